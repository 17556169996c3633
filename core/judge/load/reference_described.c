#include "core/judge/load/reference_described.h"

#include "core/judge/described/set_language.h"

Language *load_set(Loader *loader, const Field *field, const Question *question) {
    Work *work = loader->work;
    const Alphabet *alphabet = question->notation.alphabet;
    const char *text = get_notation(loader, field, alphabet);
    if (!text) {
        return NULL;
    }
    if (field->comment && field->comment[1] && field->comment[1] != ' ') {
        loader_error(loader, field->span, "Put the set in single quotes.",
                     "YAML takes `%s` as a comment, and leaves it out of the set.", field->comment);
        return NULL;
    }
    Messages messages = {0};
    const SetExpression *set = set_read(work, alphabet, text, &messages);
    Language *language = set ? language_of_set(work, alphabet, set, &messages) : NULL;
    for (uint32_t i = 0; i < messages.count; i++) {
        Message message = messages.items[i];
        message.span = field_place(field, message.span);
        VEC_PUSH(work, loader->messages, message);
    }
    return language;
}
