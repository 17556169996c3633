// The references that are made of other references. The rubric's reader limits their depth.
#include "core/judge/described/combine.h"
#include "core/judge/load/reference.h"
#include "core/judge/load/reference_described.h"

enum { MOST_PARTS = 100 };

static Language *load_list(Loader *loader, const Field *field, const Question *question,
                           Combinator how) {
    if (!get_list(loader, field)) {
        return NULL;
    }
    if (field->items.count < 2 || field->items.count > MOST_PARTS) {
        loader_error(loader, field_head(field), "Put each reference after a `- ` of its own.",
                     "`%s` takes from 2 to %d references.", field->key->text, MOST_PARTS);
        return NULL;
    }
    Language *whole = get_reference(loader, field->items.items[0], question);
    for (uint32_t i = 1; i < field->items.count; i++) {
        const Language *part = get_reference(loader, field->items.items[i], question);
        whole = whole && part ? language_combine(loader->work, how, whole, part) : NULL;
    }
    return whole;
}

static Language *load_one(Loader *loader, const Field *field, const Question *question,
                          Combinator how) {
    const Language *part = get_reference(loader, field, question);
    return part ? language_combine(loader->work, how, part, NULL) : NULL;
}

Language *load_union(Loader *loader, const Field *field, const Question *question) {
    return load_list(loader, field, question, COMBINE_UNION);
}

Language *load_intersection(Loader *loader, const Field *field, const Question *question) {
    return load_list(loader, field, question, COMBINE_INTERSECTION);
}

Language *load_difference(Loader *loader, const Field *field, const Question *question) {
    return load_list(loader, field, question, COMBINE_DIFFERENCE);
}

Language *load_concat(Loader *loader, const Field *field, const Question *question) {
    return load_list(loader, field, question, COMBINE_CONCAT);
}

Language *load_complement(Loader *loader, const Field *field, const Question *question) {
    return load_one(loader, field, question, COMBINE_COMPLEMENT);
}

Language *load_star(Loader *loader, const Field *field, const Question *question) {
    return load_one(loader, field, question, COMBINE_STAR);
}

Language *load_reverse(Loader *loader, const Field *field, const Question *question) {
    return load_one(loader, field, question, COMBINE_REVERSE);
}
