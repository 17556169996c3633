// Decides each row's mark, and says what became of it. Linear in the file.
#include "marker/report/fill/fill.h"

#include <string.h>
#include <strings.h>

#include "marker/intake/names.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/report/formats.h"
#include "marker/report/terminal.h"

enum { HUNDREDTH = ONE_MARK / 100 };

typedef enum { ROW_UNMATCHED, ROW_OPEN, ROW_PROTECTED, ROW_FILLED } RowFate;

static const char *copy_name(Work *work, const Book *book, const char *path) {
    static const char *const kept[] = {".xls", ".tsv", ".txt"};
    const char *dot = strrchr(path, '.');
    const char *extension = ".csv";
    for (size_t i = 0; dot && i < COUNT_OF(kept); i++) {
        extension = strcasecmp(dot, kept[i]) == 0 ? kept[i] : extension;
    }
    return string_format(work, "%s-upload%s", layout_name(book->system), extension);
}

static bool is_scaled(const Book *book, const Rubric *rubric) {
    return book->maximum != 0 && book->maximum != rubric->total;
}

static bool can_scale(Book *book, const Rubric *rubric) {
    return !is_scaled(book, rubric) ||
           (rubric->total > 0 && rubric->total < INT64_MAX / HUNDREDTH / book->maximum) ||
           book_fail(book, book->column.line, "Marks out of %s cannot be scaled to this maximum.",
                     marks_text(book->work, rubric->total));
}

const Fill *fill_load(Work *work, const char *path, const char *column, const Rubric *rubric,
                      const Submissions *submissions) {
    Fill *fill = NEW(work, Fill);
    Book *book = &fill->book;
    book->work = work;
    const char *wanted = column ? name_decode(work, column) : NULL;
    if (!book_load(book, path) || !book_choose_column(book, wanted, rubric->title) ||
        !can_scale(book, rubric)) {
        const char *line =
            book->fault_line ? string_format(work, ", line %u", book->fault_line) : "";
        error_print(work, "`%s`%s: %s", name_decode(work, path), line, book->fault);
        return NULL;
    }
    fill->pairing = pairing_make(book, submissions);
    fill->file = copy_name(work, book, path);
    return fill;
}

bool fill_spares_original(Work *work, const Fill *fill, const char *path, const char *folder) {
    Strings names = report_places(work, REPORTS_ALL);
    VEC_PUSH(work, names, fill->file);
    for (uint32_t i = 0; i < names.count; i++) {
        if (same_file(path, path_in(work, folder, names.items[i]))) {
            error_print(work, "A report would replace the gradebook `%s`. Move it, or rename it.",
                        name_decode(work, path));
            return false;
        }
    }
    return true;
}

// To the nearest hundredth, but only full marks become full marks.
static Marks scaled(const Book *book, const Rubric *rubric, Marks score) {
    if (!is_scaled(book, rubric)) {
        return score;
    }
    if (score == rubric->total) {
        return book->maximum;
    }
    Marks unit = rubric->total * HUNDREDTH;
    Marks mark = (score * book->maximum + unit / 2) / unit * HUNDREDTH;
    return score < rubric->total && mark >= book->maximum ? mark - HUNDREDTH : mark;
}

static bool is_excused(Work *work, const char *cell) {
    static const char *const keys[] = {" ex ", " excused ", " exempt ", " n a "};
    const char *key = name_key(work, cell);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (string_equal(key, keys[i])) {
            return true;
        }
    }
    return false;
}

static RowFate fate_of(const Fill *fill, const MarkedClass *marked, uint32_t r, Marks *mark) {
    const Book *book = &fill->book;
    const BookRow *row = &book->rows.items[r];
    if (fill->pairing.student_of[r] == NONE) {
        return ROW_UNMATCHED;
    }
    const MarkedStudent *student = &marked->students.items[fill->pairing.student_of[r]];
    if (row->locked || is_excused(book->work, book_cell(book, row->cells, book->column.index))) {
        return ROW_PROTECTED;
    }
    if (student_is_undecided(marked->rubric, student)) {
        return ROW_OPEN;
    }
    *mark = scaled(book, marked->rubric, student_score(marked->rubric, student));
    return ROW_FILLED;
}

void fill_print(Work *work, FILE *out, const Fill *fill, const MarkedClass *marked) {
    Marks *marks = NEW_ARRAY(work, Marks, fill->book.rows.count);
    for (uint32_t r = 0; r < fill->book.rows.count; r++) {
        if (fate_of(fill, marked, r, &marks[r]) != ROW_FILLED) {
            marks[r] = NO_NEW_MARK;
        }
    }
    book_print(work, out, &fill->book, marks);
}

static void add_marks(Work *work, Text *text, const Fill *fill, const MarkedClass *marked) {
    const Book *book = &fill->book;
    Strings lists[ROW_FILLED + 1] = {0};
    uint32_t filled = 0;
    for (uint32_t r = 0; r < book->rows.count; r++) {
        Marks mark = 0;
        Marks before = 0;
        RowFate fate = fate_of(fill, marked, r, &mark);
        const char *old = book_cell(book, book->rows.items[r].cells, book->column.index);
        bool changed = book_number(book, old, &before) && before != mark;
        filled += fate == ROW_FILLED;
        if (fate != ROW_UNMATCHED && (fate != ROW_FILLED || changed)) {
            const char *id = marked->students.items[fill->pairing.student_of[r]].id;
            const char *item = fate == ROW_FILLED ? string_format(work, "%s: %s is now %s", id, old,
                                                                  marks_text(work, mark))
                                                  : id;
            VEC_PUSH(work, lists[fate], item);
        }
    }
    text_addf(work, text, "Filled in %u of %u row%s, in %s.\n", filled, book->rows.count,
              plural(book->rows.count), fill->file);
    if (book->system == LAYOUT_MOODLE) {
        text_add(work, text, "The feedback files to upload are in " FEEDBACK_ZIP ".\n");
    }
    summary_add_list(work, text, "Earlier marks replaced", &lists[ROW_FILLED]);
    summary_add_list(work, text, "Not filled in, because a mark is still open", &lists[ROW_OPEN]);
    summary_add_list(work, text, "Not filled in, because excused or locked", &lists[ROW_PROTECTED]);
}

void fill_summary_print(Work *work, FILE *out, const Fill *fill, const MarkedClass *marked) {
    const Book *book = &fill->book;
    Text text = {0};
    text_addf(work, &text, "\n%s gradebook, column `%s`\n", book->system_name,
              printable(work, book_heading(book, book->column.index)));
    if (marked && is_scaled(book, marked->rubric)) {
        text_addf(work, &text, "Marks were scaled from the rubric's %s to the gradebook's %s.\n",
                  marks_text(work, marked->rubric->total), marks_text(work, book->maximum));
    } else if (marked && book->maximum == 0) {
        text_addf(work, &text, "It gives no maximum, so marks are out of the rubric's %s.\n",
                  marks_text(work, marked->rubric->total));
    }
    if (marked) {
        add_marks(work, &text, fill, marked);
    }
    summary_add_list(work, &text, "Not filled in, because the match is in doubt",
                     &fill->pairing.doubts);
    summary_add_list(work, &text, "Handed in, but not in the gradebook", &fill->pairing.unlisted);
    summary_add_list(work, &text, "In the gradebook, but no submission matched",
                     &fill->pairing.absent);
    terminal_write(out, text_string(&text));
}
