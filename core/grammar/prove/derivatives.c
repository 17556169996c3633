// Proves inclusions by derivatives, after Korenjak and Hopcroft, Olshansky and Pnueli, and
// Madhavan, Mayer, Gulwani and Kuncak. A goal α ⊆ Q says that a sentential form derives only words
// of a set of forms. The search is depth-first, with iterative deepening and a fixed budget.
//
//   branch   α ⊆ Q    if ε is not in α alone, and β ⊆ Q/a for each terminal a and β in α/a
//   known    α ⊆ Q    if α is in Q, or α ⊆ P has been branched on and P is part of Q
//   narrow   α ⊆ Q    if α ⊆ P, where P is part of Q
//   cut      αβ ⊆ Q   if α ⊆ P and, for each π in P, β ⊆ {ρ : πρ in Q}; or the mirror image
//   rewrite  αβ ⊆ Q   if α ⊆ P has been branched on and, for each π in P, πβ ⊆ Q
//   replace  αβ ⊆ Q   if β ⊆ R and, for each ρ in R, αρ ⊆ Q
//
// Why it is sound. Say that a goal holds to n if it holds for words of at most n letters. If the
// premises of any rule but `branch` hold to n, so does its conclusion, since a part of a word is no
// longer than the word. If those of `branch` hold to n - 1, its conclusion holds to n. In a
// finished proof, the premises of each branched goal follow from branched goals by a finite tree
// of the other rules. So all branched goals hold to every n, by induction on n. When a step fails,
// every goal branched on since it began is withdrawn, so nothing rests on an unfinished one. Test
// words only choose among the rules and abandon goals; they never close one.
//
// A large LL-style grammar needs no backtracking but long chains of goals. So one kind of attempt
// postpones the branch on each goal about a single symbol, and succeeds only if it later makes all.
#include "core/grammar/normal_forms.h"
#include "core/grammar/prove/derivatives_samples.h"
#include "core/grammar/prove/provers.h"
#include "core/grammar/simplify.h"

enum { MOST_DEPTH = 300, MOST_FUEL = 64, MOST_FORMS = 48, MOST_REPLACED_AFTER = 3 };

// Eight kinds of attempt at each of these: under 20 million steps in all.
static const uint64_t ATTEMPT_STEPS[] = {200000, 2200000};

typedef struct {
    Form form;
    FormSet set;
} Goal;

typedef struct {
    Goal goal;
    uint32_t previous; // the last one before it with the same form, or NONE
    bool postponed;
} Hypothesis;

typedef struct {
    Work *work;
    Forms *forms;
    Samples *samples;
    VEC(Hypothesis) hypotheses; // the goals branched on
    Ids newest;                 // by form: its last hypothesis, or NONE
    Interner goals;
    Ids failed_below; // by goal: it is not tried again with less fuel than this
    Ids key;          // scratch
    uint32_t depth;
    bool wanted_fuel;
    bool postpones;
} Search;

typedef enum { SIDE_FRONT, SIDE_BACK } Side;

static bool prove(Search *search, Goal goal, uint32_t fuel);

static uint32_t *newest_hypothesis(Search *search, Form form) {
    while (search->newest.count <= form) {
        VEC_PUSH(search->work, search->newest, NONE);
    }
    return &search->newest.items[form];
}

static bool is_known(Search *search, Goal goal) {
    for (uint32_t h = *newest_hypothesis(search, goal.form); h != NONE;
         h = search->hypotheses.items[h].previous) {
        if (form_set_within(search->work, search->hypotheses.items[h].goal.set, goal.set)) {
            return true;
        }
    }
    return form_set_within(search->work, form_set_of(&goal.form), goal.set);
}

static void assume(Search *search, Goal goal, bool postponed) {
    goal.set.items = COPY_ARRAY(search->work, Form, goal.set.items, goal.set.count);
    uint32_t *newest = newest_hypothesis(search, goal.form);
    VEC_PUSH(search->work, search->hypotheses, (Hypothesis){goal, *newest, postponed});
    *newest = search->hypotheses.count - 1;
}

// Ends a step that began with `kept` hypotheses, and passes its result on.
static bool settle(Search *search, uint32_t kept, bool proved) {
    while (!proved && search->hypotheses.count > kept) {
        Hypothesis last = search->hypotheses.items[--search->hypotheses.count];
        search->newest.items[last.goal.form] = last.previous;
    }
    return proved;
}

static bool plausible(Search *search, Goal goal) {
    return samples_pass(search->work, search->samples, goal.form, goal.set);
}

static FormSet narrowed(Search *search, Goal goal) {
    return samples_narrow(search->work, search->samples, goal.form, goal.set);
}

typedef VEC(Goal) Goals;

// Tests them all before it tries to prove any.
static bool prove_all(Search *search, const Goals *goals, uint32_t fuel) {
    for (uint32_t i = 0; i < goals->count; i++) {
        if (!is_known(search, goals->items[i]) && !plausible(search, goals->items[i])) {
            return false;
        }
    }
    uint32_t kept = search->hypotheses.count;
    bool proved = true;
    for (uint32_t i = 0; i < goals->count && proved; i++) {
        proved = prove(search, goals->items[i], fuel);
    }
    return settle(search, kept, proved);
}

static bool by_branch(Search *search, Goal goal, uint32_t fuel) {
    Work *work = search->work;
    Forms *forms = search->forms;
    bool lacks_epsilon = form_nullable(work, forms, goal.form);
    for (uint32_t i = 0; i < goal.set.count && lacks_epsilon; i++) {
        lacks_epsilon = !form_nullable(work, forms, goal.set.items[i]);
    }
    if (lacks_epsilon) {
        return false;
    }
    Goals premises = {0};
    for (Symbol terminal = 0; terminal < forms->grammar->terminal_count; terminal++) {
        FormSet parts = form_set_derivative(work, forms, form_set_of(&goal.form), terminal);
        FormSet set = parts.count ? form_set_derivative(work, forms, goal.set, terminal) : parts;
        for (uint32_t i = 0; i < parts.count; i++) {
            VEC_PUSH(work, premises, (Goal){parts.items[i], set});
        }
    }
    uint32_t kept = search->hypotheses.count;
    assume(search, goal, false);
    return settle(search, kept, prove_all(search, &premises, fuel));
}

// Cuts the form in two, with the piece on `side` first; that one has `length` symbols.
static void cut_form(Search *search, Form form, Side side, uint32_t length, Form pieces[2]) {
    Word symbols = form_symbols(search->forms, form);
    uint32_t at = side == SIDE_FRONT ? length : symbols.length - length;
    pieces[side] = form_of(search->work, search->forms, word_part(symbols, 0, at));
    pieces[1 - side] = form_of(search->work, search->forms, word_from(symbols, at));
}

// Each piece that some form of the set has on one side, with all that stands beside it.
static Goals set_pieces(Search *search, FormSet set, Side side) {
    Goals all = {0};
    for (uint32_t i = 0; i < set.count; i++) {
        uint32_t whole = form_symbols(search->forms, set.items[i]).length;
        for (uint32_t length = 0; length <= whole; length++) {
            Form pieces[2];
            cut_form(search, set.items[i], side, length, pieces);
            uint32_t at = 0;
            while (at < all.count && all.items[at].form != pieces[0]) {
                at++;
            }
            work_spend(search->work, at / 2);
            if (at == all.count) {
                VEC_PUSH(search->work, all, (Goal){pieces[0]});
            }
            form_set_add(search->work, &all.items[at].set, pieces[1]);
        }
    }
    return all;
}

// `mine` are the two pieces of the goal's form, and `theirs` come from set_pieces.
static bool by_cut_at(Search *search, const Form mine[2], const Goals *theirs, uint32_t fuel) {
    Goal near = {mine[0]};
    for (uint32_t i = 0; i < theirs->count; i++) {
        if (plausible(search, (Goal){mine[1], theirs->items[i].set})) {
            form_set_add(search->work, &near.set, theirs->items[i].form);
        }
    }
    if (!near.set.count || !plausible(search, near)) {
        return false;
    }
    near.set = narrowed(search, near);
    Goals premises = {0};
    VEC_PUSH(search->work, premises, near);
    for (uint32_t i = 0; i < theirs->count; i++) {
        if (form_set_within(search->work, form_set_of(&theirs->items[i].form), near.set)) {
            VEC_PUSH(search->work, premises, (Goal){mine[1], theirs->items[i].set});
        }
    }
    return prove_all(search, &premises, fuel);
}

static bool by_cut(Search *search, Goal goal, Side side, uint32_t fuel) {
    Goals theirs = set_pieces(search, goal.set, side);
    for (uint32_t length = 1; length < form_symbols(search->forms, goal.form).length; length++) {
        Form mine[2];
        cut_form(search, goal.form, side, length, mine);
        if (by_cut_at(search, mine, &theirs, fuel)) {
            return true;
        }
    }
    return false;
}

static Form joined(Search *search, Form front, Form back) {
    Forms *forms = search->forms;
    return form_joined(search->work, forms, form_symbols(forms, front), form_symbols(forms, back));
}

// Korenjak and Hopcroft's step: R is what the set leaves after a word of the front piece. Its
// forms end as the set's do, so a cut can then take those ends away.
static bool by_replace_at(Search *search, Goal goal, const Form mine[2], Word word, uint32_t fuel) {
    Goal back = {mine[1], goal.set};
    for (uint32_t i = 0; i < word.length && back.set.count <= MOST_FORMS; i++) {
        back.set = form_set_derivative(search->work, search->forms, back.set, word.symbols[i]);
    }
    if (back.set.count > MOST_FORMS) {
        return false;
    }
    back.set = narrowed(search, back);
    if (form_set_within(search->work, form_set_of(&back.form), back.set)) {
        return false;
    }
    Goals premises = {0};
    for (uint32_t i = 0; i < back.set.count; i++) {
        Form form = joined(search, mine[0], back.set.items[i]);
        VEC_PUSH(search->work, premises, (Goal){form, goal.set});
    }
    VEC_PUSH(search->work, premises, back);
    return prove_all(search, &premises, fuel);
}

static bool by_replace(Search *search, Goal goal, uint32_t fuel) {
    uint32_t whole = form_symbols(search->forms, goal.form).length;
    for (uint32_t length = 1; length < whole && length <= MOST_REPLACED_AFTER; length++) {
        Form mine[2];
        cut_form(search, goal.form, SIDE_FRONT, length, mine);
        Word word;
        if (samples_shortest(search->work, search->samples, mine[0], &word) &&
            by_replace_at(search, goal, mine, word, fuel)) {
            return true;
        }
    }
    return false;
}

static bool by_rewrite_with(Search *search, Goal goal, FormSet fronts, Form back, uint32_t fuel) {
    Goals premises = {0};
    for (uint32_t i = 0; i < fronts.count; i++) {
        VEC_PUSH(search->work, premises, (Goal){joined(search, fronts.items[i], back), goal.set});
    }
    return prove_all(search, &premises, fuel);
}

// Carries the front of the form into the other grammar, by a goal that has been branched on.
static bool by_rewrite(Search *search, Goal goal, uint32_t fuel) {
    for (uint32_t length = form_symbols(search->forms, goal.form).length - 1; length > 0;
         length--) {
        Form mine[2];
        cut_form(search, goal.form, SIDE_FRONT, length, mine);
        for (uint32_t h = *newest_hypothesis(search, mine[0]); h != NONE;
             h = search->hypotheses.items[h].previous) {
            if (by_rewrite_with(search, goal, search->hypotheses.items[h].goal.set, mine[1],
                                fuel)) {
                return true;
            }
        }
    }
    return false;
}

// Fuel pays for the steps that can go on making new goals for ever.
static bool by_any_rule(Search *search, Goal goal, uint32_t fuel) {
    Word symbols = form_symbols(search->forms, goal.form);
    if (symbols.length == 0 || grammar_is_terminal(search->forms->grammar, symbols.symbols[0])) {
        return by_branch(search, goal, fuel);
    }
    if (search->postpones && symbols.length == 1) {
        assume(search, goal, true);
        return true;
    }
    FormSet few = narrowed(search, goal);
    if (few.count < goal.set.count && prove(search, (Goal){goal.form, few}, fuel)) {
        return true;
    }
    if (goal.set.count > MOST_FORMS) {
        return false;
    }
    if (symbols.length > 1 &&
        (by_cut(search, goal, SIDE_BACK, fuel) || by_cut(search, goal, SIDE_FRONT, fuel))) {
        return true;
    }
    if (fuel == 0) {
        search->wanted_fuel = true;
        return false;
    }
    return by_rewrite(search, goal, fuel - 1) || by_replace(search, goal, fuel - 1) ||
           by_branch(search, goal, fuel - 1);
}

static uint32_t goal_id(Search *search, Goal goal) {
    search->key.count = 0;
    VEC_PUSH(search->work, search->key, goal.form);
    for (uint32_t i = 0; i < goal.set.count; i++) {
        VEC_PUSH(search->work, search->key, goal.set.items[i]);
    }
    uint32_t id =
        intern(search->work, &search->goals, search->key.items, search->key.count * sizeof(Form));
    if (id == search->failed_below.count) {
        VEC_PUSH(search->work, search->failed_below, 0);
    }
    return id;
}

// Leaves the hypotheses as they were if it fails.
static bool prove(Search *search, Goal goal, uint32_t fuel) {
    if (is_known(search, goal)) {
        return true;
    }
    uint32_t id = goal_id(search, goal);
    if (fuel < search->failed_below.items[id] || search->depth == MOST_DEPTH) {
        return false;
    }
    search->depth++;
    bool proved = by_any_rule(search, goal, fuel);
    search->depth--;
    if (!proved) {
        search->failed_below.items[id] = fuel + 1;
    }
    return proved;
}

// A goal that failed may succeed among the hypotheses of a deeper search.
static void forget_failures(Search *search) {
    work_spend(search->work, search->failed_below.count);
    for (uint32_t id = 0; id < search->failed_below.count; id++) {
        search->failed_below.items[id] = 0;
    }
}

static bool deepen(Search *search, Goal goal, bool (*step)(Search *, Goal, uint32_t)) {
    for (uint32_t fuel = 2; fuel <= MOST_FUEL; fuel += 1 + fuel / 4) {
        search->wanted_fuel = false;
        bool proved = step(search, goal, fuel);
        if (proved || !search->wanted_fuel) {
            return proved;
        }
        forget_failures(search);
    }
    return false;
}

typedef struct {
    const Grammar *inner;
    const Grammar *outer;
    bool backwards;
    bool postpones;
    bool proved;
    bool hopeless; // a larger budget would not help
} Attempt;

static void attempt_inclusion(Work *work, void *context) {
    Attempt *attempt = context;
    const Grammar *inner = grammar_simplify(work, attempt->inner);
    const Grammar *outer = grammar_simplify(work, attempt->outer);
    if (attempt->backwards) {
        inner = grammar_reverse(work, inner);
        outer = grammar_reverse(work, outer);
    }
    Forms *forms = forms_new(work, inner, outer);
    Search search = {work, forms, samples_new(work, forms), .postpones = attempt->postpones};
    Form start = form_of(work, forms, (Word){&forms->starts[1], 1});
    Goal goal = {form_of(work, forms, (Word){&forms->starts[0], 1}), form_set_of(&start)};
    bool proved = plausible(&search, goal) && deepen(&search, goal, prove);
    for (uint32_t h = 0; proved && h < search.hypotheses.count; h++) {
        Hypothesis owed = search.hypotheses.items[h];
        proved = !owed.postponed || deepen(&search, owed.goal, by_branch);
    }
    attempt->proved = proved;
    attempt->hopeless = !proved;
}

void prove_by_derivatives(Work *work, const Grammar *left, const Grammar *right, Proof *proof) {
    Attempt attempts[2 * 2 * 2]; // either inclusion, postponing or not, forwards or backwards
    for (size_t i = 0; i < COUNT_OF(attempts); i++) {
        attempts[i] = (Attempt){i % 2 ? right : left, i % 2 ? left : right, .backwards = i >= 4,
                                .postpones = i % 4 < 2};
    }
    bool *shown[] = {&proof->left_in_right, &proof->right_in_left};
    for (size_t round = 0; round < COUNT_OF(ATTEMPT_STEPS); round++) {
        for (size_t i = 0; i < COUNT_OF(attempts); i++) {
            if (*shown[i % 2] || attempts[i].hopeless) {
                continue;
            }
            WorkMark mark = work_mark(work);
            Budget cap = {ATTEMPT_STEPS[round], work_share(work, 100).bytes};
            work_try(work, cap, attempt_inclusion, &attempts[i]);
            work_release(work, mark);
            *shown[i % 2] = attempts[i].proved;
        }
    }
}
