// Combines languages by asking the parts, in Kleene's three-valued logic. A concatenation tries
// each cut of the word, and a star each pair of cuts. The words of one length are combined as bit
// sets.
#include "core/base/word_set_builder.h"
#include "core/judge/described/combine.h"

enum { MOST_LISTED_WORDS = 1 << 26 };

typedef struct {
    Combinator how;
    const Language *parts[2];
} Combination;

static Membership opposite(Membership a) {
    if (a == MEMBER_UNKNOWN) {
        return a;
    }
    return a == MEMBER_YES ? MEMBER_NO : MEMBER_YES;
}

static Membership either(Membership a, Membership b) {
    return a == MEMBER_YES || b == MEMBER_NO ? a : b;
}

static Membership both(Membership a, Membership b) {
    return a == MEMBER_NO || b == MEMBER_YES ? a : b;
}

static Membership has_slice(Work *work, const Language *part, Word word, uint32_t from,
                            uint32_t to) {
    return language_has(work, part, (Word){from ? word.symbols + from : word.symbols, to - from});
}

static Membership has_concat(Work *work, const Language *const *parts, Word word) {
    Membership found = MEMBER_NO;
    for (uint32_t cut = 0; cut <= word.length && found != MEMBER_YES; cut++) {
        Membership head = has_slice(work, parts[0], word, 0, cut);
        if (head != MEMBER_NO) {
            found = either(found, both(head, has_slice(work, parts[1], word, cut, word.length)));
        }
    }
    return found;
}

static Membership has_star(Work *work, const Language *part, Word word) {
    Membership *prefix = NEW_ARRAY(work, Membership, word.length + 1ULL);
    prefix[0] = MEMBER_YES;
    for (uint32_t to = 1; to <= word.length; to++) {
        work_spend(work, to);
        for (uint32_t from = 0; from < to && prefix[to] != MEMBER_YES; from++) {
            if (prefix[from] != MEMBER_NO) {
                Membership last = has_slice(work, part, word, from, to);
                prefix[to] = either(prefix[to], both(prefix[from], last));
            }
        }
    }
    return prefix[word.length];
}

static Membership decide(Work *work, const Combination *self, Word word) {
    if (self->how == COMBINE_CONCAT) {
        return has_concat(work, self->parts, word);
    }
    if (self->how == COMBINE_STAR) {
        return has_star(work, self->parts[0], word);
    }
    if (self->how == COMBINE_REVERSE) {
        return language_has(work, self->parts[0], word_reversed(work, word));
    }
    Membership first = language_has(work, self->parts[0], word);
    if (self->how == COMBINE_COMPLEMENT) {
        return opposite(first);
    }
    if (first == (self->how == COMBINE_UNION ? MEMBER_YES : MEMBER_NO)) {
        return first;
    }
    Membership second = language_has(work, self->parts[1], word);
    if (self->how == COMBINE_UNION) {
        return either(first, second);
    }
    return both(first, self->how == COMBINE_DIFFERENCE ? opposite(second) : second);
}

static Membership has(Work *work, const void *self, Word word) {
    WorkMark mark = work_mark(work);
    Membership membership = decide(work, self, word);
    work_release(work, mark);
    return membership;
}

// The long words of the parts are the likeliest to be in the whole.
static void long_words(Work *work, const void *self, uint32_t length, uint32_t most, Words *words) {
    const Combination *combination = self;
    Words tried = {0};
    for (uint32_t i = 0; i < 2; i++) {
        const Language *part = combination->parts[i];
        if (part && part->procedure && part->procedure->long_words) {
            part->procedure->long_words(work, part->self, length, most, &tried);
        }
    }
    for (uint32_t i = 0; i < tried.count && most > 0; i++) {
        Word word = i % 2 ? tried.items[tried.count - 1 - i / 2] : tried.items[i / 2];
        word = combination->how == COMBINE_REVERSE ? word_reversed(work, word) : word;
        if (has(work, self, word) == MEMBER_YES) {
            VEC_PUSH(work, *words, word);
            most--;
        }
    }
}

// The words of a part for each length from 0 to `length`, or NULL.
static const WordSet **list_up_to(Work *work, const Language *part, uint32_t length) {
    const WordSet **sets = NEW_ARRAY(work, const WordSet *, length + 1ULL);
    WordStream stream = {.language = part};
    for (uint32_t i = 0; i <= length; i++) {
        sets[i] = word_stream_listed(work, &stream);
        if (!sets[i]) {
            return NULL;
        }
    }
    return sets;
}

// Sets the bits of a set's words. NULL stands for an empty set.
static void put_words(Work *work, uint64_t *bits, const WordSet *set, bool backwards) {
    if (!set) {
        return;
    }
    work_spend(work, set->count * (backwards ? 1 + set->length : 1));
    RankCursor cursor = {set};
    for (uint64_t i = 0; i < set->count; i++) {
        uint64_t rank = rank_cursor_next(&cursor);
        uint64_t mirrored = 0;
        for (uint32_t place = 0; backwards && place < set->length; place++) {
            mirrored = mirrored * set->symbol_count + rank % set->symbol_count;
            rank /= set->symbol_count;
        }
        bits_add(bits, backwards ? mirrored : rank);
    }
}

// For a concatenation or a star.
static bool list_products(Work *work, const Combination *self, uint32_t length, uint64_t *bits) {
    bool star = self->how == COMBINE_STAR;
    const WordSet **heads = list_up_to(work, self->parts[0], length);
    const WordSet **tails = star ? NEW_ARRAY(work, const WordSet *, length + 1ULL)
                                 : list_up_to(work, self->parts[1], length);
    if (!heads || !tails) {
        return false;
    }
    WordSetBuilder builder = {0};
    if (star) {
        tails[0] = word_set_single(work, heads[0]->symbol_count, 0, 0);
    }
    for (uint32_t total = star ? 1 : length; total <= length; total++) {
        for (uint32_t head = star; head <= total; head++) {
            word_set_builder_add(work, &builder, heads[head], tails[total - head]);
        }
        tails[total] = word_set_builder_finish(work, &builder);
    }
    put_words(work, bits, tails[length], false);
    return true;
}

// For the operations that keep a word's length.
static bool list_pointwise(Work *work, const Combination *self, const WordSet *shape,
                           uint64_t *bits) {
    uint64_t universe = word_set_universe(shape);
    uint64_t *other = bits_new(work, universe);
    for (uint32_t i = 0; i < 2 && self->parts[i]; i++) {
        WordStream stream = {.language = self->parts[i], .length = shape->length};
        const WordSet *set = word_stream_listed(work, &stream);
        if (!set) {
            return false;
        }
        put_words(work, i == 0 || self->how == COMBINE_UNION ? bits : other, set,
                  self->how == COMBINE_REVERSE);
    }
    for (uint64_t i = 0; i < bits_words(universe); i++) {
        bits[i] &= self->how == COMBINE_INTERSECTION ? other[i] : ~other[i];
        bits[i] ^= self->how == COMBINE_COMPLEMENT ? UINT64_MAX : 0;
    }
    if (universe % 64) {
        bits[universe / 64] &= ((uint64_t)1 << (universe % 64)) - 1;
    }
    return true;
}

static const WordSet *words_of_length(Work *work, const void *self, uint32_t length) {
    const Combination *combination = self;
    WordSet set = {combination->parts[0]->alphabet->count, length};
    uint64_t universe = word_set_universe(&set);
    if (universe > MOST_LISTED_WORDS) {
        return NULL;
    }
    work_spend(work, 2 * bits_words(universe));
    uint64_t *bits = bits_new(work, universe);
    WorkMark mark = work_mark(work);
    bool listed = combination->how == COMBINE_CONCAT || combination->how == COMBINE_STAR
                      ? list_products(work, combination, length, bits)
                      : list_pointwise(work, combination, &set, bits);
    work_release(work, mark);
    for (uint64_t i = 0; i < bits_words(universe); i++) {
        set.count += bits_count(bits[i]);
    }
    set.bits = bits;
    return listed ? COPY_ARRAY(work, WordSet, &set, 1) : NULL;
}

static const Procedure COMBINATION = {
    .has = has, .words_of_length = words_of_length, .long_words = long_words};

Language *language_combine_by_testing(Work *work, Combinator how, const Language *left,
                                      const Language *right) {
    Combination *combination = NEW(work, Combination);
    *combination = (Combination){how, {left, right}};
    return language_of_procedure(work, left->alphabet, &COMBINATION, combination);
}
