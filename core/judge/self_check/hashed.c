// Equal regular languages have one canonical minimal DFA, so its hash decides exactly. Any other
// answer is compared one length at a time, at the cost of listing its words.
#include "core/judge/self_check/hashed.h"

#include <string.h>

#include "core/base/sha256.h"

enum { BLOCK_BITS = 64, REGULAR_PERCENT = 80, GRAMMAR_PERCENT = 15, SWEEP_PERCENT = 70 };

typedef struct {
    const Language *language;
    const Dfa *dfa;
} Conversion;

static void convert(Work *work, void *context) {
    Conversion *job = context;
    const Nfa *nfa = language_nfa(work, job->language);
    if (nfa) {
        job->dfa = dfa_minimise(work, dfa_from_nfa(work, nfa));
    }
}

const Dfa *canonical_dfa(Work *work, const Language *language) {
    Conversion job = {language, language->minimal};
    WorkMark scratch = work_mark(work);
    if (!job.dfa) {
        work_try(work, work_share(work, language->nfa ? REGULAR_PERCENT : GRAMMAR_PERCENT), convert,
                 &job);
    }
    if (!job.dfa) {
        work_release(work, scratch);
    }
    return job.dfa;
}

static Sha256 begin(Work *work, const char *salt, const char *tag, uint32_t symbol_count) {
    Sha256 sha = sha256_new();
    sha256_add(work, &sha, salt, strlen(salt));
    sha256_add(work, &sha, tag, strlen(tag));
    sha256_add_number(work, &sha, symbol_count);
    return sha;
}

const char *hash_of_dfa(Work *work, const char *salt, const Dfa *canonical) {
    Sha256 sha = begin(work, salt, ":dfa:", canonical->symbol_count);
    for (uint32_t state = 0; state < canonical->state_count; state++) {
        sha256_add_number(work, &sha, canonical->accepting[state]);
        for (Symbol symbol = 0; symbol < canonical->symbol_count; symbol++) {
            sha256_add_number(work, &sha, dfa_next(canonical, state, symbol));
        }
    }
    return sha256_finish(work, &sha);
}

const char *hash_of_words(Work *work, const char *salt, const WordSet *set) {
    Sha256 sha = begin(work, salt, ":words:", set->symbol_count);
    sha256_add_number(work, &sha, set->length);
    work_spend(work, set->count);
    RankCursor cursor = {set};
    for (uint64_t rank = rank_cursor_next(&cursor); rank != NO_RANK;) {
        uint64_t index = rank / BLOCK_BITS;
        uint64_t block = 0;
        for (; rank != NO_RANK && rank / BLOCK_BITS == index; rank = rank_cursor_next(&cursor)) {
            block |= (uint64_t)1 << (rank % BLOCK_BITS);
        }
        sha256_add_number(work, &sha, index);
        sha256_add_number(work, &sha, block);
    }
    return sha256_finish(work, &sha);
}

typedef struct {
    const SelfCheck *hashes;
    WordStream answer;
    uint32_t lengths; // to compare
    uint32_t lengths_done;
    bool differs;
    bool open; // the answer gives no verdict on some word
} Sweep;

static void sweep_lengths(Work *work, void *context) {
    Sweep *sweep = context;
    const SelfCheck *hashes = sweep->hashes;
    while (sweep->lengths_done < sweep->lengths && !sweep->differs) {
        const WordSet *set = word_stream_settled(work, &sweep->answer);
        if (!set) {
            sweep->open = true;
            return;
        }
        const char *hash = hash_of_words(work, hashes->salt, set);
        sweep->differs = !string_equal(hash, hashes->lengths.items[sweep->lengths_done++]);
    }
}

Comparison compare_with_hashes(Work *work, const SelfCheck *hashes, const Language *answer) {
    Comparison comparison = {.method = "hashes", .checked_up_to = NONE};
    WorkMark scratch = work_mark(work);
    const Dfa *dfa = hashes->dfa ? canonical_dfa(work, answer) : NULL;
    bool same = dfa && string_equal(hash_of_dfa(work, hashes->salt, dfa), hashes->dfa);
    Sweep sweep = {hashes, {.language = answer, .dfa = dfa}, hashes->lengths.count};
    if (answer->procedure) {
        uint32_t tested = language_tested_length(answer->alphabet->count, NONE) + 1;
        sweep.lengths = tested < sweep.lengths ? tested : sweep.lengths;
    }
    if (!same) {
        work_try(work, work_share(work, SWEEP_PERCENT), sweep_lengths, &sweep);
    }
    work_release(work, scratch);
    if (same) {
        comparison.outcome = SAME_PROVED;
    } else if (dfa || sweep.differs) {
        comparison.outcome = DIFFERENT;
        comparison.lengths_swept = sweep.differs ? sweep.lengths_done : 0;
    } else if (!sweep.open && sweep.lengths > 0 && sweep.lengths_done == sweep.lengths) {
        comparison.outcome = SAME_BOUNDED;
        comparison.checked_up_to = sweep.lengths_done - 1;
    } else {
        comparison.outcome = NOT_DECIDED;
        comparison.why = sweep.open ? "it gives no verdict on some short word within its limit"
                                    : "the self-check cannot decide it within the `budget`";
    }
    return comparison;
}
