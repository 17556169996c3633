// Reading and writing grammars.
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/reading.h"

static void reads_each_form(void **state) {
    static const GoodText cases[] = {
        {"a b", "S → a S b\nS --> λ", "S -> aSb | ε"},
        {"a b", "S ::= a\n  | b // more", "S -> a | b"},
        {"a b", "S -> aS |", "S -> aS | ε", "empty alternative"},
        {"( ) * +", "S -> (S) | S*S | +", "S -> (S) | S*S | +"},
        {"0 1", "S -> 0S1 | 01", "S -> 0S1 | 01"},
        {"a |", "S -> '|' \"a\"", "S -> '|'a"},
        {"a b", "S' -> aS\nS -> S'b", "start: S'\nS' -> a S\nS -> S' b"},
        {"x", "Expr -> xExprE\nE -> Epsilon", "start: Expr\nExpr -> x Expr E\nE -> ε"},
        {"a", "<a list> ::= a<a list> | a", "start: <a list>\n<a list> -> a <a list> | a"},
        {"a b", "B -> b\nS -> aB", "S -> aB\nB -> b", "start symbol"},
        {"a b", "S -> a\nT -> bS\nStart = T", "start: T\nT -> bS\nS -> a"},
        {"a b", "S -> aC | b", "S -> aC | b\nC -> ∅", "`C` has no rule"},
        {"0 1", "S0 -> S\nS -> 1", "start: S0\nS0 -> S\nS -> 1", "one nonterminal"},
        {"a b", "S -> XaXb\nXa -> a\nXb -> b", "S -> Xa Xb\nXa -> a\nXb -> b"},
    };
    check_good_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

static void reads_each_layout(void **state) {
    static const GoodText cases[] = {
        {"a b", "S => aS\nS := b", "S -> aS | b"},
        {"a b", "$S \\to aSb \\mid \\epsilon$", "S -> aSb | ε"},
        {"a b", "S &\\rightarrow a\\,T \\\\\nT &\\to b", "S -> aT\nT -> b"},
        {"a b", "S -> aT; T -> b, T -> a.", "S -> aT\nT -> b | a"},
        {"a b", "$$\\begin{aligned} S &\\to aT \\\\ T &\\to b \\\\ &\\mid a.\\end{aligned}$$",
         "S -> aT\nT -> b | a"},
        {"a ;", "S -> a;", "S -> a;"},
        {"0 1", "1. S -> 0T\n(2) T -> 1\nR3: T -> 0", "S -> 0T\nT -> 1 | 0"},
        {"a b", "S -> a |\n  b", "S -> a | b", "more alternatives"},
        {"a b", "Ada Lovelace\nQuestion 1\nS -> a\nS -> b", "S -> a | b", "title"},
        {"a b", "G = (V, Σ, R, T)\nV = {S, T}\nΣ = {a, b}\nR = {\nS -> a,\nT -> bS }",
         "start: T\nT -> bS\nS -> a"},
        {"a b", "S -> \"ab\" S | 'b'", "S -> abS | b"},
        {"a b", "S -> a S_{ab}\nS_{ab} -> b", "S -> a S_{ab}\nS_{ab} -> b"},
        {"id := if", "S -> id:=id | ifS", "S -> id := id | if S"},
        {"a [ ]", "S ::= [a]", "S -> [a]"},
        {"a b", "S ::= {a | b}", "S -> <repeat 1>\n<repeat 1> -> a <repeat 1> | b <repeat 1> | ε",
         "zero or more"},
        {"a b", "S ::= [a (a|b)]",
         "S -> <option 2>\n<group 1> -> a | b\n<option 2> -> a <group 1> | ε", "a group"},
        {"a b", "S ::= a b+", "S -> a <repeat 1>\n<repeat 1> -> b | b <repeat 1>", "one or more"},
    };
    check_good_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

static void an_asked_grammar_outranks_its_shape(void **state) {
    static const char *const texts[] = {"- S -> aS\n- S -> b", "S -> aS\n  -> a\n  -> b",
                                        "1. if-part -> ab", "G = ({S}, {a, b}, {S -> aSb | ε}, S)"};
    Work *work = *state;
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Messages messages = {0};
        Reading reading = read_text(work, spaced_alphabet(work, "a b"), texts[i],
                                    KIND_BIT(MODEL_GRAMMAR), &messages);
        assert_int_equal(reading.status, READ_OK);
        const Grammar *grammar = reading.model->grammar;
        assert_true(
            grammar_oracle_derives(work, grammar, grammar->start, letters_word(work, "ab")));
    }
}

static void deep_brackets_are_past_a_limit(void **state) {
    Work *work = *state;
    Messages messages = {0};
    const char *text = string_format(work, "S ::= %s", repeated(work, "[", 5000));
    assert_true(read_text(work, spaced_alphabet(work, "a"), text, 0, &messages).past_limit);
}

typedef struct {
    const char *name; // a format for the nonterminal's letter
    const char *terminal;
    const char *lead;
    const char *arrow;
    const char *end;
    const char *empty;
} Style;

static const char *styled(Work *work, const Grammar *grammar, const Style *style) {
    Text text = {0};
    text_add(work, &text, "START: ");
    text_addf(work, &text, "%s%c\n", style->name, 'A' + grammar->start - 2);
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        text_addf(work, &text, "%s%s%c%s∅", style->lead, style->name, 'A' + i, style->arrow);
        for (uint32_t k = 0; k < grammar->rules.count; k++) {
            Rule rule = grammar->rules.items[k];
            if (rule.left != i + 2) {
                continue;
            }
            text_addf(work, &text, " | %s", rule.right.length ? "" : style->empty);
            for (uint32_t at = 0; at < rule.right.length; at++) {
                Symbol symbol = rule.right.symbols[at];
                const char *quote = symbol < 2 ? style->terminal : "";
                text_addf(work, &text, "%s%c%s", symbol < 2 ? quote : style->name,
                          symbol < 2 ? 'a' + symbol : 'A' + symbol - 2, quote);
            }
        }
        text_add(work, &text, style->end);
    }
    return text_string(&text);
}

static void random_grammars_read_back(void **state) {
    static const Style styles[] = {
        {"", "", "", "->", "\n", "ε"},
        {"Part", " ", "1. ", " => ", ".\n", "eps"},
        {"x_", "\"", "", " ::= ", ";\n", "\"\""},
        {"", "", "$", " \\to ", "$\n", "\\lambda "},
        {"", " ", "", " ⟶ ", "; ", "λ"},
        {"my-", "'", "", " := ", "\n", ""},
    };
    Work *work = *state;
    Random random = {1};
    for (uint32_t i = 0; i < 240; i++) {
        const Grammar *grammar = grammar_random(work, &random, 2);
        const char *text = styled(work, grammar, &styles[i % COUNT_OF(styles)]);
        Messages messages = {0};
        Reading reading = read_text(work, spaced_alphabet(work, "a b"), text, 0, &messages);
        if (reading.status != READ_OK || reading.model->kind != MODEL_GRAMMAR) {
            fail_msg("not read as a grammar: %s", text);
            return;
        }
        const Grammar *read = reading.model->grammar;
        for (uint32_t length = 0; length <= 4; length++) {
            for (uint32_t rank = 0; rank < 1U << length; rank++) {
                Word word = ranked_word(work, 2, length, rank);
                assert_int_equal(grammar_oracle_derives(work, read, read->start, word),
                                 grammar_oracle_derives(work, grammar, grammar->start, word));
            }
        }
    }
}

static void keeps_longer_left_sides(void **state) {
    static const GoodText cases[] = {
        {"0 1", "S -> 1\n0S -> 00S", "S -> 1\n0 S -> 0 0 S"},
        {"b c", "S -> cB\ncB -> Bc", "S -> cB\nB -> ∅\nc B -> B c"},
        {"a", "S -> Ba\nBa -> aB", "S -> Ba\nB -> ∅\nB a -> a B"},
        {"a b", "S -> AB\nAB -> BA\nA -> a\nB -> b", "S -> AB\nA -> a\nB -> b\nA B -> B A"},
        {"a", "S -> CB\nCB -> BC\naB -> a", "S -> CB\nC -> ∅\nB -> ∅\nC B -> B C\na B -> a"},
    };
    check_good_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

static void places_each_error(void **state) {
    static const BadText cases[] = {
        {"a b", "S -> aB\nB  b\nB -> a", 2, 1, "no arrow"},
        {"a b", "S -> aA\nA = b", 2, 1, "no arrow"},
        {"a b", "S → aSc", 1, 7, "`c` is not in the alphabet"},
        {"a b", "S -> aB B -> b", 1, 11, "second arrow"},
        {"a b", "S -> a\nε -> b", 2, 1, "no left side"},
        {"a b", "S -> a\nS | T -> b", 2, 1, "cannot hold"},
        {"a b", "start: T\nS -> a", 1, 8, "`T` has no rule"},
        {"a b", "S  aB\nB -> b", 1, 1, "no arrow"},
        {"a b", "Top Tail b\nTail -> b", 1, 1, "no arrow"},
        {"a b", "S -> a\nThe end", 2, 1, "no arrow"},
        {"a b", "S -> a, b", 1, 7, "`,` is not in the alphabet"},
        {"a b", "S -> {a}", 1, 6, "`{` is not in the alphabet"},
        {"a b", "S ::= a {b", 1, 9, "never closed"},
        {"a b", "start: S\nstart: T\nS -> a\nT -> b", 2, 8, "twice"},
        {"a b", "aS -> b", 1, 1, "no start symbol"},
    };
    check_bad_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_each_form),
                                       TEST(keeps_longer_left_sides),
                                       TEST(places_each_error),
                                       TEST(reads_each_layout),
                                       TEST(an_asked_grammar_outranks_its_shape),
                                       TEST(deep_brackets_are_past_a_limit),
                                       TEST(random_grammars_read_back)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
