// Fault injection. Each answer on the ready sheets is judged again and again while one allocation
// fails, or the steps or the bytes run out, at one point after another. A small answer gets every
// point. For another the points thin out as runs grow dear. AUTOMARK_SOAK=N makes "small" N times
// as large, and spends N times as much on the others.
#include <glob.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "marker/intake/names.h"
#include "marker/intake/sheet.h"
#include "tests/support/judging.h"
#include "tests/support/sandbox.h"

#define NEVER UINT64_MAX

static uint64_t allocations;
static uint64_t failing_allocation = NEVER;
static uint64_t live_blocks;

static void *counted_malloc(size_t size) {
    if (allocations++ == failing_allocation) {
        return NULL;
    }
    live_blocks++;
    return malloc(size);
}

static void counted_free(void *block) {
    live_blocks -= block != NULL;
    free(block);
}

// This program has an arena of its own, in which each allocation is one call of the two above.
#ifndef AUTOMARK_SANITIZE
#define AUTOMARK_SANITIZE
#endif
#define malloc counted_malloc
#define free counted_free
#include "core/base/work.c" // NOLINT(bugprone-suspicious-include)
#undef malloc
#undef free

enum { EFFORT = 5000, ALLOCATION_COST = 50, DEAREST_RUN = 200000 };
enum { FEW_ALLOCATIONS = 100, FEW_STEPS = 1000 }; // of a small answer

typedef enum { FAULT_NONE, FAULT_ALLOCATION, FAULT_STEPS, FAULT_BYTES, FAULT_COUNT } Fault;

static const char *const FAULT_NAMES[] = {"no fault", "allocation", "steps", "bytes"};

typedef struct {
    Result result; // without its texts
    uint64_t steps;
    uint64_t allocations;
} Run;

typedef struct {
    const char *sheet;
    Question question;
    Source answer;
    Run whole;
} Case;

typedef struct {
    uint64_t soak;
    uint64_t runs[FAULT_COUNT];
    uint64_t complete[FAULT_COUNT]; // sweeps that left out no point
    uint32_t answers;
    uint32_t unfair;
    Strings types;
} Tally;

static Run run_with(const Case *test, Fault fault, uint64_t point) {
    Question question = test->question;
    question.budget.steps = fault == FAULT_STEPS ? point : question.budget.steps;
    question.budget.bytes = fault == FAULT_BYTES ? point : question.budget.bytes;
    uint64_t live_before = live_blocks;
    Work work = work_new(BUDGET_UNLIMITED);
    allocations = 0;
    failing_allocation = fault == FAULT_ALLOCATION ? point : NEVER;
    Result result = judge(&work, &question, &test->answer);
    failing_allocation = NEVER;
    Run run = {result, BUDGET_UNLIMITED.steps - work.left.steps, allocations};
    result_copy(&work, &result); // the sanitizer sees any text that a limit has released
    work_free(&work);
    assert_int_equal(live_blocks, live_before);
    return run;
}

// A failed allocation depends on the machine, so it may not even weaken a verdict.
static bool is_fair(const Result *whole, const Result *cut, Fault fault) {
    if (cut->verdict == VERDICT_UNDECIDED) {
        return cut->review && cut->score == 0 && cut->messages.count > 0;
    }
    return fault != FAULT_ALLOCATION && cut->verdict == whole->verdict &&
           (cut->score == whole->score || cut->review);
}

static uint64_t last_point(const Case *test, Fault fault) {
    if (fault == FAULT_ALLOCATION) {
        return test->whole.allocations - 1;
    }
    return fault == FAULT_STEPS ? test->question.budget.steps : test->question.budget.bytes;
}

static bool was_cut_short(const Case *test, const Run *run) {
    return run->result.verdict == VERDICT_UNDECIDED || run->steps != test->whole.steps ||
           run->allocations != test->whole.allocations;
}

static uint64_t stride_after(const Tally *tally, const Case *test, Fault fault, uint64_t point,
                             const Run *run) {
    bool small = fault == FAULT_ALLOCATION
                     ? test->whole.allocations <= FEW_ALLOCATIONS * tally->soak
                     : test->whole.steps <= FEW_STEPS * tally->soak;
    if (small) {
        return 1;
    }
    uint64_t cost = run->steps + run->allocations * ALLOCATION_COST;
    uint64_t effort = EFFORT * tally->soak;
    return 1 + (cost < effort ? point * cost / effort : point);
}

static void sweep(Tally *tally, const Case *test, Fault fault) {
    const Result *whole = &test->whole.result;
    bool complete = true;
    for (uint64_t point = 0; point <= last_point(test, fault);) {
        Run run = run_with(test, fault, point);
        tally->runs[fault]++;
        if (!is_fair(whole, &run.result, fault)) {
            print_error("%s, %s, %s at %" PRIu64 ": %s with %d, not %s with %d\n", test->sheet,
                        test->question.id, FAULT_NAMES[fault], point,
                        verdict_name(run.result.verdict), (int)run.result.score,
                        verdict_name(whole->verdict), (int)whole->score);
            tally->unfair++;
            return;
        }
        if (!was_cut_short(test, &run)) {
            break;
        }
        if (run.steps > DEAREST_RUN * tally->soak) {
            return;
        }
        uint64_t stride = stride_after(tally, test, fault, point, &run);
        complete = complete && stride == 1;
        point += stride;
    }
    tally->complete[fault] += complete;
}

static void sweep_sheet(Work *work, Tally *tally, const Rubric *rubric, const char *path) {
    Strings keys = {0};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        VEC_PUSH(work, keys, name_key(work, rubric->questions.items[q]->id));
    }
    Sections sections = sheet_split(work, sandbox_read(work, path), keys.items, keys.count);
    assert_int_equal(sections.count, keys.count + 1);
    for (uint32_t s = 1; s < sections.count; s++) {
        const Section *section = &sections.items[s];
        Case test = {path + strlen(PROJECT_DIR "/"), *rubric->questions.items[section->question],
                     section->source};
        test.whole = run_with(&test, FAULT_NONE, 0);
        assert_int_equal(test.whole.result.verdict,
                         strstr(test.sheet, "right.md") ? VERDICT_CORRECT : VERDICT_INCORRECT);
        for (Fault fault = FAULT_ALLOCATION; fault < FAULT_COUNT; fault++) {
            sweep(tally, &test, fault);
        }
        tally->answers++;
        VEC_PUSH(work, tally->types, test.question.type->name);
    }
}

static bool has_type(const Tally *tally, const char *name) {
    for (uint32_t i = 0; i < tally->types.count; i++) {
        if (string_equal(tally->types.items[i], name)) {
            return true;
        }
    }
    return false;
}

static void no_fault_changes_a_verdict(void **state) {
    Work *work = *state;
    const char *soak = getenv("AUTOMARK_SOAK"); // NOLINT(concurrency-mt-unsafe): one thread
    Tally tally = {.soak = soak ? strtoull(soak, NULL, 10) : 1};
    assert_true(tally.soak > 0);
    glob_t folders;
    assert_int_equal(glob(PROJECT_DIR "/rubrics/answers/*", 0, NULL, &folders), 0);
    for (size_t i = 0; i < folders.gl_pathc; i++) {
        const char *folder = folders.gl_pathv[i];
        const Rubric *rubric = rubric_load(
            work, string_format(work, PROJECT_DIR "/rubrics%s.yaml", strrchr(folder, '/')));
        assert_non_null(rubric);
        sweep_sheet(work, &tally, rubric, string_format(work, "%s/right.md", folder));
        sweep_sheet(work, &tally, rubric, string_format(work, "%s/wrong.md", folder));
    }
    globfree(&folders);
    for (Fault fault = FAULT_ALLOCATION; fault < FAULT_COUNT; fault++) {
        print_message("%s: %" PRIu64 " runs, at every point for %" PRIu64 " of %u answers\n",
                      FAULT_NAMES[fault], tally.runs[fault], tally.complete[fault], tally.answers);
    }
    assert_int_equal(tally.unfair, 0);
    for (uint32_t t = 0; question_type_at(t); t++) {
        assert_true(has_type(&tally, question_type_at(t)->name));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(no_fault_changes_a_verdict)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
