// The index by first byte leaves out no spelling.
#include <ctype.h>

#include "core/notation/spelling_index.h"
#include "tests/support/test.h"

static void every_spelling_is_a_candidate(void **state) {
    (void)state;
    for (unsigned sign = 0; sign < SIGN_SYMBOL; sign++) {
        for (const char *const *spelling = spellings_of((Sign)sign); *spelling; spelling++) {
            char capital = (char)toupper((unsigned char)**spelling);
            if (!(spelling_candidates(**spelling) & spelling_candidates(capital) &
                  SIGN_BIT(sign))) {
                fail_msg("spelling_candidates leaves out %s", *spelling);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_spelling_is_a_candidate)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
