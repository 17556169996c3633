// Runs a machine on one word. A deterministic one runs in place, and Brent's method finds a
// repeated configuration. Any other is searched breadth first. Both stop at a fixed bound, with
// END_UNKNOWN.
#include <string.h>

#include "core/base/interner.h"
#include "core/machine/tm_config.h"

enum {
    MOST_STEPS = 1000000,
    MOST_SEARCH_BYTES = 4 << 20,
    BYTES_PER_NODE = 32,
    FIRST_ROOM = 32,
    MOST_ROOM = 1 << 17,
    ROOM_FACTOR = 16,
};

typedef struct {
    Work *work;
    const Tm *tm;
    TmWatch watch;
    Config config;
    uint32_t fence; // the most cells that a fenced tape may use
    bool cramped;   // it needs more room
    TmRun run;
} Runner;

static bool ends_here(const Runner *runner, TmEnd *end) {
    const Tm *tm = runner->tm;
    const Tape *input = &runner->config.tapes[0];
    uint32_t state = runner->config.state;
    bool unread = tm->store == STORE_STACKS && input->cells[input->head] != CELL_BLANK;
    *end = tm->rejecting[state] ? END_REJECTS : END_ACCEPTS;
    return tm->rejecting[state] || (tm->states[state].accepting && !tm->by_halting && !unread);
}

static TmEnd end_without_move(const Runner *runner) {
    const Tm *tm = runner->tm;
    bool final = tm->states[runner->config.state].accepting;
    return tm->by_halting && (final || !tm->halts_in_final) ? END_ACCEPTS : END_STUCK;
}

// The first move that applies from the `*at`th on, or NULL.
static const TmMove *next_move(const Runner *runner, uint32_t *at) {
    const Ids *leaving = &runner->tm->leaving[runner->config.state];
    while (*at < leaving->count) {
        work_spend(runner->work, 1);
        const TmMove *move = &runner->tm->moves.items[leaving->items[(*at)++]];
        if (config_allows(runner->tm, &runner->config, move)) {
            return move;
        }
    }
    return NULL;
}

static bool escapes(const Runner *runner) {
    for (uint32_t t = 0; runner->watch.fenced && t < runner->tm->width; t++) {
        if (runner->config.tapes[t].high - runner->config.tapes[t].low > runner->fence) {
            return true;
        }
    }
    return false;
}

static void show(Runner *runner, bool last) {
    Work *work = runner->work;
    if (last && runner->watch.shown) {
        runner->run.last = config_text(work, runner->tm, &runner->config);
        runner->run.output = config_output(work, runner->tm, &runner->config);
    } else if (runner->run.shown.count < runner->watch.shown) {
        const char *text = config_text(work, runner->tm, &runner->config);
        VEC_PUSH(work, runner->run.shown, text);
    }
}

// Whether each head will see the same symbol after the move, by staying or by going from the
// outermost cell to a fresh one. A state that repeats in a row of such moves repeats for ever.
static bool changes_no_view(const Runner *runner, const TmMove *move) {
    for (uint32_t t = 0; t < runner->tm->width; t++) {
        const Tape *tape = &runner->config.tapes[t];
        const TmAction *action = &move->on[t];
        Glyph seen = tape->cells[tape->head];
        uint32_t edge = action->shift < 0 ? tape->low : tape->high - 1;
        bool leaves = action->shift > 0 || runner->tm->tape == TAPE_TWO_WAY;
        if (action->shift ? seen != CELL_BLANK || tape->head != edge || !leaves
                          : action->write != CELL_ANY && action->write != seen) {
            return false;
        }
    }
    return runner->tm->store == STORE_TAPES;
}

typedef struct {
    Config shape; // its cells are in `key`
    Text key;
    Text scratch;
} Landmark;

static bool repeats(const Runner *runner, Landmark *mark) {
    const Config *now = &runner->config;
    uint32_t steps = runner->run.steps;
    bool alike = mark->key.count && now->state == mark->shape.state;
    for (uint32_t t = 0; alike && t < runner->tm->width; t++) {
        const Tape *a = &now->tapes[t];
        const Tape *b = &mark->shape.tapes[t];
        alike = a->head - a->low == b->head - b->low && a->high - a->low == b->high - b->low;
    }
    if (alike) {
        config_pack(runner->work, runner->tm, now, &mark->scratch);
        if (memcmp(mark->key.items, mark->scratch.items, mark->key.count) == 0) {
            return true;
        }
    }
    // Most runs are over before a landmark would pay, but a person wants to see the first repeat.
    if ((steps & (steps - 1)) == 0 && (steps >= FIRST_ROOM || runner->watch.shown)) {
        mark->shape = *now;
        config_pack(runner->work, runner->tm, now, &mark->key);
    }
    return false;
}

static TmEnd follow(Runner *runner) {
    const Tm *tm = runner->tm;
    Landmark mark = {0};
    while (!tm->states[runner->config.state].start) {
        work_spend(runner->work, 1);
        runner->config.state++;
    }
    for (uint32_t idle = 0; runner->run.steps < MOST_STEPS; runner->run.steps++) {
        TmEnd end;
        show(runner, false);
        if (escapes(runner)) {
            return END_ESCAPES;
        }
        if (ends_here(runner, &end)) {
            return end;
        }
        const TmMove *move = next_move(runner, &(uint32_t){0});
        if (!move) {
            return end_without_move(runner);
        }
        if (repeats(runner, &mark)) {
            return END_LOOPS;
        }
        idle = !runner->watch.fenced && changes_no_view(runner, move) ? idle + 1 : 0;
        if (idle > 2 * tm->state_count + 2) {
            return move->on[0].shift ? END_RUNS_OFF : END_LOOPS;
        }
        Step step = config_step(runner->work, tm, &runner->config, move);
        if (step != STEP_DONE) {
            runner->cramped = step == STEP_NO_ROOM;
            return runner->cramped ? END_UNKNOWN : END_FALLS;
        }
    }
    return END_UNKNOWN;
}

typedef struct {
    Interner seen;
    Ids parents;
    Text key;
    uint64_t bytes;
} Search;

static void reach(Runner *runner, Search *search, uint32_t parent) {
    config_pack(runner->work, runner->tm, &runner->config, &search->key);
    work_spend(runner->work, 30 + search->key.count / 4);
    if (intern(runner->work, &search->seen, search->key.items, search->key.count) ==
        search->parents.count) {
        VEC_PUSH(runner->work, search->parents, parent);
        search->bytes += search->key.count + BYTES_PER_NODE;
    }
}

static void visit(Runner *runner, const Search *search, uint32_t node) {
    config_unpack(runner->tm, search->seen.keys.items[node].bytes, &runner->config);
}

static void retrace(Runner *runner, const Search *search, uint32_t node) {
    Ids path = {0};
    for (; node != NONE; node = search->parents.items[node]) {
        VEC_PUSH(runner->work, path, node);
    }
    runner->run.steps = path.count - 1;
    while (runner->watch.shown && path.count > 0) {
        visit(runner, search, path.items[--path.count]);
        show(runner, false);
    }
}

// False if no move applies.
static bool expand(Runner *runner, Search *search, uint32_t node) {
    bool moved = false;
    uint32_t at = 0;
    for (const TmMove *move = next_move(runner, &at); move; move = next_move(runner, &at)) {
        Step step = config_step(runner->work, runner->tm, &runner->config, move);
        runner->cramped |= step == STEP_NO_ROOM;
        if (step == STEP_DONE) {
            reach(runner, search, node);
        }
        visit(runner, search, node);
        moved = true;
    }
    return moved;
}

// A fenced search goes on past an accepting run, because every run must keep inside.
static TmEnd explore(Runner *runner) {
    const Tm *tm = runner->tm;
    Search search = {0};
    work_spend(runner->work, tm->state_count);
    for (uint32_t s = 0; s < tm->state_count; s++) {
        runner->config.state = s;
        if (tm->states[s].start) {
            reach(runner, &search, NONE);
        }
    }
    for (uint32_t node = 0; node < search.parents.count; node++) {
        visit(runner, &search, node);
        TmEnd end = END_ESCAPES;
        if (!escapes(runner) && !ends_here(runner, &end)) {
            end = expand(runner, &search, node) ? END_STUCK : end_without_move(runner);
        }
        if (end == (runner->watch.fenced ? END_ESCAPES : END_ACCEPTS)) {
            retrace(runner, &search, node);
            return end;
        }
        if (runner->cramped || search.bytes > MOST_SEARCH_BYTES) {
            return END_UNKNOWN;
        }
    }
    return END_NO_RUN;
}

TmRun tm_run(Work *work, const Tm *tm, Word word, TmWatch watch) {
    for (uint32_t room = FIRST_ROOM;; room *= ROOM_FACTOR) {
        WorkMark mark = work_mark(work);
        Runner runner = {work, tm, watch, config_start(work, tm, word, room), word.length + 2};
        TmEnd end = tm->deterministic ? follow(&runner) : explore(&runner);
        runner.run.end = end;
        if (end != END_UNKNOWN || !runner.cramped || room == MOST_ROOM) {
            if (runner.run.shown.count) {
                show(&runner, true);
            }
            return runner.run;
        }
        work_release(work, mark);
    }
}

Membership tm_has(Work *work, const Tm *tm, Word word) {
    WorkMark mark = work_mark(work);
    TmEnd end = tm_run(work, tm, word, (TmWatch){0}).end;
    work_release(work, mark);
    if (end == END_UNKNOWN) {
        return MEMBER_UNKNOWN;
    }
    return end == END_ACCEPTS ? MEMBER_YES : MEMBER_NO;
}
