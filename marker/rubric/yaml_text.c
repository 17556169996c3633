// Flow style with every scalar quoted, which leaves YAML nothing to guess.
#include "marker/rubric/yaml_text.h"

#include <string.h>
#include <utf8proc.h>

// YAML folds some of these as line ends, the rubric's reader straightens others, and a page would
// not show the rest.
static bool needs_escape(int32_t code) {
    return code < ' ' || (code >= 0x7F && code <= 0xA0) || (code >= 0x2000 && code <= 0x202F) ||
           (code >= 0x2060 && code <= 0x206F) || code == 0x3000 ||
           (code >= 0xFEFF && code <= 0xFFFF);
}

void yaml_add_string(Work *work, Text *text, const char *string) {
    text_add(work, text, "\"");
    for (const char *at = string; *at; at += utf8_size(at)) {
        int32_t code = 0;
        utf8proc_iterate((const uint8_t *)at, utf8_size(at), &code);
        if (*at == '\n') {
            text_add(work, text, "\\n");
        } else if (needs_escape(code)) {
            text_addf(work, text, "\\u%04X", (unsigned)code);
        } else {
            text_add(work, text, *at == '"' || *at == '\\' ? "\\" : "");
            text_add_bytes(work, text, at, utf8_size(at));
        }
    }
    text_add(work, text, "\"");
}

// Editors that hold a rubric to its schema want these without quotes.
static bool is_number_or_flag(const char *text) {
    size_t digits = strspn(text, "0123456789");
    const char *rest = text + digits;
    if (rest[0] == '.' && rest[1]) {
        rest += 1 + strspn(rest + 1, "0123456789");
    }
    return (digits > 0 && !*rest) || string_equal(text, "true") || string_equal(text, "false");
}

// NOLINTNEXTLINE(misc-no-recursion): the rubric's reader limits the depth
void yaml_add_field(Work *work, Text *text, const Field *field) {
    if (field->kind == FIELD_SCALAR && is_number_or_flag(field->text)) {
        text_add(work, text, field->text);
    } else if (field->kind == FIELD_SCALAR) {
        yaml_add_string(work, text, field->text);
    } else if (field->kind == FIELD_LIST || field->kind == FIELD_MAPPING) {
        bool mapping = field->kind == FIELD_MAPPING;
        text_add(work, text, mapping ? "{" : "[");
        for (uint32_t i = 0; i < field->items.count; i++) {
            text_add(work, text, i > 0 ? ", " : "");
            if (mapping) {
                yaml_add_string(work, text, field->items.items[i]->key->text);
                text_add(work, text, ": ");
            }
            yaml_add_field(work, text, field->items.items[i]);
        }
        text_add(work, text, mapping ? "}" : "]");
    }
}
