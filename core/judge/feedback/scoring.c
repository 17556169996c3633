// Turns a measure of a wrong answer into a share of the marks, and says why. The formulas are in
// docs/feedback.md.
#include "core/judge/feedback/scoring.h"

#include <inttypes.h>

#include "core/judge/feedback/closeness.h"

typedef struct {
    Fraction share;
    const char *reason; // completes "…, because"
    bool unmeasured;    // the words that were counted say nothing of the language
} Credit;

static Fraction share_left(uint64_t lost, uint64_t whole) {
    return lost < whole ? (Fraction){whole - lost, whole} : (Fraction){0, 1};
}

static Credit credit_for_edits(Work *work, const Closeness *closeness) {
    return (Credit){
        share_left(2 * (uint64_t)closeness->edits, closeness->states + 2),
        string_format(work,
                      "a DFA for your language is %s from a right one (an edit moves one "
                      "transition, or changes whether one state accepts)",
                      closeness->edits == 1 ? "one edit"
                                            : string_format(work, "%u edits", closeness->edits))};
}

static Credit credit_for_words(Work *work, const Closeness *closeness) {
    bool sparse = closeness->inside <= closeness->outside;
    uint64_t rarer = sparse ? closeness->inside : closeness->outside;
    Fraction share = share_left(closeness->wrong, rarer);
    if (closeness->wrong == 0 && rarer > 0) {
        return (Credit){share, string_format(work, "it is right on every word up to length %u",
                                             closeness->length)};
    }
    return (Credit){share,
                    string_format(work,
                                  "up to length %u it is wrong on %" PRIu64 " word%s, where the "
                                  "language %s %" PRIu64,
                                  closeness->length, closeness->wrong,
                                  closeness->wrong == 1 ? "" : "s", sparse ? "has" : "leaves out",
                                  rarer),
                    rarer == 0};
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

static uint32_t count_right(Work *work, const Language *answer, const Words *samples,
                            Membership right) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < samples->count; i++) {
        WorkMark mark = work_mark(work);
        count += language_has(work, answer, samples->items[i]) == right;
        work_release(work, mark);
    }
    return count;
}

static Credit credit_for_samples(Work *work, const Question *question, const Language *answer) {
    uint32_t all = question->accept_samples.count + question->reject_samples.count;
    uint32_t right = count_right(work, answer, &question->accept_samples, MEMBER_YES);
    right += count_right(work, answer, &question->reject_samples, MEMBER_NO);
    return (Credit){{right, all},
                    string_format(work, "it is right on %u of %u test word%s%s", right, all,
                                  all == 1 ? "" : "s",
                                  right == all ? ", but wrong on other words" : "")};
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

static void leave_to_a_person(Work *work, const char *what, Result *result) {
    result->review = true;
    message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                "The `budget` ran out in %s, so a person will settle your partial marks.", what);
}

static void award(Work *work, const Question *question, Credit credit, const FormFindings *faults,
                  Result *result) {
    Marks earned = marks_partial(question->marks, credit.share, question->step);
    Marks lost = faults->lost < earned ? faults->lost : earned;
    result->score = earned - lost;
    message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                "Partial marks: your answer earns %s of %s, because %s.%s",
                marks_text(work, earned), marks_text(work, question->marks), credit.reason,
                lost ? string_format(work, " Its form costs %s of that.", marks_text(work, lost))
                     : "");
    if (faults->unsettled && result->score > 0) {
        leave_to_a_person(work, string_format(work, "checking the form `%s`", faults->unsettled),
                          result);
    }
}

void score_wrong_language(Work *work, const Question *question, const Language *answer,
                          const FormFindings *faults, Result *result) {
    enum { SHARE_PERCENT = 70 };
    if (question->scoring == SCORING_EXACT || faults->lost >= question->marks) {
        return;
    }
    Job job = {question, answer};
    WorkMark scratch = work_mark(work);
    if (work_try(work, work_share(work, SHARE_PERCENT), find_credit, &job) != LIMIT_NONE) {
        work_release(work, scratch);
        leave_to_a_person(work, "measuring how close your answer is", result);
    } else if (job.credit.unmeasured) {
        result->review = true;
        message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                    "Short words cannot show how close your answer is to this language, so a "
                    "person will settle your partial marks.");
    } else {
        award(work, question, job.credit, faults, result);
    }
}
