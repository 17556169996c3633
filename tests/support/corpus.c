// Loads the corpus through the same readers as students' answers, and runs one prover at a time.
#include "tests/support/corpus.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/reading.h"

#define CORPUS_PATH PROJECT_DIR "/tests/corpus/grammars.txt"

enum { MAX_LINE = 1000, PROVER_BYTES = 200 * 1000 * 1000 };

const NamedProver NAMED_PROVERS[PROVER_COUNT] = {
    {"same", prove_same_grammar},          {"regular", prove_regular},
    {"counting", prove_by_counting},       {"folding", prove_by_folding},
    {"derivatives", prove_by_derivatives}, {"induction", prove_by_induction},
};

static _Noreturn void cannot_read(const char *what) {
    (void)fprintf(stderr, "%s: cannot read %s\n", CORPUS_PATH, what);
    abort();
}

// language = "= " name ": " symbols
static CorpusLanguage read_language(Work *work, const char *line) {
    const char *colon = strstr(line, ": ");
    if (!colon) {
        cannot_read(line);
    }
    return (CorpusLanguage){.name = string_slice(work, line + 2, (size_t)(colon - line) - 2),
                            .alphabet = spaced_alphabet(work, colon + 2)};
}

// grammar = rules {" ; " rules}
static void add_grammar(Work *work, CorpusLanguage *language, char *line) {
    for (char *at = strstr(line, " ; "); at; at = strstr(at, " ; ")) {
        at[1] = '\n';
    }
    Messages messages = {0};
    Reading reading = read_text(work, language->alphabet, string_copy(work, line),
                                KIND_BIT(MODEL_GRAMMAR), &messages);
    if (reading.status != READ_OK || reading.model->kind != MODEL_GRAMMAR) {
        cannot_read(line);
    }
    VEC_PUSH(work, language->grammars, reading.model->grammar);
}

Corpus corpus_load(Work *work) {
    FILE *file = fopen(CORPUS_PATH, "r");
    if (!file) {
        cannot_read("the file");
    }
    Corpus corpus = {0};
    char line[MAX_LINE];
    while (fgets(line, sizeof line, file)) {
        line[strcspn(line, "\n")] = '\0';
        if (string_starts_with(line, "= ")) {
            VEC_PUSH(work, corpus, read_language(work, line));
        } else if (corpus.count && line[0] && line[0] != '#') {
            add_grammar(work, &corpus.items[corpus.count - 1], line);
        }
    }
    (void)fclose(file);
    return corpus;
}

typedef struct {
    Prover *prove;
    const Grammar *left;
    const Grammar *right;
    Proof *proof;
} ProverCall;

static void call_prover(Work *work, void *context) {
    const ProverCall *call = context;
    call->prove(work, call->left, call->right, call->proof);
}

Attempt attempt_proof_from(Work *work, Prover *prove, const Grammar *left, const Grammar *right,
                           uint64_t steps, Proof given) {
    Attempt attempt = {given};
    ProverCall call = {prove, left, right, &attempt.proof};
    uint64_t before = work->left.steps;
    attempt.limit = work_try(work, (Budget){steps, PROVER_BYTES}, call_prover, &call);
    attempt.steps = before - work->left.steps;
    return attempt;
}
