// Books differ on the order within a target, on the blank and on how to accept. The machine as a
// whole shows which was meant; where it does not quite, that is a doubt. Linear time.
#include "core/notation/machine/tm_draft.h"

#include "core/notation/automaton/header.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/words.h"

static void add_name(Work *work, Interner *names, Slice name) {
    intern(work, names, slice_bytes(name), slice_size(name));
}

static int likeness_to_state(const TmDraft *draft, const Interner *sources, const Interner *symbols,
                             Slice name) {
    return (has_name(sources, name) || has_name(&draft->declared, name)) - has_name(symbols, name);
}

// Where other moves end in their state, so does `b, R, S`.
static void settle_last_fields(WrittenTmMoves *moves) {
    bool state_last = false;
    for (uint32_t i = 0; i < moves->count; i++) {
        state_last |= moves->items[i].state_last;
    }
    for (uint32_t i = 0; i < moves->count && state_last; i++) {
        WrittenTmMove *move = &moves->items[i];
        if (move->last.line && !move->state_last && tm_direction(move->write[0], move->shift)) {
            move->write[0] = move->to;
            move->to = move->last;
        }
    }
}

// Says whether to read the text the other way. A machine keeps its first doubt.
static bool doubt(Reader *reader, Span span, const char *otherwise) {
    if (reader->doubt.otherwise) {
        return false;
    }
    reader->doubt = (Doubt){span, otherwise};
    return reader->options->second_guess;
}

// Where every state is named as a direction, `b, L, R` may have its state in either place.
static void doubt_last_fields(Reader *reader, WrittenTmMoves *moves) {
    for (uint32_t i = 0; i < moves->count; i++) {
        if (!moves->items[i].last.line || !tm_direction(moves->items[i].to, &(int){0})) {
            return;
        }
    }
    bool swapped =
        doubt(reader, slice_span(moves->items[0].last), "each move ended in its next state");
    for (uint32_t i = 0; swapped && i < moves->count; i++) {
        WrittenTmMove *move = &moves->items[i];
        tm_direction(move->to, move->shift);
        move->to = move->last;
    }
}

// Each move votes by whether its two fields are known as a state and as a symbol.
void settle_target_order(TmDraft *draft) {
    WrittenTmMove *moves = draft->moves.items;
    settle_last_fields(&draft->moves);
    Interner sources = {0};
    Interner symbols = {0};
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        add_name(draft->reader->work, &symbols, moves[i].read[0]);
        add_name(draft->reader->work, &sources, take_marks(moves[i].from, &(Marks){0}));
    }
    int64_t votes = 0;
    for (uint32_t i = 0; i < draft->moves.count && moves[i].width == 1; i++) {
        votes += likeness_to_state(draft, &sources, &symbols, moves[i].write[0]) -
                 likeness_to_state(draft, &sources, &symbols, moves[i].to);
    }
    if (votes <= 0) {
        return;
    }
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        Slice state = moves[i].write[0];
        moves[i].write[0] = moves[i].to;
        moves[i].to = state;
    }
    doubt_last_fields(draft->reader, &draft->moves);
    note_target_order(draft->reader, moves[0].to, moves[0].write[0], "q0, a -> q1, b, R");
}

// A machine that reads `A` but none of the input letters has them in the other case. `B` alone
// shows nothing, since it may be the blank.
void settle_case(TmDraft *draft) {
    Reader *reader = draft->reader;
    Slice found = {0};
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        Slice read = draft->moves.items[i].read[0];
        if (is_letter(slice_peek(read)) && slice_symbol(reader, read) != NONE) {
            return;
        }
        bool folds = slice_symbol(reader, read) == NONE &&
                     symbol_named(reader, read) < reader->alphabet->count;
        found = !found.line && folds && !slice_equals(read, "B") ? read : found;
    }
    if (found.line) {
        draft->cells.any_case = true;
        symbol_read(reader, found); // for its note
    }
}

// A machine that never reads a blank may have its own name for it: a symbol that it reads but never
// makes, or else `B`. Only a `B` that is never made is sure enough. Beside a usual blank, such a
// `B` is a doubt.
void settle_blank(TmDraft *draft) {
    enum { SURE = 3 };
    Reader *reader = draft->reader;
    const WrittenTmMove *moves = draft->moves.items;
    Interner made = {0};
    bool usual = false;
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        usual |= is_blank_cell(&draft->cells, moves[i].read[0]) ||
                 slice_is(moves[i].read[0], SIGN_EPSILON);
        if (!slice_equals(moves[i].write[0], slice_string(reader->work, moves[i].read[0]))) {
            add_name(reader->work, &made, moves[i].write[0]);
        }
    }
    Slice found = {0};
    uint32_t best = 0;
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        Slice read = moves[i].read[0];
        uint32_t rank = (has_name(&made, read) ? 0U : 2U) + slice_equals(read, "B");
        if (rank > best && input_named(&draft->cells, read) == NONE) {
            found = read;
            best = rank;
        }
    }
    if (best < (usual ? SURE : 1) || draft->cells.blank) {
        return;
    }
    bool sure = best == SURE && !usual;
    if (!sure) {
        reader->doubt.span = slice_span(found);
        reader->doubt.otherwise =
            string_format(reader->work, "`%s` were the blank", slice_shown(reader->work, found));
    }
    if (sure || reader->options->second_guess) {
        draft->cells.blank = slice_string(reader->work, found);
        note_stand_in(reader, found, "the blank", "_");
    }
}

static void accept_by_name(TmDraft *draft) {
    static const char *const names[] = {"accept", "qaccept",     "q_accept", "q_{accept}",
                                        "acc",    "qacc",        "q_acc",    "ha",
                                        "h_a",    "halt-accept", NULL};
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        Slice name = draft->moves.items[i].to;
        State *state = &draft->builder.nfa->states.items[draft->tm->moves.items[i].to];
        if (!state->accepting && slice_is_among(name, names)) {
            state->accepting = true;
            reader_say(draft->reader, LEVEL_NOTE, slice_span(name), "Declare it with `accept:`.",
                       "`%s` was taken for an accepting state.", state->name);
        }
    }
}

void settle_accepting(TmDraft *draft) {
    Reader *reader = draft->reader;
    Tm *tm = draft->tm;
    if (tm->by_halting || reader_failed(reader)) {
        return;
    }
    if (draft->declarations.accept.count == 0) {
        accept_by_name(draft);
    }
    for (uint32_t i = 0; tm->store == STORE_TAPES && i < tm->moves.count; i++) {
        const TmMove *move = &tm->moves.items[i];
        if (draft->builder.nfa->states.items[move->from].accepting &&
            doubt(reader, move->span, "it had to halt in an accepting state to accept")) {
            tm->by_halting = tm->halts_in_final = true;
        }
    }
}

static bool is_empty_word(const TmDraft *draft, Slice name) {
    return name.line && slice_symbol(draft->reader, name) == NONE && slice_is(name, SIGN_EPSILON);
}

// To write `ε` is to write the blank in some books, and to write nothing in others.
void settle_empty_writes(TmDraft *draft) {
    Reader *reader = draft->reader;
    if (draft->tm->store != STORE_TAPES || reader_failed(reader)) {
        return;
    }
    bool keeps = false;
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        const WrittenTmMove *move = &draft->moves.items[i];
        for (uint32_t t = 0; t < move->width; t++) {
            if (is_empty_word(draft, move->write[t]) && !is_empty_word(draft, move->read[t])) {
                keeps |= doubt(reader, slice_span(move->write[t]), "to write `ε` kept the symbol");
                Glyph *written = &draft->tm->moves.items[i].on[t].write;
                *written = keeps ? CELL_ANY : *written;
            }
        }
    }
}
