// The marks that a marker has set by hand, by student or by group. The file is only ever read.
#pragma once

#include "core/base/interner.h"
#include "marker/report/marked.h"

// As `answer`, this says that the student had no answer, as it does in results.json.
#define NO_ANSWER "null"

typedef struct {
    OverrideScope scope;
    const char *target; // a student's id, or a group's key
    uint32_t question;
    const char *answer;   // the fingerprint that the marker saw; or NULL for any answer
    const char *feedback; // or NULL
    Marks marks;
    Span target_span;
    Span answer_span;
} Override;

typedef struct {
    const char *path;
    Source source;
    VEC(Override) entries;
    Interner keys; // the override_key of each entry, in the same order
} Overrides;

const char *override_key(Work *work, OverrideScope scope, uint32_t question, const char *target);

// NULL if the file cannot be used. Every error and warning has then been printed.
const Overrides *overrides_load(Work *work, const char *path, const Rubric *rubric,
                                const Submissions *submissions);

// Any thread may call this. Both do nothing if `overrides` is NULL.
void overrides_apply(Work *work, const Overrides *overrides, const Rubric *rubric,
                     MarkedStudent *student);

// Prints a warning for each entry that did not do what its writer will expect.
void overrides_warn(Work *work, const Overrides *overrides, const MarkedClass *marked);
