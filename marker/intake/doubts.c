// Looks, in linear time, for the traces of a bad save: bytes that are no character, a code page
// that had to be guessed, and the `?` that editors write for a sign which their code page lacks.
#include "marker/intake/doubts.h"

#include <string.h>

// `before` is the byte before the character, or a line end at the start of the text.
typedef bool Trace(char before, const char *character);

static bool is_beyond_ascii(char before, const char *character) {
    (void)before;
    return utf8_size(character) > 1;
}

// Not the `?` of `a?`, of `(?:a)` or at the end of a question.
static bool is_lone_question_mark(char before, const char *character) {
    return character[0] == '?' && character[1] != ':' && strchr("\n\t (|+,;>={-", before);
}

// The first character outside a comment line that shows the trace, or NULL.
static const char *find(const Source *source, Trace *trace, Span *span) {
    *span = (Span){source->line_offset + 1, 1, 1};
    char before = '\n';
    bool comment = false;
    for (const char *at = source->text; *at; before = *at, at += utf8_size(at)) {
        if (before == '\n') {
            comment = *at == '#' || *at == '%' || string_starts_with(at, "//");
        }
        if (!comment && trace(before, at)) {
            return at;
        }
        *span =
            *at == '\n' ? (Span){span->line + 1, 1, 1} : (Span){span->line, span->column + 1, 1};
    }
    return NULL;
}

// These two return whether they had something to say.

static bool note_damage(Work *work, const Document *document, Messages *messages) {
    if (document->damage.line != 0) {
        message_add(work, messages, LEVEL_WARNING, document->damage,
                    "This is not UTF-8 text, and was read as `\xEF\xBF\xBD`.")
            ->mend = "Save the file with the encoding UTF-8.";
    }
    return document->damage.line != 0;
}

static bool note_guess(Work *work, const Document *document, Messages *messages) {
    Span span;
    bool guessed = document->encoding.charset == CHARSET_WINDOWS_1252;
    const char *character = guessed ? find(&document->source, is_beyond_ascii, &span) : NULL;
    if (character) {
        message_add(work, messages, LEVEL_NOTE, span,
                    "The file is not UTF-8 text, so it was read as Windows-1252, in which this is "
                    "`%.*s`.",
                    (int)utf8_size(character), character)
            ->mend = "If you typed something else, save the file with the encoding UTF-8.";
    }
    return character != NULL;
}

void note_encoding(Work *work, const Document *document, Messages *messages) {
    (void)note_damage(work, document, messages);
    (void)note_guess(work, document, messages);
}

static void note_lost_sign(Work *work, const Source *source, Result *result) {
    Span span;
    if (find(source, is_lone_question_mark, &span)) {
        message_add(work, &result->messages, LEVEL_NOTE, span,
                    "This `?` may be all that is left of a sign such as `ε`, `→` or `∪`, which "
                    "the file's encoding cannot hold.")
            ->mend = "Type it again and save with the encoding UTF-8, or write `eps`, `->` or `|`.";
        result->review = true;
    }
}

void note_saving(Work *work, const Document *document, const Alphabet *alphabet, Result *result) {
    const Source *source = &document->source;
    if (note_damage(work, document, &result->messages)) {
        result->review = result->review || result->verdict != VERDICT_CORRECT;
    }
    if (result->verdict == VERDICT_CORRECT || result->verdict == VERDICT_MISSING) {
        return;
    }
    Span span;
    Encoding encoding = document->encoding;
    bool guessed = encoding.charset == CHARSET_WINDOWS_1252;
    bool ascii = encoding.charset == CHARSET_UTF8 && !encoding.marked &&
                 !find(source, is_beyond_ascii, &span);
    if (note_guess(work, document, &result->messages)) {
        result->review = result->review || result->verdict == VERDICT_INVALID;
    }
    if ((guessed || ascii) && !source->drawing &&
        !(alphabet && alphabet_find(alphabet, "?") != NONE)) {
        note_lost_sign(work, source, result);
    }
}
