#include "core/judge/forms/grammar_forms.h"

#include "core/notation/write.h"

void check_context_free(FormCheck *check) {
    const Grammar *grammar = check->model->grammar;
    if (grammar->general_rules.count) {
        form_violation(check, grammar->general_rules.items[0].span,
                       "Your grammar is not context-free: the left side of this rule is not a "
                       "single nonterminal.");
    }
}

const Grammar *context_free_answer(FormCheck *check) {
    const Grammar *grammar = check->model->grammar;
    if (!grammar->general_rules.count) {
        return grammar;
    }
    if (!question_requirement(check->question, "context-free")) {
        check_context_free(check);
    }
    return NULL;
}

const char *rule_phrase(const FormCheck *check, Rule rule) {
    return string_format(check->work, "`%s`",
                         rule_text(check->work, check->alphabet, check->model->grammar, rule));
}
