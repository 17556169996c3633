// Tests a grammar's derivations against another language, in stages, the most telling words first.
// The first stage to find a difference is the last, and what it found is shrunk.
//
// Most answers that come here are right, so each stage stops after a fixed effort in steps.
#include "core/grammar/deep_search.h"

#include "core/grammar/deep/probe.h"

enum {
    RULES_PER_EFFORT = 12, // each dozen rules earn a stage its effort once more
    MOST_EFFORTS = 10,
    SHARE_PERCENT = 50,
    SHRINK_STEPS = 20000000, // for the shortest word; a quarter of it for each of the others
};

typedef struct {
    void (*run)(Work *work, Probe *probe);
    uint64_t effort;
    uint64_t test_steps;
} Stage;

// A rule that no word has gone through is wholly unchecked, so the first stage may spend most.
static const Stage STAGES[] = {
    {probe_rules, 10000000, 40000000},     {probe_children, 200000, 2000000},
    {probe_doubled_pumps, 100000, 500000}, {probe_siblings, 60000, 500000},
    {probe_all_pumps, 100000, 500000},     {probe_random, 200000, 500000},
};

static void run_stages(Work *work, void *context) {
    Probe *probe = context;
    uint64_t efforts = 1 + probe->pieces.grammar->rules.count / RULES_PER_EFFORT;
    efforts = efforts < MOST_EFFORTS ? efforts : MOST_EFFORTS;
    for (size_t i = 0; i < COUNT_OF(STAGES) && probe->differences.count == 0; i++) {
        uint64_t effort = STAGES[i].effort * efforts;
        probe->stop_at = work->left.steps > effort ? work->left.steps - effort : 0;
        probe->test_steps = STAGES[i].test_steps;
        STAGES[i].run(work, probe);
    }
}

typedef struct {
    Probe *probe;
    Word word;
} Shrinking;

static void run_shrinking(Work *work, void *context) {
    Shrinking *shrinking = context;
    probe_shrink(work, shrinking->probe, &shrinking->word);
}

// A limit here only leaves the word longer than it might be.
static Word shrunk(Work *work, Probe *probe, Word word, uint64_t steps) {
    Budget cap = work_share(work, SHARE_PERCENT);
    cap.steps = cap.steps < steps ? cap.steps : steps;
    // A word that was tried before may be a difference, and so a step on this word's way down.
    probe->tried = (Interner){0};
    probe->test_steps = steps;
    Shrinking shrinking = {probe, word};
    work_try(work, cap, run_shrinking, &shrinking);
    return shrinking.word;
}

Limit deep_search(Work *work, const DeepSearch *search, Words *found) {
    Probe probe = {.search = search, .pieces = pieces_new(work, search->grammar)};
    if (probe.pieces.grammar->rules.count == 0) {
        return LIMIT_NONE;
    }
    Limit limit = work_try(work, work_share(work, SHARE_PERCENT), run_stages, &probe);
    for (uint32_t i = 0; i < probe.differences.count; i++) {
        uint64_t steps = i == 0 ? SHRINK_STEPS : SHRINK_STEPS / 4;
        Word word = shrunk(work, &probe, probe.differences.items[i], steps);
        words_insert(work, found, word, search->most);
    }
    return limit;
}
