// Decides equivalence of even-linear languages (Amar and Putzolu): palindromes and their kin.
//
// Folding a word reads it from both ends in turn: first letter, last, second, second last... That
// is a permutation for each length, so two languages are equal just when their foldings are. The
// automaton for a folding has a state for each (end to read next, sentential form still to read).
// A move replaces the part at that end by each of its alternatives, or reads it if it is a letter.
// Both keep the meaning of a state exact, for any grammar; so if the states run out the automaton
// is the folding, and if they do not, nothing is claimed. The cost is that of comparing automata.
#include <string.h>

#include "core/base/interner.h"
#include "core/grammar/prove/folding_shape.h"
#include "core/grammar/prove/provers.h"
#include "core/regular/compare.h"

enum { MOST_PARTS = 96, MOST_STATES = 40000 };

// A symbol (`to` is NONE), or the words along the paths between two nodes of a one-sided component.
// Paths can be taken apart from either end, which the rules T -> aT | ε cannot.
typedef struct {
    uint32_t from;
    uint32_t to;
} Part;

// The parts run from the far end to the one that is read next.
typedef struct {
    uint32_t at_front;
    uint32_t count;
    Part parts[MOST_PARTS];
} Form;

typedef struct {
    Work *work;
    const FoldingShape *shape;
    Interner forms;
    Nfa *nfa;
    bool too_long;
} Folder;

static void push(Folder *folder, Form *form, Part part) {
    if (form->count == MOST_PARTS) {
        folder->too_long = true;
    } else {
        form->parts[form->count++] = part;
    }
}

static void push_symbols(Folder *folder, Form *form, Word word) {
    work_spend(folder->work, word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        Symbol symbol = word.symbols[form->at_front ? word.length - 1 - i : i];
        uint32_t outside = folding_outside(folder->shape, symbol);
        Recursion recursion = layers_recursion(&folder->shape->layers, symbol);
        if (recursion == RECURSION_RIGHT) {
            push(folder, form, (Part){symbol, outside});
        } else if (recursion == RECURSION_LEFT) {
            push(folder, form, (Part){outside, symbol});
        } else {
            push(folder, form, (Part){symbol, NONE});
        }
    }
}

static uint32_t state_of(Folder *folder, const Form *form) {
    size_t size = offsetof(Form, parts) + form->count * sizeof(Part);
    work_spend(folder->work, 20 + form->count);
    uint32_t state = intern(folder->work, &folder->forms, form, size);
    if (state == folder->nfa->states.count) {
        nfa_add_state(folder->work, folder->nfa,
                      (State){.start = state == 0, .accepting = form->count == 0});
    }
    return state;
}

static void move(Folder *folder, uint32_t from, Symbol symbol, const Form *to) {
    nfa_add_edge(folder->work, folder->nfa, (Edge){from, symbol, state_of(folder, to), NO_SPAN});
}

static void read_letter(Folder *folder, uint32_t state, Form *rest, Symbol letter) {
    for (uint32_t i = 0; i < rest->count / 2; i++) {
        Part part = rest->parts[i];
        rest->parts[i] = rest->parts[rest->count - 1 - i];
        rest->parts[rest->count - 1 - i] = part;
    }
    rest->at_front = !rest->at_front;
    move(folder, state, letter, rest);
}

static void expand_rules(Folder *folder, uint32_t state, Form *rest, Symbol symbol) {
    Groups rules = folder->shape->rules;
    uint32_t count = rest->count;
    for (uint32_t i = rules.first[symbol]; i < rules.first[symbol + 1]; i++) {
        rest->count = count;
        push_symbols(folder, rest, folder->shape->grammar->rules.items[rules.values[i]].right);
        move(folder, state, EPSILON, rest);
    }
}

static void expand_paths(Folder *folder, uint32_t state, Form *rest, Part paths) {
    if (paths.from == paths.to) {
        move(folder, state, EPSILON, rest);
    }
    Groups arcs = rest->at_front ? folder->shape->leaving : folder->shape->entering;
    uint32_t node = rest->at_front ? paths.from : paths.to;
    uint32_t count = rest->count;
    for (uint32_t i = arcs.first[node]; i < arcs.first[node + 1]; i++) {
        Arc arc = folder->shape->arcs[arcs.values[i]];
        rest->count = count;
        push(folder, rest,
             rest->at_front ? (Part){arc.to, paths.to} : (Part){paths.from, arc.from});
        push_symbols(folder, rest, arc.label);
        move(folder, state, EPSILON, rest);
    }
}

// NULL if the forms grow too long or too many.
static const Nfa *fold(Work *work, const FoldingShape *shape) {
    const Grammar *grammar = shape->grammar;
    Folder folder = {.work = work, .shape = shape, .nfa = nfa_new(work, grammar->terminal_count)};
    Form form = {.at_front = true};
    push_symbols(&folder, &form, (Word){&grammar->start, 1});
    state_of(&folder, &form);
    for (uint32_t state = 0; state < folder.forms.keys.count; state++) {
        InternedKey key = folder.forms.keys.items[state];
        memcpy(&form, key.bytes, key.size);
        if (form.count == 0) {
            continue;
        }
        Part part = form.parts[--form.count];
        if (part.to != NONE) {
            expand_paths(&folder, state, &form, part);
        } else if (grammar_is_terminal(grammar, part.from)) {
            read_letter(&folder, state, &form, part.from);
        } else {
            expand_rules(&folder, state, &form, part.from);
        }
        if (folder.too_long || folder.forms.keys.count > MOST_STATES) {
            return NULL;
        }
    }
    nfa_finish(work, folder.nfa);
    return folder.nfa;
}

static void add_unfolded(Work *work, const Words *folded, Words *words) {
    for (uint32_t w = 0; w < folded->count; w++) {
        Word word = folded->items[w];
        Symbol *symbols = NEW_ARRAY(work, Symbol, word.length);
        for (uint32_t i = 0; i < word.length; i++) {
            symbols[i % 2 == 0 ? i / 2 : word.length - 1 - i / 2] = word.symbols[i];
        }
        words_insert(work, words, (Word){symbols, word.length}, PROOF_WORDS);
    }
}

void prove_by_folding(Work *work, const Grammar *left, const Grammar *right, Proof *proof) {
    const FoldingShape *left_shape = folding_shape(work, left);
    const FoldingShape *right_shape = left_shape ? folding_shape(work, right) : NULL;
    const Nfa *left_folded = right_shape ? fold(work, left_shape) : NULL;
    const Nfa *right_folded = left_folded ? fold(work, right_shape) : NULL;
    if (!right_folded) {
        return;
    }
    const Dfa *right_dfa = dfa_minimise(work, dfa_from_nfa(work, right_folded));
    RegularComparison found = regular_compare(work, left_folded, right_dfa, PROOF_WORDS);
    proof->left_in_right |= found.exhaustive && found.words.only_left.count == 0;
    proof->right_in_left |= found.exhaustive && found.words.only_right.count == 0;
    add_unfolded(work, &found.words.only_left, &proof->words.only_left);
    add_unfolded(work, &found.words.only_right, &proof->words.only_right);
}
