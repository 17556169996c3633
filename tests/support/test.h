// What every test file includes: cmocka, and an arena that lasts for one test.
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "core/base/work.h"

int test_setup(void **state);
int test_teardown(void **state);

// Lists a test, whose `*state` is then a Work with no limits.
#define TEST(function) cmocka_unit_test_setup_teardown(function, test_setup, test_teardown)
