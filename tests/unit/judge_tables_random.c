// Random automata of four states. Plain constructions on bit masks write the answers.
#include "core/base/hash.h"
#include "tests/support/judging.h"
#include "tests/support/test.h"

enum { STATES = 4, SETS = 1 << STATES, PAIRS = STATES * STATES, EMPTY = 2, ROUNDS = 150 };

// The start state is 0.
typedef struct {
    uint32_t moves[STATES][EMPTY + 1];
    uint32_t accepting;
} Small;

typedef enum { SMALL_DFA, SMALL_NFA, SMALL_EMPTY_MOVES } Shape;

static bool has(uint32_t set, uint32_t member) {
    return (set >> member) & 1U;
}

static Small random_small(Random *random, Shape shape) {
    Small small = {.accepting = random_below(random, SETS)};
    for (uint32_t state = 0; state < STATES; state++) {
        for (uint32_t symbol = 0; symbol < EMPTY + (shape == SMALL_EMPTY_MOVES); symbol++) {
            uint32_t set = random_below(random, SETS);
            set &= random_below(random, SETS);
            small.moves[state][symbol] = shape == SMALL_DFA ? 1U << (set % STATES) : set;
        }
    }
    return small;
}

static const char *set_text(Work *work, uint32_t set, bool fused) {
    Text text = {0};
    for (uint32_t state = 0; state < STATES; state++) {
        if (has(set, state)) {
            text_addf(work, &text, "%sq%u", text.count && !fused ? "," : "", state);
        }
    }
    return string_format(work, fused && set ? "%s" : "{%s}", text_string(&text));
}

static const char *table_text(Work *work, const Small *small, const char *line_end) {
    Text text = {0};
    text_add(work, &text, "a b ε");
    for (uint32_t state = 0; state < STATES; state++) {
        text_addf(work, &text, "%s%s%sq%u", line_end, state ? "" : "->",
                  has(small->accepting, state) ? "*" : "", state);
        for (uint32_t symbol = 0; symbol <= EMPTY; symbol++) {
            text_addf(work, &text, " %s", set_text(work, small->moves[state][symbol], false));
        }
    }
    return text_string(&text);
}

// `keys` is a format, with a `%s` for each automaton.
#define ASK(keys, ...)                                                                             \
    question_from(                                                                                 \
        work, string_format(work, "alphabet: [a, b]\nscoring: partial\n" keys "\n", __VA_ARGS__))

static const char *reference(Work *work, const Small *small) {
    return string_format(work, "{automaton: \"%s\"}", table_text(work, small, "\\n"));
}

static void expect(Work *work, const Question *question, const char *answer, bool right) {
    Result result = judge_text(work, question, answer);
    if (result.verdict != (right ? VERDICT_CORRECT : VERDICT_INCORRECT) ||
        (result.score == question->marks) != right) {
        fail_msg("%s\n%s", answer, feedback_of(work, &result));
    }
}

static uint32_t step(const Small *small, uint32_t set, uint32_t symbol) {
    uint32_t targets = 0;
    for (uint32_t state = 0; state < STATES; state++) {
        targets |= has(set, state) ? small->moves[state][symbol] : 0;
    }
    return targets;
}

static uint32_t closure(const Small *small, uint32_t set) {
    for (uint32_t i = 0; i < STATES; i++) {
        set |= step(small, set, EMPTY);
    }
    return set;
}

// Every subset has a row. The cell of `slip` under `a` gets a state that it cannot reach, or loses
// all that it does.
static const char *subset_table(Work *work, const Small *small, bool after, uint32_t slip) {
    Text text = {0};
    text_add(work, &text, "a b");
    for (uint32_t set = 0; set < SETS; set++) {
        uint32_t closed = closure(small, set);
        text_addf(work, &text, "\n%s%s%s", set == (after ? closure(small, 1) : 1) ? "->" : "",
                  closed & small->accepting ? "*" : "", set_text(work, set, after));
        for (uint32_t symbol = 0; symbol < EMPTY; symbol++) {
            uint32_t to = step(small, closed, symbol);
            to = after ? closure(small, to) : to;
            to = set == slip && symbol == 0 ? to == 0 : to;
            text_addf(work, &text, " %s", set_text(work, to, after));
        }
    }
    return text_string(&text);
}

static void subsets_are_right_until_a_cell_changes(void **state) {
    Work *work = *state;
    Random random = {1};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Small small = random_small(&random, SMALL_EMPTY_MOVES);
        const Question *question =
            ASK("type: subset-construction\ngiven: %s", reference(work, &small));
        uint32_t slip = closure(&small, random_below(&random, SETS));
        expect(work, question, subset_table(work, &small, round % 2, NONE), true);
        expect(work, question, subset_table(work, &small, round % 2, slip), false);
    }
}

static void removals_are_right_until_a_cell_changes(void **state) {
    Work *work = *state;
    Random random = {2};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Small small = random_small(&random, SMALL_EMPTY_MOVES);
        const Question *question = ASK("type: epsilon-removal\ngiven: %s", reference(work, &small));
        Small answer = {0};
        for (uint32_t from = 0; from < STATES; from++) {
            uint32_t closed = closure(&small, 1U << from);
            answer.accepting |= closed & small.accepting ? 1U << from : 0;
            for (uint32_t symbol = 0; symbol < EMPTY; symbol++) {
                uint32_t to = step(&small, closed, symbol);
                answer.moves[from][symbol] = round % 2 ? closure(&small, to) : to;
            }
        }
        expect(work, question, table_text(work, &answer, "\n"), true);
        answer.moves[0][1] = answer.moves[0][1] == 0;
        expect(work, question, table_text(work, &answer, "\n"), false);
    }
}

static uint32_t next(const Small *dfa, uint32_t state, uint32_t symbol) {
    return (uint32_t)__builtin_ctz(dfa->moves[state][symbol]);
}

static const char *product_table(Work *work, const Small *left, const Small *right, uint32_t slip) {
    Text text = {0};
    text_add(work, &text, "a b");
    for (uint32_t pair = 0; pair < PAIRS; pair++) {
        uint32_t p = pair / STATES;
        uint32_t q = pair % STATES;
        text_addf(work, &text, "\n%s%s(q%u,q%u)", pair ? "" : "->",
                  has(left->accepting, p) && has(right->accepting, q) ? "*" : "", p, q);
        for (uint32_t symbol = 0; symbol < EMPTY; symbol++) {
            text_addf(work, &text, " q%uq%u", next(left, p, symbol),
                      next(right, q, symbol) ^ (pair == slip));
        }
    }
    return text_string(&text);
}

static void products_are_right_until_a_cell_changes(void **state) {
    Work *work = *state;
    Random random = {3};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Small left = random_small(&random, SMALL_DFA);
        Small right = random_small(&random, SMALL_DFA);
        const Question *question =
            ASK("type: product\ngiven: [%s, %s]", reference(work, &left), reference(work, &right));
        expect(work, question, product_table(work, &left, &right, NONE), true);
        expect(work, question, product_table(work, &left, &right, round % PAIRS), false);
    }
}

// Two states that differ do so on a word shorter than the number of states.
static bool alike(const Small *dfa, uint32_t first, uint32_t second) {
    for (uint32_t word = 1; word < SETS; word++) {
        uint32_t p = first;
        uint32_t q = second;
        for (uint32_t rest = word; rest > 1; rest /= 2) {
            p = next(dfa, p, rest % 2);
            q = next(dfa, q, rest % 2);
        }
        if (has(dfa->accepting, p) != has(dfa->accepting, q)) {
            return false;
        }
    }
    return true;
}

static void only_pairs_that_no_word_tells_apart_are_right(void **state) {
    Work *work = *state;
    Random random = {4};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Small dfa = random_small(&random, SMALL_DFA);
        const Question *question = ASK("type: table-filling\ngiven: %s", reference(work, &dfa));
        Text pairs = {0};
        const char *wrong = NULL;
        for (uint32_t pair = 0; pair < PAIRS; pair++) {
            const char *text = string_format(work, "(q%u, q%u) ", pair / STATES, pair % STATES);
            bool same = alike(&dfa, pair / STATES, pair % STATES);
            text_add(work, &pairs, same ? text : "");
            wrong = same ? wrong : text;
        }
        expect(work, question, text_string(&pairs), true);
        text_add(work, &pairs, wrong ? wrong : "");
        expect(work, question, text_string(&pairs), !wrong);
    }
}

// The relation holds a set of `to`'s states for each state of `from`.
static bool is_simulation(const Small *from, const Small *to, uint32_t relation) {
    bool holds = has(relation, 0);
    for (uint32_t pair = 0; pair < PAIRS && holds; pair++) {
        uint32_t p = pair / STATES;
        uint32_t q = pair % STATES;
        holds = !has(relation, pair) || !has(from->accepting, p) || has(to->accepting, q);
        for (uint32_t i = 0; i < EMPTY * STATES && has(relation, pair); i++) {
            uint32_t partners = relation >> (i % STATES * STATES);
            holds &= !has(from->moves[p][i / STATES], i % STATES) ||
                     (to->moves[q][i / STATES] & partners) != 0;
        }
    }
    return holds;
}

static const char *relation_text(Work *work, uint32_t relation) {
    Text text = {0};
    for (uint32_t pair = 0; pair < PAIRS; pair++) {
        if (has(relation, pair)) {
            text_addf(work, &text, "(q%u,q%u), ", pair / STATES, pair % STATES);
        }
    }
    return text_string(&text);
}

static void simulations_are_judged_by_the_definition(void **state) {
    Work *work = *state;
    Random random = {5};
    uint32_t found = 0;
    for (uint32_t round = 0; round < ROUNDS / 2; round++) {
        Small from = random_small(&random, SMALL_NFA);
        Small to = random_small(&random, round % 2 ? SMALL_DFA : SMALL_NFA);
        const Question *question =
            ASK("type: simulation\nfrom: %s\nto: %s", reference(work, &from), reference(work, &to));
        uint32_t relation = 1;
        while (relation < 1U << PAIRS && !is_simulation(&from, &to, relation)) {
            relation += 2;
        }
        bool exists = relation < 1U << PAIRS;
        found += exists;
        expect(work, question, "none", !exists);
        expect(work, question, relation_text(work, relation), exists);
        relation ^= 2U << random_below(&random, PAIRS - 1);
        expect(work, question, relation_text(work, relation), is_simulation(&from, &to, relation));
    }
    assert_in_range(found, 5, ROUNDS / 2 - 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(subsets_are_right_until_a_cell_changes),
        TEST(removals_are_right_until_a_cell_changes),
        TEST(products_are_right_until_a_cell_changes),
        TEST(only_pairs_that_no_word_tells_apart_are_right),
        TEST(simulations_are_judged_by_the_definition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
