// Answers that are models, through the judge. The first byte picks the question. Where that is a
// working question, the text is read without a rubric.
#include "marker/intake/file.h"
#include "tests/fuzz/fuzz.h"

// As `run` and `convert` do, which have no rubric.
static void read_alone(Work *work, void *context) {
    const Source *source = context;
    ReadOptions options = {.alphabet = read_alphabet(work, source, 1)};
    require_text(alphabet_text(work, options.alphabet));
    Messages messages = {0};
    Reading reading = read_model(work, source, &options, &messages);
    require_messages(&messages);
    REQUIRE(reading.status != READ_OK || reading.model);
    REQUIRE(reading.status != READ_INVALID || messages_error_count(&messages) > 0);
}

void fuzz_one(Work *work, uint8_t choice, Bytes rest) {
    const Question *question = prepared_question(choice);
    Document document = document_from_bytes(work, rest);
    if (document.refusal) {
        return;
    }
    if (is_working_question(question)) {
        (void)work_try(work, FUZZ_BUDGET, read_alone, &document.source);
    } else {
        (void)fuzz_judge(work, question, &document.source);
    }
}
