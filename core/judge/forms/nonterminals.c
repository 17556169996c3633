// Forms that concern the nonterminals: how many there are, and whether one is left-recursive.
#include "core/grammar/left_recursion.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/forms/grammar_forms.h"
#include "core/notation/write.h"

void check_max_nonterminals(FormCheck *check) {
    const Grammar *grammar = check->model->grammar;
    uint32_t count = 0;
    Span first_too_many = NO_SPAN;
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        const Nonterminal *nonterminal = &grammar->nonterminals.items[i];
        if (nonterminal->written && count++ == check->number) {
            first_too_many = nonterminal->span;
        }
    }
    if (count > check->number) {
        form_violation(check, first_too_many,
                       "Your grammar has %u nonterminals, but the question allows at most %u.",
                       count, check->number);
    }
}

static const char *corner_phrase(const FormCheck *check, const Grammar *grammar,
                                 LeftCorner corner) {
    Rule rule = grammar->rules.items[corner.rule];
    if (corner.place == 0) {
        return rule_phrase(check, rule);
    }
    Word hiding = {rule.right.symbols, corner.place};
    return string_format(check->work, "%s (where `%s` can vanish)", rule_phrase(check, rule),
                         form_text(check->work, check->alphabet, grammar, hiding));
}

const char *left_recursion_phrase(const FormCheck *check, const Grammar *grammar, Span *span) {
    Work *work = check->work;
    LeftCorners cycle = grammar_left_recursion(work, grammar);
    if (!cycle.count) {
        return NULL;
    }
    Strings steps = {0};
    for (uint32_t i = 0; i < cycle.count; i++) {
        VEC_PUSH(work, steps, corner_phrase(check, grammar, cycle.items[i]));
    }
    Rule first = grammar->rules.items[cycle.items[0].rule];
    const char *name = grammar_symbol_name(grammar, check->alphabet, first.left);
    *span = first.span;
    return string_format(work, "`%s` derives a form that begins with `%s` again, by %s", name, name,
                         steps_phrase(work, &steps, ", then "));
}

void check_no_left_recursion(FormCheck *check) {
    const Grammar *grammar = context_free_answer(check);
    Span span = NO_SPAN;
    const char *cycle = grammar ? left_recursion_phrase(check, grammar, &span) : NULL;
    if (cycle) {
        form_violation(check, span, "Your grammar is left-recursive: %s.", cycle);
    }
}
