// Brzozowski's derivative of a form is read off the rules, since each begins with a terminal. The
// ε-rules stay, because removing them would double a set for each nullable symbol in a form.
#include "core/grammar/prove/derivatives_forms.h"

#include <string.h>

#include "core/grammar/analysis.h"
#include "core/grammar/normal_forms.h"

Forms *forms_new(Work *work, const Grammar *first, const Grammar *second) {
    Forms *forms = NEW(work, Forms);
    Grammar *both = grammar_new(work, first->terminal_count);
    forms->starts[0] = grammar_append(work, both, grammar_terminal_first(work, first));
    forms->starts[1] = grammar_append(work, both, grammar_terminal_first(work, second));
    forms->grammar = both;
    forms->by_left = grammar_rules_by_left(work, both);
    forms->nullable = grammar_nullable(work, both);
    return forms;
}

Form form_of(Work *work, Forms *forms, Word symbols) {
    return intern_word(work, &forms->forms, symbols);
}

Form form_joined(Work *work, Forms *forms, Word front, Word back) {
    forms->scratch.count = 0;
    symbols_append(work, &forms->scratch, front);
    symbols_append(work, &forms->scratch, back);
    return form_of(work, forms, word_of_symbols(forms->scratch));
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
            Form form = form_joined(work, forms, word_from(right, 1), rest);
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
            add_derivative(work, forms, symbols.symbols[i], word_from(symbols, i + 1), terminal,
                           &derivative);
            if (!forms->nullable[symbols.symbols[i]]) {
                break;
            }
        }
    }
    return derivative;
}
