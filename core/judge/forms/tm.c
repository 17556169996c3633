// The forms of a Turing machine. Determinism is read off the moves; the use of tape is undecidable,
// so it is watched on every short word.
#include "core/judge/forms/checks.h"
#include "core/notation/write.h"

void check_deterministic_tm(FormCheck *check) {
    const Tm *tm = check->model->tm;
    const TmMove *first;
    const TmMove *second;
    if (tm_clash(check->work, tm, &first, &second)) {
        const char *one = tm_move_label(check->work, tm, first);
        const char *other = tm_move_label(check->work, tm, second);
        form_violation(check, second->span,
                       "The machine must be deterministic, but in `%s` it can choose between `%s` "
                       "(to `%s`) and `%s` (to `%s`).",
                       tm->states[first->from].name, one, tm->states[first->to].name, other,
                       tm->states[second->to].name);
    } else if (!tm->deterministic) {
        form_violation(check, check->model->span,
                       "The machine must be deterministic, but it has several start states.");
    }
}

void check_linear_bounded(FormCheck *check) {
    Work *work = check->work;
    uint32_t most = language_tested_length(check->alphabet->count, check->question->length);
    Symbol *symbols = NEW_ARRAY(work, Symbol, most);
    for (Word word = {symbols, 0}; word.length <= most;) {
        WorkMark mark = work_mark(work);
        TmEnd end = tm_run(work, check->model->tm, word, (TmWatch){.fenced = true}).end;
        work_release(work, mark);
        if (end == END_ESCAPES) {
            form_violation(check, check->model->span,
                           "The machine must be linear-bounded, but on `%s` it uses more tape than "
                           "the word and one blank on each side.",
                           word_shown(work, check->alphabet, word));
            return;
        }
        check->unsettled |= end == END_UNKNOWN;
        word.length += !word_advance(symbols, word.length, check->alphabet->count);
    }
    check->checked_up_to = most;
}
