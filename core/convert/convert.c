// Chooses the route of a conversion: through an automaton, or through a grammar.
#include "core/convert/constructions.h"
#include "core/convert/terms.h"
#include "core/grammar/normal_forms.h"
#include "core/grammar/simplify.h"
#include "core/grammar/to_automaton.h"

static const Model *kept(Conversion *conversion, Model model) {
    return COPY_ARRAY(conversion->work, Model, &model, 1);
}

static const Model *automaton_model(Conversion *conversion, const Nfa *nfa) {
    return nfa ? kept(conversion, (Model){MODEL_AUTOMATON, .automaton = nfa}) : NULL;
}

static const Model *regex_model(Conversion *conversion, const Regex *regex) {
    return kept(conversion, (Model){MODEL_REGEX, .regex = regex});
}

static const Model *grammar_model(Conversion *conversion, const Grammar *grammar) {
    return kept(conversion, (Model){MODEL_GRAMMAR, .grammar = grammar});
}

static const Model *pda_model(Conversion *conversion, const Pda *pda) {
    return kept(conversion, (Model){MODEL_PDA, .pda = pda});
}

static bool is_regular_kind(const Model *model) {
    return model->kind == MODEL_REGEX || model->kind == MODEL_AUTOMATON;
}

bool is_convertible(const Model *model) {
    return is_regular_kind(model) || model->kind == MODEL_PDA ||
           (model->kind == MODEL_GRAMMAR && model->grammar->general_rules.count == 0);
}

// Of a grammar or a PDA.
static const Grammar *context_free_grammar(Conversion *conversion, const Model *model) {
    if (model->kind == MODEL_GRAMMAR) {
        return model->grammar;
    }
    Work *work = conversion->work;
    const Grammar *tidy = grammar_simplify(work, pda_to_grammar(work, model->pda));
    const Grammar *grammar = grammar_lettered(work, conversion->alphabet, tidy);
    step_grammar(conversion, "A grammar for the PDA, simplified:", grammar);
    return grammar;
}

// NULL after a refusal.
static const Nfa *as_automaton(Conversion *conversion, const Model *model) {
    Work *work = conversion->work;
    if (model->kind == MODEL_AUTOMATON) {
        return automaton_named(work, model->automaton);
    }
    const Nfa *nfa = NULL;
    if (model->kind == MODEL_REGEX) {
        nfa = nfa_from_regex(work, model->regex);
    } else {
        const Grammar *grammar = context_free_grammar(conversion, model);
        nfa = grammar_to_nfa(work, grammar);
    }
    if (!nfa) {
        conversion->refusal = string_format(
            work,
            "This conversion needs a regular language, but %s is self-embedding: a nonterminal "
            "recurs with symbols on both sides. The language of such a grammar need not be "
            "regular, and no algorithm can tell in general.",
            model->kind == MODEL_PDA ? "the grammar of this PDA" : "this grammar");
        return NULL;
    }
    nfa = automaton_reachable(work, automaton_with_one_start(work, nfa), true);
    step_automaton(conversion,
                   string_format(work, "An NFA for the %s:", model_kind_name(model->kind)), nfa);
    return nfa;
}

static const Grammar *as_grammar(Conversion *conversion, const Model *model) {
    return is_regular_kind(model)
               ? construct_right_linear(conversion, as_automaton(conversion, model))
               : context_free_grammar(conversion, model);
}

// States that somebody wrote all stay.
static const Nfa *as_epsilon_free(Conversion *conversion, const Model *model) {
    const Nfa *nfa = as_automaton(conversion, model);
    nfa = nfa ? remove_empty_moves(conversion, nfa) : NULL;
    return nfa && model->kind != MODEL_AUTOMATON ? automaton_reachable(conversion->work, nfa, false)
                                                 : nfa;
}

static const Nfa *complement(Conversion *conversion, const Nfa *nfa) {
    Nfa *dfa = construct_complete(conversion, nfa);
    step_heading(conversion, "Swap the accepting states of the complete DFA with the others.");
    for (uint32_t s = 0; s < dfa->states.count; s++) {
        dfa->states.items[s].accepting = !dfa->states.items[s].accepting;
    }
    return dfa;
}

static const Model *reverse(Conversion *conversion, const Model *model) {
    Work *work = conversion->work;
    if (model->kind == MODEL_REGEX) {
        step_heading(conversion, "Write each concatenation backwards.");
        return regex_model(conversion, regex_tidied(work, model->regex, true));
    }
    if (model->kind == MODEL_AUTOMATON) {
        step_heading(conversion, "Turn each move round, and swap start and accepting states.");
        return automaton_model(conversion,
                               automaton_reversed(work, as_automaton(conversion, model)));
    }
    const Grammar *grammar = grammar_reverse(work, context_free_grammar(conversion, model));
    step_heading(conversion, "Write each right side backwards.");
    return model->kind == MODEL_PDA ? pda_model(conversion, pda_of_grammar(conversion, grammar))
                                    : grammar_model(conversion, grammar);
}

static const Model *product(Conversion *conversion, const Model *first, const Model *second) {
    const Nfa *left = as_epsilon_free(conversion, first);
    const Nfa *right = left ? as_epsilon_free(conversion, second) : NULL;
    return right ? automaton_model(conversion, construct_product(conversion, left, right)) : NULL;
}

static const Model *through_automaton(Conversion *conversion, const Model *model, Target target) {
    const Nfa *nfa = as_automaton(conversion, model);
    if (!nfa) {
        return NULL;
    }
    switch (target) {
    case TARGET_REGEX:
        return regex_model(conversion, eliminate_states(conversion, nfa));
    case TARGET_DFA:
        return automaton_model(conversion, construct_subsets(conversion, nfa));
    case TARGET_MINIMAL:
        return automaton_model(conversion, construct_minimal(conversion, nfa));
    case TARGET_RIGHT_LINEAR:
        return grammar_model(conversion, construct_right_linear(conversion, nfa));
    case TARGET_COMPLEMENT:
        return automaton_model(conversion, complement(conversion, nfa));
    default:
        return automaton_model(conversion, nfa);
    }
}

static const Model *to_pda(Conversion *conversion, const Model *model) {
    if (model->kind == MODEL_PDA) {
        return model;
    }
    return pda_model(conversion,
                     model->kind == MODEL_GRAMMAR
                         ? pda_of_grammar(conversion, model->grammar)
                         : pda_of_automaton(conversion, as_automaton(conversion, model)));
}

const Model *convert(Conversion *conversion, const Model *model, const Model *second,
                     Target target) {
    if (target == TARGET_SAME) {
        return model;
    }
    if (!is_convertible(model) || (second && !is_convertible(second))) {
        conversion->refusal = "Only regular expressions, finite automata, context-free grammars "
                              "and PDAs can be converted.";
        return NULL;
    }
    if (second) {
        return product(conversion, model, second);
    }
    if (target == TARGET_REGEX && model->kind == MODEL_REGEX) {
        return regex_model(conversion, regex_tidied(conversion->work, model->regex, false));
    }
    switch (target) {
    case TARGET_EPSILON_FREE:
        return automaton_model(conversion, as_epsilon_free(conversion, model));
    case TARGET_GRAMMAR:
        return grammar_model(conversion, as_grammar(conversion, model));
    case TARGET_CNF:
        return grammar_model(conversion, construct_cnf(conversion, as_grammar(conversion, model)));
    case TARGET_GNF:
        return grammar_model(conversion, construct_gnf(conversion, as_grammar(conversion, model)));
    case TARGET_PDA:
        return to_pda(conversion, model);
    case TARGET_REVERSE:
        return reverse(conversion, model);
    default:
        return through_automaton(conversion, model, target);
    }
}
