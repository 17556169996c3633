// The construction of Mohri and Nederhof. Where recursion is at the right end only, a nonterminal
// is a state and a rule is a path from it to the rule's last symbol; at the left end it is the
// mirror image. Any other nonterminal on a path is a copy of its own automaton, made earlier and
// minimised so that copies of copies stay small. Exponential at worst, as the automaton can be.
#include "core/grammar/to_automaton.h"

#include "core/grammar/analysis.h"
#include "core/grammar/layers.h"
#include "core/grammar/simplify.h"
#include "core/grammar/word_parts.h"

enum { STATE_STEPS = 8, MINIMISE_STEPS = 200000, MINIMISE_STEPS_PER_EDGE = 2000 };

typedef struct {
    const Grammar *grammar;
    Groups rules;
    Layers layers;
    const Nfa **automata; // by symbol
    uint32_t *state;      // by symbol, in the automaton being built; 0 for none
} Builder;

// The nonterminals that are states of one automaton: members.items[i] is state i + 1, and state 0
// is where their paths end (or begin, if mirrored).
typedef struct {
    Ids members;
    bool mirrored;
} Region;

// Takes off the nonterminal at the region's open end if it can be a state there; or returns NONE.
static Symbol take_link(const Builder *builder, const Region *region, Word *right) {
    if (right->length == 0) {
        return NONE;
    }
    Symbol link = right->symbols[region->mirrored ? 0 : right->length - 1];
    Recursion against = region->mirrored ? RECURSION_RIGHT : RECURSION_LEFT;
    if (grammar_is_terminal(builder->grammar, link) ||
        layers_recursion(&builder->layers, link) == against) {
        return NONE;
    }
    *right = region->mirrored ? word_from(*right, 1) : word_part(*right, 0, right->length - 1);
    return link;
}

// Numbers the region's states in builder->state, and marks the symbols on its paths as `needed`.
static Region region_open(Work *work, const Builder *builder, Symbol root, bool *needed) {
    Region region = {.mirrored = layers_recursion(&builder->layers, root) == RECURSION_LEFT};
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

const Nfa *grammar_to_nfa(Work *work, const Grammar *grammar) {
    grammar = grammar_simplify(work, grammar);
    uint32_t count = grammar_symbol_count(grammar);
    Builder builder = {.grammar = grammar, .layers = grammar_layers(work, grammar)};
    for (uint32_t component = 0; component < count; component++) {
        if (builder.layers.recursion[component] == RECURSION_NESTED) {
            return NULL;
        }
    }
    builder.rules = grammar_rules_by_left(work, grammar);
    // Symbols that are used come before their users.
    const Symbol *order = groups_by_key(work, builder.layers.component, count).values;
    builder.automata = NEW_ARRAY(work, const Nfa *, count);
    builder.state = NEW_ARRAY(work, uint32_t, count);
    bool *needed = NEW_ARRAY(work, bool, count);
    needed[grammar->start] = true;
    for (uint32_t at = count; at-- > 0;) {
        Symbol root = order[at];
        if (needed[root] && !grammar_is_terminal(grammar, root)) {
            region_close(&builder, region_open(work, &builder, root, needed));
        }
    }
    for (uint32_t at = 0; at < count; at++) {
        Symbol root = order[at];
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
