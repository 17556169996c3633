// Links and override lines. Each is first encoded for its own language, a URL or YAML, and only
// then escaped as HTML.
#include "marker/report/html/index_parts.h"

#include <string.h>

#include "marker/report/commit.h"
#include "marker/rubric/yaml_text.h"

#define ALPHANUMERIC "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

static const char *percent_encoded(Work *work, const char *name) {
    Text url = {0};
    for (; *name; name++) {
        if (strchr(ALPHANUMERIC "-._", *name)) {
            text_add_bytes(work, &url, name, 1);
        } else {
            text_addf(work, &url, "%%%02X", (unsigned char)*name);
        }
    }
    return text_string(&url);
}

const char *index_student_link(Work *work, const MarkedStudent *student) {
    const Identity *identity = &student->identity;
    const char *who = student->id;
    if (identity->name && !strstr(student->id, identity->name)) {
        who = string_format(work, "%s (%s)", identity->name,
                            identity->system_id ? identity->system_id : student->id);
    }
    return string_format(work, "<a href=\"" FEEDBACK_FOLDER "/%s.html\">%s</a>",
                         percent_encoded(work, student->report_name), html_escaped(work, who));
}

void index_print_text(const IndexPage *page, const MarkedAnswer *answer) {
    if (answer->excerpt) {
        fprintf(page->out, "<pre class=\"text\">%s</pre>\n",
                html_escaped(page->work, answer->excerpt));
    }
}

// Always in double quotes, so that no YAML reader takes `007`, `no` or `12e45` for anything else.
static const char *yaml_quoted(Work *work, const char *string) {
    Text yaml = {0};
    yaml_add_string(work, &yaml, string);
    return text_string(&yaml);
}

// Where there is no mark yet, the line is refused until the marker has put one in.
static void print_override(const IndexPage *page, const char *fields, const MarkedAnswer *answer) {
    fprintf(page->out,
            "<div class=\"override\"><pre>  - {%s, marks: %s}</pre>"
            "<button type=\"button\" class=\"scripted\">Copy</button></div>\n",
            html_escaped(page->work, fields),
            mark_is_open(answer) ? "MARKS" : marks_text(page->work, answer->result.score));
}

void index_print_student_override(const IndexPage *page, const MarkedStudent *student, uint32_t q) {
    Work *work = page->work;
    const MarkedAnswer *answer = &student->answers[q];
    Text fields = {0};
    text_addf(work, &fields, "student: %s, question: %s", yaml_quoted(work, student->id),
              yaml_quoted(work, page->marked->rubric->questions.items[q]->id));
    if (answer->fingerprint) {
        text_addf(work, &fields, ", answer: \"%s\"", answer->fingerprint);
    } else {
        text_add(work, &fields, ", answer: null");
    }
    print_override(page, text_string(&fields), answer);
}

void index_print_group_override(const IndexPage *page, const MarkedAnswer *example, uint32_t q) {
    const char *id = yaml_quoted(page->work, page->marked->rubric->questions.items[q]->id);
    print_override(
        page, string_format(page->work, "question: %s, group: \"%s\"", id, example->result.group),
        example);
}
