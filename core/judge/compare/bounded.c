#include "core/judge/compare/bounded.h"

#include "core/judge/result.h"

typedef struct {
    WordStream answer;
    WordStream reference;
    uint32_t length;
    uint32_t lengths_done;
    Difference words;
} Sweep;

static bool both_lists_full(const Difference *words) {
    return words->only_left.count == MOST_WORDS && words->only_right.count == MOST_WORDS;
}

static void sweep_lengths(Work *work, void *context) {
    Sweep *sweep = context;
    while (sweep->lengths_done <= sweep->length && !both_lists_full(&sweep->words)) {
        const WordSet *answer = word_stream_next(work, &sweep->answer);
        const WordSet *reference = word_stream_next(work, &sweep->reference);
        word_set_difference(work, answer, reference, MOST_WORDS, &sweep->words);
        sweep->lengths_done++;
    }
}

Comparison compare_bounded(Work *work, const Language *answer, const Language *reference,
                           uint32_t length) {
    uint32_t longest = word_set_max_length(answer->alphabet->count);
    length = language_reach(reference, length);
    Sweep sweep = {.answer = {.language = answer},
                   .reference = {.language = reference},
                   .length = length < longest ? length : longest};
    WorkMark scratch = work_mark(work);
    work_try(work, work_share(work, 50), sweep_lengths, &sweep);
    if (difference_is_empty(&sweep.words)) {
        work_release(work, scratch);
        sweep.words = (Difference){0};
    }

    Comparison comparison = {.method = "enumeration", .words = sweep.words, .checked_up_to = NONE};
    if (!difference_is_empty(&sweep.words)) {
        comparison.outcome = DIFFERENT;
        comparison.lengths_swept = sweep.lengths_done;
    } else if (sweep.lengths_done > sweep.length / 2) {
        comparison.outcome = SAME_BOUNDED;
        comparison.checked_up_to = sweep.lengths_done - 1;
    } else {
        comparison.outcome = NOT_DECIDED;
        comparison.why = string_format(
            work, "the `budget` ran out at words of length %u, with no difference found so far",
            sweep.lengths_done);
    }
    return comparison;
}
