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
        {"a²ⁿ bⁿ⁺¹ cⁿ⁻¹", "a^(2n+2) b^(n+2) c^n"},
        {"aⁿ | n² < 2⁴, n < 10", "a^n | n <= 3"},
        {"\\{ 'a'^n \\, b^{+} \\mid n \\equiv 1 \\pmod 2 \\}", "a (aa)^n b b*"},
        {"a^n₁ b^n_2 c^n' | n₁ = 2 n_2, n' =/= 0", "(aa)^n b^n c⁺"},
        {"a^i b^j | |i - j| = 1", "a^i b^j | max(i, j) = min(i, j) + 1"},
        {"a^i b^j | i, j ∈ N, if i is even then j is prime", "a^i b^j | i is odd or j is prime"},
        {"w ∈ {a,b}^2", "w | |w| = 2, n_c(w) = 0"},
        {"u c v | u, v in Σ+, u != v", "u c v | u ≠ ε and v ≠ ε and (not u = v)"},
        {"w | #a(w^R a) = 2 * 2", "w | #a(w) = 3"},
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

// So long that its words are listed by rank, not as bits. Two layouts give the same word.
static void long_words_are_listed_once_and_in_order(void **state) {
    Work *work = *state;
    enum { LENGTH = 20 };
    VariableMask unknown = 0;
    const SetExpression *set = read_set(work, "a^i a^j b^k c^k");
    const WordSet *words = set_words_of_length(work, set, LENGTH, &unknown);
    assert_null(words->bits);
    assert_int_equal(words->count, LENGTH / 2 + 1);
    for (uint32_t i = 0; i < words->count; i++) {
        assert_true(i == 0 || words->ranks[i - 1] < words->ranks[i]);
        assert_int_equal(set_has(work, set, word_set_member(work, words, i)), MEMBER_YES);
    }
}

static Membership undecided(Work *work, const void *self, Word word) {
    (void)work;
    (void)self;
    (void)word;
    return MEMBER_UNKNOWN;
}

static void an_open_part_leaves_open_only_what_depends_on_it(void **state) {
    static const Procedure open = {.has = undecided};
    static const Membership expected[][2] = {
        [COMBINE_UNION] = {MEMBER_YES, MEMBER_UNKNOWN},
        [COMBINE_INTERSECTION] = {MEMBER_UNKNOWN, MEMBER_NO},
        [COMBINE_DIFFERENCE] = {MEMBER_UNKNOWN, MEMBER_NO},
        [COMBINE_CONCAT] = {MEMBER_UNKNOWN, MEMBER_NO},
    };
    Work *work = *state;
    for (Combinator how = COMBINE_UNION; how <= COMBINE_CONCAT; how++) {
        const Language *both = language_combine(work, how, language_from(work, "a"),
                                                language_of_procedure(work, &ABC, &open, NULL));
        for (Symbol symbol = 0; symbol < 2; symbol++) {
            assert_int_equal(language_has(work, both, (Word){&symbol, 1}), expected[how][symbol]);
        }
        assert_null(word_stream_listed(work, &(WordStream){.language = both}));
    }
}

static void long_words_of_a_combination_are_in_it(void **state) {
    Work *work = *state;
    const Language *part = language_from(work, "a^n b^n c^n");
    const Language *whole = language_combine(work, COMBINE_REVERSE, part, NULL);
    Words words = {0};
    whole->procedure->long_words(work, whole->self, LONGEST, 3, &words);
    assert_true(words.count > 0);
    for (uint32_t i = 0; i < words.count; i++) {
        assert_int_equal(set_has(work, read_set(work, "c^n b^n a^n"), words.items[i]), MEMBER_YES);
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
        "a^i b^j | i >= 1 j >= 1",
        "a^i b^j | i = j\nj = 2",
        "a^n^2",
        "aⁿ⁺",
        "a¹⁰⁰⁰⁰⁰⁰⁰",
        "a^(n!)",
        "a^n n",
        "w | w < a",
        "w | w = a*",
        "w | w in a*b*",
        "w | w in {d}*",
        "w | #d(w) = 1",
        "a^n | n is big",
        "a^n | n",
        "a^n | n = 1 (mod 2",
        "a^n | n^(1-2) = 1",
        "a* a* a* a* a* a* a* a* a* a* a* a* a* a* a* a* a*",
    };
    for (size_t i = 0; i < COUNT_OF(faulty); i++) {
        Messages messages = {0};
        const SetExpression *set = set_read(*state, &ABC, faulty[i], &messages);
        if (set && language_of_set(*state, &ABC, set, &messages)) {
            fail_msg("%s is not refused", faulty[i]);
        }
        assert_int_equal(messages.count, 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(sets_agree_with_their_search_and_their_twins),
        TEST(random_sets_agree_with_their_search),
        TEST(constructions_agree_with_the_definitions),
        TEST(long_words_are_listed_once_and_in_order),
        TEST(an_open_part_leaves_open_only_what_depends_on_it),
        TEST(long_words_of_a_combination_are_in_it),
        TEST(unclear_sets_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
