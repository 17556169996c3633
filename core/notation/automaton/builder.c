// States by name, through a hash table of the names' canonical forms.
#include "core/notation/automaton/builder.h"

#include <stdlib.h>
#include <string.h>

#include "core/notation/automaton/cells.h"
#include "core/notation/scan.h"

enum { STEPS_PER_MEMBER = 40 };

Builder builder_new(Reader *reader) {
    return (Builder){.reader = reader, .nfa = nfa_new(reader->work, reader->alphabet->count)};
}

bool slice_is_set(Slice slice) {
    slice_drop_prefix(&slice, "\\");
    return slice_peek(slice) == '{' && slice.line->text[slice.end - 1] == '}';
}

Slice set_inside(Slice set) {
    slice_drop_prefix(&set, "\\");
    set.at++;
    set.end -= set.end > set.at;
    slice_drop_suffix(&set, "\\");
    return slice_trim(set);
}

Slices set_members(Work *work, Slice set) {
    return split_outside_brackets(work, set_inside(set), ",; \t");
}

Slice take_marks(Slice text, Marks *marks) {
    for (uint32_t before = NONE; slice_size(text) != before;) {
        before = slice_size(text);
        text = cell_plain(text);
        if (slice_drop_suffix(&text, "(start)") || slice_drop_suffix(&text, "(initial)") ||
            slice_drop_suffix(&text, "->") || slice_drop_suffix(&text, "→") ||
            scan_sign(&text, SIGN_START_MARK)) {
            marks->start = true;
        } else if (slice_drop_suffix(&text, "(accept)") ||
                   slice_drop_suffix(&text, "(accepting)") || slice_drop_suffix(&text, "(final)") ||
                   scan_sign(&text, SIGN_ACCEPT_MARK) || slice_drop_suffix(&text, "\\*") ||
                   slice_drop_suffix(&text, "^*") || slice_drop_suffix(&text, "*") ||
                   slice_drop_suffix(&text, "@")) {
            marks->accepting = true;
        }
    }
    return text;
}

static const char *without_blanks(Work *work, Slice name) {
    char *plain = NEW_ARRAY(work, char, slice_size(name) + 1);
    for (char *end = plain; name.at < name.end; name.at++) {
        if (!is_blank(slice_peek(name))) {
            *end++ = slice_peek(name);
        }
    }
    return plain;
}

static const char *key_of(Work *work, Slice name) {
    work_spend(work, slice_size(name));
    if (!slice_is_set(name)) {
        const char *plain = without_blanks(work, name);
        return string_equal(plain, "∅") ? "{}" : plain;
    }
    Slices members = set_members(work, name);
    work_spend(work, (uint64_t)members.count * STEPS_PER_MEMBER);
    const char **sorted = NEW_ARRAY(work, const char *, members.count);
    for (uint32_t i = 0; i < members.count; i++) {
        sorted[i] = without_blanks(work, members.items[i]);
    }
    qsort((void *)sorted, members.count, sizeof(*sorted), compare_strings);
    return string_format(work, "{%s}", string_list(work, sorted, members.count, ", "));
}

static const char *folded_key(Work *work, Slice name) {
    return string_lowered(work, key_of(work, name));
}

static void add_namesake(Builder *builder, Slice name, uint32_t state) {
    Work *work = builder->reader->work;
    uint32_t id = intern_string(work, &builder->folded, folded_key(work, name));
    if (id == builder->namesakes.count) {
        VEC_PUSH(work, builder->namesakes, state);
        return;
    }
    uint32_t other = builder->namesakes.items[id];
    if (builder->listed && other != NONE) {
        reader_say(builder->reader, LEVEL_WARNING, slice_span(name),
                   "If they are one state, spell it one way.",
                   "`%s` and `%s` differ only in letter case. They were read as two states.",
                   slice_shown(work, name), builder->nfa->states.items[other].name);
    }
    builder->namesakes.items[id] = NONE;
}

uint32_t builder_state(Builder *builder, Slice name) {
    Reader *reader = builder->reader;
    Work *work = reader->work;
    uint32_t id = intern_string(work, &builder->keys, key_of(work, name));
    if (id < builder->states.count) {
        return builder->states.items[id];
    }
    if (id == MAX_STATES) {
        reader->past_limit = true;
        reader_say(reader, LEVEL_ERROR, slice_span(name), "Use fewer states.",
                   "The automaton has more than %d states, which is the limit.", MAX_STATES);
    }
    uint32_t state =
        nfa_add_state(work, builder->nfa, (State){slice_string(work, name), slice_span(name)});
    VEC_PUSH(work, builder->states, state);
    add_namesake(builder, name, state);
    return state;
}

static uint32_t look_up(const Builder *builder, Slice name, bool any_case) {
    Work *work = builder->reader->work;
    WorkMark mark = work_mark(work);
    const char *key = any_case ? folded_key(work, name) : key_of(work, name);
    uint32_t id = interner_find(any_case ? &builder->folded : &builder->keys, key, strlen(key));
    work_release(work, mark);
    return id;
}

uint32_t builder_find(const Builder *builder, Slice name) {
    uint32_t id = look_up(builder, name, false);
    return id == NONE ? NONE : builder->states.items[id];
}

bool builder_resembles(const Builder *builder, Slice name) {
    return look_up(builder, name, true) != NONE;
}

uint32_t builder_resolve(Builder *builder, Slice name) {
    uint32_t state = builder_find(builder, name);
    uint32_t id = state == NONE ? look_up(builder, name, true) : NONE;
    if (id == NONE) {
        return state;
    }
    Reader *reader = builder->reader;
    state = builder->namesakes.items[id];
    if (state == NONE) {
        reader_say(reader, LEVEL_ERROR, slice_span(name), "Spell it as the state that you mean.",
                   "`%s` could be any of several states that differ only in letter case.",
                   slice_shown(reader->work, name));
        return builder_state(builder, name);
    }
    reader_say(reader, LEVEL_NOTE, slice_span(name), NULL, "`%s` was read as the state `%s`.",
               slice_shown(reader->work, name), builder->nfa->states.items[state].name);
    return state;
}

void builder_mark(Builder *builder, uint32_t state, Marks marks) {
    builder->nfa->states.items[state].start |= marks.start;
    builder->nfa->states.items[state].accepting |= marks.accepting;
}

// Where the states are named by sets, a set is one state even if no move leaves it.
static bool names_are_sets(const Builder *builder) {
    return builder->listed && builder->nfa->states.count > 0 &&
           builder->nfa->states.items[0].name[0] == '{';
}

Slices builder_targets(const Builder *builder, Slice text) {
    Work *work = builder->reader->work;
    Slices names = {0};
    text = cell_plain(text);
    if (!builder_resembles(builder, text)) {
        if (slice_size(text) == 0 || slice_is(text, SIGN_NO_MOVE) ||
            slice_is(text, SIGN_EMPTY_SET)) {
            return names;
        }
        if (!slice_is_set(text)) {
            names = split_outside_brackets(work, text, ",");
        } else if (!names_are_sets(builder) || slice_peek(set_inside(text)) == '{') {
            return set_members(work, text);
        }
    }
    if (names.count == 0) {
        VEC_PUSH(work, names, text);
    }
    return names;
}

void builder_check_states(const Builder *builder, Span where) {
    bool start = false;
    bool accepting = false;
    for (uint32_t i = 0; i < builder->nfa->states.count; i++) {
        start |= builder->nfa->states.items[i].start;
        accepting |= builder->nfa->states.items[i].accepting;
    }
    if (!start) {
        reader_say(builder->reader, LEVEL_ERROR, where,
                   builder->listed ? "Add a line such as `start: q0`."
                                   : "Write `->` before the name of the start state, as in `->q0`.",
                   "No state is marked as the start state.");
    } else if (!accepting) {
        reader_say(builder->reader, LEVEL_NOTE, where,
                   builder->listed
                       ? "Add a line such as `accept: q1, q2`."
                       : "Write `*` before the name of each accepting state, as in `*q1`.",
                   "No state is marked as accepting.");
    }
}

const Nfa *builder_finish(Builder *builder, Span where) {
    if (!reader_failed(builder->reader)) {
        builder_check_states(builder, where);
    }
    if (reader_failed(builder->reader)) {
        return NULL;
    }
    nfa_finish(builder->reader->work, builder->nfa);
    return builder->nfa;
}
