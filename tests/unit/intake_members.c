// The names in an archive: every spelling gives one path, and unsafe ones are not read.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "marker/intake/members.h"

static const Entry *add(Work *work, Members *members, const char *name) {
    MemberPath path = member_path(work, name, false);
    return members_add(work, members, &path);
}

static void spellings_of_a_name_are_one_file(void **state) {
    (void)state;
    Work work = work_new(BUDGET_UNLIMITED);
    Entry top = {.path = ""};
    Members members = {.top = &top};
    const Entry *first = add(&work, &members, "./zoë//q1.txt");
    assert_string_equal(first->path, "zoë/q1.txt");
    assert_null(first->obstacle);
    assert_ptr_equal(add(&work, &members, "zo\x89\\q1.txt"), first);
    assert_ptr_equal(add(&work, &members, "zoe\xcc\x88/q1.txt"), first);
    assert_non_null(first->obstacle);
    work_free(&work);
}

static void unsafe_paths_stay_with_their_student(void **state) {
    (void)state;
    Work work = work_new(BUDGET_UNLIMITED);
    Entry top = {.path = ""};
    Members members = {.top = &top};
    const Entry *climber = add(&work, &members, "eve/../ada/q1.txt");
    assert_string_equal(climber->path, "eve/ada/q1.txt");
    assert_non_null(climber->obstacle);
    assert_non_null(add(&work, &members, "/eve/q2.txt")->obstacle);
    assert_null(add(&work, &members, "__MACOSX/eve/q1.txt"));
    assert_int_equal(top.children.count, 1);
    work_free(&work);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spellings_of_a_name_are_one_file),
        cmocka_unit_test(unsafe_paths_stay_with_their_student),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
