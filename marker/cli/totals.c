// `automark totals`: adds several sheets up.
#include "marker/totals/totals.h"

#include <sys/stat.h>

#include "marker/cli/arguments.h"
#include "marker/cli/commands.h"
#include "marker/intake/file.h"
#include "marker/report/csv_cell.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/report/terminal.h"

static bool read_best(Work *work, const char *text, uint32_t sheets, uint32_t *best) {
    *best = text ? option_count(text, sheets) : sheets;
    if (*best == 0) {
        error_print(work,
                    "The option `--best` takes a whole number from 1 to %u, the number of sheets, "
                    "not `%s`.",
                    sheets, name_decode(work, text));
    }
    return *best > 0;
}

// A folder of reports stands for its results.json.
static bool find_results(Work *work, const Arguments *arguments, Strings *paths) {
    const char *output = arguments->values[OPTION_OUTPUT_FILE];
    for (uint32_t i = 0; i < arguments->operands.count; i++) {
        const char *path = arguments->operands.items[i];
        struct stat status;
        if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
            path = path_in(work, path, "results.json");
        }
        if (output && same_file(output, path)) {
            error_print(work, "`%s` holds results. Choose another `--output`.",
                        name_decode(work, path));
            return false;
        }
        for (uint32_t earlier = 0; earlier < i; earlier++) {
            if (same_file(paths->items[earlier], path)) {
                error_print(work, "`%s` is given twice, and would count twice.",
                            name_decode(work, path));
                return false;
            }
        }
        VEC_PUSH(work, *paths, path);
    }
    return true;
}

static bool load_course(Work *work, const Strings *paths, Course *course) {
    bool good = true;
    Marks most = 0;
    for (uint32_t i = 0; i < paths->count; i++) {
        SheetMarks sheet;
        good = sheet_marks_load(work, paths->items[i], &sheet) && good;
        most += sheet.most;
        VEC_PUSH(work, *course, sheet);
    }
    if (good && most > MOST_TOTAL) {
        error_print(work, "The sheets together are worth more than the limit of %s marks.",
                    marks_text(work, MOST_TOTAL));
    }
    return good && most <= MOST_TOTAL;
}

// Two with one title may be two runs on one sheet. Later ones are headed by their paths.
static void tell_titles_apart(Work *work, Course *course, Messages *warnings) {
    for (uint32_t i = 0; i < course->count; i++) {
        SheetMarks *sheet = &course->items[i];
        for (uint32_t earlier = 0; earlier < i; earlier++) {
            if (string_equal(course->items[earlier].title, sheet->title)) {
                message_add(work, warnings, LEVEL_WARNING, NO_SPAN,
                            "`%s` and `%s` both have the title `%s`, and count as two sheets.",
                            course->items[earlier].path, sheet->path, sheet->title);
                sheet->title = sheet->path;
                break;
            }
        }
    }
}

static void warn_of_rows(Work *work, const Course *course, const TotalsRows *rows,
                         Messages *warnings) {
    uint32_t open = 0;
    uint32_t doubtful = 0;
    for (uint32_t r = 0; r < rows->count; r++) {
        const TotalsRow *row = &rows->items[r];
        bool waits = false;
        for (uint32_t i = 0; i < course->count; i++) {
            waits = waits || (row->sheets[i] && row->sheets[i]->open);
        }
        open += waits;
        doubtful += row->doubt != NULL;
    }
    if (open > 0) {
        message_add(work, warnings, LEVEL_WARNING, NO_SPAN,
                    "An undecided answer keeps %u total%s open.", open, plural(open))
            ->mend = "Give those answers marks with `automark grade --overrides`.";
    }
    if (doubtful > 0) {
        message_add(work, warnings, LEVEL_WARNING, NO_SPAN,
                    "It is unclear who is who in %u rows. See the column `review`.", doubtful);
    }
}

Status command_totals(Work *work, const Arguments *arguments) {
    uint32_t best = 0;
    Strings paths = {0};
    Course course = {0};
    if (!read_best(work, arguments->values[OPTION_BEST], arguments->operands.count, &best) ||
        !find_results(work, arguments, &paths) || !load_course(work, &paths, &course)) {
        return STATUS_FAILED;
    }
    Messages warnings = {0};
    tell_titles_apart(work, &course, &warnings);
    TotalsRows rows = totals_match(work, &course);
    warn_of_rows(work, &course, &rows, &warnings);
    diagnostics_print(work, "automark", NULL, &warnings);
    const char *table = totals_csv(work, &course, &rows, best);
    const char *output = arguments->values[OPTION_OUTPUT_FILE];
    if (output) {
        table = is_ascii(table) ? table : string_format(work, "\uFEFF%s", table);
        return file_save_text(work, output, table) ? STATUS_OK : STATUS_FAILED;
    }
    terminal_write(stdout, table);
    return STATUS_OK;
}
