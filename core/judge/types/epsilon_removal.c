// `epsilon-removal`: the rows are the given states. A cell needs what one way of taking ε-closures
// gives, and may hold what any way gives, since that adds no word.
#include "core/judge/load/settings.h"
#include "core/judge/types/tables.h"
#include "core/judge/working/closure.h"

static const Closing CLOSINGS[] = {
    {.before = true},
    {.start = true, .after = true},
    {.after = true},
};

static Meanings one_by_one(Work *work, Ids states) {
    Meanings meanings = {0};
    for (uint32_t i = 0; i < states.count; i++) {
        VEC_PUSH(work, meanings, (Ids){&states.items[i], 1, 1});
    }
    return meanings;
}

static Meanings read_state(const Method *method, const char *name) {
    Meanings subsets = subsets_named(method->work, method->construction->given->names, name);
    subsets.count = subsets.count > 0 && subsets.items[0].count <= 1;
    return subsets;
}

static const char *show_state(const Method *method, Ids row) {
    return given_name(method->construction->given, row.items[0]);
}

static Meanings targets_of(const Method *method, Closing closing, const Ids *row, Symbol symbol) {
    return one_by_one(method->work, row ? closed_moves(method, closing, *row, symbol)
                                        : closed_starts(method, closing));
}

static Expected expect_states(const Method *method, const Ids *row, Symbol symbol) {
    Expected expected = {targets_of(method, method->closing, row, symbol)};
    expected.allowed = targets_of(method, CLOSE_EVERYWHERE, row, symbol);
    return expected;
}

static const char *why_states(const Method *method, Ids row, Symbol symbol, const Ids *extra,
                              const Ids *lacking) {
    if (extra) {
        return why_state_is_extra(method, row, symbol, extra->items[0]);
    }
    return lacking ? why_state_is_needed(method, row, symbol, lacking->items[0])
                   : "It has a dump state beside its other targets.";
}

void load_epsilon_removal(Loader *loader, const Field *fields, Question *question) {
    settle_alphabet(loader, fields, question);
    Construction *construction = NEW(loader->work, Construction);
    *construction = (Construction){
        .given = require_automaton(loader, fields, "given", question, NEED_ANY),
        .closings = CLOSINGS,
        .methods = COUNT_OF(CLOSINGS),
        .telling = 1,
        .naming = "one of the given states",
        .accepting = "A state accepts when it did before, or when empty moves led from it to an "
                     "accepting state.",
        .read = read_state,
        .show = show_state,
        .expect = expect_states,
        .accepts = closed_accepts,
        .why = why_states,
    };
    question->notation.targets = TARGETS_ANY;
    question->task = construction;
}
