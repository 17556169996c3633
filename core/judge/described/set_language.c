// Tries for a grammar first. The search that is left must settle every short word.
#include "core/judge/described/set_language.h"

#include "core/judge/described/combine.h"
#include "core/judge/described/set_grammar.h"
#include "core/judge/described/set_search.h"

enum { CHECKED_LENGTH = 8 };

static Membership has(Work *work, const void *self, Word word) {
    return set_has(work, self, word);
}

static const WordSet *words_of_length(Work *work, const void *self, uint32_t length) {
    VariableMask unknown = 0;
    return set_words_of_length(work, self, length, &unknown);
}

static void long_words(Work *work, const void *self, uint32_t length, uint32_t most, Words *words) {
    set_long_words(work, self, length, most, words);
}

static const Procedure SET_PROCEDURE = {
    .has = has, .words_of_length = words_of_length, .long_words = long_words};

// A set that leaves even short words open is refused now, not when answers are marked.
static bool is_decidable(Work *work, const SetExpression *set, Messages *messages) {
    VariableMask unknown = 0;
    uint32_t longest = language_tested_length(set->symbol_count, NONE);
    for (uint32_t length = 0; length <= CHECKED_LENGTH && length <= longest && !unknown; length++) {
        WorkMark mark = work_mark(work);
        set_words_of_length(work, set, length, &unknown);
        work_release(work, mark);
    }
    if (!unknown) {
        return true;
    }
    if (unknown >> SET_MOST_VARIABLES) {
        message_add(work, messages, LEVEL_ERROR, NO_SPAN,
                    "This set cannot be worked out for some values of its variables.")
            ->mend = "Keep powers small and never negative, and test only words that appear.";
        return false;
    }
    SetVariable variable = set->variables[bits_lowest(unknown)];
    message_add(work, messages, LEVEL_ERROR, variable.span,
                "The length of a word sets no bound on `%s`, so not every value can be tried.",
                variable.name)
        ->mend = "Give it an upper bound, or write the set without subtraction.";
    return false;
}

Language *language_of_set(Work *work, const Alphabet *alphabet, const SetExpression *set,
                          Messages *messages) {
    const Grammar *grammar = set_grammar(work, set);
    if (grammar) {
        return language_of_grammar(work, alphabet, grammar);
    }
    return is_decidable(work, set, messages)
               ? language_of_procedure(work, alphabet, &SET_PROCEDURE, set)
               : NULL;
}
