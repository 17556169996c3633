// Reading files, and decoding any bytes to safe text.
#include <string.h>
#include <sys/stat.h>

#include "core/base/hash.h"
#include "marker/intake/file.h"
#include "marker/report/terminal.h"
#include "tests/support/sandbox.h"

#define BYTES(literal) ((Bytes){literal, sizeof(literal) - 1})

static void every_line_end_becomes_lf(void **state) {
    assert_string_equal(text_decode(*state, BYTES("\xEF\xBB\xBFp\r\nq\rr\n\r\ns\xE2\x80\xA8t\tε")),
                        "p\nq\nr\n\ns\nt\tε");
}

static void what_cannot_be_shown_gets_a_stand_in(void **state) {
    assert_string_equal(text_decode(*state, BYTES("x\0y\x1B[\x7F\xC2\x9B\xEF\xBF\xBF")),
                        "x␀y␛[␡��");
    assert_string_equal(text_decode(*state, BYTES("εε\xED\xA0\x80|\xC0\x80|\xCE")), "εε���|��|�");
    assert_string_equal(name_decode(*state, "x\ty\nz\xFF"), "x␉y␊z�");
}

static void any_bytes_decode_to_printable_text(void **state) {
    static const char pool[] = "a\n\r\t\0\x1B\x7F\x80\x85\xBF\xBE\xC2\xE2\xED\xEF\xF0\xF4\xFF";
    Random random = {1};
    for (int round = 0; round < 3000; round++) {
        char bytes[13] = {0};
        size_t size = random_below(&random, sizeof bytes);
        for (size_t i = 0; i < size; i++) {
            bytes[i] = pool[random_below(&random, sizeof pool - 1)];
        }
        const char *text = text_decode(*state, (Bytes){bytes, size});
        assert_string_equal(printable(*state, text), text);
        assert_string_equal(text_decode(*state, (Bytes){text, strlen(text)}), text);
    }
}

static void damage_has_a_place(void **state) {
    Span damage = document_from_bytes(*state, BYTES("ab\r\nεx\xE9\xE9")).damage;
    assert_int_equal(damage.line, 2);
    assert_int_equal(damage.column, 3);
    assert_int_equal(document_from_bytes(*state, BYTES("ε�")).damage.line, 0);
}

static void other_formats_go_to_a_person(void **state) {
    Document document = document_from_bytes(*state, BYTES("%PDF-1.7"));
    assert_int_equal(document.verdict, VERDICT_UNDECIDED);
    assert_non_null(strstr(document.refusal, "PDF"));
    document = document_from_bytes(*state, BYTES("BM\1\2\0\0\0\0\4\0\0\5\0\0\0\6\6\6z"));
    assert_int_equal(document.verdict, VERDICT_UNDECIDED);
}

static void only_plain_files_within_the_limit_are_read(void **state) {
    Work *work = *state;
    Bytes bytes;
    sandbox_write(work, "folder/four", "abcd");
    assert_null(file_read(work, "folder/four", 4, &bytes));
    assert_string_equal(bytes.bytes, "abcd");
    assert_string_equal(file_read(work, "folder/four", 3, &bytes),
                        "it is larger than the limit of 3 bytes");
    assert_string_equal(file_read(work, "folder", 4, &bytes), "it is a folder");
    assert_string_equal(file_read(work, "absent", 4, &bytes), "it does not exist");
    assert_int_equal(mkfifo("pipe", S_IRWXU), 0);
    assert_string_equal(file_read(work, "pipe", 4, &bytes), "it is not a plain file");
}

static void fingerprints_tell_texts_apart(void **state) {
    const char *print = text_fingerprint(*state, "a*b");
    assert_int_equal(strlen(print), 16);
    assert_int_equal(strspn(print, "0123456789abcdef"), 16);
    assert_string_not_equal(print, text_fingerprint(*state, "ab*"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_line_end_becomes_lf),
        TEST(what_cannot_be_shown_gets_a_stand_in),
        TEST(any_bytes_decode_to_printable_text),
        TEST(damage_has_a_place),
        TEST(other_formats_go_to_a_person),
        SANDBOX_TEST(only_plain_files_within_the_limit_are_read),
        TEST(fingerprints_tell_texts_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
