// States by name, through a hash table of the names' canonical forms.
#include "core/notation/builder.h"

#include <stdlib.h>
#include <string.h>

enum { STEPS_PER_MEMBER = 40 };

Builder builder_new(Reader *reader) {
    return (Builder){.reader = reader, .nfa = nfa_new(reader->work, reader->alphabet->count)};
}

Slices split_outside_brackets(Work *work, Slice slice, const char *separators) {
    work_spend(work, slice_size(slice));
    Slices parts = {0};
    uint32_t depth = 0;
    uint32_t from = slice.at;
    for (uint32_t at = slice.at; at <= slice.end; at++) {
        char c = slice.line->text[at];
        if (at == slice.end || (depth == 0 && strchr(separators, c))) {
            if (at > from) {
                VEC_PUSH(work, parts, (Slice){slice.line, from, at});
            }
            from = at + 1;
        } else if (strchr("{([", c)) {
            depth++;
        } else if (depth > 0 && strchr("})]", c)) {
            depth--;
        }
    }
    return parts;
}

bool slice_is_set(Slice slice) {
    return slice_peek(slice) == '{' && slice.line->text[slice.end - 1] == '}';
}

Slices set_members(Work *work, Slice set) {
    return split_outside_brackets(work, (Slice){set.line, set.at + 1, set.end - 1}, ", \t");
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

static int compare_members(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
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
    qsort((void *)sorted, members.count, sizeof(*sorted), compare_members);
    return string_format(work, "{%s}", string_list(work, sorted, members.count, ", "));
}

uint32_t builder_state(Builder *builder, Slice name) {
    Work *work = builder->reader->work;
    uint32_t state = intern_string(work, &builder->keys, key_of(work, name));
    if (state == builder->nfa->states.count) {
        nfa_add_state(work, builder->nfa, (State){slice_string(work, name), slice_span(name)});
    }
    return state;
}

uint32_t builder_find(const Builder *builder, Slice name) {
    Work *work = builder->reader->work;
    WorkMark mark = work_mark(work);
    const char *key = key_of(work, name);
    uint32_t state = interner_find(&builder->keys, key, strlen(key));
    work_release(work, mark);
    return state;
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
                   "Write `->` before the name of the start state, as in `->q0`.",
                   "No state is marked as the start state.");
    } else if (!accepting) {
        reader_say(builder->reader, LEVEL_NOTE, where,
                   "Write `*` before the name of each accepting state, as in `*q1`.",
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
