// The choice of the best sheets, against trying every choice.
#include "marker/totals/totals.h"
#include "tests/support/test.h"

enum { SHEETS = 4, SHARES = 7 };

static void check_choice(Work *work, const Share *sheets, uint32_t best) {
    Share chosen = best_share(work, sheets, SHEETS, best);
    bool possible = false;
    for (uint32_t set = 0; set < 1U << SHEETS; set++) {
        Share sum = {0, 0};
        uint32_t size = 0;
        for (uint32_t i = 0; i < SHEETS; i++) {
            if ((set >> i) & 1U) {
                sum = (Share){sum.score + sheets[i].score, sum.most + sheets[i].most};
                size++;
            }
        }
        if (size == best) {
            assert_true(chosen.score * sum.most >= sum.score * chosen.most);
            assert_true(chosen.most > 0 || sum.most == 0);
            possible = possible || (sum.score == chosen.score && sum.most == chosen.most);
        }
    }
    assert_true(possible);
}

static void no_choice_has_a_higher_percentage(void **state) {
    static const Share shares[SHARES] = {{0, 0},  {0, 2},  {1, 1},  {1, 5},
                                         {5, 10}, {9, 20}, {20, 20}};
    for (uint32_t code = 0; code < SHARES * SHARES * SHARES * SHARES; code++) {
        Share sheets[SHEETS];
        for (uint32_t i = 0, rest = code; i < SHEETS; i++, rest /= SHARES) {
            sheets[i] = shares[rest % SHARES];
        }
        for (uint32_t best = 1; best <= SHEETS; best++) {
            check_choice(*state, sheets, best);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(no_choice_has_a_higher_percentage)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
