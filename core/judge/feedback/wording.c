#include "core/judge/feedback/wording.h"

#include <string.h>

enum { LONG_WORD = 24, SHORTEST_POWER = 5, STEPS_AT_EACH_END = 8 };

// Nobody can count thirty letters, so long runs become powers.
static const char *with_powers(Work *work, const Alphabet *alphabet, Word word) {
    Text text = {0};
    bool after_power = false;
    for (uint32_t at = 0; at < word.length;) {
        uint32_t run = 1;
        while (at + run < word.length && word.symbols[at + run] == word.symbols[at]) {
            run++;
        }
        bool power = run >= SHORTEST_POWER;
        if (at > 0 && (power || after_power || alphabet->spaced)) {
            text_add(work, &text, " ");
        }
        text_add(work, &text,
                 word_text(work, alphabet, (Word){word.symbols + at, power ? 1 : run}));
        if (power) {
            text_addf(work, &text, "^%u", run);
        }
        after_power = power;
        at += run;
    }
    return text_string(&text);
}

static const char *quoted(Work *work, const Alphabet *alphabet, Word word) {
    if (word.length <= LONG_WORD || alphabet_find(alphabet, "^") != NONE) {
        return string_format(work, "`%s`", word_shown(work, alphabet, word));
    }
    return string_format(work, "`%s` (%u symbols)", with_powers(work, alphabet, word), word.length);
}

const char *word_phrase(Work *work, const Alphabet *alphabet, Word word) {
    return word.length ? quoted(work, alphabet, word) : "the empty word `ε`";
}

const char *words_phrase(Work *work, const Alphabet *alphabet, const Words *words, uint32_t first) {
    Strings items = {0};
    for (uint32_t i = first; i < words->count; i++) {
        VEC_PUSH(work, items, quoted(work, alphabet, words->items[i]));
    }
    return string_list(work, items.items, items.count, " and ");
}

const char *with_article(Work *work, const char *noun) {
    return string_format(work, "%s %s", strchr("aeiou", noun[0]) ? "an" : "a", noun);
}

const char *marks_phrase(Work *work, Marks marks) {
    return string_format(work, "%s mark%s", marks_text(work, marks), marks == ONE_MARK ? "" : "s");
}

const char *partial_marks_sentence(Work *work, Marks earned, Marks full) {
    if (earned == 0) {
        return "That is not enough for partial marks.";
    }
    return string_format(work, "That earns %s of the %s.", marks_text(work, earned),
                         marks_phrase(work, full));
}

const char *form_cost_sentence(Work *work, Marks lost) {
    return string_format(
        work, "But your answer is not in the form that the question asks for, which costs %s.",
        marks_phrase(work, lost));
}

const char *steps_phrase(Work *work, const Strings *steps, const char *separator) {
    Text text = {0};
    for (uint32_t i = 0; i < steps->count; i++) {
        if (i > 0) {
            text_add(work, &text, separator);
        }
        if (i == STEPS_AT_EACH_END && steps->count > 3 * STEPS_AT_EACH_END) {
            text_addf(work, &text, "…%s", separator);
            i = steps->count - STEPS_AT_EACH_END;
        }
        text_add(work, &text, steps->items[i]);
    }
    return text_string(&text);
}
