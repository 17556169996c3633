// No rule shortens a form, except `S -> ε` for a start symbol that is on no right side.
#include "core/grammar/grammar.h"
#include "core/judge/forms/checks.h"
#include "core/notation/write.h"

static bool start_recurs(Work *work, const Grammar *grammar) {
    for (uint32_t i = 0; i < grammar->rules.count + grammar->general_rules.count; i++) {
        Word right = grammar_rule_at(grammar, i).right;
        work_spend(work, 1 + (uint64_t)right.length);
        for (uint32_t at = 0; at < right.length; at++) {
            if (right.symbols[at] == grammar->start) {
                return true;
            }
        }
    }
    return false;
}

void check_noncontracting(FormCheck *check) {
    const Grammar *grammar = check->model->grammar;
    bool recurs = start_recurs(check->work, grammar);
    for (uint32_t i = 0; i < grammar->rules.count + grammar->general_rules.count; i++) {
        GeneralRule rule = grammar_rule_at(grammar, i);
        bool of_start = rule.left.length == 1 && rule.left.symbols[0] == grammar->start;
        if (rule.right.length < rule.left.length && (!of_start || recurs)) {
            form_violation(check, rule.span,
                           "Your grammar is not noncontracting: the right side of `%s` is shorter "
                           "than its left side.",
                           general_rule_text(check->work, check->alphabet, grammar, rule))
                ->mend =
                of_start ? "The start symbol may give `ε` only if it is on no right side." : NULL;
            return;
        }
    }
}
