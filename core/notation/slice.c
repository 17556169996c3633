// Looking at and cutting up the slices of a line. Each function is linear in its slice.
#include <string.h>

#include "core/notation/line.h"

enum { SHOWN_BYTES = 40 };

void slice_skip_blanks(Slice *slice) {
    while (is_blank(slice_peek(*slice))) {
        slice->at++;
    }
}

Slice slice_trim(Slice slice) {
    slice_skip_blanks(&slice);
    while (slice.end > slice.at && is_blank(slice.line->text[slice.end - 1])) {
        slice.end--;
    }
    return slice;
}

Span slice_span(Slice slice) {
    uint32_t column = slice.line->columns[slice.at];
    uint32_t length = slice.line->columns[slice.end] - column;
    return (Span){slice.line->number, column, length ? length : 1};
}

const char *slice_string(Work *work, Slice slice) {
    return string_slice(work, slice_bytes(slice), slice_size(slice));
}

const char *slice_shown(Work *work, Slice slice) {
    if (slice_size(slice) <= SHOWN_BYTES) {
        return slice_string(work, slice);
    }
    uint32_t size = 0;
    while (size < SHOWN_BYTES) {
        size += utf8_size(slice_bytes(slice) + size);
    }
    return string_format(work, "%.*s…", (int)size, slice_bytes(slice));
}

bool slice_has(Slice slice, char c) {
    return memchr(slice_bytes(slice), c, slice_size(slice)) != NULL;
}

bool slice_has_any(Slice slice, const char *characters) {
    while (*characters && !slice_has(slice, *characters)) {
        characters++;
    }
    return *characters != '\0';
}

Slices split_outside_brackets(Work *work, Slice slice, const char *separators) {
    work_spend(work, slice_size(slice));
    Slices parts = {0};
    uint32_t depth = 0;
    uint32_t from = slice.at;
    for (uint32_t at = slice.at; at <= slice.end; at++) {
        char c = slice_peek((Slice){slice.line, at, slice.end});
        if (at == slice.end || (depth == 0 && strchr(separators, c))) {
            if (at > from) {
                VEC_PUSH(work, parts, (Slice){slice.line, from, at});
            }
            from = at + 1;
        } else if (strchr("{([", c)) {
            depth++;
        } else if (depth > 0 && strchr("})]", c)) {
            depth--;
        }
    }
    return parts;
}

bool slice_drop_prefix(Slice *slice, const char *prefix) {
    size_t size = strlen(prefix);
    if (size > slice_size(*slice) || memcmp(slice_bytes(*slice), prefix, size) != 0) {
        return false;
    }
    slice->at += (uint32_t)size;
    slice_skip_blanks(slice);
    return true;
}

bool slice_drop_suffix(Slice *slice, const char *suffix) {
    size_t size = strlen(suffix);
    if (size > slice_size(*slice) ||
        memcmp(slice->line->text + slice->end - size, suffix, size) != 0) {
        return false;
    }
    slice->end -= (uint32_t)size;
    *slice = slice_trim(*slice);
    return true;
}

bool slice_equals(Slice slice, const char *text) {
    return slice_drop_prefix(&slice, text) && slice_size(slice) == 0;
}

bool slice_equals_in_any_case(Slice slice, const char *text) {
    for (; slice.at < slice.end && lower_case(slice_peek(slice)) == lower_case(*text); slice.at++) {
        text++;
    }
    return slice.at == slice.end && *text == '\0';
}
