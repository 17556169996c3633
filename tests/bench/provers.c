// Runs each prover alone on the corpus, and prints what it proves at what cost.
//
//     bench_provers [-p PROVER] [-l LANGUAGE] [-s STEPS] [-a] [-q]
//
// -a takes every ordered pair of a language's grammars, not only each against the first.
// -q prints only the totals. In a row, "=" is a proof of equality, "<" that the answer is within
// the reference, ">" the reverse and "." nothing; "!" marks a spent budget. Steps and ms follow.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "core/base/text.h"
#include "tests/support/corpus.h"

enum { DEFAULT_STEPS = 20 * 1000 * 1000 };

typedef struct {
    const char *prover;   // NULL for all
    const char *language; // NULL for all
    uint64_t steps;
    bool all_pairs;
    bool quiet;
} Options;

typedef struct {
    uint32_t proved;
    uint32_t spent;
    uint64_t steps;
    uint64_t dearest_proof; // in steps
    double milliseconds;
} Tally;

typedef struct {
    Options options;
    Tally tallies[PROVER_COUNT];
    uint32_t pairs;
    uint32_t proved; // by the provers together, perhaps one direction each
    uint32_t refuted;
} Survey;

static bool is_chosen(const char *choice, const char *name) {
    return !choice || string_equal(choice, name);
}

static bool runs_prover(const Survey *survey, uint32_t p) {
    return is_chosen(survey->options.prover, NAMED_PROVERS[p].name);
}

static char proof_sign(const Proof *proof) {
    if (!difference_is_empty(&proof->words)) {
        return 'X';
    }
    return ".<>="[proof->left_in_right + 2 * proof->right_in_left];
}

static void tally_add(Tally *tally, const Attempt *attempt, double milliseconds) {
    bool proved = attempt_proved_equal(attempt);
    tally->proved += proved;
    tally->spent += attempt->limit != LIMIT_NONE;
    tally->steps += attempt->steps;
    tally->milliseconds += milliseconds;
    if (proved && attempt->steps > tally->dearest_proof) {
        tally->dearest_proof = attempt->steps;
    }
}

static void survey_pair(Work *work, Survey *survey, const CorpusLanguage *language, uint32_t answer,
                        uint32_t reference) {
    WorkMark scratch = work_mark(work);
    Proof together = {0};
    Text row = {0};
    for (uint32_t p = 0; p < PROVER_COUNT; p++) {
        if (!runs_prover(survey, p)) {
            continue;
        }
        clock_t start = clock();
        Attempt attempt =
            attempt_proof(work, NAMED_PROVERS[p].prove, language->grammars.items[answer],
                          language->grammars.items[reference], survey->options.steps);
        double milliseconds = 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;
        tally_add(&survey->tallies[p], &attempt, milliseconds);
        together.left_in_right |= attempt.proof.left_in_right;
        together.right_in_left |= attempt.proof.right_in_left;
        survey->refuted += !difference_is_empty(&attempt.proof.words);
        text_addf(work, &row, " | %.4s %c%c %8llu %5.1f", NAMED_PROVERS[p].name,
                  proof_sign(&attempt.proof), attempt.limit == LIMIT_NONE ? ' ' : '!',
                  (unsigned long long)attempt.steps, milliseconds);
    }
    survey->pairs++;
    survey->proved += together.left_in_right && together.right_in_left;
    if (!survey->options.quiet) {
        printf("%c %-17s %u:%u%s\n", proof_sign(&together), language->name, answer + 1,
               reference + 1, text_string(&row));
    }
    work_release(work, scratch);
}

static void survey_language(Work *work, Survey *survey, const CorpusLanguage *language) {
    uint32_t references = survey->options.all_pairs ? language->grammars.count : 1;
    for (uint32_t reference = 0; reference < references; reference++) {
        for (uint32_t answer = 0; answer < language->grammars.count; answer++) {
            if (answer != reference) {
                survey_pair(work, survey, language, answer, reference);
            }
        }
    }
}

static void print_totals(const Survey *survey) {
    for (uint32_t p = 0; p < PROVER_COUNT; p++) {
        const Tally *tally = &survey->tallies[p];
        if (runs_prover(survey, p)) {
            printf("%-11s %3u proved, %3u out of budget; dearest proof %llu steps; "
                   "%.0f ms in all, %.1f ns a step\n",
                   NAMED_PROVERS[p].name, tally->proved, tally->spent,
                   (unsigned long long)tally->dearest_proof, tally->milliseconds,
                   tally->steps ? 1e6 * tally->milliseconds / (double)tally->steps : 0);
        }
    }
    printf("together    %3u of %u proved\n", survey->proved, survey->pairs);
    if (survey->refuted) {
        printf("X: %u claimed differences; a prover or the corpus is wrong\n", survey->refuted);
    }
}

static bool read_options(int count, char **arguments, Options *options) {
    for (int letter = 0; (letter = getopt(count, arguments, "p:l:s:aq")) != -1;) {
        switch (letter) {
        case 'p':
            options->prover = optarg;
            break;
        case 'l':
            options->language = optarg;
            break;
        case 's':
            options->steps = strtoull(optarg, NULL, 10);
            break;
        case 'a':
            options->all_pairs = true;
            break;
        case 'q':
            options->quiet = true;
            break;
        default:
            return false;
        }
    }
    return optind == count;
}

int main(int count, char **arguments) {
    Survey survey = {.options.steps = DEFAULT_STEPS};
    if (!read_options(count, arguments, &survey.options)) {
        (void)fputs("usage: bench_provers [-p PROVER] [-l LANGUAGE] [-s STEPS] [-a] [-q]\n",
                    stderr);
        return 2;
    }
    Work work = work_new(BUDGET_UNLIMITED);
    Corpus corpus = corpus_load(&work);
    for (uint32_t i = 0; i < corpus.count; i++) {
        if (is_chosen(survey.options.language, corpus.items[i].name)) {
            survey_language(&work, &survey, &corpus.items[i]);
        }
    }
    print_totals(&survey);
    work_free(&work);
    return survey.refuted ? 1 : 0;
}
