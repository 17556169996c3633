// Spells a word by following its prefixes back to the start. Linear in its length.
#include "core/regular/trail.h"

void trail_add_word(Work *work, const Trail *trail, Words *words) {
    const TrailEntry *entries = trail->items;
    uint32_t length = 0;
    for (uint32_t at = trail->count - 1; entries[at].prefix != NONE; at = entries[at].prefix) {
        length++;
    }
    work_spend(work, (uint64_t)length * 2);
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t at = trail->count - 1, left = length; left > 0; at = entries[at].prefix) {
        symbols[--left] = entries[at].symbol;
    }
    VEC_PUSH(work, *words, (Word){symbols, length});
}
