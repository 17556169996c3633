// The prepared questions, loaded once and kept for the life of the program.
#include <glob.h>

#include "marker/intake/file.h"
#include "marker/rubric/rubric.h"
#include "tests/fuzz/fuzz.h"

static Work lasting;
static VEC(const Question *) questions;

static void add_rubric(Work *work, const char *path) {
    Bytes bytes = {0};
    REQUIRE(!file_read(work, path, MEBIBYTE, &bytes));
    const char *text = string_format(work, "%s\nbudget: {length: 5}\n", bytes.bytes);
    Loader loader;
    const Rubric *rubric = rubric_read(work, path, text, &loader);
    if (!rubric) {
        const Message *first = &loader.messages.items[0];
        fuzz_fail(path, (int)first->span.line, first->text);
    }
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        VEC_PUSH(work, questions, rubric->questions.items[q]);
    }
}

static void add_rubrics(Work *work, void *context) {
    (void)context;
    add_rubric(work, PROJECT_DIR "/tests/fuzz/questions.yaml");
    glob_t found;
    REQUIRE(glob(PROJECT_DIR "/rubrics/*.yaml", 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        add_rubric(work, string_copy(work, found.gl_pathv[i]));
    }
    globfree(&found);
}

const Question *prepared_question(uint8_t choice) {
    if (questions.count == 0) {
        lasting = work_new(BUDGET_UNLIMITED);
        REQUIRE(work_try(&lasting, BUDGET_UNLIMITED, add_rubrics, NULL) == LIMIT_NONE);
        REQUIRE(questions.count > 0 && questions.count <= UINT8_MAX);
    }
    return questions.items[choice % questions.count];
}

bool is_working_question(const Question *question) {
    return question->type->describe && !(question->type->kinds & TRANSDUCER_KINDS);
}
