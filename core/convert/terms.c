// Hash-consed terms with flat unions and concatenations. Each constructor applies identities of
// Kleene algebra at its top level, in time polynomial in the number of parts there.
#include "core/convert/terms.h"

enum { MOST_SIZE = 1U << 20U, MOST_DEPTH = 8 };

static Term term_at(const Terms *terms, uint32_t id) {
    return terms->items.items[id];
}

// `symbol` serves REGEX_SYMBOL only.
static uint32_t make(Terms *terms, RegexKind kind, Ids parts, Symbol symbol) {
    Work *work = terms->work;
    Ids key = {0};
    VEC_PUSH(work, key, kind);
    VEC_PUSH(work, key, symbol);
    work_spend(work, 20 + 4 * (uint64_t)parts.count);
    for (uint32_t i = 0; i < parts.count; i++) {
        VEC_PUSH(work, key, parts.items[i]);
    }
    uint32_t id = intern(work, &terms->known, key.items, key.count * sizeof(uint32_t));
    if (id < terms->items.count) {
        return id;
    }
    Term term = {kind, {key.items + 2, parts.count}, .size = parts.count < 2, .node = symbol};
    uint32_t nullable = 0;
    for (uint32_t i = 0; i < parts.count; i++) {
        Term part = term_at(terms, parts.items[i]);
        nullable += part.nullable;
        term.size = term.size + part.size < MOST_SIZE ? term.size + part.size : MOST_SIZE;
        term.node =
            i ? regex_add(work, &terms->regex, (RegexNode){kind, term.node, part.node}) : part.node;
    }
    if (parts.count < 2) {
        term.node = regex_add(work, &terms->regex, (RegexNode){kind, term.node});
    }
    term.nullable = kind == REGEX_EPSILON || kind == REGEX_STAR ||
                    (kind == REGEX_UNION && nullable > 0) ||
                    (kind == REGEX_CONCAT && nullable == parts.count);
    VEC_PUSH(work, terms->items, term);
    return id;
}

Terms *terms_new(Work *work, uint32_t symbol_count) {
    Terms *terms = NEW(work, Terms);
    *terms = (Terms){work, .regex.symbol_count = symbol_count};
    make(terms, REGEX_EMPTY, (Ids){0}, 0);
    make(terms, REGEX_EPSILON, (Ids){0}, 0);
    return terms;
}

uint32_t term_symbol(Terms *terms, Symbol symbol) {
    return symbol == EPSILON ? TERM_EPSILON : make(terms, REGEX_SYMBOL, (Ids){0}, symbol);
}

static uint32_t unit_of(RegexKind kind) {
    return kind == REGEX_UNION ? TERM_EMPTY : TERM_EPSILON;
}

// The term as a new list of alternatives or of factors.
static Ids split(Terms *terms, RegexKind kind, uint32_t id) {
    Term term = term_at(terms, id);
    Ids parts = term.kind == kind ? term.parts : (Ids){&id, id != unit_of(kind)};
    work_spend(terms->work, 4 + (uint64_t)parts.count);
    return (Ids){COPY_ARRAY(terms->work, uint32_t, parts.items, parts.count), parts.count,
                 parts.count};
}

static uint32_t join(Terms *terms, RegexKind kind, Ids parts, uint32_t begin, uint32_t end) {
    if (end - begin < 2) {
        return end == begin ? unit_of(kind) : parts.items[begin];
    }
    return make(terms, kind, (Ids){parts.items + begin, end - begin}, 0);
}

static bool has_alternative(const Terms *terms, uint32_t whole, uint32_t part) {
    Term term = term_at(terms, whole);
    work_spend(terms->work, term.parts.count);
    for (uint32_t i = 0; term.kind == REGEX_UNION && i < term.parts.count; i++) {
        if (term.parts.items[i] == part) {
            return true;
        }
    }
    return whole == part;
}

// Whether `star` is a star that plainly holds every word of `other`.
static bool star_holds(Terms *terms, uint32_t star, uint32_t other) {
    if (term_at(terms, star).kind != REGEX_STAR) {
        return false;
    }
    Term term = term_at(terms, other);
    Ids parts = split(terms, REGEX_UNION, term.kind == REGEX_STAR ? term.parts.items[0] : other);
    for (uint32_t i = 0; i < parts.count; i++) {
        if (parts.items[i] != TERM_EPSILON &&
            !has_alternative(terms, term_at(terms, star).parts.items[0], parts.items[i])) {
            return false;
        }
    }
    return true;
}

// r* for rr* or r*r, and otherwise NONE.
static uint32_t star_of_repeat(Terms *terms, uint32_t id) {
    Ids factors = split(terms, REGEX_CONCAT, id);
    for (uint32_t first = 0; first < 2 && factors.count > 1; first++) {
        uint32_t star = factors.items[first ? 0 : factors.count - 1];
        if (term_at(terms, star).kind == REGEX_STAR &&
            join(terms, REGEX_CONCAT, factors, first, factors.count - 1 + first) ==
                term_at(terms, star).parts.items[0]) {
            return star;
        }
    }
    return NONE;
}

// x(y|z)w for xyw and xzw, or NONE if they share no end.
// NOLINTNEXTLINE(misc-no-recursion): at most MOST_DEPTH deep
static uint32_t factored(Terms *terms, uint32_t left, uint32_t right) {
    Ids a = split(terms, REGEX_CONCAT, left);
    Ids b = split(terms, REGEX_CONCAT, right);
    uint32_t shorter = a.count < b.count ? a.count : b.count;
    uint32_t head = 0;
    uint32_t tail = 0;
    while (head < shorter && a.items[head] == b.items[head]) {
        head++;
    }
    while (head + tail < shorter && a.items[a.count - 1 - tail] == b.items[b.count - 1 - tail]) {
        tail++;
    }
    if (head + tail == 0 || terms->depth == MOST_DEPTH) {
        return NONE;
    }
    uint32_t y = join(terms, REGEX_CONCAT, a, head, a.count - tail);
    uint32_t z = join(terms, REGEX_CONCAT, b, head, b.count - tail);
    terms->depth++;
    uint32_t middle = term_union(terms, y, z);
    terms->depth--;
    uint32_t opening = term_concat(terms, join(terms, REGEX_CONCAT, a, 0, head), middle);
    return term_concat(terms, opening, join(terms, REGEX_CONCAT, a, a.count - tail, a.count));
}

// One alternative that stands for both, or NONE.
// NOLINTNEXTLINE(misc-no-recursion): through factored
static uint32_t merged(Terms *terms, uint32_t a, uint32_t b) {
    if (a == b || star_holds(terms, a, b)) {
        return a;
    }
    if (star_holds(terms, b, a)) {
        return b;
    }
    if (a == TERM_EPSILON || b == TERM_EPSILON) {
        uint32_t other = a == TERM_EPSILON ? b : a;
        return term_at(terms, other).nullable ? other : star_of_repeat(terms, other);
    }
    return factored(terms, a, b);
}

// Takes from `parts` all that merge with `added`, and returns what they make together.
// NOLINTNEXTLINE(misc-no-recursion): through factored
static uint32_t gathered(Terms *terms, Ids *parts, uint32_t added) {
    for (uint32_t before = NONE; before != parts->count;) {
        before = parts->count;
        parts->count = 0;
        for (uint32_t i = 0; i < before; i++) {
            uint32_t both = merged(terms, parts->items[i], added);
            if (both == NONE) {
                parts->items[parts->count++] = parts->items[i];
            } else {
                added = both;
            }
        }
    }
    return added;
}

// NOLINTNEXTLINE(misc-no-recursion): through factored
uint32_t term_union(Terms *terms, uint32_t left, uint32_t right) {
    Ids parts = split(terms, REGEX_UNION, left);
    Ids more = split(terms, REGEX_UNION, right);
    for (uint32_t m = 0; m < more.count; m++) {
        uint32_t added = gathered(terms, &parts, more.items[m]);
        // In order of id, so that a|b and b|a are one term.
        VEC_PUSH(terms->work, parts, added);
        for (uint32_t at = parts.count - 1; at > 0 && parts.items[at - 1] > added; at--) {
            parts.items[at] = parts.items[at - 1];
            parts.items[at - 1] = added;
        }
    }
    return join(terms, REGEX_UNION, parts, 0, parts.count);
}

static bool absorbs(Terms *terms, uint32_t star, uint32_t neighbour) {
    return term_at(terms, neighbour).nullable && star_holds(terms, star, neighbour);
}

uint32_t term_concat(Terms *terms, uint32_t left, uint32_t right) {
    if (left == TERM_EMPTY || right == TERM_EMPTY) {
        return TERM_EMPTY;
    }
    Ids parts = split(terms, REGEX_CONCAT, left);
    Ids more = split(terms, REGEX_CONCAT, right);
    for (uint32_t m = 0; m < more.count; m++) {
        while (parts.count && absorbs(terms, more.items[m], parts.items[parts.count - 1])) {
            parts.count--;
        }
        if (!parts.count || !absorbs(terms, parts.items[parts.count - 1], more.items[m])) {
            VEC_PUSH(terms->work, parts, more.items[m]);
        }
    }
    return join(terms, REGEX_CONCAT, parts, 0, parts.count);
}

// Under a star, ε is nothing, and r* and rr* are r.
uint32_t term_star(Terms *terms, uint32_t term) {
    Ids parts = split(terms, REGEX_UNION, term);
    uint32_t body = TERM_EMPTY;
    for (uint32_t i = 0; i < parts.count; i++) {
        uint32_t repeat = star_of_repeat(terms, parts.items[i]);
        uint32_t id = repeat == NONE ? parts.items[i] : repeat;
        Term part = term_at(terms, id);
        if (id != TERM_EPSILON) {
            body = term_union(terms, body, part.kind == REGEX_STAR ? part.parts.items[0] : id);
        }
    }
    return body == TERM_EMPTY ? TERM_EPSILON : make(terms, REGEX_STAR, (Ids){&body, 1}, 0);
}

const Regex *term_regex(const Terms *terms, uint32_t term) {
    Regex *regex = COPY_ARRAY(terms->work, Regex, &terms->regex, 1);
    regex->root = term_at(terms, term).node;
    return regex;
}

const Regex *regex_tidied(Work *work, const Regex *regex, bool reversed) {
    Terms *terms = terms_new(work, regex->symbol_count);
    uint32_t *ids = NEW_ARRAY(work, uint32_t, regex->nodes.count);
    for (uint32_t n = 0; n < regex->nodes.count; n++) {
        RegexNode node = regex->nodes.items[n];
        if (node.kind == REGEX_EMPTY || node.kind == REGEX_EPSILON) {
            ids[n] = node.kind == REGEX_EMPTY ? TERM_EMPTY : TERM_EPSILON;
        } else if (node.kind == REGEX_SYMBOL) {
            ids[n] = term_symbol(terms, node.left);
        } else if (node.kind == REGEX_UNION) {
            ids[n] = term_union(terms, ids[node.left], ids[node.right]);
        } else if (node.kind == REGEX_CONCAT) {
            ids[n] = reversed ? term_concat(terms, ids[node.right], ids[node.left])
                              : term_concat(terms, ids[node.left], ids[node.right]);
        } else {
            uint32_t star = term_star(terms, ids[node.left]);
            ids[n] = node.kind == REGEX_STAR ? star : term_concat(terms, ids[node.left], star);
        }
    }
    return term_regex(terms, ids[regex->root]);
}
