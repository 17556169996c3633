// Gradescope's results.json, with a test for each question. Every format is `text`, since the
// default would render a student's words as HTML.
#include "marker/report/formats.h"
#include "marker/report/services.h"

// An undecided answer gets neither a score nor a status, so that it is not shown as a zero.
static void print_test(Work *work, FILE *out, const Question *question,
                       const MarkedAnswer *answer) {
    bool open = mark_is_open(answer);
    json_string_print(work, out, "  {\"name\": ",
                      string_format(work, "%s%s", question->id, open ? ": awaiting a marker" : ""));
    if (!open) {
        fprintf(out, ", \"status\": \"%s\", \"score\": %s",
                answer_passes(question, answer) ? "passed" : "failed",
                marks_text(work, answer->result.score));
    }
    fprintf(out, ", \"max_score\": %s", marks_text(work, question->marks));
    json_string_print(work, out,
                      ", \"name_format\": \"text\", \"output_format\": \"text\", \"output\": ",
                      answer_feedback_text(work, question, answer));
    if (answer_needs_review(answer)) {
        fputs(", \"tags\": [\"review\"]", out);
    }
    fputs("}", out);
}

void gradescope_print(Work *work, FILE *out, const Rubric *rubric, const MarkedStudent *student) {
    fprintf(out, "{\"score\": %s", marks_text(work, student_score(rubric, student)));
    json_string_print(
        work, out, ", \"output\": ",
        string_format(work, "%s\n%s", rubric->title, total_text(work, rubric, student)));
    fputs(",\n \"output_format\": \"text\", \"test_output_format\": \"text\", "
          "\"test_name_format\": \"text\",\n \"stdout_visibility\": \"hidden\", \"tests\": [",
          out);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        fputs(q ? ",\n" : "\n", out);
        print_test(work, out, rubric->questions.items[q], &student->answers[q]);
    }
    fputs("\n]}\n", out);
}
