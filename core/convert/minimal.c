// The minimal DFA, whose states keep the name of the first in their class. The classes come from
// the judge's fast algorithm; the working is table filling, which is cubic in the states.
#include <string.h>

#include "core/convert/constructions.h"

enum { MOST_TABLE_STATES = 64, LETTERS = 26 };

typedef struct {
    Conversion *conversion;
    const Dfa *dfa;
    const State *states;
    uint32_t *rounds; // for each ordered pair, the round that marked it, or NONE
} Table;

static uint32_t *cell(const Table *table, uint32_t p, uint32_t q) {
    return &table->rounds[p * table->dfa->state_count + q];
}

// Why the pair is marked in this round, or NULL if it is not.
static const char *reason(const Table *table, uint32_t p, uint32_t q, uint32_t round) {
    const Dfa *dfa = table->dfa;
    Work *work = table->conversion->work;
    work_spend(work, 1 + (uint64_t)dfa->symbol_count);
    if (round == 0) {
        return dfa->accepting[p] != dfa->accepting[q] ? "" : NULL;
    }
    for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
        uint32_t a = dfa_next(dfa, p, symbol);
        uint32_t b = dfa_next(dfa, q, symbol);
        if (*cell(table, a, b) < round) {
            return string_format(work, ": %s leads to (%s, %s)",
                                 table->conversion->alphabet->names[symbol], table->states[a].name,
                                 table->states[b].name);
        }
    }
    return NULL;
}

static bool mark_round(const Table *table, uint32_t round) {
    bool marked = false;
    step_line(table->conversion, "  Round %u: pairs %s", round,
              round ? "that some symbol leads to a marked pair" : "in which only one accepts");
    for (uint32_t p = 0; p < table->dfa->state_count; p++) {
        for (uint32_t q = p + 1; q < table->dfa->state_count; q++) {
            const char *why = *cell(table, p, q) == NONE ? reason(table, p, q, round) : NULL;
            if (why) {
                *cell(table, p, q) = *cell(table, q, p) = round;
                step_line(table->conversion, "    (%s, %s)%s", table->states[p].name,
                          table->states[q].name, why);
                marked = true;
            }
        }
    }
    if (!marked) {
        step_line(table->conversion, "    none");
    }
    return marked;
}

static void add_cell(Work *work, Text *text, uint32_t width, const char *content) {
    uint32_t padding = width - utf8_length(content, strlen(content));
    text_addf(work, text, "  %*s%s", (int)padding, "", content);
}

static void show_triangle(const Table *table) {
    Work *work = table->conversion->work;
    uint32_t count = table->dfa->state_count;
    uint32_t width = 2;
    for (uint32_t s = 0; s < count; s++) {
        uint32_t own = utf8_length(table->states[s].name, strlen(table->states[s].name));
        width = own > width ? own : width;
    }
    step_heading(table->conversion, "The round that marked each pair; = is a pair left unmarked.");
    for (uint32_t p = 1; p <= count; p++) {
        Text row = {0};
        add_cell(work, &row, width, p < count ? table->states[p].name : "");
        for (uint32_t q = 0; q < p && q + 1 < count; q++) {
            const char *content = table->states[q].name;
            if (p < count) {
                uint32_t round = *cell(table, p, q);
                content = round == NONE ? "=" : string_format(work, "%u", round);
            }
            add_cell(work, &row, width, content);
        }
        step_line(table->conversion, "%s", text_string(&row));
    }
}

static void fill_table(Conversion *conversion, const Dfa *dfa, const State *states) {
    uint32_t count = dfa->state_count;
    if (count > MOST_TABLE_STATES) {
        step_heading(conversion, "The table of pairs is too large to show.");
        return;
    }
    Table table = {conversion, dfa, states,
                   NEW_ARRAY(conversion->work, uint32_t, (uint64_t)count * count)};
    for (uint32_t i = 0; i < count * count; i++) {
        table.rounds[i] = NONE;
    }
    step_heading(conversion, "Table filling: mark the pairs that some word tells apart.");
    for (uint32_t round = 0; mark_round(&table, round); round++) {
    }
    show_triangle(&table);
}

// Sets of states would crowd the table.
static void name_by_letters(Conversion *conversion, Nfa *dfa) {
    step_heading(conversion, "Shorter names:");
    for (uint32_t s = 0; s < dfa->states.count; s++) {
        const char *name = dfa->states.count <= LETTERS
                               ? string_format(conversion->work, "%c", (char)('A' + s))
                               : string_format(conversion->work, "D%u", s);
        step_line(conversion, "  %s = %s", name, dfa->states.items[s].name);
        dfa->states.items[s].name = name;
    }
    step_automaton(conversion, "The DFA:", dfa);
}

static const Nfa *merge_classes(Conversion *conversion, const Nfa *complete, const Dfa *dfa) {
    Work *work = conversion->work;
    const uint32_t *classes = dfa_state_classes(work, dfa);
    Ids *members = NEW_ARRAY(work, Ids, dfa->state_count);
    uint32_t *merged = NEW_ARRAY(work, uint32_t, dfa->state_count); // by class
    Nfa *result = nfa_new(work, dfa->symbol_count);
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        if (members[classes[s]].count == 0) {
            merged[classes[s]] = nfa_add_state(work, result, complete->states.items[s]);
        }
        VEC_PUSH(work, members[classes[s]], s);
        result->states.items[merged[classes[s]]].start |= complete->states.items[s].start;
    }
    Text listed = {0};
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        if (members[classes[s]].items[0] == s) {
            text_addf(work, &listed, " %s", nfa_set_text(work, complete, members[classes[s]]));
            for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
                uint32_t to = merged[classes[dfa_next(dfa, s, symbol)]];
                nfa_add_edge(work, result, (Edge){merged[classes[s]], symbol, to});
            }
        }
    }
    step_heading(conversion, string_format(work, "Classes:%s", text_string(&listed)));
    step_line(conversion, "Each class becomes one state, named after its first member.");
    nfa_finish(work, result);
    return result;
}

const Nfa *construct_minimal(Conversion *conversion, const Nfa *nfa) {
    Work *work = conversion->work;
    const Nfa *reachable = automaton_reachable(work, nfa, false);
    if (reachable->states.count < nfa->states.count) {
        step_automaton(conversion, "Without the states that no word reaches:", reachable);
    }
    Nfa *complete = construct_complete(conversion, reachable);
    if (!nfa_is_deterministic(work, reachable)) {
        name_by_letters(conversion, complete);
    }
    const Dfa *dfa = dfa_with_same_states(work, complete);
    if (conversion->steps && dfa->state_count > 1) {
        fill_table(conversion, dfa, complete->states.items);
    }
    return merge_classes(conversion, complete, dfa);
}
