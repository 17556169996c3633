// Makes every rule but A -> ε begin with a terminal, by Rosenkrantz's left-corner method.
//
// Y is a corner of Z, with rest β, if Z -> νYβ and ν is nullable. The non-empty words of Z are then
// those of a corner followed by its rest. Where corners form no cycle, they are substituted, which
// keeps the grammar's shape. Within a cycle, a new symbol X/Y derives what follows Y when X begins
// with it. Substitution can be exponential, so past a limit all symbols count as one cycle, and
// the size is polynomial.
#include "core/grammar/analysis.h"
#include "core/grammar/normal_forms.h"
#include "core/grammar/rule_set.h"
#include "core/grammar/word_parts.h"

enum { SUBSTITUTED_RULES = 500, SUBSTITUTED_PER_CORNER = 20 };

typedef struct {
    Symbol parent;
    Symbol first;
    Word rest;
    bool rest_nullable;
} Corner;

typedef struct {
    Symbol whole;
    Symbol begun;
} Remainder; // whole/begun

typedef struct {
    const Grammar *grammar;
    const bool *nullable;
    VEC(Corner) corners;
    Groups by_parent; // of corners
    Groups by_first;
    const uint32_t *cycle; // by symbol; a corner's is never above its parent's
    Groups members;        // of cycles
    RuleSet set;
    Words *openings;     // by old symbol: its right sides that begin with a terminal
    Interner remainders; // in the order of the new symbols
    Ids tail;            // scratch
} Builder;

static void add_corners(Work *work, Builder *builder, Rule rule) {
    work_spend(work, 1 + (uint64_t)rule.right.length);
    uint32_t solid_end = rule.right.length;
    while (solid_end > 0 && builder->nullable[rule.right.symbols[solid_end - 1]]) {
        solid_end--;
    }
    for (uint32_t i = 0; i < rule.right.length; i++) {
        Symbol first = rule.right.symbols[i];
        Corner corner = {rule.left, first, word_from(rule.right, i + 1), i + 1 >= solid_end};
        VEC_PUSH(work, builder->corners, corner);
        if (!builder->nullable[first]) {
            break;
        }
    }
}

static Builder builder_new(Work *work, const Grammar *grammar, bool one_cycle) {
    Builder builder = {grammar, grammar_nullable(work, grammar)};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        add_corners(work, &builder, grammar->rules.items[r]);
    }
    GroupEntries parents = {0};
    GroupEntries firsts = {0};
    GroupEntries edges = {0};
    for (uint32_t c = 0; c < builder.corners.count; c++) {
        Corner corner = builder.corners.items[c];
        VEC_PUSH(work, parents, (GroupEntry){corner.parent, c});
        VEC_PUSH(work, firsts, (GroupEntry){corner.first, c});
        VEC_PUSH(work, edges, (GroupEntry){corner.parent, corner.first});
    }
    uint32_t count = grammar_symbol_count(grammar);
    builder.by_parent = groups_new(work, count, &parents);
    builder.by_first = groups_new(work, count, &firsts);
    const uint32_t *components = groups_components(work, groups_new(work, count, &edges));
    uint32_t *cycle = NEW_ARRAY(work, uint32_t, count);
    GroupEntries members = {0};
    builder.openings = NEW_ARRAY(work, Words, count);
    for (Symbol symbol = 0; symbol < count; symbol++) {
        if (grammar_is_terminal(grammar, symbol)) {
            cycle[symbol] = NONE;
            VEC_PUSH(work, builder.openings[symbol], word_copy(work, (Word){&symbol, 1}));
        } else {
            cycle[symbol] = one_cycle ? 0 : components[symbol];
            VEC_PUSH(work, members, (GroupEntry){cycle[symbol], symbol});
        }
    }
    builder.cycle = cycle;
    builder.members = groups_new(work, count, &members);
    builder.set = rule_set_new(work, grammar);
    return builder;
}

static Symbol remainder_symbol(Work *work, Builder *builder, Remainder remainder) {
    const Grammar *grammar = builder->grammar;
    Symbol symbol = grammar_symbol_count(grammar) +
                    intern(work, &builder->remainders, &remainder, sizeof remainder);
    if (symbol == grammar_symbol_count(builder->set.grammar)) {
        rule_set_fresh(work, &builder->set, "Z");
    }
    return symbol;
}

// Adds left -> opening rest last, for each opening of `first`. `last` may be NONE.
static void add_opened(Work *work, Builder *builder, Symbol left, Symbol first, Word rest,
                       Symbol last) {
    work_spend(work, 1);
    builder->tail.count = 0;
    symbols_append(work, &builder->tail, rest);
    if (last != NONE) {
        VEC_PUSH(work, builder->tail, last);
    }
    for (uint32_t i = 0; i < builder->openings[first].count; i++) {
        rule_set_add_joined(work, &builder->set, (Rule){left, builder->openings[first].items[i]},
                            word_of_symbols(builder->tail));
    }
}

static bool is_inner(const Builder *builder, Corner corner) {
    return builder->cycle[corner.first] == builder->cycle[corner.parent];
}

// Whether the symbol is a corner within its cycle. If not, symbol/symbol would derive only ε.
static bool recurs(Work *work, const Builder *builder, Symbol symbol) {
    for (uint32_t i = builder->by_first.first[symbol]; i < builder->by_first.first[symbol + 1];
         i++) {
        work_spend(work, 1);
        if (is_inner(builder, builder->corners.items[builder->by_first.values[i]])) {
            return true;
        }
    }
    return false;
}

// The symbol that derives the rest of the way up, or NONE if there is no way left.
static Symbol way_up(Work *work, Builder *builder, Remainder remainder) {
    return remainder.begun != remainder.whole || recurs(work, builder, remainder.whole)
               ? remainder_symbol(work, builder, remainder)
               : NONE;
}

// The rules of an old symbol: a corner that leaves the cycle, its rest, and the way back up.
static void open_symbol(Work *work, Builder *builder, Symbol symbol) {
    const Grammar *built = builder->set.grammar;
    uint32_t old_rules = built->rules.count;
    uint32_t cycle = builder->cycle[symbol];
    for (uint32_t m = builder->members.first[cycle]; m < builder->members.first[cycle + 1]; m++) {
        Symbol parent = builder->members.values[m];
        Symbol last = way_up(work, builder, (Remainder){symbol, parent});
        for (uint32_t i = builder->by_parent.first[parent];
             i < builder->by_parent.first[parent + 1]; i++) {
            work_spend(work, 1);
            Corner corner = builder->corners.items[builder->by_parent.values[i]];
            if (!is_inner(builder, corner)) {
                add_opened(work, builder, symbol, corner.first, corner.rest, last);
            }
        }
    }
    for (uint32_t r = old_rules; r < built->rules.count; r++) {
        VEC_PUSH(work, builder->openings[symbol], built->rules.items[r].right);
    }
    if (builder->nullable[symbol]) {
        rule_set_add(work, &builder->set, (Rule){symbol});
    }
}

// Adds left -> (a non-empty word of the corner's rest) whole/parent.
static void open_rest(Work *work, Builder *builder, Symbol left, Symbol whole, Corner corner) {
    Symbol last = way_up(work, builder, (Remainder){whole, corner.parent});
    for (uint32_t i = 0; i < corner.rest.length; i++) {
        Symbol first = corner.rest.symbols[i];
        Word rest = word_from(corner.rest, i + 1);
        // As in S -> SS: X followed by X/X is X again.
        bool absorbed = first == whole && corner.parent == whole && rest.length == 0;
        add_opened(work, builder, left, first, rest, absorbed ? NONE : last);
        if (!builder->nullable[first]) {
            break;
        }
    }
}

// The rules of whole/begun: climb through corners with nullable rests, then open a rest.
static void open_remainder(Work *work, Builder *builder, Symbol left, Remainder remainder) {
    Interner climbed = {0};
    intern(work, &climbed, &remainder.begun, sizeof(Symbol));
    for (uint32_t next = 0; next < climbed.keys.count; next++) {
        Symbol symbol = *(const Symbol *)climbed.keys.items[next].bytes;
        if (symbol == remainder.whole) {
            rule_set_add(work, &builder->set, (Rule){left});
        }
        for (uint32_t i = builder->by_first.first[symbol]; i < builder->by_first.first[symbol + 1];
             i++) {
            work_spend(work, 1);
            Corner corner = builder->corners.items[builder->by_first.values[i]];
            if (!is_inner(builder, corner)) {
                continue;
            }
            open_rest(work, builder, left, remainder.whole, corner);
            if (corner.rest_nullable) {
                intern(work, &climbed, &corner.parent, sizeof(Symbol));
            }
        }
    }
}

// NULL if substitution makes too many rules.
static Grammar *build(Work *work, const Grammar *grammar, bool one_cycle) {
    Builder builder = builder_new(work, grammar, one_cycle);
    uint64_t most = SUBSTITUTED_RULES + (uint64_t)SUBSTITUTED_PER_CORNER * builder.corners.count;
    for (uint32_t m = 0; m < grammar->nonterminals.count; m++) {
        open_symbol(work, &builder, builder.members.values[m]);
        if (!one_cycle && builder.set.grammar->rules.count > most) {
            return NULL;
        }
    }
    for (uint32_t id = 0; id < builder.remainders.keys.count; id++) {
        const Remainder *remainder = builder.remainders.keys.items[id].bytes;
        open_remainder(work, &builder, grammar_symbol_count(grammar) + id, *remainder);
    }
    return builder.set.grammar;
}

const Grammar *grammar_all_terminal_first(Work *work, const Grammar *grammar) {
    const Grammar *built = build(work, grammar, false);
    return built ? built : build(work, grammar, true);
}

Grammar *grammar_terminal_first(Work *work, const Grammar *grammar) {
    return grammar_trim(work, grammar_all_terminal_first(work, grammar_trim(work, grammar)));
}
