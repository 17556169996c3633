// The linear terms of a set, and the values that its conditions allow for one variable.
#pragma once

#include "core/judge/described/set.h"

enum { SLACK = SET_MOST_VARIABLES, CONSTANT, TERMS, LARGEST = 500 };

typedef struct {
    int64_t of[TERMS]; // the coefficient of each variable
} Linear;

// Adds `factor` times the term. False if that is not linear, or a factor is above LARGEST.
bool add_linear(Work *work, const Term *term, int64_t factor, Linear *sum);

typedef VEC(const Term *) Tests;

// Whether the test says that a word variable lacks a symbol, which its `left` counts.
bool is_bar(const Term *test);

// From `start` on, a test's value repeats with this period.
typedef struct {
    int64_t start;
    int64_t period;
} Cycle;

// What the tests allow of one variable.
typedef struct {
    bool allowed[LARGEST]; // by its value or length, to the end of the first period
    bool *barred;          // by symbol
    Cycle cycle;
} Domain;

// False unless the tests of that variable alone are bounds, remainders and barred symbols.
bool find_domain(Work *work, uint32_t symbol_count, const Tests *all, uint32_t id, Domain *domain);
