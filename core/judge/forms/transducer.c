// The forms of a Mealy or Moore machine. Minimality costs one minimisation; the rest is linear.
#include "core/judge/forms/checks.h"

void check_transducer_complete(FormCheck *check) {
    const Transducer *machine = check->model->transducer;
    for (uint32_t state = 0; state < machine->state_count; state++) {
        work_spend(check->work, machine->symbol_count);
        for (Symbol symbol = 0; symbol < machine->symbol_count; symbol++) {
            if (!transducer_move(machine, state, symbol)) {
                form_violation(check, machine->states[state].span,
                               "Your machine must be complete, but `%s` has no move on `%s`.",
                               machine->states[state].name, check->alphabet->names[symbol]);
                return;
            }
        }
    }
}

void check_transducer_minimal(FormCheck *check) {
    const Transducer *machine = check->model->transducer;
    const uint32_t *classes = transducer_classes(check->work, machine, true);
    Ids needed = transducer_representatives(check->work, machine, classes);
    uint32_t *kept = NEW_ARRAY(check->work, uint32_t, machine->state_count + 2); // state + 1
    for (uint32_t i = 0; i < needed.count; i++) {
        kept[classes[needed.items[i]]] = needed.items[i] + 1;
    }
    for (uint32_t i = 0; i < machine->state_count && !check->violated; i++) {
        const State *state = &machine->states[i];
        uint32_t twin = kept[classes[i]];
        if (twin == 0) {
            form_violation(check, state->span,
                           "Your machine is not minimal: no input leads to `%s`.", state->name);
        } else if (twin != i + 1) {
            form_violation(check, state->span,
                           "Your machine is not minimal: `%s` and `%s` give the same output for "
                           "every input.",
                           machine->states[twin - 1].name, state->name);
        }
    }
}

void check_transducer_max_states(FormCheck *check) {
    uint32_t count = check->model->transducer->state_count;
    if (count > check->number) {
        form_violation(check, check->model->span,
                       "Your machine has %u states, but the question allows at most %u.", count,
                       check->number);
    }
}
