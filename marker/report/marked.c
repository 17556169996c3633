// Figures on one student that several reports show.
#include "marker/report/formats.h"

Marks student_score(const Rubric *rubric, const MarkedStudent *student) {
    Marks score = 0;
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        score += student->answers[q].result.score;
    }
    return score;
}

bool student_is_undecided(const Rubric *rubric, const MarkedStudent *student) {
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        if (student->answers[q].result.verdict == VERDICT_UNDECIDED) {
            return true;
        }
    }
    return false;
}

Strings questions_to_review(Work *work, const Rubric *rubric, const MarkedStudent *student) {
    Strings ids = {0};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Result *result = &student->answers[q].result;
        if (result->review || result->verdict == VERDICT_UNDECIDED) {
            VEC_PUSH(work, ids, rubric->questions.items[q]->id);
        }
    }
    return ids;
}
