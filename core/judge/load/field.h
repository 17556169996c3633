// A rubric as a tree of text, lists and mappings, whatever format it was written in.
#pragma once

#include "core/base/message.h"

typedef enum {
    FIELD_SCALAR,
    FIELD_LIST,
    FIELD_MAPPING,
    FIELD_BLANK,  // a key or a dash with nothing after it
    FIELD_BROKEN, // its fault has been reported already
} FieldKind;

// From `in_text` to the next stretch, a scalar's characters stand side by side from `in_file`.
typedef struct {
    Span in_text;
    Span in_file;
} Stretch;

typedef struct Field Field;

struct Field {
    FieldKind kind;
    Span span;
    const Field *key;         // a scalar, if this is a value in a mapping
    VEC(const Field *) items; // of a list; or a mapping's values, whose keys are distinct
    const char *text;         // of a scalar; fit for a Source
    VEC(Stretch) stretches;   // of a scalar, in order
    bool folded;              // lines that its writer set apart were joined into one
    const char *comment;      // the comment, from its `#`, that ends an unquoted scalar; or NULL
};

// NULL if `mapping` is NULL, is no mapping or lacks the key.
const Field *field_get(const Field *mapping, const char *key);

// Where a message about the field as a whole points: at its key, if it has one.
Span field_head(const Field *field);

// Where a place in a scalar's text stands in the rubric.
Span field_place(const Field *scalar, Span in_text);
