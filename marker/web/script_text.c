#include "marker/web/script_text.h"

void script_add_string(Work *work, Text *out, const char *before, const char *string) {
    text_add(work, out, before);
    if (!string) {
        text_add(work, out, "null");
        return;
    }
    text_add(work, out, "\"");
    for (const char *at = string; *at; at++) {
        // With `<` escaped, no text can end a script element that the site is pasted into.
        if ((unsigned char)*at < ' ' || *at == '"' || *at == '\\' || *at == '<') {
            text_addf(work, out, "\\u%04x", (unsigned)*at);
        } else {
            text_add_bytes(work, out, at, 1);
        }
    }
    text_add(work, out, "\"");
}

void script_add_strings(Work *work, Text *out, const char *before, const char *const *strings,
                        uint32_t count) {
    text_addf(work, out, "%s[", before);
    for (uint32_t i = 0; i < count; i++) {
        script_add_string(work, out, i ? ", " : "", strings[i]);
    }
    text_add(work, out, "]");
}
