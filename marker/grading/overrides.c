// Puts the marker's marks in place of the judge's, which keeps its verdict. Two hash look-ups for
// each answer.
#include "marker/grading/overrides.h"

#include <string.h>

#include "core/judge/forms.h"
#include "marker/report/diagnostic.h"

const char *override_key(Work *work, OverrideScope scope, uint32_t question, const char *target) {
    return string_format(work, "%d %u %s", (int)scope, question, target);
}

static const Override *find_entry(Work *work, const Overrides *overrides, OverrideScope scope,
                                  uint32_t question, const char *target) {
    if (!target) {
        return NULL;
    }
    WorkMark mark = work_mark(work);
    const char *key = override_key(work, scope, question, target);
    uint32_t index = interner_find(&overrides->keys, key, strlen(key));
    work_release(work, mark);
    return index == NONE ? NULL : &overrides->entries.items[index];
}

static const char *fingerprint_of(const MarkedAnswer *answer) {
    return answer->fingerprint ? answer->fingerprint : NO_ANSWER;
}

static bool is_stale(const Override *entry, const MarkedAnswer *answer) {
    return entry && entry->answer && !string_equal(entry->answer, fingerprint_of(answer));
}

// What the answer's faults of form take from `marks`.
static Marks form_deduction(const Question *question, const Result *result, Marks marks) {
    Marks lost = 0;
    for (uint32_t i = 0; i < result->violations.count; i++) {
        const Requirement *required = question_requirement(question, result->violations.items[i]);
        lost += !required || required->deduction == ALL_MARKS ? marks : required->deduction;
    }
    return lost < marks ? lost : marks;
}

// A group's mark is for its language. Its marker has not seen each answer's form, so the rubric's
// deductions stand.
static void set_mark(const Override *entry, const Question *question, MarkedAnswer *answer) {
    Result *result = &answer->result;
    Marks lost =
        entry->scope == OVERRIDE_BY_GROUP ? form_deduction(question, result, entry->marks) : 0;
    answer->override = (MarkOverride){entry->scope, entry->feedback, result->score, lost};
    result->score = entry->marks - lost;
    result->review = false;
}

void overrides_apply(Work *work, const Overrides *overrides, const Rubric *rubric,
                     MarkedStudent *student) {
    for (uint32_t q = 0; overrides && q < rubric->questions.count; q++) {
        MarkedAnswer *answer = &student->answers[q];
        const Override *entry = find_entry(work, overrides, OVERRIDE_BY_STUDENT, q, student->id);
        bool stale = is_stale(entry, answer);
        if (!entry || stale) {
            entry = find_entry(work, overrides, OVERRIDE_BY_GROUP, q, answer->result.group);
        }
        if (entry) {
            set_mark(entry, rubric->questions.items[q], answer);
        }
        if (stale) {
            answer->result.review = true;
            message_add(work, &answer->result.messages, LEVEL_NOTE, NO_SPAN,
                        "This answer has changed since a marker gave it a mark by hand. That mark "
                        "is not used, and a person will look at the answer again.");
        }
    }
}

// What became of one entry.
typedef struct {
    uint32_t members;          // of its group
    uint32_t lowered;          // those that were correct, and now have less
    uint32_t deducted;         // those that lose some of its marks for their form
    const MarkedAnswer *stale; // the student's answer, if it is no longer the one named
} Effect;

static void note_effects(Work *work, const Overrides *overrides, const MarkedStudent *student,
                         uint32_t q, Effect *effects) {
    const MarkedAnswer *answer = &student->answers[q];
    const Override *own = find_entry(work, overrides, OVERRIDE_BY_STUDENT, q, student->id);
    if (is_stale(own, answer)) {
        effects[own - overrides->entries.items].stale = answer;
    }
    const Override *shared =
        find_entry(work, overrides, OVERRIDE_BY_GROUP, q, answer->result.group);
    if (shared) {
        Effect *effect = &effects[shared - overrides->entries.items];
        effect->members++;
        effect->deducted += answer->override.deduction > 0;
        effect->lowered += answer->override.scope == OVERRIDE_BY_GROUP &&
                           answer->result.verdict == VERDICT_CORRECT &&
                           answer->result.score < answer->override.automatic;
    }
}

static void warn_of_entry(Work *work, const Override *entry, const char *question,
                          const Effect *effect, Messages *messages) {
    if (effect->stale) {
        const char *mend =
            string_format(work, "Read it again. To keep this mark, write `answer: %s`.",
                          fingerprint_of(effect->stale));
        message_add(work, messages, LEVEL_WARNING, entry->answer_span,
                    "The answer of `%s` to `%s` has changed, so this override was not applied.",
                    entry->target, question)
            ->mend = mend;
    }
    if (entry->scope == OVERRIDE_BY_GROUP && effect->members == 0) {
        message_add(work, messages, LEVEL_WARNING, entry->target_span,
                    "No answer to `%s` is in this group, so this override changed nothing.",
                    question)
            ->mend = "Check the question and the key against `results.json`.";
    }
    if (effect->lowered > 0) {
        message_add(work, messages, LEVEL_WARNING, entry->target_span,
                    "This override lowers the mark of %u correct answer%s.", effect->lowered,
                    plural(effect->lowered))
            ->mend = "Remove it if the rubric has been mended since.";
    }
    if (effect->deducted > 0) {
        message_add(work, messages, LEVEL_NOTE, entry->target_span,
                    "A fault of form takes marks from %u answer%s in this group.", effect->deducted,
                    plural(effect->deducted))
            ->mend = "To waive that, override by `student`.";
    }
}

void overrides_warn(Work *work, const Overrides *overrides, const MarkedClass *marked) {
    if (!overrides) {
        return;
    }
    const Rubric *rubric = marked->rubric;
    Effect *effects = NEW_ARRAY(work, Effect, overrides->entries.count);
    for (uint32_t s = 0; s < marked->students.count; s++) {
        for (uint32_t q = 0; q < rubric->questions.count; q++) {
            note_effects(work, overrides, &marked->students.items[s], q, effects);
        }
    }
    Messages messages = {0};
    for (uint32_t i = 0; i < overrides->entries.count; i++) {
        const Override *entry = &overrides->entries.items[i];
        warn_of_entry(work, entry, rubric->questions.items[entry->question]->id, &effects[i],
                      &messages);
    }
    diagnostics_print(work, overrides->path, &overrides->source, &messages);
}
