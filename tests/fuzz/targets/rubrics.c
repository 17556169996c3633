// The marker's own files. The first byte picks a rubric, overrides or results.json.
#include "marker/grading/overrides.h"
#include "marker/rubric/straighten.h"
#include "marker/rubric/tree.h"
#include "marker/totals/sheet_marks.h"
#include "tests/fuzz/fuzz.h"
#include "tests/support/marked_class.h"

enum { AS_RUBRIC, AS_OVERRIDES, AS_RESULTS, READER_COUNT };

// Every name gives this text, so that no input can reach a real file.
static const char *supply(Work *work, const void *context, const char *name, NamedFile *file) {
    (void)context;
    file->path = string_copy(work, name);
    file->source.text = "S -> aSb | ε\n";
    return NULL;
}

static void load_and_use(Work *work, void *context) {
    Loader *loader = context;
    const Rubric *rubric = load_questions(loader);
    require_messages(&loader->messages);
    if (loader_error_count(loader) > 0) {
        return;
    }
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        require_text(question->id);
        require_text(question->prompt);
        (void)fuzz_judge(work, question, &(Source){.text = "ab"});
        (void)fuzz_judge(work, question, &(Source){.text = "S -> aS | b"});
        if (question->type->describe && !question->self_check) {
            require_text(question->type->describe(work, question));
        }
    }
}

static void read_rubric(Work *work, Bytes bytes) {
    Loader loader = {.work = work, .supply = supply};
    const char *text = straighten_yaml(work, text_decode(work, bytes));
    loader.root = tree_from_yaml(work, text, &loader.messages);
    (void)work_try(work, (Budget){1000000, 16000000}, load_and_use, &loader);
}

static void read_overrides(Work *work, Bytes bytes) {
    static const char *const ids[] = {"ada", "ben"};
    MarkedClass *marked = marked_class_new(work, "Sheet", ids, COUNT_OF(ids));
    Submissions submissions = {0};
    for (size_t s = 0; s < COUNT_OF(ids); s++) {
        VEC_PUSH(work, submissions.students, (Submission){.id = ids[s]});
    }
    const Rubric *rubric = marked->rubric;
    const Overrides *overrides = overrides_load(work, fuzz_file(bytes), rubric, &submissions);
    for (uint32_t s = 0; s < marked->students.count; s++) {
        MarkedStudent *student = &marked->students.items[s];
        overrides_apply(work, overrides, rubric, student);
        for (uint32_t q = 0; q < rubric->questions.count; q++) {
            Marks score = student->answers[q].result.score;
            REQUIRE(score >= 0 && score <= rubric->questions.items[q]->marks);
            require_text(student->answers[q].override.feedback);
        }
    }
    overrides_warn(work, overrides, marked);
}

static void read_results(Work *work, Bytes bytes) {
    SheetMarks sheet = {0};
    if (!sheet_marks_load(work, fuzz_file(bytes), &sheet)) {
        return;
    }
    require_text(sheet.title);
    for (uint32_t s = 0; s < sheet.students.count; s++) {
        const StudentMarks *student = &sheet.students.items[s];
        REQUIRE(student->score >= 0 && student->score <= sheet.most);
        require_text(student->id);
        require_text(student->name);
    }
}

void fuzz_one(Work *work, uint8_t choice, Bytes rest) {
    static void (*const readers[READER_COUNT])(Work *, Bytes) = {
        [AS_RUBRIC] = read_rubric, [AS_OVERRIDES] = read_overrides, [AS_RESULTS] = read_results};
    readers[choice % READER_COUNT](work, rest);
}
