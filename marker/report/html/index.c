// The marker's page, in the order of the marker's work: what may be wrong with the rubric, what
// needs a person, each question, and then the class. All of it is in the HTML; index.js only sorts,
// searches and copies. Linear in the class.
#include "marker/report/html/index_parts.h"
#include "marker/report/html/pages.h"

extern const Asset ASSET_INDEX_CSS;
extern const Asset ASSET_INDEX_JS;

static void print_header(const IndexPage *page, const char *title) {
    Work *work = page->work;
    const Rubric *rubric = page->marked->rubric;
    uint32_t count = page->marked->students.count;
    fprintf(page->out,
            "<header>\n<h1>%s</h1>\n<p class=\"dim\">%u student%s, marked out of %s. This page is "
            "for markers: it shows everyone's answers and marks.</p>\n"
            "<nav aria-label=\"Sections\"><a href=\"#review\">To review</a>\n",
            html_escaped(work, title), count, plural(count), marks_text(work, rubric->total));
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        fprintf(page->out, "<a href=\"#question-%u\">%s</a>\n", q + 1,
                html_escaped(work, rubric->questions.items[q]->id));
    }
    fputs("<a href=\"#class\">Class</a></nav>\n</header>\n", page->out);
}

static void print_warning(const IndexPage *page, uint32_t q, const Tally *tally) {
    const char *warning = tally_warning(page->work, page->marked, q, tally);
    if (warning) {
        fprintf(page->out,
                "<p class=\"card warning partial\"><strong>The rubric may be wrong.</strong> %s "
                "<a href=\"#question-%u\">See their answer.</a></p>\n",
                html_prose(page->work, warning), q + 1);
    }
}

static void print_list(const IndexPage *page, const char *heading, const Strings *items) {
    if (items->count == 0) {
        return;
    }
    fprintf(page->out, "<div class=\"card\"><h3>%s (%u)</h3>\n<ul class=\"names\">\n", heading,
            items->count);
    for (uint32_t i = 0; i < items->count; i++) {
        fprintf(page->out, "<li>%s</li>\n", html_escaped(page->work, items->items[i]));
    }
    fputs("</ul></div>\n", page->out);
}

static void print_attendance(const IndexPage *page, const Attendance *attendance) {
    const AttendanceList *lists = attendance_lists(page->work, attendance);
    for (uint32_t i = 0; i < ATTENDANCE_LISTS; i++) {
        print_list(page, lists[i].heading, &lists[i].items);
    }
}

void index_page_print(Work *work, FILE *out, const MarkedClass *marked) {
    WorkMark mark = work_mark(work);
    const IndexPage page = {work, out, marked};
    const Rubric *rubric = marked->rubric;
    const char *title = *rubric->title ? rubric->title : "Marks";
    html_open(work, out, title, &ASSET_INDEX_CSS, true);
    fputs("<main>\n", out);
    print_header(&page, title);
    Tally *tallies = NEW_ARRAY(work, Tally, rubric->questions.count);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        tallies[q] = tally_question(work, marked, q);
        print_warning(&page, q, &tallies[q]);
    }
    fputs("<section id=\"review\">\n", out);
    index_print_review(&page);
    if (marked->attendance) {
        print_attendance(&page, marked->attendance);
    }
    print_list(&page, "Files that belong to no student", &marked->loose);
    fputs("</section>\n", out);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        index_print_question(&page, q, &tallies[q]);
    }
    index_print_class(&page);
    fprintf(out, "</main>\n<script type=\"module\">\n%s</script>\n", ASSET_INDEX_JS.bytes);
    html_close(out);
    work_release(work, mark);
}
