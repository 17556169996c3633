// Offers words in order of worth until each side is full: the rubric's own, the first words, a
// transition cover of the DFA, longer words spread over the language, and near misses.
#include "marker/publish/samples.h"

#include "core/base/hash.h"
#include "core/judge/feedback/hint_search.h"

enum {
    MOST_SAMPLES = 16, // on each side
    FIRST_WORDS = 6,
    LONGEST_SPREAD = 12,
    MOST_COVERED_STATES = 200,
    ROUNDS = 4,
    SHARE_PERCENT = 50,
};

typedef struct {
    const Question *question;
    const Dfa *dfa;
    Words words[2]; // out, in
    uint32_t most[2];
    Random random;
} Choice;

static Membership membership_of(Work *work, const Choice *choice, Word word) {
    if (choice->dfa) {
        return dfa_accepts(choice->dfa, word) ? MEMBER_YES : MEMBER_NO;
    }
    return language_has(work, choice->question->reference, word);
}

static void offer(Work *work, Choice *choice, Word word) {
    Membership membership = membership_of(work, choice, word);
    bool inside = membership == MEMBER_YES;
    if (membership != MEMBER_UNKNOWN && choice->words[inside].count < choice->most[inside]) {
        words_insert(work, &choice->words[inside], word, MOST_SAMPLES);
    }
}

static void offer_first(Work *work, Choice *choice, Words words, uint32_t most) {
    for (uint32_t i = 0; i < words.count && i < most; i++) {
        offer(work, choice, words.items[i]);
    }
}

static Words first_words(Work *work, const Choice *choice, bool inside, uint32_t most) {
    Language language = *choice->question->reference;
    language.minimal = choice->dfa;
    return language_first_words(work, &language, inside, most);
}

static Word extended(Work *work, Word word, Symbol symbol) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, word.length + 1);
    for (uint32_t i = 0; i < word.length; i++) {
        symbols[i] = word.symbols[i];
    }
    symbols[word.length] = symbol;
    return (Word){symbols, word.length + 1};
}

// Offers the first word of this side that goes on from `prefix`, which leads to `state`.
static void offer_completion(Work *work, Choice *choice, Word prefix, uint32_t state, bool inside) {
    const Dfa *dfa = choice->dfa;
    Word *path = NEW_ARRAY(work, Word, dfa->state_count);
    Ids queue = {0};
    VEC_PUSH(work, queue, state);
    path[state] = prefix;
    for (uint32_t at = 0; at < queue.count; at++) {
        uint32_t from = queue.items[at];
        if (dfa->accepting[from] == inside) {
            offer(work, choice, path[from]);
            return;
        }
        work_spend(work, dfa->symbol_count);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            uint32_t to = dfa_next(dfa, from, symbol);
            if (path[to].length == 0) {
                path[to] = extended(work, path[from], symbol);
                VEC_PUSH(work, queue, to);
            }
        }
    }
}

// States are numbered breadth first, so a state's first word is known before its turn comes.
static void cover_transitions(Work *work, Choice *choice) {
    const Dfa *dfa = choice->dfa;
    Word *access = NEW_ARRAY(work, Word, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            uint32_t to = dfa_next(dfa, state, symbol);
            Word word = extended(work, access[state], symbol);
            if (to > 0 && access[to].length == 0) {
                access[to] = word; // the words for the transitions beyond it cover this one
                continue;
            }
            offer_completion(work, choice, word, to, true);
            offer_completion(work, choice, word, to, false);
        }
    }
}

static void spread_over_lengths(Work *work, Choice *choice) {
    const Question *question = choice->question;
    WordStream stream = {.language = question->reference, .dfa = choice->dfa};
    WordSets sets = {0};
    uint32_t reach = language_reach(question->reference, question->length);
    while (stream.length <= LONGEST_SPREAD && stream.length <= reach) {
        const WordSet *set = word_stream_next(work, &stream);
        VEC_PUSH(work, sets, set);
    }
    for (uint32_t i = 0; i < ROUNDS * sets.count; i++) {
        const WordSet *set = sets.items[i % sets.count];
        if (set->count > 0) {
            offer(work, choice, word_set_member(work, set, random_next(&choice->random)));
        }
    }
}

static void offer_near_miss(Work *work, Choice *choice, Word word, const Ids *symbols) {
    Words edits = hint_word_edits(work, word, symbols);
    uint32_t start = random_below(&choice->random, edits.count);
    for (uint32_t i = 0; i < edits.count; i++) {
        Word edit = edits.items[(start + i) % edits.count];
        if (membership_of(work, choice, edit) == MEMBER_NO) {
            offer(work, choice, edit);
            return;
        }
    }
}

static void offer_near_misses(Work *work, Choice *choice) {
    Ids symbols = {0};
    for (Symbol symbol = 0; symbol < choice->question->notation.alphabet->count; symbol++) {
        VEC_PUSH(work, symbols, symbol);
    }
    const Words *inside = &choice->words[true];
    for (uint32_t i = 0; i < ROUNDS * inside->count; i++) {
        offer_near_miss(work, choice, inside->items[i % inside->count], &symbols);
    }
}

static void offer_all(Work *work, void *context) {
    Choice *choice = context;
    Words outside = first_words(work, choice, false, 2 * MOST_SAMPLES);
    Words inside = first_words(work, choice, true, 2 * MOST_SAMPLES);
    choice->most[false] = outside.count / 2;
    choice->most[true] = inside.count / 2;
    offer_first(work, choice, choice->question->accept_samples, MOST_SAMPLES / 2);
    offer_first(work, choice, choice->question->reject_samples, MOST_SAMPLES / 2);
    offer_first(work, choice, inside, FIRST_WORDS);
    offer_first(work, choice, outside, FIRST_WORDS);
    if (choice->dfa && choice->dfa->state_count <= MOST_COVERED_STATES) {
        cover_transitions(work, choice);
    }
    spread_over_lengths(work, choice);
    offer_near_misses(work, choice);
    offer_first(work, choice, inside, MOST_SAMPLES);
    offer_first(work, choice, outside, MOST_SAMPLES);
}

Samples choose_samples(Work *work, const Question *question, const Dfa *dfa) {
    Choice choice = {question, dfa};
    // A limit leaves fewer words, each of them right.
    work_try(work, work_share(work, SHARE_PERCENT), offer_all, &choice);
    return (Samples){choice.words[true], choice.words[false]};
}
