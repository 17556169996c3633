#include "core/judge/trial.h"

#include "core/judge/feedback/trace.h"
#include "core/judge/question.h"

typedef struct {
    const Language *language;
    const char *text;
    bool traced;
    Trial trial;
} Job;

static void try_word(Work *work, void *context) {
    Job *job = context;
    const Alphabet *alphabet = job->language->alphabet;
    Word word;
    size_t bad = 0;
    if (!read_word(work, alphabet, job->text, &word, &bad)) {
        job->trial.membership = MEMBER_NO;
        job->trial.trace = string_format(work, "`%.*s` is not in the alphabet %s.",
                                         (int)utf8_size(job->text + bad), job->text + bad,
                                         alphabet_text(work, alphabet));
        return;
    }
    job->trial.membership = language_has(work, job->language, word);
    if (job->traced) {
        job->trial.trace = trace_word(work, job->language, word);
    }
}

Trial trial_of_word(Work *work, const Language *language, const char *text, bool traced) {
    Job job = {language, text, traced, {MEMBER_UNKNOWN, NULL}};
    Limit limit = work_try(work, DEFAULT_BUDGET, try_word, &job);
    if (limit != LIMIT_NONE) {
        job.trial.trace = string_format(work, "Following this word reached %s.", limit_text(limit));
    }
    return job.trial;
}

const char *membership_name(Membership membership) {
    static const char *const names[] = {
        [MEMBER_NO] = "reject", [MEMBER_YES] = "accept", [MEMBER_UNKNOWN] = "undecided"};
    return names[membership];
}

const char *limit_text(Limit limit) {
    return limit == LIMIT_STEPS ? "the limit on steps" : "the limit on memory";
}
