// The table of question types.
#include "core/judge/load/require.h"
#include "core/judge/question.h"
#include "core/judge/types/parsing.h"

#define REGEX KIND_BIT(MODEL_REGEX)
#define AUTOMATON KIND_BIT(MODEL_AUTOMATON)
#define GRAMMAR KIND_BIT(MODEL_GRAMMAR)

static const char *const FORM_KEYS[] = {"require", NULL};

#define PUBLIC_LANGUAGE                                                                            \
    { FORM_KEYS, load_requirements, true }
#define BY_LANGUAGE LANGUAGE_KEYS, load_language_question, judge_language_question, PUBLIC_LANGUAGE

static const QuestionType TYPES[] = {
    {"regex", "a regular expression", REGEX, NULL, BY_LANGUAGE},
    {"dfa", "a DFA", AUTOMATON, "deterministic", BY_LANGUAGE},
    {"nfa", "an NFA", AUTOMATON, NULL, BY_LANGUAGE},
    {"regular", "a regular expression or a finite automaton", REGEX | AUTOMATON, NULL, BY_LANGUAGE},
    {"cfg", "a context-free grammar", GRAMMAR, "context-free", BY_LANGUAGE},
    {"pda", "a pushdown automaton", KIND_BIT(MODEL_PDA), NULL, BY_LANGUAGE},
    {"derivation", "a derivation or a parse tree", 0, NULL,
     ON_GRAMMAR(DERIVATION_KEYS, derivation)},
    {"ambiguity", "a word with two parse trees", 0, NULL, ON_GRAMMAR(AMBIGUITY_KEYS, ambiguity)},
    {"first-follow", "FIRST and FOLLOW sets", 0, NULL, ON_GRAMMAR(FIRST_FOLLOW_KEYS, first_follow)},
};

const QuestionType *question_type_at(uint32_t index) {
    return index < COUNT_OF(TYPES) ? &TYPES[index] : NULL;
}
