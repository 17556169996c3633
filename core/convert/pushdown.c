// A PDA from a grammar, by the top-down construction, or from an automaton. Linear time.
#include <string.h>

#include "core/convert/constructions.h"

enum { STATE_START, STATE_LOOP, STATE_ACCEPT };

// Characters that mean nothing else in a move, whether typed or in JFLAP.
static const char PLAIN[] = "XYWVUTSRQPONMLKJIHGFEDCBA0123456789abcdefghijklmnopqrstuvwxyz";

static bool is_plain(const char *name) {
    return name[0] != '\0' && name[1] == '\0' && strchr(PLAIN, name[0]);
}

// A stack symbol for each symbol of the grammar, and then Z. Plain names are kept.
static const Alphabet *stack_alphabet(Conversion *conversion, const Grammar *grammar) {
    Work *work = conversion->work;
    uint32_t count = grammar_symbol_count(grammar);
    const char **names = NEW_ARRAY(work, const char *, count + 1);
    bool taken['z' + 1] = {0};
    for (Symbol s = 0; s < count; s++) {
        const char *name = grammar_symbol_name(grammar, conversion->alphabet, s);
        if (is_plain(name) && !taken[(unsigned char)*name]) {
            taken[(unsigned char)*name] = true;
            names[s] = name;
        }
    }
    const char *next = PLAIN;
    for (Symbol s = 0; s < count; s++) {
        while (*next && taken[(unsigned char)*next]) {
            next++;
        }
        if (!names[s]) {
            names[s] = *next ? string_slice(work, next++, 1) : string_format(work, "N%u", s);
            step_line(conversion, "  On the stack, %s stands for %s", names[s],
                      grammar_symbol_name(grammar, conversion->alphabet, s));
        }
    }
    names[count] = "Z";
    return alphabet_new(work, names, count + 1);
}

static Word word_of(Work *work, Symbol symbol) {
    return word_copy(work, (Word){&symbol, 1});
}

const Pda *pda_of_grammar(Conversion *conversion, const Grammar *grammar) {
    static const State states[] = {{"q0", .start = true}, {"q1"}, {"q2", .accepting = true}};
    Work *work = conversion->work;
    step_heading(conversion, "q0 pushes the start symbol. q1 replaces a nonterminal by a right "
                             "side, or matches a terminal.");
    step_line(conversion, "When only Z is left, q2 accepts.");
    Symbol bottom = grammar_symbol_count(grammar);
    Pda *pda = NEW(work, Pda);
    *pda = (Pda){grammar->terminal_count, states, COUNT_OF(states), .acceptance = ACCEPT_FINAL};
    pda->stack_alphabet = stack_alphabet(conversion, grammar);
    pda->stack = word_of(work, bottom);
    Word opening = word_copy(work, (Word){(Symbol[]){grammar->start, bottom}, 2});
    VEC_PUSH(work, pda->moves, (PdaMove){STATE_START, {0}, pda->stack, STATE_LOOP, opening});
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        Word left = word_of(work, rule.left);
        VEC_PUSH(work, pda->moves, (PdaMove){STATE_LOOP, {0}, left, STATE_LOOP, rule.right});
    }
    for (Symbol s = 0; s < grammar->terminal_count; s++) {
        Word terminal = word_of(work, s);
        VEC_PUSH(work, pda->moves, (PdaMove){STATE_LOOP, terminal, terminal, STATE_LOOP});
    }
    VEC_PUSH(work, pda->moves, (PdaMove){STATE_LOOP, {0}, pda->stack, STATE_ACCEPT, pda->stack});
    return pda;
}

const Pda *pda_of_automaton(Conversion *conversion, const Nfa *nfa) {
    static const char *const bottom[] = {"Z"};
    Work *work = conversion->work;
    step_heading(conversion, "A finite automaton is a PDA that leaves its stack alone.");
    nfa = automaton_reachable(work, automaton_with_one_start(work, nfa), true);
    Pda *pda = NEW(work, Pda);
    *pda =
        (Pda){nfa->symbol_count, nfa->states.items, nfa->states.count, .acceptance = ACCEPT_FINAL};
    pda->stack_alphabet = alphabet_new(work, bottom, 1);
    pda->stack = word_of(work, 0);
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        Edge edge = nfa->edges.items[e];
        Word read = edge.symbol == EPSILON ? (Word){0} : word_of(work, edge.symbol);
        VEC_PUSH(work, pda->moves, (PdaMove){edge.from, read, pda->stack, edge.to, pda->stack});
    }
    if (pda->moves.count == 0) { // a text with no move is not known for a PDA
        VEC_PUSH(work, pda->moves, (PdaMove){0, {0}, pda->stack, 0, pda->stack});
    }
    return pda;
}
