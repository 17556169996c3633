// Telling how a text was saved, and converting between that and UTF-8.
#pragma once

#include <string.h>

#include "core/base/text.h"

typedef struct {
    const char *bytes; // followed by a NUL
    size_t size;
} Bytes;

static inline bool bytes_have_at(Bytes bytes, size_t offset, const char *signature) {
    return offset < bytes.size && string_starts_with(bytes.bytes + offset, signature) &&
           offset + strlen(signature) <= bytes.size;
}

typedef enum {
    CHARSET_UTF8,
    CHARSET_UTF16LE,
    CHARSET_UTF16BE,
    CHARSET_UTF32LE,
    CHARSET_UTF32BE,
    CHARSET_WINDOWS_1252, // always a guess: no byte says which code page was meant
} Charset;

typedef struct {
    Charset charset;
    bool marked; // the bytes start with a byte order mark
} Encoding;

Encoding encoding_detect(Work *work, Bytes bytes);

// The text as UTF-8, without its mark, NUL padding or final Ctrl-Z, and otherwise unchanged. What
// is no character in the encoding is left as bytes that are not UTF-8.
Bytes encoding_to_utf8(Work *work, Encoding encoding, Bytes bytes);

// The way back, mark included. False if the encoding lacks one of the text's characters.
bool encoding_from_utf8(Work *work, Encoding encoding, Bytes text, Bytes *bytes);

// How many bytes a part of what encoding_to_utf8 gave took up before.
size_t encoding_original_size(Charset charset, Bytes text);
