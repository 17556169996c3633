// One student's feedback as a page that needs no other file and no script. The judge wrote the
// sentences; this only lays them out.
#include "marker/report/html/markup.h"
#include "marker/report/html/pages.h"
#include "marker/report/html/reading.h"
#include "marker/report/quote.h"

extern const Asset ASSET_STUDENT_CSS;

enum { MOST_SOURCE_BYTES = 8000 };

static const char *tone_of(const MarkedAnswer *answer) {
    return answer->override.scope == OVERRIDE_NONE ? html_tone(&answer->result) : "open";
}

static void print_header(Work *work, FILE *out, const Rubric *rubric,
                         const MarkedStudent *student) {
    fprintf(out,
            "<header><div><p class=\"dim\">%s</p><h1>%s</h1></div>\n"
            "<p class=\"total\"><b>%s</b> / %s</p></header>\n",
            html_escaped(work, rubric->title), html_escaped(work, student_text(work, student)),
            marks_text(work, student_score(rubric, student)), marks_text(work, rubric->total));
    if (student_is_undecided(rubric, student)) {
        fprintf(out, "<p>That is the total so far. %s</p>\n", open_marks_sentence(rubric));
    }
    fputs("<nav aria-label=\"Questions\">\n", out);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        const MarkedAnswer *answer = &student->answers[q];
        fprintf(out, "<a class=\"%s\" href=\"#question-%u\">%s <b>%s/%s</b></a>\n", tone_of(answer),
                q + 1, html_escaped(work, question->id), answer_score_text(work, answer),
                marks_text(work, question->marks));
    }
    fputs("</nav>\n", out);
}

static void print_message(Work *work, FILE *out, const Source *source, const Message *message) {
    fprintf(out, "<div class=\"%s\"><p>%s</p>\n", level_name(message->level),
            html_prose(work, message->text));
    Quote quote;
    if (quote_cut(work, source, message->span, &quote)) {
        fprintf(out, "<pre class=\"quote\"><span>line %u</span>%s<mark>%s</mark>%s</pre>\n",
                message->span.line, html_escaped(work, quote.before),
                *quote.marked ? html_escaped(work, quote.marked) : " ",
                html_escaped(work, quote.after));
    } else if (message->span.line) {
        fprintf(out, "<p>See line %u.</p>\n", message->span.line);
    }
    if (message->mend) {
        fprintf(out, "<p>%s</p>\n", html_prose(work, message->mend));
    }
    fputs("</div>\n", out);
}

static void print_override(Work *work, FILE *out, const Question *question,
                           const MarkedAnswer *answer) {
    const char *text = override_text(work, question, answer);
    if (!text) {
        return;
    }
    fprintf(out, "<aside><p>%s</p>", html_prose(work, text));
    if (answer->override.feedback) {
        fprintf(out, "<p><b>From the marker:</b> %s</p>",
                html_prose(work, answer->override.feedback));
    }
    fputs("</aside>\n<p class=\"dim\">The automatic check said:</p>\n", out);
}

static void print_source(Work *work, FILE *out, const MarkedAnswer *answer) {
    const char *text = answer->source.text;
    if (!text || !*text || answer->source.drawing) {
        return;
    }
    size_t size = 0;
    while (text[size] && size < MOST_SOURCE_BYTES) {
        size += utf8_size(text + size);
    }
    fprintf(out,
            "<details><summary>What you handed in <span class=\"dim\">%s</span></summary>"
            "<pre>\n%s%s</pre></details>\n",
            html_escaped(work, answer->file), html_escaped(work, string_slice(work, text, size)),
            text[size] ? "…" : "");
}

static void print_question(Work *work, FILE *out, uint32_t number, const Question *question,
                           const MarkedAnswer *answer) {
    const Result *result = &answer->result;
    fprintf(out,
            "<section class=\"card\" id=\"question-%u\">\n"
            "<header><h2>%s</h2>%s<p class=\"marks\"><b>%s</b> / %s</p></header>\n",
            number, html_escaped(work, question->id),
            answer->override.scope == OVERRIDE_NONE
                ? html_badge(result)
                : "<span class=\"badge open\">Set by the marker</span>",
            answer_score_text(work, answer), marks_text(work, question->marks));
    if (question->prompt) {
        fprintf(out, "<p class=\"prompt\">%s</p>\n", html_prose(work, question->prompt));
    }
    for (uint32_t i = 0; i < question->exhibits.count; i++) {
        const Exhibit *exhibit = &question->exhibits.items[i];
        fprintf(out, "<p class=\"dim\">%s:</p><pre>\n%s</pre>\n",
                html_escaped(work, exhibit->title), html_escaped(work, exhibit->text));
    }
    print_override(work, out, question, answer);
    for (uint32_t i = 0; i < result->messages.count; i++) {
        print_message(work, out, &answer->source, &result->messages.items[i]);
    }
    const char *reading =
        question->type->kinds ? reading_html(work, &question->notation, answer) : "";
    if (*reading) {
        fprintf(out, "<details open><summary>Your answer, as it was read</summary>\n%s</details>\n",
                reading);
    }
    print_source(work, out, answer);
    fputs("</section>\n", out);
}

void student_page_print(Work *work, FILE *out, const Rubric *rubric, const MarkedStudent *student) {
    html_open(work, out, feedback_title(work, rubric, student), &ASSET_STUDENT_CSS, false);
    fputs("<main>\n", out);
    print_header(work, out, rubric, student);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        WorkMark mark = work_mark(work);
        print_question(work, out, q + 1, rubric->questions.items[q], &student->answers[q]);
        work_release(work, mark);
    }
    fputs("</main>\n", out);
    html_close(out);
}
