#include "tests/support/judging.h"

#include "marker/rubric/rubric.h"
#include "tests/support/test.h"

const Question *question_from(Work *work, const char *keys) {
    Text yaml = {0};
    text_add(work, &yaml, "version: 1\ntitle: T\nquestions:\n  - id: q1\n    marks: 10\n    ");
    for (const char *c = keys; *c; c++) {
        text_add_bytes(work, &yaml, c, 1);
        text_add(work, &yaml, *c == '\n' ? "    " : "");
    }
    Loader loader = {0};
    const Rubric *rubric = rubric_read(work, "rubric.yaml", text_string(&yaml), &loader);
    if (!rubric && loader.messages.count) {
        fail_msg("%s\n%s", keys, loader.messages.items[0].text);
    }
    assert_non_null(rubric);
    return rubric ? rubric->questions.items[0] : NULL;
}

Result judge_text(Work *work, const Question *question, const char *answer) {
    return judge(work, question, &(Source){.text = answer});
}

const char *feedback_of(Work *work, const Result *result) {
    Text text = {0};
    for (uint32_t i = 0; i < result->messages.count; i++) {
        text_addf(work, &text, "%s\n", result->messages.items[i].text);
    }
    return text_string(&text);
}
