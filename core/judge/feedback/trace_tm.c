// The configurations of one run of a Turing, Post or two-stack machine.
#include "core/judge/feedback/trace.h"

const char *tm_ending(TmEnd end) {
    static const char *const endings[] = {
        [END_ACCEPTS] = "accepts",
        [END_STUCK] = "has no move, and so rejects",
        [END_REJECTS] = "is in a rejecting state",
        [END_FALLS] = "falls off the left end of the tape",
        [END_LOOPS] = "repeats itself, and so never halts",
        [END_RUNS_OFF] = "runs on into the blanks, and so never halts",
        [END_NO_RUN] = "has no run that accepts",
        [END_ESCAPES] = "has used too much tape",
        [END_UNKNOWN] = "is still running",
    };
    return endings[end];
}

const char *trace_tm(Work *work, const Tm *tm, Word word) {
    enum { MOST_SHOWN = 24 };
    TmRun run = tm_run(work, tm, word, (TmWatch){.shown = MOST_SHOWN});
    if (!run.last) {
        return run.end == END_NO_RUN ? "None of its runs accepts." : NULL;
    }
    Text text = {0};
    for (uint32_t i = 0; i < run.shown.count; i++) {
        text_addf(work, &text, "%s`%s`", i ? " ⊢ " : "", run.shown.items[i]);
    }
    if (run.steps >= run.shown.count) {
        text_addf(work, &text, " ⊢ … ⊢ `%s` (step %u)", run.last, run.steps);
    }
    return string_format(work, "%s: %s. There it %s.",
                         tm->deterministic ? "Its run" : "One of its runs", text_string(&text),
                         tm_ending(run.end));
}
