// Hands a drawing to the reader of its kind. Its strings go through the same tokeniser as typed
// text, in linear time.
#include <string.h>

#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/read_pda.h"
#include "core/notation/machine/read_tm.h"
#include "core/notation/machine/read_transducer.h"

Slice drawn_slice(Work *work, const char *text, uint32_t line) {
    uint32_t size = (uint32_t)strlen(text);
    work_spend(work, (uint64_t)size + 1);
    uint32_t *columns = NEW_ARRAY(work, uint32_t, (uint64_t)size + 1);
    for (uint32_t i = 0; i <= size; i++) {
        columns[i] = 1;
    }
    Line *whole = NEW(work, Line);
    *whole = (Line){.text = text, .columns = columns, .size = size, .number = line};
    return slice_trim(line_slice(whole));
}

Slices drawn_alternatives(Reader *reader, Slice slice, const char *separator) {
    work_spend(reader->work, (uint64_t)slice_size(slice) + reader->alphabet->count);
    bool splits = slice_size(slice) > 1 && alphabet_find(reader->alphabet, separator) == NONE;
    Slices parts = {0};
    for (uint32_t at = slice.at; splits && at < slice.end; at++) {
        if (slice.line->text[at] == *separator) {
            VEC_PUSH(reader->work, parts, slice_trim((Slice){slice.line, slice.at, at}));
            slice.at = at + 1;
        }
    }
    VEC_PUSH(reader->work, parts, slice_trim(slice));
    return parts;
}

Token drawn_token(Reader *reader, Slice *rest, const char *place) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON), ""};
    Token token = scan_token(reader, &syntax, rest);
    if (token.sign == SIGN_UNKNOWN) {
        Messages *messages = reader->messages;
        uint32_t said = messages->count;
        reader_unknown_symbol(reader, token.text);
        if (messages->count > said) {
            messages->items[said].text =
                string_format(reader->work, "`%s`, in %s, is not in the alphabet.",
                              slice_shown(reader->work, token.text), place);
        }
    }
    return token;
}

// In JFLAP, `+` is always union and `!` is the empty word.
static const Regex *read_drawn_regex(Reader *reader, const Drawing *drawing) {
    Text text = {0};
    for (const char *at = drawing->expression; *at; at++) {
        work_spend(reader->work, 1);
        if (*at == '!') {
            text_add(reader->work, &text, "ε");
        } else {
            text_add_bytes(reader->work, &text, at, 1);
        }
    }
    const ReadOptions *asked = reader->options;
    ReadOptions options = *asked;
    options.plus = PLUS_UNION;
    reader->options = &options;
    const Regex *regex =
        read_regex_slice(reader, drawn_slice(reader->work, text_string(&text), drawing->line));
    reader->options = asked;
    return regex;
}

static bool is_empty(const Drawing *drawing) {
    return drawing->kind != DRAWING_BROKEN && drawing->states.count == 0 &&
           drawing->transitions.count == 0 && drawing->rules.count == 0 &&
           drawing->expression[strspn(drawing->expression, " ")] == '\0';
}

Reading read_drawing(Reader *reader, const Drawing *drawing) {
    if (is_empty(drawing)) {
        return (Reading){.status = READ_EMPTY};
    }
    Model *model = NEW(reader->work, Model);
    model->span = drawn_span(drawing->line);
    switch (drawing->kind) {
    case DRAWING_AUTOMATON:
        model->kind = MODEL_AUTOMATON;
        model->automaton = read_drawn_automaton(reader, drawing);
        break;
    case DRAWING_REGEX:
        model->kind = MODEL_REGEX;
        model->regex = read_drawn_regex(reader, drawing);
        break;
    case DRAWING_GRAMMAR:
        model->kind = MODEL_GRAMMAR;
        model->grammar = read_drawn_grammar(reader, drawing);
        break;
    case DRAWING_TM:
        model->kind = MODEL_TM;
        model->tm = read_drawn_tm(reader, drawing);
        break;
    case DRAWING_PDA:
        model->kind = MODEL_PDA;
        model->pda = read_drawn_pda(reader, drawing);
        break;
    case DRAWING_MEALY:
    case DRAWING_MOORE:
        read_drawn_transducer(reader, drawing, model);
        break;
    case DRAWING_BROKEN:
        reader_say(reader, LEVEL_ERROR, model->span,
                   "Save it again from JFLAP, and hand in that file unchanged.", "%s",
                   drawing->fault);
        break;
    }
    model->doubt = reader->doubt;
    if (reader_failed(reader)) {
        return (Reading){.status = READ_INVALID, .past_limit = reader->past_limit};
    }
    return (Reading){.status = READ_OK, .model = model};
}
