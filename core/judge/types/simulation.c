// `simulation`: a relation that holds the start states, keeps acceptance and matches every move.
// An answer is checked against that definition. The greatest simulation, found by striking out
// pairs until none fails, says whether there is any, and which pairs could be part of one.
//
// Courses leave dump states out of their drawings, and add one where a simulation needs it. So an
// answer may use a dump state of `to`, but `none` is right if there is no simulation without it.
#include "core/judge/load/settings.h"
#include "core/judge/types/tables.h"
#include "core/judge/working/working.h"
#include "core/notation/working/state_groups.h"

const char *const SIMULATION_KEYS[] = {"from", "to", NULL};

// A pair is numbered from_state * to->count + to_state, and a relation is a flag for each.
typedef struct {
    const GivenAutomaton *from;
    const GivenAutomaton *to; // its last state is the dump state
    bool *greatest;
    bool exists;
    bool needs_dump; // there is none without the dump state, which `greatest` then has
} Simulation;

// The first pair of the relation that matches a move from `other`, or a start if `edge` is NULL.
static uint32_t find_match(Work *work, const Simulation *task, const bool *relation, uint32_t state,
                           const Edge *edge, uint32_t other) {
    const Nfa *to = task->to->nfa;
    uint32_t row = state * task->to->count;
    uint32_t end = edge ? to->first_edge[other + 1] : task->to->count;
    for (uint32_t i = edge ? to->first_edge[other] : 0; i < end; i++) {
        work_spend(work, 1);
        bool fits = edge ? to->edges.items[i].symbol == edge->symbol : to->states.items[i].start;
        uint32_t pair = row + (edge ? to->edges.items[i].to : i);
        if (fits && relation[pair]) {
            return pair;
        }
    }
    return NONE;
}

static const Edge *unmatched_move(Work *work, const Simulation *task, const bool *relation,
                                  uint32_t pair) {
    const Nfa *from = task->from->nfa;
    uint32_t state = pair / task->to->count;
    for (uint32_t i = from->first_edge[state]; i < from->first_edge[state + 1]; i++) {
        const Edge *edge = &from->edges.items[i];
        work_spend(work, 1);
        if (find_match(work, task, relation, edge->to, edge, pair % task->to->count) == NONE) {
            return edge;
        }
    }
    return NULL;
}

static uint32_t unmatched_start(Work *work, const Simulation *task, const bool *relation) {
    Ids starts = nfa_starts(work, task->from->nfa);
    for (uint32_t i = 0; i < starts.count; i++) {
        if (find_match(work, task, relation, starts.items[i], NULL, 0) == NONE) {
            return starts.items[i];
        }
    }
    return NONE;
}

static uint32_t pair_count(const Simulation *task) {
    return task->from->count * task->to->count;
}

static bool keeps_acceptance(const Simulation *task, uint32_t pair) {
    return !given_accepts(task->from, pair / task->to->count) ||
           given_accepts(task->to, pair % task->to->count);
}

static uint32_t dump_of(const Simulation *task) {
    return task->to->count - 1;
}

static void find_greatest(Work *work, Simulation *task) {
    task->greatest = NEW_ARRAY(work, bool, pair_count(task));
    for (uint32_t pair = 0; pair < pair_count(task); pair++) {
        task->greatest[pair] = keeps_acceptance(task, pair) &&
                               (task->needs_dump || pair % task->to->count != dump_of(task));
    }
    for (bool struck = true; struck;) {
        struck = false;
        work_spend(work, pair_count(task));
        for (uint32_t pair = 0; pair < pair_count(task); pair++) {
            if (task->greatest[pair] && unmatched_move(work, task, task->greatest, pair)) {
                task->greatest[pair] = false;
                struck = true;
            }
        }
    }
    task->exists = unmatched_start(work, task, task->greatest) == NONE;
}

static void solve(Work *work, void *context) {
    Simulation *task = context;
    GivenAutomaton *to = COPY_ARRAY(work, GivenAutomaton, task->to, 1);
    to->nfa = nfa_with_dump_state(work, to->nfa, given_name(to, DUMP_STATE));
    to->count++;
    task->to = to;
    find_greatest(work, task);
    if (!task->exists) {
        task->needs_dump = true;
        find_greatest(work, task);
    }
}

void load_simulation(Loader *loader, const Field *fields, Question *question) {
    settle_alphabet(loader, fields, question);
    Simulation *task = NEW(loader->work, Simulation);
    task->from = require_automaton(loader, fields, "from", question, NEED_EPSILON_FREE);
    task->to = require_automaton(loader, fields, "to", question, NEED_EPSILON_FREE);
    if (task->from && task->to) {
        loader_try(loader, field_get(fields, "to"), "Looking for a simulation", solve, task);
    }
    question->task = task;
}

static void add_match(Work *work, const Simulation *task, const bool *preferred, Ids *pairs,
                      uint32_t state, const Edge *edge, uint32_t other) {
    uint32_t pair = find_match(work, task, preferred, state, edge, other);
    pair = pair != NONE ? pair : find_match(work, task, task->greatest, state, edge, other);
    if (!ids_have(work, *pairs, pair)) {
        VEC_PUSH(work, *pairs, pair);
    }
}

// A simulation of only such pairs as the start calls for. `preferred` is part of the greatest.
static Ids small_simulation(Work *work, const Simulation *task, const bool *preferred) {
    const Nfa *from = task->from->nfa;
    Ids pairs = {0};
    Ids starts = nfa_starts(work, task->from->nfa);
    for (uint32_t i = 0; i < starts.count; i++) {
        add_match(work, task, preferred, &pairs, starts.items[i], NULL, 0);
    }
    for (uint32_t next = 0; next < pairs.count; next++) {
        uint32_t state = pairs.items[next] / task->to->count;
        uint32_t other = pairs.items[next] % task->to->count;
        for (uint32_t i = from->first_edge[state]; i < from->first_edge[state + 1]; i++) {
            const Edge *edge = &from->edges.items[i];
            add_match(work, task, preferred, &pairs, edge->to, edge, other);
        }
    }
    return pairs;
}

static void check_pair(Working *working, const bool *relation, uint32_t pair, Span span) {
    Work *work = working->work;
    const Simulation *task = working->question->task;
    const char *state = given_name(task->from, pair / task->to->count);
    const char *other = given_name(task->to, pair % task->to->count);
    const Edge *edge = unmatched_move(work, task, relation, pair);
    if (!keeps_acceptance(task, pair)) {
        working_wrong(working, span, "The pair `(%s, %s)` fails: `%s` accepts, but `%s` does not.",
                      state, other, state, other);
    } else if (edge) {
        const char *target = given_name(task->from, edge->to);
        Ids answers = given_targets(work, task->to, pair % task->to->count, edge->symbol);
        bool moves = answers.items[0] != dump_of(task) || pair % task->to->count == dump_of(task);
        working_wrong(
            working, span,
            "The pair `(%s, %s)` fails: `%s` moves to `%s` on `%s`, but `%s` has no move "
            "on that symbol%s.",
            state, other, state, target, working->reader.alphabet->names[edge->symbol], other,
            moves ? string_format(work, " to a state that you pair with `%s`", target) : "");
    }
}

// Credit is for the pairs that a simulation built on the answer needs, less those that none has.
static void count_credit(Working *working, bool *relation) {
    const Simulation *task = working->question->task;
    uint32_t hopeless = 0;
    for (uint32_t pair = 0; pair < pair_count(task); pair++) {
        hopeless += relation[pair] && !task->greatest[pair];
        relation[pair] &= task->greatest[pair];
    }
    Ids needed = small_simulation(working->work, task, relation);
    uint32_t have = 0;
    for (uint32_t i = 0; i < needed.count; i++) {
        have += relation[needed.items[i]];
    }
    working->right = have > hopeless ? have - hopeless : 0;
    working->out_of = needed.count + (working->right == needed.count);
}

static void check_relation(Working *working, const StateGroups *groups) {
    const Simulation *task = working->question->task;
    bool *relation = NEW_ARRAY(working->work, bool, pair_count(task));
    const StateGroup **places = NEW_ARRAY(working->work, const StateGroup *, groups->count);
    Ids pairs = {0};
    for (uint32_t i = 0; i < groups->count; i++) {
        const uint32_t *states = groups->items[i].states.items;
        if (states[0] == DUMP_STATE) {
            continue; // it has no move to match
        }
        uint32_t pair =
            states[0] * task->to->count + (states[1] == DUMP_STATE ? dump_of(task) : states[1]);
        if (!relation[pair]) {
            relation[pair] = true;
            places[pairs.count] = &groups->items[i];
            VEC_PUSH(working->work, pairs, pair);
        }
    }
    uint32_t start = unmatched_start(working->work, task, relation);
    if (start != NONE) {
        working_wrong(working, groups->items[0].span,
                      "The start state `%s` is not paired with a start state of the second "
                      "automaton.",
                      given_name(task->from, start));
    }
    for (uint32_t i = 0; i < pairs.count; i++) {
        check_pair(working, relation, pairs.items[i], places[i]->span);
    }
    if (working->wrong > 0 && task->exists) {
        count_credit(working, relation);
    }
}

void judge_simulation(Work *work, const Question *question, const Source *answer, Result *result) {
    const Simulation *task = question->task;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    StateGroups groups = read_state_groups(&working->reader, &working->lines, task->from->names,
                                           task->to->names, &working->unsure);
    if (working_unreadable(working)) {
        return;
    }
    if (groups.count > 0) {
        check_relation(working, &groups);
    } else if (!task->needs_dump) {
        working_wrong(working, slice_span(line_slice(&working->lines.items[0])),
                      "There is a simulation.")
            ->mend = "Pair the start states, then add a pair for each move that must be matched.";
    }
    working_conclude(working, task->exists && groups.count > 0 ? "pair" : NULL,
                     groups.count > 0 ? "Your relation is a simulation."
                                      : "There is no simulation.");
}

const char *describe_simulation(Work *work, const Question *question) {
    const Simulation *task = question->task;
    Ids pairs = task->exists ? small_simulation(work, task, task->greatest) : (Ids){0};
    Text text = {0};
    for (uint32_t i = 0; i < pairs.count; i++) {
        text_addf(work, &text, "%s(%s, %s)", i > 0 ? ", " : "",
                  given_name(task->from, pairs.items[i] / task->to->count),
                  given_name(task->to, pairs.items[i] % task->to->count));
    }
    return string_format(work, "A right answer: %s%s%s\n", task->needs_dump ? "none" : "",
                         task->needs_dump && task->exists ? "\nOr, with a dump state: " : "",
                         text_string(&text));
}
