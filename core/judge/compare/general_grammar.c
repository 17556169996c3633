// Presents the search over sentential forms as a Procedure, and puts what it finds into words.
#include "core/judge/compare/general_grammar.h"

#include "core/grammar/rewriting.h"
#include "core/judge/feedback/wording.h"
#include "core/notation/write.h"

static Membership has(Work *work, const void *self, Word word) {
    return rewriter_derives(work, self, word, NULL);
}

static const WordSet *words_of_length(Work *work, const void *self, uint32_t length) {
    return rewriter_words(work, self, length);
}

static void long_words(Work *work, const void *self, uint32_t length, uint32_t most, Words *words) {
    rewriter_long_words(work, self, length, most, words);
}

const Procedure GENERAL_GRAMMAR = {
    .has = has, .words_of_length = words_of_length, .long_words = long_words};

const char *trace_general_grammar(Work *work, const Language *language, Word word) {
    Words forms = {0};
    Membership membership = rewriter_derives(work, language->self, word, &forms);
    if (membership != MEMBER_YES) {
        return membership == MEMBER_NO
                   ? "Every derivation that might lead to it was followed, and none does."
                   : "The search reached its limit without finding a derivation.";
    }
    Strings steps = {0};
    for (uint32_t i = 0; i < forms.count; i++) {
        VEC_PUSH(work, steps,
                 form_text(work, language->alphabet, language->model->grammar, forms.items[i]));
    }
    return string_format(work, "Its derivation: %s.", steps_phrase(work, &steps, " ⇒ "));
}
