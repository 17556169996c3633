// Errors in the form that compilers use, so that editors can jump to them.
#include "marker/report/diagnostic.h"

#include "marker/report/quote.h"

static const char *place_text(Work *work, const char *file, Span span) {
    if (!span.line) {
        return string_format(work, "%s:", file);
    }
    return string_format(work, "%s:%u:%u:", file, span.line, span.column ? span.column : 1);
}

static void print_message(Work *work, const char *file, const Source *source,
                          const Message *message) {
    bool colour = terminal_has_colour(stderr);
    const char *place = place_text(work, printable(work, file), message->span);
    const char *level = string_format(work, "%s:", level_name(message->level));
    Text text = {0};
    text_addf(work, &text, "%s %s %s\n", styled(work, colour, STYLE_BOLD, place),
              styled(work, colour, level_style(message->level), level),
              printable(work, message->text));
    quote_add(work, &text, source, message, colour);
    if (message->mend) {
        text_addf(work, &text, "    %s\n", printable(work, message->mend));
    }
    terminal_write(stderr, text_string(&text));
}

void diagnostics_print(Work *work, const char *file, const Source *source,
                       const Messages *messages) {
    for (uint32_t i = 0; i < messages->count; i++) {
        WorkMark mark = work_mark(work);
        print_message(work, file, source, &messages->items[i]);
        work_release(work, mark);
    }
}

void error_print(Work *work, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Message message = {LEVEL_ERROR, NO_SPAN, string_vformat(work, format, arguments), NULL};
    va_end(arguments);
    print_message(work, "automark", NULL, &message);
}
