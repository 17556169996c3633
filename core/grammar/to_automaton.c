// The construction of Mohri and Nederhof. Where recursion is at the right end only, a nonterminal
// is a state and a rule is a path from it to the rule's last symbol; at the left end it is the
// mirror image. Any other nonterminal on a path is a copy of its own automaton, made earlier and
// minimised so that copies of copies stay small. Exponential at worst, as the automaton can be.
#include "core/grammar/to_automaton.h"

#include "core/grammar/analysis.h"
#include "core/grammar/simplify.h"

// Where a group of mutually recursive nonterminals has other symbols beside its recursion.
typedef enum { GROWS_NOWHERE = 0, GROWS_BEFORE = 1, GROWS_AFTER = 2, GROWS_BOTH = 3 } Growth;

enum { STATE_STEPS = 8, MINIMISE_STEPS = 200000, MINIMISE_STEPS_PER_EDGE = 2000 };

typedef struct {
    const Grammar *grammar;
    Groups rules;
    Groups uses;               // from a nonterminal to the symbols in its rules
    const uint32_t *component; // by symbol
    const Symbol *order;       // those that are used come before their users
    uint8_t *growth;           // by component
    const Nfa **automata;      // by symbol
    uint32_t *state;           // by symbol, in the automaton being built; 0 for none
} Builder;

// The nonterminals that are states of one automaton: members.items[i] is state i + 1, and state 0
// is where their paths end (or begin, if mirrored).
typedef struct {
    Ids members;
    bool mirrored;
} Region;

static Builder builder_new(Work *work, const Grammar *grammar) {
    uint32_t count = grammar_symbol_count(grammar);
    Builder builder = {.grammar = grammar, .uses = grammar_uses(work, grammar)};
    builder.rules = grammar_rules_by_left(work, grammar);
    builder.component = groups_components(work, builder.uses);
    builder.order = groups_by_key(work, builder.component, count).values;
    builder.growth = NEW_ARRAY(work, uint8_t, count);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        uint32_t own = builder.component[rule->left];
        for (uint32_t i = 0; i < rule->right.length; i++) {
            if (builder.component[rule->right.symbols[i]] == own) {
                builder.growth[own] |= i > 0 ? GROWS_BEFORE : GROWS_NOWHERE;
                builder.growth[own] |= i + 1 < rule->right.length ? GROWS_AFTER : GROWS_NOWHERE;
            }
        }
    }
    return builder;
}

static const bool *regular_symbols(Work *work, const Builder *builder) {
    Groups uses = builder->uses;
    bool *embeds = NEW_ARRAY(work, bool, uses.key_count); // by component
    for (uint32_t at = 0; at < uses.key_count; at++) {
        Symbol symbol = builder->order[at];
        uint32_t own = builder->component[symbol];
        embeds[own] = embeds[own] || builder->growth[own] == GROWS_BOTH;
        for (uint32_t i = uses.first[symbol]; i < uses.first[symbol + 1]; i++) {
            embeds[own] = embeds[own] || embeds[builder->component[uses.values[i]]];
        }
    }
    bool *regular = NEW_ARRAY(work, bool, uses.key_count);
    for (Symbol symbol = 0; symbol < uses.key_count; symbol++) {
        regular[symbol] = !embeds[builder->component[symbol]];
    }
    return regular;
}

const bool *grammar_regular_symbols(Work *work, const Grammar *grammar) {
    Builder builder = builder_new(work, grammar);
    return regular_symbols(work, &builder);
}

// Takes off the nonterminal at the region's open end if it can be a state there; or returns NONE.
static Symbol take_link(const Builder *builder, const Region *region, Word *right) {
    if (right->length == 0) {
        return NONE;
    }
    Symbol link = right->symbols[region->mirrored ? 0 : right->length - 1];
    Growth against = region->mirrored ? GROWS_BEFORE : GROWS_AFTER;
    if (grammar_is_terminal(builder->grammar, link) ||
        builder->growth[builder->component[link]] == against) {
        return NONE;
    }
    right->symbols += region->mirrored;
    right->length--;
    return link;
}

// Numbers the region's states in builder->state, and marks the symbols on its paths as `needed`.
static Region region_open(Work *work, const Builder *builder, Symbol root, bool *needed) {
    Region region = {.mirrored = builder->growth[builder->component[root]] == GROWS_AFTER};
    VEC_PUSH(work, region.members, root);
    builder->state[root] = 1;
    for (uint32_t at = 0; at < region.members.count; at++) {
        Symbol member = region.members.items[at];
        for (uint32_t i = builder->rules.first[member]; i < builder->rules.first[member + 1]; i++) {
            Word path = builder->grammar->rules.items[builder->rules.values[i]].right;
            work_spend(work, 2 + (uint64_t)path.length);
            Symbol link = take_link(builder, &region, &path);
            if (link != NONE && !builder->state[link]) {
                VEC_PUSH(work, region.members, link);
                builder->state[link] = region.members.count;
            }
            for (uint32_t j = 0; j < path.length; j++) {
                needed[path.symbols[j]] = true;
            }
        }
    }
    return region;
}

static void region_close(const Builder *builder, Region region) {
    for (uint32_t i = 0; i < region.members.count; i++) {
        builder->state[region.members.items[i]] = 0;
    }
}

static void add_copy(Work *work, Nfa *nfa, uint32_t from, uint32_t to, const Nfa *part) {
    work_spend(work, STATE_STEPS * ((uint64_t)part->states.count + part->edges.count));
    uint32_t base = nfa->states.count;
    for (uint32_t s = 0; s < part->states.count; s++) {
        nfa_add_state(work, nfa, (State){0});
        if (part->states.items[s].start) {
            nfa_add_edge(work, nfa, (Edge){from, EPSILON, base + s, NO_SPAN});
        }
        if (part->states.items[s].accepting) {
            nfa_add_edge(work, nfa, (Edge){base + s, EPSILON, to, NO_SPAN});
        }
    }
    for (uint32_t e = 0; e < part->edges.count; e++) {
        Edge edge = part->edges.items[e];
        nfa_add_edge(work, nfa, (Edge){base + edge.from, edge.symbol, base + edge.to, NO_SPAN});
    }
}

static void add_path(Work *work, const Builder *builder, Nfa *nfa, uint32_t from, uint32_t to,
                     Word path) {
    work_spend(work, STATE_STEPS * (1 + (uint64_t)path.length));
    if (path.length == 0) {
        nfa_add_edge(work, nfa, (Edge){from, EPSILON, to, NO_SPAN});
    }
    for (uint32_t i = 0; i < path.length; i++) {
        uint32_t next = i + 1 == path.length ? to : nfa_add_state(work, nfa, (State){0});
        if (grammar_is_terminal(builder->grammar, path.symbols[i])) {
            nfa_add_edge(work, nfa, (Edge){from, path.symbols[i], next, NO_SPAN});
        } else {
            add_copy(work, nfa, from, next, builder->automata[path.symbols[i]]);
        }
        from = next;
    }
}

static const Nfa *region_automaton(Work *work, const Builder *builder, Region region) {
    Nfa *nfa = nfa_new(work, builder->grammar->terminal_count);
    for (uint32_t s = 0; s <= region.members.count; s++) {
        nfa_add_state(work, nfa, (State){0});
    }
    nfa->states.items[region.mirrored ? 0 : 1].start = true;
    nfa->states.items[region.mirrored ? 1 : 0].accepting = true;
    for (uint32_t own = 1; own <= region.members.count; own++) {
        Symbol member = region.members.items[own - 1];
        for (uint32_t i = builder->rules.first[member]; i < builder->rules.first[member + 1]; i++) {
            Word path = builder->grammar->rules.items[builder->rules.values[i]].right;
            Symbol link = take_link(builder, &region, &path);
            uint32_t other = link == NONE ? 0 : builder->state[link];
            add_path(work, builder, nfa, region.mirrored ? other : own,
                     region.mirrored ? own : other, path);
        }
    }
    nfa_finish(work, nfa);
    return nfa;
}

// Replaces an automaton by its minimal DFA, less the edges into the dead state, if that is smaller.
static void shrink(Work *work, void *context) {
    const Nfa **automaton = (const Nfa **)context;
    const Dfa *dfa = dfa_minimise(work, dfa_from_nfa(work, *automaton));
    const bool *live = dfa_live_states(work, dfa);
    Nfa *nfa = nfa_new(work, dfa->symbol_count);
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        nfa_add_state(work, nfa, (State){.start = s == 0, .accepting = dfa->accepting[s]});
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            if (live[dfa_next(dfa, s, symbol)]) {
                nfa_add_edge(work, nfa, (Edge){s, symbol, dfa_next(dfa, s, symbol), NO_SPAN});
            }
        }
    }
    nfa_finish(work, nfa);
    if (nfa->states.count <= 2 * (uint64_t)(*automaton)->states.count) {
        *automaton = nfa;
    }
}

static void try_to_shrink(Work *work, const Nfa **automaton) {
    const Nfa *before = *automaton;
    Budget cap = work_share(work, 50);
    uint64_t enough = MINIMISE_STEPS + MINIMISE_STEPS_PER_EDGE * (uint64_t)before->edges.count;
    cap.steps = cap.steps < enough ? cap.steps : enough;
    WorkMark scratch = work_mark(work);
    work_try(work, cap, shrink, (void *)automaton);
    if (*automaton == before) {
        work_release(work, scratch);
    }
}

const Nfa *grammar_to_nfa(Work *work, const Grammar *grammar, Symbol symbol) {
    grammar = grammar_simplify_from(work, grammar, symbol);
    Builder builder = builder_new(work, grammar);
    if (!regular_symbols(work, &builder)[grammar->start]) {
        return NULL;
    }
    uint32_t count = grammar_symbol_count(grammar);
    builder.automata = NEW_ARRAY(work, const Nfa *, count);
    builder.state = NEW_ARRAY(work, uint32_t, count);
    bool *needed = NEW_ARRAY(work, bool, count);
    needed[grammar->start] = true;
    for (uint32_t at = count; at-- > 0;) {
        Symbol root = builder.order[at];
        if (needed[root] && !grammar_is_terminal(grammar, root)) {
            region_close(&builder, region_open(work, &builder, root, needed));
        }
    }
    for (uint32_t at = 0; at < count; at++) {
        Symbol root = builder.order[at];
        if (needed[root] && !grammar_is_terminal(grammar, root)) {
            Region region = region_open(work, &builder, root, needed);
            builder.automata[root] = region_automaton(work, &builder, region);
            region_close(&builder, region);
            if (root != grammar->start) {
                try_to_shrink(work, &builder.automata[root]);
            }
        }
    }
    return builder.automata[grammar->start];
}

const Grammar *grammar_from_dfa(Work *work, const Dfa *dfa) {
    const bool *live = dfa_live_states(work, dfa);
    Grammar *grammar = grammar_new(work, dfa->symbol_count);
    Symbol *symbols = NEW_ARRAY(work, Symbol, dfa->state_count);
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        if (live[s] || s == 0) {
            symbols[s] =
                grammar_add_nonterminal(work, grammar, (Nonterminal){"state", NO_SPAN, false});
        }
    }
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        work_spend(work, 1 + (uint64_t)dfa->symbol_count);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            uint32_t to = dfa_next(dfa, s, symbol);
            if (live[to]) {
                Symbol right[] = {symbol, symbols[to]};
                grammar_add_rule(work, grammar, (Rule){symbols[s], {right, 2}, NO_SPAN});
            }
        }
        if (dfa->accepting[s]) {
            grammar_add_rule(work, grammar, (Rule){symbols[s], {NULL, 0}, NO_SPAN});
        }
    }
    return grammar;
}

const Grammar *grammar_from_nfa(Work *work, const Nfa *nfa) {
    Grammar *grammar = grammar_new(work, nfa->symbol_count);
    grammar->start = grammar_add_nonterminal(work, grammar, (Nonterminal){"start", NO_SPAN, false});
    Symbol first = grammar->start + 1;
    work_spend(work, (uint64_t)nfa->states.count + nfa->edges.count);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        Symbol own = grammar_add_nonterminal(work, grammar, (Nonterminal){"state", NO_SPAN, false});
        if (nfa->states.items[s].start) {
            grammar_add_rule(work, grammar, (Rule){grammar->start, {&own, 1}, NO_SPAN});
        }
        if (nfa->states.items[s].accepting) {
            grammar_add_rule(work, grammar, (Rule){own, {NULL, 0}, NO_SPAN});
        }
    }
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        const Edge *edge = &nfa->edges.items[i];
        Symbol parts[] = {edge->symbol, first + edge->to};
        Word right = edge->symbol == EPSILON ? (Word){parts + 1, 1} : (Word){parts, 2};
        grammar_add_rule(work, grammar, (Rule){first + edge->from, right, NO_SPAN});
    }
    return grammar;
}
