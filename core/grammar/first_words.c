// Knuth's generalisation of Dijkstra's algorithm, with words for costs: joining words keeps their
// shortlex order and never makes one earlier, so the least candidate is always its symbol's next
// word. The first k words of XY need only the first k of X and of Y. O(k² × rules) candidates.
#include "core/grammar/first_words.h"

#include "core/grammar/analysis.h"

enum { COMPARE_STEPS = 4 };

// A word of `symbol`, in two parts that are joined only if it is taken.
typedef struct {
    Word head;
    Word tail;
    Symbol symbol;
} Candidate;

typedef struct {
    const uint32_t *context; // by symbol: the least that a word of the start symbol adds to it
    uint32_t most;
    uint32_t longest;
    Words *words; // by symbol
    VEC(Candidate) heap;
} Search;

static uint32_t length_of(const Candidate *candidate) {
    return candidate->head.length + candidate->tail.length;
}

static Symbol symbol_at(const Candidate *candidate, uint32_t i) {
    return i < candidate->head.length ? candidate->head.symbols[i]
                                      : candidate->tail.symbols[i - candidate->head.length];
}

static bool precedes(Work *work, const Candidate *a, const Candidate *b) {
    work_spend(work, COMPARE_STEPS);
    uint32_t length = length_of(a);
    if (length != length_of(b)) {
        return length < length_of(b);
    }
    uint32_t i = 0;
    while (i < length && symbol_at(a, i) == symbol_at(b, i)) {
        i++;
    }
    work_spend(work, i);
    return i < length && symbol_at(a, i) < symbol_at(b, i);
}

static void offer(Work *work, Search *search, Candidate candidate) {
    work_spend(work, COMPARE_STEPS);
    if (search->words[candidate.symbol].count == search->most ||
        (uint64_t)length_of(&candidate) + search->context[candidate.symbol] > search->longest) {
        return;
    }
    uint32_t hole = search->heap.count;
    VEC_PUSH(work, search->heap, candidate);
    Candidate *heap = search->heap.items;
    for (; hole > 0 && precedes(work, &candidate, &heap[(hole - 1) / 2]); hole = (hole - 1) / 2) {
        heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = candidate;
}

static Candidate take_least(Work *work, Search *search) {
    Candidate *heap = search->heap.items;
    Candidate least = heap[0];
    uint32_t count = --search->heap.count;
    uint32_t hole = 0;
    for (uint32_t child = 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && precedes(work, &heap[child + 1], &heap[child]);
        if (!precedes(work, &heap[child], &heap[count])) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = heap[count];
    return least;
}

// Adds the word to its symbol's list, unless that is full or has it.
static bool settle(Work *work, const Search *search, const Candidate *candidate) {
    Words *words = &search->words[candidate->symbol];
    if (words->count == search->most ||
        (words->count > 0 &&
         !precedes(work, &(Candidate){.head = words->items[words->count - 1]}, candidate))) {
        return false;
    }
    uint32_t length = length_of(candidate);
    work_spend(work, length);
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = 0; i < length; i++) {
        symbols[i] = symbol_at(candidate, i);
    }
    VEC_PUSH(work, *words, (Word){symbols, length});
    return true;
}

// Offers what the rule makes of the symbol's newest word. The ith word of one part with the jth of
// the other comes after i + j others, which bounds the pairs.
static void combine(Work *work, Search *search, const Rule *rule, Symbol symbol) {
    uint32_t newest = search->words[symbol].count - 1;
    Word word = search->words[symbol].items[newest];
    if (rule->right.length == 1) {
        offer(work, search, (Candidate){.head = word, .symbol = rule->left});
        return;
    }
    for (uint32_t side = 0; side < 2; side++) {
        Words others = search->words[rule->right.symbols[1 - side]];
        uint32_t count = rule->right.symbols[side] == symbol ? others.count : 0;
        for (uint32_t i = 0; i < count && newest + i < search->most; i++) {
            offer(work, search,
                  side == 0 ? (Candidate){word, others.items[i], rule->left}
                            : (Candidate){others.items[i], word, rule->left});
        }
    }
}

Words grammar_first_words(Work *work, const Grammar *grammar, uint32_t most, uint32_t longest) {
    Search search = {.most = most, .longest = longest};
    search.context =
        grammar_shortest_contexts(work, grammar, grammar_shortest_words(work, grammar).cost);
    search.words = NEW_ARRAY(work, Words, grammar_symbol_count(grammar));
    Groups uses = grammar_rules_by_right(work, grammar);
    for (Symbol terminal = 0; terminal < grammar->terminal_count; terminal++) {
        Word letter = word_copy(work, (Word){&terminal, 1});
        offer(work, &search, (Candidate){.head = letter, .symbol = terminal});
    }
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (grammar->rules.items[r].right.length == 0) {
            offer(work, &search, (Candidate){.symbol = grammar->rules.items[r].left});
        }
    }
    while (search.heap.count && search.words[grammar->start].count < most) {
        Candidate least = take_least(work, &search);
        if (settle(work, &search, &least)) {
            for (uint32_t i = uses.first[least.symbol]; i < uses.first[least.symbol + 1]; i++) {
                combine(work, &search, &grammar->rules.items[uses.values[i]], least.symbol);
            }
        }
    }
    return search.words[grammar->start];
}
