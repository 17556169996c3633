// Checks a table cell by cell under each method, and keeps the tally with the fewest faults.
//
// The items are the start, and each row's cells and its accepting mark. Rows that nothing leads to
// are checked but earn nothing, and no table earns for more rows than the right one has.
#include "core/judge/working/construction.h"

#include "core/judge/answer.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/working/legend.h"
#include "core/judge/working/working.h"
#include "core/regular/compare.h"

typedef struct {
    Method method;
    Working *working;
    const Nfa *table;
    Interner meanings;
} Check;

// Where a cell differs from what is expected.
typedef struct {
    uint32_t extra; // a row of the table, or NONE
    const Ids *lacking;
} Fault;

static bool has_meaning(Check *check, Meanings meanings, uint32_t id) {
    for (uint32_t i = 0; i < meanings.count; i++) {
        if (meaning_id(check->method.work, &check->meanings, meanings.items[i]) == id) {
            return true;
        }
    }
    return false;
}

static Fault find_fault(Check *check, Ids written, Expected expected) {
    Work *work = check->method.work;
    Fault fault = {NONE, NULL};
    for (uint32_t i = 0; i < written.count && fault.extra == NONE; i++) {
        uint32_t id = written.items[i];
        bool dump = meaning_at(&check->meanings, id).count == 0 && expected.needed.count == 0;
        if (!dump && !has_meaning(check, expected.needed, id) &&
            !has_meaning(check, expected.allowed, id)) {
            fault.extra = id;
        }
    }
    for (uint32_t i = 0; i < expected.needed.count && !fault.lacking; i++) {
        const Ids *needed = &expected.needed.items[i];
        if (!ids_have(work, written, meaning_id(work, &check->meanings, *needed))) {
            fault.lacking = needed;
        }
    }
    return fault;
}

static void check_start(Check *check) {
    const Construction *construction = check->method.construction;
    const State *rows = check->table->states.items;
    Ids starts = {0};
    for (uint32_t id = 0; id < check->table->states.count; id++) {
        if (rows[id].start && is_meaningless(meaning_at(&check->meanings, id))) {
            return;
        }
        if (rows[id].start) {
            VEC_PUSH(check->method.work, starts, id);
        }
    }
    Fault fault = find_fault(check, starts, construction->expect(&check->method, NO_ROW, 0));
    const char *mend = "Begin from what is given: each start state, and any empty moves from it.";
    if (fault.extra != NONE) {
        working_wrong(check->working, rows[fault.extra].span, "`%s` should not be a start state.",
                      rows[fault.extra].name)
            ->mend = mend;
    } else if (fault.lacking) {
        working_wrong(check->working, starts.count > 0 ? rows[starts.items[0]].span : NO_SPAN,
                      "`%s` should be a start state too.",
                      construction->show(&check->method, *fault.lacking))
            ->mend = mend;
    }
}

static void report_cell(Check *check, uint32_t id, Symbol symbol, Span span, Fault fault) {
    const Construction *construction = check->method.construction;
    const Nfa *table = check->table;
    Work *work = check->method.work;
    Ids row = meaning_at(&check->meanings, id);
    Ids extra = fault.extra == NONE ? (Ids){0} : meaning_at(&check->meanings, fault.extra);
    const char *why = "The empty set, or dump state, leads nowhere else.";
    if (is_meaningless(extra)) {
        why = string_format(work, "`%s` is not %s.", table->states.items[fault.extra].name,
                            construction->naming);
    } else if (row.count > 0) {
        why = construction->why(&check->method, row, symbol, extra.count > 0 ? &extra : NULL,
                                fault.lacking);
    }
    const char *name = table->states.items[id].name;
    const char *letter = check->working->reader.alphabet->names[symbol];
    if (table->first_edge[id] == table->first_edge[id + 1]) {
        working_wrong(check->working, span, "`%s` has no moves, but it needs one on `%s`. %s", name,
                      letter, why)
            ->mend = "Give each state that you reach a row of its own.";
    } else {
        working_wrong(check->working, span, "The cell in row `%s`, column `%s` is wrong. %s", name,
                      letter, why);
    }
}

static void check_cell(Check *check, uint32_t id, Symbol symbol) {
    const Nfa *table = check->table;
    Ids row = meaning_at(&check->meanings, id);
    Span span = table->states.items[id].span;
    Ids written = {0};
    for (uint32_t i = table->first_edge[id]; i < table->first_edge[id + 1]; i++) {
        work_spend(check->method.work, 1);
        if (table->edges.items[i].symbol == symbol) {
            VEC_PUSH(check->method.work, written, table->edges.items[i].to);
            span = table->edges.items[i].span;
        }
    }
    if (symbol == EPSILON) {
        if (written.count > 0) {
            working_wrong(check->working, span, "`%s` has an empty move, but none may be left.",
                          table->states.items[id].name);
        }
        return;
    }
    Expected expected = {0};
    if (row.count > 0) {
        expected = check->method.construction->expect(&check->method, &row, symbol);
    }
    Fault fault = find_fault(check, written, expected);
    if (fault.extra != NONE || fault.lacking) {
        report_cell(check, id, symbol, span, fault);
    }
}

static void check_row(Check *check, uint32_t id) {
    const Construction *construction = check->method.construction;
    const State *state = &check->table->states.items[id];
    Ids row = meaning_at(&check->meanings, id);
    if (is_meaningless(row)) {
        working_wrong(check->working, state->span, "`%s` is not %s.", state->name,
                      construction->naming)
            ->mend = "The names are part of the working: use those of the given states.";
        return;
    }
    check_cell(check, id, EPSILON);
    for (Symbol symbol = 0; symbol < check->table->symbol_count; symbol++) {
        check_cell(check, id, symbol);
    }
    Accepts accepts = row.count > 0 ? construction->accepts(&check->method, row) : ACCEPT_NEVER;
    if (accepts == (state->accepting ? ACCEPT_NEVER : ACCEPT_ALWAYS)) {
        working_wrong(check->working, state->span, "`%s` should %sbe accepting. %s", state->name,
                      state->accepting ? "not " : "", construction->accepting);
    }
}

// How many of the table's rows are needed, or follow from its own start.
static uint32_t count_earning_rows(const Check *check, const Interner *needed) {
    Work *work = check->method.work;
    const Nfa *table = check->table;
    bool *reached = NEW_ARRAY(work, bool, table->states.count);
    Ids queue = {0};
    for (uint32_t id = 0; id < table->states.count; id++) {
        const InternedKey *key = &check->meanings.keys.items[id];
        if (table->states.items[id].start || interner_find(needed, key->bytes, key->size) != NONE) {
            reached[id] = true;
            VEC_PUSH(work, queue, id);
        }
    }
    uint32_t count = 0;
    for (uint32_t next = 0; next < queue.count; next++) {
        uint32_t id = queue.items[next];
        Ids row = meaning_at(&check->meanings, id);
        count += row.count > 0 && !is_meaningless(row);
        for (uint32_t i = table->first_edge[id]; i < table->first_edge[id + 1]; i++) {
            uint32_t to = table->edges.items[i].to;
            work_spend(work, 1);
            if (!reached[to]) {
                reached[to] = true;
                VEC_PUSH(work, queue, to);
            }
        }
    }
    return count < needed->keys.count ? count : needed->keys.count;
}

static void count_credit(const Check *check) {
    uint32_t symbol_count = check->table->symbol_count;
    Interner needed = needed_rows(&check->method, symbol_count);
    uint32_t rows = count_earning_rows(check, &needed);
    working_out_of(check->working, rows > 0 ? 1 + rows * (symbol_count + 1) : 0,
                   1 + needed.keys.count * (symbol_count + 1));
}

static Check check_table(Method method, Working *working, const Nfa *answer) {
    Check check = {method, working};
    check.table = table_by_meaning(&method, answer, &check.meanings);
    check_start(&check);
    for (uint32_t id = 0; id < check.table->states.count; id++) {
        check_row(&check, id);
    }
    return check;
}

// Whether some name is new, or none shows the working: a new name such as `q1` may be given too.
static bool is_renamed(const Check *check) {
    bool telling = false;
    for (uint32_t id = 0; id < check->table->states.count; id++) {
        Ids row = meaning_at(&check->meanings, id);
        if (is_meaningless(row)) {
            return true;
        }
        telling |= row.count >= check->method.construction->telling;
    }
    return !telling;
}

// This keeps a copy of the given automaton from being flagged.
static bool has_right_form(Work *work, const Question *question, const Nfa *answer) {
    return question->notation.targets == TARGETS_ONE ? nfa_is_deterministic(work, answer)
                                                     : !nfa_has_empty_moves(answer);
}

// Names of the student's own, or JFLAP's, may hide sound work.
static void flag_renaming(Work *work, const Construction *construction, const Nfa *answer,
                          Result *result) {
    const Dfa *given = dfa_from_nfa(work, construction->given->nfa);
    if (construction->second) {
        given = dfa_product(work, given, dfa_from_nfa(work, construction->second->nfa),
                            (ProductKind)construction->operation);
    }
    RegularComparison comparison = regular_compare(work, answer, given, 1);
    if (difference_is_empty(&comparison.words)) {
        result->review = true;
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "Your automaton accepts the right language, but its names do not show the "
                    "working, so a person will look at it too.");
    }
}

static const Model *read_table(Working *working, const Source *answer) {
    const Question *question = working->question;
    Method method = {working->work, question->task};
    const Model *model = NULL;
    if (!answer->drawing && method.construction->telling > 1) {
        model = read_with_legend(&method, answer, &question->notation, &working->remarks);
    }
    return model ? model
                 : read_answer(working->work, question, answer, &working->remarks, working->result);
}

void judge_construction(Work *work, const Question *question, const Source *answer,
                        Result *result) {
    const Construction *construction = question->task;
    Working *opened = working_new(work, question, result);
    const Model *model = read_table(opened, answer);
    if (!model) {
        return;
    }
    if (model->kind != MODEL_AUTOMATON) {
        working_wrong(opened, model->span, "The question asks for %s, but this is %s.",
                      question->type->asks_for, with_article(work, model_kind_name(model->kind)));
        working_conclude(opened, NULL, "");
        return;
    }
    Check best = {0};
    for (uint32_t i = 0; i == 0 || (i < construction->methods && best.working->wrong > 0); i++) {
        Working *working = COPY_ARRAY(work, Working, opened, 1);
        Method method = {work, construction, construction->closings[i]};
        Check check = check_table(method, working, model->automaton);
        if (i == 0 || working->wrong < best.working->wrong) {
            best = check;
        }
    }
    if (best.working->wrong > 0 && question->scoring == SCORING_PARTIAL) {
        count_credit(&best);
    }
    working_conclude(best.working, "item", "Every row follows from what is given.");
    if (best.working->wrong > 0 && (answer->drawing || is_renamed(&best)) &&
        has_right_form(work, question, model->automaton)) {
        flag_renaming(work, construction, model->automaton, result);
    }
}
