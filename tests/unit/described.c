// Sets against their twins, and each construction against the search or the definition.
#include "core/base/hash.h"
#include "core/judge/described/combine.h"
#include "core/judge/described/set_language.h"
#include "core/judge/described/set_search.h"
#include "tests/support/test.h"

enum { LONGEST = 6 };

static const char *const NAMES[] = {"a", "b", "c"};
static const Alphabet ABC = {NAMES, 3, false};

static const SetExpression *read_set(Work *work, const char *text) {
    Messages messages = {0};
    const SetExpression *set = set_read(work, &ABC, text, &messages);
    if (!set) {
        fail_msg("%s: %s", text, messages.items[0].text);
    }
    return set;
}

static const Language *language_from(Work *work, const char *text) {
    return language_of_set(work, &ABC, read_set(work, text), &(Messages){0});
}

static void assert_same(Work *work, const Language *a, const Language *b, const char *name) {
    WordStream left = {.language = a};
    WordStream right = {.language = b};
    for (uint32_t length = 0; length <= LONGEST; length++) {
        const WordSet *words = word_stream_next(work, &left);
        if (word_set_distance(work, words, word_stream_next(work, &right))) {
            fail_msg("%s differs at length %u", name, length);
        }
    }
}

static Membership search(Work *work, const void *self, Word word) {
    return set_has(work, self, word);
}

static const Procedure BY_SEARCH = {.has = search};

static Membership ask(Work *work, const void *self, Word word) {
    return language_has(work, self, word);
}

static const Procedure BY_ASKING = {.has = ask};

static void random_sets_agree_with_their_search(void **state) {
    static const char *const blocks[] = {"a^i", "b^j",     "c^k", "(ab)^i", "b^(2j)", "a^(i+k)",
                                         "c",   "b^(j+1)", "w",   "w^R",    "a^|w|",  "c^(k-1)"};
    static const char *const tests[] = {
        "i = j",      "i < j",     "k = i + j",  "i != k",  "j >= 2",   "i mod 3 = 1", "2i <= j",
        "i=j or j=k", "not k = 1", "|w| is odd", "#c(w)=0", "j = 2k+1", "i + j < 3"};
    Work *work = *state;
    Random random = {7};
    uint32_t built = 0;
    for (uint32_t round = 0; round < 300; round++) {
        WorkMark mark = work_mark(work);
        Text text = {0};
        for (uint32_t i = 0; i < 3 + round % 2; i++) {
            text_addf(work, &text, "%s ", blocks[random_below(&random, COUNT_OF(blocks))]);
        }
        for (uint32_t i = 0; i < round % 3; i++) {
            text_addf(work, &text, "%s %s", i ? "," : "|",
                      tests[random_below(&random, COUNT_OF(tests))]);
        }
        const char *written = text_string(&text);
        const SetExpression *set = set_read(work, &ABC, written, &(Messages){0});
        const Language *language = set ? language_of_set(work, &ABC, set, &(Messages){0}) : NULL;
        // The search cannot bound a variable that only the condition has.
        if (language && !(set->condition->uses & ~set->pattern->uses)) {
            assert_same(work, language, language_of_procedure(work, &ABC, &BY_SEARCH, set),
                        written);
            built += !language->procedure;
        }
        work_release(work, mark);
    }
    assert_true(built > 25);
}

static void sets_agree_with_their_search_and_their_twins(void **state) {
    static const char *const twins[][2] = {
        {"a^i b^j c^k | j = i + k", "a^i b^i b^k c^k"},
        {"{a^i b^j : 0 <= i < j}", "a^i b^j | i ≠ j and not (i > j)"},
        {"a^n | n = 2k for some k", "a^n | n is even"},
        {"a^n b^m | n = 1 mod 3, m ≥ 2", "a^{3i+1} bb b*"},
        {"w c w^R | w in {a,b}*", "u c v | u = v^R, #c(uv) = 0"},
        {"w w", "u v | u = v"},
        {"w | #a(w) = #b(w)", "w | 2|w|_a + #c(w) = |w|"},
        {"a^(n^2)", "a^n | n = k*k"},
        {"a^(2^n) | n < 3", "a^n | n = 1 or n = 2 or n = 4"},
        {"(a^n b)^m | m = 1", "a* b"},
    };
    Work *work = *state;
    for (size_t i = 0; i < COUNT_OF(twins); i++) {
        const Language *oracle =
            language_of_procedure(work, &ABC, &BY_SEARCH, read_set(work, twins[i][1]));
        assert_same(work, language_from(work, twins[i][0]), oracle, twins[i][0]);
        assert_same(work, language_from(work, twins[i][1]), oracle, twins[i][1]);
        Words words = {0};
        set_long_words(work, read_set(work, twins[i][0]), LONGEST, 5, &words);
        for (uint32_t j = 0; j < words.count; j++) {
            assert_int_equal(language_has(work, oracle, words.items[j]), MEMBER_YES);
        }
    }
}

static void constructions_agree_with_the_definitions(void **state) {
    Work *work = *state;
    const Language *parts[] = {language_from(work, "u ab v"), language_from(work, "a^n b^n")};
    assert_non_null(parts[0]->nfa);
    assert_non_null(parts[1]->grammar);
    for (Combinator how = COMBINE_UNION; how <= COMBINE_REVERSE; how++) {
        for (uint32_t i = 0; i < 4; i++) {
            const Language *right = how < COMBINE_COMPLEMENT ? parts[i / 2] : NULL;
            const Language *built = language_combine(work, how, parts[i % 2], right);
            assert_true(i > 0 || built->nfa);
            const Language *tested = language_combine_by_testing(work, how, parts[i % 2], right);
            const Language *oracle = language_of_procedure(work, &ABC, &BY_ASKING, tested);
            assert_same(work, built, oracle, "a construction");
            assert_same(work, tested, oracle, "a listing");
        }
    }
}

static void unclear_sets_are_refused(void **state) {
    static const char *const faulty[] = {
        "a^n d^n",
        "a^|w| b^5 | #c(w) = 0",
        "a^n+1",
        "a^n | m > 1",
        "a^n | n != 2k",
        "a^(i-j)",
        "(a*b)^n",
        "a^n |",
        "a^(n/2)",
        "a^i b^j | i = j mod 3",
        "a^i b^j | 1 <= i, j <= 5",
    };
    for (size_t i = 0; i < COUNT_OF(faulty); i++) {
        Messages messages = {0};
        const SetExpression *set = set_read(*state, &ABC, faulty[i], &messages);
        assert_true(!set || !language_of_set(*state, &ABC, set, &messages));
        assert_int_equal(messages.count, 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(sets_agree_with_their_search_and_their_twins),
        TEST(random_sets_agree_with_their_search),
        TEST(constructions_agree_with_the_definitions),
        TEST(unclear_sets_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
