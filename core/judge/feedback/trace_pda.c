// One run of a pushdown automaton, with its stack. The grammar has decided the word already, so a
// search that is cut short only shows less.
#include "core/judge/feedback/trace.h"
#include "core/judge/feedback/wording.h"

// An ε-loop that pushes gives a rejected word no end of configurations, so that search is short.
enum { MOST_IF_ACCEPTED = 100000, MOST_IF_REJECTED = 2000, MOST_STACK_SHOWN = 12 };

static const char *configuration_text(Work *work, const Pda *pda, const PdaStep *step) {
    bool cut = step->stack.length > MOST_STACK_SHOWN;
    Word top = {step->stack.symbols, cut ? MOST_STACK_SHOWN : step->stack.length};
    return string_format(work, "%s [%s%s]", pda->states[step->state].name,
                         word_text(work, pda->stack_alphabet, top), cut ? "…" : "");
}

static const char *run_text(Work *work, const Language *language, const PdaRun *run) {
    const Pda *pda = language->model->pda;
    Strings steps = {0};
    for (uint32_t i = 0; i < run->steps.count; i++) {
        const PdaStep *step = &run->steps.items[i];
        const char *text = configuration_text(work, pda, step);
        if (step->move != NONE) {
            Word read = pda->moves.items[step->move].read;
            text = string_format(work, "-%s→ %s", word_shown(work, language->alphabet, read), text);
        }
        VEC_PUSH(work, steps, text);
    }
    return steps_phrase(work, &steps, " ");
}

static const char *ending(Work *work, const Language *language, const PdaRun *run, Word word) {
    const Pda *pda = language->model->pda;
    if (run->accepted) {
        return pda->acceptance == ACCEPT_EMPTY ? " (empty stack, so accepting)" : " (accepting)";
    }
    if (run->read < word.length) {
        return string_format(work, ", and from there it %s read `%s`",
                             run->exhaustive ? "cannot" : "has yet to",
                             language->alphabet->names[word.symbols[run->read]]);
    }
    bool final = pda->states[run->steps.items[run->steps.count - 1].state].accepting;
    return final || pda->acceptance == ACCEPT_EMPTY ? " (the stack is not empty)"
                                                    : " (not an accepting state)";
}

PdaRun traced_pda_run(Work *work, const Pda *pda, Word word, bool accepted) {
    return pda_run(work, pda, word, accepted ? MOST_IF_ACCEPTED : MOST_IF_REJECTED);
}

const char *trace_pda(Work *work, const Language *language, Word word) {
    bool accepted = language_has(work, language, word) == MEMBER_YES;
    PdaRun run = traced_pda_run(work, language->model->pda, word, accepted);
    if (run.accepted != accepted) {
        return NULL;
    }
    const char *opening = "Its run";
    if (run.branches) {
        opening = accepted ? "One of its runs" : "No run accepts the word. Here is one of them";
    }
    if (run.branches && !accepted && run.exhaustive) {
        opening = "No run accepts the word. This one gets furthest";
    }
    const char *steps = run_text(work, language, &run);
    return string_format(work, "%s, with the stack in brackets, top first: %s%s.", opening, steps,
                         ending(work, language, &run, word));
}
