// The class table. A cell's sign comes from its class, in index.css, so that its text is only the
// mark, which is what index.js sorts by.
#include "marker/report/html/index_parts.h"

static void print_mark(const IndexPage *page, const MarkedAnswer *answer) {
    bool overridden = answer->override.scope != OVERRIDE_NONE;
    fprintf(page->out, "<td class=\"%s\">%s</td>",
            overridden ? "open set" : html_tone(&answer->result),
            answer_score_text(page->work, answer));
}

static void print_notes(const IndexPage *page, const MarkedStudent *student) {
    Work *work = page->work;
    Strings review = questions_to_review(work, page->marked->rubric, student);
    fprintf(page->out, "<td>%s", student->identity.late ? "late" : "");
    if (review.count > 0) {
        fprintf(page->out, "%sreview %s", student->identity.late ? "; " : "",
                html_escaped(work, string_list(work, review.items, review.count, ", ")));
    }
    fputs("</td>", page->out);
}

static void print_row(const IndexPage *page, const MarkedStudent *student) {
    Work *work = page->work;
    WorkMark mark = work_mark(work);
    const Rubric *rubric = page->marked->rubric;
    fprintf(page->out, "<tr><th scope=\"row\">%s</th><td class=\"total\">%s%s</td>",
            index_student_link(work, student), marks_text(work, student_score(rubric, student)),
            student_is_undecided(rubric, student) ? " + ?" : "");
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        print_mark(page, &student->answers[q]);
    }
    print_notes(page, student);
    fputs("</tr>\n", page->out);
    work_release(work, mark);
}

static void print_marks_heading(const IndexPage *page, const char *name, Marks most) {
    fprintf(page->out, "<th scope=\"col\" class=\"number\">%s <small>/%s</small></th>",
            html_escaped(page->work, name), marks_text(page->work, most));
}

void index_print_class(const IndexPage *page) {
    const Rubric *rubric = page->marked->rubric;
    fputs("<section class=\"card\" id=\"class\"><div class=\"heading\"><h2>Class</h2>\n"
          "<span class=\"dim\" id=\"count\" role=\"status\"></span>\n"
          "<input type=\"search\" class=\"scripted\" id=\"search\" aria-label=\"Search the class\" "
          "placeholder=\"Name, “late” or “review”\"></div>\n"
          "<p class=\"dim key\">✓ correct &ensp; ◐ partly right &ensp; ✗ wrong or not readable "
          "&ensp; – missing &ensp; ? undecided &ensp; ✎ set by the marker</p>\n"
          "<div class=\"scroll\" tabindex=\"0\" role=\"region\" aria-label=\"Marks\">"
          "<table id=\"students\">\n<thead><tr><th scope=\"col\" "
          "aria-sort=\"ascending\">Student</th>",
          page->out);
    print_marks_heading(page, "Total", rubric->total);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        print_marks_heading(page, rubric->questions.items[q]->id,
                            rubric->questions.items[q]->marks);
    }
    fputs("<th scope=\"col\">Notes</th></tr></thead>\n<tbody>\n", page->out);
    for (uint32_t s = 0; s < page->marked->students.count; s++) {
        print_row(page, &page->marked->students.items[s]);
    }
    fputs("</tbody></table></div>\n"
          "<p><button type=\"button\" id=\"show-all\" hidden>Show all</button></p></section>\n",
          page->out);
}
