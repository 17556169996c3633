// Turns a tally of items into a result. A wrong answer's group is a sum of the hashes of its
// faults, so the order in which the student wrote them does not matter.
#include "core/judge/working/working.h"

#include <inttypes.h>
#include <string.h>

#include "core/base/hash.h"
#include "core/judge/answer.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/self_check/self_check.h"

Working *working_new(Work *work, const Question *question, Result *result) {
    const Alphabet *alphabet = question->notation.alphabet;
    Working *working = NEW(work, Working);
    *working = (Working){.work = work, .question = question, .result = result};
    working->reader = (Reader){.work = work,
                               .options = &question->notation,
                               .alphabet = alphabet ? alphabet : alphabet_new(work, NULL, 0),
                               .messages = &working->remarks};
    return working;
}

Working *working_open(Work *work, const Question *question, const Source *answer, Result *result) {
    if (answer->drawing) {
        *result = result_refused(
            work, VERDICT_INVALID,
            string_format(work, "This is a JFLAP file, but the question asks for %s, as text.",
                          question->type->asks_for));
        return NULL;
    }
    Working *working = working_new(work, question, result);
    working->lines = lines_split(work, answer, working->reader.alphabet);
    if (working->lines.count == 0) {
        *result = result_missing(work);
        return NULL;
    }
    return working;
}

// Whether some run of letters has several that are no symbols, as a slip seldom has. Nonterminals
// count too, so it takes three capitals, but only two small letters.
static bool has_plain_words(const Working *working) {
    enum { CAPITAL = 2, SMALL = 3, ENOUGH = 6 };
    for (uint32_t i = 0; i < working->lines.count; i++) {
        uint32_t weight = 0;
        for (const char *at = working->lines.items[i].text; *at; at++) {
            work_spend(working->work, 1 + working->reader.alphabet->count);
            if (!is_letter(*at)) {
                weight = 0;
            } else if (!reader_has_symbol(&working->reader, (char[]){*at, '\0'})) {
                weight += is_capital(*at) ? CAPITAL : SMALL;
            }
            if (weight >= ENOUGH) {
                return true;
            }
        }
    }
    return false;
}

static void flag(Working *working, Doubt doubt, const char *outcome) {
    if (doubt.otherwise) {
        working->result->review = true;
        message_add(working->work, &working->result->messages, LEVEL_WARNING, doubt.span,
                    "Your answer may be %s if %s. It is flagged for a person to look at.", outcome,
                    doubt.otherwise);
    }
}

bool working_unreadable(Working *working) {
    Result *result = working->result;
    if (reader_failed(&working->reader)) {
        result->verdict = working->reader.past_limit ? VERDICT_UNDECIDED : VERDICT_INVALID;
    } else if (question_is_syntax_only(working->question)) {
        result->verdict = VERDICT_UNDECIDED;
        say_only_syntax_is_checked(working->work, &result->messages);
    } else {
        return false;
    }
    append_errors_first(working->work, &result->messages, &working->remarks);
    if (result->verdict == VERDICT_INVALID && !working->question->self_check &&
        has_plain_words(working)) {
        flag(working, (Doubt){NO_SPAN, "it is only worded in a way that could not be read"},
             "right");
    }
    return true;
}

void working_right(Working *working) {
    working->right++;
}

void working_out_of(Working *working, uint32_t attempted, uint32_t all) {
    working->right = attempted > working->wrong ? attempted - working->wrong : 0;
    working->out_of = all;
}

void working_distinguish(Working *working, const char *text) {
    work_spend(working->work, strlen(text));
    working->digest += hash_mix(hash_bytes(0, text, strlen(text)));
}

Message *working_wrong(Working *working, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = string_vformat(working->work, format, arguments);
    va_end(arguments);
    working->wrong++;
    working_distinguish(working, text);
    VEC_PUSH(working->work, working->faults, (Message){LEVEL_ERROR, span, text, NULL});
    return &working->faults.items[working->faults.count - 1];
}

static void award_partial_marks(Working *working, const char *item) {
    Work *work = working->work;
    const Question *question = working->question;
    Result *result = working->result;
    uint32_t all = working->out_of > 0 ? working->out_of : working->right + working->wrong;
    result->score = marks_partial(question->marks, (Fraction){working->right, all}, question->step);
    const char *tally =
        working->out_of > 0
            ? string_format(work,
                            "A full answer has %u %s%s. With one taken off for each fault, yours "
                            "counts as %u.",
                            all, item, plural(all), working->right)
            : string_format(work, "Your answer is right on %u of %u %s%s.", working->right, all,
                            item, plural(all));
    message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "%s %s", tally,
                partial_marks_sentence(work, result->score, question->marks));
}

static void conclude_wrong(Working *working, const char *item) {
    Work *work = working->work;
    Result *result = working->result;
    result->verdict = VERDICT_INCORRECT;
    result->score = 0;
    if (working->faults.count > 0) {
        VEC_PUSH(work, result->messages, working->faults.items[0]);
    }
    if (working->wrong > 1) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "That is the first of %u faults.",
                    working->wrong);
    }
    flag(working, working->reader.doubt, "right");
    if (item && working->question->scoring == SCORING_PARTIAL) {
        award_partial_marks(working, item);
    }
}

void working_conclude(Working *working, const char *item, const char *praise) {
    Work *work = working->work;
    Result *result = working->result;
    const char *id = working->question->id;
    uint64_t group = hash_bytes(0, id, strlen(id));
    result->proved = true;
    if (working->wrong > 0) {
        conclude_wrong(working, item);
        group = hash_mix(group + working->digest + working->right);
    } else {
        result->verdict = VERDICT_CORRECT;
        result->score = working->question->marks;
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "Correct. %s", praise);
        flag(working, working->unsure, "wrong");
    }
    result->group = string_format(work, "%016" PRIx64, group);
    messages_append(work, &result->messages, &working->remarks);
}

void working_undecided(Working *working, const char *why) {
    Result *result = working->result;
    result->verdict = VERDICT_UNDECIDED;
    message_add(working->work, &result->messages, LEVEL_ERROR, NO_SPAN,
                "A person will mark this answer, because %s.", why);
    messages_append(working->work, &result->messages, &working->remarks);
}
