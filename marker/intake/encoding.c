// A byte order mark decides the encoding. Without one, the places of zero bytes show UTF-16 and
// UTF-32, and what is not UTF-8 is taken for Windows-1252. Linear time.
#include "marker/intake/encoding.h"

#include <string.h>

#include "marker/intake/charset.h"

enum {
    CONTROL_Z = 0x1A,
    GREEK_PAGE = 0x03,  // the high byte of ε; those of Latin letters are lower
    STRAYS_ALLOWED = 4, // in UTF-8, for each well-formed character beyond ASCII
};

static const struct {
    size_t unit;
    Bytes mark;
} CHARSETS[] = {
    [CHARSET_UTF8] = {1, {"\xEF\xBB\xBF", 3}},    [CHARSET_UTF16LE] = {2, {"\xFF\xFE", 2}},
    [CHARSET_UTF16BE] = {2, {"\xFE\xFF", 2}},     [CHARSET_UTF32LE] = {4, {"\xFF\xFE\0\0", 4}},
    [CHARSET_UTF32BE] = {4, {"\0\0\xFE\xFF", 4}}, [CHARSET_WINDOWS_1252] = {1, {"", 0}},
};

static bool has_mark(Bytes bytes, Charset charset) {
    Bytes mark = CHARSETS[charset].mark;
    return mark.size > 0 && bytes.size >= mark.size &&
           memcmp(bytes.bytes, mark.bytes, mark.size) == 0;
}

static Charset unmarked_charset_by_zeros(Bytes bytes) {
    size_t low[4] = {0}; // bytes that could be a character's high ones, by offset modulo 4
    while (bytes.size > 0 && bytes.bytes[bytes.size - 1] == '\0') {
        bytes.size--;
    }
    for (size_t i = 0; i < bytes.size; i++) {
        low[i % 4] += (unsigned char)bytes.bytes[i] <= GREEK_PAGE;
    }
    size_t quads = bytes.size / 4;
    if (quads > 0 && low[2] >= quads && low[3] >= quads && low[0] * 2 <= quads) {
        return CHARSET_UTF32LE;
    }
    if (quads > 0 && low[0] >= quads && low[1] >= quads && low[3] * 2 <= quads) {
        return CHARSET_UTF32BE;
    }
    size_t even = low[0] + low[2];
    size_t odd = low[1] + low[3];
    // In a third of the characters or more.
    if (odd * 6 >= bytes.size && odd > even * 2) {
        return CHARSET_UTF16LE;
    }
    return even * 6 >= bytes.size && even > odd * 2 ? CHARSET_UTF16BE : CHARSET_UTF8;
}

// A code page seldom spells a UTF-8 character by chance, so a few of those outweigh stray bytes.
static bool is_mostly_utf8(Bytes bytes) {
    size_t formed = 0;
    size_t strays = 0;
    for (size_t at = 0; at < bytes.size;) {
        size_t size = 1;
        if ((unsigned char)bytes.bytes[at] > 0x7F) {
            Bytes rest = {bytes.bytes + at, bytes.size - at};
            strays += charset_read(CHARSET_UTF8, rest, &size) == NO_CODE;
            formed += size > 1;
        }
        at += size;
    }
    return strays <= formed * STRAYS_ALLOWED;
}

Encoding encoding_detect(Work *work, Bytes bytes) {
    // UTF-32 comes first, because its mark starts with that of UTF-16.
    static const Charset order[] = {CHARSET_UTF32LE, CHARSET_UTF32BE, CHARSET_UTF16LE,
                                    CHARSET_UTF16BE, CHARSET_UTF8};
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        if (has_mark(bytes, order[i])) {
            return (Encoding){order[i], true};
        }
    }
    work_spend(work, bytes.size);
    Charset charset = unmarked_charset_by_zeros(bytes);
    if (charset == CHARSET_UTF8 && !is_mostly_utf8(bytes)) {
        charset = CHARSET_WINDOWS_1252;
    }
    return (Encoding){charset, false};
}

// Puts the byte FF for each unit that does not convert, and returns false if there was one.
static bool convert(Work *work, Charset from, Charset to, Bytes bytes, Bytes *converted) {
    work_spend(work, bytes.size);
    char *start = NEW_ARRAY(work, char, (uint64_t)bytes.size *MOST_CHARACTER_BYTES + 1);
    char *out = start;
    bool whole = true;
    while (bytes.size > 0) {
        size_t used = 0;
        int32_t code = charset_read(from, bytes, &used);
        size_t size = code == NO_CODE ? 0 : charset_write(to, code, out);
        if (size == 0) {
            whole = false;
            *out++ = '\xFF';
        }
        out += size;
        bytes = (Bytes){bytes.bytes + used, bytes.size - used};
    }
    *converted = (Bytes){start, (size_t)(out - start)};
    return whole;
}

static bool is_padding(char byte) {
    return byte == '\0' || byte == CONTROL_Z;
}

Bytes encoding_to_utf8(Work *work, Encoding encoding, Bytes bytes) {
    if (encoding.charset != CHARSET_UTF8) {
        while (bytes.size % CHARSETS[encoding.charset].unit != 0 &&
               is_padding(bytes.bytes[bytes.size - 1])) {
            bytes.size--;
        }
        (void)convert(work, encoding.charset, CHARSET_UTF8, bytes, &bytes);
    }
    while (has_mark(bytes, CHARSET_UTF8)) {
        size_t size = CHARSETS[CHARSET_UTF8].mark.size;
        bytes = (Bytes){bytes.bytes + size, bytes.size - size};
    }
    size_t size = bytes.size;
    while (size > 0 && is_padding(bytes.bytes[size - 1])) {
        size--;
    }
    return size == bytes.size ? bytes : (Bytes){string_slice(work, bytes.bytes, size), size};
}

bool encoding_from_utf8(Work *work, Encoding encoding, Bytes text, Bytes *bytes) {
    Bytes mark = CHARSETS[encoding.charset].mark;
    if (encoding.charset != CHARSET_UTF8 &&
        !convert(work, CHARSET_UTF8, encoding.charset, text, &text)) {
        return false;
    }
    Text out = {0};
    text_add_bytes(work, &out, mark.bytes, encoding.marked ? mark.size : 0);
    text_add_bytes(work, &out, text.bytes, text.size);
    *bytes = (Bytes){text_string(&out), out.count};
    return true;
}

size_t encoding_original_size(Charset charset, Bytes text) {
    enum { FOLLOWER_MASK = 0xC0, FOLLOWER = 0x80, FIRST_OF_FOUR = 0xF0, NO_CHARACTER = 0xFF };
    if (charset == CHARSET_UTF8) {
        return text.size;
    }
    size_t units = 0;
    for (size_t i = 0; i < text.size; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        units += (byte & FOLLOWER_MASK) != FOLLOWER;
        units += CHARSETS[charset].unit == 2 && byte >= FIRST_OF_FOUR && byte != NO_CHARACTER;
    }
    return units * CHARSETS[charset].unit;
}
