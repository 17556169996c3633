// Sample words are parsed from the right, in the manner of CYK with a bit for each end, and share
// the work on their common suffixes. Testing a right form on one is then a few ORs for each symbol.
#include "core/grammar/prove/joint.h"

#include <string.h>

#include "core/base/bits.h"
#include "core/base/hash.h"
#include "core/grammar/normal_forms.h"

enum {
    LONGEST_SAMPLE = 63,
    POOL_SIZE = 24,
    POOL_ROUNDS = 12,
    POOL_SLACK = 8, // how much longer than its shortest word a symbol's samples may be
    SAMPLES_OF_A_FORM = 12,
    SAMPLES_AT_A_GLANCE = 1,
};

// A sample word, in a tree of words that grow to the left.
struct Suffix {
    // Bit j of rests[n][symbol]: the symbol derives the last n letters, but for the last j.
    uint64_t **rests;
    uint32_t length;
    Symbol letter;
    Suffix *longer;
    Suffix *sibling;
};

// Joins one pooled word for each symbol: the shortest, but for about `varied` of them. The length
// is NONE if some symbol has none yet, or if the word is too long.
static Word draw_word(const Joint *joint, Word form, Random *random, uint32_t varied,
                      Symbol letters[LONGEST_SAMPLE]) {
    uint32_t length = 0;
    uint32_t open = 0;
    for (uint32_t i = 0; i < form.length; i++) {
        open += joint->pool[form.symbols[i]].count > 1;
    }
    for (uint32_t i = 0; i < form.length; i++) {
        const Words *pool = &joint->pool[form.symbols[i]];
        if (pool->count == 0) {
            return (Word){letters, NONE};
        }
        bool varies = random_below(random, open) < varied;
        Word part = pool->items[varies ? random_below(random, pool->count) : 0];
        if (length + part.length > LONGEST_SAMPLE) {
            return (Word){letters, NONE};
        }
        memcpy(letters + length, part.symbols, part.length * sizeof(Symbol));
        length += part.length;
    }
    return (Word){letters, length};
}

static void fill_pools(Work *work, Joint *joint) {
    const Grammar *cases = joint->cases;
    const uint32_t *shortest = grammar_shortest_words(work, cases).cost;
    joint->pool = NEW_ARRAY(work, Words, grammar_symbol_count(cases));
    for (Symbol terminal = 0; terminal < cases->terminal_count; terminal++) {
        VEC_PUSH(work, joint->pool[terminal], word_copy(work, (Word){&terminal, 1}));
    }
    Random random = {0};
    for (uint32_t round = 0; round < POOL_ROUNDS; round++) {
        for (uint32_t r = 0; r < cases->rules.count; r++) {
            const Rule *rule = &cases->rules.items[r];
            Symbol letters[LONGEST_SAMPLE];
            work_spend(work, POOL_SIZE + rule->right.length);
            Word word = draw_word(joint, rule->right, &random, round % 3, letters);
            if (word.length != NONE && word.length <= (uint64_t)shortest[rule->left] + POOL_SLACK) {
                words_insert(work, &joint->pool[rule->left], word_copy(work, word), POOL_SIZE);
            }
        }
    }
}

Joint *joint_new(Work *work, const Grammar *first, const Grammar *second) {
    Joint *joint = NEW(work, Joint);
    Grammar *whole = grammar_new(work, first->terminal_count);
    joint->starts[0] = grammar_append(work, whole, grammar_trim(work, first));
    joint->first_of_second = grammar_symbol_count(whole);
    joint->starts[1] = grammar_append(work, whole, grammar_trim(work, second));
    joint->whole = whole;
    joint->rules = grammar_rules_by_left(work, whole);
    joint->nullable = grammar_nullable(work, whole);
    const Grammar *cases = grammar_without_units(work, grammar_without_epsilon(work, whole));
    joint->solid = grammar_productive(work, cases);
    joint->cases = grammar_with_rules(work, cases, grammar_productive_rules(work, cases));
    joint->case_rules = grammar_rules_by_left(work, joint->cases);
    fill_pools(work, joint);
    return joint;
}

// What can be left of the word after the form derives its beginning, as a set of lengths.
static uint64_t form_rests(Work *work, const Suffix *word, Word form) {
    uint64_t reached = (uint64_t)1 << word->length;
    uint64_t steps = 1;
    for (uint32_t i = 0; i < form.length && reached; i++) {
        uint64_t next = 0;
        for (; reached; reached &= reached - 1, steps++) {
            next |= word->rests[bits_lowest(reached)][form.symbols[i]];
        }
        reached = next;
    }
    work_spend(work, steps / 2);
    return reached;
}

// The word that is `letter` and then `rest`; or the empty word, if `rest` is NULL.
static Suffix *suffix_new(Work *work, const Grammar *grammar, Symbol letter, const Suffix *rest) {
    Suffix *word = NEW(work, Suffix);
    uint64_t *own = NEW_ARRAY(work, uint64_t, grammar_symbol_count(grammar));
    word->length = rest ? rest->length + 1 : 0;
    word->letter = letter;
    word->rests = NEW_ARRAY(work, uint64_t *, word->length + 1);
    word->rests[word->length] = own;
    if (rest) {
        memcpy((void *)word->rests, (void *)rest->rests, word->length * sizeof(*word->rests));
        own[letter] = (uint64_t)1 << rest->length;
    }
    for (bool grew = true; grew;) {
        grew = false;
        work_spend(work, 1 + grammar->rules.count / 2);
        for (uint32_t r = grammar->rules.count; r-- > 0;) {
            const Rule *rule = &grammar->rules.items[r];
            if (rule->right.length == 0 || own[rule->right.symbols[0]]) {
                uint64_t found = form_rests(work, word, rule->right);
                grew |= (found & ~own[rule->left]) != 0;
                own[rule->left] |= found;
            }
        }
    }
    return word;
}

static const Suffix *suffix_of(Work *work, Joint *joint, Word word) {
    if (!joint->empty_word) {
        joint->empty_word = suffix_new(work, joint->whole, NONE, NULL);
    }
    work_spend(work, 2 * (uint64_t)word.length);
    Suffix *rest = joint->empty_word;
    for (uint32_t i = word.length; i-- > 0;) {
        Suffix **link = &rest->longer;
        while (*link && (*link)->letter != word.symbols[i]) {
            link = &(*link)->sibling;
        }
        if (!*link) {
            *link = suffix_new(work, joint->whole, word.symbols[i], rest);
        }
        rest = *link;
    }
    return rest;
}

// NULL for a word that is too long to test.
static const Suffix *sample(Work *work, Joint *joint, uint32_t form_id, uint32_t index) {
    InternedKey key = joint->forms.keys.items[form_id];
    Word form = {key.bytes, key.size / (uint32_t)sizeof(Symbol)};
    Symbol letters[LONGEST_SAMPLE];
    Random random = {hash_mix(form_id) + index};
    work_spend(work, 4 * (uint64_t)form.length);
    Word word = draw_word(joint, form, &random, index == 0 ? 0 : 1 + index % 2, letters);
    if (form.length == 1 && index < joint->pool[form.symbols[0]].count) {
        word = joint->pool[form.symbols[0]].items[index];
    }
    return word.length == NONE ? NULL : suffix_of(work, joint, word);
}

uint32_t joint_form(Work *work, Joint *joint, Word left) {
    uint32_t id = intern(work, &joint->forms, left.symbols, left.length * sizeof(Symbol));
    if (id == joint->samples.count) {
        VEC_PUSH(work, joint->samples, (Samples){0});
    }
    return id;
}

bool joint_plausible(Work *work, Joint *joint, uint32_t left_form, Word right, Effort effort) {
    Samples *samples = &joint->samples.items[left_form];
    // Claims about one symbol are used everywhere, so they get the whole pool.
    bool single = joint->forms.keys.items[left_form].size == sizeof(Symbol);
    uint32_t wanted = effort == EFFORT_FULL ? SAMPLES_OF_A_FORM : SAMPLES_AT_A_GLANCE;
    for (uint32_t i = 0; i < samples->count || i < (single ? POOL_SIZE : wanted); i++) {
        if (i == samples->count) {
            const Suffix *made = sample(work, joint, left_form, i);
            VEC_PUSH(work, *samples, made);
        }
        if (samples->items[i] && !(form_rests(work, samples->items[i], right) & 1U)) {
            return false;
        }
    }
    return true;
}
