// Turns a measure of a wrong answer into a share of the marks, and says why. The formulas are in
// docs/feedback.md.
#include "core/judge/feedback/scoring.h"

#include <inttypes.h>

#include "core/judge/compare/against_reference.h"
#include "core/judge/feedback/closeness.h"
#include "core/judge/feedback/wording.h"

typedef struct {
    Fraction share;
    const char *reason; // a sentence
    const char *doubt;  // why there is no share, as in leave_to_a_person; or NULL
} Credit;

static Fraction share_left(uint64_t lost, uint64_t whole) {
    return lost < whole ? (Fraction){whole - lost, whole} : (Fraction){0, 1};
}

static Credit credit_for_edits(Work *work, const Closeness *closeness) {
    return (Credit){
        share_left(2 * (uint64_t)closeness->edits, closeness->states + 2),
        string_format(work,
                      "A DFA for your language is %s away from a right one (a change moves one "
                      "transition, or switches whether one state accepts).",
                      closeness->edits == 1 ? "one change"
                                            : string_format(work, "%u changes", closeness->edits))};
}

static Credit credit_for_words(Work *work, const Closeness *closeness) {
    bool sparse = closeness->inside <= closeness->outside;
    uint64_t rarer = sparse ? closeness->inside : closeness->outside;
    Credit credit = {share_left(closeness->wrong, rarer)};
    if (rarer == 0) {
        credit.doubt = "Short words cannot show how close your answer is to this language";
    } else if (closeness->wrong == 0) {
        credit.reason = string_format(work, "Your answer is right on every word up to length %u.",
                                      closeness->length);
    } else {
        credit.reason =
            string_format(work,
                          "Up to length %u, the language %s %" PRIu64 " word%s, and your answer is "
                          "wrong on %" PRIu64 " word%s.",
                          closeness->length, sparse ? "has" : "leaves out", rarer, plural(rarer),
                          closeness->wrong, plural(closeness->wrong));
    }
    return credit;
}

static Credit credit_for_closeness(Work *work, const Question *question, const Language *answer) {
    Closeness closeness = measure_closeness(work, answer, question->reference, question->length);
    Credit words = credit_for_words(work, &closeness);
    if (closeness.edits == NONE) {
        return words;
    }
    Credit edits = credit_for_edits(work, &closeness);
    bool edits_better = edits.share.part * words.share.whole > words.share.part * edits.share.whole;
    return edits_better ? edits : words;
}

static Credit credit_for_samples(Work *work, const Question *question, const Language *answer) {
    SampleCheck samples = check_samples(work, question, answer);
    if (samples.open) {
        return (Credit){.doubt =
                            string_format(work, "Your answer gives no verdict on the test word %s",
                                          word_phrase(work, answer->alphabet, *samples.open))};
    }
    uint32_t all = question->accept_samples.count + question->reject_samples.count;
    return (Credit){{samples.right, all},
                    string_format(work, "Your answer is right on %u of %u test word%s%s.",
                                  samples.right, all, plural(all),
                                  samples.right == all ? ", but wrong on other words" : "")};
}

typedef struct {
    const Question *question;
    const Language *answer;
    Credit credit;
} Job;

static void find_credit(Work *work, void *context) {
    Job *job = context;
    job->credit = job->question->scoring == SCORING_PARTIAL && job->question->reference
                      ? credit_for_closeness(work, job->question, job->answer)
                      : credit_for_samples(work, job->question, job->answer);
}

static void leave_to_a_person(Work *work, const char *why, Result *result) {
    result->review = true;
    message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                "%s, so a person will settle your partial marks.", why);
}

static void award(Work *work, Marks earned, const char *reason, const FormFindings *faults,
                  Result *result) {
    Marks lost = faults->lost < earned ? faults->lost : earned;
    result->score = earned - lost;
    if (lost > 0) {
        reason = string_format(work, "%s %s", reason, form_cost_sentence(work, lost));
    }
    message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "%s", reason);
    if (faults->unsettled && result->score > 0) {
        leave_to_a_person(work,
                          string_format(work, "The `budget` ran out in checking the form `%s`",
                                        faults->unsettled),
                          result);
    }
}

static void award_credit(Work *work, const Question *question, const Language *answer,
                         const FormFindings *faults, Result *result) {
    enum { SHARE_PERCENT = 70 };
    Job job = {question, answer};
    WorkMark scratch = work_mark(work);
    if (work_try(work, work_share(work, SHARE_PERCENT), find_credit, &job) != LIMIT_NONE) {
        work_release(work, scratch);
        job.credit.doubt = "The `budget` ran out in measuring how close your answer is";
    }
    if (job.credit.doubt) {
        leave_to_a_person(work, job.credit.doubt, result);
        return;
    }
    Marks earned = marks_partial(question->marks, job.credit.share, question->step);
    const char *reason = string_format(work, "%s %s", job.credit.reason,
                                       partial_marks_sentence(work, earned, question->marks));
    award(work, earned, reason, faults, result);
}

void score_wrong_language(Work *work, const Question *question, const Language *answer,
                          const FormFindings *faults, Result *result) {
    const Mistake *mistake = result->mistake;
    if (mistake && mistake->has_marks) {
        const char *reason =
            string_format(work, "An answer with this mistake earns %s of the %s.",
                          marks_text(work, mistake->marks), marks_phrase(work, question->marks));
        award(work, mistake->marks, reason, faults, result);
    } else if (question->scoring != SCORING_EXACT && faults->lost < question->marks) {
        award_credit(work, question, answer, faults, result);
    }
}
