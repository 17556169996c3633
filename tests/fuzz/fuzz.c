// The entry point of every target, and the claims that they all make.
#include "tests/fuzz/fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

#include "core/judge/judge.h"

typedef struct {
    const uint8_t *data;
    size_t size;
} Input;

static void run_input(Work *work, void *context) {
    const Input *input = context;
    size_t size = input->size - 1;
    char *rest = NEW_ARRAY(work, char, size + 1);
    memcpy(rest, input->data + 1, size);
    fuzz_one(work, input->data[0], (Bytes){rest, size});
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size > 0) {
        Work work = work_new(BUDGET_UNLIMITED);
        REQUIRE(work_try(&work, BUDGET_UNLIMITED, run_input, &(Input){data, size}) == LIMIT_NONE);
        work_free(&work);
    }
    return 0;
}

_Noreturn void fuzz_fail(const char *file, int line, const char *claim) {
    fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, claim);
    abort();
}

void require_text(const char *text) {
    for (const char *at = text; at && *at;) {
        utf8proc_int32_t code = 0;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)at, -1, &code);
        if (size <= 0 || (code < ' ' && code != '\t' && code != '\n')) {
            fuzz_fail(__FILE__, __LINE__, text);
        }
        at += size;
    }
}

void require_texts(const Strings *texts) {
    for (uint32_t i = 0; i < texts->count; i++) {
        require_text(texts->items[i]);
    }
}

void require_messages(const Messages *messages) {
    for (uint32_t i = 0; i < messages->count; i++) {
        REQUIRE(messages->items[i].text && *messages->items[i].text);
        require_text(messages->items[i].text);
        require_text(messages->items[i].mend);
    }
}

void require_sound(const Question *question, const Result *result) {
    REQUIRE(result->score >= 0 && result->score <= question->marks);
    REQUIRE(result->verdict != VERDICT_UNDECIDED || result->review);
    REQUIRE(result->messages.count > 0);
    if (result->verdict == VERDICT_CORRECT) {
        REQUIRE(result->score == question->marks);
        REQUIRE(result->wrongly_accepted.count == 0 && result->wrongly_rejected.count == 0);
    } else if (result->verdict != VERDICT_INCORRECT) {
        REQUIRE(result->score == 0);
    }
    require_messages(&result->messages);
    require_texts(&result->wrongly_accepted);
    require_texts(&result->wrongly_rejected);
}

Result fuzz_judge(Work *work, const Question *question, const Source *answer) {
    Question *hurried = COPY_ARRAY(work, Question, question, 1);
    hurried->budget = FUZZ_BUDGET;
    Result result = judge(work, hurried, answer);
    require_sound(question, &result);
    return result;
}

const char *fuzz_file(Bytes bytes) {
    static FILE *file; // has no name, so a crash leaves nothing behind
    static char path[32];
    if (!file) {
        file = tmpfile();
        REQUIRE(file);
        snprintf(path, sizeof(path), "/dev/fd/%d", fileno(file));
    }
    REQUIRE(pwrite(fileno(file), bytes.bytes, bytes.size, 0) == (ssize_t)bytes.size);
    REQUIRE(ftruncate(fileno(file), (off_t)bytes.size) == 0);
    REQUIRE(lseek(fileno(file), 0, SEEK_SET) == 0);
    return path;
}
