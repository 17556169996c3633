// The table of question types.
#include "core/judge/load/require.h"
#include "core/judge/question.h"
#include "core/judge/types/parsing.h"
#include "core/judge/types/tables.h"
#include "core/judge/types/tm.h"
#include "core/judge/types/transducer.h"
#include "core/judge/types/word_questions.h"

#define REGEX KIND_BIT(MODEL_REGEX)
#define AUTOMATON KIND_BIT(MODEL_AUTOMATON)
#define GRAMMAR KIND_BIT(MODEL_GRAMMAR)

static const char *const FORM_KEYS[] = {"require", NULL};

#define PUBLIC_LANGUAGE                                                                            \
    { FORM_KEYS, load_requirements, true }
#define BY_LANGUAGE LANGUAGE_KEYS, load_language_question, judge_language_question, PUBLIC_LANGUAGE
#define BY_OUTPUTS                                                                                 \
    TRANSDUCER_KEYS, load_transducer_question, judge_transducer_question,                          \
        {FORM_KEYS, load_requirements, true, .hash = hash_transducer_question},                    \
        describe_transducer_question

// A type whose keys are all public.
#define IN_THE_OPEN(keys, load, judge, describe)                                                   \
    keys, load, judge, {keys, load, .open = true}, describe
#define ON_GRAMMAR(keys, name) IN_THE_OPEN(keys, load_##name, judge_##name, describe_##name)
#define CONSTRUCTION(keys, load) IN_THE_OPEN(keys, load, judge_construction, describe_construction)

// A working question of which only `public_keys` are published, and only the syntax is checked.
#define WITH_A_SECRET(keys, load, judge, public_keys, load_public, describe)                       \
    keys, load, judge, {public_keys, load_public}, describe

static const QuestionType TYPES[] = {
    {"regex", "a regular expression", REGEX, NULL, BY_LANGUAGE},
    {"dfa", "a DFA", AUTOMATON, "deterministic", BY_LANGUAGE},
    {"nfa", "an NFA", AUTOMATON, NULL, BY_LANGUAGE},
    {"regular", "a regular expression or a finite automaton", REGEX | AUTOMATON, NULL, BY_LANGUAGE},
    {"cfg", "a context-free grammar", GRAMMAR, "context-free", BY_LANGUAGE},
    {"grammar", "a grammar", GRAMMAR, NULL, BY_LANGUAGE},
    {"pda", "a pushdown automaton", KIND_BIT(MODEL_PDA), NULL, BY_LANGUAGE},
    {"tm", "a Turing machine", KIND_BIT(MODEL_TM), NULL, TM_KEYS, load_tm_question,
     judge_tm_question, PUBLIC_LANGUAGE},
    {"post", "a Post machine", KIND_BIT(MODEL_POST), NULL, BY_LANGUAGE},
    {"two-stack", "a two-stack machine", KIND_BIT(MODEL_TWO_STACK), NULL, BY_LANGUAGE},
    {"derivation", "a derivation or a parse tree", 0, NULL,
     ON_GRAMMAR(DERIVATION_KEYS, derivation)},
    {"ambiguity", "a word with two parse trees", 0, NULL, ON_GRAMMAR(AMBIGUITY_KEYS, ambiguity)},
    {"first-follow", "FIRST and FOLLOW sets", 0, NULL, ON_GRAMMAR(FIRST_FOLLOW_KEYS, first_follow)},
    {"subset-construction", "a table of subsets", AUTOMATON, NULL,
     CONSTRUCTION(GIVEN_AUTOMATON_KEYS, load_subset_construction)},
    {"epsilon-removal", "a table without empty moves", AUTOMATON, NULL,
     CONSTRUCTION(GIVEN_AUTOMATON_KEYS, load_epsilon_removal)},
    {"product", "a table of pairs", AUTOMATON, NULL, CONSTRUCTION(PRODUCT_KEYS, load_product)},
    {"table-filling", "the states that cannot be told apart", 0, NULL,
     IN_THE_OPEN(GIVEN_AUTOMATON_KEYS, load_table_filling, judge_table_filling,
                 describe_table_filling)},
    {"simulation", "a simulation", 0, NULL,
     IN_THE_OPEN(SIMULATION_KEYS, load_simulation, judge_simulation, describe_simulation)},
    {"mealy", "a Mealy machine", KIND_BIT(MODEL_MEALY), NULL, BY_OUTPUTS},
    {"moore", "a Moore machine", KIND_BIT(MODEL_MOORE), NULL, BY_OUTPUTS},
    {"membership", "the listed words that are in the language", 0, NULL,
     WITH_A_SECRET(MEMBERSHIP_KEYS, load_membership, judge_membership, MEMBERSHIP_PUBLIC_KEYS,
                   load_listed_words, describe_membership)},
    {"words", "example words", 0, NULL,
     WITH_A_SECRET(EXAMPLES_KEYS, load_examples, judge_examples, EXAMPLES_PUBLIC_KEYS,
                   load_example_counts, describe_examples)},
    {"pumping", "a word and how to pump it", 0, NULL,
     WITH_A_SECRET(PUMPING_KEYS, load_pumping, judge_pumping, PUMPING_PUBLIC_KEYS,
                   load_pumping_class, describe_pumping)},
    {"choice", "a choice among the options", 0, NULL,
     WITH_A_SECRET(CHOICE_KEYS, load_choice, judge_choice, CHOICE_PUBLIC_KEYS, load_options,
                   describe_choice)},
};

const QuestionType *question_type_at(uint32_t index) {
    return index < COUNT_OF(TYPES) ? &TYPES[index] : NULL;
}
