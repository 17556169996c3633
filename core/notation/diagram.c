// Each kind of machine lists its labelled moves, and a breadth-first search joins them into arrows.
// Linear in the machine.
#include "core/notation/diagram.h"

#include <string.h>

#include "core/base/interner.h"
#include "core/notation/write.h"
#include "core/notation/write_transducer.h"

typedef struct {
    uint32_t from;
    uint32_t to;
    const char *label;
} Move;

typedef struct {
    const State *states;
    uint32_t state_count;
    VEC(Move) moves;
    bool stacked; // each label needs a line of its own
} Machine;

static Machine automaton_machine(Work *work, const Alphabet *alphabet, const Nfa *nfa) {
    Machine machine = {nfa->states.items, nfa->states.count};
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        const Edge *edge = &nfa->edges.items[i];
        const char *label = edge->symbol == EPSILON ? "ε" : alphabet->names[edge->symbol];
        VEC_PUSH(work, machine.moves, (Move){edge->from, edge->to, label});
    }
    return machine;
}

static Machine pda_machine(Work *work, const Alphabet *alphabet, const Pda *pda) {
    Machine machine = {pda->states, pda->state_count, .stacked = true};
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        const PdaMove *move = &pda->moves.items[i];
        const char *label =
            string_format(work, "%s, %s → %s", word_shown(work, alphabet, move->read),
                          word_shown(work, pda->stack_alphabet, move->pop),
                          word_shown(work, pda->stack_alphabet, move->push));
        VEC_PUSH(work, machine.moves, (Move){move->from, move->to, label});
    }
    return machine;
}

static Machine transducer_machine(Work *work, const Alphabet *alphabet, const Transducer *from) {
    State *states = COPY_ARRAY(work, State, from->states, from->state_count);
    for (uint32_t i = 0; i < from->state_count; i++) {
        states[i].name = transducer_state_text(work, from, i);
    }
    Machine machine = {states, from->state_count};
    for (uint32_t i = 0; i < from->moves.count; i++) {
        const TransducerMove *move = &from->moves.items[i];
        const char *label = transducer_label_text(work, alphabet, from, move);
        VEC_PUSH(work, machine.moves, (Move){move->from, move->to, label});
    }
    return machine;
}

static Machine tm_machine(Work *work, const Tm *tm) {
    Machine machine = {tm->states, tm->state_count, .stacked = true};
    for (uint32_t i = 0; i < tm->moves.count; i++) {
        const TmMove *move = &tm->moves.items[i];
        VEC_PUSH(work, machine.moves, (Move){move->from, move->to, tm_move_label(work, tm, move)});
    }
    return machine;
}

typedef struct {
    Work *work;
    const Machine *machine;
    Diagram *diagram;
    Ids order;      // the state of each node
    uint32_t *node; // of each state, or NONE until it is found
    Interner ends;  // numbers the arrows
} Search;

static uint32_t find_node(Search *search, uint32_t state) {
    if (search->node[state] == NONE) {
        State node = search->machine->states[state];
        node.name = node.name ? node.name : "·";
        search->node[state] = search->order.count;
        VEC_PUSH(search->work, search->order, state);
        VEC_PUSH(search->work, search->diagram->nodes, node);
    }
    return search->node[state];
}

static uint32_t add_move(Search *search, const Move *move) {
    enum { LABELS_A_LINE_BYTES = 14 };
    Work *work = search->work;
    Diagram *diagram = search->diagram;
    uint32_t ends[2] = {search->node[move->from], find_node(search, move->to)};
    uint32_t index = intern(work, &search->ends, ends, sizeof ends);
    if (index == diagram->arrows.count) {
        VEC_PUSH(work, diagram->arrows, (Arrow){ends[0], ends[1]});
    }
    Strings *lines = &diagram->arrows.items[index].lines;
    const char **last = lines->count ? &lines->items[lines->count - 1] : NULL;
    if (last && !search->machine->stacked && strlen(*last) < LABELS_A_LINE_BYTES) {
        *last = string_format(work, "%s, %s", *last, move->label);
    } else {
        VEC_PUSH(work, *lines, move->label);
    }
    return index;
}

static const Diagram *diagram_of_machine(Work *work, Machine machine) {
    work_spend(work, 50 * ((uint64_t)machine.state_count + machine.moves.count));
    Search search = {work, &machine, NEW(work, Diagram)};
    search.node = NEW_ARRAY(work, uint32_t, machine.state_count);
    uint32_t *arrows = NEW_ARRAY(work, uint32_t, machine.moves.count);
    uint32_t *lines = NEW_ARRAY(work, uint32_t, machine.moves.count);
    Ids *leaving = NEW_ARRAY(work, Ids, machine.state_count);
    for (uint32_t m = 0; m < machine.moves.count; m++) {
        VEC_PUSH(work, leaving[machine.moves.items[m].from], m);
    }
    for (uint32_t s = 0; s < machine.state_count; s++) {
        search.node[s] = NONE;
        if (machine.states[s].start) {
            find_node(&search, s);
        }
    }
    for (uint32_t n = 0, unreached = 0; n < machine.state_count; n++) {
        while (n == search.order.count) {
            find_node(&search, unreached++);
        }
        const Ids *moves = &leaving[search.order.items[n]];
        for (uint32_t i = 0; i < moves->count; i++) {
            uint32_t m = moves->items[i];
            arrows[m] = add_move(&search, &machine.moves.items[m]);
            lines[m] = search.diagram->arrows.items[arrows[m]].lines.count - 1;
        }
    }
    search.diagram->node_of_state = search.node;
    search.diagram->arrow_of_move = arrows;
    search.diagram->line_of_move = lines;
    return search.diagram;
}

const Diagram *diagram_of_model(Work *work, const Alphabet *alphabet, const Model *model) {
    if (model->kind == MODEL_AUTOMATON) {
        return diagram_of_machine(work, automaton_machine(work, alphabet, model->automaton));
    }
    if (KIND_BIT(model->kind) & TRANSDUCER_KINDS) {
        return diagram_of_machine(work, transducer_machine(work, alphabet, model->transducer));
    }
    if (KIND_BIT(model->kind) & TM_KINDS) {
        return diagram_of_machine(work, tm_machine(work, model->tm));
    }
    if (model->kind == MODEL_PDA) {
        return diagram_of_machine(work, pda_machine(work, alphabet, model->pda));
    }
    return NULL;
}
