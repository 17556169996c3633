// Sentential forms over two grammars at once, sets of them, and their derivatives. All is exact.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/groups.h"
#include "core/grammar/word_parts.h"

typedef uint32_t Form; // equal forms have equal ids
typedef Ids FormSet;   // ascending; stands for the union of its forms' languages

typedef struct {
    const Grammar *grammar; // both grammars: each rule is A -> ε or begins with a terminal
    Groups by_left;
    const bool *nullable;
    Symbol starts[2];
    Interner forms;
    Ids scratch;
} Forms;

Forms *forms_new(Work *work, const Grammar *first, const Grammar *second);

static inline Word form_symbols(const Forms *forms, Form form) {
    return interned_word(&forms->forms, form);
}

Form form_of(Work *work, Forms *forms, Word symbols);
Form form_joined(Work *work, Forms *forms, Word front, Word back);
bool form_nullable(Work *work, const Forms *forms, Form form);

void form_set_add(Work *work, FormSet *set, Form form);
bool form_set_within(Work *work, FormSet part, FormSet whole);

static inline FormSet form_set_of(Form *form) {
    return (FormSet){form, 1, 1};
}

// The forms that derive exactly the words w for which the set derives `terminal` w.
FormSet form_set_derivative(Work *work, Forms *forms, FormSet set, Symbol terminal);
