#include "core/judge/explain.h"

#include "core/judge/forms/checks.h"
#include "core/judge/trace.h"
#include "core/judge/wording.h"

typedef struct {
    const char *has;
    const char *lacks;
    const char *more_had;
    const char *more_lacked;
} Verbs;

static const Verbs *verbs_for(ModelKind kind) {
    static const Verbs match = {"matches", "does not match", "wrongly matches", "misses"};
    static const Verbs generate = {"generates", "does not generate", "wrongly generates", "misses"};
    static const Verbs accept = {"accepts", "rejects", "wrongly accepts", "wrongly rejects"};
    if (kind == MODEL_REGEX) {
        return &match;
    }
    return kind == MODEL_GRAMMAR ? &generate : &accept;
}

static const char *answer_noun(Work *work, const Question *question, const Model *model) {
    if (model->kind == MODEL_AUTOMATON && question_requirement(question, "deterministic") &&
        automaton_is_deterministic(work, question->notation.alphabet, model)) {
        return "DFA";
    }
    return model_kind_name(model->kind);
}

static void explain_side(Work *work, const char *noun, const Language *answer, const Words *words,
                         bool accepted, Messages *messages) {
    if (words->count == 0) {
        return;
    }
    const Verbs *verbs = verbs_for(answer->model->kind);
    message_add(work, messages, LEVEL_ERROR, NO_SPAN, "Your %s %s %s, but that word is %s.", noun,
                accepted ? verbs->has : verbs->lacks,
                word_phrase(work, answer->alphabet, words->items[0]),
                accepted ? "not in the language" : "in the language");
    const char *trace = trace_word(work, answer, words->items[0]);
    if (trace) {
        message_add(work, messages, LEVEL_NOTE, NO_SPAN, "%s", trace);
    }
    if (words->count > 1) {
        message_add(work, messages, LEVEL_NOTE, NO_SPAN, "It also %s %s.",
                    accepted ? verbs->more_had : verbs->more_lacked,
                    words_phrase(work, answer->alphabet, words, 1));
    }
}

void explain_difference(Work *work, const Question *question, const Language *answer,
                        const Comparison *comparison, Messages *messages) {
    const char *noun = answer_noun(work, question, answer->model);
    const Words *extra = &comparison->words.only_left;
    const Words *lost = &comparison->words.only_right;
    // The shorter word is the easier to follow by hand, so it comes first.
    bool lost_first = lost->count && extra->count && lost->items[0].length < extra->items[0].length;
    explain_side(work, noun, answer, lost_first ? lost : extra, !lost_first, messages);
    explain_side(work, noun, answer, lost_first ? extra : lost, lost_first, messages);
}

const char *explain_agreement(Work *work, const Question *question, const Language *answer,
                              const Comparison *comparison) {
    const char *noun = answer_noun(work, question, answer->model);
    if (comparison->outcome == SAME_PROVED) {
        return string_format(work, "Your %s %s exactly the words of the language.", noun,
                             verbs_for(answer->model->kind)->has);
    }
    return string_format(work,
                         "Your %s is right on every word up to length %u; beyond that it is not "
                         "proved.",
                         noun, comparison->checked_up_to);
}
