// One row of REFERENCES, and one function, for each way to describe a language.
#include "core/judge/load/reference.h"

#include "core/judge/load/model.h"
#include "core/judge/load/reference_described.h"

static Language *language_or_null(Loader *loader, const Question *question, const Model *model) {
    return model ? language_of_model(loader->work, question->notation.alphabet, model) : NULL;
}

static Language *load_written(Loader *loader, const Field *field, const Question *question,
                              ModelKind kind) {
    return language_or_null(loader, question, get_written_model(loader, field, question, kind));
}

static Language *load_regex(Loader *loader, const Field *field, const Question *question) {
    return load_written(loader, field, question, MODEL_REGEX);
}

static Language *load_automaton(Loader *loader, const Field *field, const Question *question) {
    return load_written(loader, field, question, MODEL_AUTOMATON);
}

static Language *load_grammar(Loader *loader, const Field *field, const Question *question) {
    return load_written(loader, field, question, MODEL_GRAMMAR);
}

static Language *load_tm(Loader *loader, const Field *field, const Question *question) {
    return load_written(loader, field, question, MODEL_TM);
}

static Language *load_pda(Loader *loader, const Field *field, const Question *question) {
    return load_written(loader, field, question, MODEL_PDA);
}

static Language *load_words(Loader *loader, const Field *field, const Question *question) {
    Words *words = NEW(loader->work, Words);
    if (!get_words(loader, field, question->notation.alphabet, words)) {
        return NULL;
    }
    return language_of_words(loader->work, question->notation.alphabet, words);
}

static Language *load_file(Loader *loader, const Field *field, const Question *question) {
    return language_or_null(loader, question, get_model_file(loader, field, question, 0));
}

typedef Language *ReferenceLoader(Loader *loader, const Field *field, const Question *question);

static const struct {
    const char *key;
    ReferenceLoader *load;
} REFERENCES[] = {
    {"regex", load_regex},               //
    {"automaton", load_automaton},       //
    {"grammar", load_grammar},           //
    {"pda", load_pda},                   //
    {"tm", load_tm},                     //
    {"words", load_words},               //
    {"set", load_set},                   //
    {"contains", load_contains},         //
    {"starts_with", load_starts_with},   //
    {"ends_with", load_ends_with},       //
    {"count", load_count},               //
    {"union", load_union},               //
    {"intersection", load_intersection}, //
    {"difference", load_difference},     //
    {"concat", load_concat},             //
    {"complement", load_complement},     //
    {"star", load_star},                 //
    {"reverse", load_reverse},           //
    {"file", load_file},                 //
};

Strings reference_keys(Work *work) {
    Strings keys = {0};
    for (size_t i = 0; i < COUNT_OF(REFERENCES); i++) {
        names_add(work, &keys, REFERENCES[i].key);
    }
    return keys;
}

typedef struct {
    Loader *loader;
    const Field *field;
    const Question *question;
    ReferenceLoader *load;
    Language *language;
} Job;

static void run_job(Work *work, void *context) {
    (void)work;
    Job *job = context;
    job->language = job->load(job->loader, job->field, job->question);
}

Language *get_reference(Loader *loader, const Field *field, const Question *question) {
    Strings keys = reference_keys(loader->work);
    if (!get_mapping(loader, field, &keys)) {
        return NULL;
    }
    if (field->items.count == 0) {
        loader_error(loader, field->span,
                     string_format(loader->work, "Give it %s.", names_text(loader->work, &keys)),
                     "This reference is empty.");
    }
    Job job = {.loader = loader, .question = question};
    for (uint32_t i = 0; i < field->items.count; i++) {
        const Field *item = field->items.items[i];
        uint32_t row = names_find(&keys, item->key->text);
        if (row != NONE && job.field) {
            loader_error(loader, item->key->span, "Keep one of them.",
                         "A reference has one key, but this has both `%s` and `%s`.",
                         job.field->key->text, item->key->text);
        } else if (row != NONE) {
            job.field = item;
            job.load = REFERENCES[row].load;
        }
    }
    if (!job.field || !question->notation.alphabet ||
        !loader_try(loader, field, "Reading this reference", run_job, &job)) {
        return NULL;
    }
    return job.language;
}
