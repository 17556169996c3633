// Hands each labelled value to the parser of patterns. Linear in the text.
//
// A written proof uses its letters for more than the answer, as in `w = xyz`. So the word is the
// first value that reads as one, and whatever else cannot be read is passed over with a note.
#include "core/judge/working/pump_answer.h"

#include <string.h>

#include "core/judge/working/pump_labels.h"
#include "core/notation/automaton/builder.h"
#include "core/notation/words.h"

enum { MOST_PUMPS = 16, LARGEST_CONSTANT = 1000000 };

static const char MEND[] = "Write two lines, such as `word: a^p b^p` and `pump: 2`.";

typedef struct {
    const SetExpression *set; // or NULL, and then
    const char *fault;
    bool past_limit;
} Pattern;

static Pattern read_pattern(Work *work, const Alphabet *alphabet, const char *text) {
    Messages messages = {0};
    Pattern pattern = {0};
    const SetExpression *set =
        set_read_pattern(work, alphabet, text, &messages, &pattern.past_limit);
    if (!set) {
        pattern.fault = messages.items[0].text;
    } else if (set->variable_count > 1) {
        pattern.fault = string_format(
            work, "This depends on both `%s` and `%s`, but may use only the pumping length.",
            set->variables[0].name, set->variables[1].name);
    } else {
        pattern.set = set;
    }
    return pattern;
}

// As the length of a word of one symbol. NULL if it is no number.
static const SetExpression *read_number(Work *work, Slice text) {
    static const char *const unit[] = {"@"};
    const char *number = slice_equals_in_any_case(text, "up")     ? "2"
                         : slice_equals_in_any_case(text, "down") ? "0"
                                                                  : slice_string(work, text);
    return read_pattern(work, alphabet_new(work, unit, 1), string_format(work, "@^(%s)", number))
        .set;
}

static void pass_over(Reader *reader, Slice text, PumpAnswer *answer) {
    answer->says_more = true;
    reader_say(reader, LEVEL_NOTE, slice_span(text), NULL, "`%s` was not checked.",
               slice_shown(reader->work, text));
}

static Slice without_explanation(Reader *reader, Slice text, PumpAnswer *answer) {
    Slice value = text;
    if (cut_explanation(reader, &value)) {
        pass_over(reader, slice_trim((Slice){text.line, value.end, text.end}), answer);
    }
    return value;
}

static const char *variable_of(const SetExpression *set) {
    return set->variable_count > 0 ? set->variables[0].name : "";
}

// A letter other than the word's may stand for the length of a part, which is not known here.
static void read_pump(Reader *reader, Slice text, PumpAnswer *answer) {
    Slice value = without_explanation(reader, bare_value(reader, text), answer);
    const SetExpression *pump = read_number(reader->work, value);
    if (pump && answer->pumps.count < MOST_PUMPS &&
        (pump->variable_count == 0 || string_equal(variable_of(pump), variable_of(answer->word)))) {
        VEC_PUSH(reader->work, answer->pumps, pump);
    } else if (slice_size(value) > 0) {
        pass_over(reader, value, answer);
    }
}

// alternatives = pump (("or" | "and")? pump)*
static void read_alternatives(Reader *reader, Slice text, PumpAnswer *answer) {
    static const char *const joints[] = {"or", "and", NULL};
    Slices parts = split_outside_brackets(reader->work, text, " \t");
    Slice pump = {text.line, text.at, text.at};
    for (uint32_t i = 0; i < parts.count; i++) {
        Slice part = parts.items[i];
        bool joint = slice_is_among(part, joints);
        if (joint ||
            (i > 0 && is_digit(text.line->text[pump.end - 1]) && is_digit(slice_peek(part)))) {
            read_pump(reader, pump, answer);
            pump.at = joint ? part.end : part.at;
        }
        pump.end = part.end;
    }
    read_pump(reader, pump, answer);
}

// pumps = "{"? alternatives (("," | ";") alternatives)* "}"?
static void read_pumps(Reader *reader, Slice text, PumpAnswer *answer) {
    if (slice_drop_prefix(&text, "{") || slice_drop_prefix(&text, "\\{")) {
        slice_drop_suffix(&text, "}");
        slice_drop_suffix(&text, "\\");
    }
    Slices parts = split_outside_brackets(reader->work, text, ",;");
    for (uint32_t i = 0; i < parts.count; i++) {
        read_alternatives(reader, parts.items[i], answer);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the nodes
static uint32_t largest_in_term(const Term *term) {
    if (!term) {
        return 0;
    }
    if (term->kind == TERM_NUMBER) {
        return term->value < LARGEST_CONSTANT ? (uint32_t)term->value : LARGEST_CONSTANT;
    }
    return larger(largest_in_term(term->left), largest_in_term(term->right));
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the nodes
static uint32_t largest_in_piece(const Piece *piece) {
    return piece ? larger(largest_in_term(piece->exponent),
                          larger(largest_in_piece(piece->left), largest_in_piece(piece->right)))
                 : 0;
}

static bool same_text(Work *work, Slice a, Slice b) {
    return slice_equals(a, slice_string(work, b));
}

static Pattern read_as_word(Reader *reader, Slice text) {
    Reader quiet = *reader;
    quiet.messages = &(Messages){0};
    cut_explanation(&quiet, &text);
    return read_pattern(reader->work, reader->alphabet, slice_string(reader->work, text));
}

// The first that reads as a word, or else the first that should; or NULL. What follows the label
// `word` is not given up for a letter's value.
static const Labelled *find_word(Reader *reader, const Labelleds *all) {
    const Labelled *unread = NULL;
    for (uint32_t i = 0; i < all->count; i++) {
        const Labelled *one = &all->items[i];
        if (one->part != PART_WORD) {
            continue;
        }
        Pattern pattern = read_as_word(reader, one->value);
        if (pattern.set || pattern.past_limit || slice_size(one->name) > 1) {
            return one;
        }
        unread = unread ? unread : one;
    }
    return unread;
}

static void read_word_part(Reader *reader, const Labelled *word, PumpAnswer *answer) {
    Pattern pattern = read_as_word(reader, word->value);
    answer->word_span = slice_span(without_explanation(reader, word->value, answer));
    answer->word = pattern.set;
    if (pattern.set) {
        answer->largest_constant = largest_in_piece(pattern.set->pattern);
    } else {
        reader->past_limit = pattern.past_limit;
        reader_say(reader, LEVEL_ERROR, answer->word_span, MEND, "%s", pattern.fault);
    }
}

// PART_OTHER if no label speaks of the pump.
static Part pump_part(const Labelleds *all) {
    Part part = PART_OTHER;
    for (uint32_t i = 0; i < all->count && part != PART_PUMP; i++) {
        part = all->items[i].part >= PART_PUMP ? all->items[i].part : part;
    }
    return part;
}

// `k = 2` may give a length, and `i = 0, 1, 2, ...` may only quote the lemma.
static void doubt_pump(Work *work, const Lines *lines, const Labelled *pump, PumpAnswer *answer) {
    const char *value = slice_bytes(pump->value);
    bool sure = pump->part == PART_PUMP;
    for (uint32_t i = 0; i < lines->count && !sure; i++) {
        work_spend(work, lines->items[i].size);
        sure = strstr(lines->items[i].text, (char[]){'y', '^', slice_peek(pump->name), '\0'});
    }
    work_spend(work, pump->value.line->size);
    if (!sure || strstr(value, "..") || strstr(value, "…") || strstr(value, "dots")) {
        answer->unsure = (Doubt){slice_span(pump->value), "this is not its choice of a pump"};
    }
}

static void read_beside_word(Reader *reader, const Labelled *word, const Labelled *one, Part pump,
                             PumpAnswer *answer) {
    Work *work = reader->work;
    Slice whole = {one->name.line, one->name.at,
                   one->value.line == one->name.line ? one->value.end : one->name.end};
    if (slice_equals(one->name, variable_of(answer->word))) {
        if (read_number(work, one->value)) {
            reader->past_limit = true;
            reader_say(reader, LEVEL_ERROR, slice_span(whole),
                       "Write the word in terms of p alone.",
                       "This gives a value to the letter that your word depends on.");
        }
        pass_over(reader, whole, answer);
    } else if (one->part == pump && pump != PART_OTHER) {
        read_pumps(reader, one->value, answer);
    } else if (one->part == PART_WORD && !same_text(work, one->value, word->value)) {
        if (same_text(work, one->name, word->name) && read_as_word(reader, one->value).set) {
            reader_say(reader, LEVEL_ERROR, slice_span(one->value), MEND, "This is a second word.");
        }
        pass_over(reader, whole, answer);
    }
}

PumpAnswer read_pump_answer(Reader *reader, const Lines *lines) {
    PumpAnswer answer = {0};
    Span start = slice_span(line_slice(&lines->items[0]));
    Labelleds all = find_labelled(reader, lines);
    const Labelled *word = find_word(reader, &all);
    if (!word) {
        reader_say(reader, LEVEL_ERROR, start, MEND, "Your answer gives no `word`.");
        return answer;
    }
    read_word_part(reader, word, &answer);
    Part pump = pump_part(&all);
    for (uint32_t i = 0; i < all.count && !reader_failed(reader); i++) {
        read_beside_word(reader, word, &all.items[i], pump, &answer);
        if (all.items[i].part == pump && pump != PART_OTHER &&
            !slice_equals(all.items[i].name, variable_of(answer.word))) {
            doubt_pump(reader->work, lines, &all.items[i], &answer);
        }
    }
    if (!reader_failed(reader) && answer.pumps.count == 0) {
        reader->past_limit = pump != PART_OTHER;
        reader_say(reader, LEVEL_ERROR, start, MEND,
                   reader->past_limit
                       ? "A pump can be checked only if it is a number, or depends on p alone."
                       : "Your answer gives no `pump`.");
    }
    return answer;
}
