// Chooses the sheets with the best ratio of score to maximum, by Dinkelbach's method: rank them by
// their lead over the ratio so far, take the first, and repeat while that helps. A few sorts.
#include <stdlib.h>

#include "marker/totals/totals.h"

typedef struct {
    Marks lead;
    Share share;
} Ranked;

// Positive if `a` has the higher ratio.
static Marks lead_over(Share a, Share b) {
    return a.score * b.most - b.score * a.most;
}

static int by_lead(const void *left, const void *right) {
    const Ranked *a = left;
    const Ranked *b = right;
    if (a->lead != b->lead) {
        return a->lead > b->lead ? -1 : 1;
    }
    return (a->share.most < b->share.most) - (a->share.most > b->share.most);
}

static Share take_leaders(Ranked *ranked, uint32_t count, uint32_t best, Share ratio) {
    for (uint32_t i = 0; i < count; i++) {
        ranked[i].lead = lead_over(ranked[i].share, ratio);
    }
    qsort(ranked, count, sizeof(Ranked), by_lead);
    Share sum = {0, 0};
    for (uint32_t i = 0; i < best; i++) {
        sum.score += ranked[i].share.score;
        sum.most += ranked[i].share.most;
    }
    return sum;
}

Share best_share(Work *work, const Share *sheets, uint32_t count, uint32_t best) {
    Ranked *ranked = NEW_ARRAY(work, Ranked, count);
    for (uint32_t i = 0; i < count; i++) {
        ranked[i].share = sheets[i];
    }
    Share ratio = {0, 1};
    Share sum = take_leaders(ranked, count, best, ratio);
    while (lead_over(sum, ratio) > 0) {
        ratio = sum;
        sum = take_leaders(ranked, count, best, ratio);
    }
    return sum;
}
