// Figures and phrases that several reports show.
#include "marker/report/marked.h"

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

bool answer_needs_review(const MarkedAnswer *answer) {
    return answer->result.review || mark_is_open(answer);
}

bool answer_passes(const Question *question, const MarkedAnswer *answer) {
    if (answer->override.scope != OVERRIDE_NONE) {
        return answer->result.score == question->marks;
    }
    return answer->result.verdict == VERDICT_CORRECT;
}

const char *override_text(Work *work, const Question *question, const MarkedAnswer *answer) {
    const MarkOverride *override = &answer->override;
    if (override->scope == OVERRIDE_NONE) {
        return NULL;
    }
    const char *who = override->scope == OVERRIDE_BY_GROUP
                          ? "The marker set this mark for all answers with this language."
                          : "The marker set this mark.";
    if (override->deduction > 0) {
        who = string_format(work,
                            "The marker gave %s for this language, less %s for your answer's form.",
                            marks_text(work, answer->result.score + override->deduction),
                            marks_text(work, override->deduction));
    }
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

const char *answer_score_text(Work *work, const MarkedAnswer *answer) {
    return mark_is_open(answer) ? "?" : marks_text(work, answer->result.score);
}

const char *answer_marks_text(Work *work, const Question *question, const MarkedAnswer *answer) {
    return string_format(work, "%s/%s", answer_score_text(work, answer),
                         marks_text(work, question->marks));
}

const char *open_marks_sentence(const Rubric *rubric) {
    return rubric->published ? "This self-check cannot decide the marks shown as ?."
                             : "A marker has still to decide each mark shown as ?.";
}

const char *total_text(Work *work, const Rubric *rubric, const MarkedStudent *student) {
    bool open = student_is_undecided(rubric, student);
    return string_format(work, "Total: %s/%s%s%s", marks_text(work, student_score(rubric, student)),
                         marks_text(work, rubric->total), open ? " so far. " : "",
                         open ? open_marks_sentence(rubric) : "");
}

Strings questions_to_review(Work *work, const Rubric *rubric, const MarkedStudent *student) {
    Strings ids = {0};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        if (answer_needs_review(&student->answers[q])) {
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

const char *feedback_title(Work *work, const Rubric *rubric, const MarkedStudent *student) {
    const char *who = student_text(work, student);
    return *rubric->title ? string_format(work, "%s: %s", rubric->title, who) : who;
}

uint32_t count_overridden(const MarkedClass *marked) {
    uint32_t count = 0;
    for (uint32_t s = 0; s < marked->students.count; s++) {
        for (uint32_t q = 0; q < marked->rubric->questions.count; q++) {
            count += marked->students.items[s].answers[q].override.scope != OVERRIDE_NONE;
        }
    }
    return count;
}

const AttendanceList *attendance_lists(Work *work, const Attendance *attendance) {
    Strings absent = {0};
    for (uint32_t i = 0; i < attendance->absent.count; i++) {
        const char *person = enrolled_text(work, &attendance->absent.items[i]);
        VEC_PUSH(work, absent, person);
    }
    const AttendanceList lists[ATTENDANCE_LISTS] = {
        {"Handed in nothing", absent},
        {"Marked, but not on the roster", attendance->unlisted},
        {"Check against the roster by hand", attendance->ambiguous},
    };
    return COPY_ARRAY(work, AttendanceList, lists, ATTENDANCE_LISTS);
}
