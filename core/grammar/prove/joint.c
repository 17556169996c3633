// Each sample word gets one table of which symbols derive which of its spans, in the manner of CYK
// with a bit for each end. Testing any right form on that word is then a few ORs for each symbol.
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
};

static Symbol add_grammar(Work *work, Grammar *whole, const Grammar *part) {
    uint32_t shift = whole->nonterminals.count;
    for (uint32_t i = 0; i < part->nonterminals.count; i++) {
        grammar_add_nonterminal(work, whole, part->nonterminals.items[i]);
    }
    for (uint32_t r = 0; r < part->rules.count; r++) {
        Rule rule = part->rules.items[r];
        Symbol *right = COPY_ARRAY(work, Symbol, rule.right.symbols, rule.right.length);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            right[i] += grammar_is_terminal(part, right[i]) ? 0 : shift;
        }
        grammar_add_rule(work, whole, (Rule){rule.left + shift, {right, rule.right.length}});
    }
    return part->start + shift;
}

static const Grammar *productive_rules(Work *work, const Grammar *grammar, const bool *productive) {
    Grammar *kept = grammar_without_rules(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        bool derives = true;
        for (uint32_t i = 0; i < rule->right.length; i++) {
            derives &= productive[rule->right.symbols[i]];
        }
        if (derives) {
            grammar_add_rule(work, kept, *rule);
        }
    }
    return kept;
}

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
    joint->starts[0] = add_grammar(work, whole, grammar_trim(work, first));
    joint->starts[1] = add_grammar(work, whole, grammar_trim(work, second));
    joint->whole = whole;
    joint->rules = grammar_rules_by_left(work, whole);
    joint->nullable = grammar_nullable(work, whole);
    const Grammar *cases = grammar_without_units(work, grammar_without_epsilon(work, whole));
    joint->solid = grammar_productive(work, cases);
    joint->cases = productive_rules(work, cases, joint->solid);
    joint->case_rules = grammar_rules_by_left(work, joint->cases);
    fill_pools(work, joint);
    return joint;
}

// Where the form can end, if it begins at `from`.
static uint64_t form_ends(Work *work, SpanTable table, Word form, uint32_t from) {
    uint64_t reached = (uint64_t)1 << from;
    uint64_t steps = 1;
    for (uint32_t i = 0; i < form.length && reached; i++) {
        const uint64_t *ends = table.ends + (size_t)form.symbols[i] * (table.length + 1);
        uint64_t next = 0;
        for (; reached; reached &= reached - 1, steps++) {
            next |= ends[bits_lowest(reached)];
        }
        reached = next;
    }
    work_spend(work, steps);
    return reached;
}

static SpanTable make_table(Work *work, const Grammar *grammar, Word word) {
    size_t width = (size_t)word.length + 1;
    uint64_t *ends = NEW_ARRAY(work, uint64_t, grammar_symbol_count(grammar) * width);
    SpanTable table = {ends, word.length};
    for (uint32_t i = 0; i < word.length; i++) {
        ends[word.symbols[i] * width + i] = (uint64_t)1 << (i + 1);
    }
    for (uint32_t from = word.length + 1; from-- > 0;) {
        for (bool grew = true; grew;) {
            grew = false;
            for (uint32_t r = grammar->rules.count; r-- > 0;) {
                const Rule *rule = &grammar->rules.items[r];
                uint64_t *cell = &ends[rule->left * width + from];
                uint64_t found = form_ends(work, table, rule->right, from);
                grew |= (found & ~*cell) != 0;
                *cell |= found;
            }
        }
    }
    return table;
}

static SpanTable sample(Work *work, Joint *joint, uint32_t form_id, uint32_t index) {
    InternedKey key = joint->forms.keys.items[form_id];
    Word form = {key.bytes, key.size / (uint32_t)sizeof(Symbol)};
    Symbol letters[LONGEST_SAMPLE];
    Random random = {hash_mix(key.hash) + index};
    work_spend(work, 4 * (uint64_t)form.length);
    Word word = draw_word(joint, form, &random, index == 0 ? 0 : 1 + index % 2, letters);
    if (form.length == 1 && index < joint->pool[form.symbols[0]].count) {
        word = joint->pool[form.symbols[0]].items[index];
    }
    if (word.length == NONE) {
        return (SpanTable){NULL, 0};
    }
    uint32_t id = intern(work, &joint->words, word.symbols, word.length * sizeof(Symbol));
    if (id == joint->tables.count) {
        SpanTable table = make_table(work, joint->whole, word);
        VEC_PUSH(work, joint->tables, table);
    }
    return joint->tables.items[id];
}

uint32_t joint_form(Work *work, Joint *joint, Word left) {
    uint32_t id = intern(work, &joint->forms, left.symbols, left.length * sizeof(Symbol));
    if (id == joint->samples.count) {
        VEC_PUSH(work, joint->samples, (SpanTables){0});
    }
    return id;
}

bool joint_plausible(Work *work, Joint *joint, uint32_t left_form, Word right) {
    SpanTables *samples = &joint->samples.items[left_form];
    // Claims about one symbol are used everywhere, so they get the whole pool.
    bool single = joint->forms.keys.items[left_form].size == sizeof(Symbol);
    for (uint32_t i = 0; i < (single ? POOL_SIZE : SAMPLES_OF_A_FORM); i++) {
        if (i == samples->count) {
            SpanTable made = sample(work, joint, left_form, i);
            VEC_PUSH(work, *samples, made);
        }
        SpanTable table = samples->items[i];
        if (table.ends && !(form_ends(work, table, right, 0) >> table.length)) {
            return false;
        }
    }
    return true;
}
