// Finds the answers as marking would, one student at a time, and judges none of them.
#include "marker/cli/dry_run.h"

#include "marker/intake/answer.h"
#include "marker/intake/sheet.h"
#include "marker/report/terminal.h"

static const char UNCLAIMED[] = "unclaimed";

static void print_row(Work *work, const char *label, const char *text) {
    Text row = {0};
    text_add(work, &row, label);
    text_pad(work, &row, label, sizeof UNCLAIMED - 1);
    text_addf(work, &row, "  %s", text);
    say_lines(work, "  ", STYLE_PLAIN, text_string(&row));
}

static const char *describe(Work *work, const Question *question, Answer *answer) {
    const Document *document = &answer->document;
    if (!answer->place.file) {
        return document->verdict == VERDICT_MISSING ? "missing" : document->refusal;
    }
    Text text = {0};
    text_add(work, &text, places_text(work, &(Places){&answer->place, 1, 1}));
    if (document->refusal) {
        text_addf(work, &text, ". %s", document->refusal);
    } else if (text_is_stub(document->source.text, question->notation.alphabet)) {
        text_add(work, &text, ", which is empty");
    }
    if (answer->outranked.count > 0) {
        text_addf(work, &text, ", rather than %s", places_text(work, &answer->outranked));
    }
    if (answer->unreadable.count > 0) {
        text_addf(work, &text, ", beside %s", places_text(work, &answer->unreadable));
    }
    return text_string(&text);
}

static void print_student(Work *work, const Rubric *rubric, const Submission *student) {
    say_lines(work, "", STYLE_PLAIN, student->id);
    Matching matching = match_files(work, rubric, student->files);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        Answer answer = answer_read(work, &matching, q, question);
        print_row(work, question->id, describe(work, question, &answer));
    }
    for (uint32_t i = 0; i < matching.unclaimed.count; i++) {
        Places one = {&matching.unclaimed.items[i], 1, 1};
        print_row(work, UNCLAIMED, places_text(work, &one));
    }
}

void dry_run_print(Work *work, const Rubric *rubric, const Submissions *submissions) {
    uint32_t count = submissions->students.count;
    for (uint32_t i = 0; i < count; i++) {
        WorkMark mark = work_mark(work);
        print_student(work, rubric, &submissions->students.items[i]);
        work_release(work, mark);
    }
    say(work, "\nFound %u student%s. Nothing was marked or written.\n", count, plural(count));
}
