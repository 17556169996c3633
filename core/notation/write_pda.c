// A pushdown automaton as a list of moves, in linear time.
#include "core/notation/write.h"

const char *pda_move_text(Work *work, const Alphabet *alphabet, const Pda *pda,
                          const PdaMove *move) {
    return string_format(
        work, "%s, %s, %s -> %s, %s", pda->states[move->from].name,
        word_shown(work, alphabet, move->read), word_shown(work, pda->stack_alphabet, move->pop),
        pda->states[move->to].name, word_shown(work, pda->stack_alphabet, move->push));
}
