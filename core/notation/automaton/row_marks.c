// The rarer ways in which books mark a row as a start or accepting state. Linear.
#include "core/notation/automaton/row_marks.h"

#include "core/notation/scan.h"

Slice take_leaving_arrow(Slice cell, Marks *marks) {
    bool both = slice_drop_prefix(&cell, "↔") || slice_drop_prefix(&cell, "<->");
    marks->start |= both;
    marks->accepting |= both || slice_drop_prefix(&cell, "←") || slice_drop_prefix(&cell, "<-");
    return cell;
}

// role = key | "(" key ")"
static bool take_role(Slice word, Marks *marks) {
    bool bracketed = slice_drop_prefix(&word, "(");
    if (bracketed ? !slice_drop_suffix(&word, ")") : slice_size(word) < sizeof "end") {
        return false; // `F` and `end` are as likely a target too many
    }
    bool start = slice_is(word, SIGN_KEY_START);
    bool accepting = slice_is(word, SIGN_KEY_ACCEPT);
    marks->start |= start;
    marks->accepting |= accepting;
    return start || accepting;
}

static void remove_cell(Slices *cells, uint32_t index) {
    for (cells->count--; index < cells->count; index++) {
        cells->items[index] = cells->items[index + 1];
    }
}

void take_role_words(TableRow *row, uint32_t width) {
    Slices *cells = &row->cells;
    if (cells->count == width + 2) {
        Slice arrow = cells->items[width];
        bool points = slice_equals(arrow, "<-") || slice_equals(arrow, "←");
        cells->count -= points && take_role(cells->items[width + 1], &row->marks) ? 2 : 0;
    } else if (cells->count == width + 1) {
        if (slice_peek(cells->items[1]) == '(' && take_role(cells->items[1], &row->marks)) {
            remove_cell(cells, 1);
        } else if (take_role(cells->items[0], &row->marks)) {
            remove_cell(cells, 0);
        }
    }
}

static Interner target_names(const Reader *reader, const TableRows *rows) {
    Work *work = reader->work;
    Interner names = {0};
    for (uint32_t i = 0; i < rows->count; i++) {
        const Slices *cells = &rows->items[i].cells;
        for (uint32_t j = 1; j < cells->count; j++) {
            add_names(work, &names, cells->items[j]);
        }
    }
    return names;
}

// Brackets are an accepting state's ring, unless every state has them or `*` does that job.
static bool brackets_accept(const Reader *reader, const TableRows *rows) {
    bool all = true;
    bool starred = false;
    for (uint32_t i = 0; i < rows->count; i++) {
        const TableRow *row = &rows->items[i];
        all = all && row->cells.count > 0 && slice_peek(row->cells.items[0]) == '(';
        starred = starred || row->marks.accepting;
    }
    return (!all && !starred) != reader->options->second_guess;
}

static void rename_row(Reader *reader, TableRow *row, Slice name, Marks marks) {
    Slice written = row->cells.items[0];
    const char *shown = slice_shown(reader->work, written);
    row->cells.items[0] = name;
    row->marks.start |= marks.start;
    row->marks.accepting |= marks.accepting;
    if (marks.start || marks.accepting) {
        reader_say(reader, LEVEL_NOTE, slice_span(written), NULL, "`%s` was read as %s state.",
                   shown, marks.accepting ? "an accepting" : "a start");
    }
    if (slice_peek(written) == '(') {
        reader->doubt =
            (Doubt){slice_span(written), marks.accepting ? "these brackets meant nothing"
                                                         : "these brackets meant accepting"};
    }
}

void take_rare_marks(Reader *reader, TableRows *rows) {
    const Marks start = {.start = true};
    const Marks accepting = {.accepting = true};
    const Marks both = {.start = true, .accepting = true};
    const struct {
        const char *before;
        const char *after;
        Marks marks;
    } rare[] = {
        {"(", ")", {.accepting = brackets_accept(reader, rows)}},
        {"+", "", accepting},
        {"", "+", accepting},
        {"-", "", start},
        {"", "-", start},
        {"±", "", both},
        {"", "±", both},
        {"à", "", start}, // Word's arrow, without its font
    };
    Interner names = {0};
    bool gathered = false;
    for (uint32_t i = 0; i < rows->count; i++) {
        TableRow *row = &rows->items[i];
        for (size_t j = 0; j < COUNT_OF(rare) && row->cells.count > 1; j++) {
            Slice name = row->cells.items[0];
            if (!slice_drop_prefix(&name, rare[j].before) ||
                !slice_drop_suffix(&name, rare[j].after)) {
                continue;
            }
            names = gathered ? names : target_names(reader, rows);
            gathered = true;
            if (has_name(&names, name) && !has_name(&names, row->cells.items[0])) {
                rename_row(reader, row, name, rare[j].marks);
            }
        }
    }
}
