// A state becomes a nonterminal, and an edge a rule. Linear time.
#include "core/grammar/from_automaton.h"

const Grammar *grammar_from_dfa(Work *work, const Dfa *dfa) {
    const bool *live = dfa_live_states(work, dfa);
    Grammar *grammar = grammar_new(work, dfa->symbol_count);
    Symbol *symbols = NEW_ARRAY(work, Symbol, dfa->state_count);
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        if (live[s] || s == 0) {
            symbols[s] =
                grammar_add_nonterminal(work, grammar, (Nonterminal){"state", NO_SPAN, false});
        }
    }
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        work_spend(work, 1 + (uint64_t)dfa->symbol_count);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            uint32_t to = dfa_next(dfa, s, symbol);
            if (live[to]) {
                Symbol right[] = {symbol, symbols[to]};
                grammar_add_rule(work, grammar, (Rule){symbols[s], {right, 2}, NO_SPAN});
            }
        }
        if (dfa->accepting[s]) {
            grammar_add_rule(work, grammar, (Rule){symbols[s], {NULL, 0}, NO_SPAN});
        }
    }
    return grammar;
}

const Grammar *grammar_from_nfa(Work *work, const Nfa *nfa) {
    Grammar *grammar = grammar_new(work, nfa->symbol_count);
    grammar->start = grammar_add_nonterminal(work, grammar, (Nonterminal){"start", NO_SPAN, false});
    Symbol first = grammar->start + 1;
    work_spend(work, (uint64_t)nfa->states.count + nfa->edges.count);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        Symbol own = grammar_add_nonterminal(work, grammar, (Nonterminal){"state", NO_SPAN, false});
        if (nfa->states.items[s].start) {
            grammar_add_rule(work, grammar, (Rule){grammar->start, {&own, 1}, NO_SPAN});
        }
        if (nfa->states.items[s].accepting) {
            grammar_add_rule(work, grammar, (Rule){own, {NULL, 0}, NO_SPAN});
        }
    }
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        const Edge *edge = &nfa->edges.items[i];
        Symbol parts[] = {edge->symbol, first + edge->to};
        Word right = edge->symbol == EPSILON ? (Word){parts + 1, 1} : (Word){parts, 2};
        grammar_add_rule(work, grammar, (Rule){first + edge->from, right, NO_SPAN});
    }
    return grammar;
}
