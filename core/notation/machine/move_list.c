// The frame of a line of moves, and the states that it names. Linear time.
#include "core/notation/machine/move_list.h"

#include "core/notation/automaton/cells.h"
#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/transition.h"
#include "core/notation/hash_lines.h"
#include "core/notation/words.h"

// Words in brackets are a part of the move in `= (loop, top)` and in `p -> q (coin/open)`.
static bool ends_in_fields(Slice line) {
    Slice last = {line.line, line.end, line.end};
    while (last.at > line.at && slice_peek(last) != '(') {
        last.at--;
    }
    Slice before = slice_trim((Slice){line.line, line.at, last.at});
    return slice_size(before) > 0 && (slice_has(last, ',') || slice_has(last, '/') ||
                                      is_one_of(line.line->text[before.end - 1], "=>,/|:"));
}

Lines without_remarks(Reader *reader, const Lines *lines) {
    Lines kept = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        Line line = lines->items[i];
        Slice text = line_slice(&lines->items[i]);
        work_spend(reader->work, line.size);
        if (!ends_in_fields(text) && take_remark(reader, &text, NULL)) {
            line = line_cut(reader->work, &line, text.end);
        }
        VEC_PUSH(reader->work, kept, line);
    }
    return kept;
}

Slice move_line_plain(Slice line) {
    slice_drop_prefix(&line, "- ");
    transition_skip_number(&line);
    while (slice_drop_suffix(&line, ",") || slice_drop_suffix(&line, ";") ||
           slice_drop_suffix(&line, ".")) {
    }
    return is_one_of(slice_peek(line), "`$") ? cell_plain(line) : line;
}

bool opens_with_start(const Reader *reader, const Declarations *declarations, Slice line) {
    Slices words = split_outside_brackets(reader->work, line, " \t,;|");
    return words.count > 1 && declarations->start.count > 0 &&
           slice_equals(declarations->start.items[0], slice_string(reader->work, words.items[0])) &&
           !slice_equals(words.items[1], "is");
}

void note_target_order(Reader *reader, Slice state, Slice other, const char *usual) {
    Work *work = reader->work;
    reader_say(reader, LEVEL_NOTE, slice_span(state),
               string_format(work, "The usual order is `%s`.", usual),
               "Here `%s`, and not `%s`, was read as the next state, and the other moves likewise.",
               slice_shown(work, state), slice_shown(work, other));
}

Slices tuple_parts_of(Work *work, Slice line) {
    while (slice_size(line) > 0 && slice_peek(line) != '(') {
        line.at++;
    }
    bool framed = slice_drop_prefix(&line, "(") && slice_drop_suffix(&line, ")");
    Slices parts = framed ? split_outside_brackets(work, line, ",") : (Slices){0};
    for (uint32_t i = 0; i < parts.count; i++) {
        parts.items[i] = slice_trim(parts.items[i]);
    }
    return parts;
}

Slice without_quotes(Slice name) {
    char first = slice_peek(name);
    bool quoted =
        slice_size(name) > 2 && is_one_of(first, "'\"") && name.line->text[name.end - 1] == first;
    return quoted ? (Slice){name.line, name.at + 1, name.end - 1} : name;
}

void add_declared_names(const Builder *builder, const Slices *values, Interner *names) {
    for (uint32_t i = 0; i < values->count; i++) {
        Slices each = declared_names(builder, values->items[i]);
        for (const Slice *name = each.items; each.count > 0; name++, each.count--) {
            intern(builder->reader->work, names, slice_bytes(*name), slice_size(*name));
        }
    }
}

uint32_t source_state(Builder *builder, Slice text) {
    Marks marks = {0};
    uint32_t state = builder_state(builder, take_marks(text, &marks));
    builder_mark(builder, state, marks);
    return state;
}

uint32_t target_state(Builder *builder, const Interner *declared, Slice text) {
    Marks marks = {0};
    Slice name = take_marks(text, &marks);
    bool own = has_name(declared, name);
    uint32_t state = own ? NONE : builder_resolve(builder, name);
    if (state == NONE) {
        return source_state(builder, text);
    }
    builder_mark(builder, state, marks);
    return state;
}

void check_marks(const Builder *builder, bool needs_accepting, Span where) {
    bool start = false;
    for (uint32_t i = 0; i < builder->nfa->states.count; i++) {
        start |= builder->nfa->states.items[i].start;
    }
    if (!reader_failed(builder->reader) && (!start || needs_accepting)) {
        builder_check_states(builder, where);
    }
}
