// Words as people list them, by recursive descent, in time linear in the text and the words. A
// character that is a symbol of the alphabet is never punctuation.
#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/words.h"
#include "core/notation/working/read_claims.h"

enum { LONGEST_WORD = 10000, MOST_BRACKETS = 20, DECIMAL = 10 };

typedef struct {
    Reader *reader;
    Slice rest;
    Ids symbols;
    uint32_t factors; // outside all brackets
    bool has_power;
} WordParser;

static bool is_sign(const Reader *reader, char c, const char *signs) {
    work_spend(reader->work, 1 + reader->alphabet->count);
    return c && strchr(signs, c) && alphabet_find(reader->alphabet, (char[]){c, '\0'}) == NONE;
}

static bool take_sign(WordParser *parser, const char *signs) {
    bool found = is_sign(parser->reader, slice_peek(parser->rest), signs);
    parser->rest.at += found;
    return found;
}

bool slice_is_keyword(const Reader *reader, Slice slice, const char *const *words) {
    static const Syntax syntax = {0, ""};
    if (!slice_is_among(slice, words)) {
        return false;
    }
    Token token = {SIGN_SYMBOL};
    while (token.sign == SIGN_SYMBOL) {
        token = scan_token(reader, &syntax, &slice);
    }
    return token.sign != SIGN_END;
}

// bullet = ("-" | "*" | "•" | digit+ "." | "("? (digit+ | letter) ")") blank
Slice drop_bullet(const Reader *reader, Slice line) {
    const char *text = slice_bytes(line);
    size_t open = *text == '(';
    size_t digits = strspn(text + open, "0123456789");
    size_t name = digits ? digits : is_letter(text[open]);
    size_t size = string_starts_with(text, "•") ? strlen("•") : is_sign(reader, *text, "-*");
    if (name && is_sign(reader, text[open + name], digits ? ".)" : ")")) {
        size = open + name + 1;
    }
    if (size && size < slice_size(line) && is_blank(text[size])) {
        line.at += (uint32_t)size;
    }
    return slice_trim(line);
}

// In `0^31^3`, the `1` is the next power's symbol.
static bool starts_next_power(const WordParser *parser) {
    Slice digit = parser->rest;
    digit.end = digit.at + 1;
    return slice_size(parser->rest) > 1 && slice_bytes(digit)[1] == '^' &&
           slice_symbol(parser->reader, digit) != NONE;
}

static uint32_t take_superscript(Slice *rest) {
    static const char *const digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    for (uint32_t digit = 0; digit < COUNT_OF(digits) && slice_size(*rest) > 0; digit++) {
        if (string_starts_with(slice_bytes(*rest), digits[digit])) {
            rest->at += (uint32_t)strlen(digits[digit]);
            return digit;
        }
    }
    return NONE;
}

static uint32_t with_digit(uint32_t number, uint32_t digit) {
    number = (number == NONE ? 0 : number) * DECIMAL + digit;
    return number > LONGEST_WORD ? LONGEST_WORD + 1 : number;
}

// power = superscript+ | "^" (digit+ | "{" digit+ "}" | "(" digit+ ")")
static uint32_t parse_power(WordParser *parser) {
    Slice *rest = &parser->rest;
    Slice start = *rest;
    uint32_t power = NONE;
    for (uint32_t digit = take_superscript(rest); digit != NONE; digit = take_superscript(rest)) {
        power = with_digit(power, digit);
    }
    if (power != NONE || !take_sign(parser, "^")) {
        return power;
    }
    bool braced = slice_drop_prefix(rest, "{") || slice_drop_prefix(rest, "(");
    while (is_digit(slice_peek(*rest)) && (braced || power == NONE || !starts_next_power(parser))) {
        power = with_digit(power, (uint32_t)(slice_peek(slice_take(rest, 1)) - '0'));
    }
    if (power == NONE ||
        (braced && !slice_drop_prefix(rest, "}") && !slice_drop_prefix(rest, ")"))) {
        reader_say(parser->reader, LEVEL_ERROR, slice_span(start),
                   "Give one particular word, as in `a^3 b^3`.", "This power is not a number.");
        rest->at = rest->end;
    }
    return power;
}

static void repeat_end(WordParser *parser, uint32_t from, uint32_t power, Slice where) {
    Ids *symbols = &parser->symbols;
    uint64_t length = from + (uint64_t)(symbols->count - from) * power;
    if (length > LONGEST_WORD) {
        parser->reader->past_limit = true;
        reader_say(parser->reader, LEVEL_ERROR, slice_span(where), "Choose a shorter word.",
                   "Words of more than %d symbols are not checked.", LONGEST_WORD);
        parser->rest.at = parser->rest.end;
        return;
    }
    work_spend(parser->reader->work, length - from);
    for (uint32_t at = from; symbols->count < length; at++) {
        Symbol symbol = symbols->items[at];
        VEC_PUSH(parser->reader->work, *symbols, symbol);
    }
    symbols->count = (uint32_t)length;
}

bool take_power(Reader *reader, Slice *rest, Ids *symbols, uint32_t from) {
    WordParser parser = {reader, *rest, *symbols};
    uint32_t power = parse_power(&parser);
    if (power != NONE) {
        repeat_end(&parser, from, power, *rest);
    }
    *rest = parser.rest;
    *symbols = parser.symbols;
    return power != NONE;
}

static void parse_symbol(WordParser *parser) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON), ""};
    Token token = scan_token(parser->reader, &syntax, &parser->rest);
    if (token.sign == SIGN_SYMBOL) {
        VEC_PUSH(parser->reader->work, parser->symbols, token.symbol);
    } else if (token.sign == SIGN_UNKNOWN) {
        reader_unknown_symbol(parser->reader, token.text);
        parser->rest.at = parser->rest.end;
    }
}

// word = ((symbol | "ε" | "(" word ")") power?)*
// NOLINTNEXTLINE(misc-no-recursion): MOST_BRACKETS limits the depth
static void parse_word(WordParser *parser, uint32_t depth) {
    for (slice_skip_blanks(&parser->rest); slice_size(parser->rest) > 0;
         slice_skip_blanks(&parser->rest)) {
        Slice start = parser->rest;
        uint32_t from = parser->symbols.count;
        if (depth > 0 && take_sign(parser, ")")) {
            return;
        }
        if (depth < MOST_BRACKETS && take_sign(parser, "(")) {
            parse_word(parser, depth + 1);
        } else {
            parse_symbol(parser);
        }
        uint32_t power = parse_power(parser);
        repeat_end(parser, from, power == NONE ? 1 : power, start);
        parser->has_power = parser->has_power || power != NONE;
        parser->factors += depth == 0;
    }
}

static WordParser read_one(Reader *reader, Slice text) {
    WordParser parser = {reader, text};
    VEC_RESERVE(reader->work, parser.symbols, 1);
    if (is_sign(reader, slice_peek(text), "'\"`$") && slice_size(text) > 1 &&
        slice_bytes(text)[slice_size(text) - 1] == slice_peek(text)) {
        parser.rest = (Slice){text.line, text.at + 1, text.end - 1};
        parser.factors = 1; // so that it is never taken for a part of a word
    }
    if (stands_for_epsilon(reader, parser.rest)) {
        note_stand_in(reader, parser.rest, "the empty word", "ε");
    } else {
        parse_word(&parser, 0);
    }
    return parser;
}

// Takes the text up to one of `separators` that stands outside quotes and the braces of a power.
static Slice take_part(const Reader *reader, Slice *rest, const char *separators) {
    const char *text = slice_bytes(*rest);
    char closing = '\0';
    uint32_t size = 0;
    for (; size < slice_size(*rest); size++) {
        char c = text[size];
        if (closing) {
            closing = (char)(c == closing ? '\0' : closing);
        } else if (c == '{' && size > 0 && text[size - 1] == '^') {
            closing = '}';
        } else if (is_sign(reader, c, "'\"`")) {
            closing = c;
        } else if (is_sign(reader, c, separators)) {
            break;
        }
    }
    Slice part = slice_trim(slice_take(rest, size));
    rest->at += slice_size(*rest) > 0;
    return part;
}

// Blanks part words, but not in `a^3 b^3`, nor in `a b b` where commas do the parting.
static bool continues(const WordParser *last, const WordParser *next, bool commas) {
    bool powers = last->has_power || next->has_power;
    bool single = last->factors == 1 && next->factors == 1 && last->symbols.count > 0 &&
                  next->symbols.count > 0;
    if (commas) {
        return powers || single;
    }
    return powers && single && last->symbols.items[0] != next->symbols.items[0];
}

static void join(Reader *reader, WordClaim *claim, Word more, Slice text) {
    Ids symbols = {0};
    work_spend(reader->work, claim->word.length + more.length);
    VEC_RESERVE(reader->work, symbols, (uint64_t)claim->word.length + more.length + 1);
    memcpy(symbols.items, claim->word.symbols, claim->word.length * sizeof(Symbol));
    memcpy(symbols.items + claim->word.length, more.symbols, more.length * sizeof(Symbol));
    claim->word = (Word){symbols.items, claim->word.length + more.length};
    claim->span.length = text.line->columns[text.end] - claim->span.column;
}

// item = word ((blank | "and") word)*
// `aa bb, ab` and `a^2 b^2 a^3 b^3` leave a doubt.
static void read_item(Reader *reader, Slice item, bool commas, Side side, WordClaims *claims) {
    static const char *const conjunctions[] = {"and", "&", NULL};
    bool whole = reader->alphabet->spaced || stands_for_epsilon(reader, item);
    WordParser last = {0};
    uint32_t pieces = 0; // of the last word
    while (slice_size(item) > 0) {
        Slice text = take_part(reader, &item, whole ? "" : " \t");
        if (slice_is_keyword(reader, text, conjunctions)) {
            last.reader = NULL;
        } else if (slice_size(text) > 0) {
            WordParser next = read_one(reader, text);
            Word word = {next.symbols.items, next.symbols.count};
            bool joined = last.reader && continues(&last, &next, commas);
            bool odd = joined ? !commas && pieces > 1 : commas && last.reader;
            if (odd) {
                reader->doubt =
                    (Doubt){slice_span(text), "its blanks part the words in another way"};
            }
            pieces = joined ? pieces + 1 : 1;
            if (joined) {
                join(reader, &claims->items[claims->count - 1], word, text);
            } else {
                VEC_PUSH(reader->work, *claims, (WordClaim){word, slice_span(text), side});
            }
            last = next;
        }
    }
}

// list = "none" | "∅" | "{"? item (("," | ";") item)* "}"? "."?
void read_word_list(Reader *reader, Slice list, Side side, WordClaims *claims) {
    static const char *const nothing[] = {"none",         "nothing",       "no words", "no word",
                                          "none of them", "none of these", "-",        NULL};
    static const char *const all[] = {"all", "all of them", "all of these", "all words", NULL};
    list = slice_trim(list);
    if (is_sign(reader, '.', ".")) {
        slice_drop_suffix(&list, ".");
    }
    bool every = slice_is_keyword(reader, list, all);
    if (every || slice_is_keyword(reader, list, nothing) ||
        (slice_is(list, SIGN_EMPTY_SET) && slice_symbol(reader, list) == NONE &&
         is_sign(reader, '{', "{"))) {
        Side empty = (side == SIDE_OUT) != every ? SIDE_OUT : SIDE_IN;
        VEC_PUSH(reader->work, *claims, (WordClaim){{0}, slice_span(list), empty, .nothing = true});
        return;
    }
    bool commas = is_sign(reader, ',', ",") && memchr(slice_bytes(list), ',', slice_size(list));
    while (slice_size(list) > 0) {
        read_item(reader, take_part(reader, &list, ",;{}[]|"), commas, side, claims);
    }
}
