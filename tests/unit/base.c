// The arena, the budget and the containers.
#include "core/base/alphabet.h"
#include "core/base/interner.h"
#include "core/base/text.h"
#include "tests/support/test.h"

static void spend_for_ever(Work *work, void *context) {
    for (;;) {
        work_spend(work, 10);
        ++*(int *)context;
    }
}

static void allocate_too_much(Work *work, void *context) {
    work_alloc(work, *(uint64_t *)context, 16);
}

static void lose_memory(Work *work, void *context) {
    (void)context;
    work_stop(work, LIMIT_MEMORY);
}

static void try_to_go_on(Work *work, void *context) {
    work_try(work, BUDGET_UNLIMITED, lose_memory, NULL);
    *(bool *)context = true;
}

static void a_cap_stops_only_its_own_task(void **state) {
    Work *work = *state;
    work->left.steps = 1000;
    int rounds = 0;
    assert_int_equal(work_try(work, (Budget){95, 0}, spend_for_ever, &rounds), LIMIT_STEPS);
    assert_int_equal(rounds, 9);
    assert_int_equal(work->left.steps, 910);
}

static void sizes_do_not_wrap_round(void **state) {
    uint64_t count = (uint64_t)1 << 60U;
    assert_int_equal(work_try(*state, BUDGET_UNLIMITED, allocate_too_much, &count), LIMIT_BYTES);
}

static void the_end_of_memory_ends_the_whole_job(void **state) {
    bool went_on = false;
    assert_int_equal(work_try_job(*state, BUDGET_UNLIMITED, try_to_go_on, &went_on), LIMIT_MEMORY);
    assert_false(went_on);
}

static void release_gives_the_bytes_back(void **state) {
    Work *work = *state;
    const char *kept = string_copy(work, "kept");
    WorkMark mark = work_mark(work);
    work_alloc(work, 1 << 20, 1);
    work_release(work, mark);
    assert_int_equal(work->left.bytes, mark.bytes_left);
    assert_string_equal(kept, "kept");
}

static void keys_keep_their_ids_as_the_table_grows(void **state) {
    Interner interner = {0};
    for (uint32_t round = 0; round < 2; round++) {
        for (uint32_t i = 0; i < 1000; i++) {
            assert_int_equal(intern_string(*state, &interner, string_format(*state, "%u", i)), i);
        }
    }
    assert_int_equal(interner_find(&interner, "1000", 4), NONE);
}

static void word_lists_stay_sorted_and_short(void **state) {
    const Symbol symbols[] = {1, 0, 1};
    const Word given[] = {{symbols, 3}, {symbols, 1}, {symbols + 2, 1}, {symbols + 1, 1}};
    Words words = {0};
    for (size_t i = 0; i < COUNT_OF(given); i++) {
        words_insert(*state, &words, given[i], 2);
    }
    assert_int_equal(words.count, 2);
    assert_int_equal(word_compare(words.items[0], given[3]), 0);
    assert_int_equal(word_compare(words.items[1], given[1]), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_cap_stops_only_its_own_task),          TEST(sizes_do_not_wrap_round),
        TEST(the_end_of_memory_ends_the_whole_job),   TEST(release_gives_the_bytes_back),
        TEST(keys_keep_their_ids_as_the_table_grows), TEST(word_lists_stay_sorted_and_short),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
