// `Ba` may be a name, or B followed by a. It is a name unless the grammar shows, by a left side
// that can be nothing else, that it has rules with several symbols on the left. Linear time.
#include "core/notation/grammar/left_side.h"

#include <string.h>

#include "core/notation/scan.h"

typedef enum { LEFT_NAME, LEFT_EITHER, LEFT_SYMBOLS } LeftKind;

// A left side, taken as capitals and terminals.
typedef struct {
    bool whole; // nothing else is in it
    uint32_t terminals;
    uint32_t capitals;
    uint32_t defined; // those of the capitals that have rules of their own
} Parts;

static uint32_t name_part_size(const char *bytes, uint32_t most) {
    if (most > 2 && bytes[0] == '_' && bytes[1] == '{') {
        const char *close = memchr(bytes, '}', most < MAX_NAME_BYTES ? most : MAX_NAME_BYTES);
        return close ? (uint32_t)(close - bytes) + 1 : 0;
    }
    return most > 0 && (is_word_letter(bytes[0]) || is_digit(bytes[0]) || bytes[0] == '_' ||
                        bytes[0] == '\'' || (most > 1 && bytes[0] == '-' && is_letter(bytes[1])));
}

uint32_t name_size(Slice slice) {
    const char *bytes = slice_bytes(slice);
    uint32_t most = slice_size(slice);
    uint32_t size = 1;
    if (slice_peek(slice) == '<') {
        while (size < most && size < MAX_NAME_BYTES && bytes[size] != '>' && bytes[size] != '<') {
            size++;
        }
        return size > 1 && size < most && bytes[size] == '>' ? size + 1 : 0;
    }
    if (!is_word_letter(slice_peek(slice))) {
        return 0;
    }
    for (uint32_t more = 1; more > 0; size += more) {
        more = name_part_size(bytes + size, most - size);
    }
    return size;
}

static uint32_t capital_bit(char c) {
    return is_capital(c) ? 1U << (unsigned)(c - 'A') : 0;
}

static Parts take_apart(const Reader *reader, Slice left, uint32_t defined) {
    static const Syntax syntax = {0, ""};
    Parts parts = {.whole = true};
    while (slice_size(left) > 0) {
        Token token = scan_token(reader, &syntax, &left);
        char first = slice_peek(token.text);
        if (token.sign == SIGN_UNKNOWN && is_capital(first)) {
            parts.capitals++;
            parts.defined += (defined & capital_bit(first)) != 0;
        } else if (token.sign == SIGN_SYMBOL ||
                   (reader->gathering && (is_letter(first) || is_digit(first)))) {
            parts.terminals++;
        } else {
            parts.whole = false;
        }
    }
    return parts;
}

// As in `Ba -> aB`. With a digit it is more likely a numbered name, as in `S0 -> 0S`.
static bool swaps_two_letters(const RuleLine *line) {
    const char *left = slice_bytes(line->left);
    const char *right = slice_bytes(line->right);
    return slice_size(line->left) == 2 && slice_size(line->right) == 2 && is_letter(left[1]) &&
           left[0] != left[1] && left[0] == right[1] && left[1] == right[0];
}

static LeftKind left_kind(const Reader *reader, const RuleLine *line, uint32_t defined) {
    Slice left = line->left;
    if (name_size(left) != slice_size(left) || slice_symbol(reader, left) != NONE) {
        return LEFT_SYMBOLS;
    }
    Parts parts = take_apart(reader, left, defined);
    if (!parts.whole || parts.capitals == 0 || parts.capitals + parts.terminals == 1) {
        return LEFT_NAME;
    }
    bool all_defined = parts.capitals > 1 && parts.defined == parts.capitals;
    return !is_capital(slice_peek(left)) || all_defined || swaps_two_letters(line) ? LEFT_SYMBOLS
                                                                                   : LEFT_EITHER;
}

void settle_left_sides(Reader *reader, RuleLines *lines) {
    uint32_t defined = 0;
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice left = lines->items[i].left;
        defined |= slice_size(left) == 1 ? capital_bit(slice_peek(left)) : 0;
    }
    LeftKind *kinds = NEW_ARRAY(reader->work, LeftKind, lines->count);
    bool general = false;
    for (uint32_t i = 0; i < lines->count; i++) {
        kinds[i] = left_kind(reader, &lines->items[i], defined);
        general |= kinds[i] == LEFT_SYMBOLS;
    }
    Interner noted = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice left = lines->items[i].left;
        // A derivation has to begin with one nonterminal, so the first left side is a name.
        bool chosen = kinds[i] == LEFT_EITHER && (!general || i == 0);
        if (chosen && i > 0 && (defined & capital_bit(slice_peek(left)))) {
            chosen = !reader->options->second_guess;
            reader->doubt = (Doubt){.span = slice_span(left),
                                    .otherwise = "this left side were several symbols, not a name"};
        }
        lines->items[i].named = kinds[i] == LEFT_NAME || chosen;
        uint32_t known = noted.keys.count;
        if (chosen && (defined & capital_bit(slice_peek(left))) &&
            intern(reader->work, &noted, slice_bytes(left), slice_size(left)) == known) {
            reader_say(reader, LEVEL_NOTE, slice_span(left),
                       "Put spaces between the symbols wherever you mean several.",
                       "`%s` was read as the name of one nonterminal.",
                       slice_shown(reader->work, left));
        }
    }
}
