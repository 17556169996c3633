// Runs tables of cases through the readers and the writers.
#include "tests/support/reading.h"

#include <string.h>

#include "core/notation/write.h"

const Alphabet *spaced_alphabet(Work *work, const char *symbols) {
    Strings names = {0};
    while (*symbols) {
        size_t size = strcspn(symbols, " ");
        VEC_PUSH(work, names, string_slice(work, symbols, size));
        symbols += size + (symbols[size] == ' ');
    }
    return alphabet_new(work, names.items, names.count);
}

Reading read_text(Work *work, const Alphabet *alphabet, const char *text, unsigned expected,
                  Messages *messages) {
    ReadOptions options = {.alphabet = alphabet, .expected = expected};
    return read_model(work, &(Source){.text = text}, &options, messages);
}

static const char *model_text(Work *work, const Alphabet *alphabet, const Model *model) {
    if (model->kind == MODEL_REGEX) {
        return regex_text(work, alphabet, model->regex);
    }
    return model->kind == MODEL_GRAMMAR ? grammar_text(work, alphabet, model->grammar)
                                        : automaton_text(work, alphabet, model->automaton);
}

// Without spaces at the start of a line, runs of spaces, or the last line end.
static const char *squeezed(Work *work, const char *text) {
    Text result = {0};
    for (const char *at = text; *at; at++) {
        bool spare = *at == ' ' && (at == text || at[-1] == ' ' || at[-1] == '\n');
        if (!spare && !string_equal(at, "\n")) {
            text_add_bytes(work, &result, at, 1);
        }
    }
    return text_string(&result);
}

static const char *rewritten(Work *work, const Alphabet *alphabet, const char *text, ModelKind kind,
                             Messages *messages) {
    Reading reading = read_text(work, alphabet, text, 0, messages);
    if (reading.status != READ_OK) {
        return messages->count ? messages->items[0].text : "(empty)";
    }
    assert_int_equal(reading.model->kind, kind);
    return squeezed(work, model_text(work, alphabet, reading.model));
}

void check_good_texts(Work *work, ModelKind kind, const GoodText *cases, size_t count) {
    for (const GoodText *good = cases; good < cases + count; good++) {
        const Alphabet *alphabet = spaced_alphabet(work, good->alphabet);
        Messages messages = {0};
        assert_string_equal(rewritten(work, alphabet, good->text, kind, &messages), good->written);
        const char *remark = messages.count ? messages.items[0].text : "";
        if (good->remark ? !strstr(remark, good->remark) : messages.count > 0) {
            fail_msg("\"%s\" got the remark \"%s\"", good->text, remark);
        }
        assert_string_equal(rewritten(work, alphabet, good->written, kind, &messages),
                            good->written);
    }
}

void check_bad_texts(Work *work, ModelKind kind, const BadText *cases, size_t count) {
    for (const BadText *bad = cases; bad < cases + count; bad++) {
        Messages messages = {0};
        Reading reading = read_text(work, spaced_alphabet(work, bad->alphabet), bad->text,
                                    KIND_BIT(kind), &messages);
        Message error = {.text = "no error"};
        for (uint32_t i = messages.count; i-- > 0;) {
            error = messages.items[i].level == LEVEL_ERROR ? messages.items[i] : error;
        }
        if (reading.status != READ_INVALID || !strstr(error.text, bad->error) || !error.mend ||
            error.span.line != bad->line || error.span.column != bad->column) {
            fail_msg("\"%s\" got %u:%u: %s", bad->text, error.span.line, error.span.column,
                     error.text);
        }
    }
}

const char *repeated(Work *work, const char *text, uint32_t times) {
    Text result = {0};
    for (uint32_t i = 0; i < times; i++) {
        text_add(work, &result, text);
    }
    return text_string(&result);
}
