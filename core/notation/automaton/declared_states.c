// Finds the states that the declarations name, once the moves have named them all. Linear.
#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/header.h"
#include "core/notation/words.h"

static bool is_state(const Builder *builder, Slice name) {
    return builder_find(builder, name) != NONE;
}

static Slice without_punctuation(const Builder *builder, Slice value) {
    while (slice_drop_suffix(&value, ",") || slice_drop_suffix(&value, ";")) {
    }
    if (!is_state(builder, value)) {
        slice_drop_suffix(&value, ".");
    }
    return cell_plain(value);
}

// The members of `{p}` or `(p, q)` if they are all states; else the part itself.
static void add_part(const Builder *builder, Slice part, Slices *names) {
    Work *work = builder->reader->work;
    bool grouped = slice_is_set(part) || builder_is_group(builder, part);
    Slices members = grouped && !is_state(builder, part) ? set_members(work, part) : (Slices){0};
    bool known = members.count > 0;
    for (uint32_t i = 0; i < members.count; i++) {
        known = known && is_state(builder, members.items[i]);
    }
    for (uint32_t i = 0; i < (known ? members.count : 1); i++) {
        VEC_PUSH(work, *names, known ? members.items[i] : part);
    }
}

// names = "none" | "∅" | set | "[" name* "]" | (name | set | group | filler)*, and any remark
Slices declared_names(const Builder *builder, Slice value) {
    static const char *const fillers[] = {"and", "or", "&", "∪", "only", "state", "states", NULL};
    Work *work = builder->reader->work;
    value = without_punctuation(builder, value);
    if (!is_state(builder, value) && take_remark(builder->reader, &value, &builder->keys)) {
        value = without_punctuation(builder, value);
    }
    bool named = is_state(builder, value);
    if (!named && (slice_is(value, SIGN_EMPTY_SET) || slice_is(value, SIGN_NO_MOVE) ||
                   slice_equals_in_any_case(value, "none"))) {
        return (Slices){0};
    }
    Slices parts = split_outside_brackets(work, value, ",; \t");
    bool listed = slice_peek(value) == '[' && value.line->text[value.end - 1] == ']';
    if (!named && parts.count == 1 && (slice_is_set(value) || listed)) {
        parts = set_members(work, value);
    }
    Slices names = {0};
    for (uint32_t i = 0; i < parts.count; i++) {
        Slice part = cell_plain(parts.items[i]);
        if (parts.count == 1 || !slice_is_among(part, fillers) || is_state(builder, part)) {
            add_part(builder, part, &names);
        }
    }
    return names;
}

// Whether what names no state changes the meaning of the rest: `not`, `q1-q3`, `others:`.
static bool is_no_name(const Builder *builder, Slice text) {
    static const char *const words[] = {"not", "non", "except", "but", "\\", NULL};
    Slices ends = split_outside_brackets(builder->reader->work, text, "-.");
    return slice_size(text) == 0 || slice_is_among(text, words) ||
           (ends.count == 2 && is_state(builder, ends.items[0]) &&
            is_state(builder, ends.items[1])) ||
           slice_drop_suffix(&text, ":");
}

// A name may wear marks, as in `start: *p`, and they are added to `*marks`.
static uint32_t declared_state(Builder *builder, Slice text, Marks *marks, bool tabular) {
    Reader *reader = builder->reader;
    Slice name = is_state(builder, text) ? text : take_marks(text, marks);
    uint32_t state = builder_resolve(builder, name);
    if (state != NONE) {
        return state;
    }
    if (is_no_name(builder, name)) {
        reader_say(reader, LEVEL_ERROR, slice_span(text),
                   "List each state by its name, as in `accept: q1, q2, q3`.",
                   "`%s` is not the name of a state.", slice_shown(reader->work, text));
    } else {
        reader_say(reader, tabular ? LEVEL_ERROR : LEVEL_WARNING, slice_span(name),
                   "Check its spelling.", "The state `%s` is declared, but %s.",
                   slice_shown(reader->work, name),
                   tabular ? "has no row" : "no move leads to it or from it");
    }
    return builder_state(builder, name);
}

static void mark_states(Builder *builder, Slice value, Marks declared, bool tabular) {
    Marks all = declared;
    Slice lone = take_marks(value, &all);
    if (!is_state(builder, value) && is_state(builder, lone)) {
        builder_mark(builder, builder_find(builder, lone), all);
        return;
    }
    Slices names = declared_names(builder, value);
    for (uint32_t i = 0; i < names.count; i++) {
        Marks marks = declared;
        if (slice_size(take_marks(names.items[i], &marks)) == 0 && marks.start == declared.start &&
            marks.accepting == declared.accepting) {
            continue; // a mark alone that says the same as the key
        }
        uint32_t state = declared_state(builder, names.items[i], &marks, tabular);
        builder_mark(builder, state, marks);
    }
}

// every = ("Q" | ("all" | "both" | …) "states"?) (("\" | "-" | "except" | "but") names)?
// `Q` alone may be the state `q`, unless the set of states is declared.
static bool parse_every(const Declarations *declarations, const Builder *builder, Slice value,
                        Slice *rest) {
    value = without_punctuation(builder, value);
    Slice head = {value.line, value.at, value.at};
    while (head.end < value.end && is_letter(value.line->text[head.end])) {
        head.end++;
    }
    bool may_be_state = builder_resembles(builder, value) && declarations->states.count == 0;
    bool all = slice_is_among(head, (const char *const[]){"all", "every", "each", NULL}) ||
               (slice_equals_in_any_case(head, "both") && builder->states.count == 2);
    if (!(slice_equals(head, "Q") || all) || may_be_state || is_state(builder, head) ||
        is_state(builder, value)) {
        return false;
    }
    *rest = slice_trim((Slice){value.line, head.end, value.end});
    if (!slice_drop_prefix(rest, "states")) {
        slice_drop_prefix(rest, "state");
    }
    return slice_size(*rest) == 0 || slice_drop_prefix(rest, "\\setminus") ||
           slice_drop_prefix(rest, "\\") || slice_drop_prefix(rest, "∖") ||
           slice_drop_prefix(rest, "-") ||
           slice_drop_word(rest, (const char *const[]){"except for", "except", "but", NULL});
}

static void accept_all_but(Builder *builder, Slice value, Slice exceptions) {
    Reader *reader = builder->reader;
    uint32_t count = builder->states.count;
    bool *spared = NEW_ARRAY(reader->work, bool, builder->nfa->states.count);
    Slices names = declared_names(builder, exceptions);
    for (uint32_t i = 0; i < names.count; i++) {
        uint32_t state = builder_find(builder, names.items[i]);
        if (state == NONE) {
            reader_say(reader, LEVEL_ERROR, slice_span(names.items[i]), "Check its spelling.",
                       "`%s` is not the name of a state.",
                       slice_shown(reader->work, names.items[i]));
        } else {
            spared[state] = true;
        }
    }
    work_spend(reader->work, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t state = builder->states.items[i];
        builder_mark(builder, state, (Marks){.accepting = !spared[state]});
    }
    reader_say(reader, LEVEL_NOTE, slice_span(value), NULL, "`%s` was read as every state%s.",
               slice_shown(reader->work, value), names.count ? " but those that it names" : "");
}

// The question's alphabet holds; a declared one counts only where there is no rubric.
static void learn_symbols(Reader *reader, Slice value) {
    Slice inside = slice_is_set(value) ? set_inside(value) : value;
    Slices names = split_outside_brackets(reader->work, inside, ", \t");
    for (uint32_t i = 0; i < names.count; i++) {
        if (may_be_symbol(reader, names.items[i])) {
            symbol_read(reader, names.items[i]);
        }
    }
}

void declarations_apply(const Declarations *declarations, Builder *builder, bool tabular) {
    builder->declaring = true;
    for (uint32_t i = 0; i < declarations->start.count; i++) {
        mark_states(builder, declarations->start.items[i], (Marks){.start = true}, tabular);
    }
    for (uint32_t i = 0; i < declarations->accept.count; i++) {
        Slice value = declarations->accept.items[i];
        Slice exceptions;
        if (parse_every(declarations, builder, value, &exceptions)) {
            accept_all_but(builder, value, exceptions);
        } else {
            mark_states(builder, value, (Marks){.accepting = true}, tabular);
        }
    }
    for (uint32_t i = 0; i < declarations->alphabet.count && builder->reader->gathering; i++) {
        learn_symbols(builder->reader, declarations->alphabet.items[i]);
    }
}
