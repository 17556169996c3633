// The step summary for GitHub Actions: a table of marks, then the feedback. GitHub drops the whole
// of a summary past 1 MiB, so parts are added only while they fit.
#include <string.h>
#include <sys/stat.h>

#include "marker/report/files.h"
#include "marker/report/formats.h"
#include "marker/report/services.h"
#include "marker/report/terminal.h"

enum { MOST_SUMMARY_BYTES = 1024 * 1024 };

static const char CUT_NOTE[] = "\nThe rest does not fit here. It is in the log.\n\n";

// Punctuation in `special` becomes character references, which neither Markdown nor HTML obeys.
static const char *as_references(Work *work, const char *string, const char *special) {
    Text text = {0};
    for (const char *at = printable(work, string); *at; at++) {
        if (strchr(special, *at)) {
            text_addf(work, &text, "&#%d;", *at);
        } else {
            text_add_bytes(work, &text, at, 1);
        }
    }
    return text_string(&text);
}

static const char *inline_text(Work *work, const char *string) {
    return as_references(work, string, "\n\\`*_[]<>&|~#$!@");
}

static Strings summary_parts(Work *work, const Rubric *rubric, const MarkedStudent *student) {
    Strings parts = {0};
    const char *head =
        string_format(work, "## %s\n\n%s\n\n| Question | Marks | Verdict |\n|---|--:|---|\n",
                      inline_text(work, rubric->title), total_text(work, rubric, student));
    VEC_PUSH(work, parts, head);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        const char *row = string_format(work, "| %s | %s | %s |\n", inline_text(work, question->id),
                                        answer_marks_text(work, question, &student->answers[q]),
                                        verdict_name(student->answers[q].result.verdict));
        VEC_PUSH(work, parts, row);
    }
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        // Markdown reads nothing between <pre> and its end tag.
        const char *feedback =
            answer_feedback_text(work, rubric->questions.items[q], &student->answers[q]);
        const char *block =
            string_format(work, "\n<pre>\n%s</pre>\n", as_references(work, feedback, "<>&`|*[_"));
        VEC_PUSH(work, parts, block);
    }
    VEC_PUSH(work, parts, "\n");
    return parts;
}

bool github_summary_append(Work *work, const char *path, const Rubric *rubric,
                           const MarkedStudent *student) {
    Strings parts = summary_parts(work, rubric, student);
    FILE *out = fopen(path, "a");
    if (!out) {
        return path_failed(work, "write", path);
    }
    struct stat status;
    size_t size = fstat(fileno(out), &status) == 0 ? (size_t)status.st_size : 0;
    fputs(size > 0 && size + sizeof CUT_NOTE < MOST_SUMMARY_BYTES ? "\n" : "", out);
    size += sizeof CUT_NOTE + 1;
    for (uint32_t i = 0; i < parts.count && size < MOST_SUMMARY_BYTES; i++) {
        size += strlen(parts.items[i]);
        fputs(size < MOST_SUMMARY_BYTES ? parts.items[i] : CUT_NOTE, out);
    }
    return stream_close(out) || path_failed(work, "write", path);
}
