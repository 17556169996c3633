// The judge gives answers with one language one key, so grouping is interning: linear in the class,
// and then a sort of the groups.
#include "marker/report/tally.h"

#include <stdlib.h>

#include "core/base/interner.h"

// Two students who agree may only have worked together.
enum { FEWEST_TO_AGREE = 3 };

static int largest_first(const void *left, const void *right) {
    const Ids *a = &((const AnswerGroup *)left)->students;
    const Ids *b = &((const AnswerGroup *)right)->students;
    if (a->count != b->count) {
        return a->count > b->count ? -1 : 1;
    }
    return (a->items[0] > b->items[0]) - (a->items[0] < b->items[0]);
}

static const char *likeness(Work *work, const MarkedAnswer *answer, uint32_t student) {
    if (answer->result.group) {
        return answer->result.group;
    }
    return answer->fingerprint ? string_format(work, "text %s", answer->fingerprint)
                               : string_format(work, "student %u", student);
}

Tally tally_question(Work *work, const MarkedClass *marked, uint32_t q) {
    Tally tally = {0};
    Interner seen = {0};
    for (uint32_t s = 0; s < marked->students.count; s++) {
        const MarkedAnswer *answer = &marked->students.items[s].answers[q];
        VEC_PUSH(work, tally.by_verdict[answer->result.verdict], s);
        if (answer->result.verdict != VERDICT_INCORRECT) {
            continue;
        }
        uint32_t group = intern_string(work, &seen, likeness(work, answer, s));
        if (group >= tally.wrong.count) {
            VEC_PUSH(work, tally.wrong, (AnswerGroup){answer->result.group});
        }
        VEC_PUSH(work, tally.wrong.items[group].students, s);
    }
    if (tally.wrong.count > 1) {
        qsort(tally.wrong.items, tally.wrong.count, sizeof(AnswerGroup), largest_first);
    }
    return tally;
}

static void add_first_word(Work *work, Text *text, const char *verb, const Strings *words) {
    if (words->count > 0) {
        text_addf(work, text, "%sWrongly %s `%s`.", text->count ? " " : "", verb,
                  *words->items[0] ? words->items[0] : "ε");
    }
}

const char *counterexample_text(Work *work, const Result *result) {
    Text text = {0};
    add_first_word(work, &text, "accepts", &result->wrongly_accepted);
    add_first_word(work, &text, "rejects", &result->wrongly_rejected);
    return text.count ? text_string(&text) : NULL;
}

const char *tally_warning(Work *work, const MarkedClass *marked, uint32_t q, const Tally *tally) {
    if (tally->wrong.count == 0) {
        return NULL;
    }
    const Ids *agreed = &tally->wrong.items[0].students;
    const Result *result = &marked->students.items[agreed->items[0]].answers[q].result;
    uint32_t answered = marked->students.count - tally->by_verdict[VERDICT_MISSING].count;
    // Without such a word the language is right, and the answers only break a requirement.
    bool accepted = result->wrongly_accepted.count > 0;
    const Strings *words = accepted ? &result->wrongly_accepted : &result->wrongly_rejected;
    if (agreed->count < FEWEST_TO_AGREE || agreed->count <= answered / 2 || words->count == 0) {
        return NULL;
    }
    return string_format(work,
                         "%u of the %u answers to %s agree on a language that is not the rubric's: "
                         "they %s `%s`, and the rubric does not.",
                         agreed->count, answered, marked->rubric->questions.items[q]->id,
                         accepted ? "accept" : "reject", *words->items[0] ? words->items[0] : "ε");
}
