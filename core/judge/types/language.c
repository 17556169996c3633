// Questions that ask for a language: the answer is read, compared with the reference, and checked
// for its form.
#include "core/judge/answer.h"
#include "core/judge/explain.h"
#include "core/judge/forms.h"
#include "core/judge/hint.h"
#include "core/judge/group.h"
#include "core/judge/recognise.h"

static void try_samples(Work *work, const Language *answer, const Words *samples, Membership wrong,
                        Words *found) {
    for (uint32_t i = 0; i < samples->count; i++) {
        if (language_has(work, answer, samples->items[i]) == wrong) {
            words_insert(work, found, samples->items[i], MOST_WORDS);
        }
    }
}

static Comparison compare_with_reference(Work *work, const Question *question,
                                         const Language *answer) {
    Comparison comparison = compare_languages(work, answer, question->reference, question->length);
    if (comparison.outcome == SAME_PROVED || comparison.outcome == DIFFERENT) {
        return comparison;
    }
    // A sample may be longer than the bound. The loader has checked each against the reference.
    Difference words = {0};
    try_samples(work, answer, &question->reject_samples, MEMBER_YES, &words.only_left);
    try_samples(work, answer, &question->accept_samples, MEMBER_NO, &words.only_right);
    if (difference_is_empty(&words)) {
        return comparison;
    }
    return (Comparison){
        .outcome = DIFFERENT, .method = "samples", .words = words, .checked_up_to = NONE};
}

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
    message_add(work, messages, LEVEL_NOTE, NO_SPAN, "%s Its form costs %s mark%s.", agreement,
                marks_text(work, faults->lost), faults->lost == ONE_MARK ? "" : "s");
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

static void judge_model(Work *work, const Question *question, const Model *model, Result *result) {
    FormFindings faults = check_forms(work, question, model, result);
    const Language *answer = language_of_model(work, question->notation.alphabet, model);
    if (!answer) {
        conclude_open_language(work, question, "its grammar is not context-free", &faults, result);
        return;
    }
    Comparison comparison = compare_with_reference(work, question, answer);
    record_comparison(work, answer->alphabet, &comparison, result);
    result->group = answer_group(work, question, answer, &comparison);
    if (comparison.outcome == DIFFERENT) {
        result->verdict = VERDICT_INCORRECT;
        explain_difference(work, question, answer, &comparison, &result->messages);
        recognise_answer(work, question, answer, &comparison, result);
        messages_append(work, &result->messages, &faults.messages);
        award_mistake(work, question, &faults, result);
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
}

// One other way to read an answer.
typedef struct {
    const Question *question;
    const Source *answer;
    ReadOptions options;
    ModelKind kind;
    bool right;
} Rereading;

static void reread(Work *work, void *context) {
    Rereading *trial = context;
    Messages unheard = {0};
    Reading reading = read_model(work, trial->answer, &trial->options, &unheard);
    if (reading.status == READ_OK &&
        (reading.model->kind == trial->kind || trial->options.second_guess)) {
        const Language *language = language_of_model(work, trial->options.alphabet, reading.model);
        Outcome outcome = compare_with_reference(work, trial->question, language).outcome;
        trial->right = outcome == SAME_PROVED || outcome == SAME_BOUNDED;
    }
}

// A limit that is reached here leaves the verdict as it is.
static bool right_if_reread(Work *work, Rereading trial) {
    enum { SHARE_PERCENT = 30 };
    WorkMark mark = work_mark(work);
    work_try(work, work_share(work, SHARE_PERCENT), reread, &trial);
    work_release(work, mark);
    return trial.right;
}

static bool right_if_read(Work *work, Rereading trial, PlusMeaning plus, DotMeaning dot) {
    trial.options.plus = plus;
    trial.options.dot = dot;
    return right_if_reread(work, trial);
}

// The other reading under which the answer is right, or NULL.
static const char *better_reading(Work *work, Rereading trial, const Regex *regex, Span *span) {
    PlusMeaning plus = regex->plus_repeats ? PLUS_REPEAT : PLUS_UNION;
    PlusMeaning other_plus = regex->plus_repeats ? PLUS_UNION : PLUS_REPEAT;
    DotMeaning dot = regex->dot_is_any ? DOT_ANY : DOT_CONCAT;
    DotMeaning other_dot = regex->dot_is_any ? DOT_CONCAT : DOT_ANY;
    *span = regex->plus;
    if (regex->plus.line && right_if_read(work, trial, other_plus, dot)) {
        return regex->plus_repeats ? "`+` meant union" : "`+` meant \"one or more\"";
    }
    if (regex->plus.line && right_if_read(work, trial, PLUS_BY_PLACE, dot)) {
        return "`+` meant union between two parts, and \"one or more\" elsewhere";
    }
    *span = regex->dot;
    if (regex->dot.line && right_if_read(work, trial, plus, other_dot)) {
        return regex->dot_is_any ? "`.` meant concatenation or a full stop"
                                 : "`.` meant any one symbol";
    }
    bool both = regex->plus.line && regex->dot.line;
    return both && right_if_read(work, trial, other_plus, other_dot)
               ? "`+` and `.` had their other meanings"
               : NULL;
}

static void try_other_readings(Work *work, const Question *question, const Source *answer,
                               const Regex *regex, Result *result) {
    Span span = NO_SPAN;
    Rereading trial = {question, answer, question->notation, MODEL_REGEX};
    const char *reading = better_reading(work, trial, regex, &span);
    if (reading) {
        result->review = true;
        message_add(work, &result->messages, LEVEL_WARNING, span,
                    "Your expression would give the right language if %s. It is flagged for a "
                    "person to look at.",
                    reading)
            ->mend = "`|` always means union, `^+` one or more, and `Σ` any one symbol.";
    }
}

static void try_second_guess(Work *work, const Question *question, const Source *answer,
                             Doubt doubt, Result *result) {
    Rereading trial = {question, answer, question->notation};
    trial.options.second_guess = true;
    if (right_if_read(work, trial, trial.options.plus, trial.options.dot)) {
        result->review = true;
        message_add(work, &result->messages, LEVEL_WARNING, doubt.span,
                    "Your answer would give the right language if %s. It is flagged for a "
                    "person to look at.",
                    doubt.otherwise);
    }
}

static void try_other_acceptance(Work *work, const Question *question, const Source *answer,
                                 const Pda *pda, Result *result) {
    Rereading trial = {question, answer, question->notation, MODEL_PDA};
    for (unsigned way = ACCEPT_FINAL; way <= ACCEPT_BOTH; way++) {
        trial.options.acceptance = (Acceptance)way;
        if (way != pda->acceptance && right_if_reread(work, trial)) {
            result->review = true;
            message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                        "Your PDA was marked as accepting %s. No wrong word is found if it accepts "
                        "%s, so it is flagged for a person to look at.",
                        acceptance_phrase(pda->acceptance), acceptance_phrase((Acceptance)way));
            return;
        }
    }
}

void judge_language_question(Work *work, const Question *question, const Source *answer,
                             Result *result) {
    Messages remarks = {0};
    const Model *model = read_answer(work, question, answer, &remarks, result);
    if (model) {
        judge_model(work, question, model, result);
        bool differs = result->wrongly_accepted.count > 0 || result->wrongly_rejected.count > 0;
        if (differs && model->doubt.otherwise) {
            try_second_guess(work, question, answer, model->doubt, result);
        }
        if (differs && model->kind == MODEL_REGEX) {
            try_other_readings(work, question, answer, model->regex, result);
        } else if (differs && model->kind == MODEL_PDA) {
            try_other_acceptance(work, question, answer, model->pda, result);
        }
        messages_append(work, &result->messages, &remarks);
        add_hint(work, question, model, result);
    }
}
