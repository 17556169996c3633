// UTF-8, UTF-16, UTF-32 and two code pages, in constant time a character. iconv would need modules
// that a static binary cannot count on.
#include "marker/intake/charset.h"

#include <utf8proc.h>

enum {
    PAST_ASCII = 0x80,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 10,
    SURROGATES = 1 << SURROGATE_BITS, // of each kind
    PAST_ONE_UNIT = 0x10000,
    LAST_CODE = 0x10FFFF,
};

// From byte 80 on, with 0 for no character. All other bytes are their own code points.
static const uint16_t WINDOWS_1252[] = {
    0x20AC, 0x0000, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x0000, 0x017D, 0x0000, 0x0000, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x0000, 0x017E, 0x0178};

// From byte 80 on.
static const uint16_t CODE_PAGE_437[] = {
    0x00C7, 0x00FC, 0x00E9, 0x00E2, 0x00E4, 0x00E0, 0x00E5, 0x00E7, 0x00EA, 0x00EB, 0x00E8, 0x00EF,
    0x00EE, 0x00EC, 0x00C4, 0x00C5, 0x00C9, 0x00E6, 0x00C6, 0x00F4, 0x00F6, 0x00F2, 0x00FB, 0x00F9,
    0x00FF, 0x00D6, 0x00DC, 0x00A2, 0x00A3, 0x00A5, 0x20A7, 0x0192, 0x00E1, 0x00ED, 0x00F3, 0x00FA,
    0x00F1, 0x00D1, 0x00AA, 0x00BA, 0x00BF, 0x2310, 0x00AC, 0x00BD, 0x00BC, 0x00A1, 0x00AB, 0x00BB,
    0x2591, 0x2592, 0x2593, 0x2502, 0x2524, 0x2561, 0x2562, 0x2556, 0x2555, 0x2563, 0x2551, 0x2557,
    0x255D, 0x255C, 0x255B, 0x2510, 0x2514, 0x2534, 0x252C, 0x251C, 0x2500, 0x253C, 0x255E, 0x255F,
    0x255A, 0x2554, 0x2569, 0x2566, 0x2560, 0x2550, 0x256C, 0x2567, 0x2568, 0x2564, 0x2565, 0x2559,
    0x2558, 0x2552, 0x2553, 0x256B, 0x256A, 0x2518, 0x250C, 0x2588, 0x2584, 0x258C, 0x2590, 0x2580,
    0x03B1, 0x00DF, 0x0393, 0x03C0, 0x03A3, 0x03C3, 0x00B5, 0x03C4, 0x03A6, 0x0398, 0x03A9, 0x03B4,
    0x221E, 0x03C6, 0x03B5, 0x2229, 0x2261, 0x00B1, 0x2265, 0x2264, 0x2320, 0x2321, 0x00F7, 0x2248,
    0x00B0, 0x2219, 0x00B7, 0x221A, 0x207F, 0x00B2, 0x25A0, 0x00A0};

int32_t code_page_437(unsigned char byte) {
    return byte < PAST_ASCII ? byte : CODE_PAGE_437[byte - PAST_ASCII];
}

static int32_t windows_1252(unsigned char byte) {
    if (byte < PAST_ASCII || byte >= PAST_ASCII + COUNT_OF(WINDOWS_1252)) {
        return byte;
    }
    return WINDOWS_1252[byte - PAST_ASCII] ? WINDOWS_1252[byte - PAST_ASCII] : NO_CODE;
}

static size_t unit_size(Charset charset) {
    return charset == CHARSET_UTF16LE || charset == CHARSET_UTF16BE ? 2 : 4;
}

// How far a unit's byte number `index` is shifted.
static size_t byte_shift(Charset charset, size_t index) {
    bool big_endian = charset == CHARSET_UTF16BE || charset == CHARSET_UTF32BE;
    return 8 * (big_endian ? unit_size(charset) - 1 - index : index);
}

static uint32_t read_unit(Charset charset, const char *bytes) {
    uint32_t unit = 0;
    for (size_t i = 0; i < unit_size(charset); i++) {
        unit |= (uint32_t)(unsigned char)bytes[i] << byte_shift(charset, i);
    }
    return unit;
}

static size_t write_unit(Charset charset, uint32_t unit, char *out) {
    for (size_t i = 0; i < unit_size(charset); i++) {
        out[i] = (char)(unit >> byte_shift(charset, i));
    }
    return unit_size(charset);
}

static int32_t read_wide(Charset charset, Bytes bytes, size_t *used) {
    *used = unit_size(charset);
    if (bytes.size < *used) {
        *used = bytes.size;
        return NO_CODE;
    }
    uint32_t code = read_unit(charset, bytes.bytes);
    if (*used == 2 && bytes.size >= 4) {
        uint32_t high = code - HIGH_SURROGATE;
        uint32_t low = read_unit(charset, bytes.bytes + 2) - LOW_SURROGATE;
        if (high < SURROGATES && low < SURROGATES) {
            *used = 4;
            code = PAST_ONE_UNIT + (high << SURROGATE_BITS | low);
        }
    }
    return code <= LAST_CODE && utf8proc_codepoint_valid((int32_t)code) ? (int32_t)code : NO_CODE;
}

int32_t charset_read(Charset charset, Bytes bytes, size_t *used) {
    if (charset == CHARSET_UTF8) {
        int32_t code = NO_CODE;
        utf8proc_ssize_t size =
            utf8proc_iterate((const uint8_t *)bytes.bytes, (utf8proc_ssize_t)bytes.size, &code);
        *used = size > 0 ? (size_t)size : 1;
        return size > 0 ? code : NO_CODE;
    }
    if (charset == CHARSET_WINDOWS_1252) {
        *used = 1;
        return windows_1252((unsigned char)*bytes.bytes);
    }
    return read_wide(charset, bytes, used);
}

static size_t write_windows_1252(int32_t code, char *out) {
    *out = (char)code;
    for (size_t i = 0; windows_1252((unsigned char)*out) != code; i++) {
        if (i == COUNT_OF(WINDOWS_1252)) {
            return 0;
        }
        *out = (char)(PAST_ASCII + i);
    }
    return 1;
}

size_t charset_write(Charset charset, int32_t code, char *out) {
    if (charset == CHARSET_UTF8) {
        return (size_t)utf8proc_encode_char(code, (uint8_t *)out);
    }
    if (charset == CHARSET_WINDOWS_1252) {
        return write_windows_1252(code, out);
    }
    if (unit_size(charset) == 4 || code < PAST_ONE_UNIT) {
        return write_unit(charset, (uint32_t)code, out);
    }
    uint32_t rest = (uint32_t)code - PAST_ONE_UNIT;
    size_t size = write_unit(charset, HIGH_SURROGATE + rest / SURROGATES, out);
    return size + write_unit(charset, LOW_SURROGATE + rest % SURROGATES, out + size);
}
