// States by name, through a hash table of the names' canonical forms.
#include "core/notation/automaton/builder.h"

#include <stdlib.h>
#include <string.h>

#include "core/notation/automaton/cells.h"
#include "core/notation/words.h"

enum { STEPS_PER_MEMBER = 40, MAX_ROLE_BYTES = 24 };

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

void add_names(Work *work, Interner *names, Slice text) {
    Slices parts =
        split_outside_brackets(work, slice_is_set(text) ? set_inside(text) : text, ",;| \t");
    for (uint32_t i = 0; i < parts.count; i++) {
        Slice name = take_marks(parts.items[i], &(Marks){0});
        slice_drop_suffix(&name, ".");
        intern(work, names, slice_bytes(name), slice_size(name));
    }
}

bool has_name(const Interner *names, Slice name) {
    return interner_find(names, slice_bytes(name), slice_size(name)) != NONE;
}

// role = "(" "also"? word "state"? ")", at the end
static bool drop_role(Slice *text, const char *const *words) {
    Slice name = *text;
    if (!slice_drop_suffix(&name, ")")) {
        return false;
    }
    Slice role = {name.line, name.end, name.end};
    while (role.at > name.at && slice_size(role) < MAX_ROLE_BYTES &&
           name.line->text[role.at - 1] != '(') {
        role.at--;
    }
    name.end = role.at;
    slice_drop_prefix(&role, "also ");
    slice_drop_suffix(&role, " state");
    bool found = slice_drop_suffix(&name, "(") && slice_is_among(role, words);
    *text = found ? name : *text;
    return found;
}

static bool drop_start_mark(Slice *text) {
    return drop_role(text, (const char *const[]){"start", "initial", NULL}) ||
           slice_drop_suffix(text, "->") || slice_drop_suffix(text, "→") ||
           scan_sign(text, SIGN_START_MARK);
}

// circled = "((" name "))"
static bool drop_double_circle(Slice *text) {
    Slice name = *text;
    bool circled = slice_drop_prefix(&name, "((") && slice_drop_suffix(&name, "))") &&
                   !slice_has_any(name, "(),");
    *text = circled ? name : *text;
    return circled;
}

static bool drop_accept_mark(Slice *text) {
    return drop_role(text, (const char *const[]){"accept", "accepting", "final", NULL}) ||
           drop_double_circle(text) || scan_sign(text, SIGN_ACCEPT_MARK) ||
           slice_drop_suffix(text, "\\*") || slice_drop_suffix(text, "^*") ||
           slice_drop_suffix(text, "*") || slice_drop_suffix(text, "@");
}

// Not in `q'` or `'q''`, where they are primes.
static Slice without_single_quotes(Slice text) {
    Slice inner = text;
    bool quoted = slice_drop_prefix(&inner, "'") && slice_drop_suffix(&inner, "'");
    return quoted && slice_size(inner) > 0 && !slice_has(inner, '\'') ? inner : text;
}

Slice take_marks(Slice text, Marks *marks) {
    static const char *const both[] = {"start, accept",    "start, accepting", "start, final",
                                       "initial, final",   "start/accept",     "start/final",
                                       "start and accept", "start and final",  NULL};
    for (uint32_t before = NONE; slice_size(text) != before;) {
        before = slice_size(text);
        text = without_single_quotes(cell_plain(text));
        if (drop_role(&text, both)) {
            *marks = (Marks){.start = true, .accepting = true};
        } else if (drop_start_mark(&text)) {
            marks->start = true;
        } else if (drop_accept_mark(&text)) {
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

// Names look alike in another letter case, and where `qo` is written for `q0`.
static const char *folded_key(Work *work, Slice name) {
    const char *key = string_lowered(work, key_of(work, name));
    return strlen(key) == 2 && key[1] == 'o' ? string_format(work, "%c0", key[0]) : key;
}

// A likeness of names is a weak doubt, so it gives way to any other.
static void doubt_name(Builder *builder, Slice name, uint32_t other, const char *states) {
    Reader *reader = builder->reader;
    if (!reader->doubt.otherwise) {
        reader->doubt = (Doubt){slice_span(name),
                                string_format(reader->work, "`%s` and `%s` were %s",
                                              slice_shown(reader->work, name),
                                              builder->nfa->states.items[other].name, states)};
    }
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
        doubt_name(builder, name, other, "one state");
        reader_say(builder->reader, LEVEL_WARNING, slice_span(name),
                   "If they are one state, spell it one way.",
                   "`%s` and `%s` look alike. They were read as two states.",
                   slice_shown(work, name), builder->nfa->states.items[other].name);
    }
    builder->namesakes.items[id] = NONE;
}

static bool names_have(const Builder *builder, char sign) {
    return is_one_of(sign, text_string(&builder->signs));
}

static void add_signs(Builder *builder, Slice name) {
    for (const char *sign = "([;|+"; *sign; sign++) {
        if (slice_has(name, *sign) && !names_have(builder, *sign)) {
            text_add_bytes(builder->reader->work, &builder->signs, sign, 1);
        }
    }
}

static uint32_t state_as_spelt(Builder *builder, Slice name) {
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
    add_signs(builder, name);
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

uint32_t builder_namesake(const Builder *builder, Slice name) {
    uint32_t id = look_up(builder, name, true);
    return id == NONE ? NONE : builder->namesakes.items[id];
}

uint32_t builder_state(Builder *builder, Slice name) {
    bool merges = builder->listed && builder->reader->options->second_guess;
    uint32_t state = merges ? builder_namesake(builder, name) : NONE;
    if (state == NONE) {
        return state_as_spelt(builder, name);
    }
    Work *work = builder->reader->work;
    if (intern_string(work, &builder->keys, key_of(work, name)) == builder->states.count) {
        VEC_PUSH(work, builder->states, state);
    }
    return state;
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
                   "`%s` could be any of several states that look alike.",
                   slice_shown(reader->work, name));
        return state_as_spelt(builder, name);
    }
    if (reader->options->second_guess && !builder->declaring) {
        return state_as_spelt(builder, name);
    }
    if (!builder->declaring) {
        doubt_name(builder, name, state, "two states");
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

bool builder_is_group(const Builder *builder, Slice text) {
    char open = slice_peek(text);
    return is_one_of(open, "([") && !names_have(builder, open) &&
           slice_drop_suffix(&text, open == '(' ? ")" : "]") &&
           !memchr(slice_bytes(text), open == '(' ? ')' : ']', slice_size(text));
}

// worded = name (","? ("or" | "and") name)+
static Slices worded_targets(Work *work, Slice text) {
    Slices words = split_outside_brackets(work, text, ", ");
    Slices names = {0};
    for (uint32_t i = 0; i < words.count; i++) {
        if (slice_is_among(words.items[i], (const char *const[]){"or", "and", NULL}) != (i % 2)) {
            return (Slices){0};
        }
        if (i % 2 == 0) {
            VEC_PUSH(work, names, words.items[i]);
        }
    }
    return words.count % 2 ? names : (Slices){0};
}

// `p|q` is two targets if one of them is a state, and no state has a bar in its name.
static Slices split_targets(const Builder *builder, Slice text) {
    Work *work = builder->reader->work;
    for (const char *sign = ";|+"; *sign; sign++) {
        if (!slice_has(text, *sign) || names_have(builder, *sign)) {
            continue;
        }
        Slices parts = split_outside_brackets(work, text, (char[]){',', *sign, '\0'});
        for (uint32_t i = 0; i < parts.count && parts.count > 1; i++) {
            if (builder_find(builder, parts.items[i]) != NONE) {
                return parts;
            }
        }
    }
    Slices worded = slice_has(text, ' ') ? worded_targets(work, text) : (Slices){0};
    return worded.count > 1 ? worded : split_outside_brackets(work, text, ",");
}

Slices builder_targets(const Builder *builder, Slice text) {
    static const char *const nothing[] = {"/", "none", "null", "phi", "n/a", NULL};
    Work *work = builder->reader->work;
    Slices names = {0};
    text = cell_plain(text);
    if (!builder_resembles(builder, text)) {
        if (slice_size(text) == 0 || slice_is(text, SIGN_NO_MOVE) ||
            slice_is(text, SIGN_EMPTY_SET) || (!builder->listed && slice_is_among(text, nothing))) {
            return names;
        }
        if (builder->reader->options->targets == TARGETS_WITH_ROWS &&
            builder_is_group(builder, text)) {
            return set_members(work, text);
        }
        if (!slice_is_set(text)) {
            names = split_targets(builder, text);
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
    bool start = false;
    for (uint32_t i = 0; i < builder->nfa->states.count; i++) {
        start |= builder->nfa->states.items[i].start;
    }
    if (!start && builder->reader->options->second_guess && builder->nfa->states.count > 0) {
        builder_mark(builder, 0, (Marks){.start = true});
    }
    if (!reader_failed(builder->reader)) {
        builder_check_states(builder, where);
    }
    if (reader_failed(builder->reader)) {
        return NULL;
    }
    nfa_finish(builder->reader->work, builder->nfa);
    return builder->nfa;
}
