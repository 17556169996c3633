// Length-prefixed encoding, as in bencode: linear time, and no text needs escaping.
#include "marker/web/field_code.h"

#include <stdlib.h>
#include <string.h>

enum { DEEPEST = 200 };

static const char TAGS[] = {
    [FIELD_SCALAR] = 's', [FIELD_LIST] = 'l',   [FIELD_MAPPING] = 'm',
    [FIELD_BLANK] = 'b',  [FIELD_BROKEN] = 'x',
};

static void encode(Work *work, Text *code, const Field *field) {
    if (field->kind == FIELD_SCALAR) {
        text_addf(work, code, "%c%zu:%s", TAGS[FIELD_SCALAR], strlen(field->text), field->text);
        return;
    }
    text_addf(work, code, "%c%u:", TAGS[field->kind], field->items.count);
    for (uint32_t i = 0; i < field->items.count; i++) {
        if (field->kind == FIELD_MAPPING) {
            encode(work, code, field->items.items[i]->key);
        }
        encode(work, code, field->items.items[i]);
    }
}

const char *field_encode(Work *work, const Field *field) {
    Text code = {0};
    encode(work, &code, field);
    return text_string(&code);
}

typedef struct {
    Work *work;
    const char *at;
    const char *end;
} Decoder;

static Field *decode(Decoder *decoder, uint32_t depth);

// item = field, or in a mapping: scalar field
static const Field *decode_item(Decoder *decoder, FieldKind parent, uint32_t depth) {
    const Field *key = parent == FIELD_MAPPING ? decode(decoder, depth) : NULL;
    if (parent == FIELD_MAPPING && !(key && key->kind == FIELD_SCALAR)) {
        return NULL;
    }
    Field *item = decode(decoder, depth);
    if (item) {
        item->key = key;
    }
    return item;
}

// field = tag count ":" (count bytes | count items)
static Field *decode(Decoder *decoder, uint32_t depth) {
    const char *tag = memchr(TAGS, *decoder->at, sizeof TAGS);
    if (!tag || depth > DEEPEST) {
        return NULL;
    }
    char *colon = NULL;
    size_t count = strtoul(decoder->at + 1, &colon, 10);
    if (*colon != ':' || count >= (size_t)(decoder->end - colon)) {
        return NULL;
    }
    decoder->at = colon + 1;
    Field *field = NEW(decoder->work, Field);
    field->kind = (FieldKind)(tag - TAGS);
    if (field->kind == FIELD_SCALAR) {
        field->text = string_slice(decoder->work, decoder->at, count);
        decoder->at += count;
        return field;
    }
    for (size_t i = 0; i < count; i++) {
        const Field *item = decode_item(decoder, field->kind, depth + 1);
        if (!item) {
            return NULL;
        }
        VEC_PUSH(decoder->work, field->items, item);
    }
    return field;
}

const Field *field_decode(Work *work, const char *code) {
    Decoder decoder = {work, code, code + strlen(code)};
    const Field *root = decode(&decoder, 0);
    return decoder.at == decoder.end ? root : NULL;
}
