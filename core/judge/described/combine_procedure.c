// Combines languages by asking the parts, in Kleene's three-valued logic. A concatenation tries
// each cut of the word, and a star each pair of cuts.
#include "core/judge/described/combine.h"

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

static Word reversed(Work *work, Word word) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        symbols[i] = word.symbols[word.length - 1 - i];
    }
    return (Word){symbols, word.length};
}

static Membership decide(Work *work, const Combination *self, Word word) {
    if (self->how == COMBINE_CONCAT) {
        return has_concat(work, self->parts, word);
    }
    if (self->how == COMBINE_STAR) {
        return has_star(work, self->parts[0], word);
    }
    if (self->how == COMBINE_REVERSE) {
        return language_has(work, self->parts[0], reversed(work, word));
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
        word = combination->how == COMBINE_REVERSE ? reversed(work, word) : word;
        if (has(work, self, word) == MEMBER_YES) {
            VEC_PUSH(work, *words, word);
            most--;
        }
    }
}

static const Procedure COMBINATION = {.has = has, .long_words = long_words};

Language *language_combine_by_testing(Work *work, Combinator how, const Language *left,
                                      const Language *right) {
    Combination *combination = NEW(work, Combination);
    *combination = (Combination){how, {left, right}};
    return language_of_procedure(work, left->alphabet, &COMBINATION, combination);
}
