// ε-closures before and after a symbol, in time linear in the given automaton.
#include "core/judge/working/closure.h"

// Whether empty moves out of the row are left for the row itself to follow.
static bool closes_itself(const Method *method, Closing closing, Ids row) {
    bool start = false;
    for (uint32_t i = 0; i < row.count; i++) {
        start |= method->construction->given->nfa->states.items[row.items[i]].start;
    }
    return closing.before || (start && !closing.start);
}

Ids closed_starts(const Method *method, Closing closing) {
    const Nfa *nfa = method->construction->given->nfa;
    Ids starts = nfa_starts(method->work, nfa);
    return closing.start ? nfa_closure(method->work, nfa, starts) : starts;
}

Ids closed_moves(const Method *method, Closing closing, Ids row, Symbol symbol) {
    const Nfa *nfa = method->construction->given->nfa;
    Ids from = closes_itself(method, closing, row) ? nfa_closure(method->work, nfa, row) : row;
    Ids targets = nfa_moves(method->work, nfa, from, symbol);
    return closing.after ? nfa_closure(method->work, nfa, targets) : targets;
}

Accepts closed_accepts(const Method *method, Ids row) {
    const Nfa *nfa = method->construction->given->nfa;
    if (!nfa_any_accepts(nfa, nfa_closure(method->work, nfa, row))) {
        return ACCEPT_NEVER;
    }
    // Where the moves into a row are closed, the accepting state is reached along with it.
    Closing closing = method->closing;
    closing.before = !closing.after;
    return nfa_any_accepts(nfa, row) || closes_itself(method, closing, row) ? ACCEPT_ALWAYS
                                                                            : ACCEPT_EITHER;
}

const char *why_state_is_needed(const Method *method, Ids row, Symbol symbol, uint32_t state) {
    Work *work = method->work;
    const GivenAutomaton *given = method->construction->given;
    for (uint32_t i = 0; i < row.count; i++) {
        if (ids_have(work, given_targets(work, given, row.items[i], symbol), state)) {
            return string_format(work, "It leaves out `%s`, to which `%s` moves on that symbol.",
                                 given_name(given, state), given_name(given, row.items[i]));
        }
    }
    return string_format(work,
                         "It leaves out `%s`, which that symbol leads to with the help of empty "
                         "moves.",
                         given_name(given, state));
}

const char *why_state_is_extra(const Method *method, Ids row, Symbol symbol, uint32_t state) {
    Work *work = method->work;
    const Construction *construction = method->construction;
    const char *name = given_name(construction->given, state);
    if (ids_have(work, closed_moves(method, CLOSE_EVERYWHERE, row, symbol), state)) {
        return string_format(work,
                             "It reaches `%s` by empty moves at a point where the rest of your "
                             "table does not follow them.",
                             name);
    }
    return string_format(work, "It has `%s`, but that symbol does not lead there from %s`%s`.",
                         name, row.count > 1 ? "any state of " : "",
                         construction->show(method, row));
}
