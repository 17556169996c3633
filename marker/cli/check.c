// `automark check`: marks one student's folder or file, and prints the feedback.
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "marker/cli/commands.h"
#include "marker/grading/student.h"
#include "marker/intake/layouts/layout.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/report/services.h"
#include "marker/report/terminal.h"

enum { MOST_OLD_BYTES = 64 * MEBIBYTE };

typedef struct {
    Work *work;
    const Rubric *rubric; // only the questions that are to be marked
    const char *path;     // of the student's folder or file
    Submission submission;
    Matching matching;
    MarkedStudent student;
} Check;

static uint32_t find_question(Work *work, const Rubric *rubric, const char *id) {
    Strings ids = {0};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        if (string_equal(rubric->questions.items[q]->id, id)) {
            return q;
        }
        VEC_PUSH(work, ids, rubric->questions.items[q]->id);
    }
    error_print(work, "The rubric has no question `%s`. It has %s.", name_decode(work, id),
                string_list(work, ids.items, ids.count, " and "));
    return NONE;
}

static uint32_t question_of_file(const Check *check) {
    const Rubric *rubric = check->rubric;
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        if (check->matching.questions[q].places.count > 0 || rubric->questions.count == 1) {
            return q;
        }
    }
    error_print(check->work,
                "The name `%s` does not say which question it answers. Add an option such as "
                "`--question %s`.",
                check->submission.files->name, rubric->questions.items[0]->id);
    return NONE;
}

// How many of the questions have a part in a sheet.
static uint32_t count_parts(const Candidates *questions, uint32_t count) {
    uint32_t parts = 0;
    for (uint32_t q = 0; q < count; q++) {
        parts += questions[q].places.count > 0 && questions[q].places.items[0].part.text;
    }
    return parts;
}

// A sheet with one heading is still a sheet, unless the file is named for that question.
static bool is_sheet(const Check *check, uint32_t parts) {
    Work *work = check->work;
    FileKeys name = file_keys(work, check->submission.files->name);
    for (uint32_t q = 0; parts == 1 && q < check->rubric->questions.count; q++) {
        const Candidates *found = &check->matching.questions[q];
        if (count_parts(found, 1) == 1) {
            return found->places.items[0].fit <= FIT_WITHIN &&
                   name_fit(&name, name_key(work, check->rubric->questions.items[q]->id)) ==
                       FIT_NONE;
        }
    }
    return parts > 1;
}

// Files are matched against the whole rubric first, so that `q1a.txt` is never taken for `q1`.
static bool choose_questions(Check *check, const char *id) {
    Work *work = check->work;
    const Entry *files = check->submission.files;
    check->matching = match_files(work, check->rubric, files);
    uint32_t parts = count_parts(check->matching.questions, check->rubric->questions.count);
    if (files->is_folder || is_sheet(check, parts)) {
        check->submission.id = entry_stem(work, files); // as `grade` would name the student
        if (!id) {
            return true;
        }
    }
    uint32_t q = id ? find_question(work, check->rubric, id) : question_of_file(check);
    if (q == NONE) {
        return false;
    }
    if (!files->is_folder && parts < 2 && count_parts(&check->matching.questions[q], 1) == 0) {
        match_by_hand(work, &check->matching, q, files);
    }
    Rubric *narrowed = COPY_ARRAY(work, Rubric, check->rubric, 1);
    narrowed->questions.items += q;
    narrowed->questions.count = narrowed->questions.capacity = 1;
    narrowed->total = narrowed->questions.items[0]->marks;
    check->rubric = narrowed;
    check->matching.questions += q;
    return true;
}

static void mark_with(Work *scratch, void *context) {
    Check *check = context;
    check->student = mark_student(check->work, scratch, NULL, check->rubric, &check->submission,
                                  &check->matching);
}

static void mark(Check *check) {
    Work scratch = work_new(BUDGET_UNLIMITED);
    Limit limit = work_try(&scratch, BUDGET_UNLIMITED, mark_with, check);
    work_free(&scratch);
    if (limit != LIMIT_NONE) {
        work_stop(check->work, limit);
    }
}

static bool print_for_github(const Check *check) {
    Work *work = check->work;
    feedback_print(work, stdout, check->rubric, &check->student, false);
    github_annotations_print(work, stdout, check->rubric, &check->student,
                             (AnswersPlace){check->path, check->submission.files->path});
    const char *summary = getenv("GITHUB_STEP_SUMMARY");
    return !summary || !*summary ||
           github_summary_append(work, summary, check->rubric, &check->student);
}

static bool print_results(const Check *check, const MarkedClass *marked, const char *format) {
    Work *work = check->work;
    if (string_equal(format, "github")) {
        return print_for_github(check);
    }
    if (string_equal(format, "gradescope")) {
        gradescope_print(work, stdout, check->rubric, &check->student);
    } else if (string_equal(format, "json")) {
        results_json_print(work, stdout, marked);
    } else {
        feedback_print(work, stdout, check->rubric, &check->student, terminal_has_colour(stdout));
    }
    return true;
}

static Status report(const Check *check, const Arguments *arguments) {
    Work *work = check->work;
    MarkedClass marked = {check->rubric};
    VEC_PUSH(work, marked.students, check->student);
    bool printed = print_results(check, &marked, arguments->values[OPTION_FORMAT]);
    const char *junit = arguments->values[OPTION_JUNIT];
    if ((junit && !junit_save(work, junit, &marked)) || !printed) {
        return STATUS_FAILED;
    }
    for (uint32_t q = 0; q < check->rubric->questions.count; q++) {
        if (check->student.answers[q].result.verdict != VERDICT_CORRECT) {
            return STATUS_NO;
        }
    }
    return STATUS_OK;
}

// `check rubric.yaml --junit ada.md` takes the option for a switch, and must not cost the answers.
static bool may_take_junit(Work *work, const char *path) {
    const char *extension = strrchr(path, '.');
    Bytes old = {0};
    if ((extension && string_equal(extension, ".xml")) || path_type(path) != S_IFREG ||
        (!file_read(work, path, MOST_OLD_BYTES, &old) &&
         (old.size == 0 || strstr(old.bytes, "<testsuite")))) {
        return true;
    }
    error_print(work,
                "`%s` is no JUnit report, so it is not replaced. Give `--junit` a name such as "
                "`results.xml`.",
                name_decode(work, path));
    return false;
}

Status command_check(Work *work, const Arguments *arguments) {
    const Strings *operands = &arguments->operands;
    if (string_equal(arguments->values[OPTION_FORMAT], "github")) {
        terminal_assume_workflow();
    }
    const char *path = operands->count > 1 ? operands->items[1] : ".";
    Check check = {work, rubric_load(work, operands->items[0]), path};
    const char *junit = arguments->values[OPTION_JUNIT];
    if (!check.rubric || (junit && !may_take_junit(work, junit))) {
        return STATUS_FAILED;
    }
    Strings own = {0};
    VEC_PUSH(work, own, operands->items[0]);
    if (junit) {
        VEC_PUSH(work, own, junit);
    }
    const Entry *files = tree_of_student(work, path, &own);
    if (files->obstacle) {
        error_print(work, "Cannot read `%s`: %s.", name_decode(work, path), files->obstacle);
        return STATUS_FAILED;
    }
    check.submission = submission_of_one(work, files);
    if (!choose_questions(&check, arguments->values[OPTION_QUESTION])) {
        return STATUS_FAILED;
    }
    mark(&check);
    return report(&check, arguments);
}
