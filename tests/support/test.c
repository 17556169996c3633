#include "tests/support/test.h"

#include <stdlib.h>

int test_setup(void **state) {
    Work *work = malloc(sizeof *work);
    if (!work) {
        return -1;
    }
    *work = work_new(BUDGET_UNLIMITED);
    *state = work;
    return 0;
}

int test_teardown(void **state) {
    work_free(*state);
    free(*state);
    return 0;
}
