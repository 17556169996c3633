// Three tries. The lazy product settles coursework in microseconds, so it goes first, on few steps.
// Antichains come next. Where they explode too, the product has the rest of the budget. Each try
// finds the true first words, so the result does not depend on which one succeeds.
#include "core/regular/nfa_compare.h"

#include "core/regular/antichains.h"

enum {
    QUICK_STEPS = 100000,
    QUICK_STEPS_PER_EDGE = 200,
    SIMULATION_PERCENT = 10,
    FIRST_WORD_PERCENT = 10,
    FURTHER_WORDS_PERCENT = 2,
    LAST_TRY_PERCENT = 40, // when a difference is known already
};

typedef struct {
    const Nfa *left;
    const Nfa *right;
    const Dfa *right_dfa;
    uint32_t most;
    RegularComparison found;
} Job;

static void keep_longer(Words *known, Words found) {
    if (found.count > known->count) {
        *known = found;
    }
}

static void learn(Job *job, RegularComparison found) {
    keep_longer(&job->found.words.only_left, found.words.only_left);
    keep_longer(&job->found.words.only_right, found.words.only_right);
    job->found.exhaustive = found.exhaustive;
}

static void run_product(Work *work, void *context) {
    Job *job = context;
    learn(job, job->right_dfa ? regular_compare(work, job->left, job->right_dfa, job->most)
                              : regular_compare_lazily(work, job->left, job->right, job->most));
}

static void try_product(Work *work, Job *job, Budget cap) {
    WorkMark scratch = work_mark(work);
    if (work_try(work, cap, run_product, job) != LIMIT_NONE) {
        work_release(work, scratch);
    }
}

typedef struct {
    const Nfa *left;
    const Nfa *right;
    const Antichains *antichains;
    Words words[2]; // by side
    Only side;
    uint32_t most;
} Hunt;

static void start_hunt(Work *work, void *context) {
    Hunt *hunt = context;
    hunt->antichains = antichains_new(work, hunt->left, hunt->right);
}

static void hunt_side(Work *work, void *context) {
    Hunt *hunt = context;
    antichains_words(work, hunt->antichains, hunt->side, hunt->most, &hunt->words[hunt->side]);
}

// Returns whether it finished. An attempt that found no word gives its memory back.
static bool try_side(Work *work, Hunt *hunt, Only side, uint32_t most, uint32_t percent) {
    Words before = hunt->words[side];
    WorkMark scratch = work_mark(work);
    hunt->side = side;
    hunt->most = most;
    Budget cap = {work_share(work, percent).steps, work->left.bytes / 4};
    bool finished = work_try(work, cap, hunt_side, hunt) == LIMIT_NONE;
    if (hunt->words[side].count == before.count) {
        hunt->words[side] = before;
        work_release(work, scratch);
    }
    return finished;
}

static bool suits_antichains(const Nfa *left, const Nfa *right) {
    return (uint64_t)left->states.count + right->states.count <= BIT_NFA_MOST_STATES;
}

RegularComparison nfa_compare_by_antichains(Work *work, const Nfa *left, const Nfa *right,
                                            uint32_t most) {
    Hunt hunt = {left, right};
    WorkMark scratch = work_mark(work);
    if (suits_antichains(left, right)) {
        work_try(work, work_share(work, SIMULATION_PERCENT), start_hunt, &hunt);
    }
    bool exhaustive = hunt.antichains != NULL;
    for (Only side = ONLY_LEFT; hunt.antichains && side <= ONLY_RIGHT; side++) {
        exhaustive &= try_side(work, &hunt, side, 1, FIRST_WORD_PERCENT);
        if (hunt.words[side].count > 0) {
            exhaustive &= try_side(work, &hunt, side, most, FURTHER_WORDS_PERCENT);
        }
    }
    Difference words = {hunt.words[ONLY_LEFT], hunt.words[ONLY_RIGHT]};
    if (difference_is_empty(&words)) {
        work_release(work, scratch);
    }
    return (RegularComparison){words, exhaustive};
}

RegularComparison nfa_compare(Work *work, const Nfa *left, const Nfa *right, const Dfa *right_dfa,
                              uint32_t most) {
    Job job = {left, right, right_dfa, most};
    uint64_t edges = (uint64_t)left->edges.count + right->edges.count;
    Budget quick = {QUICK_STEPS + edges * QUICK_STEPS_PER_EDGE, work->left.bytes};
    if (quick.steps < work->left.steps && suits_antichains(left, right)) {
        try_product(work, &job, quick);
        if (!job.found.exhaustive) {
            learn(&job, nfa_compare_by_antichains(work, left, right, most));
        }
    }
    if (job.found.exhaustive) {
        return job.found;
    }
    if (difference_is_empty(&job.found.words)) {
        run_product(work, &job);
    } else {
        try_product(work, &job, work_share(work, LAST_TRY_PERCENT));
    }
    return job.found;
}

Words nfa_first_words(Work *work, const Nfa *nfa, bool inside, uint32_t most) {
    Dfa *constant = dfa_new(work, nfa->symbol_count, 1);
    constant->accepting[0] = !inside;
    RegularComparison found = nfa_compare(work, nfa, nfa_from_dfa(work, constant), constant, most);
    Words words = inside ? found.words.only_left : found.words.only_right;
    if (words.count < most && !found.exhaustive) {
        work_stop(work, LIMIT_STEPS);
    }
    words.count = words.count < most ? words.count : most;
    return words;
}
