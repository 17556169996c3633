// Exhaustive search: about p^2 / 2 splits for the regular lemma, and |w| p^3 / 6 for the
// context-free one, each at the cost of a membership test.
#include "core/judge/working/pump.h"

#include <string.h>

static void append(Work *work, Ids *out, Word word, uint32_t from, uint32_t to, uint32_t times) {
    uint32_t size = to - from;
    work_spend(work, ((uint64_t)size + 1) * times);
    VEC_RESERVE(work, *out, (uint64_t)size * times + 1);
    for (uint32_t i = 0; i < times && size > 0; i++) {
        memcpy(out->items + out->count, word.symbols + from, size * sizeof(Symbol));
        out->count += size;
    }
}

Word pumped_word(Work *work, Word word, PumpSplit split, uint32_t times) {
    const uint32_t *cuts = split.cuts;
    Ids out = {0};
    append(work, &out, word, 0, cuts[0], 1);
    append(work, &out, word, cuts[0], cuts[1], times);
    append(work, &out, word, cuts[1], cuts[2], 1);
    append(work, &out, word, cuts[2], cuts[3], times);
    append(work, &out, word, cuts[3], word.length, 1);
    return (Word){out.items, out.count};
}

// Raises `found` to what is known of this split, and says whether the search is over.
static bool try_split(Work *work, PumpSearch *search, PumpSplit split, Membership *found) {
    Membership survives = MEMBER_YES;
    for (uint32_t i = 0; i < search->pumps.count && survives != MEMBER_NO; i++) {
        WorkMark mark = work_mark(work);
        Word pumped = pumped_word(work, search->word, split, search->pumps.items[i]);
        Membership membership = language_has(work, search->language, pumped);
        work_release(work, mark);
        survives = membership == MEMBER_YES ? survives : membership;
    }
    if (survives != MEMBER_NO) {
        *found = survives;
        search->split = split;
    }
    return survives == MEMBER_YES;
}

// Splits whose pumped parts begin at `from` and end at `to`. One with an empty part gives the same
// words as one whose only part is the first.
static bool try_window(Work *work, PumpSearch *search, uint32_t from, uint32_t to,
                       Membership *found) {
    if (try_split(work, search, (PumpSplit){{from, to, to, to}}, found)) {
        return true;
    }
    for (uint32_t first = from + 1; search->lemma == LEMMA_CONTEXT_FREE && first < to; first++) {
        for (uint32_t second = first; second < to; second++) {
            if (try_split(work, search, (PumpSplit){{from, first, second, to}}, found)) {
                return true;
            }
        }
    }
    return false;
}

Membership find_surviving_split(Work *work, PumpSearch *search) {
    Membership found = MEMBER_NO;
    uint32_t length = search->word.length;
    uint32_t end = search->lemma == LEMMA_REGULAR && search->p < length ? search->p : length;
    for (uint32_t size = 1; size <= search->p; size++) {
        for (uint32_t from = 0; from + size <= end; from++) {
            if (try_window(work, search, from, from + size, &found)) {
                return MEMBER_YES;
            }
        }
    }
    return found;
}
