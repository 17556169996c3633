// State elimination on a matrix of labels: cubic in the states, apart from the labels themselves.
// The next state to go is the one that adds least text (Delgado and Morais's weight).
#include "core/convert/constructions.h"
#include "core/convert/terms.h"
#include "core/notation/write.h"

// The automaton's states, then a new start state and a new accepting one.
typedef struct {
    Conversion *conversion;
    Terms *terms;
    uint32_t count;
    const char **names;
    uint32_t *labels;
} Graph;

static uint32_t *label(const Graph *graph, uint32_t from, uint32_t to) {
    return &graph->labels[(size_t)from * graph->count + to];
}

static uint64_t label_size(const Graph *graph, uint32_t from, uint32_t to) {
    uint32_t term = *label(graph, from, to);
    return term == TERM_EMPTY ? 0 : graph->terms->items.items[term].size;
}

static void show_label(const Graph *graph, uint32_t from, uint32_t to) {
    Conversion *conversion = graph->conversion;
    if (conversion->steps && *label(graph, from, to) != TERM_EMPTY) {
        const Regex *regex = term_regex(graph->terms, *label(graph, from, to));
        step_line(conversion, "  %s to %s: %s", graph->names[from], graph->names[to],
                  regex_text(conversion->work, conversion->alphabet, regex));
    }
}

static Graph graph_of(Conversion *conversion, const Nfa *nfa) {
    Work *work = conversion->work;
    uint32_t start = nfa->states.count;
    uint32_t count = start + 2;
    Graph graph = {conversion, terms_new(work, nfa->symbol_count), count};
    graph.names = NEW_ARRAY(work, const char *, count);
    graph.labels = NEW_ARRAY(work, uint32_t, (uint64_t)count * count);
    graph.names[start] = unused_state_name(work, nfa, "start");
    graph.names[start + 1] = unused_state_name(work, nfa, "end");
    for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
        term_symbol(graph.terms, symbol); // so that unions list them in the alphabet's order
    }
    for (uint32_t s = 0; s < start; s++) {
        State state = nfa->states.items[s];
        graph.names[s] = state.name;
        *label(&graph, start, s) = state.start ? TERM_EPSILON : TERM_EMPTY;
        *label(&graph, s, start + 1) = state.accepting ? TERM_EPSILON : TERM_EMPTY;
    }
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        Edge edge = nfa->edges.items[e];
        uint32_t *term = label(&graph, edge.from, edge.to);
        *term = term_union(graph.terms, *term, term_symbol(graph.terms, edge.symbol));
    }
    return graph;
}

static uint64_t weight(const Graph *graph, uint32_t state) {
    uint64_t ins = 0;
    uint64_t outs = 0;
    uint64_t in_size = 0;
    uint64_t out_size = 0;
    work_spend(graph->conversion->work, 2 * (uint64_t)graph->count);
    for (uint32_t other = 0; other < graph->count; other++) {
        if (other != state) {
            ins += *label(graph, other, state) != TERM_EMPTY;
            outs += *label(graph, state, other) != TERM_EMPTY;
            in_size += label_size(graph, other, state);
            out_size += label_size(graph, state, other);
        }
    }
    if (ins == 0 || outs == 0) {
        return 0;
    }
    return in_size * (outs - 1) + out_size * (ins - 1) +
           label_size(graph, state, state) * (ins * outs - 1);
}

static void eliminate(const Graph *graph, uint32_t state) {
    Terms *terms = graph->terms;
    step_heading(graph->conversion, string_format(terms->work, "Remove %s.", graph->names[state]));
    uint32_t loop = term_star(terms, *label(graph, state, state));
    *label(graph, state, state) = TERM_EMPTY;
    for (uint32_t from = 0; from < graph->count; from++) {
        uint32_t into = term_concat(terms, *label(graph, from, state), loop);
        *label(graph, from, state) = TERM_EMPTY;
        for (uint32_t to = 0; into != TERM_EMPTY && to < graph->count; to++) {
            work_spend(terms->work, 1);
            uint32_t through = term_concat(terms, into, *label(graph, state, to));
            if (through != TERM_EMPTY) {
                *label(graph, from, to) = term_union(terms, *label(graph, from, to), through);
                show_label(graph, from, to);
            }
        }
    }
    for (uint32_t to = 0; to < graph->count; to++) {
        *label(graph, state, to) = TERM_EMPTY;
    }
}

const Regex *eliminate_states(Conversion *conversion, const Nfa *nfa) {
    Graph graph = graph_of(conversion, nfa);
    uint32_t start = nfa->states.count;
    step_heading(conversion, "State elimination: add a new start state and a new accepting state.");
    step_line(conversion,
              "When a state is removed, each path through it becomes (in)(loop)*(out).");
    for (uint32_t row = 0; row <= start; row++) {
        work_spend(conversion->work, graph.count);
        for (uint32_t to = 0; to < graph.count; to++) {
            show_label(&graph, row ? row - 1 : start, to);
        }
    }
    bool *gone = NEW_ARRAY(conversion->work, bool, start);
    for (uint32_t left = start; left > 0; left--) {
        uint32_t best = NONE;
        uint64_t least = UINT64_MAX;
        for (uint32_t s = 0; s < start && least > 0; s++) {
            uint64_t own = gone[s] ? UINT64_MAX : weight(&graph, s);
            best = own < least ? s : best;
            least = own < least ? own : least;
        }
        gone[best] = true;
        eliminate(&graph, best);
    }
    return term_regex(graph.terms, *label(&graph, start, start + 1));
}
