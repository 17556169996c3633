// Figures on one student that several reports show.
#include "marker/report/formats.h"

Marks student_score(const Rubric *rubric, const MarkedStudent *student) {
    Marks score = 0;
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        score += student->answers[q].result.score;
    }
    return score;
}

bool mark_is_open(const MarkedAnswer *answer) {
    return answer->result.verdict == VERDICT_UNDECIDED && answer->override.scope == OVERRIDE_NONE;
}

const char *override_text(Work *work, const Question *question, const MarkedAnswer *answer) {
    const MarkOverride *override = &answer->override;
    if (override->scope == OVERRIDE_NONE) {
        return NULL;
    }
    const char *who = override->scope == OVERRIDE_BY_GROUP
                          ? "The marker set this mark for all answers with this language."
                          : "The marker set this mark.";
    if (answer->result.verdict == VERDICT_UNDECIDED) {
        return string_format(work, "%s There was no automatic mark.", who);
    }
    return string_format(work, "%s The automatic mark was %s/%s.", who,
                         marks_text(work, override->automatic), marks_text(work, question->marks));
}

bool student_is_undecided(const Rubric *rubric, const MarkedStudent *student) {
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        if (mark_is_open(&student->answers[q])) {
            return true;
        }
    }
    return false;
}

Strings questions_to_review(Work *work, const Rubric *rubric, const MarkedStudent *student) {
    Strings ids = {0};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        if (student->answers[q].result.review || mark_is_open(&student->answers[q])) {
            VEC_PUSH(work, ids, rubric->questions.items[q]->id);
        }
    }
    return ids;
}

const char *student_text(Work *work, const MarkedStudent *student) {
    const Identity *identity = &student->identity;
    const char *who = student->id;
    if (identity->name && identity->system_id) {
        who = string_format(work, "%s (%s)", identity->name, identity->system_id);
    }
    return identity->late ? string_format(work, "%s, late", who) : who;
}
