// The triple construction, on demand. [p X q] generates what can be read from state p, with X on
// top, until that X is gone and the state is q. A "call" (p, X) is opened only when some run needs
// it, and a triple is made only once it has a rule, as in the tabulation of Reps, Horwitz and
// Sagiv. The cost is that of the rules made: at worst steps × stack symbols × states².
#include "core/base/interner.h"
#include "core/machine/pda.h"

enum { STEPS_PER_ITEM = 40 };

// A move that reads, pops and pushes at most one symbol each. EPSILON stands for none.
typedef struct {
    Symbol read;
    Symbol pop;
    Symbol push;
    uint32_t to;
} Step;

typedef VEC(Step) Steps;

// A rule of `caller` that lacks its last triple, or its last two.
typedef struct {
    uint32_t caller;
    Symbol read;
    uint32_t first; // a triple, or NONE
    bool lacks_two;
} Waiter;

typedef struct {
    uint32_t state;
    Symbol top;
    Ids triples;
    Ids waiters;
} Call;

typedef struct {
    uint32_t waiter;
    uint32_t triple;
} Meeting;

typedef struct {
    Work *work;
    VEC(Steps) leaving; // by state, with the states that splitting adds
    Interner call_ids;
    VEC(Call) calls;
    Interner triple_ids; // triple t is nonterminal t + 1, after the start symbol
    Ids exits;           // by triple: its last state
    VEC(Waiter) waiters;
    VEC(Meeting) agenda;
    Grammar *grammar;
} Table;

static uint32_t add_state(Table *table) {
    VEC_PUSH(table->work, table->leaving, (Steps){0});
    return table->leaving.count - 1;
}

static void add_step(Table *table, uint32_t from, Step step) {
    work_spend(table->work, STEPS_PER_ITEM);
    VEC_PUSH(table->work, table->leaving.items[from], step);
}

// The last pop and the first push share a step, so that a move that keeps its symbol stays within
// one triple.
static void split_move(Table *table, const PdaMove *move) {
    uint32_t first_push = move->pop.length ? move->pop.length - 1 : 0;
    uint32_t count = first_push + (move->push.length ? move->push.length : 1);
    count = count > move->read.length ? count : move->read.length;
    uint32_t from = move->from;
    for (uint32_t i = 0; i < count; i++) {
        bool pushes = i >= first_push && i - first_push < move->push.length;
        Step step = {
            .read = i < move->read.length ? move->read.symbols[i] : EPSILON,
            .pop = i < move->pop.length ? move->pop.symbols[i] : EPSILON,
            .push = pushes ? move->push.symbols[move->push.length - 1 - (i - first_push)] : EPSILON,
            .to = i + 1 < count ? add_state(table) : move->to,
        };
        add_step(table, from, step);
        from = step.to;
    }
}

// Every way of accepting becomes one: to pop `bottom`, which lies below the automaton's own stack.
// Returns the state from which to start.
static uint32_t split_moves(Table *table, const Pda *pda, Symbol bottom) {
    for (uint32_t state = 0; state < pda->state_count; state++) {
        add_state(table);
    }
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        split_move(table, &pda->moves.items[i]);
    }
    uint32_t start = add_state(table);
    uint32_t drain = add_state(table);
    for (Symbol symbol = 0; symbol <= bottom; symbol++) {
        add_step(table, drain, (Step){EPSILON, symbol, EPSILON, drain});
    }
    Symbol last_pop = pda->acceptance == ACCEPT_FINAL ? EPSILON : bottom;
    for (uint32_t state = 0; state < pda->state_count; state++) {
        if (pda->states[state].start) {
            split_move(table, &(PdaMove){.from = start, .to = state, .push = pda->stack});
        }
        if (pda->states[state].accepting || pda->acceptance == ACCEPT_EMPTY) {
            add_step(table, state, (Step){EPSILON, last_pop, EPSILON, drain});
        }
    }
    return start;
}

static uint32_t call_of(Table *table, uint32_t state, Symbol top) {
    const uint32_t key[] = {state, top};
    uint32_t call = intern(table->work, &table->call_ids, key, sizeof key);
    if (call == table->calls.count) {
        VEC_PUSH(table->work, table->calls, (Call){.state = state, .top = top});
    }
    return call;
}

static void wait_for(Table *table, uint32_t state, Symbol top, Waiter waiter) {
    Work *work = table->work;
    uint32_t id = call_of(table, state, top);
    Call *call = &table->calls.items[id];
    work_spend(work, STEPS_PER_ITEM + (uint64_t)call->triples.count);
    for (uint32_t i = 0; i < call->triples.count; i++) {
        VEC_PUSH(work, table->agenda, (Meeting){table->waiters.count, call->triples.items[i]});
    }
    VEC_PUSH(work, call->waiters, table->waiters.count);
    VEC_PUSH(work, table->waiters, waiter);
}

static uint32_t triple_of(Table *table, uint32_t caller, uint32_t last_state) {
    Work *work = table->work;
    const uint32_t key[] = {caller, last_state};
    uint32_t triple = intern(work, &table->triple_ids, key, sizeof key);
    if (triple < table->exits.count) {
        return triple;
    }
    VEC_PUSH(work, table->exits, last_state);
    grammar_add_nonterminal(work, table->grammar,
                            (Nonterminal){.name = string_format(work, "T%u", triple)});
    Call *call = &table->calls.items[caller];
    work_spend(work, STEPS_PER_ITEM + (uint64_t)call->waiters.count);
    VEC_PUSH(work, call->triples, triple);
    for (uint32_t i = 0; i < call->waiters.count; i++) {
        VEC_PUSH(work, table->agenda, (Meeting){call->waiters.items[i], triple});
    }
    return triple;
}

static Symbol triple_symbol(const Table *table, uint32_t triple) {
    return table->grammar->start + 1 + triple;
}

static void add_rule(Table *table, Waiter waiter, uint32_t last, uint32_t last_state) {
    Symbol right[3] = {0};
    uint32_t length = 0;
    if (waiter.read != EPSILON) {
        right[length++] = waiter.read;
    }
    if (waiter.first != NONE) {
        right[length++] = triple_symbol(table, waiter.first);
    }
    if (last != NONE) {
        right[length++] = triple_symbol(table, last);
    }
    Symbol left = triple_symbol(table, triple_of(table, waiter.caller, last_state));
    grammar_add_rule(table->work, table->grammar, (Rule){left, {right, length}, NO_SPAN});
}

static void open_call(Table *table, uint32_t caller) {
    Symbol top = table->calls.items[caller].top;
    Steps steps = table->leaving.items[table->calls.items[caller].state];
    work_spend(table->work, steps.count);
    for (uint32_t i = 0; i < steps.count; i++) {
        Step step = steps.items[i];
        Waiter waiter = {caller, step.read, NONE, step.pop == EPSILON && step.push != EPSILON};
        if (step.pop == top && step.push == EPSILON) {
            add_rule(table, waiter, NONE, step.to);
        } else if (step.pop == top || step.pop == EPSILON) {
            wait_for(table, step.to, step.push == EPSILON ? top : step.push, waiter);
        }
    }
}

static void meet(Table *table, Meeting meeting) {
    work_spend(table->work, STEPS_PER_ITEM);
    Waiter waiter = table->waiters.items[meeting.waiter];
    uint32_t state = table->exits.items[meeting.triple];
    if (waiter.lacks_two) {
        wait_for(table, state, table->calls.items[waiter.caller].top,
                 (Waiter){waiter.caller, waiter.read, meeting.triple, false});
    } else {
        add_rule(table, waiter, meeting.triple, state);
    }
}

const Grammar *pda_to_grammar(Work *work, const Pda *pda) {
    Grammar *grammar = grammar_new(work, pda->symbol_count);
    grammar->start = grammar_add_nonterminal(work, grammar, (Nonterminal){.name = "S"});
    Table table = {.work = work, .grammar = grammar};
    VEC_RESERVE(work, table.leaving, pda->state_count);
    Symbol bottom = pda->stack_alphabet->count;
    uint32_t whole = call_of(&table, split_moves(&table, pda, bottom), bottom);
    for (uint32_t call = 0; call < table.calls.count; call++) {
        open_call(&table, call);
        while (table.agenda.count > 0) {
            meet(&table, table.agenda.items[--table.agenda.count]);
        }
    }
    const Ids *accepting = &table.calls.items[whole].triples;
    for (uint32_t i = 0; i < accepting->count; i++) {
        Symbol right = triple_symbol(&table, accepting->items[i]);
        grammar_add_rule(work, grammar, (Rule){grammar->start, {&right, 1}, NO_SPAN});
    }
    return grammar;
}
