// Checks a derivation step by step, or a tree node by node. If it ends in the wrong place, a binary
// search with Earley's parser finds the step after which the word is out of reach.
#include "core/judge/working/derivation_check.h"

#include "core/judge/feedback/wording.h"
#include "core/judge/load/given.h"
#include "core/judge/load/settings.h"

const Language *get_given_cfg(Loader *loader, const Field *fields, Question *question) {
    settle_alphabet(loader, fields, question);
    const Field *field = get_required(loader, fields, "given", "{grammar: 'S -> aSb | ε'}");
    const Language *given = get_given(loader, field, question, MODEL_GRAMMAR);
    if (given && given->model->grammar->general_rules.count > 0) {
        loader_error(loader, field_head(field), "Give each rule one nonterminal as its left side.",
                     "For `%s`, this grammar must be context-free.", question->type->name);
        return NULL;
    }
    return given;
}

static const char *shown(const DerivationCheck *check, Word form) {
    return form_shown(check->working->work, check->grammar, check->working->reader.alphabet, form);
}

// The nonterminal that `to` replaces, as a rule, if the step can be seen so in just one way.
static bool implied_rule(const DerivationCheck *check, Word from, Word to, Rule *rule) {
    uint32_t found = 0;
    for (uint32_t at = 0; at < from.length && to.length + 1 >= from.length && to.length; at++) {
        uint32_t size = to.length + 1 - from.length;
        uint32_t after = from.length - at - 1;
        work_spend(check->working->work, from.length);
        if (!grammar_is_terminal(check->grammar, from.symbols[at]) &&
            word_compare((Word){from.symbols, at}, (Word){to.symbols, at}) == 0 &&
            word_compare((Word){from.symbols + at + 1, after},
                         (Word){to.symbols + at + size, after}) == 0) {
            *rule = (Rule){.left = from.symbols[at], .right = {to.symbols + at, size}};
            found++;
        }
    }
    return found == 1;
}

static const char *no_such_rule(const DerivationCheck *check, Rule rule) {
    return string_format(check->working->work, "the grammar has no rule `%s -> %s`",
                         shown(check, (Word){&rule.left, 1}), shown(check, rule.right));
}

static void report_step(DerivationCheck *check, uint32_t step, Word from, SententialForm to) {
    Work *work = check->working->work;
    const char *why = "no single rule makes this change";
    const char *mend = "Apply one rule, at one place, in each step.";
    Rule rule;
    if (grammar_step_rule(work, check->grammar, from, to.symbols, ORDER_ANY) != NONE) {
        const char *side = check->order == ORDER_LEFTMOST ? "left" : "right";
        why = string_format(work, "it is not %smost", side);
        mend =
            string_format(work, "Always rewrite the nonterminal that is furthest to the %s.", side);
    } else if (word_compare(from, to.symbols) == 0) {
        why = "it changes nothing";
    } else if (!check->grammar->general_rules.count &&
               implied_rule(check, from, to.symbols, &rule)) {
        why = no_such_rule(check, rule);
    }
    working_wrong(check->working, to.span, "Step %u, `%s ⇒ %s`, is wrong: %s.", step,
                  shown(check, from), shown(check, to.symbols), why)
        ->mend = mend;
}

// The first form that cannot derive the word, or NONE. Only the first `count` forms, which follow
// from one another, are tried.
static uint32_t first_dead_end(const DerivationCheck *check, const Derivation *derivation,
                               uint32_t count) {
    uint32_t low = 0;
    uint32_t high = count;
    while (low < high && check->grammar->general_rules.count == 0) {
        uint32_t middle = low + (high - low) / 2;
        if (grammar_form_derives(check->working->work, check->grammar,
                                 derivation->forms.items[middle].symbols, check->word)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return high < count && high > 0 ? high : NONE;
}

// Returns whether a fault explains why the steps end elsewhere than at the word.
static bool check_steps(DerivationCheck *check, const Derivation *derivation, bool arrives) {
    Work *work = check->working->work;
    const SententialForm *forms = derivation->forms.items;
    uint32_t legal = 1;
    while (legal < derivation->forms.count &&
           grammar_step_rule(work, check->grammar, forms[legal - 1].symbols, forms[legal].symbols,
                             ORDER_ANY) != NONE) {
        legal++;
    }
    uint32_t dead_end = arrives ? NONE : first_dead_end(check, derivation, legal);
    for (uint32_t i = 1; i < derivation->forms.count; i++) {
        Word from = forms[i - 1].symbols;
        uint32_t rule =
            grammar_step_rule(work, check->grammar, from, forms[i].symbols, check->order);
        if (rule == NONE) {
            report_step(check, i, from, forms[i]);
        } else if (i == dead_end) {
            working_wrong(check->working, forms[i].span,
                          "Step %u follows a rule, but `%s` can no longer lead to `%s`.", i,
                          shown(check, forms[i].symbols), shown(check, check->word))
                ->mend = "Try another rule in this step.";
        } else {
            VEC_PUSH(work, check->rules, rule);
        }
    }
    return dead_end != NONE || legal < derivation->forms.count;
}

static bool check_nodes(DerivationCheck *check, const Derivation *tree) {
    for (uint32_t i = 0; i < tree->nodes.count; i++) {
        Rule node = tree->nodes.items[i];
        uint32_t rule = grammar_find_rule(check->working->work, check->grammar, node);
        if (rule == NONE) {
            working_wrong(check->working, node.span, "This node of the tree is wrong: %s.",
                          no_such_rule(check, node))
                ->mend = "A node's children must spell one right side of its nonterminal.";
        } else {
            VEC_PUSH(check->working->work, check->rules, rule);
        }
    }
    return check->rules.count < tree->nodes.count;
}

void check_derivation(DerivationCheck *check, const Derivation *derivation) {
    SententialForm first = derivation->forms.items[0];
    SententialForm last = derivation->forms.items[derivation->forms.count - 1];
    Word start = {&check->grammar->start, 1};
    bool tree = derivation->nodes.count > 0;
    if (word_compare(first.symbols, start) != 0) {
        working_wrong(check->working, first.span,
                      "Your %s starts from `%s`, but it must start from the start symbol `%s`.",
                      tree ? "tree" : "derivation", shown(check, first.symbols),
                      shown(check, start));
    }
    bool arrives = word_compare(last.symbols, check->word) == 0;
    bool explained =
        tree ? check_nodes(check, derivation) : check_steps(check, derivation, arrives);
    if (!arrives && !explained) {
        working_wrong(check->working, last.span, "%s `%s`, not `%s`.",
                      tree ? "The leaves of your tree spell" : "Your derivation ends at",
                      shown(check, last.symbols), shown(check, check->word));
    }
}

const char *derivation_shown(Work *work, const Language *given, const Ids *rules, StepOrder order) {
    const Grammar *grammar = given->model->grammar;
    Words forms = grammar_derive(work, grammar, rules, order == ORDER_ANY ? ORDER_LEFTMOST : order);
    Strings steps = {0};
    for (uint32_t i = 0; i < forms.count; i++) {
        VEC_PUSH(work, steps, form_shown(work, grammar, given->alphabet, forms.items[i]));
    }
    return steps_phrase(work, &steps, " ⇒ ");
}
