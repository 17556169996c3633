// `product`: the rows are pairs of given states. A missing move leads to DUMP_STATE, and a pair
// that can never accept because of a dump state may be left out.
#include <string.h>

#include "core/judge/load/settings.h"
#include "core/judge/types/tables.h"

const char *const PRODUCT_KEYS[] = {"given", "operation", NULL};

static const Closing NO_CLOSING = {0};

// By ProductKind.
static const char *const OPERATIONS[] = {"intersection", "union", "difference", NULL};
static const char *const ACCEPTING[] = {
    "For the intersection, a pair accepts when both of its states do.",
    "For the union, a pair accepts when at least one of its states does.",
    "For the difference, a pair accepts when its first state does and its second does not.",
};

static Meanings read_in_either_order(const Method *method, const char *name) {
    const StateNames *first = method->construction->given->names;
    const StateNames *second = method->construction->second->names;
    Meanings pairs = pairs_named(method->work, first, second, name);
    if (pairs.count > 0) {
        return pairs;
    }
    pairs = pairs_named(method->work, second, first, name);
    for (uint32_t i = 0; i < pairs.count; i++) {
        uint32_t *states = pairs.items[i].items;
        uint32_t other = states[0];
        states[0] = states[1];
        states[1] = other;
    }
    return pairs;
}

// `∅` and `(∅,∅)` both name the table's own dump state.
static Meanings read_pair(const Method *method, const char *name) {
    Meanings pairs = read_in_either_order(method, name);
    for (uint32_t i = 0; i < pairs.count; i++) {
        const uint32_t *states = pairs.items[i].items;
        pairs.items[i].count = states[0] == DUMP_STATE && states[1] == DUMP_STATE ? 0 : 2;
    }
    const StateNames *names = method->construction->given->names;
    if (pairs.count == 0 && state_named(method->work, names, name, strlen(name)) == DUMP_STATE) {
        VEC_PUSH(method->work, pairs, (Ids){0});
    }
    return pairs;
}

static const char *show_pair(const Method *method, Ids row) {
    return string_format(method->work, "(%s,%s)",
                         given_name(method->construction->given, row.items[0]),
                         given_name(method->construction->second, row.items[1]));
}

static bool is_dump(Work *work, const GivenAutomaton *given, uint32_t state) {
    if (state == DUMP_STATE) {
        return true;
    }
    const Nfa *nfa = given->nfa;
    bool stays = !given_accepts(given, state);
    for (uint32_t i = nfa->first_edge[state]; i < nfa->first_edge[state + 1] && stays; i++) {
        work_spend(work, 1);
        stays = nfa->edges.items[i].to == state;
    }
    return stays;
}

static bool is_dump_pair(const Method *method, Ids pair) {
    const Construction *construction = method->construction;
    bool first = is_dump(method->work, construction->given, pair.items[0]);
    bool second = is_dump(method->work, construction->second, pair.items[1]);
    if (construction->operation == PRODUCT_OR) {
        return first && second;
    }
    return first || (second && construction->operation == PRODUCT_AND);
}

// Where one side of a row goes, or where it starts.
static Ids side_targets(const Method *method, const Ids *row, uint32_t side, Symbol symbol) {
    Work *work = method->work;
    const GivenAutomaton *given = side ? method->construction->second : method->construction->given;
    Ids targets =
        row ? given_targets(work, given, row->items[side], symbol) : nfa_starts(work, given->nfa);
    if (targets.count == 0) {
        VEC_PUSH(work, targets, DUMP_STATE);
    }
    return targets;
}

static Expected expect_pairs(const Method *method, const Ids *row, Symbol symbol) {
    Work *work = method->work;
    Ids firsts = side_targets(method, row, 0, symbol);
    Ids seconds = side_targets(method, row, 1, symbol);
    Expected expected = {0};
    for (uint32_t i = 0; i < firsts.count * seconds.count; i++) {
        uint32_t states[] = {firsts.items[i / seconds.count], seconds.items[i % seconds.count]};
        Ids pair = {COPY_ARRAY(work, uint32_t, states, 2), 2, 2};
        Meanings *list = row && is_dump_pair(method, pair) ? &expected.allowed : &expected.needed;
        work_spend(work, 4);
        VEC_PUSH(work, *list, pair);
    }
    return expected;
}

static Accepts pair_accepts(const Method *method, Ids row) {
    const Construction *construction = method->construction;
    bool first = given_accepts(construction->given, row.items[0]);
    bool second = given_accepts(construction->second, row.items[1]);
    bool accepts = construction->operation == PRODUCT_OR
                       ? first || second
                       : first && second == (construction->operation == PRODUCT_AND);
    return accepts ? ACCEPT_ALWAYS : ACCEPT_NEVER;
}

static const char *why_pair(const Method *method, Ids row, Symbol symbol, const Ids *extra,
                            const Ids *lacking) {
    for (uint32_t side = 0; extra && side < 2; side++) {
        const GivenAutomaton *given =
            side ? method->construction->second : method->construction->given;
        if (!ids_have(method->work, side_targets(method, &row, side, symbol), extra->items[side])) {
            return string_format(method->work,
                                 "In the %s automaton, `%s` does not move to `%s` on that symbol.",
                                 side ? "second" : "first", given_name(given, row.items[side]),
                                 given_name(given, extra->items[side]));
        }
    }
    return lacking ? "It lacks a pair: follow that symbol in each of the two automata."
                   : "It has a dump state beside its other targets.";
}

static void load_factors(Loader *loader, const Field *fields, Question *question,
                         Construction *construction) {
    const Field *list = get_required(loader, fields, "given", "[{file: a.txt}, {file: b.txt}]");
    if (!get_list(loader, list)) {
        return;
    }
    if (list->items.count != 2) {
        loader_error(loader, field_head(list), "List two automata under `given`.",
                     "A product is of two automata, but this list has %u.", list->items.count);
        return;
    }
    Need need = construction->operation == PRODUCT_MINUS ? NEED_DETERMINISTIC : NEED_EPSILON_FREE;
    construction->given =
        get_given_automaton(loader, list->items.items[0], question, NEED_EPSILON_FREE);
    construction->second = get_given_automaton(loader, list->items.items[1], question, need);
    bool deterministic = construction->given && construction->given->deterministic &&
                         construction->second && construction->second->deterministic;
    question->notation.targets = deterministic ? TARGETS_ONE : TARGETS_ANY;
}

void load_product(Loader *loader, const Field *fields, Question *question) {
    settle_alphabet(loader, fields, question);
    Strings names = {0};
    names_add_all(loader->work, &names, OPERATIONS);
    uint32_t operation = get_choice(loader, field_get(fields, "operation"), &names, "operation");
    operation = operation == NONE ? PRODUCT_AND : operation;
    Construction *construction = NEW(loader->work, Construction);
    *construction = (Construction){
        .operation = operation,
        .closings = &NO_CLOSING,
        .methods = 1,
        .telling = 2,
        .naming = "a pair of the given states, such as `(p,q)`",
        .accepting = ACCEPTING[operation],
        .read = read_pair,
        .show = show_pair,
        .expect = expect_pairs,
        .accepts = pair_accepts,
        .why = why_pair,
    };
    load_factors(loader, fields, question, construction);
    question->task = construction;
}
