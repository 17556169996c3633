// `automark grade`: marks a class and writes its reports.
#include <string.h>

#include "marker/cli/arguments.h"
#include "marker/cli/commands.h"
#include "marker/cli/dry_run.h"
#include "marker/cli/output_place.h"
#include "marker/cli/progress.h"
#include "marker/grading/class.h"
#include "marker/report/diagnostic.h"
#include "marker/report/fill/fill.h"
#include "marker/report/terminal.h"

// A percentage is held as marks are, in thousandths.
enum { MOST_JOBS = 1024, WHOLE = 100 * ONE_MARK, MOST_LOOSE_NAMED = 10 };

typedef struct {
    uint32_t jobs;
    ReportKinds kinds;
    Marks pass_percent;
} Settings;

static bool read_jobs(Work *work, const char *text, uint32_t *jobs) {
    *jobs = option_count(text, MOST_JOBS);
    if (*jobs == 0) {
        error_print(work, "The option `--jobs` takes a whole number from 1 to %d, not `%s`.",
                    MOST_JOBS, name_decode(work, text));
    }
    return *jobs > 0;
}

static bool read_percent(Work *work, const char *text, Marks *percent) {
    size_t size = strlen(text);
    const char *number = string_slice(work, text, size - (text[size - 1] == '%'));
    if (!marks_read(number, percent) || *percent > WHOLE) {
        error_print(work, "The option `--fail-under` takes a percentage from 0 to 100, not `%s`.",
                    name_decode(work, text));
        return false;
    }
    return true;
}

static bool read_settings(Work *work, const Arguments *arguments, Settings *settings) {
    *settings = (Settings){.kinds = REPORTS_ALL};
    const char *jobs = arguments->values[OPTION_JOBS];
    const char *kinds = arguments->values[OPTION_REPORTS];
    const char *percent = arguments->values[OPTION_FAIL_UNDER];
    return (!jobs || read_jobs(work, jobs, &settings->jobs)) &&
           (!kinds || report_kinds_parse(work, kinds, &settings->kinds)) &&
           (!percent || read_percent(work, percent, &settings->pass_percent));
}

static void warn_of_loose_files(Work *work, const char *folder, const Strings *loose) {
    Messages messages = {0};
    for (uint32_t i = 0; i < loose->count && i < MOST_LOOSE_NAMED; i++) {
        message_add(work, &messages, LEVEL_WARNING, NO_SPAN,
                    "`%s` was not marked, because it belongs to no student.", loose->items[i]);
    }
    if (loose->count > MOST_LOOSE_NAMED) {
        message_add(work, &messages, LEVEL_WARNING, NO_SPAN, "The same goes for %u more.",
                    loose->count - MOST_LOOSE_NAMED);
    }
    diagnostics_print(work, folder, NULL, &messages);
}

// The marker's own files, which are nobody's work wherever they lie.
static Strings own_paths(Work *work, const Arguments *arguments) {
    static const OptionId options[] = {OPTION_OUTPUT, OPTION_ROSTER, OPTION_FILL, OPTION_OVERRIDES};
    Strings own = {0};
    VEC_PUSH(work, own, arguments->operands.items[0]);
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        if (arguments->values[options[i]]) {
            VEC_PUSH(work, own, arguments->values[options[i]]);
        }
    }
    return own;
}

static bool find_students(Work *work, const Rubric *rubric, const Arguments *arguments,
                          Submissions *submissions) {
    const char *path = arguments->operands.items[1];
    const char *shown = name_decode(work, path);
    if (output_hides_work(work, arguments->values[OPTION_OUTPUT], path)) {
        error_print(work,
                    "The folder `%s` is among the submissions and may hold a student's work. "
                    "Choose another `--output`.",
                    name_decode(work, arguments->values[OPTION_OUTPUT]));
        return false;
    }
    Strings own = own_paths(work, arguments);
    const Entry *top = tree_of_class(work, path, &own);
    if (top->obstacle) {
        error_print(work, "Cannot read the submissions in `%s`: %s.", shown, top->obstacle);
        return false;
    }
    *submissions = submissions_of_tree(work, rubric, top);
    if (submissions->students.count == 0) {
        error_print(work,
                    "There is no student in `%s`. Give each student a folder there, or use "
                    "`automark check` to mark one student's files.",
                    shown);
        return false;
    }
    warn_of_loose_files(work, shown, &submissions->loose);
    return true;
}

// Leaves `attendance` NULL if there is no roster.
static bool take_attendance(Work *work, const char *path, const Submissions *submissions,
                            const Attendance **attendance) {
    *attendance = NULL;
    if (!path) {
        return true;
    }
    Roster roster;
    const char *reason = roster_load(work, path, &roster);
    if (reason) {
        error_print(work, "Cannot read the roster `%s`: %s.", name_decode(work, path), reason);
        return false;
    }
    Attendance taken = attendance_take(work, &roster, submissions);
    *attendance = COPY_ARRAY(work, Attendance, &taken, 1);
    return true;
}

// Leaves `fill` NULL if there is no gradebook to fill.
static bool load_gradebook(Work *work, const Arguments *arguments, const Rubric *rubric,
                           const Submissions *submissions, const Fill **fill) {
    const char *path = arguments->values[OPTION_FILL];
    const char *column = arguments->values[OPTION_FILL_COLUMN];
    if (!path && column) {
        error_print(work, "The option `--fill-column` needs `--fill` and a gradebook.");
        return false;
    }
    *fill = path ? fill_load(work, path, column, rubric, submissions) : NULL;
    return !path ||
           (*fill && fill_spares_original(work, *fill, path, arguments->values[OPTION_OUTPUT]));
}

// Leaves `overrides` NULL if there are none.
static bool read_overrides(Work *work, const Arguments *arguments, const Rubric *rubric,
                           const Submissions *submissions, const Overrides **overrides) {
    const char *path = arguments->values[OPTION_OVERRIDES];
    if (path && output_may_replace(work, arguments->values[OPTION_OUTPUT], path)) {
        error_print(work, "A report could replace `%s`. Give it a name such as `overrides.yaml`.",
                    name_decode(work, path));
        return false;
    }
    *overrides = path ? overrides_load(work, path, rubric, submissions) : NULL;
    return !path || *overrides;
}

static bool mark_and_report(Work *work, const Grading *grading, const Fill *fill,
                            MarkedClass *marked) {
    reports_add_fill(grading->reports, fill);
    GradingEnd end = mark_class(work, grading, marked);
    if (grading->progress) {
        progress_clear();
    }
    if (end == GRADING_DONE) {
        overrides_warn(work, grading->overrides, marked);
        return reports_finish(work, grading->reports, marked);
    }
    reports_abandon(grading->reports);
    if (end == GRADING_OUT_OF_MEMORY) {
        error_print(
            work, "This machine ran out of memory, so no report was changed. Try fewer `--jobs`.");
    }
    return false;
}

static Status judge_mean(Work *work, const MarkedClass *marked, Marks pass_percent) {
    Marks score = 0;
    for (uint32_t i = 0; i < marked->students.count; i++) {
        score += student_score(marked->rubric, &marked->students.items[i]);
    }
    // Rounded up, and in two parts so that the product cannot overflow.
    Marks most = marked->rubric->total * marked->students.count;
    Marks needed = most / WHOLE * pass_percent + (most % WHOLE * pass_percent + WHOLE - 1) / WHOLE;
    if (score >= needed) {
        return STATUS_OK;
    }
    printf("The class has %s of %s marks, which is below %s%%.\n", marks_text(work, score),
           marks_text(work, most), marks_text(work, pass_percent));
    return STATUS_NO;
}

static void show_dry_run(Work *work, const Rubric *rubric, const Submissions *submissions,
                         const Attendance *attendance, const Fill *fill) {
    dry_run_print(work, rubric, submissions);
    if (attendance) {
        attendance_print(work, stdout, attendance);
    }
    if (fill) {
        fill_summary_print(work, stdout, fill, NULL);
    }
}

static const Rubric *load_for_grading(Work *work, const char *path) {
    const Rubric *rubric = rubric_load(work, path);
    if (rubric && rubric->published) {
        Messages messages = {0};
        message_add(work, &messages, LEVEL_WARNING, NO_SPAN,
                    "This rubric was published for self-checking, so its marks can differ from the "
                    "final ones.")
            ->mend = "Mark with the private rubric.";
        diagnostics_print(work, path, NULL, &messages);
    }
    return rubric;
}

Status command_grade(Work *work, const Arguments *arguments) {
    Settings settings;
    if (!read_settings(work, arguments, &settings)) {
        return STATUS_FAILED;
    }
    const Rubric *rubric = load_for_grading(work, arguments->operands.items[0]);
    Submissions submissions;
    const Attendance *attendance = NULL;
    const Overrides *overrides = NULL;
    const Fill *fill = NULL;
    if (!rubric || !find_students(work, rubric, arguments, &submissions) ||
        !read_overrides(work, arguments, rubric, &submissions, &overrides) ||
        !take_attendance(work, arguments->values[OPTION_ROSTER], &submissions, &attendance) ||
        !load_gradebook(work, arguments, rubric, &submissions, &fill)) {
        return STATUS_FAILED;
    }
    settings.kinds = fill ? report_kinds_for_fill(settings.kinds, fill) : settings.kinds;
    if (arguments->values[OPTION_DRY_RUN]) {
        show_dry_run(work, rubric, &submissions, attendance, fill);
        return STATUS_OK;
    }
    const char *folder = arguments->values[OPTION_OUTPUT];
    Grading grading = {rubric,
                       &submissions,
                       reports_open(work, folder, settings.kinds, rubric),
                       settings.jobs,
                       terminal_is_live(stderr) ? progress_show : NULL,
                       attendance,
                       overrides};
    MarkedClass marked;
    if (!grading.reports || !mark_and_report(work, &grading, fill, &marked)) {
        return STATUS_FAILED;
    }
    summary_print(work, stdout, &marked, folder, settings.kinds);
    if (fill) {
        fill_summary_print(work, stdout, fill, &marked);
    }
    return judge_mean(work, &marked, settings.pass_percent);
}
