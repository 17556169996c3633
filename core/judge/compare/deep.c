#include "core/judge/compare/deep.h"

#include "core/base/hash.h"
#include "core/grammar/deep_search.h"
#include "core/judge/compare/effort.h"
#include "core/judge/result.h"

enum { EFFORT_PERCENT = 10 }; // for each side

typedef struct {
    const Language *inside;
    const Language *outside;
    uint32_t known_length;
    uint64_t seed;
    Words *found;
} Hunt;

static Membership other_has(Work *work, const void *other, Word word) {
    return language_has(work, other, word);
}

static void run_hunt(Work *work, void *context) {
    const Hunt *hunt = context;
    const Grammar *grammar = hunt->inside->grammar;
    DeepSearch search = {.grammar = grammar ? grammar : language_tidy_grammar(work, hunt->inside),
                         .other_has = other_has,
                         .other = hunt->outside,
                         .known_length = hunt->known_length,
                         .seed = hunt->seed,
                         .most = MOST_WORDS};
    Limit limit = deep_search(work, &search, hunt->found);
    if (limit != LIMIT_NONE) {
        work_stop(work, limit);
    }
}

static bool hunted(Work *work, Hunt hunt) {
    WorkMark scratch = work_mark(work);
    bool full =
        hunt.inside->procedure || search_with_full_effort(work, EFFORT_PERCENT, run_hunt, &hunt);
    if (hunt.found->count == 0) {
        work_release(work, scratch);
        *hunt.found = (Words){0};
    }
    return full;
}

// Taken from the question, so that a mark does not depend on who else is in the class.
static uint64_t seed_of(const Language *reference) {
    uint64_t seed = reference->alphabet->count;
    for (uint32_t i = 0; i < reference->by_length.count; i++) {
        seed = hash_mix(seed + reference->by_length.items[i]->count);
    }
    return seed;
}

bool search_deeply(Work *work, const Language *answer, const Language *reference, uint32_t known,
                   Proof *proof) {
    uint64_t seed = seed_of(reference);
    Difference *words = &proof->words;
    bool for_extra = proof->left_in_right ||
                     hunted(work, (Hunt){answer, reference, known, seed, &words->only_left});
    bool for_missing = proof->right_in_left ||
                       hunted(work, (Hunt){reference, answer, known, seed, &words->only_right});
    return for_extra && for_missing;
}
