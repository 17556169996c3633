// Holds the JSON Schema to the loader's own tables, in both directions.
#include <jansson.h>
#include <string.h>

#include "core/judge/load/mistakes.h"
#include "core/judge/load/questions.h"
#include "core/judge/load/reference.h"
#include "core/judge/load/require.h"
#include "core/judge/load/self_check.h"
#include "core/judge/load/settings.h"
#include "tests/support/test.h"

// The keys of the object, or the strings of the array, at a path such as "$defs/form/enum".
static Strings schema_names(Work *work, const char *path) {
    json_t *schema =
        json_load_file(PROJECT_DIR "/rubrics/rubric.schema.json", JSON_REJECT_DUPLICATES, NULL);
    json_t *node = schema;
    while (*path) {
        size_t size = strcspn(path, "/");
        node = json_object_get(node, string_slice(work, path, size));
        path += size + (path[size] == '/');
    }
    assert_non_null(node);
    Strings names = {0};
    for (size_t i = 0; i < json_array_size(node); i++) {
        names_add(work, &names, string_copy(work, json_string_value(json_array_get(node, i))));
    }
    for (void *at = json_object_iter(node); at; at = json_object_iter_next(node, at)) {
        names_add(work, &names, string_copy(work, json_object_iter_key(at)));
    }
    json_decref(schema);
    return names;
}

static void assert_same_names(Work *work, const char *path, Strings loader) {
    Strings schema = schema_names(work, path);
    for (uint32_t i = 0; i < loader.count; i++) {
        if (names_find(&schema, loader.items[i]) == NONE) {
            fail_msg("the schema lacks `%s` at %s", loader.items[i], path);
        }
    }
    for (uint32_t i = 0; i < schema.count; i++) {
        if (names_find(&loader, schema.items[i]) == NONE) {
            fail_msg("the loader does not take `%s` at %s", schema.items[i], path);
        }
    }
}

static void keys_agree(void **state) {
    Work *work = *state;
    assert_same_names(work, "properties", top_keys(work));
    assert_same_names(work, "$defs/question/properties", question_keys(work, NULL));
    assert_same_names(work, "$defs/reference/properties", reference_keys(work));
    assert_same_names(work, "$defs/samples/properties", names_of(work, SAMPLE_KEYS));
    assert_same_names(work, "$defs/mistake/properties", names_of(work, MISTAKE_KEYS));
    assert_same_names(work, "$defs/budget/properties", names_of(work, BUDGET_KEYS));
    assert_same_names(work, "$defs/self_check/properties", names_of(work, SELF_CHECK_KEYS));
    assert_same_names(work, "$defs/self_check/properties/level/enum", self_check_levels(work));
}

static void choices_agree(void **state) {
    Work *work = *state;
    assert_same_names(work, "$defs/question/properties/type/enum", type_names(work));
    assert_same_names(work, "$defs/form/enum", form_names(work, ~0U, false));
    assert_same_names(work, "$defs/plus/enum", names_of(work, PLUS_NAMES));
    assert_same_names(work, "$defs/dot/enum", names_of(work, DOT_NAMES));
    assert_same_names(work, "$defs/accept_by/enum", names_of(work, ACCEPTANCE_NAMES));
    assert_same_names(work, "$defs/scoring/enum", names_of(work, SCORING_NAMES));
    assert_same_names(work, "$defs/unproved/enum", names_of(work, UNPROVED_NAMES));
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(keys_agree), TEST(choices_agree)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
