// Hints: where they point, when they keep quiet, and that a single slip always gets a true one.
#include <string.h>

#include "core/base/hash.h"
#include "tests/support/judging.h"
#include "tests/support/test.h"

#define HINTS "hints: true\nalphabet: [a, b]\n"
#define ENDS_IN_AB "reference: {regex: '(a|b)*ab'}\n"
#define MATCHED "reference: {grammar: 'S -> aSb | ε'}\n"
#define PDA_HEAD "start: p\naccept: f\nstack: Z\np, a, ε -> p, A\np, ε, ε -> q, ε\n"

static const Message *hint_of(const Result *result) {
    for (uint32_t i = 0; i < result->messages.count; i++) {
        if (strncmp(result->messages.items[i].text, "Hint:", 5) == 0) {
            return &result->messages.items[i];
        }
    }
    return NULL;
}

static void hints_point_at_the_slip(void **state) {
    static const struct {
        const char *question;
        const char *answer;
        const char *place;
        uint32_t line;
    } cases[] = {
        {HINTS "type: regex\n" ENDS_IN_AB, "(a|b)ab", "at this `a|b`", 1},
        {HINTS "type: regex\n" ENDS_IN_AB, "(a|b)*ab|bb", "at this `b`", 1},
        {HINTS "type: regex\n" ENDS_IN_AB, "Σ*bb", "this part of your expression", 1},
        {HINTS "type: regex\n" ENDS_IN_AB, "(a|b)^+ab", "this part of your expression", 1},
        {HINTS "type: regex\n" ENDS_IN_AB, "(a|b)*a", "at this `a`", 1},
        {HINTS "type: regex\n" ENDS_IN_AB, "(a|b)*ab|aa*", "at this `aa*`", 1},
        {HINTS "type: dfa\nreference: {regex: 'ab'}", "  a b\np q -\n->q - r\n*r - -", "state `p`",
         2},
        {HINTS "type: pda\n" MATCHED, PDA_HEAD "q, b, A -> q, ε\nq, ε, Z -> f, Z\nq, a, A -> f, ε",
         "the move `q, a, A -> f, ε`", 8},
        {HINTS "type: dfa\n" ENDS_IN_AB, "  a b\n->p q p\nq q r\n*r q r", "from `r` to `r` on `b`",
         4},
        {HINTS "type: dfa\n" ENDS_IN_AB, "  a b\n->p q p\n*q q r\n*r q p", "state `q`", 3},
        {HINTS "type: nfa\n" ENDS_IN_AB, "  a b\n->p {p,q} -\nq - r\n*r - -", "state `p`", 2},
        {HINTS "type: cfg\n" MATCHED, "S -> ε\nS -> aSbb", "the rule `S -> aSbb`", 2},
        {HINTS "type: cfg\n" MATCHED, "S -> aSb | ab | aabb", "the rules for `S`", 1},
        {HINTS "type: pda\n" MATCHED, PDA_HEAD "q, a, A -> q, ε\nq, ε, Z -> f, Z",
         "the move `q, a, A -> q, ε`", 6},
        {HINTS "type: pda\n" MATCHED, PDA_HEAD "q, ε, Z -> f, Z", "state `q`", 6},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Result result =
            judge_text(*state, question_from(*state, cases[i].question), cases[i].answer);
        const Message *hint = hint_of(&result);
        if (!hint || !strstr(hint->text, cases[i].place) || hint->span.line != cases[i].line) {
            fail_msg("%s\n%s", cases[i].answer, feedback_of(*state, &result));
        }
    }
}

static void a_group_is_marked_with_its_brackets(void **state) {
    const Question *question = question_from(*state, HINTS "type: regex\n" ENDS_IN_AB);
    Result result = judge_text(*state, question, "ε(a|b)ab");
    assert_int_equal(hint_of(&result)->span.column, 2);
    assert_int_equal(hint_of(&result)->span.length, 5);
}

static void some_answers_get_no_hint(void **state) {
    static const char *const cases[][2] = {
        {"alphabet: [a, b]\ntype: regex\n" ENDS_IN_AB, "(a|b)ab"},
        {HINTS "type: regex\n" ENDS_IN_AB, "(a|b)*ab"},
        {HINTS "type: regex\n" ENDS_IN_AB, "bbb"},
        {HINTS "type: cfg\n" MATCHED, "S -> bbS | aaa"},
        // Only a second move on `a` would mend it, and then it is no DFA.
        {HINTS "type: dfa\n" ENDS_IN_AB, "  a b\n->p p p\nq - r\n*r - -"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Result result = judge_text(*state, question_from(*state, cases[i][0]), cases[i][1]);
        assert_null(hint_of(&result));
    }
}

static void no_budget_lets_a_hint_change_the_mark(void **state) {
    Question with = *question_from(*state, HINTS "type: cfg\n" MATCHED);
    uint32_t hinted = 0;
    for (uint64_t steps = 100; steps < 10000000; steps += steps / 4) {
        with.budget.steps = steps;
        Question without = with;
        without.hints = false;
        Result a = judge_text(*state, &with, "S -> aSbb | ε");
        Result b = judge_text(*state, &without, "S -> aSbb | ε");
        assert_int_equal(a.verdict, b.verdict);
        assert_int_equal(a.score, b.score);
        assert_int_equal(a.review, b.review);
        hinted += hint_of(&a) != NULL;
    }
    assert_true(hinted > 0);
}

// Edits are made in the text, so they share nothing with the search. With `insert` the character
// goes in before `at`; a NUL deletes.
static const char *edited(Work *work, const char *text, size_t at, char character, bool insert) {
    char middle[] = {character, 0};
    return string_format(work, "%.*s%s%s", (int)at, text, middle, text + at + !insert);
}

static bool is_right(Work *work, const Question *question, const char *text) {
    WorkMark mark = work_mark(work);
    bool right = judge_text(work, question, text).verdict == VERDICT_CORRECT;
    work_release(work, mark);
    return right;
}

// Whether one character within the span, or beside it, mends the text. It is all ASCII.
static bool admits_edit(Work *work, const Question *question, const char *text, Span span,
                        const char *characters) {
    size_t first = 0;
    for (uint32_t line = 1; line < span.line; first++) {
        line += text[first] == '\n';
    }
    first += span.column - 1;
    for (size_t at = first; at <= first + span.length; at++) {
        for (size_t c = 0; c <= strlen(characters); c++) {
            if (is_right(work, question, edited(work, text, at, characters[c], true)) ||
                (at < first + span.length &&
                 is_right(work, question, edited(work, text, at, characters[c], false)))) {
                return true;
            }
        }
    }
    return false;
}

// Changes each of the `characters` in the text, but for left sides, into each other one.
static uint32_t check_slips(Work *work, const char *keys, const char *text,
                            const char *characters) {
    Question question = *question_from(work, keys);
    Question plain = question;
    plain.hints = false;
    uint32_t wrong = 0;
    for (size_t at = 1; text[at]; at++) {
        bool left_side = at < 3 || text[at - 1] == '\n' || text[at - 1] == '*' ||
                         text[at - 1] == '>' || text[at + 1] == '>' || text[at - 2] == ';';
        for (const char *c = characters; *c && !left_side && strchr(characters, text[at]); c++) {
            const char *mutant = edited(work, text, at, *c, false);
            Result result = judge_text(work, &question, mutant);
            if (result.verdict != VERDICT_INCORRECT) {
                continue;
            }
            wrong++;
            const Message *hint = hint_of(&result);
            bool at_state = hint && strstr(hint->text, "at state");
            if (!hint ||
                (!at_state && !admits_edit(work, &plain, mutant, hint->span, characters))) {
                fail_msg("%s\n%s", mutant, feedback_of(work, &result));
            }
        }
    }
    return wrong;
}

static const char *random_table(Work *work, Random *random, const char *indent) {
    static const char *const ROWS[] = {"->p", "q", "*r", "*s"};
    const char *text = string_format(work, "%s  a b", indent);
    for (size_t row = 0; row < COUNT_OF(ROWS); row++) {
        char on_a = "pqrs"[random_below(random, 4)];
        char on_b = "pqrs"[random_below(random, 4)];
        text = string_format(work, "%s\n%s%s %c %c", text, indent, ROWS[row], on_a, on_b);
    }
    return text;
}

static void slips_in_random_automata_get_true_hints(void **state) {
    uint32_t wrong = 0;
    for (uint64_t seed = 0; seed < 30; seed++) {
        const char *reference = random_table(*state, &(Random){seed}, "    ");
        const char *keys =
            string_format(*state, HINTS "type: dfa\nreference:\n  automaton: |2\n%s\n", reference);
        wrong += check_slips(*state, keys, random_table(*state, &(Random){seed}, ""), "pqrs-");
    }
    assert_true(wrong > 200);
}

static void slips_in_random_regexes_get_true_hints(void **state) {
    Random random = {1};
    uint32_t wrong = 0;
    for (uint32_t round = 0; round < 40; round++) {
        char text[] = "(..|...)*.(..)*..";
        for (char *at = strchr(text, '.'); at; at = strchr(at, '.')) {
            *at = "ab"[random_below(&random, 2)];
        }
        const char *keys =
            string_format(*state, HINTS "type: regex\nreference: {regex: '%s'}\n", text);
        wrong += check_slips(*state, keys, text, "ab");
    }
    assert_true(wrong > 100);
}

static void slips_in_grammars_get_true_hints(void **state) {
    static const char *const GRAMMARS[] = {"S -> aSb | A; A -> aA | a", "S -> aSa | bSb | a | b",
                                           "S -> SA | A; A -> aSb | ab"};
    for (size_t i = 0; i < COUNT_OF(GRAMMARS); i++) {
        const char *keys = string_format(
            *state, HINTS "type: cfg\nbudget: {length: 10}\nreference: {grammar: '%s'}\n",
            GRAMMARS[i]);
        assert_true(check_slips(*state, keys, GRAMMARS[i], i == 1 ? "abS" : "abSA") > 10);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(hints_point_at_the_slip),
        TEST(a_group_is_marked_with_its_brackets),
        TEST(some_answers_get_no_hint),
        TEST(no_budget_lets_a_hint_change_the_mark),
        TEST(slips_in_random_automata_get_true_hints),
        TEST(slips_in_random_regexes_get_true_hints),
        TEST(slips_in_grammars_get_true_hints),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
