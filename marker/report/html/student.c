// One student's feedback as a page.
#include "marker/report/formats.h"
#include "marker/report/html/markup.h"
#include "marker/report/html/pages.h"

extern const Asset ASSET_STUDENT_CSS;

void student_page_print(Work *work, FILE *out, const Rubric *rubric, const MarkedStudent *student) {
    html_open(work, out, student->id, &ASSET_STUDENT_CSS, false);
    fprintf(out, "<main><pre>%s</pre></main>\n",
            html_escaped(work, feedback_text(work, rubric, student, false)));
    html_close(out);
}
