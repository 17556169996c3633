// Scanning, errors and nodes for the parser of sets. It has no tokens, because what a letter means
// depends on where it stands.
#include "core/judge/described/set_reader.h"

#include <string.h>

#include "core/notation/line.h"

// These bound the recursion of everything that walks a set.
enum { MOST_DEPTH = 24, MOST_NODES = 1000 };

static Span span_at(const SetReader *reader, const char *place) {
    Span span = {1, 1, 1};
    for (const char *at = reader->text; at < place; at += utf8_size(at)) {
        span = *at == '\n' ? (Span){span.line + 1, 1, 1} : (Span){span.line, span.column + 1, 1};
    }
    return span;
}

void set_fail(SetReader *reader, const char *place, const char *mend, const char *format, ...) {
    if (!reader->failed) {
        va_list arguments;
        va_start(arguments, format);
        const char *text = string_vformat(reader->work, format, arguments);
        va_end(arguments);
        message_add(reader->work, reader->messages, LEVEL_ERROR, span_at(reader, place), "%s", text)
            ->mend = mend;
    }
    reader->failed = true;
    reader->at += strlen(reader->at);
}

void set_reach_limit(SetReader *reader) {
    reader->past_limit |= !reader->failed;
}

void set_fail_expecting(SetReader *reader, const char *expected, const char *mend) {
    const char *at = set_here(reader);
    if (!*at) {
        set_fail(reader, at, mend, "The text ends where %s should follow.", expected);
        return;
    }
    if (set_sees(reader, "! ⌈ ⌊ \\lceil \\lfloor \\frac ceil floor") && !set_sees(reader, "!=")) {
        set_reach_limit(reader);
        mend = "Factorials and rounding are not worked out.";
    }
    size_t size = utf8_size(at);
    while (is_letter(*at) && is_letter(at[size])) {
        size++;
    }
    set_fail(reader, at, mend, "`%s` stands where %s should be.",
             string_slice(reader->work, at, size), expected);
}

const char *set_here(SetReader *reader) {
    for (;;) {
        work_spend(reader->work, 1);
        const char *at = reader->at;
        if (*at == ' ' || *at == '\t' || *at == '\n') {
            reader->at++;
        } else if (*at == '\\' && at[1] && strchr(",; ", at[1])) {
            reader->at += 2;
        } else {
            return at;
        }
    }
}

// A spelling that ends in a letter must not be the start of a longer word.
static size_t match(SetReader *reader, const char *spellings) {
    const char *at = set_here(reader);
    size_t longest = 0;
    while (*spellings) {
        size_t size = strcspn(spellings, " ");
        work_spend(reader->work, size);
        size_t i = 0;
        while (i < size && at[i] == (spellings[i] == '~' ? ' ' : spellings[i])) {
            i++;
        }
        if (i == size && size > longest && !(is_letter(at[i - 1]) && is_letter(at[i]))) {
            longest = size;
        }
        spellings += size + (spellings[size] == ' ');
    }
    return longest;
}

bool set_sees(SetReader *reader, const char *spellings) {
    return match(reader, spellings) > 0;
}

bool set_takes(SetReader *reader, const char *spellings) {
    size_t size = match(reader, spellings);
    reader->at += size;
    return size > 0;
}

void set_expect(SetReader *reader, const char *spellings, const char *shown) {
    if (!set_takes(reader, spellings)) {
        set_fail_expecting(reader, string_format(reader->work, "`%s`", shown), NULL);
    }
}

Symbol set_take_symbol(SetReader *reader) {
    const char *at = set_here(reader);
    size_t size = 0;
    work_spend(reader->work, reader->alphabet->count);
    if (*at == '"' || *at == '\'') {
        Symbol quoted = alphabet_match(reader->alphabet, at + 1, &size);
        if (quoted != NONE && at[size + 1] == *at) {
            reader->at += size + 2;
            return quoted;
        }
    }
    Symbol symbol = alphabet_match(reader->alphabet, at, &size);
    reader->at += symbol == NONE ? 0 : size;
    return symbol;
}

bool set_sees_keyword(SetReader *reader) {
    return set_sees(reader, "and or not mod in is if then for where with even odd prime");
}

size_t set_name_size(SetReader *reader, bool spaced) {
    const char *at = set_here(reader);
    if (!is_letter(*at) || (spaced && set_sees_keyword(reader))) {
        return 0;
    }
    size_t size = 1;
    size_t unused = 0;
    if (at[1] == '_' && is_digit(at[2])) {
        size = 3;
    } else if (is_digit(at[1]) &&
               (spaced || alphabet_match(reader->alphabet, at + 1, &unused) == NONE)) {
        size = 2;
    } else if (string_starts_with(at + 1, "₁") || string_starts_with(at + 1, "₂") ||
               string_starts_with(at + 1, "₃")) {
        size += utf8_size(at + 1);
    }
    return size + (at[size] == '\'');
}

static uint32_t variable_named(const SetExpression *set, const char *name, size_t size) {
    for (uint32_t i = 0; size && i < set->variable_count; i++) {
        if (strlen(set->variables[i].name) == size &&
            memcmp(set->variables[i].name, name, size) == 0) {
            return i;
        }
    }
    return NONE;
}

uint32_t set_find_variable(const SetReader *reader, size_t size) {
    return variable_named(reader->set, reader->at, size);
}

uint32_t set_use_variable(SetReader *reader, const char *name, bool is_word) {
    SetExpression *set = reader->set;
    const char *place = reader->at;
    uint32_t id = variable_named(set, name, strlen(name));
    if (id == NONE && set->variable_count == SET_MOST_VARIABLES) {
        set_reach_limit(reader);
        set_fail(reader, place, NULL, "A set can have at most %d variables.", SET_MOST_VARIABLES);
        return 0;
    }
    if (id == NONE) {
        id = set->variable_count++;
        set->variables[id] = (SetVariable){name, span_at(reader, place), is_word};
    } else if (set->variables[id].is_word != is_word) {
        set_fail(reader, place,
                 "The length of a word is `|w|`, and a longer exponent needs brackets: `a^(i+j)`.",
                 "`%s` stands both for a word and for a number.", name);
    }
    if (reader->in_condition) {
        reader->declared |= 1U << id;
    }
    return id;
}

uint32_t set_take_variable(SetReader *reader, size_t size, bool is_word) {
    uint32_t id = set_use_variable(reader, string_slice(reader->work, reader->at, size), is_word);
    reader->at += reader->failed ? 0 : size;
    return id;
}

void set_enter(SetReader *reader) {
    if (++reader->depth > MOST_DEPTH) {
        set_reach_limit(reader);
        set_fail(reader, reader->at, NULL, "This is nested more than %d deep.", MOST_DEPTH);
    }
}

void set_leave(SetReader *reader) {
    reader->depth--;
}

static void count_node(SetReader *reader) {
    if (++reader->nodes > MOST_NODES) {
        set_reach_limit(reader);
        set_fail(reader, reader->at, "Split it, with `union` or `intersection`.",
                 "This set has more than %d parts.", MOST_NODES);
    }
}

const Piece *set_piece(SetReader *reader, Piece piece) {
    count_node(reader);
    piece.uses = (piece.kind == PIECE_VARIABLE ? 1U << piece.id : 0) |
                 (piece.left ? piece.left->uses : 0) | (piece.right ? piece.right->uses : 0) |
                 (piece.exponent ? piece.exponent->uses : 0);
    return COPY_ARRAY(reader->work, Piece, &piece, 1);
}

const Term *set_term(SetReader *reader, Term term) {
    count_node(reader);
    bool named = term.kind == TERM_VARIABLE || term.kind == TERM_COUNT;
    term.uses = (named ? 1U << (uint32_t)term.value : 0) | (term.left ? term.left->uses : 0) |
                (term.right ? term.right->uses : 0) |
                (term.words[0] ? term.words[0]->uses | term.words[1]->uses : 0);
    return COPY_ARRAY(reader->work, Term, &term, 1);
}

const Term *set_number(SetReader *reader, int64_t value) {
    return set_term(reader, (Term){.kind = TERM_NUMBER, .value = value});
}

const Term *set_join(SetReader *reader, TermKind kind, const Term *left, const Term *right) {
    return set_term(reader, (Term){.kind = kind, .left = left, .right = right});
}
