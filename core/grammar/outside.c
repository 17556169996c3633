// The product of Bar-Hillel, Perles and Shamir, explored from the start as Earley's parser would
// read the automaton, so that only triples (p, A, q) that can occur are made. A first run decides
// the matter; only if some word is outside does a second write the product down, to find the words.
// O(rules × states³) at worst.
#include "core/grammar/outside.h"

#include "core/grammar/analysis.h"
#include "core/grammar/binarise.h"
#include "core/grammar/first_words.h"
#include "core/regular/key_table.h"

// A rule of the product is charged for the passes over it that follow, which miss the cache.
enum { ITEM_STEPS = 6, PRODUCT_RULE_STEPS = 100 };

// A rule, of which `done` symbols have been read since its call began.
typedef struct {
    uint32_t call;
    uint32_t rule;
    uint32_t done;
    uint32_t state;
    Symbol parts[2]; // what was read, as symbols of the product
} Item;

// A nonterminal that is read from some state.
typedef struct {
    VEC(Item) waiting;
    Ids triples;
} Call;

typedef struct {
    const Grammar *grammar;
    const Dfa *dfa;
    Groups rules;
    KeyTable call_ids; // of a nonterminal and a state; the start symbol's call is 0
    KeyTable triples;  // of a call and the state where it ends
    VEC(Call) calls;
    VEC(Item) pending;
    Grammar *product; // or NULL; its nonterminals are the start symbol and then the triples
    bool outside;
} Search;

static uint32_t call_id(Work *work, Search *search, Symbol symbol, uint32_t state) {
    uint32_t id = key_table_id(work, &search->call_ids, pair_key(symbol, state));
    if (id == search->calls.count) {
        VEC_PUSH(work, search->calls, (Call){0});
        for (uint32_t i = search->rules.first[symbol]; i < search->rules.first[symbol + 1]; i++) {
            VEC_PUSH(work, search->pending,
                     (Item){.call = id, .rule = search->rules.values[i], .state = state});
        }
    }
    return id;
}

static void advance(Work *work, Search *search, Item item, Symbol part, uint32_t state) {
    work_spend(work, ITEM_STEPS);
    item.parts[item.done++] = part;
    item.state = state;
    VEC_PUSH(work, search->pending, item);
}

static Symbol triple_symbol(const Search *search, uint32_t triple) {
    return search->grammar->terminal_count + 1 + triple;
}

static void add_triple(Work *work, Search *search, const Item *item, uint32_t triple) {
    Call *call = &search->calls.items[item->call];
    Symbol symbol = triple_symbol(search, triple);
    VEC_PUSH(work, call->triples, triple);
    for (uint32_t i = 0; i < call->waiting.count; i++) {
        advance(work, search, call->waiting.items[i], symbol, item->state);
    }
    bool outside = item->call == 0 && !search->dfa->accepting[item->state];
    search->outside = search->outside || outside;
    Grammar *product = search->product;
    if (product) {
        grammar_add_nonterminal(work, product, (Nonterminal){"triple", NO_SPAN, false});
    }
    if (product && outside) {
        grammar_add_rule(work, product, (Rule){product->start, {&symbol, 1}, NO_SPAN});
    }
}

static void complete(Work *work, Search *search, const Item *item) {
    uint32_t known = search->triples.keys.count;
    uint32_t triple = key_table_id(work, &search->triples, pair_key(item->call, item->state));
    if (triple == known) {
        add_triple(work, search, item, triple);
    }
    if (search->product) {
        work_spend(work, PRODUCT_RULE_STEPS);
        Rule rule = {triple_symbol(search, triple), {item->parts, item->done}, NO_SPAN};
        grammar_add_rule(work, search->product, rule);
    }
}

static void process(Work *work, Search *search, Item item) {
    work_spend(work, ITEM_STEPS);
    Word right = search->grammar->rules.items[item.rule].right;
    if (item.done == right.length) {
        complete(work, search, &item);
        return;
    }
    Symbol next = right.symbols[item.done];
    if (grammar_is_terminal(search->grammar, next)) {
        advance(work, search, item, next, dfa_next(search->dfa, item.state, next));
        return;
    }
    uint32_t id = call_id(work, search, next, item.state);
    Call *call = &search->calls.items[id];
    VEC_PUSH(work, call->waiting, item);
    for (uint32_t i = 0; i < call->triples.count; i++) {
        uint32_t triple = call->triples.items[i];
        uint32_t end = pair_right(search->triples.keys.items[triple]);
        advance(work, search, item, triple_symbol(search, triple), end);
    }
}

// Whether some word is outside. With no product to fill in, it stops as soon as it knows.
static bool explore(Work *work, const Grammar *binary, const Dfa *dfa, Grammar *product) {
    Search search = {.grammar = binary, .dfa = dfa, .product = product};
    search.rules = grammar_rules_by_left(work, binary);
    call_id(work, &search, binary->start, 0);
    while (search.pending.count && (product || !search.outside)) {
        process(work, &search, search.pending.items[--search.pending.count]);
    }
    return search.outside;
}

bool grammar_lies_within(Work *work, const Grammar *grammar, const Dfa *dfa) {
    WorkMark scratch = work_mark(work);
    bool outside = explore(work, grammar_binarise(work, grammar), dfa, NULL);
    work_release(work, scratch);
    return !outside;
}

Words grammar_words_outside(Work *work, const Grammar *grammar, const Dfa *dfa, uint32_t most) {
    Grammar *product = grammar_new(work, grammar->terminal_count);
    grammar_add_nonterminal(work, product, (Nonterminal){"outside", NO_SPAN, false});
    explore(work, grammar_binarise(work, grammar), dfa, product);
    return grammar_first_words(work, product, most, OUTSIDE_LONGEST_WORD);
}
