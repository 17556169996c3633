// Past the sum of its constants, a linear test of one variable depends only on its remainders, so
// trying each value to the end of one period settles it.
#include "core/judge/described/linear.h"

#include "core/judge/described/range.h"

bool add_linear(Work *work, const Term *term, int64_t factor, Linear *sum) {
    work_spend(work, 1);
    if (factor > LARGEST || factor < -LARGEST) {
        return false;
    }
    switch (term->kind) {
    case TERM_NUMBER:
        sum->of[CONSTANT] += factor * term->value;
        return true;
    case TERM_VARIABLE:
        sum->of[term->value] += factor;
        return true;
    case TERM_ADD:
    case TERM_SUBTRACT:
        return add_linear(work, term->left, factor, sum) &&
               add_linear(work, term->right, term->kind == TERM_ADD ? factor : -factor, sum);
    case TERM_MULTIPLY:
        return term->left->kind == TERM_NUMBER &&
               add_linear(work, term->right, factor * term->left->value, sum);
    default:
        return false;
    }
}

static bool widen_cycle(Work *work, const Term *term, Cycle *cycle) {
    Linear sum = {0};
    if (term->kind == TERM_MOD) {
        if (term->right->kind != TERM_NUMBER || term->right->value == 0 ||
            !add_linear(work, term->left, 1, &sum)) {
            return false;
        }
        cycle->start += term->right->value;
        cycle->period *= cycle->period % term->right->value ? term->right->value : 1;
    } else if (term->kind < TERM_EQUAL) {
        if (!add_linear(work, term, 1, &sum)) {
            return false;
        }
        cycle->start += 1 + (sum.of[CONSTANT] < 0 ? -sum.of[CONSTANT] : sum.of[CONSTANT]);
    } else if (term->kind == TERM_PRIME || term->kind == TERM_SAME_WORD ||
               !widen_cycle(work, term->left, cycle) ||
               (term->right && !widen_cycle(work, term->right, cycle))) {
        return false;
    }
    return cycle->start + cycle->period <= LARGEST;
}

bool is_bar(const Term *test) {
    return test->kind == TERM_EQUAL && test->left->kind == TERM_COUNT &&
           test->right->kind == TERM_NUMBER && test->right->value == 0;
}

bool find_domain(Work *work, uint32_t symbol_count, const Tests *all, uint32_t id, Domain *domain) {
    *domain = (Domain){.barred = NEW_ARRAY(work, bool, symbol_count), .cycle = {0, 1}};
    Tests tests = {0};
    for (uint32_t i = 0; i < all->count; i++) {
        const Term *test = all->items[i];
        if (test->uses == 1U << id && is_bar(test)) {
            domain->barred[test->left->symbol] = true;
        } else if (test->uses == 1U << id) {
            VEC_PUSH(work, tests, test);
            if (!widen_cycle(work, test, &domain->cycle)) {
                return false;
            }
        }
    }
    Values values = {0};
    for (int64_t value = 0; value < domain->cycle.start + domain->cycle.period; value++) {
        domain->allowed[value] = true;
        for (uint32_t i = 0; i < tests.count; i++) {
            values.ranges[id] = (Range){value, value};
            domain->allowed[value] &= term_range(work, tests.items[i], &values).low != 0;
        }
    }
    // The shortest chain is the one that a student's grammar resembles.
    Cycle *cycle = &domain->cycle;
    while (cycle->start &&
           domain->allowed[cycle->start - 1] == domain->allowed[cycle->start - 1 + cycle->period]) {
        cycle->start--;
    }
    return true;
}
