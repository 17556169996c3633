// Earley's parser, with Aycock and Horspool's step over nullable symbols, and one symbol of
// lookahead. Cubic in the word's length at worst, and quadratic for an unambiguous grammar.
//
// An item remembers the first way in which it was made, and each nonterminal is completed once
// for each span, so the derivation that is read back never goes round a cycle.
#include "core/grammar/earley.h"

#include "core/grammar/analysis.h"

// A place in a rule. The places of one rule are consecutive.
typedef struct {
    Symbol next; // NONE at the end
    Symbol left;
    uint32_t rule;
} Dot;

struct Parser {
    const Grammar *grammar;
    VEC(Dot) dots;
    Groups beginnings; // by left side: the first dot of each useful rule
    Cheapest erasures;
};

typedef struct {
    uint32_t dot;
    uint32_t origin;
    uint32_t previous; // the item one symbol back, or NONE
    uint32_t child;    // the finished item for that symbol; NONE if it was read or erased
    uint32_t waiting;  // the item before this one that waits here for the same symbol, or NONE
} Item;

typedef struct {
    const Parser *parser;
    Word word;
    uint32_t position;
    Symbol lookahead;        // NONE at the end
    VEC(Item) items;         // all the sets, one after another
    Ids scanned;             // the items of this set that read the lookahead
    uint32_t **last_waiting; // by nonterminal and position: an item + 1, or 0
    uint32_t **added;        // by dot and origin: the last position + 1 that had this item
    uint32_t **completed;    // by nonterminal and origin: likewise
    uint32_t root;           // the item that derives the whole word, or NONE
} Chart;

const Parser *parser_new(Work *work, const Grammar *grammar) {
    Parser *parser = NEW(work, Parser);
    parser->grammar = grammar;
    parser->erasures = grammar_shortest_erasures(work, grammar);
    // With useful rules only, every item lies on the way to some word.
    const bool *useful = grammar_useful_rules(work, grammar);
    GroupEntries beginnings = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        work_spend(work, 1 + (uint64_t)rule->right.length);
        if (!useful[r]) {
            continue;
        }
        VEC_PUSH(work, beginnings, (GroupEntry){rule->left, parser->dots.count});
        for (uint32_t i = 0; i <= rule->right.length; i++) {
            Symbol next = i < rule->right.length ? rule->right.symbols[i] : NONE;
            VEC_PUSH(work, parser->dots, (Dot){next, rule->left, r});
        }
    }
    parser->beginnings = groups_new(work, grammar_symbol_count(grammar), &beginnings);
    return parser;
}

// A row has a cell for each position, and is made when it is first needed.
static inline uint32_t *row(Work *work, const Chart *chart, uint32_t **table, uint32_t index) {
    if (!table[index]) {
        work_spend(work, 1 + chart->word.length / 8);
        table[index] = NEW_ARRAY(work, uint32_t, (uint64_t)chart->word.length + 1);
    }
    return table[index];
}

// Whether this is the cell's first use at the present position.
static inline bool claim(const Chart *chart, uint32_t *cell) {
    if (*cell == chart->position + 1) {
        return false;
    }
    *cell = chart->position + 1;
    return true;
}

static inline void add(Work *work, Chart *chart, Item item) {
    Symbol next = chart->parser->dots.items[item.dot].next;
    if (!grammar_is_terminal(chart->parser->grammar, next) || next == chart->lookahead) {
        VEC_PUSH(work, chart->items, item);
    }
}

// Moves an item's dot over a nonterminal: the only way in which an item can be made twice.
static inline void advance(Work *work, Chart *chart, uint32_t index, uint32_t child) {
    uint32_t dot = chart->items.items[index].dot + 1;
    uint32_t origin = chart->items.items[index].origin;
    if (claim(chart, &row(work, chart, chart->added, dot)[origin])) {
        add(work, chart, (Item){dot, origin, index, child, NONE});
    }
}

static void predict(Work *work, Chart *chart, Symbol symbol) {
    Groups beginnings = chart->parser->beginnings;
    work_spend(work, beginnings.first[symbol + 1] - beginnings.first[symbol]);
    for (uint32_t i = beginnings.first[symbol]; i < beginnings.first[symbol + 1]; i++) {
        add(work, chart, (Item){beginnings.values[i], chart->position, NONE, NONE, NONE});
    }
}

static void wait_for(Work *work, Chart *chart, uint32_t index, Symbol symbol) {
    const Parser *parser = chart->parser;
    uint32_t *last = &row(work, chart, chart->last_waiting, symbol)[chart->position];
    bool predicted = *last || (chart->position == 0 && symbol == parser->grammar->start);
    chart->items.items[index].waiting = *last ? *last - 1 : NONE;
    *last = index + 1;
    if (!predicted) {
        predict(work, chart, symbol);
    }
    if (parser->erasures.cost[symbol] != NONE) {
        advance(work, chart, index, NONE);
    }
}

static void complete(Work *work, Chart *chart, uint32_t index, Symbol symbol) {
    uint32_t origin = chart->items.items[index].origin;
    if (origin == chart->position ||
        !claim(chart, &row(work, chart, chart->completed, symbol)[origin])) {
        return;
    }
    if (origin == 0 && chart->position == chart->word.length &&
        symbol == chart->parser->grammar->start) {
        chart->root = index;
    }
    uint32_t last = row(work, chart, chart->last_waiting, symbol)[origin];
    for (uint32_t i = last ? last - 1 : NONE; i != NONE; i = chart->items.items[i].waiting) {
        work_spend(work, 1);
        advance(work, chart, i, index);
    }
}

// Finishes the set whose items begin at `first`.
static void close_set(Work *work, Chart *chart, uint32_t first) {
    chart->scanned.count = 0;
    for (uint32_t i = first; i < chart->items.count; i++) {
        work_spend(work, 3);
        Dot dot = chart->parser->dots.items[chart->items.items[i].dot];
        if (dot.next == NONE) {
            complete(work, chart, i, dot.left);
        } else if (grammar_is_terminal(chart->parser->grammar, dot.next)) {
            VEC_PUSH(work, chart->scanned, i);
        } else {
            wait_for(work, chart, i, dot.next);
        }
    }
}

static void move_to(Chart *chart, uint32_t position) {
    chart->position = position;
    chart->lookahead = position < chart->word.length ? chart->word.symbols[position] : NONE;
}

// Stops at the end of the word, or at the first symbol that no item can read.
static Chart recognise(Work *work, const Parser *parser, Word word) {
    uint32_t symbol_count = grammar_symbol_count(parser->grammar);
    work_spend(work, 1 + ((uint64_t)symbol_count + parser->dots.count) / 4);
    Chart chart = {.parser = parser, .word = word, .root = NONE};
    chart.last_waiting = NEW_ARRAY(work, uint32_t *, symbol_count);
    chart.completed = NEW_ARRAY(work, uint32_t *, symbol_count);
    chart.added = NEW_ARRAY(work, uint32_t *, parser->dots.count);
    VEC_RESERVE(work, chart.items, parser->dots.count);
    move_to(&chart, 0);
    predict(work, &chart, parser->grammar->start);
    close_set(work, &chart, 0);
    while (chart.scanned.count) {
        uint32_t first = chart.items.count;
        move_to(&chart, chart.position + 1);
        for (uint32_t i = 0; i < chart.scanned.count; i++) {
            uint32_t index = chart.scanned.items[i];
            Item item = chart.items.items[index];
            add(work, &chart, (Item){item.dot + 1, item.origin, index, NONE, NONE});
        }
        close_set(work, &chart, first);
    }
    return chart;
}

static bool is_accepted(const Chart *chart) {
    const Parser *parser = chart->parser;
    return chart->word.length ? chart->root != NONE
                              : parser->erasures.cost[parser->grammar->start] != NONE;
}

bool parser_accepts(Work *work, const Parser *parser, Word word) {
    WorkMark scratch = work_mark(work);
    Chart chart = recognise(work, parser, word);
    bool accepted = is_accepted(&chart);
    work_release(work, scratch);
    return accepted;
}

// A subtree still to be written: that of a finished item, or else the erasure of the symbol.
typedef struct {
    Symbol symbol;
    uint32_t item;
} Subtree;

static Ids derivation(Work *work, const Chart *chart) {
    const Parser *parser = chart->parser;
    const Item *items = chart->items.items;
    Ids rules = {0};
    VEC(Subtree) pending = {0};
    VEC_PUSH(work, pending, (Subtree){parser->grammar->start, chart->root});
    while (pending.count) {
        Subtree tree = pending.items[--pending.count];
        uint32_t item = tree.item;
        uint32_t rule = item == NONE ? parser->erasures.rule[tree.symbol]
                                     : parser->dots.items[items[item].dot].rule;
        VEC_PUSH(work, rules, rule);
        Word right = parser->grammar->rules.items[rule].right;
        work_spend(work, 2 + (uint64_t)right.length);
        for (uint32_t i = right.length; i-- > 0;) {
            if (!grammar_is_terminal(parser->grammar, right.symbols[i])) {
                uint32_t child = item == NONE ? NONE : items[item].child;
                VEC_PUSH(work, pending, (Subtree){right.symbols[i], child});
            }
            item = item == NONE ? NONE : items[item].previous;
        }
    }
    return rules;
}

Parse parser_parse(Work *work, const Parser *parser, Word word) {
    WorkMark scratch = work_mark(work);
    Chart chart = recognise(work, parser, word);
    Parse parse = {.accepted = is_accepted(&chart), .viable = chart.position};
    if (parse.accepted) {
        parse.rules = derivation(work, &chart);
    } else {
        work_release(work, scratch);
    }
    return parse;
}
