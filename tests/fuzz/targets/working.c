// Answers to working questions, through the judge. The first byte picks the question.
#include "marker/intake/file.h"
#include "tests/fuzz/fuzz.h"

void fuzz_one(Work *work, uint8_t choice, Bytes rest) {
    while (!is_working_question(prepared_question(choice))) {
        choice++;
    }
    Document document = document_from_bytes(work, rest);
    if (!document.refusal) {
        (void)fuzz_judge(work, prepared_question(choice), &document.source);
    }
}
