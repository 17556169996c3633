// libyaml gives a scalar's value and its two ends, but not how it got one from the other. Quoting,
// folding and indentation change only blanks and escapes, so the other characters of the value are
// paired off with those of the file, in one pass.
#include "marker/rubric/scalar.h"

#include <string.h>

static void advance(Cursor *cursor, uint32_t characters) {
    for (; characters > 0 && *cursor->at; characters--) {
        // YAML also ends a line at NEL and at Unicode's line and paragraph separators.
        bool ends_line = *cursor->at == '\n' || string_starts_with(cursor->at, "\xC2\x85") ||
                         string_starts_with(cursor->at, "\xE2\x80\xA8") ||
                         string_starts_with(cursor->at, "\xE2\x80\xA9");
        cursor->line += ends_line;
        cursor->column = ends_line ? 1 : cursor->column + 1;
        cursor->at += utf8_size(cursor->at);
    }
}

void cursor_seek(Cursor *cursor, yaml_mark_t mark) {
    while (*cursor->at && (cursor->line <= mark.line ||
                           (cursor->line == mark.line + 1 && cursor->column <= mark.column))) {
        advance(cursor, 1);
    }
}

static void skip_until(Cursor *cursor, const char *set) {
    while (*cursor->at && !is_one_of(*cursor->at, set)) {
        advance(cursor, 1);
    }
}

static void skip_blanks(Cursor *cursor, yaml_scalar_style_t style) {
    for (;;) {
        if (is_one_of(*cursor->at, " \t\n")) {
            advance(cursor, 1);
        } else if (style == YAML_DOUBLE_QUOTED_SCALAR_STYLE && *cursor->at == '\\' &&
                   is_one_of(cursor->at[1], "nt \t\n")) {
            advance(cursor, 2);
        } else {
            return;
        }
    }
}

// Passes the anchor and the tag, then the quote or the block's header.
static void skip_opening(Cursor *cursor, yaml_scalar_style_t style) {
    while (is_one_of(*cursor->at, "&!")) {
        skip_until(cursor, " \t\n");
        skip_blanks(cursor, YAML_PLAIN_SCALAR_STYLE);
    }
    if (style == YAML_LITERAL_SCALAR_STYLE || style == YAML_FOLDED_SCALAR_STYLE) {
        skip_until(cursor, "\n");
    } else if (style != YAML_PLAIN_SCALAR_STYLE) {
        advance(cursor, 1);
    }
}

// How many characters of the file stand for the next one of the value.
static uint32_t written_length(const char *at, yaml_scalar_style_t style) {
    if (style == YAML_SINGLE_QUOTED_SCALAR_STYLE && *at == '\'') {
        return 2;
    }
    if (style != YAML_DOUBLE_QUOTED_SCALAR_STYLE || *at != '\\') {
        return 1;
    }
    switch (at[1]) {
    case 'x':
        return 4;
    case 'u':
        return 6;
    case 'U':
        return 10;
    default:
        return 2;
    }
}

static void note_place(Work *work, Field *field, Cursor value, Cursor file) {
    if (field->stretches.count > 0) {
        Stretch last = field->stretches.items[field->stretches.count - 1];
        if (last.in_text.line == value.line && last.in_file.line != file.line) {
            field->folded = true;
        } else if (last.in_text.line == value.line &&
                   value.column - last.in_text.column == file.column - last.in_file.column) {
            return;
        }
    }
    VEC_PUSH(work, field->stretches,
             (Stretch){{value.line, value.column, 0}, {file.line, file.column, 0}});
}

static const char *comment_after(Work *work, const char *end) {
    const char *hash = end + strspn(end, " \t");
    return *hash == '#' ? string_slice(work, hash, strcspn(hash, "\n")) : NULL;
}

void scalar_fill(Work *work, Cursor start, const yaml_event_t *event, Field *field) {
    yaml_scalar_style_t style = event->data.scalar.style;
    field->text =
        string_slice(work, (const char *)event->data.scalar.value, event->data.scalar.length);
    if (!*field->text) {
        return;
    }
    Cursor file = start;
    skip_opening(&file, style);
    for (Cursor value = {field->text, 1, 1}; *value.at; advance(&value, 1)) {
        if (!is_one_of(*value.at, " \t\n")) {
            skip_blanks(&file, style);
            note_place(work, field, value, file);
            advance(&file, written_length(file.at, style));
        }
    }
    if (style == YAML_PLAIN_SCALAR_STYLE) {
        field->comment = comment_after(work, file.at);
    } else if (style != YAML_FOLDED_SCALAR_STYLE && strchr(field->text, '\n')) {
        field->folded = false; // quoted text with line ends of its own, wrapped by a program
    }
}
