// Questions that ask for a language: the answer is read, compared with the reference, and checked
// for its form.
#include "core/judge/answer.h"
#include "core/judge/compare/against_reference.h"
#include "core/judge/feedback/explain.h"
#include "core/judge/feedback/group.h"
#include "core/judge/feedback/hint.h"
#include "core/judge/feedback/recognise.h"
#include "core/judge/feedback/reread.h"
#include "core/judge/feedback/scoring.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/forms.h"
#include "core/judge/self_check/self_check.h"

static void record_words(Work *work, const Alphabet *alphabet, const Words *words, Strings *texts) {
    for (uint32_t i = 0; i < words->count; i++) {
        VEC_PUSH(work, *texts, word_text(work, alphabet, words->items[i]));
    }
}

static void record_comparison(Work *work, const Alphabet *alphabet, const Comparison *comparison,
                              Result *result) {
    result->proved = comparison->outcome == SAME_PROVED || comparison->outcome == DIFFERENT;
    result->checked_up_to = comparison->checked_up_to;
    result->method = comparison->method;
    record_words(work, alphabet, &comparison->words.only_left, &result->wrongly_accepted);
    record_words(work, alphabet, &comparison->words.only_right, &result->wrongly_rejected);
}

static void conclude_right_language(Work *work, const Question *question, const char *agreement,
                                    const FormFindings *faults, Result *result) {
    Messages *messages = &result->messages;
    result->score = question->marks - faults->lost;
    if (result->violations.count == 0) {
        result->verdict = VERDICT_CORRECT;
        result->proved = result->proved && faults->checked_up_to == NONE;
        if (faults->checked_up_to < result->checked_up_to) {
            result->checked_up_to = faults->checked_up_to;
        }
        message_add(work, messages, LEVEL_NOTE, NO_SPAN, "Correct. %s", agreement);
        messages_append(work, messages, &faults->messages);
        return;
    }
    result->verdict = VERDICT_INCORRECT;
    messages_append(work, messages, &faults->messages);
    message_add(work, messages, LEVEL_NOTE, NO_SPAN, "%s %s", agreement,
                form_cost_sentence(work, faults->lost));
}

// Without a verdict on the language, only a form that costs every mark settles the question.
static void conclude_open_language(Work *work, const Question *question, const char *why,
                                   const FormFindings *faults, Result *result) {
    if (result->violations.count && faults->lost == question->marks) {
        result->verdict = VERDICT_INCORRECT;
        result->proved = true;
    } else {
        result->verdict = VERDICT_UNDECIDED;
        message_add(work, &result->messages, LEVEL_ERROR, NO_SPAN,
                    "A person will mark this answer, because %s.", why);
    }
    messages_append(work, &result->messages, &faults->messages);
}

// Returns whether the language is known to be wrong.
static bool judge_model(Work *work, const Question *question, const Model *model, Result *result) {
    FormFindings faults = check_forms(work, question, model, result);
    const Language *answer = language_of_model(work, question->notation.alphabet, model);
    if (!answer) {
        conclude_open_language(work, question, "it describes no language", &faults, result);
        return false;
    }
    Comparison comparison = compare_with_reference(work, question, answer);
    record_comparison(work, answer->alphabet, &comparison, result);
    result->group = answer_group(work, question, answer, &comparison);
    if (comparison.outcome == DIFFERENT && difference_is_empty(&comparison.words)) {
        result->verdict = VERDICT_INCORRECT;
        explain_hashed_difference(work, question, &comparison, &result->messages);
        messages_append(work, &result->messages, &faults.messages);
    } else if (comparison.outcome == DIFFERENT) {
        result->verdict = VERDICT_INCORRECT;
        explain_difference(work, question, answer, &comparison, &result->messages);
        recognise_answer(work, question, answer, &comparison, result);
        messages_append(work, &result->messages, &faults.messages);
        score_wrong_language(work, question, answer, &faults, result);
    } else if (comparison.outcome == NOT_DECIDED) {
        conclude_open_language(work, question, comparison.why, &faults, result);
    } else if (faults.unsettled) {
        const char *why =
            string_format(work, "the `budget` ran out in checking the form `%s`", faults.unsettled);
        result->proved = false;
        conclude_open_language(work, question, why, &faults, result);
    } else {
        const char *agreement = explain_agreement(work, question, answer, &comparison);
        conclude_right_language(work, question, agreement, &faults, result);
    }
    return comparison.outcome == DIFFERENT;
}

void judge_language_question(Work *work, const Question *question, const Source *answer,
                             Result *result) {
    Messages remarks = {0};
    const Model *model = read_answer(work, question, answer, &remarks, result);
    if (model) {
        bool wrong = judge_model(work, question, model, result);
        result->proved = result->proved && (question->reference || question_is_hashed(question));
        flag_escaped_forms(work, question, model, result);
        if (wrong) {
            flag_other_readings(work, question, answer, model, result);
        }
        messages_append(work, &result->messages, &remarks);
        add_hint(work, question, model, result);
    } else if (result->verdict == VERDICT_INVALID) {
        flag_plain_readings(work, question, answer, result);
    }
}
