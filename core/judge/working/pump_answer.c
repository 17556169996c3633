// Finds the labelled parts, and hands each to the parser of patterns. Linear in the text.
#include "core/judge/working/pump_answer.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/words.h"

enum { MOST_PUMPS = 16, LARGEST_CONSTANT = 1000000 };

static const char MEND[] = "Write two lines, such as `word: a^p b^p` and `pump: 2`.";

typedef enum { PART_NONE, PART_WORD, PART_PUMP } Part;

// label = ("let" | "take" | "choose")? name (":" | "=" | "∈")
static Part take_label(Slice *text) {
    static const char *const verbs[] = {"let", "take", "choose", "pick", NULL};
    static const char *const words[] = {"word", "string", "w", "s", "z", NULL};
    static const char *const pumps[] = {"pump", "pumps", "i", "k", NULL};
    Slice rest = slice_trim(*text);
    slice_drop_prefix(&rest, "- ");
    slice_drop_word(&rest, verbs);
    Slice name = {rest.line, rest.at, rest.at};
    while (is_letter(slice_peek(rest))) {
        name.end = ++rest.at;
    }
    slice_skip_blanks(&rest);
    Part part = slice_is_among(name, words)   ? PART_WORD
                : slice_is_among(name, pumps) ? PART_PUMP
                                              : PART_NONE;
    if (part == PART_NONE || !(slice_drop_prefix(&rest, ":") || slice_drop_prefix(&rest, "=") ||
                               slice_drop_prefix(&rest, "∈"))) {
        return PART_NONE;
    }
    *text = rest;
    return part;
}

static const SetExpression *read_pattern(Reader *reader, const Alphabet *alphabet, const char *text,
                                         Slice place) {
    Messages messages = {0};
    bool past_limit = false;
    const SetExpression *set =
        set_read_pattern(reader->work, alphabet, text, &messages, &past_limit);
    if (!set) {
        reader->past_limit |= past_limit;
        reader_say(reader, LEVEL_ERROR, slice_span(place), MEND, "%s", messages.items[0].text);
    } else if (set->variable_count > 1) {
        reader_say(reader, LEVEL_ERROR, slice_span(place), "Use only the pumping length, `p`.",
                   "This depends on both `%s` and `%s`.", set->variables[0].name,
                   set->variables[1].name);
    }
    return set;
}

// pumps = "{"? (label? (number | "up" | "down") ("," | "or" | "and")?)* "}"?
static void read_pump(Reader *reader, Slice text, PumpAnswer *answer) {
    static const char *const unit[] = {"@"};
    Work *work = reader->work;
    take_label(&text);
    if (answer->pumps.count == MOST_PUMPS) {
        reader->past_limit = true;
        reader_say(reader, LEVEL_ERROR, slice_span(text), "Keep the ones that you need.",
                   "More than %d values of `pump` are not checked.", MOST_PUMPS);
        return;
    }
    const char *number = slice_equals_in_any_case(text, "up")     ? "2"
                         : slice_equals_in_any_case(text, "down") ? "0"
                                                                  : slice_string(work, text);
    const SetExpression *pump = read_pattern(reader, alphabet_new(work, unit, 1),
                                             string_format(work, "@^(%s)", number), text);
    VEC_PUSH(work, answer->pumps, pump);
}

static void read_pumps(Reader *reader, Slice text, PumpAnswer *answer) {
    static const char *const joints[] = {"or", "and", NULL};
    slice_drop_prefix(&text, "{");
    slice_drop_suffix(&text, ".");
    if (!memchr(slice_bytes(text), '{', slice_size(text))) {
        slice_drop_suffix(&text, "}");
    }
    Slices parts = split_outside_brackets(reader->work, text, " \t");
    Slice pump = {text.line, text.at, text.at};
    for (uint32_t i = 0; i < parts.count && !reader_failed(reader); i++) {
        Slice part = parts.items[i];
        bool joint = slice_is_among(part, joints);
        bool next_number = slice_size(pump) > 0 && is_digit(text.line->text[pump.end - 1]) &&
                           is_digit(slice_peek(part));
        if ((joint || next_number) && slice_size(pump) > 0) {
            read_pump(reader, slice_trim(pump), answer);
        }
        pump.at = joint ? part.end : next_number ? part.at : pump.at;
        pump.end = part.end;
    }
    if (slice_size(pump) > 0) {
        read_pump(reader, slice_trim(pump), answer);
    }
}

static uint32_t larger(uint32_t a, uint32_t b) {
    return a > b ? a : b;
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

static void read_word_part(Reader *reader, Slice text, PumpAnswer *answer) {
    take_label(&text);
    if (alphabet_find(reader->alphabet, ".") == NONE) {
        slice_drop_suffix(&text, ".");
    }
    if (answer->word) {
        reader_say(reader, LEVEL_ERROR, slice_span(text), MEND, "This is a second word.");
        return;
    }
    answer->word = read_pattern(reader, reader->alphabet, slice_string(reader->work, text), text);
    answer->word_span = slice_span(text);
    answer->largest_constant = answer->word ? largest_in_piece(answer->word->pattern) : 0;
}

// line = label value (("," | ";") label? value)*
static bool read_line(Reader *reader, Slice line, PumpAnswer *answer) {
    Slices items = split_outside_brackets(reader->work, line, ",;");
    Part part = PART_NONE;
    for (uint32_t i = 0; i < items.count && !reader_failed(reader); i++) {
        Slice item = slice_trim(items.items[i]);
        Part labelled = take_label(&item);
        part = labelled == PART_NONE ? part : labelled;
        if (part == PART_WORD) {
            read_word_part(reader, item, answer);
        } else if (part == PART_PUMP) {
            slice_drop_prefix(&item, "{");
            Slices pumps = split_outside_brackets(reader->work, item, ",");
            for (uint32_t j = 0; j < pumps.count; j++) {
                read_pumps(reader, slice_trim(pumps.items[j]), answer);
            }
        }
    }
    return part != PART_NONE;
}

PumpAnswer read_pump_answer(Reader *reader, const Lines *lines) {
    PumpAnswer answer = {0};
    for (uint32_t i = 0; i < lines->count && !reader_failed(reader); i++) {
        Slice line = line_slice(&lines->items[i]);
        if (!read_line(reader, line, &answer)) {
            reader_say(reader, LEVEL_NOTE, slice_span(line), NULL,
                       "This line is not marked: only the word and the pump are.");
        }
    }
    if (!reader_failed(reader) && (!answer.word || answer.pumps.count == 0)) {
        reader_say(reader, LEVEL_ERROR, slice_span(line_slice(&lines->items[0])), MEND,
                   "Your answer gives no `%s`.", answer.word ? "pump" : "word");
    }
    return answer;
}
