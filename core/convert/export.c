// Text, comments and a plain layered layout, each in linear time.
#include "core/convert/export.h"

#include <string.h>

#include "core/notation/write.h"

const char *export_text(Conversion *conversion, const Model *model) {
    Work *work = conversion->work;
    const Alphabet *alphabet = conversion->alphabet;
    switch (model->kind) {
    case MODEL_REGEX:
        return string_format(work, "%s\n", regex_text(work, alphabet, model->regex));
    case MODEL_AUTOMATON:
        return automaton_text(work, alphabet, model->automaton);
    case MODEL_GRAMMAR:
        return grammar_text(work, alphabet, model->grammar);
    case MODEL_PDA:
        return pda_text(work, alphabet, model->pda);
    default:
        conversion->refusal = "This kind of machine cannot be written as a table.";
        return NULL;
    }
}

const char *working_as_comments(const Conversion *conversion, const char *opener) {
    Text text = {0};
    for (const char *line = text_string(&conversion->working); *line;) {
        size_t size = strcspn(line, "\n");
        work_spend(conversion->work, size + 1);
        text_addf(conversion->work, &text, "%s%s%.*s\n", opener, size ? " " : "", (int)size, line);
        line += size + 1;
    }
    text_add(conversion->work, &text, text.count ? "\n" : "");
    return text_string(&text);
}

const char *comment_opener(const Alphabet *alphabet) {
    static const char *const openers[] = {"#", "//", "%"};
    for (uint32_t i = 0; i < COUNT_OF(openers); i++) {
        bool taken = false;
        for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
            taken |= strchr(alphabet->names[symbol], openers[i][0]) != NULL;
        }
        if (!taken) {
            return openers[i];
        }
    }
    return NULL;
}

const GridPlace *diagram_grid(Work *work, const Diagram *diagram) {
    uint32_t count = diagram->nodes.count;
    GridPlace *places = NEW_ARRAY(work, GridPlace, count);
    // Arrows come in the order of the search, so the first into a node is from its parent.
    for (uint32_t a = 0; a < diagram->arrows.count; a++) {
        const Arrow *arrow = &diagram->arrows.items[a];
        if (arrow->to > arrow->from && places[arrow->to].column == 0 &&
            !diagram->nodes.items[arrow->to].start) {
            places[arrow->to].column = places[arrow->from].column + 1;
        }
    }
    uint32_t *heights = NEW_ARRAY(work, uint32_t, count);
    uint32_t tallest = 0;
    for (uint32_t n = 0; n < count; n++) {
        uint32_t *height = &heights[places[n].column];
        places[n].row = 2 * (*height)++;
        tallest = *height > tallest ? *height : tallest;
    }
    for (uint32_t n = 0; n < count; n++) {
        places[n].row += tallest - heights[places[n].column];
    }
    return places;
}
