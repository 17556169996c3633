// The symbols of a machine's stores: their numbers, and their names in a label. Linear time.
#include "core/notation/machine/tm_cells.h"

#include "core/notation/automaton/header.h"
#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/words.h"
#include "core/notation/write.h"

CellNames cell_names_new(Reader *reader) {
    CellNames cells = {reader};
    intern_string(reader->work, &cells.names, "");
    for (uint32_t i = 0; i < reader->alphabet->count; i++) {
        intern_string(reader->work, &cells.names, reader->alphabet->names[i]);
    }
    return cells;
}

bool is_blank_cell(const CellNames *cells, Slice name) {
    static const char *const blanks[] = {
        "_",   "□",     "⊔",       "Δ",       "∆",   "△",     "␣",        "☐",  "◻", "▢",
        "\\_", "blank", "\\sqcup", "\\Delta", "' '", "\\Box", "\\square", "[]", NULL};
    if (cells->blank && slice_equals(without_quotes(name), cells->blank)) {
        return true;
    }
    return slice_size(name) == 0 ||
           (slice_symbol(cells->reader, name) == NONE && slice_is_among(name, blanks));
}

Symbol input_named(const CellNames *cells, Slice name) {
    Symbol symbol =
        cells->any_case ? symbol_named(cells->reader, name) : slice_symbol(cells->reader, name);
    return symbol == EPSILON ? NONE : symbol;
}

Glyph cell_named(CellNames *cells, Slice name) {
    if (is_blank_cell(cells, name)) {
        return CELL_BLANK;
    }
    name = without_quotes(name);
    if (cells->any_case && input_named(cells, name) != NONE) {
        return (Glyph)(1 + input_named(cells, name));
    }
    return (Glyph)intern(cells->reader->work, &cells->names, slice_bytes(name), slice_size(name));
}

static void tell_input_symbols(Reader *reader, const Tm *tm) {
    bool read[CELL_ANY + 1] = {0};
    bool made[CELL_ANY + 1] = {0};
    made[tm->end_mark] = true;
    for (uint32_t m = 0; m < tm->moves.count; m++) {
        const TmAction *action = &tm->moves.items[m].on[0];
        read[action->read] = true;
        made[action->write] |= action->write != action->read;
        for (uint32_t i = 0; i < action->added.length; i++) {
            made[action->added.symbols[i]] = true;
        }
    }
    for (uint32_t cell = 1 + reader->alphabet->count; cell < tm->names->count; cell++) {
        const char *name = tm->names->names[cell];
        bool usual = !name[1] && (is_digit(*name) || (*name >= 'a' && *name < 'x'));
        if (read[cell] && (usual || !made[cell])) {
            reader_unknown_symbol(reader, drawn_slice(reader->work, name, 1));
        }
    }
}

const Tm *tm_finish(CellNames *cells, const Nfa *states, Tm *tm, bool guess_input) {
    Reader *reader = cells->reader;
    Work *work = reader->work;
    if (cells->names.keys.count > MAX_CELL_NAMES) {
        reader->past_limit = true;
        reader_say(reader, LEVEL_ERROR, NO_SPAN, "Use fewer symbols.",
                   "This machine has more than the limit of %d symbols.", MAX_CELL_NAMES);
        return tm;
    }
    Strings names = {0};
    for (uint32_t i = 0; i < cells->names.keys.count; i++) {
        VEC_PUSH(work, names, i ? (const char *)cells->names.keys.items[i].bytes : "□");
    }
    tm->names = alphabet_new(work, names.items, names.count);
    tm->states = states->states.items;
    tm->state_count = states->states.count;
    tm->rejecting = tm->rejecting ? tm->rejecting : NEW_ARRAY(work, bool, tm->state_count);
    tm->tape = tm->tape == TAPE_OPEN || tm->store != STORE_TAPES ? TAPE_TWO_WAY : tm->tape;
    if (reader->gathering && guess_input) {
        tell_input_symbols(reader, tm);
    }
    if (!reader_failed(reader)) {
        tm_index(work, tm);
    }
    return tm;
}

const char *tm_move_label(Work *work, const Tm *tm, const TmMove *move) {
    Text text = {0};
    for (uint32_t t = 0; t < tm->width; t++) {
        const TmAction *action = &move->on[t];
        const char *any = tm->store == STORE_TAPES ? "~" : "ε";
        text_addf(work, &text, "%s%s%s", t ? " | " : "", action->negated ? "!" : "",
                  action->read == CELL_ANY ? any : tm->names->names[action->read]);
        if (tm->store == STORE_TAPES) {
            text_addf(work, &text, " → %s, %c",
                      action->write == CELL_ANY ? any : tm->names->names[action->write],
                      "LSR"[action->shift + 1]);
        } else if (tm->store == STORE_QUEUE || t > 0) {
            text_addf(work, &text, " → %s", word_shown(work, tm->names, action->added));
        }
    }
    return text_string(&text);
}
