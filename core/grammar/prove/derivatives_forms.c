// Brzozowski's derivative of a form is read off the rules, since each begins with a terminal. The
// ε-rules stay, because removing them would double a set for each nullable symbol in a form.
#include "core/grammar/prove/derivatives_forms.h"

#include <string.h>

#include "core/grammar/analysis.h"
#include "core/grammar/normal_forms.h"

// Adds the grammar under new nonterminals, and returns its start symbol there.
static Symbol add_grammar(Work *work, Grammar *both, const Grammar *grammar) {
    uint32_t shift = both->nonterminals.count;
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        grammar_add_nonterminal(work, both, grammar->nonterminals.items[i]);
    }
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        Symbol *right = COPY_ARRAY(work, Symbol, rule.right.symbols, rule.right.length);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            right[i] += grammar_is_terminal(grammar, right[i]) ? 0 : shift;
        }
        grammar_add_rule(work, both, (Rule){rule.left + shift, {right, rule.right.length}});
    }
    return grammar->start + shift;
}

Forms *forms_new(Work *work, const Grammar *first, const Grammar *second) {
    Forms *forms = NEW(work, Forms);
    Grammar *both = grammar_new(work, first->terminal_count);
    forms->starts[0] = add_grammar(work, both, grammar_terminal_first(work, first));
    forms->starts[1] = add_grammar(work, both, grammar_terminal_first(work, second));
    forms->grammar = both;
    forms->by_left = grammar_rules_by_left(work, both);
    forms->nullable = grammar_nullable(work, both);
    return forms;
}

Form form_of(Work *work, Forms *forms, Word symbols) {
    return intern(work, &forms->forms, symbols.symbols, symbols.length * sizeof(Symbol));
}

Form form_joined(Work *work, Forms *forms, Word front, Word back) {
    uint32_t length = front.length + back.length;
    work_spend(work, length);
    VEC_RESERVE(work, forms->scratch, length);
    for (uint32_t i = 0; i < length; i++) {
        forms->scratch.items[i] =
            i < front.length ? front.symbols[i] : back.symbols[i - front.length];
    }
    return form_of(work, forms, (Word){forms->scratch.items, length});
}

bool form_nullable(Work *work, const Forms *forms, Form form) {
    Word symbols = form_symbols(forms, form);
    work_spend(work, 1 + (uint64_t)symbols.length);
    for (uint32_t i = 0; i < symbols.length; i++) {
        if (!forms->nullable[symbols.symbols[i]]) {
            return false;
        }
    }
    return true;
}

void form_set_add(Work *work, FormSet *set, Form form) {
    uint32_t at = set->count;
    while (at > 0 && set->items[at - 1] > form) {
        at--;
    }
    work_spend(work, 2 + set->count - at);
    if (at == 0 || set->items[at - 1] != form) {
        VEC_RESERVE(work, *set, 1);
        memmove(set->items + at + 1, set->items + at, (set->count++ - at) * sizeof(Form));
        set->items[at] = form;
    }
}

bool form_set_within(Work *work, FormSet part, FormSet whole) {
    work_spend(work, 1 + (uint64_t)whole.count);
    uint32_t found = 0;
    for (uint32_t i = 0; i < whole.count && found < part.count; i++) {
        found += whole.items[i] == part.items[found];
    }
    return found == part.count;
}

// Adds the derivative of `first`, followed by `rest`.
static void add_derivative(Work *work, Forms *forms, Symbol first, Word rest, Symbol terminal,
                           FormSet *derivative) {
    if (first == terminal) {
        form_set_add(work, derivative, form_of(work, forms, rest));
    }
    for (uint32_t i = forms->by_left.first[first]; i < forms->by_left.first[first + 1]; i++) {
        work_spend(work, 1);
        Word right = forms->grammar->rules.items[forms->by_left.values[i]].right;
        if (right.length > 0 && right.symbols[0] == terminal) {
            Form form = form_joined(work, forms, word_part(right, 1, right.length), rest);
            form_set_add(work, derivative, form);
        }
    }
}

FormSet form_set_derivative(Work *work, Forms *forms, FormSet set, Symbol terminal) {
    FormSet derivative = {0};
    for (uint32_t f = 0; f < set.count; f++) {
        Word symbols = form_symbols(forms, set.items[f]);
        for (uint32_t i = 0; i < symbols.length; i++) {
            work_spend(work, 1);
            add_derivative(work, forms, symbols.symbols[i],
                           word_part(symbols, i + 1, symbols.length), terminal, &derivative);
            if (!forms->nullable[symbols.symbols[i]]) {
                break;
            }
        }
    }
    return derivative;
}
