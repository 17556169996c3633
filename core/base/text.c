#include "core/base/text.h"

#include <stdio.h>
#include <string.h>

void text_add_bytes(Work *work, Text *text, const char *bytes, size_t size) {
    VEC_RESERVE(work, *text, (uint64_t)size + 1);
    if (size) {
        memcpy(text->items + text->count, bytes, size);
    }
    text->count += (uint32_t)size;
    text->items[text->count] = '\0';
}

void text_add(Work *work, Text *text, const char *string) {
    text_add_bytes(work, text, string, strlen(string));
}

static void add_formatted(Work *work, Text *text, const char *format, va_list arguments) {
    char small[256];
    va_list again;
    va_copy(again, arguments);
    int printed = vsnprintf(small, sizeof small, format, again);
    va_end(again);
    size_t size = printed < 0 ? 0 : (size_t)printed;
    if (size < sizeof small) {
        text_add_bytes(work, text, small, size);
        return;
    }
    VEC_RESERVE(work, *text, (uint64_t)size + 1);
    (void)vsnprintf(text->items + text->count, size + 1, format, arguments);
    text->count += (uint32_t)size;
}

void text_addf(Work *work, Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_formatted(work, text, format, arguments);
    va_end(arguments);
}

const char *text_string(const Text *text) {
    return text->count ? text->items : "";
}

const char *string_slice(Work *work, const char *bytes, size_t size) {
    char *copy = NEW_ARRAY(work, char, (uint64_t)size + 1);
    return size ? memcpy(copy, bytes, size) : copy;
}

const char *string_copy(Work *work, const char *string) {
    return string ? COPY_ARRAY(work, char, string, (uint64_t)strlen(string) + 1) : NULL;
}

const char *string_vformat(Work *work, const char *format, va_list arguments) {
    Text text = {0};
    add_formatted(work, &text, format, arguments);
    return text_string(&text);
}

const char *string_format(Work *work, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *string = string_vformat(work, format, arguments);
    va_end(arguments);
    return string;
}

const char *string_lowered(Work *work, const char *string) {
    char *copy = COPY_ARRAY(work, char, string, strlen(string) + 1);
    for (char *at = copy; *at; at++) {
        *at = lower_case(*at);
    }
    return copy;
}

bool is_one_of(char c, const char *characters) {
    return c && strchr(characters, c);
}

bool string_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool string_starts_with(const char *string, const char *prefix) {
    // Most prefixes differ at once, and then this is several times as fast as strlen and strncmp.
    while (*prefix && *string == *prefix) {
        string++;
        prefix++;
    }
    return *prefix == '\0';
}

const char *string_list(Work *work, const char *const *items, uint32_t count, const char *last) {
    Text text = {0};
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0) {
            text_add(work, &text, i + 1 == count ? last : ", ");
        }
        text_add(work, &text, items[i]);
    }
    return text_string(&text);
}

const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xC0U) == 0x80U;
}

uint32_t utf8_size(const char *string) {
    if (!*string) {
        return 0;
    }
    uint32_t size = 1;
    while (continues_character(string[size])) {
        size++;
    }
    return size;
}

uint32_t utf8_length(const char *bytes, size_t size) {
    uint32_t length = 0;
    for (size_t i = 0; i < size; i++) {
        length += !continues_character(bytes[i]);
    }
    return length;
}

int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}
