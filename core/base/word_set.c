// Questions about sets of words. Each is one pass in rank order, 64 words at a time where the sets
// are dense.
#include "core/base/word_set.h"

enum { UNARY_MAX_LENGTH = 255 };

uint32_t word_set_max_length(uint32_t symbol_count) {
    if (symbol_count < 2) {
        return UNARY_MAX_LENGTH;
    }
    uint32_t length = 0;
    // The margin lets a count of bits be rounded up to whole blocks.
    for (uint64_t room = UINT64_MAX - 64; room >= symbol_count; room /= symbol_count) {
        length++;
    }
    return length;
}

uint64_t word_set_universe(const WordSet *set) {
    uint64_t universe = 1;
    uint64_t square = set->symbol_count;
    for (uint32_t rest = set->length; rest; rest /= 2) {
        universe *= rest % 2 ? square : 1;
        square *= square;
    }
    return universe;
}

static bool has_rank(const WordSet *set, uint64_t rank) {
    if (set->bits) {
        return bits_has(set->bits, rank);
    }
    uint64_t low = 0;
    uint64_t high = set->count;
    while (low < high) {
        uint64_t middle = low + (high - low) / 2;
        if (set->ranks[middle] < rank) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < set->count && set->ranks[low] == rank;
}

bool word_set_has(const WordSet *set, Word word) {
    if (word.length != set->length) {
        return false;
    }
    uint64_t rank = 0;
    for (uint32_t i = 0; i < word.length; i++) {
        if (word.symbols[i] >= set->symbol_count) {
            return false;
        }
        rank = rank * set->symbol_count + word.symbols[i];
    }
    return has_rank(set, rank);
}

// Appends the word with this rank, unless the list is full.
static void add_word(Work *work, const WordSet *set, uint64_t rank, uint32_t most, Words *words) {
    if (words->count >= most) {
        return;
    }
    work_spend(work, 1 + (uint64_t)set->length);
    Symbol *symbols = NEW_ARRAY(work, Symbol, set->length);
    for (uint32_t i = set->length; i-- > 0; rank /= set->symbol_count) {
        symbols[i] = (Symbol)(rank % set->symbol_count);
    }
    VEC_PUSH(work, *words, (Word){symbols, set->length});
}

Word word_set_member(Work *work, const WordSet *set, uint64_t index) {
    RankCursor cursor = {set};
    index %= set->count;
    if (set->bits) {
        for (; cursor.taken + bits_count(set->bits[cursor.next_block]) <= index;
             cursor.next_block++) {
            work_spend(work, 1);
            cursor.taken += bits_count(set->bits[cursor.next_block]);
        }
    } else {
        cursor.taken = index;
    }
    uint64_t rank = 0;
    while (cursor.taken <= index) {
        rank = rank_cursor_next(&cursor);
    }
    Words words = {0};
    add_word(work, set, rank, 1, &words);
    return words.items[0];
}

static void subtract_dense(Work *work, const WordSet *set, const WordSet *other, uint32_t most,
                           Words *words) {
    uint64_t blocks = bits_words(word_set_universe(set));
    work_spend(work, blocks);
    for (uint64_t i = 0; i < blocks && words->count < most; i++) {
        for (uint64_t only = set->bits[i] & ~other->bits[i]; only; only &= only - 1) {
            add_word(work, set, i * 64 + bits_lowest(only), most, words);
        }
    }
}

static void subtract(Work *work, const WordSet *set, const WordSet *other, uint32_t most,
                     Words *words) {
    if (set->bits && other->bits) {
        subtract_dense(work, set, other, most, words);
        return;
    }
    RankCursor mine = {set};
    RankCursor theirs = {other};
    uint64_t their_rank = rank_cursor_next(&theirs);
    while (words->count < most && mine.taken < set->count) {
        uint64_t rank = rank_cursor_next(&mine);
        uint64_t before = theirs.taken;
        while (!other->bits && their_rank < rank) {
            their_rank = rank_cursor_next(&theirs);
        }
        work_spend(work, 1 + theirs.taken - before);
        if (other->bits ? !bits_has(other->bits, rank) : their_rank != rank) {
            add_word(work, set, rank, most, words);
        }
    }
    work_spend(work, mine.next_block);
}

void word_set_difference(Work *work, const WordSet *left, const WordSet *right, uint32_t most,
                         Difference *difference) {
    subtract(work, left, right, most, &difference->only_left);
    subtract(work, right, left, most, &difference->only_right);
}

void word_set_first(Work *work, const WordSet *set, bool inside, uint32_t most, Words *words) {
    if (inside) {
        subtract(work, set, &(WordSet){set->symbol_count, set->length}, most, words);
        return;
    }
    uint64_t universe = word_set_universe(set);
    RankCursor cursor = {set};
    uint64_t member = rank_cursor_next(&cursor);
    for (uint64_t rank = 0; set->count < universe && rank < universe && words->count < most;
         rank++) {
        work_spend(work, 1);
        if (rank == member) {
            member = rank_cursor_next(&cursor);
        } else {
            add_word(work, set, rank, most, words);
        }
    }
}

static uint64_t count_common(Work *work, const WordSet *sparse, const WordSet *other) {
    enum { STEPS_FOR_A_SEARCH = 8 };
    work_spend(work, sparse->count * (other->bits ? 1 : STEPS_FOR_A_SEARCH));
    uint64_t common = 0;
    for (uint64_t i = 0; i < sparse->count; i++) {
        common += has_rank(other, sparse->ranks[i]);
    }
    return common;
}

uint64_t word_set_distance(Work *work, const WordSet *left, const WordSet *right) {
    if (!left->bits || !right->bits) {
        uint64_t common =
            left->bits ? count_common(work, right, left) : count_common(work, left, right);
        return (left->count - common) + (right->count - common);
    }
    uint64_t blocks = bits_words(word_set_universe(left));
    work_spend(work, blocks);
    uint64_t distance = 0;
    for (uint64_t i = 0; i < blocks; i++) {
        distance += bits_count(left->bits[i] ^ right->bits[i]);
    }
    return distance;
}
