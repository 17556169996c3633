// Diagnostics and feedback as data. The core only collects them; the reports print them.
#pragma once

#include "core/base/text.h"

// Lines and columns count from 1, columns and lengths in characters. Line 0 means "no place".
typedef struct {
    uint32_t line;
    uint32_t column;
    uint32_t length;
} Span;

#define NO_SPAN ((Span){0, 0, 0})

typedef enum { LEVEL_ERROR, LEVEL_WARNING, LEVEL_NOTE } Level;

// The text is whole sentences, with words, symbols and names between backticks.
typedef struct {
    Level level;
    Span span;
    const char *text;
    const char *mend; // what to do about it, or NULL
} Message;

typedef VEC(Message) Messages;

// The pointer serves to set `mend`, and holds until the next message is added.
FORMAT_AT(5)
Message *message_add(Work *work, Messages *messages, Level level, Span span, const char *format,
                     ...);

void messages_append(Work *work, Messages *messages, const Messages *more);
uint32_t messages_error_count(const Messages *messages);
const char *level_name(Level level);

// Its text, or NULL.
const char *messages_first_error(const Messages *messages);
