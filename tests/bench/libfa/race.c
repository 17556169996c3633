// Times libfa and automark on the same answers, in process and with no cache. It fails if they
// disagree on any verdict. Each line of the input is "QUESTION REGEX", with questions counted from
// 0. The output is the microseconds of CPU for an answer, for each of `runners`.
//
//   bench_libfa_race RUBRIC REFERENCE... < ANSWERS
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "core/judge/compare/comparison.h"
#include "core/judge/judge.h"
#include "marker/rubric/rubric.h"
#include "tests/bench/libfa/peer.h"

enum { ROUNDS = 3, MOST_BYTES = 4096, BASE = 10, MICROSECONDS = 1000000 };

typedef struct {
    const Question *question;
    const PeerReference *reference;
    Source source;
    bool equal; // according to libfa
} Answer;

typedef VEC(Answer) Answers;
typedef bool Runner(Work *work, const Answer *answer);

static bool run_libfa(Work *work, const Answer *answer) {
    (void)work;
    return peer_is_equal(answer->reference, answer->source.text);
}

// From the text to confirmed counterexamples each way.
static bool run_comparison(Work *work, const Answer *answer) {
    const Question *question = answer->question;
    Messages unheard = {0};
    Reading reading = read_model(work, &answer->source, &question->notation, &unheard);
    if (reading.status != READ_OK) {
        fprintf(stderr, "automark cannot read %s\n", answer->source.text);
        exit(EXIT_FAILURE);
    }
    const Language *language = language_of_model(work, question->notation.alphabet, reading.model);
    Comparison found = compare_languages(work, language, question->reference, question->length);
    return found.outcome == SAME_PROVED;
}

// With the feedback and the group.
static bool run_judge(Work *work, const Answer *answer) {
    return judge(work, answer->question, &answer->source).verdict == VERDICT_CORRECT;
}

static Runner *const runners[] = {run_libfa, run_comparison, run_judge};

static Answers read_answers(Work *work, const Rubric *rubric, char **regexes) {
    PeerReference *references = NEW_ARRAY(work, PeerReference, rubric->questions.count);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        references[q] = peer_prepare(regexes[q]);
    }
    Answers answers = {0};
    char number[MOST_BYTES];
    char regex[MOST_BYTES];
    while (scanf("%4095s %4095s", number, regex) == 2) {
        unsigned long q = strtoul(number, NULL, BASE);
        if (q >= rubric->questions.count) {
            fprintf(stderr, "there is no question %s\n", number);
            exit(EXIT_FAILURE);
        }
        Answer answer = {rubric->questions.items[q], &references[q], {string_copy(work, regex)}};
        answer.equal = run_libfa(work, &answer);
        VEC_PUSH(work, answers, answer);
    }
    return answers;
}

static double time_round(Work *work, Runner *runner, const Answers *answers) {
    clock_t start = clock();
    for (uint32_t i = 0; i < answers->count; i++) {
        const Answer *answer = &answers->items[i];
        WorkMark mark = work_mark(work);
        if (runner(work, answer) != answer->equal) {
            fprintf(stderr, "automark and libfa disagree on %s\n", answer->source.text);
            exit(EXIT_FAILURE);
        }
        work_release(work, mark);
    }
    return (double)(clock() - start) * MICROSECONDS / CLOCKS_PER_SEC / answers->count;
}

// The runners take turns, and each keeps its best round, so that a busy moment favours none.
static void race(Work *work, void *context) {
    char **arguments = context;
    const Rubric *rubric = rubric_load(work, arguments[0]);
    if (!rubric) {
        exit(EXIT_FAILURE);
    }
    Answers answers = read_answers(work, rubric, arguments + 1);
    double best[COUNT_OF(runners)] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < COUNT_OF(runners); i++) {
            double time = time_round(work, runners[i], &answers);
            best[i] = round == 0 || time < best[i] ? time : best[i];
        }
    }
    for (size_t i = 0; i < COUNT_OF(runners); i++) {
        printf("%.2f\n", best[i]);
    }
}

int main(int argc, char **argv) {
    if (argc < 3) {
        fputs("usage: bench_libfa_race RUBRIC REFERENCE... < ANSWERS\n", stderr);
        return EXIT_FAILURE;
    }
    Work work = work_new(BUDGET_UNLIMITED);
    Limit limit = work_try(&work, BUDGET_UNLIMITED, race, argv + 1);
    work_free(&work);
    return limit == LIMIT_NONE ? EXIT_SUCCESS : EXIT_FAILURE;
}
