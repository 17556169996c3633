// Every short word is compared: a length at a time where both sides can list their words, else a
// word at a time. Then come longer words and their near misses, and the deep search from whichever
// side has a grammar. Words on which a machine does not halt share one fixed allowance of steps.
#include "core/judge/compare/tested.h"

#include "core/judge/compare/deep.h"
#include "core/judge/compare/effort.h"
#include "core/judge/compare/long_words.h"
#include "core/judge/feedback/wording.h"

enum {
    SWEEP_PERCENT = 60,
    LONG_WORDS_PERCENT = 15,
    // Half of it goes on full runs. After that a word gets only a glance, which still finds the
    // wrong words on which the machine halts at once.
    OPEN_WORDS_STEPS = 50000000,
    GLANCE_STEPS = 20000,
};

typedef struct {
    const Language *answer;
    const Language *reference;
    uint32_t needed; // the length that is compared as far as the effort goes
    uint32_t length; // and the one that is, while that stays cheap
    WordStream given;
    WordStream wanted;
    uint32_t lengths_done;
    uint64_t last_cost; // of the last length
    Difference words;
    const Language *open_side; // which left `open_word` open; or NULL
    Word open_word;
    uint64_t open_steps;
} Tests;

typedef struct {
    const Language *language;
    Word word;
    Membership membership;
} Query;

static void run_query(Work *work, void *context) {
    Query *query = context;
    query->membership = language_has(work, query->language, query->word);
}

static Membership ask(Work *work, Tests *tests, const Language *language, Word word) {
    Query query = {language, word, MEMBER_UNKNOWN};
    uint64_t before = work->left.steps;
    WorkMark scratch = work_mark(work);
    if (tests->open_side == language && tests->open_steps > OPEN_WORDS_STEPS / 2) {
        work_try(work, (Budget){GLANCE_STEPS, work->left.bytes}, run_query, &query);
    } else {
        run_query(work, &query);
    }
    work_release(work, scratch);
    if (query.membership == MEMBER_UNKNOWN) {
        tests->open_steps += before - work->left.steps;
    }
    return query.membership;
}

static void leave_open(Work *work, Tests *tests, const Language *side, Word word) {
    if (!tests->open_side) {
        tests->open_word = word_copy(work, word);
        tests->open_side = side;
    }
}

static void note_difference(Work *work, Tests *tests, Word word, Membership given) {
    Words *words = given == MEMBER_YES ? &tests->words.only_left : &tests->words.only_right;
    if (words->count < MOST_WORDS || word_compare(word, words->items[MOST_WORDS - 1]) < 0) {
        words_insert(work, words, word_copy(work, word), MOST_WORDS);
    }
}

static bool is_over(const Tests *tests) {
    return tests->open_steps > OPEN_WORDS_STEPS || difference_is_full(&tests->words);
}

static Membership look_up(Work *work, Tests *tests, const Language *language, const WordSet *set,
                          Word word) {
    if (set) {
        return word_set_has(set, word) ? MEMBER_YES : MEMBER_NO;
    }
    Membership membership = ask(work, tests, language, word);
    if (membership == MEMBER_UNKNOWN) {
        leave_open(work, tests, language, word);
    }
    return membership;
}

// Either set may be NULL. Returns whether it came to the last word.
static bool try_each_word(Work *work, Tests *tests, const WordSet *given, const WordSet *wanted) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, tests->lengths_done);
    Word word = {symbols, tests->lengths_done};
    uint32_t symbol_count = tests->answer->alphabet->count;
    for (bool more = symbol_count > 0 || word.length == 0; more;
         more = word_advance(symbols, word.length, symbol_count)) {
        if (is_over(tests)) {
            return false;
        }
        work_spend(work, 4 + word.length / 2);
        Membership right = look_up(work, tests, tests->reference, wanted, word);
        Membership found =
            right == MEMBER_UNKNOWN ? right : look_up(work, tests, tests->answer, given, word);
        if (found != MEMBER_UNKNOWN && found != right) {
            note_difference(work, tests, word, found);
        }
    }
    return true;
}

// Past the needed length, words are tried one by one only on a side that never lists them.
static bool is_worth_trying(const Tests *tests, const WordSet *given, const WordSet *wanted) {
    return tests->lengths_done <= tests->needed ||
           (wanted && !given && !tests->answer->procedure->words_of_length && !tests->open_side &&
            difference_is_empty(&tests->words) &&
            language_is_cheap_to_try(tests->answer, tests->lengths_done, tests->last_cost));
}

static bool compare_next_length(Work *work, Tests *tests) {
    uint64_t before = work->left.steps;
    const WordSet *wanted = word_stream_listed(work, &tests->wanted);
    const WordSet *given = word_stream_listed(work, &tests->given);
    if (given && wanted) {
        word_set_difference(work, given, wanted, MOST_WORDS, &tests->words);
    } else if (!is_worth_trying(tests, given, wanted) ||
               !try_each_word(work, tests, given, wanted)) {
        return false;
    }
    tests->last_cost = before - work->left.steps;
    tests->lengths_done++;
    return true;
}

static void sweep(Work *work, void *context) {
    Tests *tests = context;
    while (tests->lengths_done <= tests->length && !is_over(tests) &&
           compare_next_length(work, tests)) {
        // A procedure's lists may cost several times more with each length.
        if (tests->answer->procedure && tests->lengths_done > tests->needed &&
            tests->last_cost > CHEAP_LENGTH_STEPS / 4) {
            return;
        }
    }
}

// A search among derivations is expected to give out on long words. A machine is expected to halt.
static void try_long_word(Work *work, Tests *tests, Word word) {
    Membership right = ask(work, tests, tests->reference, word);
    if (right == MEMBER_UNKNOWN) {
        return;
    }
    Membership found = ask(work, tests, tests->answer, word);
    if (found != MEMBER_UNKNOWN && found != right) {
        note_difference(work, tests, word, found);
    } else if (found == MEMBER_UNKNOWN && !tests->answer->procedure->words_of_length) {
        leave_open(work, tests, tests->answer, word);
    }
}

static void try_long_words(Work *work, void *context) {
    Tests *tests = context;
    if (tests->open_steps > OPEN_WORDS_STEPS) {
        tests->open_steps = OPEN_WORDS_STEPS - OPEN_WORDS_STEPS / 4; // some glances are still due
    }
    uint32_t known = tests->lengths_done ? tests->lengths_done - 1 : 0;
    Words words = long_test_words(work, tests->answer, tests->reference, known);
    for (uint32_t i = 0; i < words.count && !is_over(tests); i++) {
        try_long_word(work, tests, words.items[i]);
    }
}

const char *open_word_reason(Work *work, const Language *side, bool is_answer, Word word) {
    const char *shown = word_phrase(work, side->alphabet, word);
    if (!is_answer) {
        return string_format(work, "the reference gives no verdict on %s within its limit", shown);
    }
    if (side->model && side->model->kind == MODEL_GRAMMAR) {
        return string_format(
            work, "the search neither found a derivation of %s nor showed that there is none",
            shown);
    }
    return string_format(work, "it was still running on %s when its limit of steps was reached",
                         shown);
}

// A slow machine may use up the full effort, and still passes if it got half of the usual way.
static bool got_far_enough(const Tests *tests) {
    uint32_t usual = language_tested_length(tests->answer->alphabet->count, NONE);
    return tests->lengths_done > (tests->needed < usual ? tests->needed : usual) / 2;
}

// `searched` is whether each stage had its full effort.
static Comparison conclude(Work *work, const Tests *tests, bool searched) {
    Comparison comparison = {.method = "tests", .outcome = NOT_DECIDED, .checked_up_to = NONE};
    if (!difference_is_empty(&tests->words)) {
        comparison.outcome = DIFFERENT;
        comparison.words = tests->words;
        bool gap = tests->open_side && tests->open_word.length < tests->lengths_done;
        comparison.lengths_swept = gap ? tests->open_word.length : tests->lengths_done;
    } else if (tests->open_side) {
        comparison.why = open_word_reason(work, tests->open_side, tests->open_side == tests->answer,
                                          tests->open_word);
    } else if (searched && got_far_enough(tests)) {
        comparison.outcome = SAME_BOUNDED;
        comparison.checked_up_to = tests->lengths_done - 1;
    } else {
        return comparison_cut_short(work, comparison.method, tests->lengths_done);
    }
    return comparison;
}

Comparison compare_by_tests(Work *work, const Language *answer, const Language *reference,
                            uint32_t length) {
    Tests tests = {.answer = answer,
                   .reference = reference,
                   .needed = language_tested_length(answer->alphabet->count, length),
                   .length = length,
                   .given = {.language = answer},
                   .wanted = {.language = reference}};
    WorkMark scratch = work_mark(work);
    bool searched = search_with_full_effort(work, SWEEP_PERCENT, sweep, &tests);
    if (!difference_is_empty(&tests.words)) {
        return conclude(work, &tests, searched);
    }
    if (!tests.open_side) {
        work_release(work, scratch);
        tests.words = (Difference){0};
    }
    searched &= search_with_full_effort(work, LONG_WORDS_PERCENT, try_long_words, &tests);
    if (difference_is_empty(&tests.words) && !tests.open_side && tests.lengths_done > 0) {
        Proof proof = {0};
        searched &= search_deeply(work, answer, reference, tests.lengths_done - 1, &proof);
        tests.words = proof.words;
    }
    return conclude(work, &tests, searched);
}
