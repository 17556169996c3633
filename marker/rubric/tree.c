// Builds Fields from libyaml's events by recursive descent. Events, unlike libyaml's own documents,
// let us stop at a depth, before its cost turns quadratic. An alias shares the finished value of
// its anchor, so there are no cycles, and it counts towards the limits as if it were written out.
#include "marker/rubric/tree.h"

#include <string.h>

#include "core/base/interner.h"
#include "marker/rubric/scalar.h"
#include "marker/rubric/syntax.h"

// A value weighs VALUE_WEIGHT and the bytes of its text.
enum { MOST_DEPTH = 32, VALUE_WEIGHT = 32, MOST_WEIGHT = 8 << 20 };

typedef struct {
    const char *name;
    Field *field;
    uint64_t weight;
    uint32_t height;
    bool may_be_text; // it stands before unquoted text, and no alias has used it
} Anchor;

typedef struct {
    Work *work;
    Messages *messages;
    const char *text;
    yaml_parser_t parser;
    yaml_event_t event;
    Cursor cursor;
    bool stopped;
    uint64_t weight;
    uint32_t deepest; // within the value that is being read
    Interner anchor_names;
    VEC(Anchor *) latest; // by the id of the name
    VEC(Anchor *) anchors;
    const Field *root;
} Builder;

static void report(Builder *builder, Span span, const char *text, const char *mend) {
    message_add(builder->work, builder->messages, LEVEL_ERROR, span, "%s", text)->mend = mend;
}

static bool next_event(Builder *builder) {
    yaml_event_delete(&builder->event);
    if (!builder->stopped && !yaml_parser_parse(&builder->parser, &builder->event)) {
        syntax_report(builder->work, builder->text, &builder->parser, builder->messages);
        builder->stopped = true;
    }
    return !builder->stopped;
}

static Span event_span(const yaml_event_t *event) {
    yaml_mark_t start = event->start_mark;
    yaml_mark_t end = event->end_mark;
    size_t length =
        end.line == start.line && end.column > start.column ? end.column - start.column : 1;
    return (Span){(uint32_t)start.line + 1, (uint32_t)start.column + 1, (uint32_t)length};
}

static void count_value(Builder *builder, Span span, uint64_t weight, uint32_t depth) {
    builder->weight += weight;
    builder->deepest = depth > builder->deepest ? depth : builder->deepest;
    if (depth > MOST_DEPTH) {
        report(builder, span,
               string_format(builder->work, "This is nested more than %d deep.", MOST_DEPTH),
               QUOTE_MEND);
        builder->stopped = true;
    } else if (builder->weight > MOST_WEIGHT) {
        report(builder, span, "The file, with any aliases written out, is too big by here.",
               "Split it, or move long references to files of their own.");
        builder->stopped = true;
    }
}

static bool has_control(const unsigned char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        if ((bytes[i] < ' ' && bytes[i] != '\n' && bytes[i] != '\t') || bytes[i] == 0x7F ||
            (bytes[i] == 0xC2 && bytes[i + 1] < 0xA0)) {
            return true;
        }
    }
    return false;
}

static void read_scalar(Builder *builder, Field *field) {
    const yaml_event_t *event = &builder->event;
    if (has_control(event->data.scalar.value, event->data.scalar.length)) {
        report(builder, field->span,
               "In double quotes, YAML turns a backslash here into a control character.",
               BACKSLASH_MEND);
        field->kind = FIELD_BROKEN;
        return;
    }
    cursor_seek(&builder->cursor, event->start_mark);
    scalar_fill(builder->work, builder->cursor, event, field);
    bool blank = !*field->text && event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    field->kind = blank ? FIELD_BLANK : FIELD_SCALAR;
    builder->weight += event->data.scalar.length;
}

static void read_alias(Builder *builder, Field *field, uint32_t depth) {
    const char *name = (const char *)builder->event.data.alias.anchor;
    uint32_t id = interner_find(&builder->anchor_names, name, strlen(name));
    if (id == NONE) {
        report(builder, field->span,
               string_format(builder->work,
                             "YAML reads `*%s` as an alias, but no value `&%s` ends above it.",
                             name, name),
               QUOTE_MEND);
        field->kind = FIELD_BROKEN;
        return;
    }
    Anchor *anchor = builder->latest.items[id];
    anchor->may_be_text = false;
    count_value(builder, field->span, anchor->weight, depth + anchor->height);
    *field = *anchor->field;
    field->key = NULL;
}

static Field *read_value(Builder *builder, uint32_t depth);

// list = SEQUENCE-START value* SEQUENCE-END
static void read_list(Builder *builder, Field *list, uint32_t depth) {
    list->kind = FIELD_LIST;
    while (next_event(builder) && builder->event.type != YAML_SEQUENCE_END_EVENT) {
        const Field *item = read_value(builder, depth + 1);
        VEC_PUSH(builder->work, list->items, item);
    }
}

static void add_entry(Builder *builder, Field *mapping, Interner *keys, const Field *value) {
    const Field *key = value->key;
    if (key->kind != FIELD_SCALAR) {
        if (key->kind != FIELD_BROKEN) {
            report(builder, key->span, "YAML reads this as a key, but it is not a name.",
                   QUOTE_MEND);
        }
        return;
    }
    uint32_t id = intern_string(builder->work, keys, key->text);
    if (id == mapping->items.count) {
        VEC_PUSH(builder->work, mapping->items, value);
        return;
    }
    report(builder, key->span,
           string_format(builder->work, "The key `%s` is repeated: it is on line %u too.",
                         key->text, mapping->items.items[id]->key->span.line),
           "Remove one. If a new question starts here, put `- ` before its first key.");
}

// mapping = MAPPING-START (value value)* MAPPING-END
static void read_mapping(Builder *builder, Field *mapping, uint32_t depth) {
    mapping->kind = FIELD_MAPPING;
    Interner keys = {0};
    while (next_event(builder) && builder->event.type != YAML_MAPPING_END_EVENT) {
        const Field *key = read_value(builder, depth + 1);
        if (next_event(builder)) {
            Field *value = read_value(builder, depth + 1);
            value->key = key;
            add_entry(builder, mapping, &keys, value);
        }
    }
}

typedef struct {
    const char *anchor;
    bool tagged; // other than with `!!str` and the like, which drop no text
    bool unquoted;
} Properties;

static Properties properties_of(Work *work, const yaml_event_t *event) {
    const yaml_char_t *anchor = NULL;
    const yaml_char_t *tag = NULL;
    bool unquoted = false;
    if (event->type == YAML_SCALAR_EVENT) {
        anchor = event->data.scalar.anchor;
        tag = event->data.scalar.tag;
        unquoted = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        anchor = event->data.sequence_start.anchor;
        tag = event->data.sequence_start.tag;
    } else if (event->type == YAML_MAPPING_START_EVENT) {
        anchor = event->data.mapping_start.anchor;
        tag = event->data.mapping_start.tag;
    }
    const char *name = (const char *)tag;
    bool tagged = name && !string_equal(name, YAML_STR_TAG) && !string_equal(name, YAML_SEQ_TAG) &&
                  !string_equal(name, YAML_MAP_TAG);
    return (Properties){string_copy(work, (const char *)anchor), tagged, unquoted};
}

static void add_anchor(Builder *builder, Anchor value) {
    Anchor *anchor = COPY_ARRAY(builder->work, Anchor, &value, 1);
    VEC_PUSH(builder->work, builder->anchors, anchor);
    uint32_t id = intern_string(builder->work, &builder->anchor_names, anchor->name);
    if (id == builder->latest.count) {
        VEC_PUSH(builder->work, builder->latest, anchor);
    }
    builder->latest.items[id] = anchor;
}

// value = ALIAS | SCALAR | list | mapping
static Field *read_value(Builder *builder, uint32_t depth) {
    Field *field = NEW(builder->work, Field);
    *field = (Field){.kind = FIELD_BROKEN, .span = event_span(&builder->event)};
    Properties properties = properties_of(builder->work, &builder->event);
    uint64_t weight_before = builder->weight;
    uint32_t deepest_before = builder->deepest;
    builder->deepest = 0;
    count_value(builder, field->span, VALUE_WEIGHT, depth);
    if (builder->stopped) {
        return field;
    }
    if (builder->event.type == YAML_ALIAS_EVENT) {
        read_alias(builder, field, depth);
    } else if (builder->event.type == YAML_SCALAR_EVENT) {
        read_scalar(builder, field);
    } else if (builder->event.type == YAML_SEQUENCE_START_EVENT) {
        read_list(builder, field, depth);
    } else {
        read_mapping(builder, field, depth);
    }
    if (properties.tagged) {
        report(builder, field->span, "YAML reads a leading `!` as a tag, and leaves it out.",
               QUOTE_MEND);
        field->kind = FIELD_BROKEN;
    }
    if (properties.anchor) {
        add_anchor(builder, (Anchor){properties.anchor, field, builder->weight - weight_before,
                                     builder->deepest - depth, properties.unquoted});
    }
    builder->deepest = deepest_before > builder->deepest ? deepest_before : builder->deepest;
    return field;
}

static void report_stray_anchors(Builder *builder) {
    for (uint32_t i = 0; i < builder->anchors.count; i++) {
        const Anchor *anchor = builder->anchors.items[i];
        if (anchor->may_be_text) {
            report(builder, anchor->field->span,
                   string_format(builder->work,
                                 "YAML reads `&%s` as an anchor, and leaves it out of the text.",
                                 anchor->name),
                   "Put the text in single quotes, or remove the anchor, which nothing uses.");
            anchor->field->kind = FIELD_BROKEN;
        }
    }
}

// stream = STREAM-START (DOCUMENT-START value DOCUMENT-END)* STREAM-END
static void read_stream(Work *work, void *context) {
    (void)work;
    Builder *builder = context;
    while (next_event(builder) && builder->event.type != YAML_STREAM_END_EVENT) {
        Span start = event_span(&builder->event);
        if (builder->event.type != YAML_DOCUMENT_START_EVENT || !next_event(builder)) {
            continue;
        }
        const Field *value = read_value(builder, 1);
        if (value->kind != FIELD_BLANK && builder->root) {
            report(builder, start, "A second YAML document starts here.",
                   "Remove this line: the file must be one document.");
        } else if (value->kind != FIELD_BLANK) {
            builder->root = value;
        }
    }
    if (builder->stopped) {
        return;
    }
    report_stray_anchors(builder);
    if (!builder->root) {
        report(builder, (Span){1, 1, 1}, "The file is empty.",
               "A rubric needs a list of `questions`, and an overrides file one of `overrides`.");
    }
}

const Field *tree_from_yaml(Work *work, const char *text, Messages *messages) {
    Builder builder = {.work = work, .messages = messages, .text = text, .cursor = {text, 1, 1}};
    if (!yaml_parser_initialize(&builder.parser)) {
        work_stop(work, LIMIT_MEMORY);
    }
    yaml_parser_set_input_string(&builder.parser, (const unsigned char *)text, strlen(text));
    // Caught only so that libyaml's own memory is freed.
    Limit limit = work_try(work, BUDGET_UNLIMITED, read_stream, &builder);
    yaml_event_delete(&builder.event);
    yaml_parser_delete(&builder.parser);
    if (limit != LIMIT_NONE) {
        work_stop(work, limit);
    }
    return builder.stopped ? NULL : builder.root;
}
