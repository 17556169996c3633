// `subset-construction`: the rows are sets of given states (Rabin and Scott).
#include "core/judge/load/settings.h"
#include "core/judge/types/tables.h"
#include "core/judge/working/closure.h"

const char *const GIVEN_AUTOMATON_KEYS[] = {"given", NULL};

// A table keeps to one of these throughout.
static const Closing CLOSINGS[] = {
    {.start = true, .after = true},  {.before = true},
    {.before = true, .after = true}, {.start = true, .before = true, .after = true},
    {.start = true, .before = true},
};

static Meanings read_subset(const Method *method, const char *name) {
    return subsets_named(method->work, method->construction->given->names, name);
}

static const char *show_subset(const Method *method, Ids row) {
    return nfa_set_text(method->work, method->construction->given->nfa, row);
}

static Expected expect_subset(const Method *method, const Ids *row, Symbol symbol) {
    Closing closing = method->closing;
    Ids subset = row ? closed_moves(method, closing, *row, symbol) : closed_starts(method, closing);
    Expected expected = {0};
    if (subset.count > 0) {
        VEC_PUSH(method->work, expected.needed, subset);
    }
    return expected;
}

static const char *why_subset(const Method *method, Ids row, Symbol symbol, const Ids *extra,
                              const Ids *lacking) {
    Ids written = extra ? *extra : (Ids){0};
    Ids due = closed_moves(method, method->closing, row, symbol);
    for (uint32_t i = 0; lacking && i < due.count; i++) {
        if (!ids_have(method->work, written, due.items[i])) {
            return why_state_is_needed(method, row, symbol, due.items[i]);
        }
    }
    for (uint32_t i = 0; i < written.count && (lacking || due.count == 0); i++) {
        if (!ids_have(method->work, due, written.items[i])) {
            return why_state_is_extra(method, row, symbol, written.items[i]);
        }
    }
    return "It has several targets, but a DFA moves to one set.";
}

void load_subset_construction(Loader *loader, const Field *fields, Question *question) {
    settle_alphabet(loader, fields, question);
    Construction *construction = NEW(loader->work, Construction);
    *construction = (Construction){
        .given = require_automaton(loader, fields, "given", question, NEED_ANY),
        .closings = CLOSINGS,
        .methods = COUNT_OF(CLOSINGS),
        .telling = 2,
        .naming = "a set of the given states, such as `{p,q}`",
        .accepting =
            "A set accepts when it holds an accepting state, or reaches one by empty moves.",
        .read = read_subset,
        .show = show_subset,
        .expect = expect_subset,
        .accepts = closed_accepts,
        .why = why_subset,
    };
    question->notation.targets = TARGETS_ONE;
    question->task = construction;
}
