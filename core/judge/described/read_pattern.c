// Reads a set and its pattern by recursive descent, then checks how its variables are used.
#include "core/judge/described/set_reader.h"

static const char EMPTY_WORD[] = "ε ϵ λ Λ eps epsilon lambda \\epsilon \\varepsilon \\lambda";
static const char SEPARATOR[] = "| : ∣ \\mid where with for such~that";
static const char CLOSE_SET[] = "} \\}";

// A bracket that is a symbol is read as one; braces can then group.
static bool sees_symbol(SetReader *reader) {
    SetReader ahead = *reader;
    return set_take_symbol(&ahead) != NONE;
}

static bool sees_primary(SetReader *reader) {
    if (set_sees(reader, "| : }") || set_sees(reader, SEPARATOR) ||
        (reader->in_condition && (set_sees_keyword(reader) || set_sees(reader, ", = < >")))) {
        return false;
    }
    return sees_symbol(reader) || set_sees(reader, "( {") || set_sees(reader, EMPTY_WORD) ||
           set_name_size(reader, false);
}

// primary = symbol | "ε" | variable | "(" pattern ")" | "{" pattern "}"
static const Piece *parse_primary(SetReader *reader) {
    SetReader ahead = *reader;
    Symbol symbol = set_take_symbol(&ahead);
    SetReader empty = *reader;
    if (set_takes(&empty, EMPTY_WORD) && (symbol == NONE || empty.at > ahead.at)) {
        reader->at = empty.at;
        return set_piece(reader, (Piece){.kind = PIECE_EMPTY});
    }
    if (symbol != NONE) {
        reader->at = ahead.at;
        return set_piece(reader, (Piece){.kind = PIECE_SYMBOL, .id = symbol});
    }
    const char *close = set_sees(reader, "(") ? ")" : "}";
    if (set_takes(reader, "( {")) {
        set_enter(reader);
        const Piece *inside = set_parse_pattern(reader);
        set_leave(reader);
        set_expect(reader, close, close);
        return inside;
    }
    size_t size = set_name_size(reader, false);
    size_t spaced = set_name_size(reader, true);
    size = set_find_variable(reader, spaced) != NONE ? spaced : size;
    uint32_t id = set_take_variable(reader, size, true);
    return set_piece(reader, (Piece){.kind = PIECE_VARIABLE, .id = id});
}

static const Term *star_exponent(SetReader *reader, int64_t least) {
    if (reader->in_condition) {
        set_fail(reader, reader->at - 1, "Write `^n`, with `n` in the pattern.",
                 "A condition cannot repeat a word any number of times.");
    }
    reader->stars++;
    uint32_t id = set_take_variable(reader, 0, false);
    const Term *count = set_term(reader, (Term){.kind = TERM_VARIABLE, .value = id});
    return set_join(reader, TERM_ADD, count, set_number(reader, least));
}

// The exponent that follows, or NULL.
static const Term *parse_repeat(SetReader *reader) {
    if (set_takes(reader, "^* ^{*}") || (!sees_symbol(reader) && set_takes(reader, "* ∗"))) {
        return star_exponent(reader, 0);
    }
    if (set_takes(reader, "^+ ^{+} ⁺")) {
        return star_exponent(reader, 1);
    }
    return set_takes(reader, "^") ? set_parse_exponent(reader) : set_parse_raised(reader);
}

// factor = primary { "^R" } [ ("^" exponent | raised | "*" | "^+") { "^R" } ]
static const Piece *parse_factor(SetReader *reader) {
    uint32_t stars = reader->stars;
    const Piece *piece = parse_primary(reader);
    for (bool repeated = false;;) {
        const char *place = set_here(reader);
        if (string_starts_with(place, "^R") || set_takes(reader, "^{R} ^(R) ^rev ᴿ")) {
            reader->at += reader->at == place ? 2 : 0;
            piece = set_piece(reader, (Piece){.kind = PIECE_REVERSE, .left = piece});
            continue;
        }
        bool has_star = reader->stars > stars;
        const Term *exponent = parse_repeat(reader);
        if (!exponent) {
            return piece;
        }
        if (repeated) {
            set_reach_limit(reader);
            set_fail(reader, place, "Add brackets: `a^(n^2)` or `(a^n)^2`.",
                     "Two exponents in a row can be read in two ways.");
        } else if (has_star) {
            set_fail(reader, place, "Use the references `star` and `concat`, or a `regex`.",
                     "A part with a star in it cannot be repeated in a set.");
        }
        repeated = true;
        piece =
            set_piece(reader, (Piece){.kind = PIECE_POWER, .left = piece, .exponent = exponent});
    }
}

// pattern = factor { factor }
const Piece *set_parse_pattern(SetReader *reader) {
    if (!sees_primary(reader)) {
        set_fail_expecting(reader, "a symbol or a variable",
                           string_format(reader->work, "The symbols are %s.",
                                         alphabet_text(reader->work, reader->alphabet)));
        return set_piece(reader, (Piece){.kind = PIECE_EMPTY});
    }
    const Piece *piece = parse_factor(reader);
    while (sees_primary(reader) && !set_sees(reader, "in")) {
        const Piece *next = parse_factor(reader);
        piece = set_piece(reader, (Piece){.kind = PIECE_CONCAT, .left = piece, .right = next});
    }
    return piece;
}

bool set_sees_word(SetReader *reader) {
    if (set_sees_keyword(reader)) {
        return false;
    }
    uint32_t id = set_find_variable(reader, set_name_size(reader, true));
    id = id == NONE ? set_find_variable(reader, set_name_size(reader, false)) : id;
    return id != NONE && reader->set->variables[id].is_word;
}

const Term *set_measure(SetReader *reader, const Piece *word, Symbol symbol) {
    if (word->kind == PIECE_EMPTY || word->kind == PIECE_SYMBOL) {
        return set_number(reader,
                          word->kind == PIECE_SYMBOL && (symbol == NONE || symbol == word->id));
    }
    if (word->kind == PIECE_VARIABLE) {
        TermKind kind = symbol == NONE ? TERM_VARIABLE : TERM_COUNT;
        return set_term(reader, (Term){.kind = kind, .value = word->id, .symbol = symbol});
    }
    const Term *left = set_measure(reader, word->left, symbol);
    if (word->kind == PIECE_CONCAT) {
        return set_join(reader, TERM_ADD, left, set_measure(reader, word->right, symbol));
    }
    return word->exponent ? set_join(reader, TERM_MULTIPLY, left, word->exponent) : left;
}

// The variables of equations that are asserted rather than denied.
static VariableMask equated(Work *work, const Term *term, bool asserted) {
    work_spend(work, 1);
    if (term->kind == TERM_AND || term->kind == TERM_OR) {
        return equated(work, term->left, asserted) | equated(work, term->right, asserted);
    }
    if (term->kind == TERM_NOT) {
        return equated(work, term->left, !asserted);
    }
    return term->kind == TERM_EQUAL && asserted ? term->uses : 0;
}

// A slip must not pass as a variable, since it would silently change the language.
static bool check_variable(SetReader *reader, uint32_t id, bool words_allowed) {
    Work *work = reader->work;
    const SetExpression *set = reader->set;
    SetVariable variable = set->variables[id];
    bool in_pattern = set->pattern->uses >> id & 1U;
    bool usual = words_allowed && variable.name[0] >= 'u' && variable.name[0] <= 'z';
    const char *fault = NULL;
    const char *mend = NULL;
    if (variable.is_word && in_pattern && !usual && !(reader->declared >> id & 1U)) {
        fault = "is not in the alphabet";
        mend = string_format(work, "The symbols are %s.%s", alphabet_text(work, reader->alphabet),
                             words_allowed ? " Name a word with a letter from `u` to `z`." : "");
    } else if (!in_pattern &&
               (variable.is_word || !(equated(work, set->condition, true) >> id & 1U))) {
        fault = "is not in the pattern";
        mend = "Correct the name. Only a number that an equation fixes may be left out of the "
               "pattern, as `k` is in `a^n | n = 2k`.";
    } else if (!words_allowed && !variable.name[0]) {
        message_add(work, reader->messages, LEVEL_ERROR, variable.span,
                    "One word is needed here, so each exponent must be a number or have a name.");
        return false;
    }
    if (fault) {
        message_add(work, reader->messages, LEVEL_ERROR, variable.span, "`%s` %s.", variable.name,
                    fault)
            ->mend = mend;
    }
    return !fault;
}

static const SetExpression *finish(SetReader *reader, bool words_allowed) {
    if (*set_here(reader)) {
        set_fail_expecting(
            reader, reader->in_condition ? "`and`, `or` or a comma" : "a symbol or a variable",
            reader->in_condition
                ? NULL
                : string_format(reader->work,
                                "The symbols are %s. A longer exponent needs brackets: `a^(n+1)`.",
                                alphabet_text(reader->work, reader->alphabet)));
    }
    for (uint32_t id = 0; !reader->failed && id < reader->set->variable_count; id++) {
        reader->failed = !check_variable(reader, id, words_allowed);
    }
    return reader->failed ? NULL : reader->set;
}

static SetReader reader_new(Work *work, const Alphabet *alphabet, const char *text,
                            Messages *messages) {
    SetReader reader = {work, alphabet, text, text, messages, NEW(work, SetExpression)};
    reader.set->symbol_count = alphabet->count;
    reader.set->condition = set_number(&reader, 1);
    return reader;
}

// set = [ "{" ] pattern [ "in" domain ] [ ("|" | ":") condition ] [ "}" ]
const SetExpression *set_read(Work *work, const Alphabet *alphabet, const char *text,
                              Messages *messages) {
    SetReader reader = reader_new(work, alphabet, text, messages);
    SetExpression *set = reader.set;
    bool braced = set_takes(&reader, "{ \\{");
    set->pattern = set_parse_pattern(&reader);
    if (set_takes(&reader, "in ∈ \\in")) {
        reader.in_condition = true;
        reader.declared = set->pattern->kind == PIECE_VARIABLE ? set->pattern->uses : 0;
        set->condition = set_parse_domain(&reader, set->pattern);
    }
    if (set_takes(&reader, SEPARATOR)) {
        reader.in_condition = true;
        set->condition = set_join(&reader, TERM_AND, set->condition, set_parse_condition(&reader));
    }
    if (braced) {
        set_expect(&reader, CLOSE_SET, "}");
    }
    return finish(&reader, true);
}

const SetExpression *set_read_pattern(Work *work, const Alphabet *alphabet, const char *text,
                                      Messages *messages, bool *past_limit) {
    SetReader reader = reader_new(work, alphabet, text, messages);
    reader.set->pattern = set_parse_pattern(&reader);
    const SetExpression *set = finish(&reader, false);
    *past_limit = reader.past_limit;
    return set;
}
