// The deep search: what it finds is true and short, it finds most faults, and it is cheap.
#include "core/grammar/deep_search.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

static Membership parser_has(Work *work, const void *parser, Word word) {
    return parser_accepts(work, parser, word) ? MEMBER_YES : MEMBER_NO;
}

static Words search(Work *work, const Grammar *grammar, const Grammar *other, uint32_t known,
                    uint32_t most) {
    Words found = {0};
    DeepSearch deep = {grammar, parser_has, parser_new(work, other), known, 1, most};
    deep_search(work, &deep, &found);
    return found;
}

// The first word of `text` that `other` lacks is a^as b^bs.
static void expect(Work *work, const char *text, const Grammar *other, uint32_t as, uint32_t bs) {
    Words found = search(work, grammar_from(work, 2, text), other, 20, 5);
    assert_true(found.count > 0);
    assert_int_equal(found.items[0].length, as + bs);
    for (uint32_t i = 0; i < as + bs; i++) {
        assert_int_equal(found.items[0].symbols[i], i >= as);
    }
}

// Nonterminal i has the rule `a (i + 1) b`, or with `nests` the rule `a (i + 1) b (i)`, and ε. The
// last has only ε if it nests, and else only the rule that leads back to the first.
static Grammar *counter(Work *work, uint32_t count, bool nests) {
    Grammar *grammar = grammar_new(work, 2);
    for (uint32_t i = 0; i < count; i++) {
        Symbol left = grammar_add_nonterminal(work, grammar, (Nonterminal){"N"});
        const Symbol right[] = {0, 2 + (i + 1) % count, 1, left};
        if (i + 1 < count || !nests) {
            grammar_add_rule(work, grammar, (Rule){left, {right, nests ? 4 : 3}});
        }
        if (i + 1 < count || nests) {
            grammar_add_rule(work, grammar, (Rule){left});
        }
    }
    return grammar;
}

static void finds_where_counting_stops(void **state) {
    for (uint32_t depth = 11; depth < 60; depth += 6) {
        expect(*state, "S:aSbS|", counter(*state, depth, true), depth, depth);
        expect(*state, "S:SS|aSb|", counter(*state, depth, true), depth, depth);
        expect(*state, "S:aSb|", counter(*state, depth + 1, false), depth, depth);
    }
}

static void goes_through_long_rules(void **state) {
    const Grammar *equal = grammar_from(*state, 2, "S:SS|aSb|bSa|");
    expect(*state, "S:aSbS|bSaS||TTTTT T:aaaaa", equal, 25, 0);
    expect(*state, "S:aSb||A A:BBBBB B:CCCCC C:DDDDD D:EEEEE E:aaaaa",
           grammar_from(*state, 2, "S:aSb|"), 3125, 0);
}

static void passes_over_words_too_long_to_build(void **state) {
    Grammar *grammar = grammar_from(*state, 2, "S:aSb|");
    Symbol tower = grammar_add_tower(*state, grammar, 0, 57, 2);
    grammar_add_rule(*state, grammar, (Rule){grammar->start, {&tower, 1}});
    assert_int_equal(search(*state, grammar, grammar_from(*state, 2, "S:aSb|"), 0, 5).count, 0);
}

static void shrinks_to_the_first_in_order(void **state) {
    // The other language has the words of up to 24 symbols.
    expect(*state, "S:bS|aS|", grammar_from(*state, 2, "S:AAAA A:BBBBBB B:a|b|"), 25, 0);
}

static void agrees_with_the_oracle(void **state) {
    Work *work = *state;
    Random random = {4};
    uint32_t total = 0;
    for (uint32_t round = 0; round < 100; round++) {
        WorkMark mark = work_mark(work);
        const Grammar *left = grammar_random(work, &random, 2);
        const Grammar *right = grammar_random(work, &random, 2);
        Words found = search(work, left, right, 2, 3);
        for (uint32_t i = 0; i < found.count; i++) {
            Word word = found.items[i];
            assert_true(i == 0 || word_compare(found.items[i - 1], word) < 0);
            if (word.length < 20) {
                assert_true(grammar_oracle_derives(work, left, left->start, word));
                assert_false(grammar_oracle_derives(work, right, right->start, word));
                total++;
            }
        }
        work_release(work, mark);
    }
    assert_true(total > 60);
}

// A small programming language over 30 tokens, which are `a` to `z`, `{`, `}`, `~` and one unused.
// Programs, functions, parameters, types, blocks, statements, then expressions by precedence.
static const char PROGRAMS[] =
    "P:FP|F F:fipQqgTB|vigTeEs Q:|R R:igT|igTcR T:y|mTn|xT B:{L} L:|SL "
    "S:B|vigTeEs|VeEs|jpEqB|jpEqBkB|wpEqB|rEs|rs|bs|Cs V:i|VmEn|Vdi C:ipAq A:|G G:E|EcG "
    "E:EoH|H H:HaI|I I:JlJ|J J:JuK|JhK|K K:KxM|M M:hM|~M|N N:V|C|z|t|pEq|mAn";
enum { TOKENS = 30 };

// Deletes a rule; or inserts, deletes or replaces one symbol.
static Grammar *mutant_of(Work *work, Random *random, const Grammar *grammar) {
    enum { DROP_RULE, INSERT, DELETE, REPLACE, EDIT_COUNT };
    Grammar *mutant = grammar_without_rules(work, grammar);
    uint32_t target = random_below(random, grammar->rules.count);
    uint32_t edit = random_below(random, EDIT_COUNT);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        uint32_t place = r == target ? random_below(random, rule.right.length) : NONE;
        Ids right = {0};
        for (uint32_t i = 0; i <= rule.right.length; i++) {
            if (i == place && edit != DELETE) {
                VEC_PUSH(work, right, random_below(random, grammar_symbol_count(grammar)));
            }
            if (i < rule.right.length && (i != place || edit == INSERT)) {
                VEC_PUSH(work, right, rule.right.symbols[i]);
            }
        }
        if (r != target || edit != DROP_RULE) {
            grammar_add_rule(work, mutant, (Rule){rule.left, {right.items, right.count}});
        }
    }
    return mutant;
}

static bool same_rules(const Grammar *left, const Grammar *right) {
    bool same = left->rules.count == right->rules.count;
    for (uint32_t r = 0; same && r < left->rules.count; r++) {
        same = word_compare(left->rules.items[r].right, right->rules.items[r].right) == 0;
    }
    return same;
}

static bool told_apart(Work *work, const Grammar *one, const Grammar *another) {
    return search(work, one, another, NONE, 1).count > 0 ||
           search(work, another, one, NONE, 1).count > 0;
}

static void catches_mutants_over_many_tokens(void **state) {
    Work *work = *state;
    const Grammar *grammar = grammar_from(work, TOKENS, PROGRAMS);
    Random random = {9};
    for (uint32_t caught = 0; caught < 1000;) {
        WorkMark mark = work_mark(work);
        const Grammar *mutant = mutant_of(work, &random, grammar);
        if (!same_rules(grammar, mutant)) {
            assert_true(told_apart(work, grammar, mutant));
            caught++;
        }
        work_release(work, mark);
    }
}

// Only three rules at once, none of them in a cycle, make the one word that is missing.
static void random_derivations_combine_many_rules(void **state) {
    const Grammar *other = grammar_from(*state, 2, "S:aAA|AaA|AAa A:a|b");
    Words found = search(*state, grammar_from(*state, 2, "S:AAA A:a|b"), other, NONE, 5);
    assert_int_equal(found.count, 1);
    assert_int_equal(word_compare(found.items[0], letters_word(*state, "bbb")), 0);
}

static void is_cheap_when_there_is_nothing_to_find(void **state) {
    static const char *const texts[] = {"S:aSb|",  "S:SS|aSb|bSa|", "S:SaSaSbS|SaSbSaS|SbSaSaS|",
                                        "S:SS|S|", "S:S",           PROGRAMS};
    Work *work = *state;
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const Grammar *grammar = grammar_from(work, TOKENS, texts[i]);
        uint64_t before = work->left.steps;
        assert_int_equal(search(work, grammar, grammar, 4, 5).count, 0);
        assert_in_range(before - work->left.steps, 1, 300000 * (3 + grammar->rules.count / 6));
    }
}

typedef struct {
    DeepSearch search;
    Words found;
} Job;

static void run_job(Work *work, void *context) {
    Job *job = context;
    deep_search(work, &job->search, &job->found);
}

static void any_budget_gives_true_words_or_none(void **state) {
    Work *work = *state;
    const Grammar *grammar = grammar_from(work, 2, "S:aSbS|");
    const Parser *own = parser_new(work, grammar);
    const Parser *other = parser_new(work, counter(work, 12, true));
    uint32_t total = 0;
    for (uint64_t limit = 50; limit < 4000000; limit += limit / 4) {
        const Budget caps[] = {{limit, BUDGET_UNLIMITED.bytes}, {BUDGET_UNLIMITED.steps, limit}};
        for (size_t c = 0; c < COUNT_OF(caps); c++) {
            Job job = {{grammar, parser_has, other, 20, 1, 5}};
            work_try(work, caps[c], run_job, &job);
            for (uint32_t i = 0; i < job.found.count; i++, total++) {
                assert_true(parser_accepts(work, own, job.found.items[i]));
                assert_false(parser_accepts(work, other, job.found.items[i]));
            }
        }
    }
    assert_true(total > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(finds_where_counting_stops),
        TEST(goes_through_long_rules),
        TEST(passes_over_words_too_long_to_build),
        TEST(shrinks_to_the_first_in_order),
        TEST(agrees_with_the_oracle),
        TEST(catches_mutants_over_many_tokens),
        TEST(random_derivations_combine_many_rules),
        TEST(is_cheap_when_there_is_nothing_to_find),
        TEST(any_budget_gives_true_words_or_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
