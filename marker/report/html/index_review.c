// The answers that need a person, question by question, since a marker judges like with like.
#include "marker/report/html/index_parts.h"

// The rest are folded away, so that the questions below stay within reach.
enum { SHOWN_AT_FIRST = 10 };

static const char *reason(const MarkedAnswer *answer) {
    const Result *result = &answer->result;
    if (mark_is_open(answer)) {
        return "It has no mark until you give one.";
    }
    if (result->verdict == VERDICT_CORRECT && !result->proved) {
        return "No word shows it wrong, but it was not proved right.";
    }
    if (result->verdict == VERDICT_MISSING || result->verdict == VERDICT_INVALID) {
        return "No answer could be read, but there may be one that you can read.";
    }
    return "The mark stands unless you change it.";
}

static void print_messages(const IndexPage *page, const Messages *messages) {
    for (uint32_t i = 0; i < messages->count; i++) {
        const Message *message = &messages->items[i];
        fputs("<p>", page->out);
        if (message->span.line) {
            fprintf(page->out, "<span class=\"dim\">Line %u:</span> ", message->span.line);
        }
        fprintf(page->out, "%s</p>\n", html_prose(page->work, message->text));
    }
}

static void print_answer(const IndexPage *page, const MarkedStudent *student, uint32_t q) {
    Work *work = page->work;
    WorkMark mark = work_mark(work);
    const Question *question = page->marked->rubric->questions.items[q];
    const MarkedAnswer *answer = &student->answers[q];
    fprintf(page->out,
            "<article class=\"card\"><div class=\"heading\"><h3>%s · %s</h3>%s"
            "<span class=\"marks\">%s</span></div>\n<div class=\"pair\"><div>\n",
            html_escaped(work, question->id), index_student_link(work, student),
            html_badge(&answer->result), answer_marks_text(work, question, answer));
    index_print_text(page, answer);
    fprintf(page->out, "<p class=\"dim\">%s</p></div>\n<div><p><strong>%s</strong></p>\n",
            answer->file ? html_escaped(work, answer->file) : "No file was read.", reason(answer));
    print_messages(page, &answer->result.messages);
    fputs("</div></div>\n", page->out);
    index_print_student_override(page, student, q);
    fputs("</article>\n", page->out);
    work_release(work, mark);
}

static uint32_t count_to_review(const MarkedClass *marked) {
    uint32_t count = 0;
    for (uint32_t s = 0; s < marked->students.count; s++) {
        for (uint32_t q = 0; q < marked->rubric->questions.count; q++) {
            count += answer_needs_review(&marked->students.items[s].answers[q]);
        }
    }
    return count;
}

void index_print_review(const IndexPage *page) {
    const MarkedClass *marked = page->marked;
    uint32_t count = count_to_review(marked);
    if (count == 0) {
        fputs("<h2>No answer needs review</h2>\n", page->out);
    } else {
        fprintf(page->out, "<h2>%u answer%s to review</h2>\n", count, plural(count));
    }
    fputs("<details class=\"dim\"><summary>How to change a mark</summary>\n"
          "<p>Start a file with these two lines. Paste override lines from this page below them, "
          "set their <code>marks</code>, and run <code>grade</code> again with "
          "<code>--overrides FILE</code>.</p>\n<pre>version: 1\noverrides:</pre></details>\n",
          page->out);
    uint32_t shown = 0;
    for (uint32_t q = 0; q < marked->rubric->questions.count; q++) {
        for (uint32_t s = 0; s < marked->students.count; s++) {
            if (!answer_needs_review(&marked->students.items[s].answers[q])) {
                continue;
            }
            if (shown++ == SHOWN_AT_FIRST) {
                fprintf(page->out, "<details class=\"more\"><summary>%u more to review</summary>\n",
                        count - SHOWN_AT_FIRST);
            }
            print_answer(page, &marked->students.items[s], q);
        }
    }
    fputs(count > SHOWN_AT_FIRST ? "</details>\n" : "", page->out);
}
