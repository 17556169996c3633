// The form `unambiguous`: a word with two derivations, a proof, or how far the search went.
#include "core/grammar/ambiguity.h"
#include "core/judge/feedback/trace.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/forms/grammar_forms.h"

static void show_trees(FormCheck *check, const Grammar *grammar, const TwoTrees *trees) {
    Work *work = check->work;
    Rule first = grammar->rules.items[trees->derivations[0].items[trees->fork]];
    Rule second = grammar->rules.items[trees->derivations[1].items[trees->fork]];
    const char *one = rule_phrase(check, first);
    const char *other = rule_phrase(check, second);
    form_violation(check, second.span,
                   "Your grammar is ambiguous: %s has two parse trees. Their leftmost derivations "
                   "part at step %u, where one uses %s and the other %s.",
                   word_phrase(work, check->alphabet, trees->word), trees->fork + 1, one, other);
    for (uint32_t i = 0; i < 2; i++) {
        message_add(work, check->messages, LEVEL_NOTE, NO_SPAN, "The %s: %s.",
                    i ? "second" : "first",
                    derivation_phrase(work, check->alphabet, grammar, &trees->derivations[i]));
    }
}

void check_unambiguous(FormCheck *check) {
    // With less, the search among the words of each nonterminal may be cut short.
    enum { LEAST_STEPS = 40000000 };
    bool ample = check->work->left.steps >= LEAST_STEPS;
    const Grammar *grammar = context_free_answer(check);
    if (!grammar) {
        return;
    }
    uint32_t length = check->question->length;
    Ambiguity ambiguity = grammar_ambiguity(check->work, grammar, length);
    if (ambiguity.outcome == AMBIGUITY_FOUND) {
        show_trees(check, grammar, ambiguity.trees);
    } else if (ambiguity.outcome == AMBIGUITY_BOUNDED && ambiguity.lengths_clear > length &&
               ample) {
        check->checked_up_to = ambiguity.lengths_clear - 1;
        message_add(check->work, check->messages, LEVEL_NOTE, NO_SPAN,
                    "No word up to length %u has two parse trees; beyond that, your grammar is not "
                    "proved to be unambiguous.",
                    check->checked_up_to);
    } else if (ambiguity.outcome != AMBIGUITY_NONE) {
        check->unsettled = true;
    }
}
