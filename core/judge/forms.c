// The table of forms, and the loop that applies a question's requirements.
#include "core/judge/forms.h"

#include "core/judge/forms/checks.h"
#include "core/judge/wording.h"

static void check_type(FormCheck *check) {
    const QuestionType *type = check->question->type;
    if (!(type->kinds & KIND_BIT(check->model->kind))) {
        form_violation(check, check->model->span, "The question asks for %s, but this is %s.",
                       type->asks_for,
                       with_article(check->work, model_kind_name(check->model->kind)));
    }
}

#define REGEX KIND_BIT(MODEL_REGEX)
#define AUTOMATON KIND_BIT(MODEL_AUTOMATON)
#define GRAMMAR KIND_BIT(MODEL_GRAMMAR)

// Violations are reported in this order.
static const Form FORMS[] = {
    {"type", ~0U, false, check_type},
    {"basic", REGEX, false, check_basic},
    {"max_length", REGEX, true, check_max_length},
    {"deterministic", AUTOMATON, false, check_deterministic_automaton},
    {"complete", AUTOMATON, false, check_complete},
    {"minimal", AUTOMATON, false, check_minimal},
    {"epsilon-free", AUTOMATON, false, check_epsilon_free_automaton},
    {"max_states", AUTOMATON, true, check_max_states},
    {"context-free", GRAMMAR, false, check_context_free},
};

const Form *form_at(uint32_t index) {
    return index < COUNT_OF(FORMS) ? &FORMS[index] : NULL;
}

const Requirement *question_requirement(const Question *question, const char *name) {
    for (uint32_t i = 0; i < question->requirements.count; i++) {
        if (string_equal(question->requirements.items[i].name, name)) {
            return &question->requirements.items[i];
        }
    }
    return NULL;
}

Message *form_violation(FormCheck *check, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = string_vformat(check->work, format, arguments);
    va_end(arguments);
    check->violated = true;
    return message_add(check->work, check->messages, LEVEL_ERROR, span, "%s", text);
}

Marks check_forms(Work *work, const Question *question, const Model *model, Result *result,
                  Messages *messages) {
    Marks lost = 0;
    for (const Form *form = FORMS; form < FORMS + COUNT_OF(FORMS); form++) {
        const Requirement *required = question_requirement(question, form->name);
        if (!required || !(form->kinds & KIND_BIT(model->kind))) {
            continue;
        }
        FormCheck check = {.work = work,
                           .question = question,
                           .alphabet = question->notation.alphabet,
                           .model = model,
                           .number = required->number,
                           .messages = messages};
        form->check(&check);
        if (check.violated) {
            VEC_PUSH(work, result->violations, form->name);
            lost += required->deduction == ALL_MARKS ? question->marks : required->deduction;
        }
    }
    return lost < question->marks ? lost : question->marks;
}
