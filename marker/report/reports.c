// The table of kinds of report, and the run that writes them.
#include <string.h>

#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/report/fill/fill.h"
#include "marker/report/formats.h"
#include "marker/report/html/pages.h"
#include "marker/report/output.h"

// A kind has a file on the class, a file for each student, or both.
typedef struct {
    const char *name;
    const char *file;
    void (*print_class)(Work *work, FILE *out, const MarkedClass *marked);
    const char *extension;
    void (*print_student)(Work *work, FILE *out, const Rubric *rubric,
                          const MarkedStudent *student);
} ReportKind;

static void print_feedback_file(Work *work, FILE *out, const Rubric *rubric,
                                const MarkedStudent *student) {
    fputs(feedback_text(work, rubric, student, false), out);
}

static const ReportKind KINDS[] = {
    {"text", .extension = "txt", .print_student = print_feedback_file},
    {"html", "index.html", index_page_print, "html", student_page_print},
    {"junit", "junit.xml", junit_print},
    {"json", "results.json", results_json_print},
    {"csv", "gradebook.csv", gradebook_print},
};

struct Reports {
    Output *output;
    ReportKinds kinds;
    const Rubric *rubric;
    const Fill *fill; // or NULL
};

static bool has_kind(ReportKinds kinds, uint32_t index) {
    return (kinds >> index) & 1U;
}

static bool has_feedback(ReportKinds kinds) {
    for (uint32_t k = 0; k < COUNT_OF(KINDS); k++) {
        if (has_kind(kinds, k) && KINDS[k].print_student) {
            return true;
        }
    }
    return false;
}

static bool add_kind(Work *work, const char *name, ReportKinds *kinds) {
    const char *names[COUNT_OF(KINDS)];
    for (uint32_t k = 0; k < COUNT_OF(KINDS); k++) {
        names[k] = KINDS[k].name;
        if (string_equal(name, names[k])) {
            *kinds |= 1U << k;
            return true;
        }
    }
    error_print(work, "The option `--reports` takes some of %s, with commas between, not `%s`.",
                string_list(work, names, COUNT_OF(names), " and "), name);
    return false;
}

bool report_kinds_parse(Work *work, const char *list, ReportKinds *kinds) {
    *kinds = 0;
    list += strspn(list, ", ");
    do {
        size_t size = strcspn(list, ", ");
        if (!add_kind(work, string_slice(work, list, size), kinds)) {
            return false;
        }
        list += size + strspn(list + size, ", ");
    } while (*list);
    return true;
}

Strings report_places(Work *work, ReportKinds kinds) {
    Strings places = {0};
    if (has_feedback(kinds)) {
        VEC_PUSH(work, places, FEEDBACK_FOLDER "/");
    }
    for (uint32_t k = 0; k < COUNT_OF(KINDS); k++) {
        if (has_kind(kinds, k) && KINDS[k].file) {
            VEC_PUSH(work, places, KINDS[k].file);
        }
    }
    return places;
}

Reports *reports_open(Work *work, const char *folder, ReportKinds kinds, const Rubric *rubric) {
    Reports *reports = NEW(work, Reports);
    *reports = (Reports){output_open(work, folder, has_feedback(kinds)), kinds, rubric};
    return reports->output ? reports : NULL;
}

static const char *student_file(Work *work, const ReportKind *kind, const MarkedStudent *student) {
    return string_format(work, FEEDBACK_FOLDER "/%s.%s", student->report_name, kind->extension);
}

bool reports_add_student(Work *work, Reports *reports, const MarkedStudent *student) {
    WorkMark mark = work_mark(work);
    bool written = true;
    for (uint32_t k = 0; written && k < COUNT_OF(KINDS); k++) {
        if (has_kind(reports->kinds, k) && KINDS[k].print_student) {
            const char *name = student_file(work, &KINDS[k], student);
            FILE *out = output_create(work, reports->output, name);
            if (out) {
                KINDS[k].print_student(work, out, reports->rubric, student);
            }
            written = out && output_complete(work, reports->output, name, out);
        }
    }
    work_release(work, mark);
    return written;
}

bool reports_need_excerpts(const Reports *reports) {
    for (uint32_t k = 0; k < COUNT_OF(KINDS); k++) {
        if (has_kind(reports->kinds, k) && KINDS[k].print_class == index_page_print) {
            return true;
        }
    }
    return false;
}

// Writes the kind's file on the class, and lists all its files. The output remembers a failure.
static void finish_kind(Work *work, Output *output, const ReportKind *kind,
                        const MarkedClass *marked, Strings *names) {
    for (uint32_t s = 0; kind->print_student && s < marked->students.count; s++) {
        VEC_PUSH(work, *names, student_file(work, kind, &marked->students.items[s]));
    }
    FILE *out = kind->file ? output_create(work, output, kind->file) : NULL;
    if (out) {
        enum { BUFFER_BYTES = 64 * 1024 }; // a sixteenth of the usual number of writes
        (void)setvbuf(out, NEW_ARRAY(work, char, BUFFER_BYTES), _IOFBF, BUFFER_BYTES);
        kind->print_class(work, out, marked);
        output_complete(work, output, kind->file, out);
        VEC_PUSH(work, *names, kind->file);
    }
}

ReportKinds report_kinds_for_fill(ReportKinds kinds, const Fill *fill) {
    const ReportKinds text = 1U; // the first of KINDS
    return fill->book.system == LAYOUT_MOODLE && !has_feedback(kinds) ? kinds | text : kinds;
}

void reports_add_fill(Reports *reports, const Fill *fill) {
    reports->fill = fill;
}

// The zip takes the last kind of feedback that was written: pages rather than text.
static void finish_fill(Work *work, const Reports *reports, const MarkedClass *marked,
                        Strings *names) {
    const Fill *fill = reports->fill;
    FILE *out = output_create(work, reports->output, fill->file);
    if (out) {
        fill_print(work, out, fill, marked);
        output_complete(work, reports->output, fill->file, out);
        VEC_PUSH(work, *names, fill->file);
    }
    const char *extension = NULL;
    for (uint32_t k = 0; k < COUNT_OF(KINDS); k++) {
        if (has_kind(reports->kinds, k) && KINDS[k].print_student) {
            extension = KINDS[k].extension;
        }
    }
    if (fill->book.system == LAYOUT_MOODLE) {
        fill_zip_feedback(work, reports->output, fill, marked, extension);
        VEC_PUSH(work, *names, FEEDBACK_ZIP);
    }
}

bool reports_finish(Work *work, Reports *reports, const MarkedClass *marked) {
    Strings names = {0};
    for (uint32_t k = 0; k < COUNT_OF(KINDS); k++) {
        if (has_kind(reports->kinds, k)) {
            finish_kind(work, reports->output, &KINDS[k], marked, &names);
        }
    }
    if (reports->fill) {
        finish_fill(work, reports, marked, &names);
    }
    bool committed = output_commit(work, reports->output, &names);
    output_close(reports->output);
    return committed;
}

void reports_abandon(Reports *reports) {
    output_close(reports->output);
}

static bool print_junit(Work *work, FILE *out, const void *marked) {
    junit_print(work, out, marked);
    return true;
}

bool junit_save(Work *work, const char *path, const MarkedClass *marked) {
    return file_save(work, path, print_junit, marked);
}
