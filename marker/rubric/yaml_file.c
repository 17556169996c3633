// What the loaders of the marker's YAML files share.
#include "marker/rubric/yaml_file.h"

#include <stdlib.h>
#include <string.h>

#include "marker/intake/foreign.h"
#include "marker/report/diagnostic.h"

bool yaml_file_read(Work *work, const char *noun, const char *path, Source *source,
                    Messages *notes) {
    Bytes bytes = {0};
    const char *why = file_read(work, path, MOST_FILE_BYTES, &bytes);
    const char *format = foreign_format(bytes);
    if (format) {
        why = string_format(work, "it is %s. Save it as plain text", format);
    }
    if (why) {
        error_print(work, "The %s `%s` cannot be read: %s.", noun, path, why);
        return false;
    }
    *source = (Source){.text = text_decode(work, bytes)};
    if (encoding_detect(work, bytes).charset == CHARSET_WINDOWS_1252) {
        message_add(work, notes, LEVEL_NOTE, NO_SPAN,
                    "The %s is not UTF-8 text, so it was read as Windows-1252.", noun)
            ->mend = "Save it with the encoding UTF-8, which can hold `ε` and `→`.";
    }
    return true;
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

void sort_messages(Messages *messages) {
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
