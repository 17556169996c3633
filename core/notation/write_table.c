// Writes an automaton as a table, in time linear in the text.
#include <string.h>

#include "core/base/interner.h"
#include "core/notation/write.h"

// Whether the name reads back as itself in any cell: it wears no mark and hides no sign.
static bool is_safe_name(const char *name) {
    if (!name || !*name || *name == '-' || strpbrk(name, "*@>#%/|;:=&\"`$\\") ||
        strstr(name, "→") || strstr(name, "⇒") || strstr(name, "⟶") || *name == '\'') {
        return false;
    }
    bool bracketed = strchr("{([", name[0]) && strchr("})]", name[strlen(name) - 1]);
    return bracketed || !strpbrk(name, " \t,{}()[]");
}

// With a state named by a set, `{p,q}` and `∅` would no longer be safe for several targets.
static const char **state_names(Work *work, const Nfa *nfa) {
    bool branches = false;
    for (uint32_t i = 1; i < nfa->edges.count; i++) {
        const Edge *edge = &nfa->edges.items[i];
        branches |= edge[-1].from == edge->from && edge[-1].symbol == edge->symbol;
    }
    const char **names = NEW_ARRAY(work, const char *, nfa->states.count);
    Interner seen = {0};
    bool usable = true;
    for (uint32_t i = 0; i < nfa->states.count && usable; i++) {
        names[i] = nfa->states.items[i].name;
        usable = is_safe_name(names[i]) && !(branches && names[i][0] == '{') &&
                 intern_string(work, &seen, names[i]) == i;
    }
    for (uint32_t i = 0; i < nfa->states.count && !usable; i++) {
        names[i] = string_format(work, "q%u", i);
    }
    return names;
}

// The targets of the edges from `*at` on that read `symbol`.
static const char *cell_text(Work *work, const Nfa *nfa, const char **names, uint32_t state,
                             Symbol symbol, uint32_t *at) {
    Text text = {0};
    uint32_t count = 0;
    for (; *at < nfa->first_edge[state + 1] && nfa->edges.items[*at].symbol == symbol; (*at)++) {
        text_add(work, &text, count++ > 0 ? "," : "");
        text_add(work, &text, names[nfa->edges.items[*at].to]);
    }
    if (count > 1) {
        return string_format(work, "{%s}", text_string(&text));
    }
    return count ? text_string(&text) : "-";
}

static uint32_t width_of(const char *cell) {
    return utf8_length(cell, strlen(cell));
}

static const char *aligned(Work *work, const Strings *cells, uint32_t columns) {
    uint32_t *widths = NEW_ARRAY(work, uint32_t, columns);
    for (uint32_t i = 0; i < cells->count; i++) {
        uint32_t width = width_of(cells->items[i]);
        widths[i % columns] = width > widths[i % columns] ? width : widths[i % columns];
    }
    Text text = {0};
    for (uint32_t i = 0; i < cells->count; i++) {
        work_spend(work, widths[i % columns] + 1);
        text_add(work, &text, cells->items[i]);
        if (i % columns == columns - 1) {
            text_add(work, &text, "\n");
        } else {
            text_addf(work, &text, "%*s",
                      (int)(widths[i % columns] - width_of(cells->items[i]) + 2), "");
        }
    }
    return text_string(&text);
}

const char *automaton_text(Work *work, const Alphabet *alphabet, const Nfa *nfa) {
    bool empty_moves = false;
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        empty_moves |= nfa->edges.items[i].symbol == EPSILON;
    }
    uint32_t columns = alphabet->count + empty_moves;
    const char **names = state_names(work, nfa);
    Strings cells = {0};
    VEC_PUSH(work, cells, alphabet_find(alphabet, "δ") == NONE ? "δ" : "state");
    for (Symbol symbol = 0; symbol < columns; symbol++) {
        VEC_PUSH(work, cells, symbol < alphabet->count ? alphabet->names[symbol] : "ε");
    }
    for (uint32_t i = 0; i < nfa->states.count; i++) {
        const State *state = &nfa->states.items[i];
        const char *head = string_format(work, "%s%s%s", state->start ? "->" : "  ",
                                         state->accepting ? "*" : " ", names[i]);
        VEC_PUSH(work, cells, head);
        uint32_t at = nfa->first_edge[i];
        for (Symbol symbol = 0; symbol < columns; symbol++) {
            Symbol read = symbol < alphabet->count ? symbol : EPSILON;
            const char *cell = cell_text(work, nfa, names, i, read, &at);
            VEC_PUSH(work, cells, cell);
        }
    }
    return aligned(work, &cells, columns + 1);
}
