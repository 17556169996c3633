// Building strings in the arena, and stepping through UTF-8.
#pragma once

#include <stdarg.h>

#include "core/base/vec.h"

#define FORMAT_AT(index) __attribute__((format(printf, (index), (index) + 1)))

typedef VEC(char) Text;

void text_add(Work *work, Text *text, const char *string);
void text_add_bytes(Work *work, Text *text, const char *bytes, size_t size);
FORMAT_AT(3) void text_addf(Work *work, Text *text, const char *format, ...);
const char *text_string(const Text *text); // never NULL

// string_copy keeps NULL as NULL.
const char *string_copy(Work *work, const char *string);
const char *string_slice(Work *work, const char *bytes, size_t size);
FORMAT_AT(2) const char *string_format(Work *work, const char *format, ...);
const char *string_vformat(Work *work, const char *format, va_list arguments);
const char *string_lowered(Work *work, const char *string); // its ASCII letters
bool string_equal(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);

// "a, b and c", with `last` (" and ", " or ") before the last item.
const char *string_list(Work *work, const char *const *items, uint32_t count, const char *last);

// "s" unless `count` is 1.
const char *plural(uint64_t count);

// The size in bytes of the character at `string`, which is valid UTF-8; 0 at its end.
uint32_t utf8_size(const char *string);
uint32_t utf8_length(const char *bytes, size_t size); // in characters

// For qsort on Strings, by bytes.
int compare_strings(const void *a, const void *b);

// These know only ASCII, whatever the locale.

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

static inline bool is_letter(char c) {
    return is_capital(c) || (c >= 'a' && c <= 'z');
}

static inline char lower_case(char c) {
    return (char)(is_capital(c) ? c - 'A' + 'a' : c);
}

// Never true of the NUL that ends a string.
bool is_one_of(char c, const char *characters);
