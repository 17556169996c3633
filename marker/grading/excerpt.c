// An excerpt is the start of the text, clipped so that a class's memory does not grow with its
// files. The XML of a drawing would tell a marker nothing, so its parts are listed in its place.
#include "marker/grading/excerpt.h"

#include <string.h>

#include "core/base/interner.h"
#include "core/notation/jflap/drawing.h"

// A marker has to read the whole of what is to be reviewed; the rest only serve as examples.
enum { REVIEW_BYTES = 4000, EXAMPLE_BYTES = 1000 };

static const char *or_epsilon(const char *string) {
    return *string ? string : "ε";
}

static const char *state_name(const DrawnState *state) {
    return *state->name ? state->name : state->id;
}

static void add_states(Work *work, Text *text, const Drawing *drawing, bool accepting) {
    text_add(work, text, accepting ? "accept:" : "start:");
    for (uint32_t i = 0; i < drawing->states.count; i++) {
        const DrawnState *state = &drawing->states.items[i];
        if (accepting ? state->accepting : state->start) {
            text_addf(work, text, " %s", state_name(state));
        }
    }
    text_add(work, text, "\n");
}

static const char *name_of(const Interner *ids, const char *const *names, const char *id) {
    uint32_t state = interner_find(ids, id, strlen(id));
    return state == NONE ? id : names[state];
}

static void add_transitions(Work *work, Text *text, const Drawing *drawing) {
    Interner ids = {0};
    const char **names = NEW_ARRAY(work, const char *, drawing->states.count);
    for (uint32_t i = 0; i < drawing->states.count; i++) {
        const DrawnState *state = &drawing->states.items[i];
        names[intern_string(work, &ids, state->id)] = state_name(state);
    }
    for (uint32_t i = 0; i < drawing->transitions.count && text->count <= REVIEW_BYTES; i++) {
        const DrawnTransition *move = &drawing->transitions.items[i];
        text_addf(work, text, "%s -%s", name_of(&ids, names, move->from), or_epsilon(move->read));
        for (uint32_t t = 0; t < drawing->tape_count; t++) {
            const DrawnTape *tape = &move->tapes[t];
            text_addf(work, text, "%s%s; %s, %s", t ? " | " : "", t ? or_epsilon(tape->read) : "",
                      or_epsilon(tape->write), tape->move);
        }
        if (drawing->kind == DRAWING_PDA) {
            text_addf(work, text, ", %s; %s", or_epsilon(move->pop), or_epsilon(move->push));
        }
        if (drawing->kind == DRAWING_MEALY || drawing->kind == DRAWING_MOORE) {
            text_addf(work, text, "/%s", or_epsilon(move->output));
        }
        text_addf(work, text, "→ %s\n", name_of(&ids, names, move->to));
    }
}

static const char *drawing_text(Work *work, const Drawing *drawing) {
    Text text = {0};
    if (drawing->kind == DRAWING_REGEX) {
        text_add(work, &text, drawing->expression);
    } else if (drawing->kind == DRAWING_GRAMMAR) {
        for (uint32_t i = 0; i < drawing->rules.count && text.count <= REVIEW_BYTES; i++) {
            const DrawnRule *rule = &drawing->rules.items[i];
            text_addf(work, &text, "%s → %s\n", rule->left, or_epsilon(rule->right));
        }
    } else if (drawing->kind != DRAWING_BROKEN) {
        add_states(work, &text, drawing, false);
        add_states(work, &text, drawing, true);
        add_transitions(work, &text, drawing);
    }
    return text_string(&text);
}

static const char *clipped(Work *work, const char *text, size_t most) {
    text += strspn(text, "\n");
    size_t size = strlen(text);
    while (size > 0 && strchr(" \t\n", text[size - 1])) {
        size--;
    }
    if (size <= most) {
        return size ? string_slice(work, text, size) : NULL;
    }
    size_t end = 0;
    while (end + utf8_size(text + end) <= most) {
        end += utf8_size(text + end);
    }
    return string_format(work, "%.*s\n[… the rest is in the file]", (int)end, text);
}

void excerpts_take(Work *work, const Rubric *rubric, MarkedStudent *student) {
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        MarkedAnswer *answer = &student->answers[q];
        const Source *source = &answer->source;
        bool review = answer->result.review || mark_is_open(answer);
        if (source->text && (review || answer->result.verdict != VERDICT_CORRECT)) {
            const char *text = source->drawing ? drawing_text(work, source->drawing) : source->text;
            answer->excerpt = clipped(work, text, review ? REVIEW_BYTES : EXAMPLE_BYTES);
        }
    }
}
