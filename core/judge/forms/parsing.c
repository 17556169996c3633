// Forms that make a grammar fit for a deterministic parser: LL(k), strong LL(k) and LR(0).
#include "core/grammar/essential.h"
#include "core/grammar/ll.h"
#include "core/grammar/lr.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/forms/grammar_forms.h"
#include "core/notation/write.h"

static const char *lookahead_phrase(const FormCheck *check, Word lookahead, uint32_t k) {
    if (lookahead.length == 0) {
        return "at the end of the input";
    }
    return string_format(check->work, "when the lookahead is %s%s",
                         word_phrase(check->work, check->alphabet, lookahead),
                         lookahead.length < k ? " and then the end of the input" : "");
}

// No amount of lookahead helps against left recursion, so it needs no sets.
static bool fails_by_left_recursion(FormCheck *check, const Grammar *grammar, const char *name) {
    Span span = NO_SPAN;
    const char *cycle =
        left_recursion_phrase(check, grammar_essential(check->work, grammar), &span);
    if (cycle) {
        form_violation(check, span, "Your grammar is not %s, because it is left-recursive: %s.",
                       name, cycle);
    }
    return cycle != NULL;
}

static void check_top_down(FormCheck *check, LlKind kind, uint32_t k) {
    enum { MOST_LOOKAHEAD_SHOWN = 3 };
    const Grammar *grammar = context_free_answer(check);
    const char *name =
        string_format(check->work, "%sLL(%u)", kind == LL_STRONG ? "strong " : "", k);
    if (!grammar || (fails_by_left_recursion(check, grammar, name) && k > MOST_LOOKAHEAD_SHOWN)) {
        return;
    }
    const LlConflict *conflict = grammar_ll_conflict(check->work, grammar, kind, k);
    if (!conflict) {
        return;
    }
    const char *opening = check->violated
                              ? "For one thing,"
                              : string_format(check->work, "Your grammar is not %s:", name);
    const char *first = rule_phrase(check, conflict->rules[0]);
    const char *second = rule_phrase(check, conflict->rules[1]);
    form_violation(check, conflict->rules[1].span,
                   "%s a parser cannot choose between %s and %s %s.", opening, first, second,
                   lookahead_phrase(check, conflict->lookahead, k));
}

void check_ll1(FormCheck *check) {
    check_top_down(check, LL_FULL, 1);
}

void check_ll(FormCheck *check) {
    check_top_down(check, LL_FULL, check->number);
}

void check_strong_ll(FormCheck *check) {
    check_top_down(check, LL_STRONG, check->number);
}

static const char *rival_phrase(const FormCheck *check, const LrConflict *conflict) {
    if (conflict->rival == LR_ACCEPT) {
        return "accept at the end of the input";
    }
    const char *rule = rule_phrase(check, conflict->rival_rule);
    if (conflict->rival == LR_REDUCE) {
        return string_format(check->work, "reduce by %s, whatever comes next", rule);
    }
    return string_format(check->work, "shift the next symbol `%s` for %s",
                         check->alphabet->names[conflict->lookahead], rule);
}

void check_lr0(FormCheck *check) {
    Work *work = check->work;
    const Grammar *grammar = context_free_answer(check);
    const LrConflict *conflict = grammar ? grammar_lr_conflict(work, grammar, LR_0) : NULL;
    if (!conflict) {
        return;
    }
    const char *stack =
        conflict->stack.length
            ? string_format(work, "`%s`",
                            form_text(work, check->alphabet, grammar, conflict->stack))
            : "nothing";
    const char *reduced = rule_phrase(check, conflict->reduced);
    form_violation(check, conflict->reduced.span,
                   "Your grammar is not LR(0): with %s on its stack, a parser could reduce by %s "
                   "or %s.",
                   stack, reduced, rival_phrase(check, conflict));
}
