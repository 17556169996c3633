// Chooses the method of comparison, and confirms every counterexample before anyone sees it.
#include "core/judge/compare/comparison.h"

#include "core/judge/compare/ladder.h"
#include "core/judge/compare/tested.h"
#include "core/judge/result.h"
#include "core/regular/nfa_compare.h"

Comparison comparison_cut_short(Work *work, const char *method, uint32_t lengths_done) {
    const char *why = "the `budget` ran out before any word was compared";
    if (lengths_done > 0) {
        why = string_format(work, "the `budget` ran out, with no difference found up to length %u",
                            lengths_done - 1);
    }
    return (Comparison){.outcome = NOT_DECIDED,
                        .method = method,
                        .checked_up_to = NONE,
                        .why = why,
                        .cut_short = true};
}

static Comparison compare_regular(Work *work, const Nfa *answer, const Language *reference) {
    RegularComparison found =
        nfa_compare(work, answer, reference->nfa, reference->minimal, MOST_WORDS);
    return (Comparison){
        .outcome = difference_is_empty(&found.words) ? SAME_PROVED : DIFFERENT,
        .method = "automata",
        .words = found.words,
        .exhaustive = found.exhaustive,
        .checked_up_to = NONE,
    };
}

static bool confirmed(Work *work, const Words *words, const Language *in, const Language *out) {
    for (uint32_t i = 0; i < words->count; i++) {
        if (language_has(work, in, words->items[i]) != MEMBER_YES ||
            language_has(work, out, words->items[i]) != MEMBER_NO) {
            return false;
        }
    }
    return true;
}

static Comparison compare_unconfirmed(Work *work, const Language *answer, const Language *reference,
                                      uint32_t length) {
    if (answer->procedure || reference->procedure) {
        return compare_by_tests(work, answer, reference, length);
    }
    return answer->nfa && reference->nfa ? compare_regular(work, answer->nfa, reference)
                                         : compare_context_free(work, answer, reference, length);
}

Comparison compare_languages(Work *work, const Language *answer, const Language *reference,
                             uint32_t length) {
    Comparison comparison = compare_unconfirmed(work, answer, reference, length);
    if (!confirmed(work, &comparison.words.only_left, answer, reference) ||
        !confirmed(work, &comparison.words.only_right, reference, answer)) {
        return (Comparison){.outcome = NOT_DECIDED,
                            .checked_up_to = NONE,
                            .why =
                                "two methods disagree about a word, which is a fault in automark"};
    }
    return comparison;
}
