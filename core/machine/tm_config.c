// A move takes constant time on a tape, and time linear in what it adds on a queue or a stack.
#include "core/machine/tm_config.h"

#include <string.h>

static bool is_stack(const Tm *tm, uint32_t t) {
    return tm->store == STORE_STACKS && t > 0;
}

Config config_start(Work *work, const Tm *tm, Word word, uint32_t room) {
    Config config = {.size = word.length + 2 * room};
    work_spend(work, 20 + word.length + (uint64_t)tm->width * config.size / 16);
    uint32_t t = 0;
    do { // there is always an input tape
        config.tapes[t] = (Tape){NEW_ARRAY(work, Glyph, config.size), room, room, room + 1};
    } while (++t < tm->width);
    Tape *input = &config.tapes[0];
    uint32_t at = room + (tm->tape == TAPE_LEADING_BLANK);
    for (uint32_t i = 0; i < word.length; i++) {
        input->cells[at++] = (Glyph)(word.symbols[i] + 1);
    }
    if (tm->store == STORE_QUEUE) {
        input->cells[at++] = tm->end_mark;
    }
    input->high = at + 1;
    return config;
}

static Step step_tape(const Tm *tm, Tape *tape, const TmAction *action) {
    if (action->write != CELL_ANY) {
        tape->cells[tape->head] = action->write;
    }
    if (action->shift < 0 && tape->head == tape->low) {
        if (tm->tape != TAPE_TWO_WAY) {
            return tm->tape == TAPE_ONE_WAY_STAY ? STEP_DONE : STEP_FALLS;
        }
        tape->cells[--tape->low] = CELL_BLANK;
    }
    tape->head += (uint32_t)action->shift;
    if (tape->head == tape->high) {
        tape->cells[tape->high++] = CELL_BLANK;
    }
    return STEP_DONE;
}

static void step_list(Tape *tape, const TmAction *action, bool stack) {
    bool takes = action->read != CELL_ANY && action->read != CELL_BLANK;
    Word added = action->added;
    if (stack) {
        tape->head -= takes;
        for (uint32_t i = added.length; i-- > 0;) {
            tape->cells[++tape->head] = (Glyph)added.symbols[i];
        }
        tape->high = tape->head + 1;
        return;
    }
    tape->head += takes;
    tape->low = tape->head;
    for (uint32_t i = 0; i < added.length; i++) {
        tape->cells[tape->high - 1] = (Glyph)added.symbols[i];
        tape->cells[tape->high++] = CELL_BLANK;
    }
}

Step config_step(Work *work, const Tm *tm, Config *config, const TmMove *move) {
    for (uint32_t t = 0; t < tm->width; t++) {
        Tape *tape = &config->tapes[t];
        const TmAction *action = &move->on[t];
        work_spend(work, 2 + (uint64_t)action->added.length);
        if (tape->low == 0 || tape->high + action->added.length >= config->size) {
            return STEP_NO_ROOM;
        }
        if (tm->store != STORE_TAPES) {
            step_list(tape, action, is_stack(tm, t));
        } else if (step_tape(tm, tape, action) == STEP_FALLS) {
            return STEP_FALLS;
        }
    }
    config->state = move->to;
    return STEP_DONE;
}

void config_pack(Work *work, const Tm *tm, const Config *config, Text *key) {
    key->count = 0;
    text_add_bytes(work, key, (const char *)&config->state, sizeof config->state);
    for (uint32_t t = 0; t < tm->width; t++) {
        const Tape *tape = &config->tapes[t];
        uint32_t shape[2] = {tape->head - tape->low, tape->high - tape->low};
        work_spend(work, 10 + shape[1] / 8);
        text_add_bytes(work, key, (const char *)shape, sizeof shape);
        text_add_bytes(work, key, (const char *)tape->cells + tape->low, shape[1]);
    }
}

void config_unpack(const Tm *tm, const char *key, Config *config) {
    memcpy(&config->state, key, sizeof config->state);
    key += sizeof config->state;
    for (uint32_t t = 0; t < tm->width; t++) {
        uint32_t shape[2];
        memcpy(shape, key, sizeof shape);
        uint32_t low = (config->size - shape[1]) / 2;
        Tape *tape = &config->tapes[t];
        *tape = (Tape){tape->cells, low, low + shape[0], low + shape[1]};
        memcpy(tape->cells + low, key + sizeof shape, shape[1]);
        key += sizeof shape + shape[1];
    }
}

static Tape trimmed(Tape tape) {
    while (tape.low < tape.high && tape.cells[tape.low] == CELL_BLANK) {
        tape.low++;
    }
    while (tape.high > tape.low && tape.cells[tape.high - 1] == CELL_BLANK) {
        tape.high--;
    }
    return tape;
}

static Word cells_word(Work *work, const Tape *tape, uint32_t from, uint32_t to, bool reversed) {
    uint32_t length = to > from ? to - from : 0;
    work_spend(work, 4 * (uint64_t)length);
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = 0; i < length; i++) {
        symbols[i] = tape->cells[reversed ? to - 1 - i : from + i];
    }
    return (Word){symbols, length};
}

const char *config_text(Work *work, const Tm *tm, const Config *config) {
    enum { REACH = 30 };
    const char *state = tm->states[config->state].name;
    Text text = {0};
    text_add(work, &text, tm->store == STORE_TAPES ? "" : state);
    for (uint32_t t = 0; t < tm->width; t++) {
        Tape tape = trimmed(config->tapes[t]);
        uint32_t from = tape.low + REACH < tape.head ? tape.head - REACH : tape.low;
        uint32_t to = tape.head + REACH < tape.high ? tape.head + REACH : tape.high;
        if (tm->store != STORE_TAPES) {
            Word held = cells_word(work, &tape, from, to, is_stack(tm, t));
            text_addf(work, &text, " [%s%s]", word_shown(work, tm->names, held),
                      from > tape.low || to < tape.high ? "…" : "");
            continue;
        }
        bool blank = tape.low == tape.high;
        Word left = cells_word(work, &tape, from, tape.head, false);
        Word right = cells_word(work, &tape, tape.head,
                                !blank && to > tape.head ? to : tape.head + 1, false);
        text_addf(work, &text, "%s%s%s[%s]%s%s", t ? " | " : "", from > tape.low ? "…" : "",
                  word_text(work, tm->names, left), state, word_text(work, tm->names, right),
                  !blank && to < tape.high ? "…" : "");
    }
    return text_string(&text);
}

const char *config_output(Work *work, const Tm *tm, const Config *config) {
    Tape tape = trimmed(config->tapes[0]);
    return word_text(work, tm->names, cells_word(work, &tape, tape.low, tape.high, false));
}
