// The closure constructions: products of automata, new start rules for grammars, and the triple
// construction of Bar-Hillel, Perles and Shamir, which is cubic in the states.
#include "core/judge/described/combine.h"

#include "core/grammar/binarise.h"
#include "core/grammar/normal_forms.h"
#include "core/grammar/simplify.h"
#include "core/grammar/to_automaton.h"

enum { MOST_TRIPLE_RULES = 20000 };

Language *language_of_dfa(Work *work, const Alphabet *alphabet, const Dfa *dfa) {
    Language *language = NEW(work, Language);
    language->alphabet = alphabet;
    language->minimal = dfa_minimise(work, dfa);
    language->nfa = nfa_from_dfa(work, language->minimal);
    return language;
}

Language *language_of_grammar(Work *work, const Alphabet *alphabet, const Grammar *grammar) {
    grammar = grammar_simplify(work, grammar);
    const Nfa *nfa = grammar_to_nfa(work, grammar);
    if (nfa) {
        return language_of_dfa(work, alphabet, dfa_from_nfa(work, nfa));
    }
    Language *language = NEW(work, Language);
    *language =
        (Language){.alphabet = alphabet, .grammar = grammar, .parser = parser_new(work, grammar)};
    return language;
}

static const Dfa *dfa_of(Work *work, const Language *language) {
    return language->minimal ? language->minimal
                             : dfa_minimise(work, dfa_from_nfa(work, language->nfa));
}

static const Grammar *joined(Work *work, Combinator how, const Language *left,
                             const Language *right) {
    Grammar *grammar = grammar_new(work, left->alphabet->count);
    Symbol start = grammar_add_nonterminal(work, grammar, (Nonterminal){.name = "S"});
    Symbol parts[2] = {grammar_append(work, grammar, language_tidy_grammar(work, left)), start};
    if (right) {
        parts[1] = grammar_append(work, grammar, language_tidy_grammar(work, right));
    }
    grammar->start = start;
    grammar_add_rule(work, grammar, (Rule){start, {parts, how == COMBINE_UNION ? 1 : 2}});
    if (how != COMBINE_CONCAT) {
        grammar_add_rule(work, grammar, (Rule){start, {parts + 1, how == COMBINE_UNION}});
    }
    return grammar;
}

// The nonterminal for the words of `symbol` that lead from one state to another.
static Symbol triple(const Dfa *dfa, Symbol symbol, uint32_t from, uint32_t to) {
    return dfa->symbol_count + 1 + (symbol * dfa->state_count + from) * dfa->state_count + to;
}

static void add_triple_rules(Work *work, Grammar *product, const Dfa *dfa, Rule rule,
                             uint32_t from) {
    const Symbol *right = rule.right.symbols;
    uint32_t length = rule.right.length;
    for (uint32_t to = 0; to < dfa->state_count; to++) {
        for (uint32_t via = 0; via < dfa->state_count; via++) {
            if ((length < 2 && via != to) || (length == 0 && from != to)) {
                continue;
            }
            Symbol parts[2] = {length > 0 ? triple(dfa, right[0], from, via) : 0,
                               length > 1 ? triple(dfa, right[1], via, to) : 0};
            grammar_add_rule(work, product,
                             (Rule){triple(dfa, rule.left, from, to), {parts, length}});
        }
    }
}

// NULL if it would be too large to be of use.
static const Grammar *intersected(Work *work, const Grammar *grammar, const Dfa *dfa) {
    const Grammar *binary = grammar_binarise(work, grammar);
    uint64_t states = dfa->state_count;
    if (states > MOST_TRIPLE_RULES / states / states / (binary->rules.count + 1)) {
        return NULL;
    }
    Grammar *product = grammar_new(work, dfa->symbol_count);
    for (uint32_t i = 0; i <= grammar_symbol_count(binary) * states * states; i++) {
        grammar_add_nonterminal(work, product, (Nonterminal){string_format(work, "X%u", i)});
    }
    product->start = dfa->symbol_count;
    for (uint32_t state = 0; state < states; state++) {
        Symbol whole = triple(dfa, binary->start, 0, state);
        if (dfa->accepting[state]) {
            grammar_add_rule(work, product, (Rule){product->start, {&whole, 1}});
        }
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            Symbol step = triple(dfa, symbol, state, dfa_next(dfa, state, symbol));
            grammar_add_rule(work, product, (Rule){step, {&symbol, 1}});
        }
        for (uint32_t i = 0; i < binary->rules.count; i++) {
            add_triple_rules(work, product, dfa, binary->rules.items[i], state);
        }
    }
    return product;
}

// NULL where there is no construction.
static const Grammar *combined_grammar(Work *work, Combinator how, const Language *left,
                                       const Language *right) {
    if (left->procedure || (right && right->procedure) || how == COMBINE_COMPLEMENT) {
        return NULL;
    }
    if (how == COMBINE_REVERSE) {
        return grammar_reverse(work, language_tidy_grammar(work, left));
    }
    if (!right || how == COMBINE_UNION || how == COMBINE_CONCAT) {
        return joined(work, how, left, right);
    }
    if (right->nfa) {
        const Dfa *dfa = dfa_of(work, right);
        return intersected(work, language_tidy_grammar(work, left),
                           how == COMBINE_DIFFERENCE ? dfa_complement(work, dfa) : dfa);
    }
    return left->nfa && how == COMBINE_INTERSECTION
               ? intersected(work, language_tidy_grammar(work, right), dfa_of(work, left))
               : NULL;
}

Language *language_combine(Work *work, Combinator how, const Language *left,
                           const Language *right) {
    static const ProductKind products[] = {[COMBINE_UNION] = PRODUCT_OR,
                                           [COMBINE_INTERSECTION] = PRODUCT_AND,
                                           [COMBINE_DIFFERENCE] = PRODUCT_MINUS};
    if (left->nfa && how == COMBINE_COMPLEMENT) {
        return language_of_dfa(work, left->alphabet, dfa_complement(work, dfa_of(work, left)));
    }
    if (left->nfa && right && right->nfa && how < COUNT_OF(products)) {
        const Dfa *dfa = dfa_product(work, dfa_of(work, left), dfa_of(work, right), products[how]);
        return language_of_dfa(work, left->alphabet, dfa);
    }
    const Grammar *grammar = combined_grammar(work, how, left, right);
    return grammar ? language_of_grammar(work, left->alphabet, grammar)
                   : language_combine_by_testing(work, how, left, right);
}
