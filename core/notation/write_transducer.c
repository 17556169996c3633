// Writes the parts of a transducer and its runs, in time linear in the text.
#include "core/notation/write_transducer.h"

const char *transducer_state_text(Work *work, const Transducer *machine, uint32_t state) {
    const char *name = machine->states[state].name;
    return machine->state_outputs
               ? string_format(work, "%s/%s", name, output_shown(machine->state_outputs[state]))
               : name;
}

const char *transducer_label_text(Work *work, const Alphabet *alphabet, const Transducer *machine,
                                  const TransducerMove *move) {
    const char *read = alphabet->names[move->symbol];
    return machine->state_outputs ? read
                                  : string_format(work, "%s/%s", read, output_shown(move->output));
}

const char *run_output_text(Work *work, const TransducerRun *run) {
    const Strings *outputs = &run->outputs;
    bool spaced = false;
    for (uint32_t i = 0; i < outputs->count; i++) {
        spaced |= outputs->items[i][utf8_size(outputs->items[i])] != '\0';
    }
    Text text = {0};
    for (uint32_t i = 0; i < outputs->count; i++) {
        if (spaced && text.count > 0 && *outputs->items[i]) {
            text_add(work, &text, " ");
        }
        text_add(work, &text, outputs->items[i]);
    }
    return output_shown(text_string(&text));
}

Strings transducer_steps(Work *work, const Alphabet *alphabet, const Transducer *machine,
                         const TransducerRun *run) {
    Strings steps = {0};
    const char *start = transducer_state_text(work, machine, machine->start);
    VEC_PUSH(work, steps, start);
    for (uint32_t i = 0; i < run->moves.count; i++) {
        const TransducerMove *move = &machine->moves.items[run->moves.items[i]];
        work_spend(work, 50);
        const char *label = transducer_label_text(work, alphabet, machine, move);
        const char *step =
            string_format(work, "-%s→ %s", label, transducer_state_text(work, machine, move->to));
        VEC_PUSH(work, steps, step);
    }
    return steps;
}
