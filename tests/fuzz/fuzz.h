// What the fuzz targets share. A target is one file that defines fuzz_one.
#pragma once

#include "core/judge/load/questions.h"
#include "marker/intake/encoding.h"

// Tries one input, whose first byte is `choice`. `work` has no limits, and lasts for this input.
void fuzz_one(Work *work, uint8_t choice, Bytes rest);

// libFuzzer's entry point, which replay.c calls too.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// Small, so that many inputs are tried in a second.
#define FUZZ_BUDGET ((Budget){300000, 4000000})

_Noreturn void fuzz_fail(const char *file, int line, const char *claim);
#define REQUIRE(claim) ((claim) ? (void)0 : fuzz_fail(__FILE__, __LINE__, #claim))

// Valid UTF-8 with no control character but tab and LF; or NULL.
void require_text(const char *text);
void require_texts(const Strings *texts);
void require_messages(const Messages *messages);

// What holds of every result, whatever the answer was.
void require_sound(const Question *question, const Result *result);

// Judges within FUZZ_BUDGET, and requires a sound result.
Result fuzz_judge(Work *work, const Question *question, const Source *answer);

// For the readers that take a path: a temporary file with these bytes, until the next call.
const char *fuzz_file(Bytes bytes);

// One of the questions of questions.yaml and then of rubrics/*.yaml, counted as seeds.py counts.
const Question *prepared_question(uint8_t choice);
bool is_working_question(const Question *question);
