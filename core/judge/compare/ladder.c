// A copy of the reference is spotted at once. Enumeration then catches nearly every wrong answer,
// so the provers see mostly right ones; and what they leave open gets a deep search.
#include "core/judge/compare/ladder.h"

#include "core/grammar/prove/provers.h"
#include "core/judge/compare/bounded.h"
#include "core/judge/compare/deep.h"

typedef struct {
    const char *method;
    Prover *prove;
    uint32_t percent; // of the steps that are left, for each model answer
} Rung;

static const Rung SAME_GRAMMAR = {"same-grammar", prove_same_grammar, 1};

static const Rung RUNGS[] = {
    {"regular", prove_regular, 10},       {"folding", prove_by_folding, 2},
    {"counting", prove_by_counting, 4},   {"derivatives", prove_by_derivatives, 2},
    {"induction", prove_by_induction, 4},
};

enum { TIDYING_PERCENT = 10 };

typedef struct {
    const Language *answer;
    const Language *reference;
    const Grammar *tidy; // the answer's; NULL if it is too big, and then nothing is proved
    Proof proof;         // of the answer on the left, and any of the model answers on the right
} Ladder;

typedef struct {
    const Rung *rung;
    const Grammar *answer;
    const Language *model;
    Proof proof;
} Attempt;

static void tidy_answer(Work *work, void *context) {
    Ladder *ladder = context;
    ladder->tidy = language_tidy_grammar(work, ladder->answer);
}

static void run_prover(Work *work, void *context) {
    Attempt *attempt = context;
    attempt->rung->prove(work, attempt->answer, language_tidy_grammar(work, attempt->model),
                         &attempt->proof);
}

static bool is_settled(const Proof *proof) {
    return (proof->left_in_right && proof->right_in_left) || !difference_is_empty(&proof->words);
}

static bool climb(Work *work, Ladder *ladder, const Rung *rung) {
    const Language *reference = ladder->reference;
    for (uint32_t i = 0; ladder->tidy && i <= reference->also.count; i++) {
        const Language *model = i == 0 ? reference : reference->also.items[i - 1];
        if (model->procedure) {
            continue;
        }
        Attempt attempt = {rung, ladder->tidy, model, ladder->proof};
        WorkMark scratch = work_mark(work);
        work_try(work, work_share(work, rung->percent), run_prover, &attempt);
        // Only the reference itself can show an answer wrong.
        if (model != reference) {
            attempt.proof.apart = ladder->proof.apart;
        }
        if (model != reference || difference_is_empty(&attempt.proof.words)) {
            attempt.proof.words = (Difference){0};
            work_release(work, scratch);
        }
        ladder->proof = attempt.proof;
        if (is_settled(&ladder->proof)) {
            return true;
        }
    }
    return false;
}

static Comparison settled_by(const char *method, const Proof *proof) {
    return (Comparison){.outcome = difference_is_empty(&proof->words) ? SAME_PROVED : DIFFERENT,
                        .method = method,
                        .words = proof->words,
                        .checked_up_to = NONE};
}

Comparison compare_context_free(Work *work, const Language *answer, const Language *reference,
                                uint32_t length) {
    Ladder ladder = {.answer = answer, .reference = reference};
    work_try(work, work_share(work, TIDYING_PERCENT), tidy_answer, &ladder);
    if (climb(work, &ladder, &SAME_GRAMMAR)) {
        return settled_by(SAME_GRAMMAR.method, &ladder.proof);
    }
    Comparison bounded = compare_bounded(work, answer, reference, length);
    if (bounded.outcome == DIFFERENT) {
        return bounded;
    }
    for (const Rung *rung = RUNGS; rung < RUNGS + COUNT_OF(RUNGS); rung++) {
        if (climb(work, &ladder, rung)) {
            return settled_by(rung->method, &ladder.proof);
        }
    }
    bool searched = search_deeply(work, answer, reference, bounded.checked_up_to, &ladder.proof);
    if (is_settled(&ladder.proof)) {
        return settled_by("deep-search", &ladder.proof);
    }
    if (ladder.proof.apart) {
        return (Comparison){.outcome = NOT_DECIDED,
                            .checked_up_to = NONE,
                            .why = "its language is not the one asked for, but the words that show "
                                   "this are too long to check"};
    }
    return searched || bounded.outcome == NOT_DECIDED
               ? bounded
               : comparison_cut_short(work, bounded.method, bounded.checked_up_to + 1);
}
