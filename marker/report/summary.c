// What `grade` prints at the end: a table by question, what needs review, where the reports are.
#include <string.h>

#include "marker/report/formats.h"
#include "marker/report/tally.h"
#include "marker/report/terminal.h"

enum { MOST_TO_REVIEW = 10, TENTH = ONE_MARK / 10 };

// To the nearest tenth.
static const char *mean_text(Work *work, Marks sum, uint32_t count, Marks most) {
    if (count == 0) {
        return "-";
    }
    Marks mean = (sum / count + TENTH / 2) / TENTH * TENTH;
    return string_format(work, "%s/%s", marks_text(work, mean < most ? mean : most),
                         marks_text(work, most));
}

static void add_row(Work *work, Text *text, const MarkedClass *marked, uint32_t q, uint32_t width) {
    const Question *question = marked->rubric->questions.items[q];
    uint32_t counts[VERDICT_COUNT] = {0};
    Marks sum = 0;
    uint32_t decided = 0;
    for (uint32_t s = 0; s < marked->students.count; s++) {
        const MarkedAnswer *answer = &marked->students.items[s].answers[q];
        counts[answer->result.verdict]++;
        decided += !mark_is_open(answer);
        sum += mark_is_open(answer) ? 0 : answer->result.score;
    }
    text_add(work, text, printable(work, question->id));
    text_pad(work, text, question->id, width);
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        text_addf(work, text, "  %*u", (int)strlen(verdict_name(verdict)), counts[verdict]);
    }
    text_addf(work, text, "  %8s\n", mean_text(work, sum, decided, question->marks));
}

static void add_table(Work *work, Text *text, const MarkedClass *marked, bool colour) {
    const Rubric *rubric = marked->rubric;
    Text header = {0};
    text_add(work, &header, "question");
    uint32_t width = header.count;
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const char *id = rubric->questions.items[q]->id;
        uint32_t needed = display_width(id, strlen(id));
        width = needed > width ? needed : width;
    }
    text_pad(work, &header, "question", width);
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        text_addf(work, &header, "  %s", verdict_name(verdict));
    }
    text_addf(work, &header, "  %8s", "mean");
    text_addf(work, text, "%s\n", styled(work, colour, STYLE_BOLD, text_string(&header)));
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        add_row(work, text, marked, q, width);
    }
}

static void add_warnings(Work *work, Text *text, const MarkedClass *marked, bool colour) {
    for (uint32_t q = 0; q < marked->rubric->questions.count; q++) {
        Tally tally = tally_question(work, marked, q);
        const char *warning = tally_warning(work, marked, q, &tally);
        if (warning) {
            text_addf(work, text, "\n%s\n  %s\n",
                      styled(work, colour, STYLE_WARNING, "The rubric may be wrong:"),
                      printable(work, warning));
        }
    }
}

static void add_overrides(Work *work, Text *text, const MarkedClass *marked) {
    uint32_t count = count_overridden(marked);
    if (count > 0) {
        text_addf(work, text, "\nThe means include %u mark%s set by the marker.\n", count,
                  plural(count));
    }
}

static void add_review(Work *work, Text *text, const MarkedClass *marked, bool colour) {
    Text list = {0};
    uint32_t students = 0;
    uint32_t answers = 0;
    for (uint32_t s = 0; s < marked->students.count; s++) {
        const MarkedStudent *student = &marked->students.items[s];
        Strings ids = questions_to_review(work, marked->rubric, student);
        answers += ids.count;
        if (ids.count > 0 && ++students <= MOST_TO_REVIEW) {
            text_addf(work, &list, "  %s: %s\n", student->id,
                      string_list(work, ids.items, ids.count, ", "));
        }
    }
    if (students > MOST_TO_REVIEW) {
        uint32_t more = students - MOST_TO_REVIEW;
        text_addf(work, &list, "  and %u more student%s\n", more, plural(more));
    }
    if (answers > 0) {
        const char *heading =
            string_format(work, "%u answer%s for you to review:", answers, plural(answers));
        text_addf(work, text, "\n%s\n%s", styled(work, colour, STYLE_WARNING, heading),
                  printable(work, text_string(&list)));
    }
}

void summary_add_list(Work *work, Text *text, const char *heading, const Strings *items) {
    if (items->count > 0) {
        text_addf(work, text, "\n%s (%u):\n", heading, items->count);
    }
    for (uint32_t i = 0; i < items->count; i++) {
        text_addf(work, text, "  %s\n", printable(work, items->items[i]));
    }
}

static void add_attendance(Work *work, Text *text, const Attendance *attendance) {
    if (attendance->absent.count == 0 && attendance->ambiguous.count == 0) {
        text_add(work, text, "\nEveryone on the roster handed in.\n");
    }
    const AttendanceList *lists = attendance_lists(work, attendance);
    for (uint32_t i = 0; i < ATTENDANCE_LISTS; i++) {
        summary_add_list(work, text, lists[i].heading, &lists[i].items);
    }
}

void attendance_print(Work *work, FILE *out, const Attendance *attendance) {
    Text text = {0};
    add_attendance(work, &text, attendance);
    terminal_write(out, text_string(&text));
}

void summary_print(Work *work, FILE *out, const MarkedClass *marked, const char *folder,
                   ReportKinds kinds) {
    bool colour = terminal_has_colour(out);
    const char *title = marked->rubric->title;
    uint32_t count = marked->students.count;
    Text text = {0};
    if (*title) {
        text_addf(work, &text, "%s: ", printable(work, title));
    }
    text_addf(work, &text, "%u student%s marked\n\n", count, plural(count));
    add_table(work, &text, marked, colour);
    add_warnings(work, &text, marked, colour);
    add_overrides(work, &text, marked);
    add_review(work, &text, marked, colour);
    if (marked->attendance) {
        add_attendance(work, &text, marked->attendance);
    }
    Strings places = report_places(work, kinds);
    text_addf(work, &text, "\nReports are in %s: %s\n",
              styled(work, colour, STYLE_BOLD, printable(work, folder)),
              string_list(work, places.items, places.count, " and "));
    terminal_write(out, text_string(&text));
}
