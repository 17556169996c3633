// Model to text. Whatever is written here reads back as the same language.
#pragma once

#include "core/notation/model.h"

// With no more brackets than it needs.
const char *regex_text(Work *work, const Alphabet *alphabet, const Regex *regex);

// A sentential form, or "ε". It is spaced when some name is longer than a character.
const char *form_text(Work *work, const Alphabet *alphabet, const Grammar *grammar, Word form);

// "S -> aSb"
const char *rule_text(Work *work, const Alphabet *alphabet, const Grammar *grammar, Rule rule);
const char *general_rule_text(Work *work, const Alphabet *alphabet, const Grammar *grammar,
                              GeneralRule rule);

// One line for each nonterminal, the start symbol first.
const char *grammar_text(Work *work, const Alphabet *alphabet, const Grammar *grammar);

// A table in aligned columns. Unless every state has a name of its own, they are q0, q1 and so on.
const char *automaton_text(Work *work, const Alphabet *alphabet, const Nfa *nfa);

// "a → b, R"
const char *tm_move_label(Work *work, const Tm *tm, const TmMove *move);

// "p, a, Z -> q, AZ"
const char *pda_move_text(Work *work, const Alphabet *alphabet, const Pda *pda,
                          const PdaMove *move);

// Declarations, and a list of moves. Each move reads at most one symbol, as a typed one does.
const char *pda_text(Work *work, const Alphabet *alphabet, const Pda *pda);
