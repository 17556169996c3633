// Forms that each rule has or lacks by itself: the normal forms, linearity and tidiness.
#include "core/grammar/analysis.h"
#include "core/judge/forms/grammar_forms.h"

enum { MOST_RULES_SHOWN = 3 };

typedef struct {
    Work *work;
    const Alphabet *alphabet;
    const Grammar *grammar;
    bool start_is_used; // on some right side
    const bool *useful; // by rule
    const bool *productive;
} Facts;

// What is wrong with the rule, to follow its name in a sentence; or NULL.
typedef const char *RuleFault(const Facts *facts, const Rule *rule);

static Facts facts_of(const FormCheck *check, const Grammar *grammar) {
    Facts facts = {check->work, check->alphabet, grammar};
    Groups uses = grammar_rules_by_right(check->work, grammar);
    facts.start_is_used = uses.first[grammar->start] < uses.first[grammar->start + 1];
    facts.useful = grammar_useful_rules(check->work, grammar);
    facts.productive = grammar_productive(check->work, grammar);
    return facts;
}

// `lack` completes "Your grammar …".
static void check_rules(FormCheck *check, RuleFault *fault_of, const char *lack, const char *mend) {
    const Grammar *grammar = context_free_answer(check);
    if (!grammar) {
        return;
    }
    Facts facts = facts_of(check, grammar);
    uint32_t count = 0;
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        const char *fault = fault_of(&facts, rule);
        count += fault != NULL;
        if (fault && count == 1) {
            form_violation(check, rule->span, "Your grammar %s: the rule %s %s.", lack,
                           rule_phrase(check, *rule), fault)
                ->mend = mend;
        } else if (fault && count <= MOST_RULES_SHOWN) {
            form_violation(check, rule->span, "The rule %s %s.", rule_phrase(check, *rule), fault);
        }
    }
    if (count > MOST_RULES_SHOWN) {
        count -= MOST_RULES_SHOWN;
        message_add(check->work, check->messages, LEVEL_NOTE, NO_SPAN,
                    "There %s %u more such rule%s.", count == 1 ? "is" : "are", count,
                    plural(count));
    }
}

static const char *about(const Facts *facts, const char *before, Symbol symbol, const char *after) {
    return string_format(facts->work, "%s `%s` %s", before,
                         grammar_symbol_name(facts->grammar, facts->alphabet, symbol), after);
}

// The first terminal (or nonterminal) from place `from` up to `to`, or NONE.
static Symbol find_kind(const Facts *facts, Word right, uint32_t from, uint32_t to, bool terminal) {
    for (uint32_t i = from; i < to; i++) {
        if (grammar_is_terminal(facts->grammar, right.symbols[i]) == terminal) {
            return right.symbols[i];
        }
    }
    return NONE;
}

static const char *right_linear_fault(const Facts *facts, const Rule *rule) {
    uint32_t last = rule->right.length ? rule->right.length - 1 : 0;
    Symbol early = find_kind(facts, rule->right, 0, last, false);
    return early == NONE ? NULL : about(facts, "has the nonterminal", early, "before its end");
}

static const char *left_linear_fault(const Facts *facts, const Rule *rule) {
    Symbol late = find_kind(facts, rule->right, 1, rule->right.length, false);
    return late == NONE ? NULL : about(facts, "has the nonterminal", late, "after its beginning");
}

static const char *epsilon_fault(const Facts *facts, const Rule *rule) {
    if (rule->right.length) {
        return NULL;
    }
    if (rule->left != facts->grammar->start) {
        return "has an empty right side, which only the start symbol may have";
    }
    return facts->start_is_used
               ? about(facts, "is only allowed if", rule->left, "is on no right side")
               : NULL;
}

static const char *unit_fault(const Facts *facts, const Rule *rule) {
    bool unit =
        rule->right.length == 1 && !grammar_is_terminal(facts->grammar, rule->right.symbols[0]);
    return unit ? "has a single nonterminal as its right side" : NULL;
}

static const char *chomsky_fault(const Facts *facts, const Rule *rule) {
    if (rule->right.length > 2) {
        return string_format(facts->work, "has %u symbols on its right side", rule->right.length);
    }
    if (rule->right.length == 2) {
        Symbol terminal = find_kind(facts, rule->right, 0, 2, true);
        return terminal == NONE ? NULL : about(facts, "has the terminal", terminal, "in a pair");
    }
    return rule->right.length ? unit_fault(facts, rule) : epsilon_fault(facts, rule);
}

static const char *greibach_fault(const Facts *facts, const Rule *rule) {
    if (!rule->right.length) {
        return epsilon_fault(facts, rule);
    }
    if (!grammar_is_terminal(facts->grammar, rule->right.symbols[0])) {
        return about(facts, "has the nonterminal", rule->right.symbols[0], "in first place");
    }
    Symbol late = find_kind(facts, rule->right, 1, rule->right.length, true);
    return late == NONE ? NULL : about(facts, "has the terminal", late, "after its first symbol");
}

static const char *useless_fault(const Facts *facts, const Rule *rule) {
    if (facts->useful[rule - facts->grammar->rules.items]) {
        return NULL;
    }
    for (uint32_t i = 0; i < rule->right.length; i++) {
        if (!facts->productive[rule->right.symbols[i]]) {
            return about(facts, "is of no use, because", rule->right.symbols[i], "derives no word");
        }
    }
    return about(facts, "is of no use, because", rule->left, "is in no derivation of a word");
}

void check_right_linear(FormCheck *check) {
    check_rules(check, right_linear_fault, "is not right-linear",
                "A right side may have one nonterminal, as its last symbol.");
}

void check_left_linear(FormCheck *check) {
    check_rules(check, left_linear_fault, "is not left-linear",
                "A right side may have one nonterminal, as its first symbol.");
}

void check_chomsky(FormCheck *check) {
    check_rules(check, chomsky_fault, "is not in Chomsky normal form",
                "A right side must be two nonterminals or one terminal.");
}

void check_greibach(FormCheck *check) {
    check_rules(check, greibach_fault, "is not in Greibach normal form",
                "A right side must be one terminal, followed by nonterminals only.");
}

void check_epsilon_free_grammar(FormCheck *check) {
    check_rules(check, epsilon_fault, "is not free of ε-rules",
                "Wherever a nonterminal can vanish, add a copy of the rule without it.");
}

void check_unit_free(FormCheck *check) {
    check_rules(check, unit_fault, "is not free of unit rules",
                "Replace that nonterminal by each of its own right sides.");
}

void check_no_useless(FormCheck *check) {
    check_rules(check, useless_fault, "has useless symbols",
                "Remove the nonterminals that derive no word, then those that cannot be reached.");
}
