// The inferences for `α ⊆ β`, where each symbol of α stands for its non-empty words:
//
//   split   α = α1 α2 and β = β1 β2, with α1 ⊆ β1 and α2 ⊆ β2;
//   choose  α ⊆ β', where β' is β after one rule;
//   cases   α' ⊆ β for every α' that one nonterminal of α can become;
//   cut     α = u m v, with a lemma m ⊆ γ, and u γ v ⊆ β.
//
// A premise about a proper part of α is about a shorter word, since the rest is not empty.
#include "core/grammar/prove/claims.h"

#include <string.h>

#include "core/grammar/word_parts.h"

enum {
    LONGEST_FORM = 40,
    LONGEST_LEMMA_LEFT = 3,
    LONGEST_LEMMA_RIGHT = 4,
    MOST_LEMMAS = 12, // for one left form
};

// A form under construction; one that grows too long is of no use.
typedef struct {
    Symbol symbols[2 * LONGEST_FORM + 1];
    uint32_t length;
} Draft;

static void draft_add(Draft *draft, Word more) {
    memcpy(draft->symbols + draft->length, more.symbols, more.length * sizeof(Symbol));
    draft->length += more.length;
}

// The form with `middle` in place of its symbols `from` to `to`; false if that is too long.
static bool replace(Draft *draft, Word form, uint32_t from, uint32_t to, Word middle) {
    if (form.length - (to - from) + middle.length > LONGEST_FORM) {
        return false;
    }
    draft->length = 0;
    draft_add(draft, word_part(form, 0, from));
    if (middle.length) {
        draft_add(draft, middle);
    }
    draft_add(draft, word_from(form, to));
    return true;
}

static Word draft_word(const Draft *draft) {
    return (Word){draft->symbols, draft->length};
}

static Lemmas *lemmas_of(Claims *claims, uint32_t form) {
    while (claims->lemmas.count <= form) {
        VEC_PUSH(claims->work, claims->lemmas, (Lemmas){0});
    }
    return &claims->lemmas.items[form];
}

static uint32_t new_claim(Claims *claims, Word left, Word right) {
    Work *work = claims->work;
    uint32_t form = joint_form(work, claims->joint, left);
    bool trivial = word_compare(left, right) == 0;
    // A short claim may serve as a lemma before it is ever expanded.
    Effort effort = left.length <= LONGEST_LEMMA_LEFT ? EFFORT_FULL : EFFORT_GLANCE;
    if (!trivial && !joint_plausible(work, claims->joint, form, right, effort)) {
        return NONE;
    }
    uint32_t id = argument_add_claim(work, &claims->argument, trivial);
    work_spend(work, 40);
    VEC_PUSH(work, claims->claims, (Claim){left, right});
    if (!trivial && left.length <= LONGEST_LEMMA_LEFT && right.length <= LONGEST_LEMMA_RIGHT) {
        Lemmas *lemmas = lemmas_of(claims, form);
        if (lemmas->claims.count < MOST_LEMMAS || right.length == 1) {
            VEC_PUSH(work, lemmas->claims, id);
        }
    }
    return id;
}

uint32_t claims_add(Claims *claims, Word left, Word right) {
    Draft key = {.symbols = {left.length}, .length = 1};
    draft_add(&key, left);
    draft_add(&key, right);
    work_spend(claims->work, 32);
    uint32_t id = intern(claims->work, &claims->keys, key.symbols, key.length * sizeof(Symbol));
    if (id == claims->claim_of_key.count) {
        const Symbol *kept = claims->keys.keys.items[id].bytes;
        uint32_t claim = new_claim(claims, (Word){kept + 1, left.length},
                                   (Word){kept + 1 + left.length, right.length});
        VEC_PUSH(claims->work, claims->claim_of_key, claim);
    }
    return claims->claim_of_key.items[id];
}

static bool is_terminal(const Claims *claims, Symbol symbol) {
    return grammar_is_terminal(claims->joint->whole, symbol);
}

static bool all_nullable(const Claims *claims, Word form) {
    for (uint32_t i = 0; i < form.length; i++) {
        if (!claims->joint->nullable[form.symbols[i]]) {
            return false;
        }
    }
    return true;
}

// Adds a premise to the inference in hand; false if it cannot hold. A terminal that both sides
// begin or end with is dropped, which loses nothing.
static bool need(Claims *claims, Word left, Word right, bool shorter) {
    uint32_t length = left.length;
    while (left.length && right.length && left.symbols[0] == right.symbols[0] &&
           is_terminal(claims, left.symbols[0])) {
        left = word_from(left, 1);
        right = word_from(right, 1);
    }
    while (left.length && right.length &&
           left.symbols[left.length - 1] == right.symbols[right.length - 1] &&
           is_terminal(claims, left.symbols[left.length - 1])) {
        left.length--;
        right.length--;
    }
    if (left.length == 0 || right.length == 0) {
        return left.length == 0 && all_nullable(claims, right);
    }
    uint32_t claim = claims_add(claims, left, right);
    if (claim == NONE || claims->claims.items[claim].refuted) {
        return false;
    }
    argument_add_premise(claims->work, &claims->argument, claim, shorter || left.length < length);
    return true;
}

// Ends the inference in hand.
static void conclude(Claims *claims, uint32_t id, bool holds) {
    if (holds) {
        argument_infer(claims->work, &claims->argument, id);
    } else {
        argument_drop_premises(&claims->argument);
    }
}

static void infer_by_splits(Claims *claims, uint32_t id, Word left, Word right) {
    for (uint32_t j = 1; j < right.length; j++) {
        for (uint32_t i = 0; i <= left.length; i++) {
            Word lefts[] = {word_part(left, 0, i), word_from(left, i)};
            Word rights[] = {word_part(right, 0, j), word_from(right, j)};
            // The shorter half is the cheaper to refute.
            uint32_t a = lefts[0].length > lefts[1].length;
            bool holds = need(claims, lefts[a], rights[a], lefts[!a].length > 0) &&
                         need(claims, lefts[!a], rights[!a], lefts[a].length > 0);
            conclude(claims, id, holds);
        }
    }
}

static void infer_by_choice(Claims *claims, uint32_t id, Word left, Word right, uint32_t at) {
    const Joint *joint = claims->joint;
    Symbol symbol = right.symbols[at];
    for (uint32_t r = joint->rules.first[symbol]; r < joint->rules.first[symbol + 1]; r++) {
        Draft draft;
        Word body = joint->whole->rules.items[joint->rules.values[r]].right;
        bool holds = replace(&draft, right, at, at + 1, body) &&
                     need(claims, left, draft_word(&draft), false);
        conclude(claims, id, holds);
    }
}

static void infer_by_cases(Claims *claims, uint32_t id, Word left, Word right, uint32_t at) {
    const Joint *joint = claims->joint;
    Groups rules = joint->case_rules;
    Symbol symbol = left.symbols[at];
    bool holds = true;
    for (uint32_t r = rules.first[symbol]; holds && r < rules.first[symbol + 1]; r++) {
        Draft draft;
        holds = replace(&draft, left, at, at + 1, joint->cases->rules.items[rules.values[r]].right);
        if (holds && !need(claims, draft_word(&draft), right, false)) {
            claims->claims.items[id].refuted = true;
            holds = false;
        }
    }
    conclude(claims, id, holds);
}

// Needs `form ⊆ right` where the form's symbols `from` to `to` may stand for the empty word too.
static bool need_each_erasure(Claims *claims, Word form, uint32_t from, uint32_t to, Word right) {
    if (from == to) {
        return need(claims, form, right, false);
    }
    Symbol symbol = form.symbols[from];
    if (claims->joint->solid[symbol] && !need_each_erasure(claims, form, from + 1, to, right)) {
        return false;
    }
    Draft draft;
    return !claims->joint->nullable[symbol] ||
           (replace(&draft, form, from, from + 1, (Word){0}) &&
            need_each_erasure(claims, draft_word(&draft), from, to - 1, right));
}

static uint32_t seeded_form(Claims *claims, Word left) {
    const Grammar *whole = claims->joint->whole;
    uint32_t form = joint_form(claims->work, claims->joint, left);
    if (!lemmas_of(claims, form)->seeded) {
        lemmas_of(claims, form)->seeded = true;
        for (Symbol s = whole->terminal_count; s < grammar_symbol_count(whole); s++) {
            if (claims->joint->solid[s]) {
                claims_add(claims, left, (Word){&s, 1});
            }
        }
    }
    return form;
}

// Whether one form has a nonterminal of the first grammar and the other one of the second. A cut
// that leads away from the grammar of the claim's right side seldom helps.
static bool of_different_grammars(const Claims *claims, Word a, Word b) {
    unsigned seen = 0;
    for (uint32_t i = 0; i < a.length + b.length; i++) {
        Symbol symbol = i < a.length ? a.symbols[i] : b.symbols[i - a.length];
        if (!is_terminal(claims, symbol)) {
            seen |= symbol < claims->joint->first_of_second ? 1U : 2U;
        }
    }
    return seen == 3;
}

static void infer_by_cuts(Claims *claims, uint32_t id, Stage stage, uint32_t from, uint32_t to) {
    Claim claim = claims->claims.items[id];
    Word middle = word_part(claim.left, from, to);
    uint32_t form = seeded_form(claims, middle);
    uint32_t count = lemmas_of(claims, form)->claims.count;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t lemma = lemmas_of(claims, form)->claims.items[i];
        Word wider = claims->claims.items[lemma].right;
        Draft draft;
        if (lemma == id || (wider.length > 1) != (stage == STAGE_LONG_CUT) ||
            claims->claims.items[lemma].refuted ||
            of_different_grammars(claims, wider, claim.right) ||
            !replace(&draft, claim.left, from, to, wider)) {
            continue;
        }
        // The middle is not empty, so one symbol in its place need not be erased.
        bool single = wider.length == 1 && claims->joint->solid[wider.symbols[0]];
        bool holds = need_each_erasure(claims, draft_word(&draft), from,
                                       single ? from : from + wider.length, claim.right) &&
                     need(claims, middle, wider, middle.length < claim.left.length);
        conclude(claims, id, holds);
    }
}

static void infer_by_parsing(Claims *claims, uint32_t id, Word left, Word right) {
    uint32_t form = joint_form(claims->work, claims->joint, left);
    if (!joint_plausible(claims->work, claims->joint, form, right, EFFORT_FULL)) {
        claims->claims.items[id].refuted = true;
        return;
    }
    infer_by_splits(claims, id, left, right);
    infer_by_choice(claims, id, left, right, 0);
    if (right.length > 1) {
        infer_by_choice(claims, id, left, right, right.length - 1);
    }
}

void claims_expand(Claims *claims, uint32_t id, Stage stage) {
    Word left = claims->claims.items[id].left;
    Word right = claims->claims.items[id].right;
    uint32_t first = claims->argument.inferences.count;
    if (stage == STAGE_PARSE) {
        infer_by_parsing(claims, id, left, right);
    }
    for (uint32_t at = 0; stage != STAGE_PARSE && at < left.length; at++) {
        bool terminal = is_terminal(claims, left.symbols[at]);
        if (stage == STAGE_CASES && !terminal) {
            infer_by_cases(claims, id, left, right, at);
        }
        uint32_t end =
            at + LONGEST_LEMMA_LEFT < left.length ? at + LONGEST_LEMMA_LEFT : left.length;
        for (uint32_t to = at + 1 + terminal; stage != STAGE_CASES && to <= end; to++) {
            infer_by_cuts(claims, id, stage, at, to);
        }
    }
    claims->claims.items[id].stages[stage] =
        (Expansion){first, claims->argument.inferences.count, true};
}
