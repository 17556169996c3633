// Reads the condition of a set, by recursive descent. Every relation is reduced to `=`, `<=` and
// `not`, and `w in {a,b}*` to counts of the other symbols.
#include <string.h>

#include "core/judge/described/set_reader.h"

typedef enum { EQUAL, UNEQUAL, AT_MOST, AT_LEAST, LESS, GREATER, NO_RELATION } Relation;

static const char IN[] = "in ∈ \\in";
static const char CONGRUENT[] = "≡ ≢ \\equiv";

static Relation take_relation(SetReader *reader) {
    static const char *const spellings[] = {
        [EQUAL] = "= == ≡ \\equiv",
        [UNEQUAL] = "!= ≠ <> /= =/= ≢ \\ne \\neq",
        [AT_MOST] = "<= ≤ ⩽ \\le \\leq",
        [AT_LEAST] = ">= ≥ ⩾ \\ge \\geq",
        [LESS] = "<",
        [GREATER] = ">",
    };
    for (Relation relation = EQUAL; relation < NO_RELATION; relation++) {
        if (!(relation == EQUAL && set_sees(reader, "=/=")) &&
            set_takes(reader, spellings[relation])) {
            return relation;
        }
    }
    return NO_RELATION;
}

static const Term *negate_if(SetReader *reader, bool negated, const Term *term) {
    return negated ? set_join(reader, TERM_NOT, term, NULL) : term;
}

static const Term *both(SetReader *reader, const Term *first, const Term *second) {
    return first ? set_join(reader, TERM_AND, first, second) : second;
}

static const Term *relate(SetReader *reader, Relation relation, const Term *a, const Term *b) {
    bool swapped = relation == AT_LEAST || relation == LESS;
    const Term *term = set_join(reader, relation <= UNEQUAL ? TERM_EQUAL : TERM_AT_MOST,
                                swapped ? b : a, swapped ? a : b);
    return negate_if(reader, relation == UNEQUAL || relation >= LESS, term);
}

static const Term *relate_to(SetReader *reader, Relation relation, const Term *a, int64_t b) {
    return relate(reader, relation, a, set_number(reader, b));
}

// symbols = "Σ" | "{" symbol { "," symbol } "}"
static const Term *parse_symbols(SetReader *reader, const Piece *word) {
    const Term *term = set_number(reader, 1);
    if (set_takes(reader, "Σ ∑ Sigma \\Sigma")) {
        return term;
    }
    bool *listed = NEW_ARRAY(reader->work, bool, reader->alphabet->count);
    if (!set_takes(reader, "{ \\{ (")) {
        set_fail_expecting(reader, "a list of symbols", "Write it as in `w in {a,b}*`.");
    }
    do {
        Symbol symbol = set_take_symbol(reader);
        if (symbol == NONE) {
            set_fail_expecting(reader, "a symbol of the alphabet", NULL);
            return term;
        }
        listed[symbol] = true;
    } while (set_takes(reader, ", + | ∪"));
    set_expect(reader, "} \\} )", "}");
    for (Symbol symbol = 0; symbol < reader->alphabet->count && !reader->failed; symbol++) {
        if (!listed[symbol]) {
            const Term *count = set_measure(reader, word, symbol);
            term = both(reader, term, relate_to(reader, EQUAL, count, 0));
        }
    }
    return term;
}

// domain = symbols [ "*" | "+" | "^" exponent ]
const Term *set_parse_domain(SetReader *reader, const Piece *word) {
    const Term *term = parse_symbols(reader, word);
    if (set_takes(reader, "* ∗ ^* ^{*}")) {
        return term;
    }
    const Term *length = set_measure(reader, word, NONE);
    if (set_takes(reader, "+ ⁺ ^+ ^{+}")) {
        return both(reader, term, relate_to(reader, AT_LEAST, length, 1));
    }
    const Term *wanted =
        set_takes(reader, "^") ? set_parse_exponent(reader) : set_number(reader, 1);
    return both(reader, term, relate(reader, EQUAL, length, wanted));
}

// word_test = word { "," word } "in" domain | word ("=" | "!=") word
static const Term *parse_word_test(SetReader *reader) {
    const Piece *word = set_parse_pattern(reader);
    const char *place = set_here(reader);
    Relation relation = take_relation(reader);
    if (relation <= UNEQUAL) {
        Term same = {.kind = TERM_SAME_WORD, .words = {word, set_parse_pattern(reader)}};
        const Term *term = same.words[1]->kind == PIECE_EMPTY
                               ? relate_to(reader, EQUAL, set_measure(reader, word, NONE), 0)
                               : set_term(reader, same);
        return negate_if(reader, relation == UNEQUAL, term);
    }
    VEC(const Piece *) words = {0};
    VEC_PUSH(reader->work, words, word);
    while (relation == NO_RELATION && set_takes(reader, ",")) {
        word = set_parse_pattern(reader);
        VEC_PUSH(reader->work, words, word);
    }
    if (relation != NO_RELATION || !set_takes(reader, IN)) {
        set_fail(reader, place, "Write `w in {a,b}*`, `w = w^R`, `|w| < 3` or `#a(w) = 2`.",
                 "A word must be followed by `in`, `=` or `!=`.");
    }
    const char *domain = reader->at;
    const Term *term = NULL;
    for (uint32_t i = 0; i < words.count; i++) {
        reader->at = reader->failed ? reader->at : domain;
        term = both(reader, term, set_parse_domain(reader, words.items[i]));
    }
    return term;
}

// After `a = b`: the m of `(mod m)`, or of a bare `mod m` that can only mean a congruence.
static const Term *parse_modulus(SetReader *reader, const Term *left, const Term *right,
                                 bool congruent) {
    if (set_takes(reader, "(mod (~mod")) {
        const Term *modulus = set_parse_sum(reader);
        set_expect(reader, ")", ")");
        return modulus;
    }
    if (set_takes(reader, "\\pmod")) {
        return set_parse_product(reader);
    }
    if (!congruent && (left->kind == TERM_MOD || !left->uses || !set_sees(reader, SET_MOD))) {
        return NULL;
    }
    if (!congruent && right->uses) {
        set_fail(reader, reader->at, "Write `i = j (mod 3)` or `i = (j mod 3)`.",
                 "This could be a congruence or a remainder.");
    }
    set_expect(reader, SET_MOD, "(mod m)");
    return set_parse_product(reader);
}

// chain = relation value { relation value } | ("=" | "!=") sum "(mod" sum ")"
static const Term *parse_chain(SetReader *reader, const Term *left) {
    const Term *term = NULL;
    for (;;) {
        bool congruent = set_sees(reader, CONGRUENT);
        Relation relation = take_relation(reader);
        if (relation == NO_RELATION) {
            break;
        }
        if (term && reader->gap) { // as in `i >= 1 j >= 1`
            set_fail(reader, reader->gap, "Put a comma or `*` before it.",
                     "This could begin a new comparison or be a factor.");
        }
        reader->gap = NULL;
        const Term *right = set_parse_sum(reader);
        const Term *modulus =
            relation <= UNEQUAL ? parse_modulus(reader, left, right, congruent) : NULL;
        if (modulus) {
            const Term *gap = set_join(reader, TERM_SUBTRACT, left, right);
            const Term *rest = set_join(reader, TERM_MOD, gap, modulus);
            return both(reader, term, relate_to(reader, relation, rest, 0));
        }
        if (set_takes(reader, SET_MOD)) {
            right = set_join(reader, TERM_MOD, right, set_parse_product(reader));
        }
        term = both(reader, term, relate(reader, relation, left, right));
        left = right;
    }
    if (!term) {
        set_fail_expecting(reader, "a comparison", "Use `=`, `!=`, `<`, `<=`, `>` or `>=`.");
    }
    return term ? term : left;
}

// claim = "in" "N" | [ "is" ] [ "not" ] ("even" | "odd" | "prime") | chain
static const Term *parse_claim(SetReader *reader, const Term *subject) {
    if (set_takes(reader, IN)) {
        set_expect(reader, "N ℕ N0 N_0 ℕ₀ \\mathbb{N}", "N");
        return relate_to(reader, AT_LEAST, subject, 0);
    }
    if (!set_takes(reader, "is are") && !set_sees(reader, "not even odd prime")) {
        return parse_chain(reader, subject);
    }
    bool negated = set_takes(reader, "not");
    if (set_takes(reader, "prime a~prime")) {
        return negate_if(reader, negated, set_join(reader, TERM_PRIME, subject, NULL));
    }
    bool odd = set_sees(reader, "odd");
    if (!set_takes(reader, "even odd")) {
        set_fail_expecting(reader, "`even`, `odd` or `prime`", NULL);
    }
    const Term *rest = set_join(reader, TERM_MOD, subject, set_number(reader, 2));
    return relate_to(reader, EQUAL, rest, odd != negated);
}

// number_test = value { "," value } claim
static const Term *parse_number_test(SetReader *reader) {
    VEC(const Term *) subjects = {0};
    do {
        const Term *subject = set_parse_value(reader);
        VEC_PUSH(reader->work, subjects, subject);
    } while (set_takes(reader, ","));
    const char *claim = reader->at;
    const Term *term = NULL;
    for (uint32_t i = 0; i < subjects.count; i++) {
        reader->at = reader->failed ? reader->at : claim;
        term = both(reader, term, parse_claim(reader, subjects.items[i]));
    }
    return term;
}

// Whether the bracket here holds a condition, rather than the start of a number or a word.
static bool sees_group(SetReader *reader) {
    SetReader ahead = *reader;
    if (!set_takes(&ahead, "(")) {
        return false;
    }
    for (uint32_t open = 1; open && *set_here(&ahead); ahead.at += utf8_size(ahead.at)) {
        if (take_relation(&ahead) != NO_RELATION || set_sees(&ahead, "∈ even odd prime") ||
            (ahead.at[-1] == ' ' && set_sees(&ahead, IN))) {
            return true;
        }
        open += *ahead.at == '(';
        open -= *ahead.at == ')';
    }
    return false;
}

static const Term *parse_disjunction(SetReader *reader);

// test = "not" test | "if" disjunction "then" disjunction | "(" condition ")"
//      | word_test | number_test
static const Term *parse_test(SetReader *reader) {
    const Term *term = NULL;
    set_enter(reader);
    if (set_takes(reader, "not ¬ ! \\neg \\lnot")) {
        term = negate_if(reader, true, parse_test(reader));
    } else if (set_takes(reader, "if")) {
        term = negate_if(reader, true, parse_disjunction(reader));
        set_expect(reader, "then ,~then", "then");
        term = set_join(reader, TERM_OR, term, parse_disjunction(reader));
    } else if (sees_group(reader) && set_takes(reader, "(")) {
        term = set_parse_condition(reader);
        set_expect(reader, ")", ")");
    } else {
        term = set_sees_word(reader) ? parse_word_test(reader) : parse_number_test(reader);
    }
    set_leave(reader);
    return term;
}

// conjunction = test { "and" test }
static const Term *parse_conjunction(SetReader *reader) {
    const Term *term = parse_test(reader);
    while (set_takes(reader, "and ∧ & && \\land \\wedge")) {
        term = both(reader, term, parse_test(reader));
    }
    return term;
}

// disjunction = conjunction { "or" conjunction }
static const Term *parse_disjunction(SetReader *reader) {
    const Term *term = parse_conjunction(reader);
    while (set_takes(reader, "or ∨ || \\lor \\vee")) {
        term = set_join(reader, TERM_OR, term, parse_conjunction(reader));
    }
    return term;
}

// Whether it compares a variable with a number, which is written first or else last.
static bool is_bound(const char *from, const char *to, bool number_first) {
    from += strspn(from, " ");
    while (to > from && to[-1] == ' ') {
        to--;
    }
    bool starts = is_digit(*from);
    bool ends = to > from && is_digit(to[-1]);
    return starts == number_first && ends != number_first;
}

static bool is_simple_order(const Term *term) {
    term = term->kind == TERM_NOT ? term->left : term;
    return term->kind == TERM_AT_MOST && (!term->left->uses || !term->right->uses);
}

// condition = disjunction { ("," | "where" | "for some") disjunction } [ "for some" variable ]
const Term *set_parse_condition(SetReader *reader) {
    const Term *term = NULL;
    bool open_bound = false;
    for (;;) {
        const char *from = reader->at;
        const Term *part = parse_disjunction(reader);
        if (open_bound && is_simple_order(part) && is_bound(from, reader->at, false)) {
            set_fail(reader, from - 1, "Join the bounds with `and`, each variable by itself.",
                     "These bounds could hold for one variable each, or for both.");
        }
        open_bound = is_simple_order(part) && is_bound(from, reader->at, true);
        term = both(reader, term, part);
        if (set_takes(reader, "for~some ,~for~some")) {
            SetReader ahead = *reader;
            size_t size = set_name_size(&ahead, true);
            ahead.at += size;
            if (size && (!*set_here(&ahead) || set_sees(&ahead, "} \\} )"))) {
                reader->at = ahead.at;
                return term;
            }
        } else if (!set_takes(reader, ", ; ,~and ,~where where with for")) {
            return term;
        }
    }
}
