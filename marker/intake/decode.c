// Bytes to text in linear time. Nothing is dropped: a character that a terminal would obey, or that
// XML forbids, becomes a visible one, so that a message can point at it.
#include <inttypes.h>
#include <string.h>
#include <utf8proc.h>

#include "core/base/hash.h"
#include "marker/intake/file.h"
#include "marker/intake/foreign.h"
#include "marker/intake/html.h"
#include "marker/intake/jflap.h"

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
    FIRST_COMBINING = 0x300, // text below this is in NFC as it stands
    MOST_MARKS = 30,         // on one letter; sorting them takes quadratic time
    MOST_NAME_BYTES = 1024,  // that are normalised, for the same reason
};

static bool ends_line(int32_t code) {
    return code == '\n' || code == '\r' || code == '\v' || code == '\f' || code == NEXT_LINE ||
           code == LINE_SEPARATOR || code == PARAGRAPH_SEPARATOR;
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

// How many bytes at the start are printable ASCII, which is kept as it stands.
static size_t plain_size(Bytes bytes) {
    size_t size = 0;
    while (size < bytes.size && bytes.bytes[size] >= ' ' && bytes.bytes[size] <= '~') {
        size++;
    }
    return size;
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

static bool is_mark(int32_t code) {
    utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC;
}

static const char *normalised(Work *work, const Text *text) {
    const utf8proc_option_t nfc = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    const uint8_t *bytes = (const uint8_t *)text_string(text);
    utf8proc_ssize_t length = utf8proc_decompose(bytes, text->count, NULL, 0, nfc);
    if (length <= 0) {
        return text_string(text);
    }
    int32_t *codes = NEW_ARRAY(work, int32_t, (uint64_t)length + 1);
    (void)utf8proc_decompose(bytes, text->count, codes, length, nfc);
    return utf8proc_reencode(codes, length, nfc) < 0 ? text_string(text) : (const char *)codes;
}

static const char *clean(Work *work, Bytes rest, Span *damage) {
    Text text = {0};
    VEC_RESERVE(work, text, (uint64_t)rest.size + 1);
    Span place = {1, 1, 1};
    bool plain = true;
    uint32_t marks = 0;
    while (rest.size > 0) {
        size_t run = plain_size(rest);
        if (run > 0) {
            text_add_bytes(work, &text, rest.bytes, run);
            skip(&rest, run);
            place.column += (uint32_t)run;
            marks = 0;
            continue;
        }
        // The first is what a CRLF becomes when it is converted a second time.
        skip(&rest, bytes_have_at(rest, 0, "\r\r\n"));
        skip(&rest, bytes_have_at(rest, 0, "\r\n"));
        int32_t code = take_character(&rest);
        plain = plain && code < FIRST_COMBINING;
        marks = code >= FIRST_COMBINING && is_mark(code) ? marks + 1 : 0;
        if (code == NOT_UTF8 && damage->line == 0) {
            *damage = place;
        }
        if (ends_line(code)) {
            add_character(work, &text, '\n');
            place = (Span){place.line + 1, 1, 1};
        } else {
            code = marks > MOST_MARKS ? REPLACEMENT : code;
            add_character(work, &text, code == '\t' ? code : visible(code));
            place.column++;
        }
    }
    return plain ? text_string(&text) : normalised(work, &text);
}

const char *text_decode(Work *work, Bytes bytes) {
    Span damage = NO_SPAN;
    return clean(work, encoding_to_utf8(work, encoding_detect(work, bytes), bytes), &damage);
}

const char *name_decode(Work *work, const char *name) {
    Bytes rest = {name, strlen(name)};
    if (plain_size(rest) == rest.size) {
        return string_slice(work, name, rest.size);
    }
    Text text = {0};
    while (rest.size > 0) {
        add_character(work, &text, visible(take_character(&rest)));
    }
    return text.count <= MOST_NAME_BYTES ? normalised(work, &text) : text_string(&text);
}

// Returns NULL, or why the document must go to a person. XML may have been pasted into a text box.
static const char *read_markup(Work *work, Document *document) {
    Source *source = &document->source;
    if (is_html(source->text)) {
        const char *text = "";
        const char *reason = html_read(work, source->text, &text);
        if (reason) {
            return reason;
        }
        document->damage = NO_SPAN;
        source->text = clean(work, (Bytes){text, strlen(text)}, &document->damage);
    }
    return is_xml(source->text) ? jflap_read(work, source->text, &source->drawing) : NULL;
}

Document document_from_bytes(Work *work, Bytes bytes) {
    const char *format = foreign_format(bytes);
    if (format) {
        return document_unread(work, string_format(work, "it is %s, not plain text", format));
    }
    Document document = {.encoding = encoding_detect(work, bytes)};
    Bytes utf8 = encoding_to_utf8(work, document.encoding, bytes);
    if (is_binary(utf8)) {
        return document_unread(work, "it is not plain text");
    }
    document.source.text = clean(work, utf8, &document.damage);
    const char *reason = read_markup(work, &document);
    return reason ? document_unread(work, reason) : document;
}

const char *text_fingerprint(Work *work, const char *text) {
    return string_format(work, "%016" PRIx64, hash_bytes(0, text, strlen(text)));
}
