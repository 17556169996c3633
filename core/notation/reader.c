// The readers' diagnostics, capped so that a file of noise gets a short answer.
#include "core/notation/reader.h"

void reader_say(Reader *reader, Level level, Span span, const char *mend, const char *format, ...) {
    if (reader->counts[level]++ >= MAX_MESSAGES) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    const char *text = string_vformat(reader->work, format, arguments);
    va_end(arguments);
    message_add(reader->work, reader->messages, level, span, "%s", text)->mend = mend;
}

void reader_unknown_symbol(Reader *reader, Slice name) {
    Work *work = reader->work;
    uint32_t known = reader->unknown.keys.count;
    if (intern(work, &reader->unknown, slice_bytes(name), slice_size(name)) != known) {
        return;
    }
    const char *mend = NULL;
    if (reader->counts[LEVEL_ERROR] < MAX_MESSAGES) {
        mend = string_format(work, "Use only the symbols `%s`, and `ε` for the empty word.",
                             alphabet_text(work, reader->alphabet));
    }
    reader_say(reader, LEVEL_ERROR, slice_span(name), mend, "`%s` is not in the alphabet.",
               slice_shown(work, name));
}

bool reader_has_symbol(const Reader *reader, const char *name) {
    work_spend(reader->work, reader->alphabet->count);
    return alphabet_find(reader->alphabet, name) != NONE;
}
