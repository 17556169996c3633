#include "core/judge/load/given.h"

#include "core/judge/load/reference.h"
#include "core/notation/write.h"

void add_exhibit(Work *work, Question *question, const char *title, const char *text) {
    VEC_PUSH(work, question->exhibits, (Exhibit){.title = title, .text = text});
}

static const char *given_text(Work *work, const Field *field, const Language *language) {
    if (!field_get(field, "file") && field->items.items[0]->text) {
        return field->items.items[0]->text;
    }
    const Model *model = language->model;
    return model->kind == MODEL_AUTOMATON
               ? automaton_text(work, language->alphabet, model->automaton)
               : grammar_text(work, language->alphabet, model->grammar);
}

const Language *get_given(Loader *loader, const Field *field, Question *question, ModelKind kind) {
    Work *work = loader->work;
    const Language *language = get_reference(loader, field, question);
    if (!language) {
        return NULL;
    }
    const char *key = kind == MODEL_AUTOMATON ? "automaton" : "grammar";
    if (!language->model || language->model->kind != kind) {
        loader_error(loader, field_head(field),
                     string_format(work, "Write it under `%s: |`, or name its `file`.", key),
                     "A `%s` question starts from %s.", question->type->name,
                     kind == MODEL_AUTOMATON ? "an automaton" : "a grammar");
        return NULL;
    }
    const char *title = field->key ? field->key->text : "given";
    VEC_PUSH(work, question->exhibits,
             (Exhibit){title, given_text(work, field, language), field, key});
    return language;
}

Language *get_tested_reference(Loader *loader, const Field *fields, const Question *question) {
    return get_reference(loader, get_required(loader, fields, "reference", "{regex: 'a*b'}"),
                         question);
}
