#include "core/judge/feedback/explain.h"

#include "core/judge/feedback/standing.h"
#include "core/judge/feedback/trace.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/forms/checks.h"
#include "core/judge/self_check/self_check.h"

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

typedef struct {
    const Language *answer;
    Word word;
    const char *text;
} Tracing;

static void run_trace(Work *work, void *context) {
    Tracing *tracing = context;
    tracing->text = trace_word(work, tracing->answer, tracing->word);
}

// A trace that costs too much is left out, and the verdict stands.
static const char *affordable_trace(Work *work, const Language *answer, Word word) {
    enum { SHARE_PERCENT = 25 };
    Tracing tracing = {answer, word};
    WorkMark mark = work_mark(work);
    if (work_try(work, work_share(work, SHARE_PERCENT), run_trace, &tracing) != LIMIT_NONE) {
        work_release(work, mark);
    }
    return tracing.text;
}

static void explain_side(Work *work, const char *noun, const Language *answer,
                         const Comparison *comparison, bool accepted, Messages *messages) {
    const Words *words = accepted ? &comparison->words.only_left : &comparison->words.only_right;
    if (words->count == 0) {
        return;
    }
    const Verbs *verbs = verbs_for(answer->model->kind);
    message_add(work, messages, LEVEL_ERROR, NO_SPAN, "Your %s %s %s, but that word is %s.", noun,
                accepted ? verbs->has : verbs->lacks,
                word_phrase(work, answer->alphabet, words->items[0]),
                accepted ? "not in the language" : "in the language");
    const char *trace = affordable_trace(work, answer, words->items[0]);
    if (trace) {
        message_add(work, messages, LEVEL_NOTE, NO_SPAN, "%s", trace);
    }
    if (words->count > 1 && !side_is_whole(comparison, words)) {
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
    explain_side(work, noun, answer, comparison, !lost_first, messages);
    explain_side(work, noun, answer, comparison, lost_first, messages);
    message_add(
        work, messages, LEVEL_NOTE, NO_SPAN, "%s",
        standing_sentence(work, answer->alphabet, verbs_for(answer->model->kind)->has, comparison));
}

const char *explain_agreement(Work *work, const Question *question, const Language *answer,
                              const Comparison *comparison) {
    const char *noun = answer_noun(work, question, answer->model);
    if (!question->reference && !question_is_hashed(question)) {
        return string_format(work, "Your %s is right on every test word; no other word was tried.",
                             noun);
    }
    if (comparison->outcome == SAME_PROVED) {
        return string_format(work, "Your %s %s exactly the words of the language.", noun,
                             verbs_for(answer->model->kind)->has);
    }
    return string_format(
        work,
        "Your %s is right on every word up to length %u; for longer words, that is not proved.",
        noun, comparison->checked_up_to);
}
