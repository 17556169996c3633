// The output folder under failures. This program supplies its own `rename`, so that each rename in
// turn can fail or end the process.
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "marker/intake/file.h"
#include "marker/report/files.h"
#include "marker/report/reports.h"
#include "tests/support/marked_class.h"
#include "tests/support/test.h"

enum { NEVER = -1 };

typedef enum { FAULT_FAILS, FAULT_KILLS_THE_RUN, FAULT_KILLS_ALL } Fault;

static int renames_before_fault = NEVER;
static Fault fault_kind;
static pid_t run_leader;

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's names are reserved
int rename(const char *from, const char *to) {
    if (renames_before_fault != NEVER && renames_before_fault-- == 0) {
        if (fault_kind == FAULT_FAILS) {
            errno = EACCES;
            return -1;
        }
        kill(-run_leader, SIGKILL);
        if (fault_kind == FAULT_KILLS_ALL) {
            raise(SIGKILL);
        }
    }
    return renameat(AT_FDCWD, from, AT_FDCWD, to);
}

static void put(const char *path, const char *text) {
    FILE *out = fopen(path, "a");
    assert_non_null(out);
    fputs(text, out);
    assert_true(stream_close(out));
}

// Every name and byte below `path`.
static const char *snapshot(Work *work, const char *path) {
    struct dirent **entries = NULL;
    int count = scandir(path, &entries, NULL, alphasort);
    if (count < 0) {
        Bytes bytes = {0};
        assert_null(file_read(work, path, 1U << 20U, &bytes));
        return bytes.bytes;
    }
    Text text = {0};
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (!string_equal(name, ".") && !string_equal(name, "..")) {
            text_addf(work, &text, "%s {%s}\n", name, snapshot(work, path_in(work, path, name)));
        }
        free(entries[i]);
    }
    free(entries);
    return text_string(&text);
}

static bool grade(Work *work, const char *title, const char *second_student, ReportKinds kinds) {
    const char *ids[] = {"ada", second_student};
    MarkedClass *marked = marked_class_new(work, title, ids, COUNT_OF(ids));
    Reports *reports = reports_open(work, "out", kinds, marked->rubric);
    for (uint32_t s = 0; reports && s < marked->students.count; s++) {
        reports_add_student(work, reports, &marked->students.items[s]);
    }
    return reports && reports_finish(work, reports, marked);
}

static bool grade_again(Work *work) {
    return grade(work, "New", "cy", REPORTS_ALL);
}

// With a folder of the marker's in feedback/, the files there are replaced singly.
static const char *grade_first(Work *work, bool with_subfolder) {
    assert_true(folder_remove("out"));
    assert_true(grade(work, "Old", "bo", REPORTS_ALL));
    put("out/notes.txt", "mine");
    put("out/feedback/notes.txt", "mine too");
    if (with_subfolder) {
        assert_true(folder_make(work, "out/feedback/drafts"));
    }
    return snapshot(work, "out");
}

static void a_new_run_removes_stale_reports_only(void **state) {
    for (int subfolder = 0; subfolder < 2; subfolder++) {
        grade_first(*state, subfolder);
        put("outside.txt", "");
        put("out/.automark-manifest", "../outside.txt\nfeedback/../notes.txt\nfeedback\n");
        assert_true(grade_again(*state));
        assert_false(path_type("out/feedback/bo.txt") || path_type("out/.automark-staging"));
        assert_true(path_type("out/feedback/cy.txt") && path_type("outside.txt"));
        assert_int_equal(path_type("out/feedback/drafts") != 0, subfolder);

        ReportKinds kinds = 0;
        assert_true(report_kinds_parse(*state, "json", &kinds));
        assert_true(grade(*state, "New", "cy", kinds));
        assert_false(path_type("out/feedback/cy.txt") || path_type("out/junit.xml"));
        assert_string_equal(snapshot(*state, "out/notes.txt"), "mine");
        assert_string_equal(snapshot(*state, "out/feedback/notes.txt"), "mine too");
    }
}

static void a_failed_rename_is_undone(void **state) {
    for (int subfolder = 0; subfolder < 2; subfolder++) {
        const char *before = grade_first(*state, subfolder);
        int fault = 0;
        for (renames_before_fault = 0; !grade_again(*state); renames_before_fault = ++fault) {
            assert_string_equal(snapshot(*state, "out"), before);
        }
        renames_before_fault = NEVER;
        assert_true(fault > 4);
    }
}

static bool is_killed_at(Work *work, int fault, Fault kind) {
    pid_t child = fork();
    if (child == 0) {
        renames_before_fault = fault;
        fault_kind = kind;
        run_leader = getpid();
        setpgid(0, 0);
        _exit(!grade_again(work));
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    int folder = open("out", O_RDONLY | O_CLOEXEC);
    assert_int_equal(flock(folder, LOCK_EX), 0); // waits for the process that renames
    close(folder);
    return WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}

static void the_renames_outlive_a_killed_run(void **state) {
    for (int subfolder = 0; subfolder < 2; subfolder++) {
        const char *before = grade_first(*state, subfolder);
        assert_true(grade_again(*state));
        const char *after = snapshot(*state, "out");
        int fault = 0;
        grade_first(*state, subfolder);
        for (; is_killed_at(*state, fault, FAULT_KILLS_THE_RUN); fault++) {
            assert_true(folder_remove("out/.automark-staging"));
            assert_string_equal(snapshot(*state, "out"), fault == 0 ? before : after);
            grade_first(*state, subfolder);
        }
        assert_true(fault > 4);
    }
}

static void the_next_run_finishes_a_killed_commit(void **state) {
    for (int subfolder = 0; subfolder < 2; subfolder++) {
        const char *before = grade_first(*state, subfolder);
        assert_true(grade_again(*state));
        const char *after = snapshot(*state, "out");
        int fault = 0;
        grade_first(*state, subfolder);
        for (; is_killed_at(*state, fault, FAULT_KILLS_ALL); fault++) {
            reports_abandon(reports_open(*state, "out", REPORTS_ALL, NULL));
            // The first rename is the one that declares the new reports complete.
            assert_string_equal(snapshot(*state, "out"), fault == 0 ? before : after);
            grade_first(*state, subfolder);
        }
        assert_true(fault > 4);
    }
}

static void a_failed_write_changes_nothing(void **state) {
    const char *before = grade_first(*state, false);
    (void)signal(SIGXFSZ, SIG_IGN); // as main.c does
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    for (rlim_t bytes = 10; bytes <= 1000; bytes *= 10) {
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, usual.rlim_max});
        bool graded = grade_again(*state);
        setrlimit(RLIMIT_FSIZE, &usual);
        assert_false(graded);
        assert_string_equal(snapshot(*state, "out"), before);
    }
}

static void a_folder_in_the_way_is_kept(void **state) {
    grade_first(*state, false);
    assert_true(folder_make(*state, "out/feedback/cy.txt/kept"));
    const char *before = snapshot(*state, "out");
    assert_false(grade_again(*state));
    assert_string_equal(snapshot(*state, "out"), before);
}

static void a_second_run_is_refused(void **state) {
    grade_first(*state, false);
    Reports *first = reports_open(*state, "out", REPORTS_ALL, NULL);
    assert_false(grade_again(*state));
    assert_int_equal(path_type("out/.automark-staging"), S_IFDIR);
    reports_abandon(first);
    assert_true(grade_again(*state));
}

static void junit_goes_to_any_path(void **state) {
    MarkedClass *marked = marked_class_new(*state, "Sheet", NULL, 0);
    assert_true(junit_save(*state, "new/folder/junit.xml", marked));
    assert_true(string_starts_with(snapshot(*state, "new/folder"), "junit.xml {<?xml"));
    assert_false(junit_save(*state, "new/folder", marked));
}

int main(void) {
    char folder[] = "/tmp/automark-reports-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0) {
        return 1;
    }
    const struct CMUnitTest tests[] = {
        TEST(a_new_run_removes_stale_reports_only),
        TEST(a_failed_rename_is_undone),
        TEST(the_renames_outlive_a_killed_run),
        TEST(the_next_run_finishes_a_killed_commit),
        TEST(a_failed_write_changes_nothing),
        TEST(a_folder_in_the_way_is_kept),
        TEST(a_second_run_is_refused),
        TEST(junit_goes_to_any_path),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    return folder_remove(folder) ? failures : 1;
}
