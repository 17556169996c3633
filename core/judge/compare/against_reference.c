// The reference decides. Where it leaves the matter open, the samples are tried too. Hashes show no
// words, so they come after the samples.
#include "core/judge/compare/against_reference.h"

#include "core/judge/compare/tested.h"
#include "core/judge/self_check/hashed.h"
#include "core/judge/self_check/self_check.h"

// `open` is set to the first sample on which the answer gives no verdict.
static void try_samples(Work *work, const Language *answer, const Words *samples, Membership wrong,
                        Words *found, const Word **open) {
    enum { MOST_OPEN = 8 };
    uint32_t open_count = 0;
    for (uint32_t i = 0; i < samples->count && open_count < MOST_OPEN; i++) {
        Membership membership = language_has(work, answer, samples->items[i]);
        if (membership == wrong) {
            words_insert(work, found, samples->items[i], MOST_WORDS);
        } else if (membership == MEMBER_UNKNOWN) {
            *open = *open ? *open : &samples->items[i];
            open_count++;
        }
    }
}

Comparison compare_with_reference(Work *work, const Question *question, const Language *answer) {
    Comparison comparison = {.outcome = SAME_BOUNDED, .method = "samples", .checked_up_to = NONE};
    if (question->reference) {
        comparison = compare_languages(work, answer, question->reference, question->length);
    }
    if (comparison.outcome == SAME_PROVED || comparison.outcome == DIFFERENT) {
        return comparison;
    }
    // A sample may be longer than the bound. The loader has checked each against the reference.
    Difference words = {0};
    const Word *open = NULL;
    try_samples(work, answer, &question->reject_samples, MEMBER_YES, &words.only_left, &open);
    try_samples(work, answer, &question->accept_samples, MEMBER_NO, &words.only_right, &open);
    if (difference_is_empty(&words)) {
        if (question_is_hashed(question)) {
            comparison = compare_with_hashes(work, question->self_check, answer);
        }
        if (open && comparison.outcome == SAME_BOUNDED) {
            comparison.outcome = NOT_DECIDED;
            comparison.checked_up_to = NONE;
            comparison.why = open_word_reason(work, answer, true, *open);
        }
        return comparison;
    }
    return (Comparison){
        .outcome = DIFFERENT, .method = "samples", .words = words, .checked_up_to = NONE};
}
