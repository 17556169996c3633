// Runs the machine again and notes what it passes. An automaton that rejects has no one run to
// blame, so all of them are marked.
#include "marker/report/diagram/run.h"

#include "core/judge/feedback/trace.h"

RunMarks run_marks_none(Work *work, const Diagram *diagram) {
    Visit *nodes = NEW_ARRAY(work, Visit, diagram->nodes.count);
    bool **lines = NEW_ARRAY(work, bool *, diagram->arrows.count);
    for (uint32_t a = 0; a < diagram->arrows.count; a++) {
        lines[a] = NEW_ARRAY(work, bool, diagram->arrows.items[a].lines.count);
    }
    return (RunMarks){nodes, NEW_ARRAY(work, bool, diagram->arrows.count), lines};
}

static void mark_move(const Diagram *diagram, uint32_t move, RunMarks *marks) {
    uint32_t index = diagram->arrow_of_move[move];
    marks->arrows[index] = true;
    marks->lines[index][diagram->line_of_move[move]] = true;
    marks->nodes[diagram->arrows.items[index].from] = VISIT_PASSED;
    marks->nodes[diagram->arrows.items[index].to] = VISIT_PASSED;
}

static void mark_all_runs(Work *work, const Nfa *nfa, const Diagram *diagram, const NfaRun *run,
                          Word word, RunMarks *marks) {
    const Ids *last = &run->reached[0];
    for (uint32_t at = 0; at <= word.length && run->reached[at].count; at++) {
        last = &run->reached[at];
        marks->several |= last->count > 1;
        for (uint32_t i = 0; i < last->count; i++) {
            uint32_t state = last->items[i];
            marks->nodes[diagram->node_of_state[state]] = VISIT_PASSED;
            for (uint32_t e = nfa->first_edge[state]; e < nfa->first_edge[state + 1]; e++) {
                work_spend(work, 1);
                Symbol symbol = nfa->edges.items[e].symbol;
                if (symbol == EPSILON || (at < word.length && symbol == word.symbols[at])) {
                    mark_move(diagram, e, marks);
                }
            }
        }
    }
    marks->stuck = last != &run->reached[word.length];
    for (uint32_t i = 0; i < last->count; i++) {
        marks->nodes[diagram->node_of_state[last->items[i]]] = VISIT_LAST;
    }
}

static bool mark_automaton(Work *work, const Nfa *nfa, const Diagram *diagram, Word word,
                           bool accepted, RunMarks *marks) {
    NfaRun run = nfa_run(work, nfa, word);
    if (run.accepted != accepted) {
        return false;
    }
    if (!accepted) {
        mark_all_runs(work, nfa, diagram, &run, word, marks);
        return true;
    }
    uint32_t state = run.from;
    for (uint32_t i = 0; i < run.path.count; i++) {
        mark_move(diagram, run.path.items[i], marks);
        state = nfa->edges.items[run.path.items[i]].to;
    }
    marks->nodes[diagram->node_of_state[state]] = VISIT_LAST;
    return true;
}

static bool mark_pda(Work *work, const Pda *pda, const Diagram *diagram, Word word, bool accepted,
                     RunMarks *marks) {
    PdaRun run = traced_pda_run(work, pda, word, accepted);
    if (run.accepted != accepted) {
        return false;
    }
    for (uint32_t i = 1; i < run.steps.count; i++) {
        mark_move(diagram, run.steps.items[i].move, marks);
    }
    marks->nodes[diagram->node_of_state[run.steps.items[run.steps.count - 1].state]] = VISIT_LAST;
    marks->stuck = run.exhaustive && run.read < word.length;
    return true;
}

bool run_mark(Work *work, const Model *model, const Diagram *diagram, Word word, bool accepted,
              RunMarks *marks) {
    if (model->kind == MODEL_PDA) {
        return mark_pda(work, model->pda, diagram, word, accepted, marks);
    }
    return model->kind == MODEL_AUTOMATON &&
           mark_automaton(work, model->automaton, diagram, word, accepted, marks);
}
