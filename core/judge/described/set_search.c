// Branch and bound. Each variable has a range, which is split into its least value and the rest; a
// branch ends when interval arithmetic shows that the length or the condition must fail, or when
// the fixed start of the pattern differs from the word. Polynomial in the length, for one set.
// Where nothing bounds a variable, the search gives up after a while and says so.
#include "core/judge/described/set_search.h"

enum { FAR = 1 << 20, MOST_GUESSES = 2000, GUESSES_PAST_LENGTH = 16 };

typedef enum { GOAL_LAYOUT, GOAL_CONDITION } Goal;

static bool may_fit(SetSearch *search, const Values *values, Goal goal) {
    if (goal == GOAL_LAYOUT) {
        Range length = piece_length(search->work, search->set->pattern, values);
        if (length.low > search->length || length.high < search->length) {
            return false;
        }
    }
    return term_range(search->work, search->set->condition, values).high;
}

static bool may_succeed(SetSearch *search, const Values *values, Goal goal) {
    if (!may_fit(search, values, goal)) {
        return false;
    }
    if (goal == GOAL_LAYOUT && search->word) {
        search->layout.count = 0;
        piece_lay_out(search->work, search->set->pattern, values, &search->layout);
        for (uint32_t i = 0; i < search->layout.count; i++) {
            Cell cell = search->layout.cells[i];
            if (cell.variable == NONE && cell.index != search->word[i]) {
                return false;
            }
        }
    }
    return true;
}

// The first of the variables that cannot be large, or else the one with the least value; or NONE.
static uint32_t choose(SetSearch *search, Values *values, VariableMask among, Goal goal,
                       bool *bounded) {
    uint32_t lowest = NONE;
    for (uint32_t id = 0; id < search->set->variable_count; id++) {
        Range range = values->ranges[id];
        if (!(among >> id & 1U) || range_is_point(range)) {
            continue;
        }
        values->ranges[id].low = FAR;
        *bounded = range.high < FAR || !may_fit(search, values, goal);
        values->ranges[id] = range;
        if (*bounded) {
            return id;
        }
        lowest = lowest == NONE || range.low < values->ranges[lowest].low ? id : lowest;
    }
    return lowest;
}

static bool may_guess(SetSearch *search, Range range) {
    return range.low <= (int64_t)search->length + GUESSES_PAST_LENGTH &&
           search->guesses++ < MOST_GUESSES;
}

static bool explore(SetSearch *search, Values values, Goal goal) {
    Work *work = search->work;
    const SetExpression *set = search->set;
    uint32_t id = NONE;
    bool bounded = false;
    while (may_succeed(search, &values, goal)) {
        work_spend(work, 16);
        VariableMask open =
            goal == GOAL_LAYOUT ? piece_open(work, set->pattern, &values) : set->condition->uses;
        if (goal == GOAL_LAYOUT && !open) {
            search->layout.count = 0;
            if (piece_lay_out(work, set->pattern, &values, &search->layout)) {
                return search->visit(search, &values);
            }
        } else if (goal == GOAL_CONDITION && term_range(work, set->condition, &values).low) {
            return true;
        }
        if (!bounded || range_is_point(values.ranges[id])) {
            id = choose(search, &values, open, goal, &bounded);
        }
        if (id == NONE || (!bounded && !may_guess(search, values.ranges[id]))) {
            search->unknown |= id == NONE ? open | 1U << SET_MOST_VARIABLES : 1U << id;
            return false;
        }
        Values fixed = values;
        fixed.ranges[id].high = values.ranges[id].low++;
        if (explore(search, fixed, goal)) {
            return true;
        }
    }
    return false;
}

bool set_search(SetSearch *search, Values values) {
    search->layout.cells = NEW_ARRAY(search->work, Cell, search->length);
    return explore(search, values, GOAL_LAYOUT);
}

bool set_satisfied(SetSearch *search, const Values *values) {
    Range truth = term_range(search->work, search->set->condition, values);
    if (range_is_point(truth)) {
        return truth.low;
    }
    VariableMask unknown = search->unknown;
    bool satisfied = explore(search, *values, GOAL_CONDITION);
    search->unknown = satisfied ? unknown : search->unknown;
    return satisfied;
}

// Reads the letters of each word variable off the word.
static bool match_word(SetSearch *search, const Values *values) {
    Work *work = search->work;
    WorkMark mark = work_mark(work);
    Values matched = *values;
    Symbol *letters[SET_MOST_VARIABLES] = {0}; // each plus one, until all are known
    bool agrees = true;
    work_spend(work, 16 + (uint64_t)search->length);
    for (uint32_t i = 0; i < search->length && agrees; i++) {
        Cell cell = search->layout.cells[i];
        if (cell.variable == NONE) {
            continue;
        }
        if (!letters[cell.variable]) {
            letters[cell.variable] =
                NEW_ARRAY(work, Symbol, (uint64_t)values->ranges[cell.variable].low);
        }
        Symbol *letter = &letters[cell.variable][cell.index];
        agrees = *letter == 0 || *letter == search->word[i] + 1;
        *letter = search->word[i] + 1;
    }
    for (uint32_t id = 0; id < search->set->variable_count && agrees; id++) {
        for (int64_t i = 0; letters[id] && i < values->ranges[id].low; i++) {
            letters[id][i]--;
        }
        matched.letters[id] = letters[id];
    }
    agrees = agrees && set_satisfied(search, &matched);
    work_release(work, mark);
    return agrees;
}

Membership set_has(Work *work, const SetExpression *set, Word word) {
    WorkMark mark = work_mark(work);
    SetSearch search = {work, set, word.length, word.symbols, match_word};
    bool found = set_search(&search, values_unknown());
    work_release(work, mark);
    if (found) {
        return MEMBER_YES;
    }
    return search.unknown ? MEMBER_UNKNOWN : MEMBER_NO;
}
