// Loads a question that asks for a Mealy or Moore machine. The reference may be of either kind.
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

static const Model *read_machine(Work *work, const Question *question, const Source *source,
                                 Messages *messages) {
    Reading reading = read_model(work, source, &question->notation, messages);
    if (reading.status == READ_OK && (KIND_BIT(reading.model->kind) & TRANSDUCER_KINDS)) {
        return reading.model;
    }
    if (reading.status != READ_INVALID) {
        message_add(work, messages, LEVEL_ERROR, NO_SPAN,
                    "This reference holds no Mealy or Moore machine.");
    }
    return NULL;
}

static const Model *load_named(Loader *loader, const Field *field, const Question *question) {
    NamedFile *file = NEW(loader->work, NamedFile);
    file->name = field->text;
    const char *refusal = "Files cannot be read here.";
    if (loader->supply) {
        refusal = loader->supply(loader->work, loader->context, file->name, file);
    }
    if (refusal) {
        loader_error(loader, field->span, "Give its path from the rubric's folder.", "%s", refusal);
        return NULL;
    }
    VEC_PUSH(loader->work, loader->files, file);
    return read_machine(loader->work, question, &file->source, &file->messages);
}

static const Model *load_typed(Loader *loader, const Field *field, const Question *question) {
    if (field->folded) {
        loader_error(loader, field->span, "Write `|` after the key, and the lines below it.",
                     "YAML joins the lines of this machine into one.");
        return NULL;
    }
    Messages messages = {0};
    const Model *model =
        read_machine(loader->work, question, &(Source){.text = field->text}, &messages);
    for (uint32_t i = 0; i < messages.count; i++) {
        messages.items[i].span = field_place(field, messages.items[i].span);
    }
    messages_append(loader->work, &loader->messages, &messages);
    const char *key = model && model->kind == MODEL_MOORE ? "moore" : "mealy";
    if (model && !string_equal(field->key->text, key)) {
        loader_error(loader, field->key->span, "Change the key to match, or the machine.",
                     "This is a %s, so its key is `%s`.", model_kind_name(model->kind), key);
    }
    return model;
}

static void read_reference(Work *work, void *context) {
    (void)work;
    Job *job = context;
    const Model *model = string_equal(job->field->key->text, "file")
                             ? load_named(job->loader, job->field, job->question)
                             : load_typed(job->loader, job->field, job->question);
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
    Strings keys = {0};
    names_add_all(loader->work, &keys, (const char *const[]){"mealy", "moore", "file", NULL});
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
    if (alphabet && names_find(&keys, job.field->key->text) != NONE &&
        get_text(loader, job.field)) {
        loader_try(loader, job.field, "Reading this reference", read_reference, &job);
    }
}
