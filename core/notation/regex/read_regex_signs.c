// Settles what `+` and `.` mean in one expression, in a few passes over its tokens. The options
// decide if they can; a choice made here is told in a note.
#include <string.h>

#include "core/notation/regex/read_regex.h"
#include "core/notation/words.h"

// Whether the only `.` is last, among signs that those who mean "any symbol" do not write.
static bool ends_like_a_sentence(const RegexTokens *tokens) {
    bool bookish = false;
    for (uint32_t i = 0; i + 2 < tokens->count; i++) {
        const RegexToken *token = &tokens->items[i];
        if (token->sign == SIGN_REGEX_DOT) {
            return false;
        }
        bookish = bookish || token->sign == SIGN_CONCAT ||
                  (token->sign == SIGN_UNION && slice_peek(token->text) != '|');
    }
    return bookish;
}

static void drop_full_stop(Reader *reader, RegexTokens *tokens, Regex *regex) {
    DotMeaning dot = reader->options->dot;
    RegexToken *last = tokens->count > 2 ? &tokens->items[tokens->count - 2] : NULL;
    if (last && last->sign == SIGN_REGEX_DOT && last[-1].sign != SIGN_REGEX_DOT &&
        (dot == DOT_CONCAT || (dot == DOT_OPEN && ends_like_a_sentence(tokens)))) {
        regex->dot = slice_span(last->text);
        reader_say(reader, LEVEL_NOTE, regex->dot, NULL, "The last `.` was read as a full stop.");
        last->sign = SIGN_END;
        tokens->count--;
    }
}

static bool some_dot_lacks_an_operand(const RegexTokens *tokens) {
    bool after_operand = false;
    for (const RegexToken *token = tokens->items; token->sign != SIGN_END; token++) {
        if (token->sign == SIGN_REGEX_DOT &&
            (!after_operand || !regex_starts_operand(token[1].sign))) {
            return true;
        }
        after_operand = token->sign != SIGN_PLUS && regex_ends_operand(token->sign);
    }
    return false;
}

static void settle_dots(Reader *reader, RegexTokens *tokens, Regex *regex) {
    DotMeaning dot = reader->options->dot;
    regex->dot_is_any = dot == DOT_OPEN ? some_dot_lacks_an_operand(tokens) : dot == DOT_ANY;
    bool told = dot != DOT_OPEN;
    for (RegexToken *token = tokens->items; token->sign != SIGN_END; token++) {
        if (token->sign != SIGN_REGEX_DOT) {
            continue;
        }
        token->sign = regex->dot_is_any ? SIGN_REGEX_ANY : SIGN_CONCAT;
        regex->dot = regex->dot.line ? regex->dot : slice_span(token->text);
        if (!told) {
            reader_say(reader, LEVEL_NOTE, regex->dot, NULL, "`.` was read as %s.",
                       regex->dot_is_any ? "any one symbol" : "concatenation");
            told = true;
        }
    }
}

static bool plus_must_repeat(const RegexTokens *tokens) {
    for (const RegexToken *token = tokens->items; token->sign != SIGN_END; token++) {
        Sign sign = token->sign;
        if (sign == SIGN_UNION || sign == SIGN_REGEX_OPTIONAL || sign == SIGN_REGEX_CLASS ||
            (sign == SIGN_REGEX_COUNT && slice_peek(token->text) == '{') ||
            (sign == SIGN_PLUS && !regex_starts_operand(token[1].sign))) {
            return true;
        }
    }
    return false;
}

static void settle_pluses(Reader *reader, RegexTokens *tokens, Regex *regex) {
    PlusMeaning plus = reader->options->plus;
    regex->plus_repeats = plus == PLUS_OPEN ? plus_must_repeat(tokens) : plus == PLUS_REPEAT;
    bool told = plus != PLUS_OPEN;
    for (RegexToken *token = tokens->items; token->sign != SIGN_END; token++) {
        if (token->sign != SIGN_PLUS) {
            continue;
        }
        bool between = regex_starts_operand(token[1].sign);
        bool repeats = regex->plus_repeats || (plus == PLUS_BY_PLACE && !between);
        token->sign = repeats ? SIGN_REPEAT : SIGN_UNION;
        regex->plus = regex->plus.line ? regex->plus : slice_span(token->text);
        if (between && !told) {
            reader_say(reader, LEVEL_NOTE, slice_span(token->text), NULL, "`+` was read as %s.",
                       repeats ? "\"one or more\"" : "union");
            told = true;
        }
    }
}

static bool parts_alternatives(Sign sign) {
    return sign == SIGN_UNION || sign == SIGN_PLUS || sign == SIGN_REGEX_COMMA;
}

// An `e` is the empty word only as a whole alternative; elsewhere it is a stray letter.
static void settle_letters(Reader *reader, RegexTokens *tokens) {
    Sign before = SIGN_OPEN;
    for (RegexToken *token = tokens->items; token->sign != SIGN_END; before = token++->sign) {
        Sign after = token[1].sign;
        bool alone = (parts_alternatives(before) || !regex_ends_operand(before)) &&
                     before != SIGN_CONCAT && before != SIGN_REGEX_DOT &&
                     (parts_alternatives(after) || regex_is_closer(after) || after == SIGN_END);
        if (token->sign == SIGN_UNKNOWN && alone && stands_for_epsilon(reader, token->text)) {
            token->sign = SIGN_EPSILON;
            note_stand_in(reader, token->text, "the empty word", "ε");
        } else if (token->sign == SIGN_UNION && strchr("uoO", slice_peek(token->text))) {
            note_stand_in(reader, token->text, "union", "|");
        }
    }
}

void regex_settle_signs(Reader *reader, RegexTokens *tokens, Regex *regex) {
    settle_letters(reader, tokens);
    drop_full_stop(reader, tokens, regex);
    settle_dots(reader, tokens, regex);
    settle_pluses(reader, tokens, regex);
}
