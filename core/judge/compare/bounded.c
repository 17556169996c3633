#include "core/judge/compare/bounded.h"

enum { SHARE_PERCENT = 50 };

static const char METHOD[] = "enumeration";

typedef struct {
    WordStream answer;
    WordStream reference;
    uint32_t length;
    uint32_t lengths_done;
    Difference words;
} Sweep;

static void sweep_lengths(Work *work, void *context) {
    Sweep *sweep = context;
    while (sweep->lengths_done <= sweep->length && !difference_is_full(&sweep->words)) {
        const WordSet *answer = word_stream_next(work, &sweep->answer);
        const WordSet *reference = word_stream_next(work, &sweep->reference);
        word_set_difference(work, answer, reference, MOST_WORDS, &sweep->words);
        sweep->lengths_done++;
    }
}

Comparison compare_bounded(Work *work, const Language *answer, const Language *reference,
                           uint32_t length) {
    Sweep sweep = {.answer = {.language = answer},
                   .reference = {.language = reference},
                   .length = language_reach(reference, length)};
    WorkMark scratch = work_mark(work);
    work_try(work, work_share(work, SHARE_PERCENT), sweep_lengths, &sweep);
    if (!difference_is_empty(&sweep.words)) {
        return (Comparison){.outcome = DIFFERENT,
                            .method = METHOD,
                            .words = sweep.words,
                            .lengths_swept = sweep.lengths_done,
                            .checked_up_to = NONE};
    }
    work_release(work, scratch);
    if (sweep.lengths_done <= sweep.length) {
        return comparison_cut_short(work, METHOD, sweep.lengths_done);
    }
    return (Comparison){.outcome = SAME_BOUNDED, .method = METHOD, .checked_up_to = sweep.length};
}
