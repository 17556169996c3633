// A self-check knows less than the final marking, and always tells the student where.
#include "core/judge/self_check/self_check.h"

#include "core/judge/answer.h"
#include "core/judge/forms.h"

void say_only_syntax_is_checked(Work *work, Messages *messages) {
    message_add(work, messages, LEVEL_WARNING, NO_SPAN,
                "Your answer can be read, but only its syntax and form are checked here: more "
                "would give the answer away. The rest is checked when it is marked.");
}

void judge_syntax_only(Work *work, const Question *question, const Source *answer, Result *result) {
    if (!question->type->kinds && question->type->publicity.load) {
        question->type->judge(work, question, answer, result);
        return;
    }
    if (!question->type->kinds) {
        *result = result_refused(
            work, VERDICT_UNDECIDED,
            "This question has no self-check, because that would give the answer away.");
        return;
    }
    Messages remarks = {0};
    const Model *model = read_answer(work, question, answer, &remarks, result);
    if (!model) {
        return;
    }
    FormFindings faults = check_forms(work, question, model, result);
    result->proved = result->violations.count > 0 && faults.lost == question->marks;
    result->verdict = result->proved ? VERDICT_INCORRECT : VERDICT_UNDECIDED;
    messages_append(work, &result->messages, &faults.messages);
    say_only_syntax_is_checked(work, &result->messages);
    messages_append(work, &result->messages, &remarks);
}

void explain_hashed_difference(Work *work, const Question *question, const Comparison *comparison,
                               Messages *messages) {
    const char *mend = "Try short words by hand, some in the language and some not.";
    const char *more = "This self-check does not show a word that it gets wrong.";
    if (question->self_check->level == REVEAL_SAMPLES) {
        more = comparison->lengths_swept == 0
                   ? "It is right on this self-check's sample words, but wrong on some other word."
                   : string_format(work, "The shortest word that it gets wrong has length %u.",
                                   comparison->lengths_swept - 1);
    }
    message_add(work, messages, LEVEL_ERROR, NO_SPAN,
                "Your answer does not describe the right language. %s", more)
        ->mend = mend;
}

static void keep_only_verdict(Work *work, Result *result) {
    *result = (Result){.verdict = result->verdict, .proved = result->proved, .checked_up_to = NONE};
    message_add(work, &result->messages, LEVEL_ERROR, NO_SPAN,
                "Your answer can be read, but it is not right. This self-check does not say where.")
        ->mend = "Go through your working again, one step at a time.";
}

void add_self_check_caveat(Work *work, const Question *question, Result *result) {
    if (question->type->publicity.open && question->self_check->level == REVEAL_VERDICT &&
        result->verdict == VERDICT_INCORRECT) {
        keep_only_verdict(work, result);
    }
    const char *caveat = NULL;
    if (result->verdict == VERDICT_INCORRECT && question->self_check->partial_marks) {
        caveat = "A wrong answer can earn partial marks that this self-check does not work out, so "
                 "your final mark may differ.";
    } else if (result->checked_up_to != NONE && question_is_hashed(question)) {
        caveat = "This self-check stops at that length. The final marking also tries longer words, "
                 "so your final mark may differ.";
    }
    if (caveat) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "%s", caveat);
    }
    if (question->self_check->tapes && (result->verdict == VERDICT_CORRECT || result->score > 0)) {
        message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                    "This self-check does not look at what your machine leaves on the tape. The "
                    "final marking does, so check that by hand.");
    }
}
