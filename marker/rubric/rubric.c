// From a path to a Rubric: reads the file and those that it names, and prints what is wrong.
#include "marker/rubric/rubric.h"

#include <stdlib.h>
#include <string.h>

#include "marker/intake/file.h"
#include "marker/intake/foreign.h"
#include "marker/report/diagnostic.h"
#include "marker/rubric/straighten.h"
#include "marker/rubric/tree.h"

enum { MOST_FILE_BYTES = 4 << 20 };

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static const char *supply_file(Work *work, const void *context, const char *name, NamedFile *file) {
    const char *rubric = context;
    int folder = name[0] == '/' ? 0 : (int)(base_name(rubric) - rubric);
    file->path = string_format(work, "%.*s%s", folder, rubric, name);
    Bytes bytes = {0};
    const char *why = file_read(work, file->path, MOST_FILE_BYTES, &bytes);
    if (why) {
        return string_format(work, "`%s` cannot be read: %s.", name, why);
    }
    Document document = document_from_bytes(work, bytes);
    file->source = document.source;
    return document.refusal;
}

static int compare_messages(const void *left, const void *right) {
    const Message *a = left;
    const Message *b = right;
    if (a->span.line != b->span.line) {
        return a->span.line < b->span.line ? -1 : 1;
    }
    if (a->span.column != b->span.column) {
        return a->span.column < b->span.column ? -1 : 1;
    }
    int order = a->level != b->level ? (int)a->level - (int)b->level : strcmp(a->text, b->text);
    return order ? order : strcmp(a->mend ? a->mend : "", b->mend ? b->mend : "");
}

// Also drops repeats, which arise when aliases share a faulty value.
static void sort_messages(Messages *messages) {
    if (messages->count == 0) {
        return;
    }
    qsort(messages->items, messages->count, sizeof(Message), compare_messages);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < messages->count; i++) {
        if (compare_messages(&messages->items[kept - 1], &messages->items[i]) != 0) {
            messages->items[kept++] = messages->items[i];
        }
    }
    messages->count = kept;
}

static const char *title_from(Work *work, const char *path) {
    const char *name = base_name(path);
    const char *dot = strrchr(name, '.');
    size_t size = dot && dot > name ? (size_t)(dot - name) : strlen(name);
    return text_decode(work, (Bytes){string_slice(work, name, size), size});
}

const Rubric *rubric_read(Work *work, const char *path, const char *text, Loader *loader) {
    *loader = (Loader){.work = work, .supply = supply_file, .context = path};
    loader->root = tree_from_yaml(work, straighten_yaml(work, text), &loader->messages);
    Rubric *rubric = load_questions(loader);
    sort_messages(&loader->messages);
    if (loader_error_count(loader) > 0) {
        return NULL;
    }
    if (!rubric->title) {
        rubric->title = title_from(work, path);
    }
    return rubric;
}

const Rubric *rubric_load(Work *work, const char *path) {
    Bytes bytes = {0};
    const char *why = file_read(work, path, MOST_FILE_BYTES, &bytes);
    const char *format = foreign_format(bytes);
    if (format) {
        why = string_format(work, "it is %s. Save it as plain text", format);
    }
    if (why) {
        error_print(work, "The rubric `%s` cannot be read: %s.", path, why);
        return NULL;
    }
    Source source = {.text = text_decode(work, bytes)};
    Loader loader;
    const Rubric *rubric = rubric_read(work, path, source.text, &loader);
    if (encoding_detect(work, bytes).charset == CHARSET_WINDOWS_1252) {
        message_add(work, &loader.messages, LEVEL_NOTE, NO_SPAN,
                    "The rubric is not UTF-8 text, so it was read as Windows-1252.")
            ->mend = "Save it with the encoding UTF-8, which can hold `ε` and `→`.";
    }
    diagnostics_print(work, path, &source, &loader.messages);
    for (uint32_t i = 0; i < loader.files.count; i++) {
        const NamedFile *file = loader.files.items[i];
        diagnostics_print(work, file->path, &file->source, &file->messages);
    }
    return rubric;
}
