// Minimises a transducer by Hopcroft's algorithm for DFAs. Each state's row of outputs gets a
// number, and one extra symbol for each bit of that number leads to an accepting or a dead state.
#include <string.h>

#include "core/base/interner.h"
#include "core/base/sha256.h"
#include "core/machine/transducer.h"
#include "core/regular/dfa.h"

static uint32_t output_number(Work *work, Interner *outputs, const char *output) {
    work_spend(work, 10 + (output ? strlen(output) : 0));
    return output ? intern_string(work, outputs, output) : NONE;
}

// Numbers from 1, so that no state looks like one of the two that are added.
static const uint32_t *number_rows(Work *work, const Transducer *machine, bool own_outputs) {
    uint32_t width = machine->symbol_count;
    uint32_t *numbers = NEW_ARRAY(work, uint32_t, machine->state_count);
    uint32_t *row = NEW_ARRAY(work, uint32_t, width + 1);
    Interner outputs = {0};
    Interner rows = {0};
    for (uint32_t state = 0; state < machine->state_count; state++) {
        for (Symbol symbol = 0; symbol < width; symbol++) {
            const TransducerMove *move = transducer_move(machine, state, symbol);
            row[symbol] = output_number(work, &outputs, move ? move->output : NULL);
        }
        if (own_outputs && machine->state_outputs) {
            row[width] = output_number(work, &outputs, machine->state_outputs[state]);
        }
        numbers[state] = 1 + intern(work, &rows, row, (width + 1) * sizeof *row);
    }
    return numbers;
}

const uint32_t *transducer_classes(Work *work, const Transducer *machine, bool own_outputs) {
    const uint32_t *numbers = number_rows(work, machine, own_outputs);
    uint32_t dead = machine->state_count;
    uint32_t bits = 0;
    while (machine->state_count >> bits) {
        bits++;
    }
    Dfa *dfa = dfa_new(work, machine->symbol_count + bits, dead + 2);
    dfa->accepting[dead + 1] = true;
    uint32_t *cell = dfa->next;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        work_spend(work, dfa->symbol_count);
        for (Symbol symbol = 0; symbol < machine->symbol_count; symbol++) {
            const TransducerMove *move =
                state < dead ? transducer_move(machine, state, symbol) : NULL;
            *cell++ = move ? move->to : dead;
        }
        for (uint32_t bit = 0; bit < bits; bit++) {
            *cell++ = dead + (state < dead ? (numbers[state] >> bit) & 1U : 0);
        }
    }
    return dfa_state_classes(work, dfa);
}

Ids transducer_representatives(Work *work, const Transducer *machine, const uint32_t *classes) {
    bool *seen = NEW_ARRAY(work, bool, machine->state_count + 2);
    Ids order = {0};
    VEC_PUSH(work, order, machine->start);
    seen[classes[machine->start]] = true;
    for (uint32_t i = 0; i < order.count; i++) {
        work_spend(work, machine->symbol_count);
        for (Symbol symbol = 0; symbol < machine->symbol_count; symbol++) {
            const TransducerMove *move = transducer_move(machine, order.items[i], symbol);
            if (move && !seen[classes[move->to]]) {
                seen[classes[move->to]] = true;
                VEC_PUSH(work, order, move->to);
            }
        }
    }
    return order;
}

static void add_text(Work *work, Sha256 *sha, const char *text) {
    sha256_add(work, sha, text, strlen(text) + 1);
}

static const char *hash_of_moves(Work *work, const Transducer *machine, const char *salt) {
    const uint32_t *classes = transducer_classes(work, machine, false);
    Ids order = transducer_representatives(work, machine, classes);
    uint32_t *numbers = NEW_ARRAY(work, uint32_t, machine->state_count + 2);
    for (uint32_t i = 0; i < order.count; i++) {
        numbers[classes[order.items[i]]] = i + 1;
    }
    Sha256 sha = sha256_new();
    add_text(work, &sha, salt);
    add_text(work, &sha, "moves");
    for (uint32_t i = 0; i < order.count; i++) {
        for (Symbol symbol = 0; symbol < machine->symbol_count; symbol++) {
            const TransducerMove *move = transducer_move(machine, order.items[i], symbol);
            sha256_add_number(work, &sha, move ? numbers[classes[move->to]] : 0);
            add_text(work, &sha, move ? move->output : "");
        }
    }
    return sha256_finish(work, &sha);
}

TransducerHashes transducer_hashes(Work *work, const Transducer *machine, const char *salt) {
    TransducerHashes hashes = {.moves = hash_of_moves(work, machine, salt)};
    if (machine->state_outputs) {
        Sha256 sha = sha256_new();
        add_text(work, &sha, salt);
        add_text(work, &sha, "start");
        add_text(work, &sha, machine->state_outputs[machine->start]);
        hashes.start = sha256_finish(work, &sha);
    }
    return hashes;
}
