// One row of REFERENCES, and one function, for each way to describe a language.
#include "core/judge/load/reference.h"

#include "core/judge/load/reference_described.h"

// Messages point into the source. `expected` is as in ReadOptions.
static Language *read_language(Work *work, const Source *source, const Question *question,
                               unsigned expected, Messages *messages) {
    ReadOptions options = question->notation;
    options.expected = expected;
    Reading reading = read_model(work, source, &options, messages);
    if (reading.status == READ_EMPTY) {
        message_add(work, messages, LEVEL_ERROR, NO_SPAN, "This reference is empty.")->mend =
            "The regex `ε` is the empty word, and `∅` is the empty language.";
    }
    if (reading.status != READ_OK) {
        return NULL;
    }
    const Model *model = reading.model;
    if (expected && !(expected & KIND_BIT(model->kind))) {
        message_add(work, messages, LEVEL_ERROR, model->span,
                    "This %s stands under the key for another kind of reference.",
                    model_kind_name(model->kind))
            ->mend = "Change the key to match, or the text.";
        return NULL;
    }
    if (KIND_BIT(model->kind) & TRANSDUCER_KINDS) {
        message_add(work, messages, LEVEL_ERROR, model->span,
                    "A %s has outputs, and describes no language.", model_kind_name(model->kind))
            ->mend = "Use it in a question of type `mealy` or `moore`.";
        return NULL;
    }
    Language *language = language_of_model(work, options.alphabet, model);
    return language;
}

static Language *load_written(Loader *loader, const Field *field, const Question *question,
                              ModelKind kind) {
    const char *text = get_notation(loader, field, question->notation.alphabet);
    if (!text) {
        return NULL;
    }
    if (field->folded && kind != MODEL_REGEX) {
        loader_error(
            loader, field->span,
            string_format(loader->work, "Write `%s: |`, and the lines below it.", field->key->text),
            "YAML joins the lines of this %s into one.", model_kind_name(kind));
        return NULL;
    }
    Messages messages = {0};
    Language *language =
        read_language(loader->work, &(Source){.text = text}, question, KIND_BIT(kind), &messages);
    for (uint32_t i = 0; i < messages.count; i++) {
        work_spend(loader->work, field->stretches.count);
        Message message = messages.items[i];
        // Advice on a reference that `publish` wrote is of no use to a student.
        if (question->self_check && message.level != LEVEL_ERROR) {
            continue;
        }
        message.span = field_place(field, message.span);
        VEC_PUSH(loader->work, loader->messages, message);
    }
    return language;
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
    const char *name = get_text(loader, field);
    if (!name) {
        return NULL;
    }
    NamedFile *file = NEW(loader->work, NamedFile);
    file->name = name;
    const char *refusal = loader->supply ? loader->supply(loader->work, loader->context, name, file)
                                         : "Files cannot be read here.";
    if (refusal) {
        loader_error(loader, field->span,
                     "Name a file that holds the reference, by its path from the rubric's folder.",
                     "%s", refusal);
        return NULL;
    }
    VEC_PUSH(loader->work, loader->files, file);
    return read_language(loader->work, &file->source, question, 0, &file->messages);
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
