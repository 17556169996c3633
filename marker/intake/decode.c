// Bytes to text in one pass. Nothing is dropped: a character that a terminal would obey, or that
// XML forbids, becomes a visible one, so that a message can point at it.
#include <inttypes.h>
#include <string.h>
#include <utf8proc.h>

#include "core/base/hash.h"
#include "marker/intake/file.h"

enum {
    DELETE = 0x7F,
    NEXT_LINE = 0x85,
    LAST_CONTROL = 0x9F,
    LINE_SEPARATOR = 0x2028,
    PARAGRAPH_SEPARATOR = 0x2029,
    LEFT_TO_RIGHT_OVERRIDE = 0x202D,
    RIGHT_TO_LEFT_OVERRIDE = 0x202E,
    CONTROL_PICTURES = 0x2400,
    DELETE_PICTURE = 0x2421,
    REPLACEMENT = 0xFFFD,
    NOT_UTF8 = -1,
};

static bool ends_line(int32_t code) {
    return code == '\n' || code == '\r' || code == NEXT_LINE || code == LINE_SEPARATOR ||
           code == PARAGRAPH_SEPARATOR;
}

static int32_t visible(int32_t code) {
    if (code >= 0 && code < ' ') {
        return CONTROL_PICTURES + code;
    }
    if (code == DELETE) {
        return DELETE_PICTURE;
    }
    bool control = (code > DELETE && code <= LAST_CONTROL) || ends_line(code) ||
                   code == LEFT_TO_RIGHT_OVERRIDE || code == RIGHT_TO_LEFT_OVERRIDE;
    bool no_character = code == NOT_UTF8 || code == 0xFFFE || code == 0xFFFF;
    return control || no_character ? REPLACEMENT : code;
}

static void skip(Bytes *rest, size_t size) {
    rest->bytes += size;
    rest->size -= size;
}

static bool starts_with(Bytes bytes, const char *prefix) {
    size_t size = strlen(prefix);
    return bytes.size >= size && memcmp(bytes.bytes, prefix, size) == 0;
}

// Takes one character, or one byte if that starts none.
static int32_t take_character(Bytes *rest) {
    int32_t code = NOT_UTF8;
    utf8proc_ssize_t size =
        utf8proc_iterate((const uint8_t *)rest->bytes, (utf8proc_ssize_t)rest->size, &code);
    skip(rest, size > 0 ? (size_t)size : 1);
    return size > 0 ? code : NOT_UTF8;
}

static void add_character(Work *work, Text *text, int32_t code) {
    uint8_t encoded[4];
    size_t size = (size_t)utf8proc_encode_char(code, encoded);
    text_add_bytes(work, text, (const char *)encoded, size);
}

static const char *decode(Work *work, Bytes rest, Span *damage) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    while (starts_with(rest, byte_order_mark)) {
        skip(&rest, strlen(byte_order_mark));
    }
    Text text = {0};
    VEC_RESERVE(work, text, (uint64_t)rest.size + 1);
    Span place = {1, 1, 1};
    while (rest.size > 0) {
        if (starts_with(rest, "\r\n")) {
            skip(&rest, 1);
        }
        int32_t code = take_character(&rest);
        if (code == NOT_UTF8 && damage->line == 0) {
            *damage = place;
        }
        if (ends_line(code)) {
            add_character(work, &text, '\n');
            place = (Span){place.line + 1, 1, 1};
        } else {
            add_character(work, &text, code == '\t' ? code : visible(code));
            place.column++;
        }
    }
    return text_string(&text);
}

const char *text_decode(Work *work, Bytes bytes) {
    Span damage = NO_SPAN;
    return decode(work, bytes, &damage);
}

const char *name_decode(Work *work, const char *name) {
    Text text = {0};
    for (Bytes rest = {name, strlen(name)}; rest.size > 0;) {
        add_character(work, &text, visible(take_character(&rest)));
    }
    return text_string(&text);
}

// What a file is, if its first bytes say that it is not UTF-8 text; else NULL.
static const char *foreign_format(Bytes bytes) {
    static const struct {
        const char *start;
        const char *name;
    } formats[] = {
        {"%PDF-", "a PDF"},
        {"\x89PNG", "a picture"},
        {"\xFF\xD8\xFF", "a picture"},
        {"GIF8", "a picture"},
        {"PK\x03\x04", "an archive or an office document"},
        {"\xD0\xCF\x11\xE0", "an office document"},
        {"{\\rtf", "a rich-text document"},
        {"\xFF\xFE", "saved as UTF-16"},
        {"\xFE\xFF", "saved as UTF-16"},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (starts_with(bytes, formats[i].start)) {
            return formats[i].name;
        }
    }
    return NULL;
}

Document document_from_bytes(Work *work, Bytes bytes) {
    const char *format = foreign_format(bytes);
    if (format) {
        return document_unread(work, string_format(work, "it is %s, not plain UTF-8 text", format));
    }
    Document document = {0};
    document.source.text = decode(work, bytes, &document.damage);
    return document;
}

const char *text_fingerprint(Work *work, const char *text) {
    return string_format(work, "%016" PRIx64, hash_bytes(0, text, strlen(text)));
}
