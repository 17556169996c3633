#include "core/base/message.h"

Message *message_add(Work *work, Messages *messages, Level level, Span span, const char *format,
                     ...) {
    va_list arguments;
    va_start(arguments, format);
    Message message = {level, span, string_vformat(work, format, arguments), NULL};
    va_end(arguments);
    VEC_PUSH(work, *messages, message);
    return &messages->items[messages->count - 1];
}

void messages_append(Work *work, Messages *messages, const Messages *more) {
    for (uint32_t i = 0; i < more->count; i++) {
        VEC_PUSH(work, *messages, more->items[i]);
    }
}

uint32_t messages_error_count(const Messages *messages) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < messages->count; i++) {
        count += messages->items[i].level == LEVEL_ERROR;
    }
    return count;
}

const char *level_name(Level level) {
    static const char *const names[] = {"error", "warning", "note"};
    return names[level];
}

const char *messages_first_error(const Messages *messages) {
    for (uint32_t i = 0; i < messages->count; i++) {
        if (messages->items[i].level == LEVEL_ERROR) {
            return messages->items[i].text;
        }
    }
    return NULL;
}
