// A fresh current folder for one test, removed afterwards.
#pragma once

#include "tests/support/test.h"

int sandbox_setup(void **state);
int sandbox_teardown(void **state);

// Like TEST, for a test that makes files.
#define SANDBOX_TEST(function)                                                                     \
    cmocka_unit_test_setup_teardown(function, sandbox_setup, sandbox_teardown)

// Writes a file, and makes the folders that lead to it.
void sandbox_write(Work *work, const char *path, const char *text);
const char *sandbox_read(Work *work, const char *path);
