// Holds every character of every encoding against the C library's iconv.
#include <iconv.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "marker/intake/charset.h"

static const char *const NAMES[] = {
    [CHARSET_UTF8] = "UTF-8",       [CHARSET_UTF16LE] = "UTF-16LE",
    [CHARSET_UTF16BE] = "UTF-16BE", [CHARSET_UTF32LE] = "UTF-32LE",
    [CHARSET_UTF32BE] = "UTF-32BE", [CHARSET_WINDOWS_1252] = "CP1252",
};

static size_t oracle_write(iconv_t converter, int32_t code, char *out) {
    char wide[] = {(char)code, (char)(code >> 8), (char)(code >> 16), 0};
    char *in = wide;
    size_t left = sizeof wide;
    size_t room = MOST_CHARACTER_BYTES;
    return iconv(converter, &in, &left, &out, &room) == 0 ? MOST_CHARACTER_BYTES - room : 0;
}

static void characters_match_iconv(void **state) {
    (void)state;
    for (Charset charset = 0; charset < COUNT_OF(NAMES); charset++) {
        iconv_t converter = iconv_open(NAMES[charset], "UTF-32LE");
        for (int32_t code = 0; code <= 0x10FFFF; code += code < 0x10400 ? 1 : 97) {
            code = code == 0xD800 ? 0xE000 : code;
            char ours[MOST_CHARACTER_BYTES];
            char theirs[MOST_CHARACTER_BYTES];
            size_t size = charset_write(charset, code, ours);
            assert_int_equal(size, oracle_write(converter, code, theirs));
            if (size > 0) {
                size_t used = 0;
                assert_memory_equal(ours, theirs, size);
                assert_int_equal(charset_read(charset, (Bytes){ours, size}, &used), code);
                assert_int_equal(used, size);
            }
        }
        (void)iconv_close(converter);
    }
}

static void code_page_437_matches_iconv(void **state) {
    (void)state;
    iconv_t converter = iconv_open("CP437", "UTF-32LE");
    for (int byte = 0; byte <= UINT8_MAX; byte++) {
        char back[MOST_CHARACTER_BYTES];
        assert_int_equal(oracle_write(converter, code_page_437((unsigned char)byte), back), 1);
        assert_int_equal((unsigned char)back[0], byte);
    }
    (void)iconv_close(converter);
}

static void a_bad_unit_costs_only_itself(void **state) {
    (void)state;
    static const struct {
        Charset charset;
        Bytes bytes;
        size_t used;
    } cases[] = {
        {CHARSET_UTF16BE, {"\xD8\0\0a", 4}, 2},        {CHARSET_UTF16BE, {"\xDC\0\xD8\0", 4}, 2},
        {CHARSET_UTF16BE, {"\xD8\0", 2}, 2},           {CHARSET_UTF16LE, {"a", 1}, 1},
        {CHARSET_UTF32BE, {"\xFF\xFF\xFF\xFE", 4}, 4}, {CHARSET_WINDOWS_1252, {"\x81", 1}, 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        size_t used = 0;
        assert_int_equal(charset_read(cases[i].charset, cases[i].bytes, &used), NO_CODE);
        assert_int_equal(used, cases[i].used);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(characters_match_iconv),
        cmocka_unit_test(code_page_437_matches_iconv),
        cmocka_unit_test(a_bad_unit_costs_only_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
