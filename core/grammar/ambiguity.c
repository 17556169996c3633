// A grammar is unambiguous if a deterministic parser reads it from either end: LR(1), which takes
// in LL(1), or LL(k). Failing that, short words are searched, first of the start symbol and then of
// each other nonterminal, whose ambiguity may only show in a long word. The search counts trees,
// and a word is only reported once the parser has derived it in two ways.
#include "core/grammar/ambiguity.h"

#include "core/grammar/ambiguous_word.h"
#include "core/grammar/essential.h"
#include "core/grammar/ll.h"
#include "core/grammar/lr.h"
#include "core/grammar/normal_forms.h"
#include "core/grammar/pieces.h"

enum {
    MOST_LOOKAHEAD = 6,
    LR_STEPS = 10000000,
    LL_STEPS = 500000,
    BEYOND_STEPS = 500000, // for words longer than those asked for
    INNER_STEPS = 2000000, // for all the other nonterminals together
    SHARE_PERCENT = 20,
};

typedef struct {
    const Grammar *written;
    const Grammar *grammar; // essential
    const Grammar *tried;   // that, or its mirror image
    Word word;
    Ambiguity result;
} Inquiry;

static Budget at_most(const Work *work, uint64_t steps) {
    Budget cap = work_share(work, SHARE_PERCENT);
    return (Budget){steps < cap.steps ? steps : cap.steps, cap.bytes / 2};
}

static void prove_by_lr(Work *work, void *context) {
    Inquiry *inquiry = context;
    if (!grammar_lr_conflict(work, inquiry->tried, LR_1)) {
        inquiry->result.outcome = AMBIGUITY_NONE;
    }
}

static void prove_by_ll(Work *work, void *context) {
    Inquiry *inquiry = context;
    if (!grammar_ll_conflict(work, inquiry->tried, LL_FULL, MOST_LOOKAHEAD)) {
        inquiry->result.outcome = AMBIGUITY_NONE;
    }
}

static bool proved_from_either_end(Work *work, Inquiry *inquiry, WorkTask *prover, uint64_t steps) {
    for (uint32_t end = 0; end < 2 && inquiry->result.outcome != AMBIGUITY_NONE; end++) {
        WorkMark mark = work_mark(work);
        inquiry->tried = end ? grammar_reverse(work, inquiry->grammar) : inquiry->grammar;
        work_try(work, at_most(work, steps), prover, inquiry);
        work_release(work, mark);
    }
    return inquiry->result.outcome == AMBIGUITY_NONE;
}

static void confirm(Work *work, void *context) {
    Inquiry *inquiry = context;
    inquiry->result.trees = grammar_two_trees(work, inquiry->written, inquiry->word);
    if (inquiry->result.trees) {
        inquiry->result.outcome = AMBIGUITY_FOUND;
    }
}

// A word of a nonterminal that has two trees keeps them in any context.
static void confirm_within(Work *work, Inquiry *inquiry, Context context, Word inner) {
    Draft draft = {.too_long = !context.known};
    draft_add(work, &draft, context.before);
    draft_add(work, &draft, inner);
    draft_add(work, &draft, context.after);
    if (!draft.too_long) {
        inquiry->word = draft_word(&draft);
        confirm(work, inquiry);
    }
}

static void search_inside(Work *work, void *context) {
    Inquiry *inquiry = context;
    const Grammar *grammar = inquiry->grammar;
    Pieces pieces = pieces_new(work, grammar);
    uint64_t steps = INNER_STEPS / grammar->nonterminals.count;
    Grammar part = *grammar;
    for (part.start = grammar->terminal_count;
         part.start < grammar_symbol_count(grammar) && !inquiry->result.trees; part.start++) {
        if (groups_size(pieces.rules, part.start) == 0 || part.start == grammar->start) {
            continue;
        }
        Budget cap = at_most(work, steps);
        AmbiguousWord inner = grammar_ambiguous_word(work, &part, 0, cap, cap);
        if (inner.suspect) {
            inquiry->result.outcome = AMBIGUITY_UNSHOWN;
        }
        if (inner.found) {
            Context around = pieces_context(work, &pieces, grammar->start, part.start);
            confirm_within(work, inquiry, around, inner.word);
        }
    }
}

Ambiguity grammar_ambiguity(Work *work, const Grammar *grammar, uint32_t length) {
    Inquiry inquiry = {.written = grammar,
                       .grammar = grammar_essential(work, grammar),
                       .result = {.outcome = AMBIGUITY_BOUNDED}};
    if (proved_from_either_end(work, &inquiry, prove_by_lr, LR_STEPS)) {
        return inquiry.result;
    }
    AmbiguousWord first = grammar_ambiguous_word(
        work, inquiry.grammar, length, at_most(work, UINT64_MAX), at_most(work, BEYOND_STEPS));
    inquiry.result.lengths_clear = first.lengths_clear;
    if (first.suspect) {
        inquiry.result.outcome = AMBIGUITY_UNSHOWN;
    }
    if (first.found) {
        inquiry.word = first.word;
        work_try(work, at_most(work, UINT64_MAX), confirm, &inquiry);
    } else if (first.suspect || !proved_from_either_end(work, &inquiry, prove_by_ll, LL_STEPS)) {
        work_try(work, at_most(work, UINT64_MAX), search_inside, &inquiry);
    }
    return inquiry.result;
}
