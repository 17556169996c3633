// The product of two automata, for the intersection: only the pairs that can be reached.
#include "core/convert/constructions.h"
#include "core/regular/key_table.h"

typedef struct {
    Conversion *conversion;
    const Nfa *left;
    const Nfa *right;
    KeyTable pairs;
    Nfa *result;
} Product;

static uint32_t state_of(Product *product, uint32_t left, uint32_t right) {
    Work *work = product->conversion->work;
    uint32_t id = key_table_id(work, &product->pairs, pair_key(left, right));
    if (id == product->result->states.count) {
        State a = product->left->states.items[left];
        State b = product->right->states.items[right];
        nfa_add_state(work, product->result,
                      (State){string_format(work, "(%s,%s)", a.name, b.name),
                              .start = a.start && b.start,
                              .accepting = a.accepting && b.accepting});
    }
    return id;
}

static void add_row(Product *product, uint32_t from) {
    Conversion *conversion = product->conversion;
    const uint32_t *lefts = &product->left->first_edge[pair_left(product->pairs.keys.items[from])];
    const uint32_t *rights =
        &product->right->first_edge[pair_right(product->pairs.keys.items[from])];
    for (uint32_t l = lefts[0]; l < lefts[1]; l++) {
        for (uint32_t r = rights[0]; r < rights[1]; r++) {
            work_spend(conversion->work, 1);
            Edge a = product->left->edges.items[l];
            Edge b = product->right->edges.items[r];
            if (a.symbol == b.symbol) {
                uint32_t known = product->result->states.count;
                uint32_t to = state_of(product, a.to, b.to);
                nfa_add_edge(conversion->work, product->result, (Edge){from, a.symbol, to});
                const State *states = product->result->states.items;
                step_line(conversion, "  %s on %s: %s%s", states[from].name,
                          conversion->alphabet->names[a.symbol], states[to].name,
                          to == known ? ", new" : "");
            }
        }
    }
}

const Nfa *construct_product(Conversion *conversion, const Nfa *left, const Nfa *right) {
    Work *work = conversion->work;
    Product product = {conversion, left, right, .result = nfa_new(work, left->symbol_count)};
    for (uint32_t l = 0; l < left->states.count; l++) {
        for (uint32_t r = 0; left->states.items[l].start && r < right->states.count; r++) {
            work_spend(work, 1);
            if (right->states.items[r].start) {
                state_of(&product, l, r);
            }
        }
    }
    step_heading(conversion, "Product: both automata move at once, and a pair accepts if both of "
                             "its states do.");
    for (uint32_t from = 0; from < product.pairs.keys.count; from++) {
        add_row(&product, from);
    }
    nfa_finish(work, product.result);
    return product.result;
}
