// What a wrong answer is told, the rubric's mistakes, and the keys that group answers.
#include <string.h>

#include "core/judge/feedback/trace.h"
#include "core/notation/write.h"
#include "tests/support/judging.h"
#include "tests/support/reading.h"
#include "tests/support/regular_generate.h"

#define REGULAR(regex) "type: regular\nalphabet: [a, b]\nreference: {regex: '" regex "'}\n"
#define CFG(rules) "type: cfg\nalphabet: [a, b]\nreference: {grammar: '" rules "'}\n"
#define ANBN CFG("S -> aSb | ε")
#define A25 "aaaaaaaaaaaaaaaaaaaaaaaaa"
#define CONTAINS                                                                                   \
    REGULAR("(a|b)*ab")                                                                            \
    "require: {epsilon-free: 1}\n"                                                                 \
    "mistakes: [{language: {regex: '(a|b)*ab(a|b)*'}, feedback: Contains., marks: 3}]\n"

static void feedback_says_what_is_known(void **state) {
    static const struct {
        const char *question;
        const char *answer;
        const char *said;
        const char *unsaid;
    } cases[] = {
        {REGULAR("a*"), "aa*", "too few words: only `ε` is missing, and no word is extra", "up to"},
        {REGULAR("aaaa*"), "a*", "only `ε`, `a` and `aa` are extra", "It also"},
        {REGULAR("a*"), "aa*|b", "only `b` is extra, and only `ε` is missing", "up to"},
        {REGULAR("a*"), "(a|b)*", "too many words; no word is missing", "are extra"},
        {REGULAR("a*"), "aa*|bb*", "too many words and too few; only `ε` is missing", "extra"},
        {REGULAR("a*"), "b*", "both too many words and too few.", "complement"},
        {ANBN, "S -> aSb | ab", "up to length 20, only `ε` is missing", "reversal"},
        {ANBN, "S -> T | " A25 "\nT -> aTb | ε", "not known whether any are missing", "only"},
        {REGULAR("(a|b)*a"), "ε|(a|b)*b", "Your language is the complement", "reversal"},
        {REGULAR("(a|b)*a"), "ε|(a|b)*b|" A25, "too many", "complement"},
        {REGULAR("(a|b)*ab"), "ba(a|b)*", "Your language is the reversal", "complement"},
        {REGULAR("(a|b)*ab"), "ba(a|b)*|" A25, "too many", "reversal"},
        {ANBN, "S -> bSa | ε", "Your language is the reversal", "complement"},
        {CFG("S -> aSa | bSb | a | b | ε"), "S -> aSa | bSb | aXb | bXa\nX -> aX | bX | ε",
         "On words up to length 20, your language is the complement", "reversal"},
        {REGULAR("b"), "(a|ba)^+ bb a*", "`(a|ba)⁺` takes `a`, then `bb` takes `bb`", "(as"},
        {REGULAR("b|abb"), "b|(ab)^+", "alternative `(ab)⁺`: `(ab)⁺` takes `ab`", "(as"},
        {REGULAR("ε|ab"), "(ab)*", "`(ab)*` takes `abab` (as `ab` and `ab`)", "alternative"},
        {REGULAR("aba"), "abb", "gives up at symbol 3, `a`: after `ab`, it allows only `b`",
         "Contains"},
        {REGULAR("ab"), "abb*b", "cannot stop there: it needs `b` next", "gives up"},
        {REGULAR("ab"), "a", "after `a`, it allows nothing more", "cannot stop"},
        {REGULAR("a"), "ab", "It spells out just that word.", "takes"},
        {REGULAR("a*"), "aa*", "Every word that it matches starts with `a`.", "stop"},
        {REGULAR("ε|a|aa|aaa|aaaa|aaaaa|aaaaaa"), "(aa|a)*", "takes `aaaaaaa`", "Contains"},
        {"type: regex\nalphabet: [a, b, c, d, e, f, g]\nreference: {words: [a]}", "aΣ",
         "one of 7 symbols", "Contains"},
        {"type: regex\nalphabet: [on, off]\nreference: {regex: 'on^25 off off'}", "∅",
         "`on^25 off off` (27 symbols)", "Contains"},
        {REGULAR("a^600"), "∅", "`a^600` (600 symbols)", "gives up"},
        {CONTAINS, "b*aa*b(a|b)*", "Contains.", "form"},
        {CONTAINS, "b*aa*b(a|b)*|" A25, "too many", "Contains."},
    };
    Work *work = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Result result = judge_text(work, question_from(work, cases[i].question), cases[i].answer);
        const char *feedback = feedback_of(work, &result);
        if (!strstr(feedback, cases[i].said) || strstr(feedback, cases[i].unsaid) ||
            !string_starts_with(feedback, "Your ")) {
            fail_msg("%s\nwas told\n%s", cases[i].answer, feedback);
        }
    }
}

static void a_mistake_has_its_marks_less_form(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, CONTAINS "scoring: partial\n");
    Result result = judge_text(work, question, "b*aa*b(a|b)*");
    assert_int_equal(result.verdict, VERDICT_INCORRECT);
    assert_int_equal(result.score, 3 * ONE_MARK);
    result = judge_text(work, question,
                        "start: s\naccept: r\ns, ε -> p\np, a -> p\np, b -> p\np, a -> q\n"
                        "q, b -> r\nr, a -> r\nr, b -> r\n");
    assert_int_equal(result.score, 2 * ONE_MARK);
    assert_false(result.review);
}

static void marks_for_a_mistake_that_is_not_proved_can_be_reviewed(void **state) {
    const char *keys = "type: grammar\nalphabet: [a, b]\nreference: {words: [b]}\n"
                       "mistakes: [{language: {words: [ab]}, feedback: No., marks: 3}]\n";
    for (int strict = 0; strict < 2; strict++) {
        const Question *question = question_from(
            *state, string_format(*state, "%sunproved: %s", keys, strict ? "review" : "pass"));
        Result result = judge_text(*state, question, "S -> aB\naB -> ab");
        assert_int_equal(result.score, 3 * ONE_MARK);
        assert_int_equal(result.review, strict);
    }
}

static const char *group_of(Work *work, const Question *question, const char *answer) {
    const char *group = judge_text(work, question, answer).group;
    assert_non_null(group);
    assert_int_equal(strspn(group, "0123456789abcdef"), 16);
    return group;
}

static void groups_ignore_the_kind_of_answer(void **state) {
    Work *work = *state;
    const char *const questions[] = {REGULAR("b"), ANBN};
    for (size_t i = 0; i < COUNT_OF(questions); i++) {
        const Question *question = question_from(work, questions[i]);
        const char *group = group_of(work, question, "a*");
        assert_string_equal(group, group_of(work, question, "start: p\naccept: p\np, a -> p"));
        assert_string_equal(group, group_of(work, question, "S -> aS | ε"));
        assert_string_not_equal(group, group_of(work, question, "S -> aS | a"));
        assert_null(judge_text(work, question, "(a").group);
    }
}

static void grammars_wrong_only_on_long_words_stand_apart(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, ANBN);
    const char *right = group_of(work, question, "S -> ε | aT\nT -> Sb");
    const char *one = group_of(work, question, "S -> T | " A25 "\nT -> aTb | ε");
    const char *other = group_of(work, question, "S -> T | " A25 "a\nT -> aTb | ε");
    assert_string_equal(right, group_of(work, question, "S -> aSb | ε"));
    assert_string_not_equal(one, right);
    assert_string_not_equal(other, right);
    assert_string_not_equal(one, other);
}

static void a_rule_that_short_words_hide_splits_a_group(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, ANBN);
    const char *plain = group_of(work, question, "S -> aSb | ab");
    assert_string_equal(plain, group_of(work, question, "S -> aT\nT -> Sb | b\nU -> " A25));
    const char *one = group_of(work, question, "S -> aSb | ab | " A25);
    assert_string_not_equal(one, plain);
    assert_string_not_equal(one, group_of(work, question, "S -> aSb | ab | b" A25));
    assert_string_not_equal(group_of(work, question, "a"), group_of(work, question, "a|" A25));

    // Ten symbols leave words of length 6, too short for the second use of a rule.
    question = question_from(work, "type: cfg\nalphabet: [a, b, c, d, e, f, g, h, i, j]\n"
                                   "reference: {grammar: 'S -> aSbSc | d | e'}\n");
    assert_string_not_equal(group_of(work, question, "S -> aSbSc | d"),
                            group_of(work, question, "S -> aSbdc | d"));
}

static void groups_are_equal_just_when_languages_are(void **state) {
    enum { ANSWERS = 120 };
    Work *work = *state;
    const Question *question = question_from(work, REGULAR("a*"));
    Random random = {5};
    const Dfa *minimal[ANSWERS];
    const char *groups[ANSWERS];
    for (uint32_t i = 0; i < ANSWERS; i++) {
        const Regex *regex = random_regex(work, &random, 2, 2 + i % 8);
        minimal[i] = dfa_minimise(work, dfa_from_nfa(work, nfa_from_regex(work, regex)));
        groups[i] = group_of(work, question, regex_text(work, question->notation.alphabet, regex));
        for (uint32_t j = 0; j < i; j++) {
            assert_int_equal(string_equal(groups[i], groups[j]),
                             dfa_identical(minimal[i], minimal[j]));
        }
    }
}

// Reads each "`part` takes `letters`" back, checks it, and returns all the letters.
static const char *letters_taken(Work *work, const Alphabet *alphabet, const char *trace) {
    static const char verb[] = "` takes ";
    Text letters = {0};
    for (const char *at = strstr(trace, verb); at; at = strstr(at + 1, verb)) {
        const char *part = at;
        while (part[-1] != '`') {
            part--;
        }
        Messages messages = {0};
        const char *text = string_slice(work, part, (size_t)(at - part));
        Reading reading = read_text(work, alphabet, text, KIND_BIT(MODEL_REGEX), &messages);
        const char *taken = at + strlen(verb) + 1;
        uint32_t length = taken[-1] == '`' ? (uint32_t)strcspn(taken, "`") : 0;
        Symbol *symbols = NEW_ARRAY(work, Symbol, length);
        for (uint32_t i = 0; i < length; i++) {
            symbols[i] = taken[i] == 'b';
        }
        assert_true(
            strstr(text, "…") ||
            nfa_accepts(work, nfa_from_regex(work, reading.model->regex), (Word){symbols, length}));
        text_add_bytes(work, &letters, taken, length);
    }
    return text_string(&letters);
}

static void the_parts_of_a_regex_take_the_whole_word(void **state) {
    Work *work = *state;
    const Alphabet *alphabet = spaced_alphabet(work, "a b");
    Words words = all_words_up_to(work, 2, 4);
    Random random = {7};
    uint32_t checked = 0;
    for (uint32_t i = 0; i < 200; i++) {
        Model model = {.kind = MODEL_REGEX, .regex = random_regex(work, &random, 2, 3 + i % 9)};
        const Language *language = language_of_model(work, alphabet, &model);
        for (uint32_t j = 0; j < words.count; j++) {
            const char *trace = trace_word(work, language, words.items[j]);
            if (strstr(trace, " takes ")) {
                assert_string_equal(letters_taken(work, alphabet, trace),
                                    word_text(work, alphabet, words.items[j]));
                checked++;
            }
        }
    }
    assert_true(checked > 300);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(feedback_says_what_is_known),
        TEST(a_mistake_has_its_marks_less_form),
        TEST(marks_for_a_mistake_that_is_not_proved_can_be_reviewed),
        TEST(groups_ignore_the_kind_of_answer),
        TEST(grammars_wrong_only_on_long_words_stand_apart),
        TEST(a_rule_that_short_words_hide_splits_a_group),
        TEST(groups_are_equal_just_when_languages_are),
        TEST(the_parts_of_a_regex_take_the_whole_word),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
