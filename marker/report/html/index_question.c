// One question on the marker's page: the spread of its marks, and each distinct mistake once.
#include "core/base/message.h"
#include "marker/report/html/index_parts.h"

enum { MOST_BARS = 11, GROUPS_AT_FIRST = 4, NAMES_AT_FIRST = 8, PERCENT = 100 };

typedef struct {
    Marks least;
    Marks most;
    uint32_t count;
} Bar;

static const MarkedAnswer *answer_of(const IndexPage *page, uint32_t student, uint32_t q) {
    return &page->marked->students.items[student].answers[q];
}

static void bar_add(Bar *bar, Marks score) {
    bar->least = bar->count == 0 || score < bar->least ? score : bar->least;
    bar->most = score > bar->most ? score : bar->most;
    bar->count++;
}

static const char *range_text(Work *work, const Bar *bar) {
    const char *least = marks_text(work, bar->least);
    return bar->least == bar->most
               ? least
               : string_format(work, "%s–%s", least, marks_text(work, bar->most));
}

// Full marks and none have a bar each; the marks between share the others evenly.
static uint32_t bar_for(Marks score, Marks full) {
    if (score >= full) {
        return 0;
    }
    return score <= 0 ? MOST_BARS - 1 : 1 + (uint32_t)((full - score) * (MOST_BARS - 2) / full);
}

static void print_spread(const IndexPage *page, uint32_t q) {
    Marks full = page->marked->rubric->questions.items[q]->marks;
    Bar bars[MOST_BARS] = {0};
    uint32_t decided = 0;
    for (uint32_t s = 0; s < page->marked->students.count; s++) {
        const MarkedAnswer *answer = answer_of(page, s, q);
        if (!mark_is_open(answer)) {
            bar_add(&bars[bar_for(answer->result.score, full)], answer->result.score);
            decided++;
        }
    }
    if (decided == 0) {
        return;
    }
    fputs("<table class=\"spread\"><tr><th scope=\"col\">Marks</th>"
          "<th scope=\"col\">Students</th></tr>\n",
          page->out);
    for (uint32_t b = 0; b < MOST_BARS; b++) {
        if (bars[b].count > 0) {
            fprintf(page->out,
                    "<tr><th scope=\"row\">%s</th><td><span class=\"bar\" style=\"--share:%u\">"
                    "</span>%u</td></tr>\n",
                    range_text(page->work, &bars[b]), bars[b].count * PERCENT / decided,
                    bars[b].count);
        }
    }
    fputs("</table>\n", page->out);
}

static void print_verdicts(const IndexPage *page, const Tally *tally) {
    fputs("<ul class=\"verdicts\">\n", page->out);
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        if (tally->by_verdict[verdict].count > 0) {
            fprintf(page->out, "<li><b>%u</b> %s</li>\n", tally->by_verdict[verdict].count,
                    html_badge(&(Result){.verdict = verdict}));
        }
    }
    fputs("</ul>\n", page->out);
}

static void print_who(const IndexPage *page, const Ids *students) {
    bool folded = students->count > NAMES_AT_FIRST;
    fputs(folded ? "<details><summary>Who</summary><p class=\"who\">" : "<p class=\"who\">",
          page->out);
    for (uint32_t i = 0; i < students->count; i++) {
        fprintf(page->out, "%s%s", i ? ", " : "",
                index_student_link(page->work, &page->marked->students.items[students->items[i]]));
    }
    fputs(folded ? "</p></details>\n" : "</p>\n", page->out);
}

// Answers with one language may still differ in marks, by their form or by an override.
static void print_group_heading(const IndexPage *page, uint32_t q, const Ids *students,
                                const char *what) {
    Bar marks = {0};
    uint32_t overridden = 0;
    for (uint32_t i = 0; i < students->count; i++) {
        const MarkedAnswer *answer = answer_of(page, students->items[i], q);
        bar_add(&marks, answer->result.score);
        overridden += answer->override.scope != OVERRIDE_NONE;
    }
    fprintf(page->out, "<div class=\"heading\"><h3>%u student%s</h3><span>%s</span>",
            students->count, plural(students->count), html_prose(page->work, what));
    if (overridden > 0) {
        fprintf(page->out, "<span class=\"badge open\">✎ %u set by the marker</span>", overridden);
    }
    fprintf(page->out, "<span class=\"marks\">%s/%s</span></div>\n", range_text(page->work, &marks),
            marks_text(page->work, page->marked->rubric->questions.items[q]->marks));
}

static const char *fault_text(Work *work, const Result *result) {
    const char *words = counterexample_text(work, result);
    const Strings *broken = &result->violations;
    if (words || broken->count == 0) {
        return words ? words : messages_first_error(&result->messages);
    }
    return string_format(work, "No wrong word, but breaks `%s`.",
                         string_list(work, broken->items, broken->count, " and "));
}

// If it can, one whose mark is for the language alone.
static const MarkedStudent *exemplar(const IndexPage *page, uint32_t q, const Ids *students) {
    for (uint32_t i = 0; i < students->count; i++) {
        const MarkedAnswer *answer = answer_of(page, students->items[i], q);
        if (answer->result.violations.count == 0 && answer->override.scope != OVERRIDE_BY_STUDENT) {
            return &page->marked->students.items[students->items[i]];
        }
    }
    return &page->marked->students.items[students->items[0]];
}

static void print_each_override(const IndexPage *page, uint32_t q, const Ids *students) {
    bool folded = students->count > 1;
    fputs(folded ? "<details class=\"dim\"><summary>Override lines</summary>\n" : "", page->out);
    for (uint32_t i = 0; i < students->count; i++) {
        index_print_student_override(page, &page->marked->students.items[students->items[i]], q);
    }
    fputs(folded ? "</details>\n" : "", page->out);
}

static void print_group(const IndexPage *page, uint32_t q, const AnswerGroup *group) {
    WorkMark mark = work_mark(page->work);
    const MarkedAnswer *example = &exemplar(page, q, &group->students)->answers[q];
    fputs("<article class=\"group\">", page->out);
    print_group_heading(page, q, &group->students, fault_text(page->work, &example->result));
    index_print_text(page, example);
    print_who(page, &group->students);
    // The key of the right language would also reach the correct answers.
    bool working = !page->marked->rubric->questions.items[q]->type->kinds;
    if (group->key && (working || counterexample_text(page->work, &example->result))) {
        index_print_group_override(page, example, q);
    } else {
        print_each_override(page, q, &group->students);
    }
    fputs("</article>\n", page->out);
    work_release(page->work, mark);
}

static void print_groups(const IndexPage *page, uint32_t q, const Tally *tally) {
    uint32_t count = tally->wrong.count;
    for (uint32_t g = 0; g < count; g++) {
        if (g == GROUPS_AT_FIRST) {
            fprintf(page->out, "<details class=\"more\"><summary>%u more mistake%s</summary>\n",
                    count - g, plural(count - g));
        }
        print_group(page, q, &tally->wrong.items[g]);
    }
    fputs(count > GROUPS_AT_FIRST ? "</details>\n" : "", page->out);
}

// These have no language, so each stands alone.
static void print_unreadable(const IndexPage *page, uint32_t q, const Ids *students) {
    if (students->count == 0) {
        return;
    }
    fprintf(page->out, "<details class=\"more\"><summary>%u not readable</summary>\n",
            students->count);
    for (uint32_t i = 0; i < students->count; i++) {
        WorkMark mark = work_mark(page->work);
        const MarkedStudent *student = &page->marked->students.items[students->items[i]];
        const MarkedAnswer *answer = &student->answers[q];
        fprintf(page->out, "<article class=\"group\"><h3>%s</h3><p>%s</p>\n",
                index_student_link(page->work, student),
                html_prose(page->work, messages_first_error(&answer->result.messages)));
        index_print_text(page, answer);
        index_print_student_override(page, student, q);
        fputs("</article>\n", page->out);
        work_release(page->work, mark);
    }
    fputs("</details>\n", page->out);
}

void index_print_question(const IndexPage *page, uint32_t q, const Tally *tally) {
    Work *work = page->work;
    const Question *question = page->marked->rubric->questions.items[q];
    fprintf(page->out,
            "<section class=\"card\" id=\"question-%u\"><div class=\"heading\"><h2>%s</h2>"
            "<span class=\"dim\">%s, out of %s</span></div>\n",
            q + 1, html_escaped(work, question->id), question->type->asks_for,
            marks_text(work, question->marks));
    if (question->prompt) {
        fprintf(page->out, "<p>%s</p>\n", html_prose(work, question->prompt));
    }
    print_verdicts(page, tally);
    print_spread(page, q);
    print_groups(page, q, tally);
    print_unreadable(page, q, &tally->by_verdict[VERDICT_INVALID]);
    const Ids *missing = &tally->by_verdict[VERDICT_MISSING];
    if (missing->count > 0) {
        fprintf(page->out, "<details class=\"more\"><summary>%u missing</summary>\n",
                missing->count);
        print_who(page, missing);
        fputs("</details>\n", page->out);
    }
    fputs("</section>\n", page->out);
}
