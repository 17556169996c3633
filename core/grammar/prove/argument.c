// A greatest fixed point round a least one. Assume every claim for shorter words and see which
// follow; assume only those, and so on until all that is assumed follows. A shortest counterexample
// to any claim of that set would need a shorter one, or one to an earlier claim, so there is none.
#include "core/grammar/prove/argument.h"

uint32_t argument_add_claim(Work *work, Argument *argument, bool proved) {
    VEC_PUSH(work, argument->proved, proved);
    VEC_PUSH(work, argument->last_use, NONE);
    return argument->proved.count - 1;
}

void argument_add_premise(Work *work, Argument *argument, uint32_t claim, bool shorter) {
    if (!argument->proved.items[claim]) {
        VEC_PUSH(work, argument->premises, (Premise){claim, shorter, argument->inferences.count});
    }
}

static uint32_t first_loose_premise(const Argument *argument) {
    uint32_t count = argument->inferences.count;
    return count ? argument->inferences.items[count - 1].end : 0;
}

void argument_drop_premises(Argument *argument) {
    argument->premises.count = first_loose_premise(argument);
}

static void prove(Work *work, Argument *argument, uint32_t claim) {
    VEC_PUSH(work, argument->news, claim);
    while (argument->news.count) {
        claim = argument->news.items[--argument->news.count];
        if (argument->proved.items[claim]) {
            continue;
        }
        argument->proved.items[claim] = true;
        for (uint32_t p = argument->last_use.items[claim]; p != NONE;
             p = argument->premises.items[p].next_use) {
            work_spend(work, 2);
            Inference *use = &argument->inferences.items[argument->premises.items[p].inference];
            if (--use->open == 0) {
                VEC_PUSH(work, argument->news, use->conclusion);
            }
        }
    }
}

void argument_infer(Work *work, Argument *argument, uint32_t conclusion) {
    uint32_t first = first_loose_premise(argument);
    uint32_t end = argument->premises.count;
    for (uint32_t p = first; p < end; p++) {
        uint32_t *last_use = &argument->last_use.items[argument->premises.items[p].claim];
        argument->premises.items[p].next_use = *last_use;
        *last_use = p;
    }
    VEC_PUSH(work, argument->inferences, (Inference){conclusion, first, end, end - first});
    if (first == end) {
        prove(work, argument, conclusion);
    }
}

static bool follows(const Argument *argument, Inference inference, const bool *assumed,
                    const bool *shown) {
    for (uint32_t p = inference.first; p < inference.end; p++) {
        Premise premise = argument->premises.items[p];
        if (!(premise.shorter ? assumed : shown)[premise.claim]) {
            return false;
        }
    }
    return true;
}

static void keep_usable(Work *work, const Argument *argument, const bool *assumed, Ids *live) {
    work_spend(work, 2 * (uint64_t)live->count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < live->count; i++) {
        Inference inference = argument->inferences.items[live->items[i]];
        if (assumed[inference.conclusion] && follows(argument, inference, assumed, assumed)) {
            live->items[kept++] = live->items[i];
        }
    }
    live->count = kept;
}

// Adds to `shown` all that follows, and returns how many claims that is.
static uint32_t show(Work *work, const Argument *argument, const Ids *live, const bool *assumed,
                     bool *shown) {
    uint32_t count = 0;
    for (uint32_t before = NONE; before != count;) {
        before = count;
        work_spend(work, live->count);
        for (uint32_t i = live->count; i-- > 0;) {
            Inference inference = argument->inferences.items[live->items[i]];
            if (!shown[inference.conclusion] && follows(argument, inference, assumed, shown)) {
                shown[inference.conclusion] = true;
                count++;
            }
        }
    }
    return count;
}

void argument_settle(Work *work, Argument *argument) {
    VEC_RESERVE(work, argument->news, argument->inferences.count + 1); // so it outlives the scratch
    WorkMark scratch = work_mark(work);
    uint32_t claim_count = argument->proved.count;
    bool *proved = argument->proved.items;
    bool *assumed = COPY_ARRAY(work, bool, proved, claim_count);
    uint32_t assumed_count = 0;
    Ids live = {0};
    VEC_RESERVE(work, live, argument->inferences.count);
    for (uint32_t i = 0; i < argument->inferences.count; i++) {
        uint32_t conclusion = argument->inferences.items[i].conclusion;
        if (!proved[conclusion]) {
            assumed_count += !assumed[conclusion];
            assumed[conclusion] = true;
            live.items[live.count++] = i;
        }
    }
    for (uint32_t before = NONE; before != assumed_count;) {
        before = assumed_count;
        keep_usable(work, argument, assumed, &live);
        work_spend(work, claim_count / 16);
        bool *shown = COPY_ARRAY(work, bool, proved, claim_count);
        assumed_count = show(work, argument, &live, assumed, shown);
        assumed = shown;
    }
    for (uint32_t claim = 0; claim < claim_count; claim++) {
        if (assumed[claim] && !proved[claim]) {
            prove(work, argument, claim);
        }
    }
    work_release(work, scratch);
}
