// XML and HTML as a tree in the arena. This is all of the intake that calls libxml2.
#pragma once

#include "core/base/text.h"

typedef struct Node Node;

struct Node {
    const char *name; // in lower case; "" for text
    const char *text; // of text, or an attribute's value; "" for an element
    uint32_t line;
    const Node *attributes;
    const Node *children;
    const Node *next;
};

typedef enum { MARKUP_XML, MARKUP_HTML } Dialect;

typedef struct {
    const Node *root;  // or NULL, and then one of these says why
    const char *limit; // as a reason: "it is nested…"
    uint32_t fault_line;
} Markup;

// `text` is UTF-8, whatever it declares. Safe in any thread; prints and fetches nothing.
Markup markup_parse(Work *work, const char *text, Dialect dialect);

// The first of `nodes` and its later siblings to have this name, or NULL.
const Node *node_find(const Node *nodes, const char *name);

// "" if the element has no such attribute.
const char *node_attribute(const Node *element, const char *name);

// All the text inside a node; "" for NULL.
const char *node_text(Work *work, const Node *node);

// Whether `text` starts with `prefix`, in either letter case.
bool starts_like(const char *text, const char *prefix);
