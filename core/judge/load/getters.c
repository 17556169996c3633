// Typed values out of Fields. Every scalar is text until a getter says what it must be.
#include <inttypes.h>
#include <string.h>

#include "core/judge/load/loader.h"

static const char *subject(Loader *loader, const Field *field) {
    return field->key ? string_format(loader->work, "`%s`", field->key->text) : "This item";
}

bool get_kind(Loader *loader, const Field *field, FieldKind kind) {
    static const char *const nouns[] = {"text", "a list", "keys with values"};
    static const char *const mends[] = {
        ("If this is meant as text, put it in single quotes: YAML gives `[`, `{` and `: ` meanings "
         "of its own."),
        "Write the items in brackets, as in `[a, b]`, or one a line after `- `.",
        "Write `key: value`.",
    };
    if (!field || field->kind == FIELD_BROKEN) {
        return false;
    }
    work_spend(loader->work, 1 + (uint64_t)field->items.count);
    if (field->kind == FIELD_BLANK) {
        loader_error(loader, field_head(field),
                     "Give it one, or remove it. The empty word is `''`, and text that starts with "
                     "`#` needs single quotes.",
                     "%s has no value.", subject(loader, field));
    } else if (field->kind != kind) {
        loader_error(loader, field->span, mends[kind], "%s must be %s, but YAML reads it as %s.",
                     subject(loader, field), nouns[kind], nouns[field->kind]);
    }
    return field->kind == kind;
}

bool get_list(Loader *loader, const Field *field) {
    return get_kind(loader, field, FIELD_LIST);
}

static const char COMMENT_MEND[] = "Put the text in single quotes, and any comment after them.";

const char *get_text(Loader *loader, const Field *field) {
    if (!get_kind(loader, field, FIELD_SCALAR)) {
        return NULL;
    }
    // People put a space after the `#` of a comment, but not in "#a = #b" or "Sheet #2".
    if (field->comment && field->comment[1] && field->comment[1] != ' ') {
        message_add(loader->work, &loader->messages, LEVEL_WARNING, field->span,
                    "YAML takes `%s` as a comment, and leaves it out.", field->comment)
            ->mend = COMMENT_MEND;
    }
    return field->text;
}

const char *get_notation(Loader *loader, const Field *field, const Alphabet *alphabet) {
    if (!get_kind(loader, field, FIELD_SCALAR)) {
        return NULL;
    }
    size_t size = 0;
    if (field->comment && alphabet_match(alphabet, field->comment, &size) != NONE) {
        loader_error(loader, field->span, COMMENT_MEND,
                     "YAML takes `%s` as a comment, though it starts with a symbol.",
                     field->comment);
        return NULL;
    }
    return field->text;
}

bool get_number(Loader *loader, const Field *field, uint64_t least, uint64_t most,
                uint64_t *number) {
    if (!get_kind(loader, field, FIELD_SCALAR)) {
        return false;
    }
    uint64_t value = 0;
    const char *at = field->text;
    for (; is_digit(*at) && value < UINT64_MAX / 10; at++) {
        value = value * 10 + (uint64_t)(*at - '0');
    }
    if (*at || at == field->text || value < least || value > most) {
        const char *mend = string_format(
            loader->work, "Write a whole number from %" PRIu64 " to %" PRIu64 ", in digits.", least,
            most);
        loader_error(loader, field->span, mend, "%s cannot be `%s`.", subject(loader, field),
                     field->text);
        return false;
    }
    *number = value;
    return true;
}

bool get_marks(Loader *loader, const Field *field, Marks *marks) {
    if (!get_kind(loader, field, FIELD_SCALAR)) {
        return false;
    }
    Marks value = 0;
    if (!marks_read(field->text, &value)) {
        loader_error(loader, field->span,
                     "Write a number from 0 to 1000000 with up to three decimals, such as `2.5`.",
                     "`%s` is not a number of marks.", field->text);
        return false;
    }
    *marks = value;
    return true;
}

bool get_flag(Loader *loader, const Field *field, bool *flag) {
    const char *values[] = {"false", "true"};
    uint32_t index = get_choice(loader, field, &(Strings){values, 2, 2}, "truth value");
    if (index != NONE) {
        *flag = index == 1;
    }
    return index != NONE;
}

// The character at a byte of a scalar's text.
static Span span_at(const char *text, size_t offset) {
    Span span = {1, 1, 1};
    for (const char *at = text; at < text + offset; at += utf8_size(at)) {
        span = *at == '\n' ? (Span){span.line + 1, 1, 1} : (Span){span.line, span.column + 1, 1};
    }
    return span;
}

bool get_word(Loader *loader, const Field *field, const Alphabet *alphabet, Word *word) {
    Work *work = loader->work;
    const char *text = get_notation(loader, field, alphabet);
    if (!text) {
        return false;
    }
    Word read = {0};
    size_t bad = 0;
    if (!read_word(work, alphabet, text, &read, &bad)) {
        bad = bad < strlen(text) ? bad : 0;
        const char *mend = string_format(work, "Use the symbols %s, or `''` for the empty word.",
                                         alphabet_text(work, alphabet));
        loader_error(loader, field_place(field, span_at(text, bad)), mend,
                     "`%s` is not in the alphabet.",
                     string_slice(work, text + bad, utf8_size(text + bad)));
        return false;
    }
    *word = read;
    return true;
}

bool get_words(Loader *loader, const Field *field, const Alphabet *alphabet, Words *words) {
    if (!get_list(loader, field)) {
        return false;
    }
    Words read = {0};
    for (uint32_t i = 0; i < field->items.count; i++) {
        Word word = {0};
        if (get_word(loader, field->items.items[i], alphabet, &word)) {
            VEC_PUSH(loader->work, read, word);
        }
    }
    if (read.count < field->items.count) {
        return false;
    }
    *words = read;
    return true;
}
