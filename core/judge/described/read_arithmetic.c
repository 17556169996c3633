// Reads the numbers of a set, by recursive descent.
#include "core/judge/described/set_reader.h"

#include <string.h>

enum { LARGEST_NUMBER = 1000000 };

static bool sees_digit(SetReader *reader) {
    return is_digit(*set_here(reader));
}

static const Term *number_at(SetReader *reader, const char *place, int64_t value) {
    if (value > LARGEST_NUMBER) {
        set_reach_limit(reader);
        set_fail(reader, place, NULL, "A number in a set can be at most %d.", LARGEST_NUMBER);
    }
    return set_number(reader, value);
}

static const Term *parse_number(SetReader *reader) {
    const char *place = reader->at;
    int64_t value = 0;
    while (is_digit(*reader->at) && value <= LARGEST_NUMBER) {
        value = value * 10 + (*reader->at++ - '0');
    }
    return number_at(reader, place, value);
}

static const Term *parse_variable(SetReader *reader, size_t size) {
    uint32_t id = set_take_variable(reader, size, false);
    return set_term(reader, (Term){.kind = TERM_VARIABLE, .value = id});
}

// What the raised character here stands for, or NUL.
static char raised_here(const SetReader *reader) {
    static const char raised[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏˡᵐⁿᵖ";
    const char *plain = "0123456789+-ijklmnp";
    const char *at = raised;
    for (; *at && strncmp(at, reader->at, utf8_size(at)) != 0; at += utf8_size(at)) {
        plain++;
    }
    return *plain;
}

static void skip_character(SetReader *reader) {
    reader->at += utf8_size(reader->at);
}

// raised_product = raised_digit { raised_digit } [ raised_letter ] | raised_letter
static const Term *parse_raised_product(SetReader *reader) {
    const char *place = reader->at;
    int64_t value = 0;
    for (; is_digit(raised_here(reader)) && value <= LARGEST_NUMBER; skip_character(reader)) {
        value = value * 10 + (raised_here(reader) - '0');
    }
    const Term *number = reader->at > place ? number_at(reader, place, value) : NULL;
    char letter = raised_here(reader);
    if (letter < 'a') {
        return number;
    }
    uint32_t id = set_use_variable(reader, string_slice(reader->work, &letter, 1), false);
    skip_character(reader);
    const Term *variable = set_term(reader, (Term){.kind = TERM_VARIABLE, .value = id});
    return number ? set_join(reader, TERM_MULTIPLY, number, variable) : variable;
}

// raised = raised_product { ("⁺" | "⁻") raised_product }
const Term *set_parse_raised(SetReader *reader) {
    set_here(reader);
    const Term *term = parse_raised_product(reader);
    while (term && (raised_here(reader) == '+' || raised_here(reader) == '-')) {
        TermKind kind = raised_here(reader) == '+' ? TERM_ADD : TERM_SUBTRACT;
        skip_character(reader);
        const Term *next = parse_raised_product(reader);
        if (!next) {
            set_fail_expecting(reader, "the rest of the exponent", NULL);
            break;
        }
        term = set_join(reader, kind, term, next);
    }
    return term;
}

// counted = symbol | "{" symbol "}"
static Symbol parse_counted(SetReader *reader) {
    bool braced = set_takes(reader, "{");
    Symbol symbol = set_take_symbol(reader);
    if (symbol == NONE) {
        set_fail_expecting(reader, "the symbol to count", "Write it as in `#a(w)`.");
    }
    if (braced) {
        set_expect(reader, "}", "}");
    }
    return symbol;
}

// count = ("#" | "#_" | "n_") counted "(" word ")"
static const Term *parse_count(SetReader *reader) {
    Symbol symbol = parse_counted(reader);
    set_expect(reader, "(", "(");
    size_t size = set_name_size(reader, true);
    const Piece *word = NULL;
    if (set_sees_word(reader) && reader->at[size] == ')') { // `)` may be a symbol too
        uint32_t id = set_take_variable(reader, size, true);
        word = set_piece(reader, (Piece){.kind = PIECE_VARIABLE, .id = id});
    } else {
        word = set_parse_pattern(reader);
    }
    set_expect(reader, ")", ")");
    return set_measure(reader, word, symbol);
}

static bool sees_count(SetReader *reader) {
    if (!set_sees(reader, "n_ N_")) {
        return set_sees(reader, "# \\#");
    }
    SetReader ahead = *reader;
    ahead.at += 2;
    return set_sees(&ahead, "{") || (set_take_symbol(&ahead) != NONE && *ahead.at == '(');
}

// bars = "|" word "|" [ "_" counted ] | "|" value "|"
static const Term *parse_bars(SetReader *reader) {
    // In a pattern, as in `a^|w| w`, the word may not have been named yet.
    size_t size = set_name_size(reader, true);
    if (set_sees_word(reader) ||
        (size && reader->at[size] == '|' && set_find_variable(reader, size) == NONE)) {
        const Piece *word = set_parse_pattern(reader);
        set_expect(reader, "|", "|");
        return set_measure(reader, word, set_takes(reader, "_") ? parse_counted(reader) : NONE);
    }
    bool outer = reader->in_bars;
    reader->in_bars = true;
    const Term *value = set_parse_value(reader);
    reader->in_bars = outer;
    set_expect(reader, "|", "|");
    return set_join(reader, TERM_MAX, value,
                    set_join(reader, TERM_SUBTRACT, set_number(reader, 0), value));
}

// extreme = ("min" | "max") "(" value { "," value } ")"
static const Term *parse_extreme(SetReader *reader, TermKind kind) {
    set_expect(reader, "( {", "(");
    const Term *term = set_parse_value(reader);
    while (set_takes(reader, ",")) {
        term = set_join(reader, kind, term, set_parse_value(reader));
    }
    set_expect(reader, ") }", ")");
    return term;
}

// atom = number | variable | count | bars | extreme | "(" value ")" | "{" value "}"
static const Term *parse_atom(SetReader *reader) {
    const char *close = set_sees(reader, "(") ? ")" : "}";
    const Term *term = NULL;
    set_enter(reader);
    if (sees_digit(reader)) {
        term = parse_number(reader);
    } else if (set_takes(reader, "( {")) {
        term = set_parse_value(reader);
        set_expect(reader, close, close);
    } else if (set_takes(reader, "|")) {
        term = parse_bars(reader);
    } else if (sees_count(reader) && set_takes(reader, "# #_ \\# \\#_ n_ N_")) {
        term = parse_count(reader);
    } else if (set_takes(reader, "min \\min")) {
        term = parse_extreme(reader, TERM_MIN);
    } else if (set_takes(reader, "max \\max")) {
        term = parse_extreme(reader, TERM_MAX);
    } else if (set_name_size(reader, true)) {
        term = parse_variable(reader, set_name_size(reader, true));
    } else {
        set_fail_expecting(reader, "a number or a variable", NULL);
        term = set_number(reader, 0);
    }
    set_leave(reader);
    return term;
}

// power = atom [ "^" power | raised ]
static const Term *parse_power(SetReader *reader) {
    const Term *term = parse_atom(reader);
    const Term *raised = set_parse_raised(reader);
    if (raised) {
        return set_join(reader, TERM_POWER, term, raised);
    }
    if (set_takes(reader, "^")) {
        set_enter(reader);
        term = set_join(reader, TERM_POWER, term, parse_power(reader));
        set_leave(reader);
    }
    return term;
}

// Whether a factor follows with no sign before it, as in `2n`, `ij` and `2|w|`.
static bool sees_factor(SetReader *reader, const Term *before) {
    SetReader ahead = *reader;
    if (set_takes(&ahead, "(")) {
        return !set_sees(&ahead, "mod");
    }
    if (set_sees(reader, "|")) {
        return !reader->in_bars && before->kind == TERM_NUMBER && reader->at[1] != ' ';
    }
    size_t size = set_name_size(reader, true);
    return sees_count(reader) || (size && (before->kind == TERM_NUMBER || !reader->in_condition ||
                                           set_find_variable(reader, size) != NONE));
}

// product = power { [ "*" ] power }
const Term *set_parse_product(SetReader *reader) {
    const Term *term = parse_power(reader);
    for (;;) {
        bool sign = set_takes(reader, "* × · ⋅ \\cdot \\times");
        if (!sign && !sees_factor(reader, term)) {
            break;
        }
        reader->gap = !sign && strchr(" \t\n", reader->at[-1]) ? reader->at : reader->gap;
        term = set_join(reader, TERM_MULTIPLY, term, parse_power(reader));
    }
    if (set_sees(reader, "/")) {
        set_reach_limit(reader);
        set_fail(reader, reader->at, "Multiply instead: `2i = j` for `i = j/2`.",
                 "A set has no division, because it might or might not round.");
    }
    return term;
}

// sum = [ "-" ] product { ("+" | "-") product }
const Term *set_parse_sum(SetReader *reader) {
    const Term *term = set_sees(reader, "- −") ? set_number(reader, 0) : set_parse_product(reader);
    for (;;) {
        TermKind kind = set_sees(reader, "+") ? TERM_ADD : TERM_SUBTRACT;
        if (!set_takes(reader, "+ - −")) {
            return term;
        }
        term = set_join(reader, kind, term, set_parse_product(reader));
    }
}

// value = sum [ "mod" product ]
const Term *set_parse_value(SetReader *reader) {
    const Term *term = set_parse_sum(reader);
    return set_takes(reader, SET_MOD) ? set_join(reader, TERM_MOD, term, set_parse_product(reader))
                                      : term;
}

// exponent = number [ variable ] | variable | atom
const Term *set_parse_exponent(SetReader *reader) {
    if (!sees_digit(reader)) {
        size_t size = set_name_size(reader, false);
        return size ? parse_variable(reader, size) : parse_atom(reader);
    }
    const char *place = reader->at;
    const Term *term = parse_number(reader);
    const char *end = reader->at;
    size_t size = 0;
    if (end - place > 1 && *end == '^' &&
        alphabet_match(reader->alphabet, end - 1, &size) != NONE) {
        set_fail(reader, end - 1, "Put a space before the symbol.",
                 "This digit could be a symbol or part of the exponent.");
    } else if (*end >= 'a' && *end < 'u' && alphabet_match(reader->alphabet, end, &size) == NONE &&
               (*end >= 'i' || set_find_variable(reader, 1) != NONE)) {
        term = set_join(reader, TERM_MULTIPLY, term, parse_variable(reader, 1));
    }
    return term;
}
