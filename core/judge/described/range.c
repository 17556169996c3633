// Interval arithmetic, in time linear in the term. A result too large to hold widens the range, so
// overflow can leave a condition open but never makes it wrong.
#include "core/judge/described/range.h"

#include <string.h>

enum { LONGEST_COMPARED = 1 << 16 };

static const Range OPEN = {0, 1};
static const Range ANY = {-ENDLESS, ENDLESS};

static int64_t least(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static int64_t most(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static Range clamped(int64_t low, int64_t high) {
    return (Range){most(least(low, ENDLESS - 1), -ENDLESS),
                   least(most(high, 1 - ENDLESS), ENDLESS)};
}

static Range truth(bool value) {
    return (Range){value, value};
}

static Range add(Range a, Range b) {
    return clamped(least(a.low, b.low) == -ENDLESS ? -ENDLESS : a.low + b.low,
                   most(a.high, b.high) == ENDLESS ? ENDLESS : a.high + b.high);
}

static int64_t times(int64_t a, int64_t b) {
    int64_t x = most(a, -a);
    int64_t y = most(b, -b);
    if (most(x, y) > INT32_MAX / 2 && y && x > ENDLESS / y) {
        return (a < 0) == (b < 0) ? ENDLESS : -ENDLESS;
    }
    return a * b;
}

static Range multiply(Range a, Range b) {
    int64_t corners[] = {times(a.low, b.low), times(a.low, b.high), times(a.high, b.low),
                         times(a.high, b.high)};
    return clamped(least(least(corners[0], corners[1]), least(corners[2], corners[3])),
                   most(most(corners[0], corners[1]), most(corners[2], corners[3])));
}

static int64_t raised(Work *work, int64_t base, int64_t exponent) {
    int64_t result = 1;
    for (; exponent; exponent /= 2) {
        work_spend(work, 2);
        result = exponent % 2 ? times(result, base) : result;
        base = times(base, base);
    }
    return result;
}

static Range power(Work *work, Range a, Range b) {
    if (b.low >= 0 && range_is_point(a) && range_is_point(b)) {
        int64_t value = raised(work, a.low, b.low);
        return clamped(value, value);
    }
    if (a.low < 0 || b.low < 0) {
        return ANY;
    }
    return clamped(a.low ? raised(work, a.low, b.low) : 0, raised(work, most(a.high, 1), b.high));
}

// The remainder is never negative, and `a mod 0` is `a`, as for congruences.
static Range modulo(Range a, Range b) {
    if (range_is_point(b) && b.low == 0) {
        return a;
    }
    if (b.low <= 0) {
        return ANY;
    }
    if (range_is_point(a) && range_is_point(b)) {
        int64_t rest = (a.low % b.low + b.low) % b.low;
        return (Range){rest, rest};
    }
    return a.low >= 0 && a.high < b.low ? a : (Range){0, b.high - (b.high < ENDLESS)};
}

static Range prime(Work *work, Range a) {
    if (!range_is_point(a)) {
        return OPEN;
    }
    for (int64_t divisor = 2; divisor * divisor <= a.low; divisor++) {
        work_spend(work, 4);
        if (a.low % divisor == 0) {
            return truth(false);
        }
    }
    return truth(a.low >= 2);
}

static Range count(Work *work, const Term *term, const Values *values) {
    const Symbol *letters = values->letters[term->value];
    int64_t length = values->ranges[term->value].high;
    if (!letters) {
        return (Range){0, length};
    }
    work_spend(work, (uint64_t)length / 2);
    int64_t found = 0;
    for (int64_t i = 0; i < length; i++) {
        found += letters[i] == term->symbol;
    }
    return (Range){found, found};
}

// NULL while some letter is not chosen.
static const Symbol *spelt(Work *work, const Piece *piece, const Values *values, uint32_t length) {
    Layout layout = {NEW_ARRAY(work, Cell, length), 0};
    if (!piece_lay_out(work, piece, values, &layout)) {
        return NULL;
    }
    for (uint32_t i = 0; i < length; i++) {
        if (layout.cells[i].variable != NONE && !values->letters[layout.cells[i].variable]) {
            return NULL;
        }
    }
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    layout_spell(&layout, values, symbols);
    return symbols;
}

static Range same_word(Work *work, const Term *term, const Values *values) {
    Range a = piece_length(work, term->words[0], values);
    Range b = piece_length(work, term->words[1], values);
    if (a.high < b.low || b.high < a.low) {
        return truth(false);
    }
    if (!range_is_point(a) || !range_is_point(b) || a.low > LONGEST_COMPARED) {
        return OPEN;
    }
    WorkMark mark = work_mark(work);
    const Symbol *x = spelt(work, term->words[0], values, (uint32_t)a.low);
    const Symbol *y = x ? spelt(work, term->words[1], values, (uint32_t)a.low) : NULL;
    Range result = y ? truth(memcmp(x, y, (size_t)a.low * sizeof(Symbol)) == 0) : OPEN;
    work_release(work, mark);
    return result;
}

static Range combine(Work *work, TermKind kind, Range a, Range b) {
    switch (kind) {
    case TERM_ADD:
        return add(a, b);
    case TERM_SUBTRACT:
        return add(a, (Range){-b.high, -b.low});
    case TERM_MULTIPLY:
        return multiply(a, b);
    case TERM_MOD:
        return modulo(a, b);
    case TERM_POWER:
        return power(work, a, b);
    case TERM_MIN:
    case TERM_AND:
        return (Range){least(a.low, b.low), least(a.high, b.high)};
    case TERM_EQUAL:
        return (Range){range_is_point(a) && range_is_point(b) && a.low == b.low,
                       a.low <= b.high && b.low <= a.high};
    case TERM_AT_MOST:
        return (Range){a.high <= b.low, a.low <= b.high};
    default: // TERM_MAX and TERM_OR
        return (Range){most(a.low, b.low), most(a.high, b.high)};
    }
}

Range term_range(Work *work, const Term *term, const Values *values) {
    work_spend(work, 2);
    switch (term->kind) {
    case TERM_NUMBER:
        return (Range){term->value, term->value};
    case TERM_VARIABLE:
        return values->ranges[term->value];
    case TERM_COUNT:
        return count(work, term, values);
    case TERM_SAME_WORD:
        return same_word(work, term, values);
    default:
        break;
    }
    Range a = term_range(work, term->left, values);
    if (term->kind == TERM_NOT) {
        return (Range){1 - a.high, 1 - a.low};
    }
    if (term->kind == TERM_PRIME) {
        return prime(work, a);
    }
    if ((term->kind == TERM_AND && !a.high) || (term->kind == TERM_OR && a.low)) {
        return a;
    }
    return combine(work, term->kind, a, term_range(work, term->right, values));
}

Range piece_length(Work *work, const Piece *piece, const Values *values) {
    work_spend(work, 2);
    if (piece->kind == PIECE_EMPTY || piece->kind == PIECE_SYMBOL) {
        return truth(piece->kind == PIECE_SYMBOL);
    }
    if (piece->kind == PIECE_VARIABLE) {
        return values->ranges[piece->id];
    }
    Range left = piece_length(work, piece->left, values);
    if (piece->kind == PIECE_CONCAT) {
        return add(left, piece_length(work, piece->right, values));
    }
    if (piece->kind == PIECE_REVERSE) {
        return left;
    }
    Range exponent = term_range(work, piece->exponent, values);
    if (exponent.high < 0) {
        return clamped(ENDLESS, ENDLESS); // no word is so long
    }
    return multiply(left, (Range){most(exponent.low, 0), exponent.high});
}

Values values_unknown(void) {
    Values values = {0};
    for (uint32_t i = 0; i < SET_MOST_VARIABLES; i++) {
        values.ranges[i].high = ENDLESS;
    }
    return values;
}
