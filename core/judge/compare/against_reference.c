// The reference decides. Where it leaves the matter open, the samples are tried too. Hashes show no
// words, so they come after the samples.
#include "core/judge/compare/against_reference.h"

#include "core/judge/compare/tested.h"
#include "core/judge/self_check/hashed.h"
#include "core/judge/self_check/self_check.h"

static void try_samples(Work *work, const Language *answer, const Words *samples, Membership right,
                        SampleCheck *check) {
    enum { MOST_OPEN = 8 }; // each costs a full run of a machine that does not halt
    Words *wrong = right == MEMBER_YES ? &check->words.only_right : &check->words.only_left;
    uint32_t open_count = 0;
    for (uint32_t i = 0; i < samples->count && open_count < MOST_OPEN; i++) {
        WorkMark scratch = work_mark(work);
        Membership membership = language_has(work, answer, samples->items[i]);
        work_release(work, scratch);
        if (membership == right) {
            check->right++;
        } else if (membership == MEMBER_UNKNOWN) {
            check->open = check->open ? check->open : &samples->items[i];
            open_count++;
        } else {
            words_insert(work, wrong, samples->items[i], MOST_WORDS);
        }
    }
}

SampleCheck check_samples(Work *work, const Question *question, const Language *answer) {
    SampleCheck check = {0};
    try_samples(work, answer, &question->reject_samples, MEMBER_NO, &check);
    try_samples(work, answer, &question->accept_samples, MEMBER_YES, &check);
    return check;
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
    SampleCheck samples = check_samples(work, question, answer);
    if (!difference_is_empty(&samples.words)) {
        return (Comparison){.outcome = DIFFERENT,
                            .method = "samples",
                            .words = samples.words,
                            .checked_up_to = NONE};
    }
    if (question_is_hashed(question)) {
        comparison = compare_with_hashes(work, question->self_check, answer);
    }
    if (samples.open && comparison.outcome == SAME_BOUNDED) {
        comparison.outcome = NOT_DECIDED;
        comparison.checked_up_to = NONE;
        comparison.why = open_word_reason(work, answer, true, *samples.open);
    }
    return comparison;
}
