// FIRST, FOLLOW and LL(k), against their definitions.
#include "core/grammar/essential.h"
#include "core/grammar/first_follow.h"
#include "core/grammar/left_recursion.h"
#include "core/grammar/ll.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

enum { MOST_SYMBOLS = 8, MOST_FORMS = 400 };

// Words on two letters are numbered as in a heap: ε is 1, and w has the children 2w and 2w + 1. A
// set of words up to length 3 is a mask of those numbers.
enum { JUST_EPSILON = 1U << 1U };

typedef struct {
    const Grammar *grammar;
    uint32_t k;
    uint32_t first[MOST_SYMBOLS];
} Oracle;

static uint32_t joined(uint32_t head, uint32_t tail, uint32_t k) {
    if (tail == 1) {
        return head;
    }
    uint32_t most = joined(head, tail / 2, k);
    return most >> k ? most : 2 * most + tail % 2;
}

static uint32_t plain_first(const Oracle *oracle, Word form, uint32_t after) {
    for (uint32_t i = form.length; i-- > 0;) {
        uint32_t heads = oracle->first[form.symbols[i]];
        uint32_t set = 0;
        for (uint32_t head = 1; heads >> head; head++) {
            for (uint32_t tail = 1; (heads >> head & 1U) && after >> tail; tail++) {
                set |= (after >> tail & 1U) << joined(head, tail, oracle->k);
            }
        }
        after = set;
    }
    return after;
}

static Oracle oracle_new(const Grammar *grammar, uint32_t k) {
    Oracle oracle = {grammar, k, {1U << 2U, 1U << 3U}};
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t r = 0; r < grammar->rules.count; r++) {
            Rule rule = grammar->rules.items[r];
            uint32_t more = plain_first(&oracle, rule.right, JUST_EPSILON);
            grew |= (more & ~oracle.first[rule.left]) != 0;
            oracle.first[rule.left] |= more;
        }
    }
    return oracle;
}

static bool rules_clash(const Oracle *oracle, Symbol left, uint32_t after) {
    uint32_t taken = 0;
    bool clash = false;
    for (uint32_t r = 0; r < oracle->grammar->rules.count; r++) {
        Rule rule = oracle->grammar->rules.items[r];
        uint32_t own = rule.left == left ? plain_first(oracle, rule.right, after) : 0;
        clash |= (own & taken) != 0;
        taken |= own;
    }
    return clash;
}

static void add_form(Work *work, Interner *forms, Word right, Word rest) {
    Symbol *form = NEW_ARRAY(work, Symbol, right.length + rest.length);
    for (uint32_t i = 0; i < right.length + rest.length; i++) {
        form[i] = i < right.length ? right.symbols[i] : rest.symbols[i - right.length];
    }
    intern(work, forms, form, (right.length + rest.length) * sizeof(Symbol));
}

// Walks the left sentential forms, less what has been read, and gathers FOLLOW from them.
static bool clashes_in_some_form(Work *work, const Oracle *oracle, uint32_t *follow) {
    const Grammar *grammar = oracle->grammar;
    Interner forms = {0};
    add_form(work, &forms, (Word){&grammar->start, 1}, (Word){0});
    bool clash = false;
    for (uint32_t next = 0; next < forms.keys.count && next < MOST_FORMS; next++) {
        const Symbol *form = forms.keys.items[next].bytes;
        uint32_t length = forms.keys.items[next].size / (uint32_t)sizeof(Symbol);
        if (length == 0) {
            continue;
        }
        Word rest = {form + 1, length - 1};
        uint32_t after = plain_first(oracle, rest, JUST_EPSILON);
        follow[form[0]] |= after;
        clash |= rules_clash(oracle, form[0], after);
        if (grammar_is_terminal(grammar, form[0])) {
            add_form(work, &forms, (Word){0}, rest);
        }
        for (uint32_t r = 0; r < grammar->rules.count; r++) {
            if (grammar->rules.items[r].left == form[0]) {
                add_form(work, &forms, grammar->rules.items[r].right, rest);
            }
        }
    }
    return clash;
}

static uint32_t as_mask(Work *work, const FirstFollow *tables, LookaheadSet set) {
    Words words = lookahead_words(work, tables->sets, set, NONE);
    uint32_t mask = 0;
    for (uint32_t i = 0; i < words.count; i++) {
        uint32_t number = 1;
        for (uint32_t j = 0; j < words.items[i].length; j++) {
            number = 2 * number + words.items[i].symbols[j];
        }
        mask |= 1U << number;
    }
    return mask;
}

static bool check_against_definition(Work *work, const Grammar *grammar, uint32_t k) {
    Oracle oracle = oracle_new(grammar, k);
    uint32_t seen[MOST_SYMBOLS] = {0};
    bool clash = clashes_in_some_form(work, &oracle, seen);
    FirstFollow tables = grammar_first_follow(work, grammar, k);
    bool strong_clash = false;
    for (Symbol symbol = 0; symbol < grammar_symbol_count(grammar); symbol++) {
        uint32_t follow = as_mask(work, &tables, tables.follow[symbol]);
        assert_int_equal(as_mask(work, &tables, tables.first[symbol]), oracle.first[symbol]);
        assert_int_equal(seen[symbol] & ~follow, 0);
        strong_clash |= rules_clash(&oracle, symbol, follow);
    }
    assert_int_equal(grammar_ll_conflict(work, grammar, LL_FULL, k) != NULL, clash);
    assert_int_equal(grammar_ll_conflict(work, grammar, LL_STRONG, k) != NULL, strong_clash);
    assert_true(clash || grammar_left_recursion(work, grammar).count == 0);
    return clash;
}

static void random_grammars_agree_with_the_definitions(void **state) {
    Work *work = *state;
    Random random = {43};
    uint32_t clashes = 0;
    for (uint32_t round = 0; round < 600; round++) {
        WorkMark mark = work_mark(work);
        const Grammar *grammar = grammar_essential(work, grammar_random(work, &random, 2));
        clashes += check_against_definition(work, grammar, 1 + round % 3);
        work_release(work, mark);
    }
    assert_in_range(clashes, 100, 500);
}

static void follow_holds_nothing_more(void **state) {
    Work *work = *state;
    FirstFollow tables =
        grammar_first_follow(work, grammar_from(work, 2, "S:aAaa|bAb A:b| B:Aab"), 2);
    assert_int_equal(as_mask(work, &tables, tables.follow[2]), JUST_EPSILON);
    assert_int_equal(as_mask(work, &tables, tables.follow[3]), 1U << 3U | 1U << 4U); // b, aa
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(random_grammars_agree_with_the_definitions),
        TEST(follow_holds_nothing_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
