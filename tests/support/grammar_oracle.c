// Membership from the definition: apply every rule at every place until nothing new is learnt.
#include "tests/support/grammar_oracle.h"

// Bit j of ends[symbol * places + i] says that the symbol derives the word from place i to j.
static uint64_t ends_of(const uint64_t *ends, uint32_t places, Word form, uint32_t from) {
    uint64_t reached = (uint64_t)1 << from;
    for (uint32_t i = 0; i < form.length; i++) {
        uint64_t next = 0;
        for (uint32_t place = from; reached >> place; place++) {
            next |= (reached >> place) & 1U ? ends[form.symbols[i] * places + place] : 0;
        }
        reached = next;
    }
    return reached;
}

bool grammar_oracle_derives(Work *work, const Grammar *grammar, Symbol symbol, Word word) {
    WorkMark scratch = work_mark(work);
    uint32_t places = word.length + 1;
    uint64_t *ends = NEW_ARRAY(work, uint64_t, (uint64_t)grammar_symbol_count(grammar) * places);
    for (uint32_t i = 0; i < word.length; i++) {
        ends[word.symbols[i] * places + i] = (uint64_t)2 << i;
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t from = places; from-- > 0;) {
            for (uint32_t r = 0; r < grammar->rules.count; r++) {
                const Rule *rule = &grammar->rules.items[r];
                uint64_t found = ends_of(ends, places, rule->right, from);
                changed = changed || (found & ~ends[rule->left * places + from]);
                ends[rule->left * places + from] |= found;
            }
        }
    }
    bool derives = (ends[(size_t)symbol * places] >> word.length) & 1U;
    work_release(work, scratch);
    return derives;
}

bool grammar_oracle_replays(Work *work, const Grammar *grammar, Ids rules, Word word) {
    Ids rest = {0}; // of the sentential form, last symbol first
    Ids made = {0};
    uint32_t used = 0;
    VEC_PUSH(work, rest, grammar->start);
    while (rest.count) {
        Symbol symbol = rest.items[--rest.count];
        if (grammar_is_terminal(grammar, symbol)) {
            VEC_PUSH(work, made, symbol);
            continue;
        }
        if (used == rules.count || grammar->rules.items[rules.items[used]].left != symbol) {
            return false;
        }
        Word right = grammar->rules.items[rules.items[used++]].right;
        for (uint32_t i = right.length; i-- > 0;) {
            VEC_PUSH(work, rest, right.symbols[i]);
        }
    }
    return used == rules.count && word_compare((Word){made.items, made.count}, word) == 0;
}
