// The tables of spellings and of lookalike characters.
#include "core/notation/spelling.h"

#include <string.h>

#include "core/base/text.h"
#include "core/notation/spelling_index.h"

enum { CASE_BIT = 'a' - 'A' };

#define LIST(...) ((const char *const[]){__VA_ARGS__, NULL})

// Small letters match in any case. Lookalikes are folded before these are tried.
static const char *const *const spellings[SIGN_SYMBOL] = {
    [SIGN_EPSILON] = LIST("ε", "ϵ", "ɛ", "𝜀", "𝜖", "λ", "𝜆", "Λ", "eps", "epsilon", "lambda",
                          "\\eps", "\\epsilon", "\\varepsilon", "\\lambda", "\"\"", "''"),
    [SIGN_EMPTY_SET] =
        LIST("∅", "Ø", "ø", "⌀", "{}", "{ }", "ϕ", "φ", "Φ", "\\phi", "\\emptyset", "\\varnothing"),
    [SIGN_UNION] = LIST("|", "∪", "⋃", "U", "∨", "\\cup", "\\vee", "\\lor", "\\vert", "\\mid"),
    [SIGN_CONCAT] = LIST("·", "⋅", "∙", "•", "∘", "◦", "\\cdot", "\\circ"),
    [SIGN_STAR] = LIST("*", "^*", "^{*}", "\\ast", "^\\ast", "^{\\ast}", "\\star", "^\\star",
                       "^{\\star}", "^(*)", "<sup>*</sup>"),
    [SIGN_PLUS] = LIST("+"),
    [SIGN_REPEAT] = LIST("^+", "^{+}", "⁺"),
    [SIGN_OPEN] = LIST("(", "(?:", "\\left("),
    [SIGN_CLOSE] = LIST(")", "\\right)"),
    [SIGN_REGEX_EPSILON] = LIST("!"),
    [SIGN_REGEX_DOT] = LIST("."),
    [SIGN_REGEX_ANY] = LIST("Σ", "∑", "𝛴", "\\sigma"),
    [SIGN_REGEX_OPTIONAL] = LIST("?", "^?", "^{?}"),
    [SIGN_REGEX_POWER] = LIST("^"),
    [SIGN_REGEX_SET_OPEN] =
        LIST("{", "\\{", "\\left\\{", "\\mathtt{", "\\mathbf{", "\\mathrm{", "\\mathit{",
             "\\mathsf{", "\\text{", "\\texttt{", "\\boxed{", "\\textbf{"),
    [SIGN_REGEX_SET_CLOSE] = LIST("}", "\\}", "\\right\\}"),
    [SIGN_REGEX_COMMA] = LIST(","),
    [SIGN_REGEX_SQUARE_OPEN] = LIST("[", "\\left["),
    [SIGN_REGEX_SQUARE_CLOSE] = LIST("]", "\\right]"),
    [SIGN_REGEX_SPACE] = LIST("\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad", "\\qquad", "\\big",
                              "\\bigl", "\\bigr", "\\bigg", "\\displaystyle"),
    [SIGN_REGEX_HEADING] =
        LIST("q", "question", "exercise", "problem", "task", "part", "sheet", "homework",
             "assignment", "answer", "my answer", "my regex", "final answer", "ans", "solution",
             "re", "regex", "regexp", "regular expression", "expression"),
    [SIGN_ARROW] = LIST("->", "-->", "→", "⟶", "::=", "\\to", "\\rightarrow", "--->", "=>", "==>",
                        "⇒", "⟹", "➔", ":=", "\\longrightarrow"),
    [SIGN_BAR] = LIST("|", "\\mid"),
    [SIGN_START_MARK] = LIST("->", "-->", "→", "⟶", ">", "=>", "⇒", "\\to", "\\rightarrow",
                             "$\\to$", "$\\rightarrow$"),
    [SIGN_ACCEPT_MARK] = LIST("*", "@", "\\*", "^*", "\\ast", "$*$"),
    [SIGN_NO_MOVE] = LIST("-", "--", "---"),
    [SIGN_EPSILON_COLUMN] = LIST("&"),
    [SIGN_CORNER] = LIST("δ", "Δ", "𝛿", "delta", "\\delta", "state", "states", "q", "q\\Σ", "q/Σ",
                         "state/input", "state\\input", "current state", "present state"),
    [SIGN_DELTA] = LIST("δ", "Δ", "𝛿", "delta", "\\delta", "d", "t", "f"),
    [SIGN_TUPLE_START] = LIST("q0", "s", "s0", "i", "q•", "qs", "q_s"),
    [SIGN_YES] = LIST("yes", "y", "true", "x", "1", "✓", "✔"),
    [SIGN_NO] = LIST("no", "n", "false", "0", "-"),
    [SIGN_STACK] = LIST("stack", "initial stack", "start stack", "starting stack", "stack start",
                        "initial stack symbol", "start stack symbol", "stack start symbol",
                        "stack symbol", "stack bottom", "bottom", "bottom of stack",
                        "bottom marker", "bottom symbol", "z0", "z"),
    [SIGN_STACK_ALPHABET] = LIST("stack alphabet", "stack symbols", "Γ", "gamma", "\\gamma"),
    [SIGN_ACCEPT_BY] =
        LIST("accept by", "accept_by", "accept-by", "accepts by", "acceptance", "acceptance by"),
    [SIGN_KEY_START] =
        LIST("start", "start state", "start states", "start symbol", "initial", "initial state",
             "initial states", "starting state", "starting states", "start_state", "initial_state"),
    [SIGN_KEY_ACCEPT] =
        LIST("accept", "accepting", "accept state", "accept states", "accepting state",
             "accepting states", "final", "finals", "final state", "final states", "f", "end",
             "end state", "end states", "accepted state", "accepted states", "goal state",
             "goal states", "terminal state", "terminal states", "accept_states", "final_states"),
    [SIGN_KEY_STATES] = LIST("states", "q"),
    [SIGN_KEY_ALPHABET] = LIST("alphabet", "Σ", "sigma", "\\sigma", "input alphabet"),
    [SIGN_KEY_TRANSITIONS] = LIST("Δ", "transitions", "transition function", "transition table",
                                  "δ", "delta", "\\delta"),
};

static const struct {
    const char *plain;
    const char *lookalikes;
} folds[] = {
    {" ", "\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000"},
    {"", "\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF"},
    {"'", "‘’′"},
    {"\"", "“”„"},
    {"-", "‐‑‒–—―−"},
    {"*", "∗⋆＊\u20F0"},
    {"|", "∣│｜"},
    {"(", "（〖"},
    {")", "）〗"},
    {"→", "🡪\uF0E0\uF0AE"}, // Word's, in its own fonts
    {",", "，"},
    {"<", "⟨"},
    {">", "⟩"},
    {"0", "₀"},
    {"1", "₁"},
    {"2", "₂"},
    {"3", "₃"},
    {"4", "₄"},
    {"5", "₅"},
    {"6", "₆"},
    {"7", "₇"},
    {"8", "₈"},
    {"9", "₉"},
};

const char *const *spellings_of(Sign sign) {
    return spellings[sign];
}

// Only the bytes that most texts are made of are worth a case. A test holds this to the table.
Signs spelling_candidates(char first) {
    const Signs words = SIGN_BIT(SIGN_REGEX_HEADING) | ~(SIGN_BIT(SIGN_CORNER) - 1);
    switch (first) {
    case ' ':
        return 0;
    case ',':
        return SIGN_BIT(SIGN_REGEX_COMMA);
    case '(':
        return SIGN_BIT(SIGN_OPEN);
    case ')':
        return SIGN_BIT(SIGN_CLOSE);
    case '|':
        return SIGN_BIT(SIGN_UNION) | SIGN_BIT(SIGN_BAR);
    case '*':
        return SIGN_BIT(SIGN_STAR) | SIGN_BIT(SIGN_ACCEPT_MARK);
    case 'e':
    case 'E':
    case 'l':
    case 'L':
        return words | SIGN_BIT(SIGN_EPSILON);
    case 'U':
        return words | SIGN_BIT(SIGN_UNION);
    default:
        return is_letter(first) || is_digit(first) ? words : ~(Signs)0;
    }
}

static bool same_letter(char spelled, char written) {
    return written == spelled ||
           (spelled >= 'a' && spelled <= 'z' && written == spelled - 'a' + 'A');
}

uint32_t spelling_match(Sign sign, const char *bytes, size_t size) {
    if (size == 0 || !(spelling_candidates(bytes[0]) & SIGN_BIT(sign))) {
        return 0;
    }
    uint32_t longest = 0;
    for (const char *const *spelling = spellings[sign]; *spelling; spelling++) {
        if ((**spelling | CASE_BIT) != (bytes[0] | CASE_BIT)) {
            continue;
        }
        uint32_t i = 0;
        while (i < size && (*spelling)[i] && same_letter((*spelling)[i], bytes[i])) {
            i++;
        }
        if ((*spelling)[i] == '\0' && i > longest) {
            longest = i;
        }
    }
    return longest;
}

// An equation editor's letters: thirteen styles, each A to Z and then a to z, from U+1D400.
static const char *plain_letter(const char *text) {
    enum { LETTERS = 52, STYLES = 13, FIRST = 0x400, LOW_BITS = 6, LOW_MASK = 0x3F };
    static const char letters[LETTERS][2] = {
        "A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N", "O", "P", "Q", "R",
        "S", "T", "U", "V", "W", "X", "Y", "Z", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j",
        "k", "l", "m", "n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z"};
    if (!string_starts_with(text, "\xF0\x9D")) {
        return NULL;
    }
    unsigned high = (unsigned char)text[2] & (unsigned)LOW_MASK;
    unsigned low = (unsigned char)text[3] & (unsigned)LOW_MASK;
    unsigned index = ((high << (unsigned)LOW_BITS) | low) - FIRST;
    return index < LETTERS * STYLES ? letters[index % LETTERS] : NULL;
}

const char *spelling_plain_form(const char *text) {
    uint32_t size = utf8_size(text);
    if (size < 2) {
        return NULL;
    }
    char character[sizeof(uint32_t) + 1] = {0};
    memcpy(character, text, size);
    for (size_t i = 0; i < COUNT_OF(folds); i++) {
        if (strstr(folds[i].lookalikes, character)) {
            return folds[i].plain;
        }
    }
    return plain_letter(text);
}
