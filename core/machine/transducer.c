// Runs a transducer, and compares two by a breadth-first search of pairs of states. As in Hopcroft
// and Karp's algorithm, a pair that follows from earlier ones is passed over: near-linear time.
#include "core/machine/transducer.h"

#include <string.h>

TransducerRun transducer_run(Work *work, const Transducer *machine, Word input, bool with_start) {
    TransducerRun run = {.last = machine->start};
    if (with_start && machine->state_outputs) {
        VEC_PUSH(work, run.outputs, machine->state_outputs[machine->start]);
    }
    for (uint32_t i = 0; i < input.length; i++) {
        const TransducerMove *move = transducer_move(machine, run.last, input.symbols[i]);
        if (!move) {
            run.stuck = true;
            break;
        }
        work_spend(work, 4 + strlen(move->output));
        VEC_PUSH(work, run.moves, (uint32_t)(move - machine->moves.items));
        VEC_PUSH(work, run.outputs, move->output);
        run.last = move->to;
    }
    return run;
}

typedef struct {
    uint32_t left;
    uint32_t right;
    uint32_t parent; // the pair from which `symbol` led here
    Symbol symbol;
    uint32_t depth;
} Pair;

// `joined` holds each state's parent + 1, or 0 at a root.
static uint32_t find_root(Work *work, uint32_t *joined, uint32_t state) {
    while (joined[state]) {
        work_spend(work, 1);
        uint32_t parent = joined[state] - 1;
        joined[state] = joined[parent] ? joined[parent] : joined[state];
        state = parent;
    }
    return state;
}

// False if the two were joined already.
static bool join(Work *work, uint32_t *joined, uint32_t a, uint32_t b) {
    a = find_root(work, joined, a);
    b = find_root(work, joined, b);
    if (a != b) {
        joined[a] = b + 1;
    }
    return a != b;
}

static Word input_to(Work *work, const Pair *pairs, uint32_t index, Symbol last) {
    uint32_t length = pairs[index].depth + 1;
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    symbols[length - 1] = last;
    for (; index > 0; index = pairs[index].parent) {
        symbols[pairs[index].depth - 1] = pairs[index].symbol;
    }
    return (Word){symbols, length};
}

// The empty word if the moves never differ.
static Word first_differing_input(Work *work, const Transducer *left, const Transducer *right) {
    uint32_t *joined = NEW_ARRAY(work, uint32_t, (uint64_t)left->state_count + right->state_count);
    VEC(Pair) pairs = {0};
    VEC_PUSH(work, pairs, (Pair){left->start, right->start});
    join(work, joined, left->start, left->state_count + right->start);
    for (uint32_t i = 0; i < pairs.count; i++) {
        Pair pair = pairs.items[i];
        for (Symbol symbol = 0; symbol < left->symbol_count; symbol++) {
            const TransducerMove *a = transducer_move(left, pair.left, symbol);
            const TransducerMove *b = transducer_move(right, pair.right, symbol);
            work_spend(work, 4 + (a ? strlen(a->output) : 0));
            if (a && b ? !string_equal(a->output, b->output) : a || b) {
                return input_to(work, pairs.items, i, symbol);
            }
            if (a && join(work, joined, a->to, left->state_count + b->to)) {
                VEC_PUSH(work, pairs, (Pair){a->to, b->to, i, symbol, pair.depth + 1});
            }
        }
    }
    return (Word){0};
}

OutputDifference transducers_compare(Work *work, const Transducer *left, const Transducer *right) {
    bool with_start = transducers_both_moore(left, right);
    OutputDifference difference = {0};
    difference.found = with_start && !string_equal(left->state_outputs[left->start],
                                                   right->state_outputs[right->start]);
    if (!difference.found) {
        difference.input = first_differing_input(work, left, right);
        difference.found = difference.input.length > 0;
    }
    difference.left = transducer_run(work, left, difference.input, with_start);
    difference.right = transducer_run(work, right, difference.input, with_start);
    return difference;
}
