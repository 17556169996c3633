// Single steps of a derivation, in a grammar with any left sides.
#pragma once

#include "core/grammar/grammar.h"

// A leftmost step rewrites a place to the left of which no rule applies.
typedef enum { ORDER_ANY, ORDER_LEFTMOST, ORDER_RIGHTMOST } StepOrder;

// An index into `rules` followed by `general_rules`, or NONE if no step in this order does it.
uint32_t grammar_step_rule(Work *work, const Grammar *grammar, Word from, Word to, StepOrder order);

// The first rule that equals this one, or NONE.
uint32_t grammar_find_rule(Work *work, const Grammar *grammar, Rule rule);

// The rest are for context-free grammars.

bool grammar_form_derives(Work *work, const Grammar *grammar, Word form, Word word);

// The forms that these rules make of the start symbol, which comes first. `order` is not ORDER_ANY
// and the rules are in preorder.
Words grammar_derive(Work *work, const Grammar *grammar, const Ids *rules, StepOrder order);
