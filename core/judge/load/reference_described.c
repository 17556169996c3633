#include "core/judge/load/reference_described.h"

#include "core/judge/described/combine.h"
#include "core/judge/described/set_language.h"
#include "core/judge/load/model.h"

Language *load_set(Loader *loader, const Field *field, const Question *question) {
    Work *work = loader->work;
    const Alphabet *alphabet = question->notation.alphabet;
    const char *text = get_notation(loader, field, alphabet);
    if (!text) {
        return NULL;
    }
    if (field->comment && field->comment[1] && field->comment[1] != ' ') {
        loader_error(loader, field->span, "Put the set in single quotes.",
                     "YAML takes `%s` as a comment, and leaves it out of the set.", field->comment);
        return NULL;
    }
    Messages messages = {0};
    const SetExpression *set = set_read(work, alphabet, text, &messages);
    Language *language = set ? language_of_set(work, alphabet, set, &messages) : NULL;
    place_messages(loader, field, &messages);
    return language;
}

// One word, or a list of them.
static bool get_some_words(Loader *loader, const Field *field, const Alphabet *alphabet,
                           Words *words) {
    if (field->kind == FIELD_LIST && field->items.count == 0) {
        loader_error(loader, field->span, "Give it at least one item.", "This list is empty.");
        return false;
    }
    if (field->kind == FIELD_LIST) {
        return get_words(loader, field, alphabet, words);
    }
    VEC_PUSH(loader->work, *words, (Word){0});
    return get_word(loader, field, alphabet, words->items);
}

// The words of the field, with anything before them, after them, or both.
static Language *load_padded(Loader *loader, const Field *field, const Alphabet *alphabet,
                             bool before, bool after) {
    Work *work = loader->work;
    Words words = {0};
    if (!get_some_words(loader, field, alphabet, &words)) {
        return NULL;
    }
    Language *anything =
        language_of_dfa(work, alphabet, dfa_complement(work, dfa_new(work, alphabet->count, 1)));
    Language *language = language_of_words(work, alphabet, &words);
    language = after ? language_combine(work, COMBINE_CONCAT, language, anything) : language;
    return before ? language_combine(work, COMBINE_CONCAT, anything, language) : language;
}

Language *load_contains(Loader *loader, const Field *field, const Question *question) {
    return load_padded(loader, field, question->notation.alphabet, true, true);
}

Language *load_starts_with(Loader *loader, const Field *field, const Question *question) {
    return load_padded(loader, field, question->notation.alphabet, false, true);
}

Language *load_ends_with(Loader *loader, const Field *field, const Question *question) {
    return load_padded(loader, field, question->notation.alphabet, true, false);
}

enum { LARGEST_COUNT = 10000 };

typedef struct {
    bool *counted; // by symbol
    uint64_t mod;  // or 0
    uint64_t is;   // or NONE
    uint64_t at_least;
    uint64_t at_most; // or NONE
} Count;

static bool *get_counted(Loader *loader, const Field *field, const Alphabet *alphabet) {
    bool *counted = NEW_ARRAY(loader->work, bool, alphabet->count);
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        counted[symbol] = !field;
    }
    Words words = {0};
    bool read = field && get_some_words(loader, field, alphabet, &words);
    for (uint32_t i = 0; read && i < words.count; i++) {
        if (words.items[i].length == 1) {
            counted[words.items[i].symbols[0]] = true;
        } else {
            loader_error(loader, field->span, "Name one symbol, or a list such as `[a, b]`.",
                         "Only single symbols can be counted.");
        }
    }
    return counted;
}

// The states count up to the last bound, and then round the modulus.
static const Dfa *count_dfa(Work *work, uint32_t symbol_count, const Count *count) {
    uint64_t last = count->at_most == NONE ? count->at_least : count->at_most;
    last = !count->mod && count->is != NONE && count->is > last ? count->is : last;
    uint32_t states = (uint32_t)(last + 1 + (count->mod ? count->mod : 1));
    Dfa *dfa = dfa_new(work, symbol_count, states);
    for (uint32_t n = 0; n < states; n++) {
        work_spend(work, symbol_count);
        dfa->accepting[n] = n >= count->at_least && n <= count->at_most &&
                            (count->is == NONE || count->is == (count->mod ? n % count->mod : n));
        uint32_t next = n + 1 < states ? n + 1 : (uint32_t)last + 1;
        for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
            dfa->next[(size_t)n * symbol_count + symbol] = count->counted[symbol] ? next : n;
        }
    }
    return dfa;
}

Language *load_count(Loader *loader, const Field *field, const Question *question) {
    const Alphabet *alphabet = question->notation.alphabet;
    const char *keys[] = {"of", "mod", "is", "at_least", "at_most"};
    uint32_t errors = loader_error_count(loader);
    if (!get_mapping(loader, field, &(Strings){keys, COUNT_OF(keys), COUNT_OF(keys)})) {
        return NULL;
    }
    Count count = {get_counted(loader, field_get(field, "of"), alphabet), 0, NONE, 0, NONE};
    get_number(loader, field_get(field, "mod"), 1, LARGEST_COUNT, &count.mod);
    get_number(loader, field_get(field, "at_least"), 0, LARGEST_COUNT, &count.at_least);
    get_number(loader, field_get(field, "at_most"), count.at_least, LARGEST_COUNT, &count.at_most);
    bool bounded =
        key_attempted(loader, field, "at_least") || key_attempted(loader, field, "at_most");
    const Field *is =
        count.mod || !bounded ? get_required(loader, field, "is", "0") : field_get(field, "is");
    get_number(loader, is, 0, count.mod ? count.mod - 1 : LARGEST_COUNT, &count.is);
    if (loader_error_count(loader) > errors) {
        return NULL;
    }
    return language_of_dfa(loader->work, alphabet,
                           count_dfa(loader->work, alphabet->count, &count));
}
