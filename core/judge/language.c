#include "core/judge/language.h"

#include "core/grammar/simplify.h"
#include "core/grammar/to_automaton.h"

enum {
    // The default length is the greatest at which there are about this many words.
    WORDS_AT_DEFAULT_LENGTH = 1 << 21,
    LONGEST_DEFAULT_ON_TWO = 20,
    LONGEST_DEFAULT_ON_ONE = 60,
};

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
    case MODEL_PDA:
        language->grammar = grammar_simplify(work, pda_to_grammar(work, model->pda));
        language->parser = parser_new(work, language->grammar);
        break;
    case MODEL_GRAMMAR:
        if (model->grammar->general_rules.count) {
            return NULL;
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

static const Dfa *minimal_dfa(Work *work, const Language *language) {
    return language->minimal ? language->minimal
                             : dfa_minimise(work, dfa_from_nfa(work, language->nfa));
}

const Grammar *language_tidy_grammar(Work *work, const Language *language) {
    if (language->tidy) {
        return language->tidy;
    }
    return language->nfa ? grammar_from_dfa(work, minimal_dfa(work, language))
                         : grammar_simplify(work, language->grammar);
}

const WordSet *word_stream_next(Work *work, WordStream *stream) {
    const Language *language = stream->language;
    uint32_t length = stream->length++;
    if (length < language->by_length.count) {
        return language->by_length.items[length];
    }
    if (language->nfa) {
        if (!stream->dfa) {
            stream->dfa = minimal_dfa(work, language);
        }
        return dfa_words_of_length(work, stream->dfa, length);
    }
    if (!stream->enumerator) {
        stream->enumerator = enumerator_new(work, language->grammar);
        for (uint32_t skipped = 0; skipped < length; skipped++) {
            enumerator_next(work, stream->enumerator);
        }
    }
    return enumerator_next(work, stream->enumerator);
}

void language_prepare(Work *work, Language *language, unsigned expected, uint32_t length) {
    const unsigned regular_kinds = KIND_BIT(MODEL_REGEX) | KIND_BIT(MODEL_AUTOMATON);
    if (language->nfa) {
        language->minimal = minimal_dfa(work, language);
        if (!(expected & ~regular_kinds)) {
            return;
        }
    }
    language->tidy = language_tidy_grammar(work, language);
    WordStream stream = {.language = language};
    uint32_t longest = word_set_max_length(language->alphabet->count);
    while (stream.length <= length && stream.length <= longest) {
        const WordSet *set = word_stream_next(work, &stream);
        VEC_PUSH(work, language->by_length, set);
    }
}

Membership language_has(Work *work, const Language *language, Word word) {
    bool accepted = language->nfa ? nfa_accepts(work, language->nfa, word)
                                  : parser_accepts(work, language->parser, word);
    return accepted ? MEMBER_YES : MEMBER_NO;
}

Words language_first_words(Work *work, const Language *language, bool inside, uint32_t most) {
    const Dfa *dfa = language->minimal;
    if (dfa) {
        return dfa_first_words(work, inside ? dfa : dfa_complement(work, dfa), most);
    }
    Words words = {0};
    for (uint32_t length = 0; length < language->by_length.count; length++) {
        word_set_first(work, language->by_length.items[length], inside, most, &words);
    }
    return words;
}

uint32_t language_default_length(uint32_t symbol_count) {
    if (symbol_count <= 2) {
        return symbol_count == 2 ? LONGEST_DEFAULT_ON_TWO : LONGEST_DEFAULT_ON_ONE;
    }
    uint32_t length = 0;
    for (uint64_t words = symbol_count; words <= WORDS_AT_DEFAULT_LENGTH; words *= symbol_count) {
        length++;
    }
    return length;
}
