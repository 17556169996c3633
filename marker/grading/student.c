// Reads each answer, has it judged, and adds what only the intake knows: other files that might
// have been meant, and text that did not survive saving. Such doubts go to a person.
#include "marker/grading/student.h"

#include "marker/intake/answer.h"
#include "marker/intake/doubts.h"

static void note_unread(Work *work, const Places *files, const char *why, Result *result) {
    if (files->count == 0) {
        return;
    }
    message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "%s %s not read: %s.",
                places_text(work, files), files->count == 1 ? "was" : "were", why);
    result->review = result->review || result->verdict == VERDICT_MISSING;
}

static void note_other_files(Work *work, const Matching *matching, const Answer *answer,
                             Result *result) {
    if (answer->place.fit == FIT_ALONE) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "`%s` was taken for the answer, because it is the only file.",
                    answer->place.file->path);
    }
    note_unread(work, &answer->unreadable, "only answers in plain text or from JFLAP are marked",
                result);
    if (result->verdict != VERDICT_CORRECT) {
        note_unread(work, &answer->outranked, "another file's name fits this question better",
                    result);
    }
    if (result->verdict == VERDICT_MISSING) {
        note_unread(work, &matching->unclaimed,
                    "a file's name, or a heading, must say which question it answers", result);
    }
}

static MarkedAnswer mark_answer(Work *work, Work *scratch, Memo *memo, const Question *question,
                                const Answer *answer) {
    const Document *document = &answer->document;
    MarkedAnswer marked = {.file = answer->place.file ? answer->place.file->path : NULL};
    if (document->refusal) {
        marked.result = result_refused(work, document->verdict, document->refusal);
        return marked;
    }
    marked.result = memo_judge(work, scratch, memo, question, &document->source);
    marked.source = document->source;
    if (marked.result.verdict != VERDICT_MISSING) {
        marked.fingerprint = text_fingerprint(work, document->source.text);
    }
    note_saving(work, document, question->notation.alphabet, &marked.result);
    return marked;
}

MarkedStudent mark_student(Work *work, Work *scratch, Memo *memo, const Rubric *rubric,
                           const Submission *submission, const Matching *matching) {
    MarkedStudent student = {submission->id, submission->report_name,
                             NEW_ARRAY(work, MarkedAnswer, rubric->questions.count),
                             submission->identity};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        Answer answer = answer_read(work, matching, q, question);
        student.answers[q] = mark_answer(work, scratch, memo, question, &answer);
        note_other_files(work, matching, &answer, &student.answers[q].result);
    }
    return student;
}

MarkedStudent marked_student_keep(Work *work, const Rubric *rubric, const MarkedStudent *student) {
    MarkedStudent copy = *student;
    copy.answers = COPY_ARRAY(work, MarkedAnswer, student->answers, rubric->questions.count);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        MarkedAnswer *answer = &copy.answers[q];
        answer->result = result_copy(work, &answer->result);
        answer->fingerprint = string_copy(work, answer->fingerprint);
        answer->excerpt = string_copy(work, answer->excerpt);
        answer->source = (Source){0};
    }
    return copy;
}
