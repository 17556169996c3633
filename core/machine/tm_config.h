// One configuration of a machine, and the moves between them.
#pragma once

#include "core/base/text.h"
#include "core/machine/tm.h"

// The cells in use are those from `low` up to `high`, and the head is on one of them. A stack has a
// blank under it and its top on the right; a queue has a blank after it.
typedef struct {
    Glyph *cells;
    uint32_t low;
    uint32_t head;
    uint32_t high;
} Tape;

typedef struct {
    uint32_t state;
    uint32_t size; // of each array of cells
    Tape tapes[MAX_TAPES];
} Config;

typedef enum { STEP_DONE, STEP_FALLS, STEP_NO_ROOM } Step;

// With `room` spare cells on each side of the word. The state is left to the caller.
Config config_start(Work *work, const Tm *tm, Word word, uint32_t room);

static inline bool config_allows(const Tm *tm, const Config *config, const TmMove *move) {
    for (uint32_t t = 0; t < tm->width; t++) {
        const TmAction *action = &move->on[t];
        const Tape *tape = &config->tapes[t];
        if (action->read != CELL_ANY &&
            (action->read == tape->cells[tape->head]) == action->negated) {
            return false;
        }
    }
    return true;
}

Step config_step(Work *work, const Tm *tm, Config *config, const TmMove *move);

// Replaces `key` with bytes that are equal only for configurations with the same future.
void config_pack(Work *work, const Tm *tm, const Config *config, Text *key);
void config_unpack(const Tm *tm, const char *key, Config *config);

// "X[q1]ab" for a tape, "q1 [ab#]" for a queue, "q1 [ab] [X] [ε]" for the word and two stacks.
const char *config_text(Work *work, const Tm *tm, const Config *config);
const char *config_output(Work *work, const Tm *tm, const Config *config);
