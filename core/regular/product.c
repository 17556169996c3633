// The product construction, over reachable pairs only. Linear in the size of the result.
#include "core/regular/dfa.h"
#include "core/regular/key_table.h"

static bool combine(ProductKind kind, bool left, bool right) {
    if (kind == PRODUCT_OR) {
        return left || right;
    }
    return left && (kind == PRODUCT_AND ? right : !right);
}

const Dfa *dfa_product(Work *work, const Dfa *left, const Dfa *right, ProductKind kind) {
    KeyTable pairs = {0};
    Ids next = {0};
    VEC(bool) accepting = {0};
    key_table_id(work, &pairs, pair_key(0, 0));
    for (uint32_t pair = 0; pair < pairs.keys.count; pair++) {
        uint32_t p = pair_left(pairs.keys.items[pair]);
        uint32_t q = pair_right(pairs.keys.items[pair]);
        VEC_PUSH(work, accepting, combine(kind, left->accepting[p], right->accepting[q]));
        VEC_RESERVE(work, next, left->symbol_count);
        for (Symbol symbol = 0; symbol < left->symbol_count; symbol++) {
            uint64_t key = pair_key(dfa_next(left, p, symbol), dfa_next(right, q, symbol));
            next.items[next.count++] = key_table_id(work, &pairs, key);
        }
    }
    Dfa *product = NEW(work, Dfa);
    *product = (Dfa){left->symbol_count, accepting.count, next.items, accepting.items};
    return product;
}
