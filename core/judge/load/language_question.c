// Loads a question whose answer is judged by its language: the reference, samples and forms.
#include "core/judge/feedback/group.h"
#include "core/judge/load/also.h"
#include "core/judge/load/mistakes.h"
#include "core/judge/load/questions.h"
#include "core/judge/load/reference.h"
#include "core/judge/load/require.h"
#include "core/judge/load/settings.h"
#include "core/judge/self_check/self_check.h"

const char *const LANGUAGE_KEYS[] = {"reference", "also", "mistakes", "samples", "require", NULL};

typedef struct {
    const Question *question;
    Language *language;
} Job;

static void prepare(Work *work, void *context) {
    Job *job = context;
    language_prepare(work, job->language, job->question->type->kinds, job->question->length);
}

typedef struct {
    const Language *language;
    Word word;
    Membership membership;
} Query;

static void ask(Work *work, void *context) {
    Query *query = context;
    WorkMark mark = work_mark(work);
    query->membership = language_has(work, query->language, query->word);
    work_release(work, mark);
}

static void check_sample(Loader *loader, const Field *field, Query query, bool inside) {
    if (loader_try(loader, field, "Checking this sample", ask, &query) &&
        query.membership == (inside ? MEMBER_NO : MEMBER_YES)) {
        loader_error(loader, field->span, "Correct the reference, or the sample.",
                     "The reference %s `%s`, which is listed under `%s`.",
                     inside ? "rejects" : "accepts",
                     word_shown(loader->work, query.language->alphabet, query.word),
                     inside ? "accept" : "reject");
    }
}

static void check_not_accepted(Loader *loader, const Field *field, const Question *question,
                               Word word) {
    for (uint32_t i = 0; i < question->accept_samples.count; i++) {
        if (word_compare(question->accept_samples.items[i], word) == 0) {
            loader_error(loader, field->span, "Remove it from one of the lists.",
                         "`%s` is listed under both `accept` and `reject`.",
                         word_shown(loader->work, question->notation.alphabet, word));
            return;
        }
    }
}

static Words load_samples(Loader *loader, const Field *list, const Question *question,
                          bool inside) {
    Words words = {0};
    if (!get_list(loader, list) || !question->notation.alphabet) {
        return words;
    }
    for (uint32_t i = 0; i < list->items.count; i++) {
        Query query = {.language = question->reference};
        if (!get_word(loader, list->items.items[i], question->notation.alphabet, &query.word)) {
            continue;
        }
        VEC_PUSH(loader->work, words, query.word);
        if (question->reference) {
            check_sample(loader, list->items.items[i], query, inside);
        } else if (!inside) {
            check_not_accepted(loader, list->items.items[i], question, query.word);
        }
    }
    return words;
}

// Some questions cannot be marked without samples, and some keys mean nothing without a reference.
static void check_enough_to_mark(Loader *loader, const Field *fields, const Question *question) {
    bool has_reference = key_attempted(loader, fields, "reference");
    const Field *samples = field_get(fields, "samples");
    const char *mend = "List some words, as in `samples: {accept: [ab], reject: [ba]}`.";
    if (question->accept_samples.count + question->reject_samples.count > 0) {
        const Field *also = field_get(fields, "also");
        if (also && !has_reference) {
            loader_error(loader, field_head(also), "Make one of them the `reference`.",
                         "`also` lists further model answers, but there is no `reference`.");
        }
    } else if (!has_reference && samples) {
        loader_error(loader, field_head(samples), mend,
                     "A question without a `reference` needs at least one sample.");
    } else if (has_reference && question->scoring == SCORING_SAMPLES) {
        loader_error(loader, samples ? field_head(samples) : fields->span, mend,
                     "`scoring: samples` needs at least one sample.");
    }
}

const char *const SAMPLE_KEYS[] = {"accept", "reject", NULL};

void load_language_question(Loader *loader, const Field *fields, Question *question) {
    settle_alphabet(loader, fields, question);
    load_requirements(loader, fields, question);

    const Field *reference =
        key_attempted(loader, fields, "samples") || question_is_hashed(question)
            ? field_get(fields, "reference")
            : get_required(loader, fields, "reference", "{regex: 'a*b'}");
    Job job = {question, get_reference(loader, reference, question)};
    if (job.language && loader_try(loader, reference, "Preparing this reference", prepare, &job)) {
        question->reference = job.language;
        question->group = reference_group(loader->work, question);
    }

    const Field *samples = field_get(fields, "samples");
    Strings keys = names_of(loader->work, SAMPLE_KEYS);
    uint32_t errors = loader_error_count(loader);
    if (get_mapping(loader, samples, &keys)) {
        question->accept_samples =
            load_samples(loader, field_get(samples, "accept"), question, true);
        question->reject_samples =
            load_samples(loader, field_get(samples, "reject"), question, false);
    }
    if (question->notation.alphabet && loader_error_count(loader) == errors) {
        check_enough_to_mark(loader, fields, question);
    }
    load_mistakes(loader, field_get(fields, "mistakes"), question);
    load_also(loader, field_get(fields, "also"), question,
              question->reference ? job.language : NULL);
}
