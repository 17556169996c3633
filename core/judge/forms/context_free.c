#include "core/judge/forms/checks.h"

void check_context_free(FormCheck *check) {
    const Grammar *grammar = check->model->grammar;
    if (grammar->general_rules.count) {
        form_violation(check, grammar->general_rules.items[0].span,
                       "Your grammar is not context-free: the left side of this rule is not a "
                       "single nonterminal.");
    }
}
