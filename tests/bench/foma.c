// Times automark's minimisation beside foma's, and foma's comparison of two exploding regexes.
//
//     foma minimise STATES    prints both sides' seconds, then their states, a line a round
//     foma compare N M        prints the seconds, and 1 if the languages are the same
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <fomalib.h>
#undef EPSILON // automark has its own

#include "core/base/text.h"
#include "tests/support/regular_generate.h"

enum { ROUNDS = 5 };

static double seconds_since(clock_t start) {
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

static struct fsm *foma_net(const Dfa *dfa) {
    char names[][2] = {"a", "b"};
    struct fsm_construct_handle *handle = fsm_construct_init(names[0]);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        for (Symbol symbol = 0; symbol < COUNT_OF(names); symbol++) {
            fsm_construct_add_arc(handle, (int)state, (int)dfa_next(dfa, state, symbol),
                                  names[symbol], names[symbol]);
        }
        if (dfa->accepting[state]) {
            fsm_construct_set_final(handle, (int)state);
        }
    }
    fsm_construct_set_initial(handle, 0);
    struct fsm *net = fsm_construct_done(handle);
    net->is_deterministic = YES; // so that only minimisation is timed
    return net;
}

// Every state is within reach, since foma keeps those that are not: `a` runs through a cycle.
static const Dfa *connected_dfa(Work *work, uint32_t states) {
    Random random = {1};
    Dfa *dfa = random_dfa(work, &random, 2, states);
    uint32_t *order = NEW_ARRAY(work, uint32_t, states);
    for (uint32_t i = 0; i < states; i++) {
        uint32_t other = random_below(&random, i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    for (uint32_t i = 0; i < states; i++) {
        dfa->next[(size_t)order[i] * 2] = order[(i + 1) % states];
    }
    return dfa;
}

static void minimise(Work *work, uint32_t states) {
    const Dfa *dfa = connected_dfa(work, states);
    for (int round = 0; round < ROUNDS; round++) {
        WorkMark scratch = work_mark(work);
        clock_t start = clock();
        const Dfa *minimal = dfa_minimise(work, dfa);
        double ours = seconds_since(start);
        struct fsm *net = foma_net(dfa);
        start = clock();
        net = fsm_minimize(net);
        double theirs = seconds_since(start);
        printf("%f %f %u %d\n", ours, theirs, minimal->state_count, net->statecount);
        fsm_destroy(net);
        work_release(work, scratch);
    }
}

static struct fsm *foma_regex(Work *work, const char *loop, const char *count) {
    const char *text = string_format(work, "%s a [a|b]^%s", loop, count);
    return fsm_parse_regex(COPY_ARRAY(work, char, text, strlen(text) + 1), NULL, NULL);
}

static void compare(Work *work, const char *n, const char *m) {
    clock_t start = clock();
    struct fsm *one = foma_regex(work, "[a|b]*", n);
    struct fsm *other = foma_regex(work, "[a* b*]*", m);
    bool same = fsm_isempty(fsm_minus(fsm_copy(one), fsm_copy(other))) &&
                fsm_isempty(fsm_minus(other, one));
    printf("%f %d\n", seconds_since(start), same);
}

int main(int count, char **arguments) {
    Work work = work_new(BUDGET_UNLIMITED);
    int status = EXIT_SUCCESS;
    if (count == 3 && string_equal(arguments[1], "minimise")) {
        minimise(&work, (uint32_t)strtoul(arguments[2], NULL, 10));
    } else if (count == 4 && string_equal(arguments[1], "compare")) {
        compare(&work, arguments[2], arguments[3]);
    } else {
        status = EXIT_FAILURE;
    }
    work_free(&work);
    return status;
}
