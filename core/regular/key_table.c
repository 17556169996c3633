// The table doubles when it is half full, so an insertion takes constant time on average.
#include "core/regular/key_table.h"

enum { FIRST_SLOT_COUNT = 64 };

void key_table_grow(Work *work, KeyTable *table) {
    if (table->slot_count > UINT32_MAX / 2) {
        work_stop(work, LIMIT_BYTES);
    }
    uint32_t slot_count = table->slot_count ? table->slot_count * 2 : FIRST_SLOT_COUNT;
    VEC_RESERVE(work, table->keys, slot_count / 2 - table->keys.count);
    table->slots = NEW_ARRAY(work, uint32_t, slot_count);
    table->slot_count = slot_count;
    for (uint32_t id = 0; id < table->keys.count; id++) {
        *key_table_slot(work, table, table->keys.items[id]) = id + 1;
    }
}
