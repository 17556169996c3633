// Lists the words of each two-letter grammar in the corpus. A line gives its language, the seconds
// to length 20, the length reached, and the words to length 20. Given a language, it takes only
// that one's grammars, and goes on as far as a second and a gigabyte allow.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "core/base/text.h"
#include "core/grammar/enumerate.h"
#include "tests/support/corpus.h"

enum { TIMED_LENGTH = 20 };

typedef struct {
    const Grammar *grammar;
    uint32_t longest;
    uint32_t reached;
    uint64_t words; // up to TIMED_LENGTH
    double seconds; // likewise
} Run;

static void enumerate(Work *work, void *context) {
    Run *run = context;
    clock_t start = clock();
    Enumerator *enumerator = enumerator_new(work, run->grammar);
    for (uint32_t length = 0; length <= run->longest; length++) {
        uint64_t count = enumerator_next(work, enumerator)->count;
        double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        if (length <= TIMED_LENGTH) {
            run->words += count;
            run->seconds = seconds;
        } else if (seconds > 1) {
            return;
        }
        run->reached = length;
    }
}

int main(int count, char **arguments) {
    Work work = work_new(BUDGET_UNLIMITED);
    Corpus corpus = corpus_load(&work);
    for (uint32_t i = 0; i < corpus.count; i++) {
        const CorpusLanguage *language = &corpus.items[i];
        if (count > 1 && !string_equal(arguments[1], language->name)) {
            continue;
        }
        for (uint32_t g = 0; language->alphabet->count == 2 && g < language->grammars.count; g++) {
            Run run = {language->grammars.items[g],
                       count > 1 ? word_set_max_length(2) : TIMED_LENGTH};
            WorkMark scratch = work_mark(&work);
            work_try(&work, (Budget){UINT32_MAX, 1U << 30U}, enumerate, &run);
            work_release(&work, scratch);
            printf("%s %f %u %llu\n", language->name, run.seconds, run.reached,
                   (unsigned long long)run.words);
        }
    }
    work_free(&work);
    return EXIT_SUCCESS;
}
