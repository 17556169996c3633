// The question types `derivation`, `ambiguity` and `first-follow`.
#include <string.h>

#include "core/judge/working/derivation_check.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/judging.h"
#include "tests/support/test.h"

#define DERIVE "type: derivation\nalphabet: [a, b]\nscoring: partial\nstep: 0.5\n"
#define LEFTMOST                                                                                   \
    DERIVE "word: aab\norder: leftmost\ngiven: {grammar: \"S -> AB\\nA -> aA | a\\nB -> b\"}\n"
#define NESTED DERIVE "word: ab\ngiven: {grammar: 'S -> aSb | ε'}\n"
#define BRACKETS                                                                                   \
    "type: derivation\nalphabet: ['(', ')']\nword: '(())'\ngiven: {grammar: 'S -> (S) | ε'}\n"
#define AMBIGUOUS "type: ambiguity\nalphabet: [a, b]\ngiven: {grammar: 'S -> aS | aSbS | ε'}\n"
#define SETS                                                                                       \
    "type: first-follow\nalphabet: [a, b]\nscoring: partial\nstep: 0.5\ngiven: {grammar: \"S -> "  \
    "Ab\\nA -> aA | ε\"}\n"
#define FIRSTS "FIRST(S) = {a, b}\nFIRST(A) = {a, ε}\n"
#define FOLLOWS "FOLLOW(S) = {$}\nFOLLOW(A) = {b}\n"
#define SUMS "type: ambiguity\nalphabet: [a, +]\ngiven: {grammar: 'S -> S+S | a'}\n"
#define CLEAR "type: ambiguity\nalphabet: [a, b]\ngiven: {grammar: 'S -> aSb | ε'}\n"
#define SWAPS DERIVE "word: ba\ngiven: {grammar: \"S -> AB\\nAB -> BA\\nA -> a\\nB -> b\"}\n"
#define ENDED "type: first-follow\nalphabet: [a, $]\ngiven: {grammar: \"S -> A$\\nA -> aA | ε\"}\n"
#define ENDED_SETS "FIRST(S) = {a, $}\nFIRST(A) = {a, ε}\nFOLLOW(A) = {$}\n"
#define ONE_WAY "S => aS => aaSbS => aabS => aab\n"

static const struct {
    const char *question;
    const char *answer;
    const char *said;
} CASES[] = {
    {LEFTMOST, "S => AB => aAB => aaB => aab", "Correct"},
    {LEFTMOST, "S -> AB -> aAB -> aaB -> aab.", "Correct"},
    {LEFTMOST, "Leftmost derivation:\nS\n⇒ AB (S -> AB)\n⇒ aAB\trule 2\n⇒ aaB   A → a\n⇒ aab [4]",
     "Correct"},
    {LEFTMOST, "1. S => AB\n2. AB => aAB # A -> aA\n3. aAB =>lm aaB\n4. aaB => aab", "Correct"},
    {LEFTMOST,
     "$S \\xRightarrow{S \\rightarrow AB} AB \\Rightarrow_{lm} a\\underline{A}B "
     "\\\\\n&\\Rightarrow aaB \\implies aab$",
     "Correct"},
    {LEFTMOST, "S\nAB\naAB\naaB\naab", "Correct"},
    {LEFTMOST, "S ⇒ AB ⇒ Ab ⇒ aAb ⇒ aab", "Step 2, `AB ⇒ Ab`, is wrong: it is not leftmost"},
    {LEFTMOST, "S => AB => aaB => aab", "no rule `A -> aa`"},
    {LEFTMOST, "S => AB => aB => ab", "`aB` can no longer lead to `aab`"},
    {LEFTMOST, "S => AB => aAB", "ends at `aAB`"},
    {LEFTMOST, "S => AB => aAB => aaAB => aaaAB => aaaaAB => aab", "yours counts as 2"},
    {LEFTMOST, "aab", "must start from the start symbol"},
    {LEFTMOST, "S => AX", "`X` is not a symbol"},
    {NESTED, "S => aSb => aεb => ab", "Correct"},
    {NESTED, "S => aSb => aεb = ab", "Correct"},
    {NESTED, "ab\nS => aSb => ab\nS =>* ab", "Correct"},
    {NESTED, "S =>* ab", "no rule `S -> ab`"},
    {NESTED, "S => S => aSb => ab", "it changes nothing"},
    {NESTED, "aSb => ab", "must start from the start symbol"},
    {DERIVE "word: a\ngiven: {grammar: 'S -> a'}\n", "S => a\nword: a", "Correct"},
    {DERIVE "word: ab\norder: rightmost\ngiven: {grammar: \"S -> AB\\nA -> a\\nB -> b\"}\n",
     "S => AB => aB => ab", "not rightmost"},
    {SWAPS, "S => AB => BA => bA => ba", "Correct"},
    {SWAPS, "S => AB => bA => ba", "no single rule"},
    {SWAPS, "S => AB => aB => ab", "ends at `ab`"},
    {NESTED, "S(a S(ε) b)", "Correct"},
    {NESTED, "(S a\n  (S ε) b)", "Correct"},
    {NESTED, "[S a [S] b]", "Correct"},
    {NESTED, "S(a, b)", "no rule `S -> ab`"},
    {NESTED, "S(a S b)", "leaves of your tree spell `aSb`"},
    {NESTED, "S(a S(ε) b", "lacks its `)`"},
    {BRACKETS, "S => (S) => ((S)) (S -> (S)) => (())", "Correct"},
    {BRACKETS, "S(( S(( S() )) ))", "Correct"},
    {BRACKETS, "(S ( (S ( (S ε) )) ))", "Correct"},
    {AMBIGUOUS, "word: aab", "Correct"},
    {AMBIGUOUS, ONE_WAY "S => aSbS => aaSbS => aabS => aab", "Correct"},
    {AMBIGUOUS, ONE_WAY "S(a S(a S()) b S())", "Correct"},
    {AMBIGUOUS, ONE_WAY ONE_WAY, "same parse tree"},
    {AMBIGUOUS, ONE_WAY "S(a S(a S() b S()))", "same parse tree"},
    {AMBIGUOUS, ONE_WAY "S => aS => aaSbS => aaSb => aab", "same parse tree"},
    {AMBIGUOUS, ONE_WAY "S => aSbS => aSb => aaSb => aab", "Correct"},
    {AMBIGUOUS, ONE_WAY "S => aSbS => aaSbS => aaSb => aab", "in any order, show another tree"},
    {AMBIGUOUS, "Take w = a^2b", "Correct"},
    {AMBIGUOUS, "Yes, it is ambiguous, e.g. \"aab\".", "Correct"},
    {AMBIGUOUS, "yes\nS =>* aab", "Correct"},
    {AMBIGUOUS, "Yes, ab", "only one parse tree"},
    {AMBIGUOUS, "aab has two trees\nThis is a", "Correct"},
    {AMBIGUOUS, "No, it is not ambiguous", "The grammar is ambiguous"},
    {AMBIGUOUS, "I would go for aab", "flagged for a person"},
    {NESTED, "S => a^1Sb¹ => ab∈L\nTherefore S =>* ab, as required", "Correct"},
    {NESTED, "S => a^2Sb^2 => ab", "no rule `S -> aaSbb`"},
    {NESTED, "S => (aSb) => a(ε)b", "Correct"},
    {NESTED, "S => aSb => a(ab)b", "no rule `S -> ab`"},
    {SETS, "First of S = {a, b}\nFirst of A: a, ε\n" FOLLOWS, "Correct"},
    {AMBIGUOUS, "The string \"aab\" has two parse trees.", "Correct"},
    {AMBIGUOUS, "'aab'", "Correct"},
    {AMBIGUOUS, "ab", "only one parse tree"},
    {AMBIGUOUS, "ba", "does not derive"},
    {AMBIGUOUS, "none", "The grammar is ambiguous"},
    {AMBIGUOUS, "S => aS => aaSbS", "still holds a nonterminal"},
    {SUMS, "S => S+S => S+a => S+S+a => a+S+a => a+a+a", "Correct"},
    {SUMS,
     "S => S+S => S+a => S+S+a => S+a+a => a+a+a\nS => S+S => S+S+S => S+S+a => S+a+a => a+a+a",
     "Correct"},
    {CLEAR, "The grammar is not ambiguous.", "Correct"},
    {CLEAR, "aabb", "only one parse tree"},
    {SETS, FIRSTS FOLLOWS "FIRST(a) = {a}\nFIRST(Ab) = {a} ∪ {b}", "Correct"},
    {SETS, "First(S): a b\nFirst(A): a, eps # it can vanish\nFollow(S): #\nFollow(A): b",
     "Correct"},
    {SETS, FIRSTS "FOLLOW(S) = {EOF}, FOLLOW(A) = FIRST(b) = {b}", "Correct"},
    {SETS, "| | FIRST | FOLLOW |\n|-|-|-|\n| S | a, b | $ |\n| A | {a, ε} | {b} |", "Correct"},
    {SETS, "X  nullable  first  follow\nS  no  a b  $\nA  yes  a  b", "Correct"},
    {SETS "k: 2\n",
     "FIRST_2(S) = {b, ab, aa}\nFIRST_2(A) = {ε, a, aa}\nFOLLOW_2(S) = {$$}\nFOLLOW_2(A) = {b$}",
     "Correct"},
    {SETS, "FIRST(S) = {a}\nFIRST(A) = {a}\n" FOLLOWS, "`FIRST(A)` lacks `ε`"},
    {SETS, "FIRST(S) = {a}\nFIRST(A) = {a}\n" FOLLOWS, "3 of 4 sets"},
    {SETS, FIRSTS FIRSTS "FIRST(a) = {a}", "2 of 4 sets"},
    {SETS, FIRSTS "FOLLOW(S) = {$}\nFOLLOW(A) = {b, $}", "`$` does not belong in `FOLLOW(A)`"},
    {SETS, FIRSTS "FOLLOW(S) = {$}\nFOLLOW(A) = {a, b}", "never comes straight after `A`"},
    {SETS, FIRSTS "FOLLOW(S) = {$}\nFOLLOW(A) = {b, ε}", "never the empty word"},
    {SETS, FIRSTS "FOLLOW(S) = {}\nFOLLOW(A) = {b}", "`FOLLOW(S)` lacks `$`"},
    {SETS, "FIRST(S) = {a, b, $}\nFIRST(A) = {a, ε}\n" FOLLOWS, "belongs in FOLLOW sets"},
    {SETS, "FIRST(S) = {a, b, ε}\nFIRST(A) = {a, ε}\n" FOLLOWS, "`S` does not derive it"},
    {SETS, "FIRST(S) = {a, b}\nFIRST(A) = {a, b, ε}\n" FOLLOWS, "starts with it"},
    {SETS, "FIRST(S) = {ab, a, b}\nFIRST(A) = {a, ε}\n" FOLLOWS, "at most 1 symbol"},
    {SETS, FIRSTS FOLLOWS "FOLLOW(Ab) = {$}", "belongs to a single symbol"},
    {SETS, "FIRST_2(S) = {b}", "the question has k = 1"},
    {ENDED, ENDED_SETS, "Correct"},
    {ENDED, ENDED_SETS "FOLLOW(S) = {}", "Correct"},
    {ENDED, ENDED_SETS "FOLLOW(S) = {$}", "Correct"},
    {ENDED, ENDED_SETS "FOLLOW(S) = {a}", "`a` does not belong"},
    {SETS, FIRSTS "FOLLOW(S) = {$", "never closed"},
};

static void answers_get_their_feedback(void **state) {
    uint32_t failures = 0;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Result result =
            judge_text(*state, question_from(*state, CASES[i].question), CASES[i].answer);
        const char *feedback = feedback_of(*state, &result);
        if (!strstr(feedback, CASES[i].said) ||
            (result.verdict == VERDICT_CORRECT) != string_equal(CASES[i].said, "Correct")) {
            print_error("%s\ngot: %s\n", CASES[i].answer, feedback);
            failures++;
        }
    }
    assert_int_equal(failures, 0);
}

static void a_denied_word_goes_to_a_person(void **state) {
    const Question *question = question_from(*state, AMBIGUOUS);
    assert_int_equal(judge_text(*state, question, "aab is not ambiguous").verdict,
                     VERDICT_UNDECIDED);
    assert_int_equal(judge_text(*state, question, "aab has one tree").verdict, VERDICT_UNDECIDED);
    assert_int_equal(judge_text(*state, question, "aab has more than one").verdict,
                     VERDICT_CORRECT);
}

// Every prefix of every answer is marked without a crash, and is told something.
static void cut_answers_are_handled(void **state) {
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Question *question = question_from(*state, CASES[i].question);
        const char *answer = CASES[i].answer;
        for (size_t size = 0; answer[size]; size += utf8_size(answer + size)) {
            Result result = judge_text(*state, question, string_slice(*state, answer, size));
            assert_int_not_equal(result.verdict, VERDICT_UNDECIDED);
            assert_true(result.messages.count > 0);
        }
    }
}

static void check_both_orders(Work *work, const Grammar *grammar, const Ids *rules, Word word) {
    for (StepOrder order = ORDER_LEFTMOST; order <= ORDER_RIGHTMOST; order++) {
        Words forms = grammar_derive(work, grammar, rules, order);
        assert_int_equal(word_compare(forms.items[forms.count - 1], word), 0);
        for (uint32_t i = 1; i < forms.count; i++) {
            assert_int_not_equal(
                grammar_step_rule(work, grammar, forms.items[i - 1], forms.items[i], order), NONE);
            assert_true(grammar_form_derives(work, grammar, forms.items[i], word));
        }
    }
}

static void parsed_words_have_valid_steps(void **state) {
    Work *work = *state;
    Random random = {7};
    uint32_t parsed = 0;
    for (uint32_t round = 0; round < 1000; round++) {
        const Grammar *grammar = grammar_random(work, &random, 2);
        Word word = ranked_word(work, 2, round % 4, round / 4 % (1U << (round % 4)));
        Parse parse = parser_parse(work, parser_new(work, grammar), word);
        if (parse.accepted) {
            check_both_orders(work, grammar, &parse.rules, word);
            parsed++;
        }
    }
    assert_true(parsed > 50);
}

static void longer_left_sides_take_steps(void **state) {
    Work *work = *state;
    Grammar *grammar = grammar_from(work, 2, "S:aS|b");
    Word ab = letters_word(work, "ab");
    VEC_PUSH(work, grammar->general_rules, (GeneralRule){ab, letters_word(work, "ba")});
    Word from = letters_word(work, "abab");
    Word to = letters_word(work, "abba");
    assert_int_equal(grammar_step_rule(work, grammar, from, to, ORDER_RIGHTMOST), 2);
    assert_int_equal(grammar_step_rule(work, grammar, from, to, ORDER_LEFTMOST), NONE);
    assert_int_equal(grammar_step_rule(work, grammar, from, from, ORDER_ANY), NONE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(answers_get_their_feedback),    TEST(a_denied_word_goes_to_a_person),
        TEST(cut_answers_are_handled),       TEST(longer_left_sides_take_steps),
        TEST(parsed_words_have_valid_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
