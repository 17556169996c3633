#include "core/base/alphabet.h"

#include <string.h>

#include "core/base/text.h"

const Alphabet *alphabet_new(Work *work, const char *const *names, uint32_t count) {
    Alphabet *alphabet = NEW(work, Alphabet);
    const char **copies = NEW_ARRAY(work, const char *, count);
    for (uint32_t i = 0; i < count; i++) {
        copies[i] = string_copy(work, names[i]);
        alphabet->spaced |= names[i][utf8_size(names[i])] != '\0';
    }
    alphabet->names = copies;
    alphabet->count = count;
    return alphabet;
}

Symbol alphabet_find(const Alphabet *alphabet, const char *name) {
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        if (string_equal(alphabet->names[symbol], name)) {
            return symbol;
        }
    }
    return NONE;
}

Symbol alphabet_match(const Alphabet *alphabet, const char *text, size_t *size) {
    Symbol best = NONE;
    *size = 0;
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        const char *name = alphabet->names[symbol];
        if (name[0] == text[0] && strlen(name) > *size && string_starts_with(text, name)) {
            best = symbol;
            *size = strlen(name);
        }
    }
    return best;
}

const char *alphabet_text(Work *work, const Alphabet *alphabet) {
    return string_format(work, "{%s}", string_list(work, alphabet->names, alphabet->count, ", "));
}

const char *word_text(Work *work, const Alphabet *alphabet, Word word) {
    Text text = {0};
    for (uint32_t i = 0; i < word.length; i++) {
        if (i > 0 && alphabet->spaced) {
            text_add(work, &text, " ");
        }
        text_add(work, &text, alphabet->names[word.symbols[i]]);
    }
    return text_string(&text);
}

const char *word_shown(Work *work, const Alphabet *alphabet, Word word) {
    return word.length ? word_text(work, alphabet, word) : "ε";
}

int word_compare(Word a, Word b) {
    if (a.length != b.length) {
        return a.length < b.length ? -1 : 1;
    }
    for (uint32_t i = 0; i < a.length; i++) {
        if (a.symbols[i] != b.symbols[i]) {
            return a.symbols[i] < b.symbols[i] ? -1 : 1;
        }
    }
    return 0;
}

Word word_copy(Work *work, Word word) {
    return (Word){COPY_ARRAY(work, Symbol, word.symbols, word.length), word.length};
}

Word word_reversed(Work *work, Word word) {
    work_spend(work, word.length);
    Symbol *symbols = NEW_ARRAY(work, Symbol, word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        symbols[i] = word.symbols[word.length - 1 - i];
    }
    return (Word){symbols, word.length};
}

void words_insert(Work *work, Words *words, Word word, uint32_t most) {
    uint32_t at = 0;
    while (at < words->count && word_compare(words->items[at], word) < 0) {
        at++;
    }
    if (at < words->count && word_compare(words->items[at], word) == 0) {
        return;
    }
    VEC_PUSH(work, *words, word);
    memmove(words->items + at + 1, words->items + at, (words->count - 1 - at) * sizeof(Word));
    words->items[at] = word;
    if (words->count > most) {
        words->count = most;
    }
}
