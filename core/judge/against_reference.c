// The reference decides. Where it leaves the matter open, the samples are tried too. Hashes show no
// words, so they come after the samples.
#include "core/judge/against_reference.h"

#include "core/judge/hashed.h"
#include "core/judge/self_check.h"

static void try_samples(Work *work, const Language *answer, const Words *samples, Membership wrong,
                        Words *found) {
    for (uint32_t i = 0; i < samples->count; i++) {
        if (language_has(work, answer, samples->items[i]) == wrong) {
            words_insert(work, found, samples->items[i], MOST_WORDS);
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
    try_samples(work, answer, &question->reject_samples, MEMBER_YES, &words.only_left);
    try_samples(work, answer, &question->accept_samples, MEMBER_NO, &words.only_right);
    if (difference_is_empty(&words)) {
        return question_is_hashed(question)
                   ? compare_with_hashes(work, question->self_check, answer)
                   : comparison;
    }
    return (Comparison){
        .outcome = DIFFERENT, .method = "samples", .words = words, .checked_up_to = NONE};
}
