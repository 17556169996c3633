// The table of forms, and the loop that applies a question's requirements.
#include "core/judge/forms.h"

#include "core/judge/feedback/wording.h"
#include "core/judge/forms/checks.h"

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
    {"deterministic", KIND_BIT(MODEL_PDA), false, check_deterministic_pda},
    {"deterministic", TM_KINDS, false, check_deterministic_tm},
    {"linear-bounded", KIND_BIT(MODEL_TM), false, check_linear_bounded},
    {"complete", AUTOMATON, false, check_complete},
    {"minimal", AUTOMATON, false, check_minimal},
    {"epsilon-free", AUTOMATON, false, check_epsilon_free_automaton},
    {"max_states", AUTOMATON, true, check_max_states},
    {"complete", TRANSDUCER_KINDS, false, check_transducer_complete},
    {"minimal", TRANSDUCER_KINDS, false, check_transducer_minimal},
    {"max_states", TRANSDUCER_KINDS, true, check_transducer_max_states},
    {"context-free", GRAMMAR, false, check_context_free},
    {"noncontracting", GRAMMAR, false, check_noncontracting},
    {"right-linear", GRAMMAR, false, check_right_linear},
    {"left-linear", GRAMMAR, false, check_left_linear},
    {"cnf", GRAMMAR, false, check_chomsky},
    {"gnf", GRAMMAR, false, check_greibach},
    {"epsilon-free", GRAMMAR, false, check_epsilon_free_grammar},
    {"unit-free", GRAMMAR, false, check_unit_free},
    {"no-useless", GRAMMAR, false, check_no_useless},
    {"no-left-recursion", GRAMMAR, false, check_no_left_recursion},
    {"unambiguous", GRAMMAR, false, check_unambiguous},
    {"ll1", GRAMMAR, false, check_ll1},
    {"ll", GRAMMAR, true, check_ll},
    {"strong-ll", GRAMMAR, true, check_strong_ll},
    {"lr0", GRAMMAR, false, check_lr0},
    {"max_nonterminals", GRAMMAR, true, check_max_nonterminals},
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

typedef struct {
    const Form *form;
    FormCheck check;
} Trial;

static void run_check(Work *work, void *context) {
    Trial *trial = context;
    trial->check.work = work;
    trial->form->check(&trial->check);
}

// A check that runs out of budget leaves enough to compare the languages, which may settle the
// mark.
static FormCheck try_form(Work *work, const Form *form, FormCheck check) {
    enum { SHARE_PERCENT = 60 };
    Messages said = {0};
    Trial trial = {form, check};
    trial.check.messages = &said;
    WorkMark mark = work_mark(work);
    bool finished =
        work_try(work, work_share(work, SHARE_PERCENT), run_check, &trial) == LIMIT_NONE;
    if (!finished && !said.count) {
        work_release(work, mark);
        check.unsettled = true;
        return check;
    }
    messages_append(work, check.messages, &said);
    trial.check.messages = check.messages;
    return trial.check;
}

static bool applies_to(const char *name, const Model *model) {
    for (const Form *form = FORMS; form < FORMS + COUNT_OF(FORMS); form++) {
        if (string_equal(form->name, name) && (form->kinds & KIND_BIT(model->kind))) {
            return true;
        }
    }
    return false;
}

void flag_escaped_forms(Work *work, const Question *question, const Model *model, Result *result) {
    const char *implied = question->type->implies;
    for (uint32_t i = 0; i < question->requirements.count && result->score > 0; i++) {
        const char *name = question->requirements.items[i].name;
        if (!(question->type->kinds & KIND_BIT(model->kind)) && !applies_to(name, model) &&
            !(implied && string_equal(name, implied))) {
            result->review = true;
            message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                        "The form `%s` cannot be checked on %s, so the mark is flagged for a "
                        "person to look at.",
                        name, with_article(work, model_kind_name(model->kind)));
            return;
        }
    }
}

FormFindings check_forms(Work *work, const Question *question, const Model *model, Result *result) {
    FormFindings found = {.checked_up_to = NONE};
    for (const Form *form = FORMS; form < FORMS + COUNT_OF(FORMS); form++) {
        const Requirement *required = question_requirement(question, form->name);
        if (!required || !(form->kinds & KIND_BIT(model->kind))) {
            continue;
        }
        FormCheck check = try_form(work, form,
                                   (FormCheck){.question = question,
                                               .alphabet = question->notation.alphabet,
                                               .model = model,
                                               .number = required->number,
                                               .messages = &found.messages,
                                               .checked_up_to = NONE});
        if (check.violated) {
            VEC_PUSH(work, result->violations, form->name);
            found.lost += required->deduction == ALL_MARKS ? question->marks : required->deduction;
        } else if (check.unsettled) {
            found.unsettled = form->name;
        } else if (check.checked_up_to < found.checked_up_to) {
            found.checked_up_to = check.checked_up_to;
        }
    }
    found.lost = found.lost < question->marks ? found.lost : question->marks;
    return found;
}
