// The ways of accepting, and an index of the moves.
#include "core/machine/pda.h"

const char *const ACCEPTANCE_NAMES[] = {"final", "empty", "both", "halt", NULL};

Acceptance acceptance_named(const char *name) {
    for (unsigned i = 0; name && ACCEPTANCE_NAMES[i]; i++) {
        if (string_equal(name, ACCEPTANCE_NAMES[i])) {
            return (Acceptance)(ACCEPT_FINAL + i);
        }
    }
    return ACCEPT_OPEN;
}

const char *acceptance_phrase(Acceptance acceptance) {
    if (acceptance == ACCEPT_BOTH) {
        return "by final state and empty stack together";
    }
    return acceptance == ACCEPT_EMPTY ? "by empty stack" : "by final state";
}

const Ids *pda_moves_by_state(Work *work, const Pda *pda) {
    work_spend(work, (uint64_t)pda->state_count + pda->moves.count);
    Ids *leaving = NEW_ARRAY(work, Ids, pda->state_count);
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        VEC_PUSH(work, leaving[pda->moves.items[i].from], i);
    }
    return leaving;
}

static void mark_symbols(Word word, bool *marked) {
    for (uint32_t i = 0; i < word.length; i++) {
        marked[word.symbols[i]] = true;
    }
}

// A move that only puts back what it pops, as `Z -> AZ` does, is no source of that symbol.
bool *pda_symbols_present(Work *work, const Pda *pda) {
    bool *present = NEW_ARRAY(work, bool, pda->stack_alphabet->count);
    uint32_t *popped_by = NEW_ARRAY(work, uint32_t, pda->stack_alphabet->count); // move + 1
    mark_symbols(pda->stack, present);
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        const PdaMove *move = &pda->moves.items[i];
        for (uint32_t j = 0; j < move->pop.length; j++) {
            popped_by[move->pop.symbols[j]] = i + 1;
        }
        for (uint32_t j = 0; j < move->push.length; j++) {
            present[move->push.symbols[j]] |= popped_by[move->push.symbols[j]] != i + 1;
        }
    }
    return present;
}
