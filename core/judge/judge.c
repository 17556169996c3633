// Runs a question type's judge inside the question's budget.
#include "core/judge/judge.h"

#include "core/judge/self_check/self_check.h"

typedef struct {
    const Question *question;
    const Source *answer;
    Result result;
} Job;

// Constants, because there may be no memory left in which to build a message.
static const Message LIMIT_MESSAGES[] = {
    [LIMIT_STEPS] = {LEVEL_ERROR,
                     {0},
                     "Checking this answer takes more steps than the question's `budget` allows, "
                     "so a person will mark it.",
                     NULL},
    [LIMIT_BYTES] = {LEVEL_ERROR,
                     {0},
                     "Checking this answer takes more memory than the question's `budget` allows, "
                     "so a person will mark it.",
                     NULL},
    [LIMIT_MEMORY] = {LEVEL_ERROR,
                      {0},
                      "The machine ran out of memory while checking this answer, so it is not "
                      "marked yet.",
                      NULL},
};

// An answer that keeps some marks despite a fault of form also owes them to the unproved check.
static void flag_unproved(Work *work, const Question *question, Result *result) {
    bool passed = result->verdict == VERDICT_CORRECT ||
                  (result->verdict == VERDICT_INCORRECT && result->score > 0);
    if (question->unproved == UNPROVED_REVIEW && passed && !result->proved) {
        result->review = true;
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "These marks rest on tests rather than a proof, so a person will look at your "
                    "answer too.");
    }
}

static void run_job(Work *work, void *context) {
    Job *job = context;
    const Question *question = job->question;
    if (question_is_syntax_only(question)) {
        judge_syntax_only(work, question, job->answer, &job->result);
    } else {
        question->type->judge(work, question, job->answer, &job->result);
    }
    flag_unproved(work, question, &job->result);
    if (question->self_check) {
        add_self_check_caveat(work, question, &job->result);
    }
}

Result judge(Work *work, const Question *question, const Source *answer) {
    // A judge that says nothing leaves the answer to a person.
    const Result undecided = {.verdict = VERDICT_UNDECIDED, .checked_up_to = NONE};
    Job job = {question, answer, undecided};
    WorkMark start = work_mark(work);
    Limit limit = work_try_job(work, question->budget, run_job, &job);
    if (limit != LIMIT_NONE) {
        work_release(work, start);
        job.result = undecided;
        // A capacity of 1 makes any later message copy the array rather than write to it.
        job.result.messages = (Messages){(Message *)&LIMIT_MESSAGES[limit], 1, 1};
    }
    if (job.result.verdict == VERDICT_UNDECIDED) {
        job.result.review = true;
        job.result.score = 0;
    }
    return job.result;
}

bool reads_as_answer(Work *work, const Question *question, const Source *source) {
    if (question->type->kinds) {
        Messages unheard = {0};
        return read_model(work, source, &question->notation, &unheard).status == READ_OK;
    }
    Verdict verdict = judge(work, question, source).verdict;
    return verdict != VERDICT_INVALID && verdict != VERDICT_MISSING;
}
