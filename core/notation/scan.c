// Longest-match tokenising against the alphabet and the tables of spellings. A token costs time
// in proportion to those, whatever the length of the text.
#include "core/notation/scan.h"

#include <string.h>

#include "core/notation/spelling_index.h"

enum { STEPS_PER_TOKEN = 40, STEPS_PER_SIGN = 4, MAX_QUOTED_BYTES = 100 };

// The size of the longest symbol that starts the slice, or 0.
static uint32_t match_symbol(const Reader *reader, Slice slice, Symbol *symbol) {
    const Alphabet *alphabet = reader->alphabet;
    work_spend(reader->work, alphabet->count);
    uint32_t longest = 0;
    *symbol = NONE;
    for (Symbol i = 0; i < alphabet->count; i++) {
        const char *name = alphabet->names[i];
        size_t size = name[0] == slice_peek(slice) ? strlen(name) : 0;
        if (size > longest && size <= slice_size(slice) &&
            memcmp(name, slice_bytes(slice), size) == 0) {
            longest = (uint32_t)size;
            *symbol = i;
        }
    }
    return longest;
}

Symbol slice_symbol(const Reader *reader, Slice slice) {
    Symbol symbol = NONE;
    return match_symbol(reader, slice, &symbol) == slice_size(slice) ? symbol : NONE;
}

// As match_symbol, but a reserved character alone is no symbol.
static uint32_t match_bare_symbol(const Reader *reader, const Syntax *syntax, Slice slice,
                                  Symbol *symbol) {
    uint32_t size = match_symbol(reader, slice, symbol);
    return size == 1 && strchr(syntax->reserved, slice_peek(slice)) ? 0 : size;
}

// Whether the first `size` bytes read as symbols. A reserved character among them may be the sign
// that follows a symbol, as in `^*` where `^` is a symbol.
static bool reads_as_symbols(const Reader *reader, Slice slice, uint32_t size,
                             const Syntax *syntax) {
    for (uint32_t end = slice.at + size; slice.at < end;) {
        Symbol symbol = NONE;
        uint32_t taken = match_symbol(reader, slice, &symbol);
        if (taken == 0 && !is_blank(slice_peek(slice)) &&
            !strchr(syntax->reserved, slice_peek(slice))) {
            return false;
        }
        slice.at += taken ? taken : 1;
    }
    return true;
}

static uint32_t match_sign(Signs signs, Slice slice, Sign *found) {
    uint32_t longest = 0;
    signs &= spelling_candidates(slice_peek(slice));
    for (unsigned sign = 0; sign < SIGN_SYMBOL && signs >> sign; sign++) {
        if (signs & SIGN_BIT(sign)) {
            uint32_t size = spelling_match((Sign)sign, slice_bytes(slice), slice_size(slice));
            if (size > longest) {
                longest = size;
                *found = (Sign)sign;
            }
        }
    }
    return longest;
}

// quoted = "'" text "'" | '"' text '"' | "\" character
// Takes the name of a symbol: a quoted text, or else one character.
static Slice take_name(Slice *rest) {
    const char *bytes = slice_bytes(*rest);
    uint32_t size = slice_size(*rest);
    if (size > 2 && (bytes[0] == '\'' || bytes[0] == '"')) {
        const char *close =
            memchr(bytes + 2, bytes[0], size < MAX_QUOTED_BYTES ? size - 2 : MAX_QUOTED_BYTES - 2);
        if (close) {
            Slice quoted = slice_take(rest, (uint32_t)(close - bytes) + 1);
            return (Slice){quoted.line, quoted.at + 1, quoted.end - 1};
        }
    }
    if (size > 1 && bytes[0] == '\\' && !is_letter(bytes[1]) && !is_digit(bytes[1]) &&
        !is_blank(bytes[1])) {
        rest->at++;
    }
    return slice_take(rest, utf8_size(slice_bytes(*rest)));
}

Token scan_token(const Reader *reader, const Syntax *syntax, Slice *rest) {
    work_spend(reader->work, STEPS_PER_TOKEN);
    slice_skip_blanks(rest);
    if (slice_size(*rest) == 0) {
        return (Token){SIGN_END, NONE, *rest};
    }
    Symbol symbol = NONE;
    Sign sign = SIGN_UNKNOWN;
    uint32_t symbol_size = match_bare_symbol(reader, syntax, *rest, &symbol);
    uint32_t sign_size = match_sign(syntax->signs, *rest, &sign);
    if (symbol_size > 0 && reads_as_symbols(reader, *rest, sign_size, syntax)) {
        return (Token){SIGN_SYMBOL, symbol, slice_take(rest, symbol_size)};
    }
    if (sign_size > 0) {
        return (Token){sign, NONE, slice_take(rest, sign_size)};
    }
    Slice name = take_name(rest);
    symbol = slice_symbol(reader, name);
    return (Token){symbol == NONE ? SIGN_UNKNOWN : SIGN_SYMBOL, symbol, name};
}

bool scan_sign(Slice *rest, Sign sign) {
    slice_skip_blanks(rest);
    uint32_t size = spelling_match(sign, slice_bytes(*rest), slice_size(*rest));
    rest->at += size;
    slice_skip_blanks(rest);
    return size > 0;
}

bool slice_is(Slice slice, Sign sign) {
    return scan_sign(&slice, sign) && slice_size(slice) == 0;
}

bool slice_split(Work *work, Slice slice, Sign sign, Slice *before, Slice *after) {
    for (Slice rest = slice; rest.at < rest.end; rest.at++) {
        work_spend(work, STEPS_PER_SIGN);
        uint32_t size = spelling_match(sign, slice_bytes(rest), slice_size(rest));
        if (size > 0) {
            *before = slice_trim((Slice){slice.line, slice.at, rest.at});
            *after = slice_trim((Slice){slice.line, rest.at + size, slice.end});
            return true;
        }
    }
    return false;
}

Sign scan_declaration(const Line *line, Slice *value) {
    for (unsigned key = SIGN_KEY_START; key <= SIGN_KEY_TRANSITIONS; key++) {
        Slice rest = line_slice(line);
        if (scan_sign(&rest, (Sign)key) && (slice_peek(rest) == ':' || slice_peek(rest) == '=') &&
            !scan_sign(&rest, SIGN_ARROW)) {
            rest.at++;
            *value = slice_trim(rest);
            return (Sign)key;
        }
    }
    return SIGN_UNKNOWN;
}
