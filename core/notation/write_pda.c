// A pushdown automaton as a list of moves, in linear time.
#include "core/notation/write.h"

const char *pda_move_text(Work *work, const Alphabet *alphabet, const Pda *pda,
                          const PdaMove *move) {
    return string_format(
        work, "%s, %s, %s -> %s, %s", pda->states[move->from].name,
        word_shown(work, alphabet, move->read), word_shown(work, pda->stack_alphabet, move->pop),
        pda->states[move->to].name, word_shown(work, pda->stack_alphabet, move->push));
}

static void add_states(Work *work, const Pda *pda, bool start, Text *text) {
    const char *before = start ? "start: " : "accept: ";
    for (uint32_t i = 0; i < pda->state_count; i++) {
        if (start ? pda->states[i].start : pda->states[i].accepting) {
            text_addf(work, text, "%s%s", before, pda->states[i].name);
            before = ", ";
        }
    }
    text_add(work, text, *before == ',' ? "\n" : "");
}

const char *pda_text(Work *work, const Alphabet *alphabet, const Pda *pda) {
    Text text = {0};
    add_states(work, pda, true, &text);
    add_states(work, pda, false, &text);
    if (pda->acceptance != ACCEPT_FINAL) {
        text_addf(work, &text, "accept by: %s\n", ACCEPTANCE_NAMES[pda->acceptance - ACCEPT_FINAL]);
    }
    if (pda->stack_alphabet->spaced) {
        text_addf(work, &text, "stack alphabet: %s\n", alphabet_text(work, pda->stack_alphabet));
    }
    text_addf(work, &text, "stack: %s\n", word_shown(work, pda->stack_alphabet, pda->stack));
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        text_addf(work, &text, "%s\n", pda_move_text(work, alphabet, pda, &pda->moves.items[i]));
    }
    return text_string(&text);
}
