// Single edits of a pushdown automaton: to whether a state accepts, to one part of a move, or a new
// move that reads, pops and pushes at most one symbol each.
#include "core/judge/feedback/hint_search.h"
#include "core/notation/write.h"

typedef struct {
    HintSearch *search;
    Pda pda; // with room for one more move
    Ids letters;
    Ids stack_symbols;
} Editor;

static bool mends(Editor *editor) {
    return hint_mends(editor->search, (Model){.kind = MODEL_PDA, .pda = &editor->pda});
}

static Ids all_below(Work *work, uint32_t count) {
    Ids ids = {0};
    for (uint32_t id = 0; id < count; id++) {
        VEC_PUSH(work, ids, id);
    }
    return ids;
}

// Each function puts back what it changed. `longest` keeps the move to a shape that can be typed.
static bool mends_by_word(Editor *editor, Word *word, const Ids *symbols, uint32_t longest) {
    Work *work = editor->search->work;
    Word old = *word;
    WorkMark scratch = work_mark(work);
    Words edits = hint_word_edits(work, old, symbols);
    bool found = false;
    for (uint32_t i = 0; i < edits.count && !editor->search->over; i++) {
        *word = edits.items[i];
        found = (word->length <= longest || word->length <= old.length) && mends(editor);
    }
    *word = old;
    work_release(work, scratch);
    return found;
}

static bool mends_by_move(Editor *editor, PdaMove *move) {
    PdaMove old = *move;
    bool found = false;
    if (editor->search->dropping_may_do) {
        *move = editor->pda.moves.items[--editor->pda.moves.count];
        found = mends(editor);
        editor->pda.moves.count++;
        *move = old;
    }
    for (uint32_t to = 0; to < editor->pda.state_count && !editor->search->over; to++) {
        move->to = to;
        found = to != old.to && editor->pda.states[to].name && mends(editor);
    }
    *move = old;
    return found || mends_by_word(editor, &move->push, &editor->stack_symbols, NONE) ||
           mends_by_word(editor, &move->pop, &editor->stack_symbols, 1) ||
           mends_by_word(editor, &move->read, &editor->letters, 1);
}

// Takes the next digit of `rank` as ε or one of the symbols.
static Word next_choice(const Ids *symbols, uint64_t *rank) {
    uint64_t digit = *rank % (symbols->count + 1);
    *rank /= symbols->count + 1;
    return digit == 0 ? (Word){0} : (Word){&symbols->items[digit - 1], 1};
}

static bool mends_by_new_move(Editor *editor, uint32_t from) {
    PdaMove *move = &editor->pda.moves.items[editor->pda.moves.count++];
    bool found = false;
    for (uint64_t rank = 0; !editor->search->over; rank++) {
        uint64_t rest = rank;
        *move = (PdaMove){.from = from};
        move->read = next_choice(&editor->letters, &rest);
        move->pop = next_choice(&editor->stack_symbols, &rest);
        move->push = next_choice(&editor->stack_symbols, &rest);
        if (rest >= editor->pda.state_count) {
            break;
        }
        move->to = (uint32_t)rest;
        work_spend(editor->search->work, 4);
        found = editor->pda.states[move->to].name && mends(editor);
    }
    editor->pda.moves.count--;
    return found;
}

HintPlace hint_for_pda(HintSearch *search, const Pda *pda) {
    Work *work = search->work;
    Editor editor = {.search = search, .pda = *pda};
    editor.letters = all_below(work, pda->symbol_count);
    editor.stack_symbols = all_below(work, pda->stack_alphabet->count);
    State *states = COPY_ARRAY(work, State, pda->states, pda->state_count);
    editor.pda.states = states;
    // With no room left, the reservation makes a copy.
    editor.pda.moves.capacity = pda->moves.count;
    VEC_RESERVE(work, editor.pda.moves, 1);
    for (uint32_t s = 0; s < pda->state_count && pda->acceptance != ACCEPT_EMPTY; s++) {
        states[s].accepting = !states[s].accepting;
        if (states[s].name && mends(&editor)) {
            return hint_at_state(work, &states[s]);
        }
        states[s].accepting = !states[s].accepting;
    }
    for (uint32_t m = 0; m < pda->moves.count && !search->over; m++) {
        const PdaMove *move = &pda->moves.items[m];
        if (states[move->from].name && states[move->to].name &&
            mends_by_move(&editor, &editor.pda.moves.items[m])) {
            return (HintPlace){move->span,
                               string_format(work, "to the move `%s`",
                                             pda_move_text(work, search->alphabet, pda, move))};
        }
    }
    for (uint32_t s = 0; s < pda->state_count && search->adding_may_do; s++) {
        if (states[s].name && mends_by_new_move(&editor, s)) {
            return hint_at_state(work, &states[s]);
        }
    }
    return (HintPlace){0};
}
