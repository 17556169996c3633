#include "tests/fuzz/marking.h"

#include <string.h>

#include "marker/grading/student.h"

Listing listing_read(Work *work, Bytes bytes) {
    const char *blank = strstr(bytes.bytes, "\n\n");
    size_t start = blank ? (size_t)(blank - bytes.bytes) + 2 : bytes.size;
    Listing listing = {.content = {bytes.bytes + start, bytes.size - start}};
    for (const char *line = bytes.bytes; *line && *line != '\n';) {
        size_t size = strcspn(line, "\n");
        const char *path = string_slice(work, line, size);
        VEC_PUSH(work, listing.paths, path);
        line += size + (line[size] == '\n');
    }
    return listing;
}

static const Rubric *small_rubric(Work *work) {
    static const char *const ids[] = {"q1", "q2", "q3b"};
    Rubric *rubric = NEW(work, Rubric);
    for (size_t q = 0; q < COUNT_OF(ids); q++) {
        Question *question = COPY_ARRAY(work, Question, prepared_question((uint8_t)q), 1);
        question->id = ids[q];
        question->budget = FUZZ_BUDGET;
        VEC_PUSH(work, rubric->questions, question);
    }
    return rubric;
}

static void mark(Work *work, const Rubric *rubric, const Submission *submission) {
    require_text(submission->id);
    require_text(submission->identity.name);
    require_text(submission->identity.email);
    REQUIRE(!strchr(submission->report_name, '/') && submission->report_name[0] != '.');
    Matching matching = match_files(work, rubric, submission->files);
    Work scratch = work_new(BUDGET_UNLIMITED);
    MarkedStudent student = mark_student(work, &scratch, NULL, rubric, submission, &matching);
    work_free(&scratch);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        require_sound(rubric->questions.items[q], &student.answers[q].result);
        require_text(student.answers[q].source.text);
    }
}

void fuzz_mark_student(Work *work, const Entry *top) {
    Submission submission = submission_of_one(work, top);
    mark(work, small_rubric(work), &submission);
}

void fuzz_mark_class(Work *work, const Entry *top) {
    const Rubric *rubric = small_rubric(work);
    Submissions submissions = submissions_of_tree(work, rubric, top);
    require_texts(&submissions.loose);
    for (uint32_t s = 0; s < submissions.students.count; s++) {
        mark(work, rubric, &submissions.students.items[s]);
    }
}
