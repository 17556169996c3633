// Puts a word to the other language, once, and within a budget of its own.
#include "core/grammar/deep/probe.h"

#include "core/base/hash.h"

typedef struct {
    const DeepSearch *search;
    Word word;
    Membership membership;
} Test;

static void run_test(Work *work, void *context) {
    Test *test = context;
    test->membership = test->search->other_has(work, test->search->other, test->word);
}

// Two words with one hash would cost a test, never a wrong answer.
static bool is_new(Work *work, Probe *probe, Word word) {
    work_spend(work, 8 + (uint64_t)word.length);
    uint64_t hash = hash_mix(word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        hash = hash_mix(hash + word.symbols[i] + 1);
    }
    uint32_t count = probe->tried.keys.count;
    return intern(work, &probe->tried, &hash, sizeof hash) == count;
}

bool probe_differs(Work *work, Probe *probe) {
    Word word = draft_word(&probe->draft);
    uint32_t known = probe->search->known_length;
    if (probe->draft.too_long || (known != NONE && word.length <= known) ||
        !is_new(work, probe, word)) {
        return false;
    }
    Test test = {probe->search, word, MEMBER_UNKNOWN};
    WorkMark scratch = work_mark(work);
    work_try(work, (Budget){probe->test_steps, work->left.bytes}, run_test, &test);
    work_release(work, scratch);
    return test.membership == MEMBER_NO;
}

static Context context_of(Work *work, Probe *probe, Symbol symbol) {
    return pieces_context(work, &probe->pieces, probe->pieces.grammar->start, symbol);
}

void probe_open(Work *work, Probe *probe, Symbol symbol) {
    Context context = context_of(work, probe, symbol);
    draft_clear(&probe->draft);
    probe->draft.too_long = !context.known;
    draft_add(work, &probe->draft, context.before);
}

void probe_finish(Work *work, Probe *probe, Symbol symbol) {
    draft_add(work, &probe->draft, context_of(work, probe, symbol).after);
}

void probe_close(Work *work, Probe *probe, Symbol symbol) {
    probe_finish(work, probe, symbol);
    Word word = draft_word(&probe->draft);
    Words *kept = &probe->differences;
    uint32_t most = probe->search->most;
    bool wanted = kept->count < most || word_compare(word, kept->items[most - 1]) < 0;
    if (wanted && probe_differs(work, probe)) {
        words_insert(work, kept, word_copy(work, word), most);
    }
}
