// Forms of regular expressions. The reader has noted all that they need.
#include "core/judge/forms/checks.h"

void check_basic(FormCheck *check) {
    Span shorthand = check->model->regex->shorthand;
    if (shorthand.line) {
        form_violation(check, shorthand,
                       "The question asks for a basic regular expression, but this is a shorthand.")
            ->mend = "Write it out with symbols, ε, ∅, union, concatenation and star.";
    }
}

void check_max_length(FormCheck *check) {
    uint32_t length = check->model->regex->written_length;
    if (length > check->number) {
        form_violation(check, check->model->span,
                       "Your regular expression has %u symbols and operators, not counting "
                       "brackets, but the question allows at most %u.",
                       length, check->number);
    }
}
