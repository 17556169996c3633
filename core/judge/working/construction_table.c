// The right table of a construction, and what the names in a student's table mean. Both are found
// breadth first from the start, so that a name such as `12` means what is due where it stands.
#include <string.h>

#include "core/judge/working/construction.h"
#include "core/notation/write.h"

enum { MOST_ROWS = 4096, MOST_ROWS_SHOWN = 64 };

uint32_t meaning_id(Work *work, Interner *meanings, Ids meaning) {
    const void *bytes = meaning.count > 0 ? (const void *)meaning.items : "";
    return intern(work, meanings, bytes, meaning.count * sizeof(uint32_t));
}

Ids meaning_at(const Interner *meanings, uint32_t id) {
    const InternedKey *key = &meanings->keys.items[id];
    uint32_t count = key->size / sizeof(uint32_t);
    return (Ids){(uint32_t *)key->bytes, count, count};
}

bool is_meaningless(Ids meaning) {
    return meaning.count > 0 && meaning.items[0] == NONE;
}

static Ids ids_of(Work *work, Interner *rows, Meanings meanings) {
    Ids ids = {0};
    for (uint32_t i = 0; i < meanings.count; i++) {
        uint32_t id = meaning_id(work, rows, meanings.items[i]);
        VEC_PUSH(work, ids, id);
    }
    return ids;
}

// Adds the moves to `table`, unless that is NULL. Returns the number of start rows.
static uint32_t construct(const Method *method, uint32_t symbol_count, Interner *rows, Nfa *table) {
    const Construction *construction = method->construction;
    Work *work = method->work;
    uint32_t starts = ids_of(work, rows, construction->expect(method, NO_ROW, 0).needed).count;
    for (uint32_t id = 0; id < rows->keys.count && rows->keys.count < MOST_ROWS; id++) {
        Ids row = meaning_at(rows, id);
        for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
            Ids targets = ids_of(work, rows, construction->expect(method, &row, symbol).needed);
            for (uint32_t i = 0; table && i < targets.count; i++) {
                nfa_add_edge(work, table, (Edge){id, symbol, targets.items[i]});
            }
        }
    }
    return starts;
}

Interner needed_rows(const Method *method, uint32_t symbol_count) {
    Interner rows = {0};
    construct(method, symbol_count, &rows, NULL);
    return rows;
}

const char *describe_construction(Work *work, const Question *question) {
    const Construction *construction = question->task;
    const Alphabet *alphabet = question->notation.alphabet;
    Method method = {work, construction, construction->closings[0]};
    Interner rows = {0};
    Nfa *table = nfa_new(work, alphabet->count);
    uint32_t starts = construct(&method, alphabet->count, &rows, table);
    if (rows.keys.count > MOST_ROWS_SHOWN) {
        return string_format(work, "A right table has more than %d rows.\n", MOST_ROWS_SHOWN);
    }
    for (uint32_t id = 0; id < rows.keys.count; id++) {
        Ids row = meaning_at(&rows, id);
        State state = {.name = construction->show(&method, row), .start = id < starts};
        state.accepting = construction->accepts(&method, row) != ACCEPT_NEVER;
        nfa_add_state(work, table, state);
    }
    nfa_finish(work, table);
    return string_format(work, "A right answer:\n%s", automaton_text(work, alphabet, table));
}

typedef struct {
    const Method *method;
    const Nfa *answer;
    Interner *meanings;
    uint32_t *ids; // by state of the answer: its meaning + 1, or 0
    Ids queue;
    Interner labels;  // the `A` of each row named `A={0,1}`
    Strings labelled; // by label: the rest of that name
} Namer;

// Whatever its name, a state that rejects and loops on every symbol is the dump state.
static bool is_dump(const Nfa *nfa, uint32_t state) {
    uint32_t first = nfa->first_edge[state];
    uint32_t end = nfa->first_edge[state + 1];
    for (uint32_t i = first; i < end; i++) {
        if (nfa->edges.items[i].to != state) {
            return false;
        }
    }
    return end - first == nfa->symbol_count && !nfa->states.items[state].accepting;
}

static bool is_among(Work *work, Meanings meanings, Ids meaning) {
    for (uint32_t i = 0; i < meanings.count; i++) {
        work_spend(work, meaning.count + 1);
        if (meanings.items[i].count == meaning.count &&
            (meaning.count == 0 || memcmp(meanings.items[i].items, meaning.items,
                                          meaning.count * sizeof(uint32_t)) == 0)) {
            return true;
        }
    }
    return false;
}

static void gather_labels(Namer *namer) {
    Work *work = namer->method->work;
    for (uint32_t state = 0; state < namer->answer->states.count; state++) {
        const char *name = namer->answer->states.items[state].name;
        const char *sign = name ? strchr(name, '=') : NULL;
        if (sign &&
            intern(work, &namer->labels, name, strcspn(name, " =")) == namer->labelled.count) {
            VEC_PUSH(work, namer->labelled, sign + 1 + strspn(sign + 1, " "));
        }
    }
}

static Meanings read_name(const Namer *namer, const char *name) {
    if (!name) {
        return (Meanings){0};
    }
    uint32_t label = interner_find(&namer->labels, name, strcspn(name, " ="));
    return namer->method->construction->read(namer->method,
                                             label == NONE ? name : namer->labelled.items[label]);
}

static void settle(Namer *namer, uint32_t state, Expected due) {
    Work *work = namer->method->work;
    Meanings fits = read_name(namer, namer->answer->states.items[state].name);
    uint32_t unknown[] = {NONE, state};
    Ids meaning = {unknown, is_dump(namer->answer, state) ? 0 : 2, 2};
    if (fits.count > 0) {
        meaning = fits.items[0];
    }
    for (uint32_t i = fits.count; i-- > 0;) {
        if (is_among(work, due.needed, fits.items[i]) ||
            is_among(work, due.allowed, fits.items[i])) {
            meaning = fits.items[i];
        }
    }
    namer->ids[state] = meaning_id(work, namer->meanings, meaning) + 1;
    VEC_PUSH(work, namer->queue, state);
}

static void settle_targets(Namer *namer, uint32_t state) {
    const Nfa *answer = namer->answer;
    Ids row = meaning_at(namer->meanings, namer->ids[state] - 1);
    for (uint32_t i = answer->first_edge[state]; i < answer->first_edge[state + 1]; i++) {
        const Edge *edge = &answer->edges.items[i];
        work_spend(namer->method->work, 1);
        if (namer->ids[edge->to] == 0) {
            bool known = row.count > 0 && !is_meaningless(row) && edge->symbol != EPSILON;
            settle(namer, edge->to,
                   known ? namer->method->construction->expect(namer->method, &row, edge->symbol)
                         : (Expected){0});
        }
    }
}

static void settle_all(Namer *namer) {
    const Nfa *answer = namer->answer;
    for (uint32_t state = 0; state < answer->states.count; state++) {
        if (answer->states.items[state].start) {
            settle(namer, state, namer->method->construction->expect(namer->method, NO_ROW, 0));
        }
    }
    uint32_t next = 0;
    for (uint32_t state = 0; state < answer->states.count; state++) {
        for (; next < namer->queue.count; next++) {
            settle_targets(namer, namer->queue.items[next]);
        }
        if (namer->ids[state] == 0) {
            settle(namer, state, (Expected){0});
        }
    }
}

const Nfa *table_by_meaning(const Method *method, const Nfa *answer, Interner *meanings) {
    Work *work = method->work;
    Namer namer = {method, answer, meanings, NEW_ARRAY(work, uint32_t, answer->states.count)};
    gather_labels(&namer);
    settle_all(&namer);
    Nfa *table = nfa_new(work, answer->symbol_count);
    for (uint32_t id = 0; id < meanings->keys.count; id++) {
        nfa_add_state(work, table, (State){0});
    }
    for (uint32_t state = answer->states.count; state-- > 0;) {
        const State *written = &answer->states.items[state];
        State *row = &table->states.items[namer.ids[state] - 1];
        *row = (State){written->name ? written->name : "…", written->span,
                       row->start || written->start, row->accepting || written->accepting};
    }
    for (uint32_t i = 0; i < answer->edges.count; i++) {
        Edge edge = answer->edges.items[i];
        edge.from = namer.ids[edge.from] - 1;
        edge.to = namer.ids[edge.to] - 1;
        nfa_add_edge(work, table, edge);
    }
    nfa_finish(work, table);
    return table;
}
