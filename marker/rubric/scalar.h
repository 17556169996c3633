// Finds where each character of a YAML scalar stands in the file.
#pragma once

#include <yaml.h>

#include "core/judge/load/field.h"

// A place in the file's text; lines and columns count from 1.
typedef struct {
    const char *at;
    uint32_t line;
    uint32_t column;
} Cursor;

// Moves forward to one of libyaml's marks.
void cursor_seek(Cursor *cursor, yaml_mark_t mark);

// Fills in the text, stretches, `folded` and `comment`. `start` is where the event starts.
void scalar_fill(Work *work, Cursor start, const yaml_event_t *event, Field *field);
