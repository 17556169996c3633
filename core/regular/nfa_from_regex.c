// Regex to NFA from the top down (Ott and Feinstein): each node is laid between two given states.
// A union needs no new state, so the result is far smaller than Thompson's. Linear in the size of
// the regex with its shared nodes written out.
#include "core/regular/nfa.h"

enum { USUAL_SIZE = 32 }; // states or edges: enough for most coursework

typedef struct {
    uint32_t node;
    uint32_t from;
    uint32_t to;
} Task;

typedef VEC(Task) Tasks;

// The loop gets states of its own, so that it cannot mix with other paths through `from` or `to`.
static Task add_loop(Work *work, Nfa *nfa, const RegexNode *node, Task task) {
    uint32_t entry = nfa_add_state(work, nfa, (State){0});
    uint32_t end = entry;
    if (node->kind == REGEX_PLUS) {
        end = nfa_add_state(work, nfa, (State){0});
        nfa_add_edge(work, nfa, (Edge){end, EPSILON, entry, node->span});
    }
    nfa_add_edge(work, nfa, (Edge){task.from, EPSILON, entry, node->span});
    nfa_add_edge(work, nfa, (Edge){end, EPSILON, task.to, node->span});
    return (Task){node->left, entry, end};
}

static void add_node(Work *work, Nfa *nfa, const RegexNode *node, Task task, Tasks *tasks) {
    switch (node->kind) {
    case REGEX_EMPTY:
        break;
    case REGEX_EPSILON:
        nfa_add_edge(work, nfa, (Edge){task.from, EPSILON, task.to, node->span});
        break;
    case REGEX_SYMBOL:
        nfa_add_edge(work, nfa, (Edge){task.from, node->left, task.to, node->span});
        break;
    case REGEX_UNION:
        VEC_PUSH(work, *tasks, (Task){node->right, task.from, task.to});
        VEC_PUSH(work, *tasks, (Task){node->left, task.from, task.to});
        break;
    case REGEX_CONCAT: {
        uint32_t middle = nfa_add_state(work, nfa, (State){0});
        VEC_PUSH(work, *tasks, (Task){node->right, middle, task.to});
        VEC_PUSH(work, *tasks, (Task){node->left, task.from, middle});
        break;
    }
    case REGEX_STAR:
    case REGEX_PLUS: {
        Task body = add_loop(work, nfa, node, task);
        VEC_PUSH(work, *tasks, body);
        break;
    }
    }
}

void nfa_add_regex(Work *work, Nfa *nfa, uint32_t from, uint32_t to, const Regex *regex) {
    Tasks tasks = {0};
    VEC_PUSH(work, tasks, (Task){regex->root, from, to});
    while (tasks.count > 0) {
        work_spend(work, 2);
        Task task = tasks.items[--tasks.count];
        add_node(work, nfa, &regex->nodes.items[task.node], task, &tasks);
    }
}

const Nfa *nfa_from_regex(Work *work, const Regex *regex) {
    Nfa *nfa = nfa_new(work, regex->symbol_count);
    VEC_RESERVE(work, nfa->states, USUAL_SIZE);
    VEC_RESERVE(work, nfa->edges, USUAL_SIZE);
    uint32_t from = nfa_add_state(work, nfa, (State){.start = true});
    uint32_t to = nfa_add_state(work, nfa, (State){.accepting = true});
    nfa_add_regex(work, nfa, from, to, regex);
    nfa_finish(work, nfa);
    return nfa;
}
