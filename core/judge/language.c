#include "core/judge/language.h"

#include "core/grammar/from_automaton.h"
#include "core/grammar/rewriting.h"
#include "core/grammar/simplify.h"
#include "core/grammar/to_automaton.h"
#include "core/judge/compare/general_grammar.h"
#include "core/regular/modest.h"
#include "core/regular/nfa_compare.h"

enum {
    // The default length is the greatest at which there are about this many words.
    WORDS_AT_DEFAULT_LENGTH = 1 << 21,
    LONGEST_DEFAULT_ON_TWO = 20,
    LONGEST_DEFAULT_ON_ONE = 60,
    // The same, where each word has to be tried.
    WORDS_AT_TESTED_LENGTH = 7000,
    LONGEST_TESTED = 12,
    LONGEST_TESTED_ON_ONE = 32,
    LISTING_PERCENT = 60,
};

static Membership machine_has(Work *work, const void *self, Word word) {
    return tm_has(work, self, word);
}

static const Procedure RUNNING = {.has = machine_has};

Language *language_of_model(Work *work, const Alphabet *alphabet, const Model *model) {
    Language *language = NEW(work, Language);
    language->alphabet = alphabet;
    language->model = model;
    switch (model->kind) {
    case MODEL_REGEX:
        language->nfa = nfa_from_regex(work, model->regex);
        break;
    case MODEL_AUTOMATON:
        language->nfa = model->automaton;
        break;
    case MODEL_TM:
    case MODEL_POST:
    case MODEL_TWO_STACK:
        language->procedure = &RUNNING;
        language->self = model->tm;
        break;
    case MODEL_PDA:
        language->grammar = grammar_simplify(work, pda_to_grammar(work, model->pda));
        language->parser = parser_new(work, language->grammar);
        break;
    case MODEL_MEALY:
    case MODEL_MOORE:
        return NULL;
    case MODEL_GRAMMAR:
        if (model->grammar->general_rules.count) {
            language->procedure = &GENERAL_GRAMMAR;
            language->self = rewriter_new(work, model->grammar);
            break;
        }
        language->grammar = model->grammar;
        language->parser = parser_new(work, model->grammar);
        break;
    }
    return language;
}

Language *language_of_words(Work *work, const Alphabet *alphabet, const Words *words) {
    Language *language = NEW(work, Language);
    language->alphabet = alphabet;
    language->nfa = nfa_from_words(work, alphabet->count, words);
    return language;
}

Language *language_of_procedure(Work *work, const Alphabet *alphabet, const Procedure *procedure,
                                const void *self) {
    Language *language = NEW(work, Language);
    *language = (Language){.alphabet = alphabet, .procedure = procedure, .self = self};
    return language;
}

const Nfa *language_nfa(Work *work, const Language *language) {
    const Grammar *grammar = language->grammar;
    return grammar ? grammar_to_nfa(work, grammar) : language->nfa;
}

// NULL where the subset construction explodes.
static const Dfa *minimal_dfa(Work *work, const Language *language) {
    return language->minimal ? language->minimal : minimal_if_modest(work, language->nfa);
}

const Grammar *language_tidy_grammar(Work *work, const Language *language) {
    if (language->tidy) {
        return language->tidy;
    }
    if (!language->nfa) {
        return grammar_simplify(work, language->grammar);
    }
    const Dfa *dfa = minimal_dfa(work, language);
    return dfa ? grammar_from_dfa(work, dfa)
               : grammar_simplify(work, grammar_from_nfa(work, language->nfa));
}

const WordSet *word_stream_listed(Work *work, WordStream *stream) {
    const Language *language = stream->language;
    uint32_t length = stream->length++;
    if (length < language->by_length.count) {
        return language->by_length.items[length];
    }
    if (language->procedure) {
        const Procedure *procedure = language->procedure;
        return procedure->words_of_length ? procedure->words_of_length(work, language->self, length)
                                          : NULL;
    }
    if (language->nfa && !stream->dfa && !stream->enumerator) {
        stream->dfa = minimal_dfa(work, language);
    }
    if (language->nfa && stream->dfa) {
        return dfa_words_of_length(work, stream->dfa, length);
    }
    if (!stream->enumerator) {
        stream->enumerator = enumerator_new(
            work, language->nfa ? grammar_from_nfa(work, language->nfa) : language->grammar);
        for (uint32_t skipped = 0; skipped < length; skipped++) {
            enumerator_next(work, stream->enumerator);
        }
    }
    return enumerator_next(work, stream->enumerator);
}

static const WordSet *words_by_trying(Work *work, const Language *language, uint32_t length) {
    WordSet *set = NEW(work, WordSet);
    *set = (WordSet){language->alphabet->count, length};
    uint64_t universe = word_set_universe(set);
    uint64_t *bits = bits_new(work, universe);
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint64_t rank = 0; rank < universe; rank++) {
        work_spend(work, 4);
        Membership membership = language_has(work, language, (Word){symbols, length});
        if (membership == MEMBER_UNKNOWN) {
            return NULL;
        }
        if (membership == MEMBER_YES) {
            bits_add(bits, rank);
            set->count++;
        }
        word_advance(symbols, length, set->symbol_count);
    }
    set->bits = bits;
    return set;
}

const WordSet *word_stream_settled(Work *work, WordStream *stream) {
    const WordSet *set = word_stream_listed(work, stream);
    return set ? set : words_by_trying(work, stream->language, stream->length - 1);
}

const WordSet *word_stream_next(Work *work, WordStream *stream) {
    const WordSet *set = word_stream_settled(work, stream);
    if (!set) {
        work_stop(work, LIMIT_STEPS);
    }
    return set;
}

typedef struct {
    Language *language;
    uint32_t length;
} Listing;

static void list_procedure(Work *work, void *context) {
    const Listing *listing = context;
    Language *language = listing->language;
    uint32_t needed = language_tested_length(language->alphabet->count, listing->length);
    WordStream stream = {.language = language};
    uint64_t last_cost = 0;
    for (uint32_t length = 0; length <= listing->length; length++) {
        uint64_t before = work->left.steps;
        const WordSet *set = word_stream_listed(work, &stream);
        if (!set && (length <= needed || language_is_cheap_to_try(language, length, last_cost))) {
            set = words_by_trying(work, language, length);
        }
        if (!set) {
            return;
        }
        VEC_PUSH(work, language->by_length, set);
        last_cost = before - work->left.steps;
    }
}

void language_prepare(Work *work, Language *language, unsigned expected, uint32_t length) {
    const unsigned regular_kinds = KIND_BIT(MODEL_REGEX) | KIND_BIT(MODEL_AUTOMATON);
    if (language->procedure) {
        // A limit leaves fewer lengths listed, and a comparison then asks about the other words.
        Listing listing = {language, length};
        work_try(work, work_share(work, LISTING_PERCENT), list_procedure, &listing);
        return;
    }
    if (language->nfa) {
        language->minimal = minimal_dfa(work, language);
        if (!(expected & ~regular_kinds)) {
            return;
        }
    }
    language->tidy = language_tidy_grammar(work, language);
    WordStream stream = {.language = language};
    while (stream.length <= length) {
        const WordSet *set = word_stream_next(work, &stream);
        VEC_PUSH(work, language->by_length, set);
    }
}

Membership language_has(Work *work, const Language *language, Word word) {
    if (language->procedure && word.length >= language->by_length.count) {
        return language->procedure->has(work, language->self, word);
    }
    if (language->procedure) {
        work_spend(work, 1 + (uint64_t)word.length);
        return word_set_has(language->by_length.items[word.length], word) ? MEMBER_YES : MEMBER_NO;
    }
    bool accepted = language->nfa ? nfa_accepts(work, language->nfa, word)
                                  : parser_accepts(work, language->parser, word);
    return accepted ? MEMBER_YES : MEMBER_NO;
}

Words language_first_words(Work *work, const Language *language, bool inside, uint32_t most) {
    const Dfa *dfa = language->minimal;
    if (dfa) {
        return dfa_first_words(work, inside ? dfa : dfa_complement(work, dfa), most);
    }
    if (language->nfa) {
        return nfa_first_words(work, language->nfa, inside, most);
    }
    Words words = {0};
    for (uint32_t length = 0; length < language->by_length.count; length++) {
        word_set_first(work, language->by_length.items[length], inside, most, &words);
    }
    return words;
}

static uint32_t length_with_words(uint32_t symbol_count, uint64_t most) {
    uint32_t length = 0;
    for (uint64_t words = symbol_count; words <= most; words *= symbol_count) {
        length++;
    }
    return length;
}

uint32_t language_default_length(uint32_t symbol_count) {
    if (symbol_count <= 2) {
        return symbol_count == 2 ? LONGEST_DEFAULT_ON_TWO : LONGEST_DEFAULT_ON_ONE;
    }
    return length_with_words(symbol_count, WORDS_AT_DEFAULT_LENGTH);
}

uint32_t language_tested_length(uint32_t symbol_count, uint32_t length) {
    if (length != NONE && length != language_default_length(symbol_count)) {
        return length;
    }
    return symbol_count < 2 ? LONGEST_TESTED_ON_ONE
                            : length_with_words(symbol_count, WORDS_AT_TESTED_LENGTH);
}

bool language_is_cheap_to_try(const Language *language, uint32_t length, uint64_t last_cost) {
    return length <= LONGEST_TESTED && last_cost * language->alphabet->count <= CHEAP_LENGTH_STEPS;
}

uint32_t language_reach(const Language *language, uint32_t length) {
    if (!language->procedure) {
        return length;
    }
    uint32_t listed = language->by_length.count;
    uint32_t reach =
        listed ? listed - 1 : language_tested_length(language->alphabet->count, length);
    return reach < length ? reach : length;
}
