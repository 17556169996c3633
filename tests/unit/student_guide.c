// Runs every example in the student guide, on the words that the guide says it accepts and rejects.
#include <stdio.h>
#include <string.h>

#include "core/grammar/earley.h"
#include "core/regular/nfa.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/reading.h"
#include "tests/support/regular_oracle.h"

enum { MAX_GUIDE_BYTES = 8000 }; // about a page

static const char *read_guide(Work *work) {
    FILE *file = fopen(PROJECT_DIR "/docs/student-guide.md", "rb");
    assert_non_null(file);
    char *text = NEW_ARRAY(work, char, MAX_GUIDE_BYTES + 1);
    assert_in_range(fread(text, 1, MAX_GUIDE_BYTES, file), 1, MAX_GUIDE_BYTES - 1);
    assert_int_equal(fclose(file), 0);
    return text;
}

static const char *between(Work *work, const char *text, const char *open, const char *close) {
    const char *from = strstr(text, open);
    assert_non_null(from);
    from += strlen(open);
    const char *to = strstr(from, close);
    assert_non_null(to);
    return string_slice(work, from, (size_t)(to - from));
}

static bool accepts(Work *work, const char *example, const char *letters) {
    const Alphabet *alphabet = spaced_alphabet(work, "a b");
    Messages messages = {0};
    Reading reading = read_text(work, alphabet, example, 0, &messages);
    assert_int_equal(reading.status, READ_OK);
    Word word;
    size_t bad_offset = 0;
    assert_true(read_word(work, alphabet, letters, &word, &bad_offset));
    const Model *model = reading.model;
    if (model->kind == MODEL_PDA) {
        return parser_accepts(work, parser_new(work, pda_to_grammar(work, model->pda)), word);
    }
    if (model->kind == MODEL_GRAMMAR) {
        return grammar_oracle_derives(work, model->grammar, model->grammar->start, word);
    }
    return model->kind == MODEL_REGEX ? oracle_regex_matches(model->regex, word)
                                      : nfa_accepts(work, model->automaton, word);
}

static void check_words(Work *work, const char *example, const char *claim, bool accepted) {
    for (const char *at = strchr(claim, '`'); at; at = strchr(strchr(at + 1, '`') + 1, '`')) {
        const char *word = between(work, at, "`", "`");
        if (accepts(work, example, word) != accepted) {
            fail_msg("the guide is wrong about %s in\n%s", word, example);
        }
    }
}

static void examples_do_what_the_guide_says(void **state) {
    Work *work = *state;
    const char *guide = read_guide(work);
    uint32_t checked = 0;
    for (const char *at = strstr(guide, "This accepts"); at; at = strstr(at + 1, "This accepts")) {
        const char *example = between(work, at, "```\n", "```");
        check_words(work, example, between(work, at, "accepts", "rejects"), true);
        check_words(work, example, between(work, at, "rejects", ":"), false);
        checked++;
    }
    uint32_t examples = 0;
    for (const char *at = strstr(guide, "\n\n```\n"); at; at = strstr(at + 1, "\n\n```\n")) {
        examples++;
    }
    assert_true(checked > 0);
    assert_int_equal(checked, examples);
}

static void the_sheet_holds_two_answers(void **state) {
    Work *work = *state;
    const char *guide = read_guide(work);
    assert_true(accepts(work, between(work, guide, "## q1\n", "## q2"), "ab"));
    assert_true(accepts(work, between(work, guide, "## q2\n", "```"), "aabb"));
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(examples_do_what_the_guide_says),
                                       TEST(the_sheet_holds_two_answers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
