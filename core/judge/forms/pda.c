// Determinism of a pushdown automaton: no two moves from one state can apply at once. Each pair of
// moves from a state is compared.
#include "core/judge/forms/checks.h"
#include "core/notation/write.h"

// Whether one word begins with the other.
static bool overlap(Word a, Word b) {
    a.length = b.length = a.length < b.length ? a.length : b.length;
    return word_compare(a, b) == 0;
}

static bool compete(Work *work, const PdaMove *a, const PdaMove *b) {
    work_spend(work, (uint64_t)a->read.length + a->pop.length + a->push.length + 1);
    bool same = a->to == b->to && word_compare(a->read, b->read) == 0 &&
                word_compare(a->pop, b->pop) == 0 && word_compare(a->push, b->push) == 0;
    return !same && overlap(a->read, b->read) && overlap(a->pop, b->pop);
}

static void check_moves(FormCheck *check, const Pda *pda, const Ids *leaving) {
    for (uint32_t i = 1; i < leaving->count; i++) {
        const PdaMove *later = &pda->moves.items[leaving->items[i]];
        for (uint32_t j = 0; j < i; j++) {
            const PdaMove *earlier = &pda->moves.items[leaving->items[j]];
            if (compete(check->work, earlier, later)) {
                form_violation(check, later->span,
                               "Your PDA must be deterministic, but the moves `%s` and `%s` can "
                               "both apply at once.",
                               pda_move_text(check->work, check->alphabet, pda, earlier),
                               pda_move_text(check->work, check->alphabet, pda, later))
                    ->mend = "Two moves from one state must read different symbols or pop "
                             "different symbols. A move with `ε` there competes with every other.";
                return;
            }
        }
    }
}

void check_deterministic_pda(FormCheck *check) {
    const Pda *pda = check->model->pda;
    const Ids *leaving = pda_moves_by_state(check->work, pda);
    const char *start = NULL;
    for (uint32_t i = 0; i < pda->state_count && !check->violated; i++) {
        const State *state = &pda->states[i];
        if (state->start && start) {
            form_violation(
                check, state->span,
                "Your PDA must be deterministic, but both `%s` and `%s` are start states.", start,
                state->name);
            return;
        }
        start = state->start ? state->name : start;
        check_moves(check, pda, &leaving[i]);
    }
}
