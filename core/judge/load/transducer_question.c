// Loads a question that asks for a Mealy or Moore machine. The reference may be of either kind.
#include "core/judge/load/model.h"
#include "core/judge/load/require.h"
#include "core/judge/load/settings.h"
#include "core/judge/self_check/self_check.h"
#include "core/judge/types/transducer.h"

const char *const TRANSDUCER_KEYS[] = {"reference", "require", NULL};

typedef struct {
    Loader *loader;
    const Field *field;
    Question *question;
} Job;

static void read_reference(Work *work, void *context) {
    (void)work;
    Job *job = context;
    const char *key = job->field->key->text;
    const Model *model =
        string_equal(key, "file")
            ? get_model_file(job->loader, job->field, job->question, job->question->type->kinds)
            : get_written_model(job->loader, job->field, job->question,
                                string_equal(key, "moore") ? MODEL_MOORE : MODEL_MEALY);
    job->question->task = model ? model->transducer : NULL;
}

void load_transducer_question(Loader *loader, const Field *fields, Question *question) {
    const Alphabet *alphabet = settle_alphabet(loader, fields, question);
    load_requirements(loader, fields, question);
    const Field *scoring = field_get(fields, "scoring");
    if (scoring && question->scoring != SCORING_EXACT) {
        loader_error(loader, scoring->span, "Remove `scoring` from this question.",
                     "A machine with wrong outputs earns no partial marks.");
    }
    question->scoring = SCORING_EXACT;
    if (question_is_hashed(question)) {
        return;
    }
    Strings keys = names_of(loader->work, (const char *const[]){"mealy", "moore", "file", NULL});
    const Field *reference = get_required(loader, fields, "reference", "{file: machine.txt}");
    if (!get_mapping(loader, reference, &keys)) {
        return;
    }
    if (reference->items.count != 1) {
        loader_error(loader, field_head(reference), "Give it `mealy`, `moore` or `file`.",
                     "A reference has one key.");
        return;
    }
    Job job = {loader, reference->items.items[0], question};
    if (alphabet && names_find(&keys, job.field->key->text) != NONE) {
        loader_try(loader, job.field, "Reading this reference", read_reference, &job);
    }
}
