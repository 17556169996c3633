// Grammars that are fit to print, and the working of the normal forms. Linear, apart from those.
#include "core/convert/constructions.h"
#include "core/grammar/analysis.h"
#include "core/grammar/normal_forms.h"

static const char CAPITALS[] = "SABCDEFGHIJKLMNOPQRTUVWXYZ";

static Symbol kept_symbol(Work *work, const Grammar *old, Grammar *kept, Symbol *symbols,
                          Symbol symbol) {
    if (grammar_is_terminal(old, symbol)) {
        return symbol;
    }
    if (symbols[symbol] == NONE) {
        symbols[symbol] = grammar_add_nonterminal(
            work, kept, old->nonterminals.items[symbol - old->terminal_count]);
    }
    return symbols[symbol];
}

Grammar *grammar_compact(Work *work, const Grammar *grammar) {
    Grammar *kept = grammar_new(work, grammar->terminal_count);
    Symbol *symbols = NEW_ARRAY(work, Symbol, grammar_symbol_count(grammar));
    Groups by_left = grammar_rules_by_left(work, grammar);
    for (Symbol s = 0; s < grammar_symbol_count(grammar); s++) {
        symbols[s] = NONE;
    }
    kept->start = kept_symbol(work, grammar, kept, symbols, grammar->start);
    for (Symbol s = grammar->terminal_count; s < grammar_symbol_count(grammar); s++) {
        if (groups_size(by_left, s) > 0) {
            kept_symbol(work, grammar, kept, symbols, s);
        }
    }
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        Symbol *right = NEW_ARRAY(work, Symbol, rule.right.length);
        work_spend(work, rule.right.length);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            right[i] = kept_symbol(work, grammar, kept, symbols, rule.right.symbols[i]);
        }
        grammar_add_rule(work, kept, (Rule){symbols[rule.left], {right, rule.right.length}});
    }
    return kept;
}

static bool has_written_capital(const Nonterminal *nonterminal) {
    const char *name = nonterminal->name;
    return nonterminal->written && name[0] >= 'A' && name[0] <= 'Z' && name[1] == '\0';
}

const Grammar *grammar_lettered(Work *work, const Alphabet *alphabet, const Grammar *grammar) {
    Grammar *lettered = grammar_compact(work, grammar);
    Nonterminal *nonterminals = lettered->nonterminals.items;
    bool taken['Z' + 1] = {0};
    for (uint32_t i = 0; i < lettered->nonterminals.count; i++) {
        if (has_written_capital(&nonterminals[i])) {
            taken[(unsigned char)nonterminals[i].name[0]] = true;
        }
    }
    uint32_t next = 0;
    for (uint32_t i = 0; i < lettered->nonterminals.count; i++) {
        const char *name = has_written_capital(&nonterminals[i]) ? nonterminals[i].name : NULL;
        for (; !name; next++) {
            bool letter = next < sizeof CAPITALS - 1;
            name = letter ? string_slice(work, &CAPITALS[next], 1)
                          : string_format(work, "N%u", next + 1);
            if ((letter && taken[(unsigned char)*name]) || alphabet_find(alphabet, name) != NONE) {
                name = NULL;
            }
        }
        nonterminals[i] = (Nonterminal){name, .written = true};
    }
    return lettered;
}

const Grammar *construct_right_linear(Conversion *conversion, const Nfa *nfa) {
    Work *work = conversion->work;
    nfa = remove_empty_moves(conversion, automaton_with_one_start(work, nfa));
    Symbol first = nfa->symbol_count;
    Grammar *grammar = grammar_new(work, first);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        grammar_add_nonterminal(work, grammar, (Nonterminal){nfa->states.items[s].name});
        grammar->start = nfa->states.items[s].start ? first + s : grammar->start;
    }
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        for (uint32_t e = nfa->first_edge[s]; e < nfa->first_edge[s + 1]; e++) {
            Symbol right[] = {nfa->edges.items[e].symbol, first + nfa->edges.items[e].to};
            grammar_add_rule(work, grammar, (Rule){first + s, {right, 2}});
        }
        if (nfa->states.items[s].accepting) {
            grammar_add_rule(work, grammar, (Rule){first + s});
        }
    }
    const Grammar *useful = grammar_compact(work, grammar_trim(work, grammar));
    const Grammar *lettered = grammar_lettered(work, conversion->alphabet, useful);
    step_heading(conversion, "Each useful state is a nonterminal, each move a rule, and an "
                             "accepting state derives ε.");
    for (uint32_t i = 0; i < useful->nonterminals.count; i++) {
        step_line(conversion, "  %s stands for %s", lettered->nonterminals.items[i].name,
                  useful->nonterminals.items[i].name);
    }
    return lettered;
}

const Grammar *construct_cnf(Conversion *conversion, const Grammar *grammar) {
    CnfStages stages = grammar_cnf_stages(conversion->work, grammar);
    step_grammar(conversion, "1. Remove useless rules.", stages.useful);
    step_grammar(conversion, "2. Remove ε-rules, leaving nullable symbols out in every way.",
                 stages.without_epsilon);
    step_grammar(conversion, "3. Remove unit rules, and what is then useless.",
                 stages.without_units);
    step_grammar(conversion, "4. Give the terminals in longer rules nonterminals of their own.",
                 stages.lifted);
    step_grammar(conversion, "5. Cut long rules into pairs.", stages.paired);
    if (stages.result != stages.paired) {
        step_heading(conversion, "6. Put ε back, for a start symbol that is on no right side.");
    }
    return grammar_compact(conversion->work, stages.result);
}

const Grammar *construct_gnf(Conversion *conversion, const Grammar *grammar) {
    if (conversion->steps) {
        step_grammar(conversion, "1. Remove left recursion, and bring a terminal to each front.",
                     grammar_terminal_first(conversion->work, grammar));
    }
    step_heading(conversion,
                 "2. Remove ε-rules, and give later terminals nonterminals of their own.");
    return grammar_compact(conversion->work, grammar_to_gnf(conversion->work, grammar));
}
