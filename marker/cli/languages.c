// Reads answer files without a rubric, within the budget that an answer would have.
#include "marker/cli/languages.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

#include "core/judge/question.h"
#include "core/judge/trial.h"
#include "marker/intake/doubts.h"
#include "marker/report/diagnostic.h"

typedef struct {
    uint32_t count;
    Source *sources;
    Messages *messages; // for each source
    const Language **languages;
    Acceptance acceptance;
    const Alphabet *alphabet; // or NULL
    TapeKind tape;
} Loading;

static const Language *read_language(Work *work, const Source *source, const ReadOptions *options,
                                     Messages *messages) {
    Reading reading = read_model(work, source, options, messages);
    if (reading.status == READ_EMPTY) {
        message_add(work, messages, LEVEL_ERROR, NO_SPAN,
                    "There is no regular expression, automaton or grammar in this file.");
    }
    if (reading.status != READ_OK) {
        return NULL;
    }
    if (KIND_BIT(reading.model->kind) & TRANSDUCER_KINDS) {
        return COPY_ARRAY(work, Language, &((Language){options->alphabet, reading.model}), 1);
    }
    return language_of_model(work, options->alphabet, reading.model);
}

static void read_languages(Work *work, void *context) {
    Loading *loading = context;
    const Alphabet *alphabet = loading->alphabet
                                   ? loading->alphabet
                                   : read_alphabet(work, loading->sources, loading->count);
    ReadOptions options = {
        .alphabet = alphabet, .acceptance = loading->acceptance, .tape = loading->tape};
    for (uint32_t i = 0; i < loading->count; i++) {
        loading->languages[i] =
            read_language(work, &loading->sources[i], &options, &loading->messages[i]);
    }
}

// The user named this file, so unlike a student's it may be a pipe, or `-` for standard input.
static Document document_from_operand(Work *work, const char *path) {
    bool standard = string_equal(path, "-");
    struct stat status;
    if (!standard && (stat(path, &status) != 0 || !S_ISFIFO(status.st_mode))) {
        return document_from_file(work, path);
    }
    char *buffer = NEW_ARRAY(work, char, MOST_ANSWER_BYTES + 2);
    FILE *stream = standard ? stdin : fopen(path, "rb");
    if (!stream) {
        return document_unread(work, file_error(work, errno));
    }
    size_t size = fread(buffer, 1, MOST_ANSWER_BYTES + 1, stream);
    int error = ferror(stream) ? errno : 0;
    if (!standard) {
        (void)fclose(stream);
    }
    if (size > MOST_ANSWER_BYTES) {
        return document_unread(work, file_too_large(work, MOST_ANSWER_BYTES));
    }
    return error ? document_unread(work, file_error(work, error))
                 : document_from_bytes(work, (Bytes){buffer, size});
}

static bool read_source(Work *work, const char *path, Source *source) {
    Document document = document_from_operand(work, path);
    Messages messages = {0};
    if (document.refusal) {
        message_add(work, &messages, LEVEL_ERROR, NO_SPAN, "%s", document.refusal);
    } else {
        note_encoding(work, &document, &messages);
    }
    diagnostics_print(work, name_decode(work, path), document.refusal ? NULL : &document.source,
                      &messages);
    *source = document.source;
    return !document.refusal;
}

Status languages_load(Work *work, const Alphabet *alphabet, const char *const *paths,
                      uint32_t count, const Arguments *arguments, const Language **languages) {
    Loading loading = {count,
                       NEW_ARRAY(work, Source, count),
                       NEW_ARRAY(work, Messages, count),
                       languages,
                       acceptance_named(arguments->values[OPTION_ACCEPT_BY]),
                       .tape = tape_named(arguments->values[OPTION_TAPE]),
                       .alphabet = alphabet};
    bool good = true;
    for (uint32_t i = 0; i < count; i++) {
        good = read_source(work, paths[i], &loading.sources[i]) && good;
    }
    if (!good) {
        return STATUS_FAILED;
    }
    Limit limit = work_try(work, DEFAULT_BUDGET, read_languages, &loading);
    if (limit != LIMIT_NONE) {
        error_print(work, "Reading reached %s.", limit_text(limit));
        return STATUS_UNDECIDED;
    }
    for (uint32_t i = 0; i < count; i++) {
        diagnostics_print(work, name_decode(work, paths[i]), &loading.sources[i],
                          &loading.messages[i]);
        good = good && languages[i];
    }
    return good ? STATUS_OK : STATUS_FAILED;
}

const char *words_text(Work *work, const Alphabet *alphabet, const Words *words) {
    // Where a comma is a symbol, it cannot also stand between words.
    const char *gap = alphabet_find(alphabet, ",") == NONE ? ", " : "   ";
    Text text = {0};
    for (uint32_t i = 0; i < words->count; i++) {
        text_addf(work, &text, "%s%s", i ? gap : "", word_shown(work, alphabet, words->items[i]));
    }
    return text_string(&text);
}
