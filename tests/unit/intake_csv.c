// Tables as spreadsheets save them.
#include "marker/intake/csv.h"
#include "tests/support/sandbox.h"

static void any_separator_gives_the_same_cells(void **state) {
    static const char *const tables[] = {
        "id,name\n7,\"Quill, Ada\"\n",
        "id;name\r\n7; Quill, Ada \r\n",
        "id\tname\r7\tQuill, Ada",
        "sep=|\nid|name\n7|Quill, Ada\n",
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        Csv csv = csv_read(*state, tables[i]);
        assert_int_equal(csv.rows.count, 2);
        assert_int_equal(csv.rows.items[1].count, 2);
        assert_string_equal(csv.rows.items[1].items[1].text, "Quill, Ada");
    }
}

static void quotations_hold_quotes_and_line_ends(void **state) {
    Csv csv = csv_read(*state, "\"a\"\"\nb\",c\n\"open");
    assert_string_equal(csv.rows.items[0].items[0].text, "a\"\nb");
    assert_int_equal(csv.rows.items[0].items[1].line, 2);
    assert_int_equal(csv.unclosed_line, 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(any_separator_gives_the_same_cells),
        TEST(quotations_hold_quotes_and_line_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
