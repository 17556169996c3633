// Single edits of a grammar: O(size × symbols) changes to its rules, then each new rule of up to
// three symbols, shortest first. Nonterminals that nobody wrote are left alone.
#include "core/judge/feedback/hint_search.h"
#include "core/notation/write.h"

enum { LONGEST_NEW_RULE = 3 };

// The word with `middle` in place of `removed` symbols from `at` on.
static void add_edit(Work *work, Words *edits, Word word, uint32_t at, uint32_t removed,
                     Word middle) {
    uint32_t length = word.length - removed + middle.length;
    work_spend(work, 4 + (uint64_t)length);
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = 0; i < length; i++) {
        if (i >= at && i - at < middle.length) {
            symbols[i] = middle.symbols[i - at];
        } else {
            symbols[i] = word.symbols[i < at ? i : i - middle.length + removed];
        }
    }
    VEC_PUSH(work, *edits, (Word){symbols, length});
}

Words hint_word_edits(Work *work, Word word, const Ids *symbols) {
    Words edits = {0};
    for (uint32_t at = 0; at <= word.length; at++) {
        if (at < word.length) {
            add_edit(work, &edits, word, at, 1, (Word){0});
        }
        if (at + 1 < word.length && word.symbols[at] != word.symbols[at + 1]) {
            Symbol swapped[] = {word.symbols[at + 1], word.symbols[at]};
            add_edit(work, &edits, word, at, 2, (Word){swapped, 2});
        }
        for (uint32_t i = 0; i < symbols->count; i++) {
            Word one = {&symbols->items[i], 1};
            if (at < word.length && word.symbols[at] == symbols->items[i]) {
                continue; // inserting it here is the same as inserting it one place on
            }
            add_edit(work, &edits, word, at, 0, one);
            if (at < word.length) {
                add_edit(work, &edits, word, at, 1, one);
            }
        }
    }
    return edits;
}

typedef struct {
    HintSearch *search;
    Grammar grammar; // with room for one more rule
    Ids symbols;     // the terminals, and the nonterminals that were written
} Editor;

static bool mends(Editor *editor) {
    return hint_mends(editor->search, (Model){.kind = MODEL_GRAMMAR, .grammar = &editor->grammar});
}

static const Nonterminal *nonterminal(const Grammar *grammar, Symbol symbol) {
    return &grammar->nonterminals.items[symbol - grammar->terminal_count];
}

static bool mends_by_rule(Editor *editor, Rule *rule) {
    HintSearch *search = editor->search;
    Rule old = *rule;
    bool found = false;
    if (search->dropping_may_do) {
        *rule = editor->grammar.rules.items[--editor->grammar.rules.count];
        found = mends(editor);
        editor->grammar.rules.count++;
        *rule = old;
    }
    WorkMark scratch = work_mark(search->work);
    Words edits = hint_word_edits(search->work, old.right, &editor->symbols);
    for (uint32_t i = 0; i < edits.count && !search->over; i++) {
        rule->right = edits.items[i];
        found = mends(editor);
    }
    *rule = old;
    work_release(search->work, scratch);
    return found;
}

// Tries each right side of this length, as a counter runs through numbers.
static bool mends_by_new_rule(Editor *editor, Symbol left, uint32_t length) {
    Grammar *grammar = &editor->grammar;
    Symbol right[LONGEST_NEW_RULE] = {0};
    grammar->rules.items[grammar->rules.count++] = (Rule){left, {right, length}, NO_SPAN};
    bool found = false;
    for (uint64_t rank = 0; !editor->search->over; rank++) {
        uint64_t rest = rank;
        for (uint32_t i = 0; i < length; i++, rest /= editor->symbols.count) {
            right[i] = editor->symbols.items[rest % editor->symbols.count];
        }
        if (rest > 0) {
            break;
        }
        found = mends(editor);
    }
    grammar->rules.items[--grammar->rules.count] = (Rule){0};
    return found;
}

static HintPlace find_missing_rule(Editor *editor) {
    HintSearch *search = editor->search;
    for (uint32_t length = 0; length <= LONGEST_NEW_RULE && search->adding_may_do; length++) {
        for (uint32_t i = editor->grammar.terminal_count; i < editor->symbols.count; i++) {
            Symbol left = editor->symbols.items[i];
            if (mends_by_new_rule(editor, left, length)) {
                const Nonterminal *place = nonterminal(&editor->grammar, left);
                return (HintPlace){
                    place->span,
                    string_format(search->work, "among the rules for `%s`", place->name)};
            }
        }
    }
    return (HintPlace){0};
}

HintPlace hint_for_grammar(HintSearch *search, const Grammar *grammar) {
    Work *work = search->work;
    Editor editor = {.search = search, .grammar = *grammar};
    // With no room left, the reservation makes a copy.
    editor.grammar.rules.capacity = grammar->rules.count;
    VEC_RESERVE(work, editor.grammar.rules, 1);
    for (Symbol symbol = 0; symbol < grammar_symbol_count(grammar); symbol++) {
        if (grammar_is_terminal(grammar, symbol) || nonterminal(grammar, symbol)->written) {
            VEC_PUSH(work, editor.symbols, symbol);
        }
    }
    for (uint32_t r = 0; r < grammar->rules.count && !search->over; r++) {
        Rule rule = grammar->rules.items[r];
        if (nonterminal(grammar, rule.left)->written &&
            mends_by_rule(&editor, &editor.grammar.rules.items[r])) {
            return (HintPlace){rule.span,
                               string_format(work, "to the rule `%s`",
                                             rule_text(work, search->alphabet, grammar, rule))};
        }
    }
    return find_missing_rule(&editor);
}
