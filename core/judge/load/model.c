#include "core/judge/load/model.h"

#include "core/judge/feedback/wording.h"

// Messages point into the source. `expected` is as in ReadOptions.
static const Model *read_reference(Work *work, const Source *source, const Question *question,
                                   unsigned expected, Messages *messages) {
    ReadOptions options = question->notation;
    options.expected = expected;
    Reading reading = read_model(work, source, &options, messages);
    bool needs_outputs = expected & TRANSDUCER_KINDS;
    if (reading.status == READ_EMPTY) {
        message_add(work, messages, LEVEL_ERROR, NO_SPAN, "This reference is empty.")->mend =
            needs_outputs ? "Write the machine here."
                          : "The regex `ε` is the empty word, and `∅` is the empty language.";
    }
    if (reading.status != READ_OK) {
        return NULL;
    }
    const Model *model = reading.model;
    if (needs_outputs == ((KIND_BIT(model->kind) & TRANSDUCER_KINDS) != 0)) {
        return model;
    }
    message_add(work, messages, LEVEL_ERROR, model->span,
                needs_outputs ? "This is %s, not a Mealy or Moore machine."
                              : "This is %s, which has outputs and describes no language.",
                with_article(work, model_kind_name(model->kind)))
        ->mend =
        "Questions of type `mealy` and `moore`, and no others, take a machine with outputs.";
    return NULL;
}

void place_messages(Loader *loader, const Field *scalar, const Messages *messages) {
    for (uint32_t i = 0; i < messages->count; i++) {
        work_spend(loader->work, scalar->stretches.count);
        Message message = messages->items[i];
        message.span = field_place(scalar, message.span);
        VEC_PUSH(loader->work, loader->messages, message);
    }
}

const Model *get_written_model(Loader *loader, const Field *field, const Question *question,
                               ModelKind kind) {
    Work *work = loader->work;
    const char *text = get_notation(loader, field, question->notation.alphabet);
    if (!text) {
        return NULL;
    }
    if (field->folded && kind != MODEL_REGEX) {
        loader_error(
            loader, field->span,
            string_format(work, "Write `%s: |`, and the lines below it.", field->key->text),
            "YAML joins the lines of this %s into one.", model_kind_name(kind));
        return NULL;
    }
    Messages messages = {0};
    const Model *model =
        read_reference(work, &(Source){.text = text}, question, KIND_BIT(kind), &messages);
    if (model && model->kind != kind) {
        message_add(work, &messages, LEVEL_ERROR, model->span,
                    "This %s stands under the key for another kind of reference.",
                    model_kind_name(model->kind))
            ->mend = "Change the key to match, or the text.";
        model = NULL;
    }
    // Advice on a reference that `publish` wrote is of no use to a student.
    if (!model || !question->self_check) {
        place_messages(loader, field, &messages);
    }
    return model;
}

const Model *get_model_file(Loader *loader, const Field *field, const Question *question,
                            unsigned expected) {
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
    return read_reference(loader->work, &file->source, question, expected, &file->messages);
}
