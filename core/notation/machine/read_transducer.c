// A transducer is declarations, in any place, and either a table or a list of moves. Linear time.
#include "core/notation/machine/read_transducer.h"

#include <string.h>

#include "core/notation/automaton/read_automaton.h"
#include "core/notation/automaton/transition.h"
#include "core/notation/machine/machine_lines.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/machine/pda_line.h"
#include "core/notation/machine/read_pda.h"
#include "core/notation/machine/transducer_draft.h"
#include "core/notation/title.h"
#include "core/notation/words.h"

// Makes one field of `q1 / x`. Each byte keeps its column.
static void close_up_slashes(Work *work, Line *line) {
    work_spend(work, line->size);
    char *text = NEW_ARRAY(work, char, line->size + 1);
    uint32_t *columns = NEW_ARRAY(work, uint32_t, line->size + 1);
    uint32_t size = 0;
    for (uint32_t at = 0; at < line->size; at++) {
        while (line->text[at] == '/' && size > 0 && text[size - 1] == ' ') {
            size--;
        }
        if (line->text[at] != ' ' || size == 0 || text[size - 1] != '/') {
            columns[size] = line->columns[at];
            text[size++] = line->text[at];
        }
    }
    text[size] = '\0';
    columns[size] = line->columns[line->size];
    line->text = text;
    line->columns = columns;
    line->size = size;
}

// preamble = ("Γ" | "Δ" | "outputs" | …) (":" | "=") symbols  |  "M" "=" tuple  |  kind ":"?
// None of these changes what the machine does.
static bool is_preamble(Slice line) {
    static const char *const sets[] = {"Γ", "Δ", "Λ", "Ω", "O", "M", NULL};
    static const char *const words[] = {
        "output alphabet", "input alphabet", "inputs",        "type", "mealy",
        "moore",           "mealy machine",  "moore machine", NULL};
    uint32_t size = (uint32_t)strcspn(slice_bytes(line), ":=");
    Slice key = slice_trim(slice_take(&line, size < slice_size(line) ? size : slice_size(line)));
    bool valued = slice_size(line) > 0 && (names_output(key) || slice_is_among(key, sets));
    return (valued || slice_is_among(key, words)) && !slice_has(line, '/') && !slice_has(line, '>');
}

static bool is_table(const Reader *reader, const Slices *body, Header header) {
    for (uint32_t i = 0; i < body->count; i++) {
        Transition move = transition_split(reader, body->items[i]);
        if ((move.form == FORM_ARROW || move.form == FORM_FUNCTION) && move.reads.count > 0 &&
            slice_size(move.from) > 0 && !strchr("|$\\\"", slice_peek(move.from))) {
            return false;
        }
    }
    Slices cells = split_cells(reader, body->items[header.line], header.delimiter, true);
    for (uint32_t i = 1; i < cells.count; i++) {
        Slice cell = cells.items[i];
        if (!names_output(cell) && take_output(&cell).line) {
            return false;
        }
    }
    Slice last = cells.count > 0 ? cells.items[cells.count - 1] : body->items[header.line];
    return header.narrow || names_output(last) || may_be_symbol(reader, last);
}

// A declared state may bring its output: `start: q0/x`, `states: q0/x, q1/y`.
static void take_declared_outputs(Draft *draft, Slices *values) {
    Slices plain = {0};
    bool found = false;
    for (uint32_t i = 0; i < values->count; i++) {
        Slices names = declared_names(&draft->builder, values->items[i]);
        for (uint32_t j = 0; j < names.count; j++) {
            Slice name = names.items[j];
            if (take_output(&name).line) {
                draft_state(draft, names.items[j]);
                found = true;
            }
            VEC_PUSH(draft->builder.reader->work, plain, name);
        }
    }
    *values = found ? plain : *values;
}

// To an automaton `Δ = {…}` holds moves, so its members come apart. Here they may be outputs.
static bool is_listed_output(Work *work, Slice item) {
    work_spend(work, item.line->size);
    const char *set = strstr(item.line->text, "Δ");
    return set && set < slice_bytes(item) && slice_bytes(item) < set + strcspn(set, "}") &&
           !slice_has_any(item, "(/>");
}

static Slices without_preamble(Work *work, const Slices *body) {
    Slices rest = {0};
    for (uint32_t i = 0; i < body->count; i++) {
        if (!is_preamble(body->items[i]) && !is_listed_output(work, body->items[i])) {
            VEC_PUSH(work, rest, body->items[i]);
        }
    }
    return rest;
}

// transducer = declaration* (table | list) declaration*
// Returns how many moves were written.
static uint32_t parse_transducer(Reader *reader, Lines *lines, Model *model) {
    Work *work = reader->work;
    for (uint32_t i = 0; i < lines->count && alphabet_find(reader->alphabet, "/") == NONE; i++) {
        close_up_slashes(work, &lines->items[i]);
    }
    model->span = slice_span(line_slice(&lines->items[0]));
    Draft draft = {.builder = builder_new(reader)};
    Declarations declarations = declarations_read(reader, lines);
    take_declared_outputs(&draft, &declarations.states);
    take_declared_outputs(&draft, &declarations.start);
    Slices body = without_preamble(work, &declarations.body);
    Header header = body.count > 1 ? header_find(reader, &body) : (Header){0};
    bool tabular = body.count > 1 && is_table(reader, &body, header);
    if (tabular) {
        read_transducer_table(&draft, &body, header);
    } else {
        const Line *first = lines->items + count_titles(reader, lines);
        for (; body.count > 0 && body.items[0].line < first; body.items++, body.count--) {
            note_title(reader, body.items[0]);
        }
        read_transducer_list(&draft, &body);
    }
    if (!reader_failed(reader) || reader->gathering) {
        declarations_apply(&declarations, &draft.builder, tabular);
        draft_finish(&draft, model);
    }
    return draft.moves.count;
}

Reading read_transducer(Reader *reader, const Source *source) {
    Lines lines = lines_split(reader->work, source, reader->alphabet);
    lines = machine_lines(reader, &lines);
    if (lines.count == 0) {
        return (Reading){READ_EMPTY, NULL};
    }
    lines = skip_explanation(reader, &lines);
    lines = without_remarks(reader, &lines);
    Model *model = NEW(reader->work, Model);
    parse_transducer(reader, &lines, model);
    return reader_failed(reader) ? (Reading){READ_INVALID, NULL, reader->past_limit}
                                 : (Reading){READ_OK, model};
}

// `q0 -a/b-> q1` may also be a choice in a finite automaton, which has accepting states.
static bool is_plainly_transducer(const Transducer *machine, uint32_t moves) {
    bool plain = moves > 0;
    for (uint32_t i = 0; i < machine->state_count; i++) {
        plain = plain && !machine->states[i].accepting;
    }
    return plain;
}

bool reads_as_transducer(const Reader *reader, const Source *source) {
    unsigned expected = reader->options->expected;
    if (expected) {
        return !(expected & ~TRANSDUCER_KINDS);
    }
    const char *text = source->text;
    if (!strchr(text, '/') && !strstr(text, "λ") && !strstr(text, "ω") && !strstr(text, "out") &&
        !strstr(text, "Out")) {
        return false;
    }
    WorkMark mark = work_mark(reader->work);
    Messages unheard = {0};
    Reader trial = {reader->work, reader->options, reader->alphabet, &unheard, .gathering = true};
    Reader probe = trial;
    Lines as_pda = pda_lines(&probe, source);
    bool stacked = reads_as_pda(&probe, &as_pda);
    Lines lines = lines_split(reader->work, source, reader->alphabet);
    lines = machine_lines(&probe, &lines);
    Model model = {0};
    uint32_t moves = lines.count > 0 && !stacked ? parse_transducer(&trial, &lines, &model) : 0;
    // A faulty machine should get a transducer's errors, unless it looks like no machine at all.
    bool found = model.transducer &&
                 (trial.counts[LEVEL_ERROR] <= trial.unknown.keys.count ||
                  read_kind(&probe, &lines) == MODEL_AUTOMATON) &&
                 is_plainly_transducer(model.transducer, moves) &&
                 (model.kind == MODEL_MOORE || strchr(text, '/') || strstr(text, "λ(") ||
                  strstr(text, "ω(") || strstr(text, "utput"));
    work_release(reader->work, mark);
    return found;
}
