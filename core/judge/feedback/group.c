// Hashes the most exact description of a language that all answers to the question can be given:
// the canonical minimal DFA, or else the words up to the question's length. Where those words may
// hide a part of the answer, or the budget is short, it hashes the answer's own rules or edges,
// which may split one language over several keys. A right answer costs nothing.
#include "core/judge/feedback/group.h"

#include "core/base/hash.h"
#include "core/grammar/analysis.h"
#include "core/regular/modest.h"

enum { SHARE_PERCENT = 15, BLOCK_BITS = 64 };

// Each description starts from a seed of its own.
typedef enum { BY_DFA = 1, BY_WORDS, BY_EDGES, BY_RULES } Description;

typedef struct {
    const Question *question;
    const Language *language;
    uint64_t hash;
    bool done;
} Digest;

static void add(Work *work, Digest *digest, uint64_t value) {
    work_spend(work, 2);
    Random mixer = {digest->hash ^ value};
    digest->hash = random_next(&mixer);
}

static void begin(Work *work, Digest *digest, Description description) {
    const Alphabet *alphabet = digest->language->alphabet;
    digest->hash = description;
    for (uint32_t i = 0; i < alphabet->count; i++) {
        for (const char *at = alphabet->names[i]; *at; at++) {
            add(work, digest, (unsigned char)*at);
        }
        add(work, digest, 0);
    }
}

static void digest_dfa(Work *work, void *context) {
    Digest *digest = context;
    const Language *language = digest->language;
    const Nfa *nfa = language_nfa(work, language);
    if (!nfa) {
        return;
    }
    const Dfa *dfa = language->minimal ? language->minimal : minimal_if_modest(work, nfa);
    if (!dfa) {
        return;
    }
    begin(work, digest, BY_DFA);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        add(work, digest, dfa->accepting[state]);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            add(work, digest, dfa_next(dfa, state, symbol));
        }
    }
    digest->done = true;
}

static void add_block(Work *work, Digest *digest, uint64_t index, uint64_t block) {
    work_spend(work, 1);
    if (block) {
        add(work, digest, index);
        add(work, digest, block);
    }
}

// In blocks of 64 ranks, so that a dense set is quick and a sparse one gives the same hash.
static void add_set(Work *work, Digest *digest, const WordSet *set) {
    add(work, digest, set->count);
    if (set->bits) {
        uint64_t universe = word_set_universe(set);
        for (uint64_t index = 0; index * BLOCK_BITS < universe; index++) {
            add_block(work, digest, index, set->bits[index]);
        }
        return;
    }
    for (uint64_t i = 0; i < set->count;) {
        uint64_t index = set->ranks[i] / BLOCK_BITS;
        uint64_t block = 0;
        for (; i < set->count && set->ranks[i] / BLOCK_BITS == index; i++) {
            work_spend(work, 1);
            block |= (uint64_t)1 << (set->ranks[i] % BLOCK_BITS);
        }
        add_block(work, digest, index, block);
    }
}

// Whether each useful rule takes part in some word of at most this length.
static bool rules_show_within(Work *work, const Grammar *grammar, uint32_t length) {
    const uint32_t *shortest = grammar_shortest_words(work, grammar).cost;
    const uint32_t *context = grammar_shortest_contexts(work, grammar, shortest);
    const bool *useful = grammar_useful_rules(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        uint64_t least = context[rule->left];
        work_spend(work, 1 + (uint64_t)rule->right.length);
        for (uint32_t at = 0; at < rule->right.length; at++) {
            least += shortest[rule->right.symbols[at]];
        }
        if (useful[r] && least > length) {
            return false;
        }
    }
    return true;
}

static void digest_words(Work *work, void *context) {
    Digest *digest = context;
    begin(work, digest, BY_WORDS);
    WordStream stream = {.language = digest->language};
    while (stream.length <= language_reach(digest->language, digest->question->length)) {
        add_set(work, digest, word_stream_next(work, &stream));
    }
    digest->done = true;
}

// A slip in a rule shows only in words that use it, often twice or beside another. So the short
// words stand for an answer only if each of its rules shows in a word of half their length.
static void digest_telling_words(Work *work, void *context) {
    Digest *digest = context;
    const Language *language = digest->language;
    const Grammar *grammar =
        language->nfa ? language_tidy_grammar(work, language) : language->grammar;
    if (!grammar || rules_show_within(work, grammar, (digest->question->length + 1) / 2)) {
        digest_words(work, digest);
    }
}

static void add_edges(Work *work, Digest *digest, const Nfa *nfa) {
    begin(work, digest, BY_EDGES);
    add(work, digest, nfa->states.count);
    for (uint32_t i = 0; i < nfa->states.count; i++) {
        add(work, digest, nfa->states.items[i].start);
        add(work, digest, nfa->states.items[i].accepting);
    }
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        add(work, digest, nfa->edges.items[i].from);
        add(work, digest, nfa->edges.items[i].symbol);
        add(work, digest, nfa->edges.items[i].to);
    }
}

static void add_rules(Work *work, Digest *digest, const Grammar *grammar) {
    begin(work, digest, BY_RULES);
    add(work, digest, grammar->start);
    for (uint32_t i = 0; i < grammar->rules.count; i++) {
        const Rule *rule = &grammar->rules.items[i];
        add(work, digest, rule->left);
        add(work, digest, rule->right.length);
        for (uint32_t at = 0; at < rule->right.length; at++) {
            add(work, digest, rule->right.symbols[at]);
        }
    }
}

static void digest_as_written(Work *work, void *context) {
    Digest *digest = context;
    if (digest->language->nfa) {
        add_edges(work, digest, digest->language->nfa);
    } else if (digest->language->grammar) {
        add_rules(work, digest, digest->language->grammar);
    }
    digest->done = !digest->language->procedure;
}

static void attempt(Work *work, WorkTask *task, Digest *digest) {
    if (!digest->done) {
        WorkMark mark = work_mark(work);
        work_try(work, work_share(work, SHARE_PERCENT), task, digest);
        work_release(work, mark);
    }
}

static const char *key_text(Work *work, const Digest *digest) {
    return digest->done ? string_format(work, "%016llx", (unsigned long long)digest->hash) : NULL;
}

// Whether grammars or PDAs take part. A reference's words are listed just then.
static bool goes_by_words(const Question *question) {
    const unsigned regular_kinds = KIND_BIT(MODEL_REGEX) | KIND_BIT(MODEL_AUTOMATON);
    return question->reference ? question->reference->by_length.count > 0
                               : (question->type->kinds & ~regular_kinds) != 0;
}

const char *reference_group(Work *work, const Question *question) {
    Digest digest = {question, question->reference};
    attempt(work, goes_by_words(question) ? digest_words : digest_dfa, &digest);
    attempt(work, digest_as_written, &digest);
    return key_text(work, &digest);
}

static bool starts_within(const Words *words, uint32_t length) {
    return words->count > 0 && words->items[0].length <= length;
}

const char *answer_group(Work *work, const Question *question, const Language *answer,
                         const Comparison *comparison) {
    if (comparison->outcome != DIFFERENT) {
        return comparison->outcome == NOT_DECIDED ? NULL : question->group;
    }
    uint32_t length = language_reach(answer, question->length);
    bool words_differ = starts_within(&comparison->words.only_left, length) ||
                        starts_within(&comparison->words.only_right, length);
    Digest digest = {question, answer};
    if (words_differ && goes_by_words(question)) {
        attempt(work, digest_telling_words, &digest);
    }
    attempt(work, digest_dfa, &digest);
    if (words_differ && !goes_by_words(question) && !answer->nfa) {
        attempt(work, digest_telling_words, &digest);
    }
    attempt(work, digest_as_written, &digest);
    return key_text(work, &digest);
}
