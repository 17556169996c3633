// An equation or inequality first replaces a variable by a sum: under `j = i + k`, b^j is b^i b^k,
// and under `i < j` it is b^i b^s b, for a new s. If each variable then stands in at most two
// blocks, and the pairs nest like brackets, a rule X -> u X v writes a pair. A condition on one
// variable is ultimately periodic, so a chain of nonterminals with a loop counts for it.
#include "core/judge/described/set_grammar.h"

#include "core/base/bits.h"
#include "core/judge/described/range.h"

enum { SLACK = SET_MOST_VARIABLES, CONSTANT, TERMS, LARGEST = 500, ORDERS = 16 };

typedef struct {
    int64_t of[TERMS]; // the coefficient of each variable
} Linear;

typedef struct {
    uint32_t variable; // or CONSTANT
    Word word;         // written once for each unit of a number
    bool reversed;     // for a word variable
} Part;

typedef struct {
    Work *work;
    const SetExpression *set;
    VEC(const Term *) tests; // the conjuncts that are left
    uint32_t replaced;       // by `sum`; or NONE
    Linear sum;
    VEC(Part) parts;
    uint32_t order; // a bit for each sum in the pattern: whether it is written backwards
    Grammar *grammar;
} Plan;

static bool add_linear(Work *work, const Term *term, int64_t factor, Linear *sum) {
    work_spend(work, 1);
    if (factor > LARGEST || factor < -LARGEST) {
        return false;
    }
    switch (term->kind) {
    case TERM_NUMBER:
        sum->of[CONSTANT] += factor * term->value;
        return true;
    case TERM_VARIABLE:
        sum->of[term->value] += factor;
        return true;
    case TERM_ADD:
    case TERM_SUBTRACT:
        return add_linear(work, term->left, factor, sum) &&
               add_linear(work, term->right, term->kind == TERM_ADD ? factor : -factor, sum);
    case TERM_MULTIPLY:
        return term->left->kind == TERM_NUMBER &&
               add_linear(work, term->right, factor * term->left->value, sum);
    default:
        return false;
    }
}

static void add_tests(Plan *plan, const Term *term) {
    Values unknown = values_unknown();
    if (term->kind == TERM_AND) {
        add_tests(plan, term->left);
        add_tests(plan, term->right);
    } else if (!term_range(plan->work, term, &unknown).low) {
        VEC_PUSH(plan->work, plan->tests, term);
    }
}

// Solves a test for a variable that no other test uses, as a sum with no negative term.
static bool solve(Plan *plan, const Term *test, VariableMask taken) {
    bool denied = test->kind == TERM_NOT;
    const Term *term = denied ? test->left : test;
    Linear zero = {0};
    zero.of[SLACK] = term->kind == TERM_AT_MOST;
    zero.of[CONSTANT] = denied;
    if ((term->kind != TERM_AT_MOST && test->kind != TERM_EQUAL) ||
        !add_linear(plan->work, term->left, denied ? -1 : 1, &zero) ||
        !add_linear(plan->work, term->right, denied ? 1 : -1, &zero)) {
        return false;
    }
    for (uint32_t id = 0; id < plan->set->variable_count; id++) {
        bool fits = !(taken >> id & 1U) && (zero.of[id] == 1 || zero.of[id] == -1);
        for (uint32_t i = 0; i < TERMS && fits; i++) {
            plan->sum.of[i] = i == id ? 0 : -zero.of[id] * zero.of[i];
            fits = plan->sum.of[i] >= 0 && plan->sum.of[i] <= LARGEST;
        }
        if (fits) {
            plan->replaced = id;
            return true;
        }
    }
    return false;
}

// Leaves only tests of one variable each.
static bool separate_tests(Plan *plan) {
    VariableMask words = 0;
    for (uint32_t id = 0; id < plan->set->variable_count; id++) {
        words |= (VariableMask)plan->set->variables[id].is_word << id;
    }
    const Term *joint = NULL;
    VariableMask taken = 0;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < plan->tests.count; i++) {
        const Term *test = plan->tests.items[i];
        if (bits_count(test->uses) == 1) {
            taken |= test->uses;
            plan->tests.items[kept++] = test;
        } else if (joint || test->uses & words) {
            return false;
        } else {
            joint = test;
        }
    }
    plan->tests.count = kept;
    return !joint || solve(plan, joint, taken);
}

static bool add_power(Plan *plan, const Piece *base, const Linear *count) {
    bool backwards = plan->order & 1U;
    uint32_t before = plan->parts.count;
    for (uint32_t i = 0; i < TERMS; i++) {
        uint32_t id = backwards ? TERMS - 1 - i : i;
        Term exponent = {.kind = TERM_NUMBER, .value = count->of[id]};
        Piece power = {.kind = PIECE_POWER, .left = base, .exponent = &exponent};
        Part part = {id};
        if (!set_instantiate(plan->work, &(SetExpression){.pattern = &power}, NULL, LARGEST,
                             &part.word)) {
            return false;
        }
        if (part.word.length) {
            VEC_PUSH(plan->work, plan->parts, part);
        }
    }
    plan->order >>= plan->parts.count - before > 1;
    return true;
}

static bool add_parts(Plan *plan, const Piece *piece) {
    Linear count = {0};
    if (!piece->uses) {
        count.of[CONSTANT] = 1;
        return add_power(plan, piece, &count);
    }
    if (piece->kind == PIECE_CONCAT) {
        return add_parts(plan, piece->left) && add_parts(plan, piece->right);
    }
    const Piece *inner = piece->kind == PIECE_REVERSE ? piece->left : piece;
    if (inner->kind == PIECE_VARIABLE) {
        VEC_PUSH(plan->work, plan->parts,
                 (Part){.variable = inner->id, .reversed = inner != piece});
        return true;
    }
    if (piece->kind != PIECE_POWER || piece->left->uses ||
        !add_linear(plan->work, piece->exponent, 1, &count)) {
        return false;
    }
    if (plan->replaced != NONE) {
        int64_t factor = count.of[plan->replaced];
        count.of[plan->replaced] = 0;
        for (uint32_t i = 0; i < TERMS; i++) {
            count.of[i] += factor * plan->sum.of[i];
        }
    }
    return add_power(plan, piece->left, &count);
}

// From `start` on, a test's value repeats with this period.
typedef struct {
    int64_t start;
    int64_t period;
} Cycle;

static bool widen_cycle(Work *work, const Term *term, Cycle *cycle) {
    Linear sum = {0};
    if (term->kind == TERM_MOD) {
        if (term->right->kind != TERM_NUMBER || term->right->value == 0 ||
            !add_linear(work, term->left, 1, &sum)) {
            return false;
        }
        cycle->start += term->right->value;
        cycle->period *= cycle->period % term->right->value ? term->right->value : 1;
    } else if (term->kind < TERM_EQUAL) {
        if (!add_linear(work, term, 1, &sum)) {
            return false;
        }
        cycle->start += 1 + (sum.of[CONSTANT] < 0 ? -sum.of[CONSTANT] : sum.of[CONSTANT]);
    } else if (term->kind == TERM_PRIME || term->kind == TERM_SAME_WORD ||
               !widen_cycle(work, term->left, cycle) ||
               (term->right && !widen_cycle(work, term->right, cycle))) {
        return false;
    }
    return cycle->start + cycle->period <= LARGEST;
}

// What the tests allow of one variable.
typedef struct {
    bool allowed[LARGEST]; // by its value or length, to the end of the first period
    bool *barred;          // by symbol
    Cycle cycle;
} Domain;

static bool is_bar(const Term *test) {
    return test->kind == TERM_EQUAL && test->left->kind == TERM_COUNT &&
           test->right->kind == TERM_NUMBER && test->right->value == 0;
}

static bool find_domain(Plan *plan, uint32_t id, Domain *domain) {
    *domain =
        (Domain){.barred = NEW_ARRAY(plan->work, bool, plan->set->symbol_count), .cycle = {0, 1}};
    VEC(const Term *) tests = {0};
    for (uint32_t i = 0; i < plan->tests.count; i++) {
        const Term *test = plan->tests.items[i];
        if (test->uses == 1U << id && is_bar(test)) {
            domain->barred[test->left->symbol] = true;
        } else if (test->uses == 1U << id) {
            VEC_PUSH(plan->work, tests, test);
            if (!widen_cycle(plan->work, test, &domain->cycle)) {
                return false;
            }
        }
    }
    Values values = {0};
    for (int64_t value = 0; value < domain->cycle.start + domain->cycle.period; value++) {
        domain->allowed[value] = true;
        for (uint32_t i = 0; i < tests.count; i++) {
            values.ranges[id] = (Range){value, value};
            domain->allowed[value] &= term_range(plan->work, tests.items[i], &values).low != 0;
        }
    }
    // The shortest chain is the one that a student's grammar resembles.
    Cycle *cycle = &domain->cycle;
    while (cycle->start &&
           domain->allowed[cycle->start - 1] == domain->allowed[cycle->start - 1 + cycle->period]) {
        cycle->start--;
    }
    return true;
}

static Symbol new_symbol(Plan *plan) {
    const char *name = string_format(plan->work, "X%u", plan->grammar->nonterminals.count);
    return grammar_add_nonterminal(plan->work, plan->grammar, (Nonterminal){.name = name});
}

static void append(Work *work, Ids *symbols, Word word) {
    for (uint32_t i = 0; i < word.length; i++) {
        VEC_PUSH(work, *symbols, word.symbols[i]);
    }
}

static void add_rule(Plan *plan, Symbol left, Word before, Symbol middle, Word after) {
    Ids right = {0};
    append(plan->work, &right, before);
    VEC_PUSH(plan->work, right, middle);
    append(plan->work, &right, after);
    grammar_add_rule(plan->work, plan->grammar, (Rule){left, {right.items, right.count}});
}

// Writes `open` and `close`, which may be NULL, around `inside`. NONE if it cannot.
static Symbol add_chain(Plan *plan, const Part *open, const Part *close, Symbol inside) {
    Domain domain;
    bool is_word = open->word.length == 0;
    if (inside == NONE || !find_domain(plan, open->variable, &domain) ||
        (is_word && close && open->reversed == close->reversed)) {
        return NONE;
    }
    Symbol first = grammar_symbol_count(plan->grammar);
    uint32_t count = (uint32_t)(domain.cycle.start + domain.cycle.period);
    for (uint32_t i = 0; i < count; i++) {
        Symbol symbol = new_symbol(plan);
        Symbol next = i + 1 < count ? symbol + 1 : first + (uint32_t)domain.cycle.start;
        if (domain.allowed[i]) {
            add_rule(plan, symbol, (Word){0}, inside, (Word){0});
        }
        if (!is_word) {
            add_rule(plan, symbol, open->word, next, close ? close->word : (Word){0});
        }
        for (Symbol letter = 0; is_word && letter < plan->set->symbol_count; letter++) {
            if (!domain.barred[letter]) {
                add_rule(plan, symbol, (Word){&letter, 1}, next, (Word){&letter, close != NULL});
            }
        }
    }
    return first;
}

// A nonterminal for the parts from `from` up to `to`, or NONE if they do not nest.
static Symbol add_sequence(Plan *plan, uint32_t from, uint32_t to) {
    const Part *parts = plan->parts.items;
    Ids right = {0};
    for (uint32_t i = from; i < to; i++) {
        if (parts[i].variable == CONSTANT) {
            append(plan->work, &right, parts[i].word);
            continue;
        }
        uint32_t close = i;
        for (uint32_t j = 0; j < plan->parts.count; j++) {
            if (j != i && parts[j].variable == parts[i].variable) {
                if (j < i || j >= to || close != i) {
                    return NONE;
                }
                close = j;
            }
        }
        Symbol inside = add_sequence(plan, i + 1, close);
        Symbol chain = add_chain(plan, parts + i, close == i ? NULL : parts + close, inside);
        if (chain == NONE) {
            return NONE;
        }
        VEC_PUSH(plan->work, right, chain);
        i = close;
    }
    Symbol symbol = new_symbol(plan);
    grammar_add_rule(plan->work, plan->grammar, (Rule){symbol, {right.items, right.count}});
    return symbol;
}

// A test of a variable that writes nothing would be lost.
static bool tests_are_used(const Plan *plan) {
    VariableMask written = 0;
    for (uint32_t i = 0; i < plan->parts.count; i++) {
        written |= 1U << plan->parts.items[i].variable;
    }
    for (uint32_t i = 0; i < plan->tests.count; i++) {
        if (plan->tests.items[i]->uses & ~written) {
            return false;
        }
    }
    return true;
}

const Grammar *set_grammar(Work *work, const SetExpression *set) {
    Plan plan = {.work = work, .set = set, .replaced = NONE};
    add_tests(&plan, set->condition);
    if (!separate_tests(&plan)) {
        return NULL;
    }
    for (uint32_t order = 0; order < ORDERS; order++) {
        plan.order = order;
        plan.parts.count = 0;
        if (!add_parts(&plan, set->pattern) || !tests_are_used(&plan)) {
            return NULL;
        }
        plan.grammar = grammar_new(work, set->symbol_count);
        plan.grammar->start = add_sequence(&plan, 0, plan.parts.count);
        if (plan.grammar->start != NONE) {
            return plan.grammar;
        }
    }
    return NULL;
}
