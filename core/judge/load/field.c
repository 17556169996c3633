#include "core/judge/load/field.h"

const Field *field_get(const Field *mapping, const char *key) {
    if (!mapping || mapping->kind != FIELD_MAPPING) {
        return NULL;
    }
    for (uint32_t i = 0; i < mapping->items.count; i++) {
        if (string_equal(mapping->items.items[i]->key->text, key)) {
            return mapping->items.items[i];
        }
    }
    return NULL;
}

Span field_head(const Field *field) {
    return field->key ? field->key->span : field->span;
}

static bool is_after(Span a, Span b) {
    return a.line != b.line ? a.line > b.line : a.column > b.column;
}

Span field_place(const Field *scalar, Span in_text) {
    if (in_text.line == 0 || scalar->stretches.count == 0) {
        return scalar->span;
    }
    const Stretch *stretch = scalar->stretches.items;
    const Stretch *last = stretch + scalar->stretches.count - 1;
    // The last stretch that starts at or before the place, or else the first one on its line.
    while (stretch < last &&
           (stretch->in_text.line < in_text.line || !is_after(stretch[1].in_text, in_text))) {
        stretch++;
    }
    Span place = {stretch->in_file.line, stretch->in_file.column, in_text.length};
    if (stretch->in_text.line == in_text.line && in_text.column > stretch->in_text.column) {
        place.column += in_text.column - stretch->in_text.column;
    }
    return place;
}
