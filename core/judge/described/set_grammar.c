// An equation or inequality first replaces a variable by a sum: under `j = i + k`, b^j is b^i b^k,
// and under `i < j` it is b^i b^s b, for a new s. If each variable then stands in at most two
// blocks, and the pairs nest like brackets, a rule X -> u X v writes a pair. A condition on one
// variable is ultimately periodic, so a chain of nonterminals with a loop counts for it.
#include "core/judge/described/set_grammar.h"

#include "core/base/bits.h"
#include "core/judge/described/linear.h"
#include "core/judge/described/range.h"

enum { ORDERS = 16, MOST_SPLITS = 4 };

typedef struct {
    uint32_t variable; // or CONSTANT
    Word word;         // written once for each unit of a number
    bool reversed;     // for a word variable
} Part;

typedef struct {
    Work *work;
    const SetExpression *set;
    Tests tests; // the conjuncts that are left
    VariableMask words;
    uint32_t replaced; // by `sum`; or NONE
    Linear sum;
    VEC(Part) parts;
    uint32_t order; // a bit for each sum in the pattern: whether it is written backwards
    Grammar *grammar;
} Plan;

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
    const Term *joint = NULL;
    VariableMask taken = 0;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < plan->tests.count; i++) {
        const Term *test = plan->tests.items[i];
        if (bits_count(test->uses) == 1) {
            taken |= test->uses;
            plan->tests.items[kept++] = test;
        } else if (joint || test->uses & plan->words) {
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
    if (piece->kind != PIECE_POWER || piece->left->uses || piece->uses & plan->words ||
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
    if (inside == NONE ||
        !find_domain(plan->work, plan->set->symbol_count, &plan->tests, open->variable, &domain) ||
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

static const Grammar *nested_grammar(Plan *plan) {
    if (!separate_tests(plan)) {
        return NULL;
    }
    for (uint32_t order = 0; order < ORDERS; order++) {
        plan->order = order;
        plan->parts.count = 0;
        if (!add_parts(plan, plan->set->pattern) || !tests_are_used(plan)) {
            return NULL;
        }
        plan->grammar = grammar_new(plan->work, plan->set->symbol_count);
        plan->grammar->start = add_sequence(plan, 0, plan->parts.count);
        if (plan->grammar->start != NONE) {
            return plan->grammar;
        }
    }
    return NULL;
}

static const Term *new_term(Work *work, TermKind kind, const Term *left, const Term *right) {
    Term term = {kind, .left = left, .right = right,
                 .uses = left->uses | (right ? right->uses : 0)};
    return COPY_ARRAY(work, Term, &term, 1);
}

// Whether a test of several variables is a choice, as `i != j` is of `i < j` and `j < i`.
static bool find_cases(Work *work, const Term *test, const Term **cases) {
    if (bits_count(test->uses) < 2) {
        return false;
    }
    if (test->kind == TERM_NOT && test->left->kind == TERM_EQUAL) {
        const Term *sides[] = {test->left->left, test->left->right};
        for (uint32_t i = 0; i < 2; i++) {
            const Term *at_most = new_term(work, TERM_AT_MOST, sides[i], sides[1 - i]);
            cases[i] = new_term(work, TERM_NOT, at_most, NULL);
        }
        return true;
    }
    cases[0] = test->left;
    cases[1] = test->right;
    return test->kind == TERM_OR;
}

// The plan's set, with one test exchanged for another.
static SetExpression with_test(const Plan *plan, uint32_t index, const Term *test) {
    SetExpression set = *plan->set;
    set.condition = test;
    for (uint32_t i = 0; i < plan->tests.count; i++) {
        if (i != index) {
            set.condition = new_term(plan->work, TERM_AND, set.condition, plan->tests.items[i]);
        }
    }
    return set;
}

static const Grammar *grammar_by_cases(Work *work, const SetExpression *set, uint32_t depth) {
    Plan plan = {.work = work, .set = set, .replaced = NONE};
    for (uint32_t id = 0; id < set->variable_count; id++) {
        plan.words |= (VariableMask)set->variables[id].is_word << id;
    }
    add_tests(&plan, set->condition);
    const Term *cases[2];
    uint32_t index = 0;
    while (index < plan.tests.count && !find_cases(work, plan.tests.items[index], cases)) {
        index++;
    }
    if (index == plan.tests.count || depth == MOST_SPLITS) {
        return nested_grammar(&plan);
    }
    plan.grammar = grammar_new(work, set->symbol_count);
    plan.grammar->start = new_symbol(&plan);
    for (uint32_t i = 0; i < 2; i++) {
        SetExpression narrowed = with_test(&plan, index, cases[i]);
        const Grammar *part = grammar_by_cases(work, &narrowed, depth + 1);
        if (!part) {
            return NULL;
        }
        Symbol start = grammar_append(work, plan.grammar, part);
        add_rule(&plan, plan.grammar->start, (Word){0}, start, (Word){0});
    }
    return plan.grammar;
}

const Grammar *set_grammar(Work *work, const SetExpression *set) {
    return grammar_by_cases(work, set, 0);
}
