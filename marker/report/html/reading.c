// Reads the answer again, and draws it. Each step has a small budget of its own, and one that runs
// out only leaves its figure out.
#include "marker/report/html/reading.h"

#include <string.h>

#include "core/grammar/earley.h"
#include "core/notation/write.h"
#include "marker/report/diagram/svg.h"
#include "marker/report/html/markup.h"

#define STEP_BUDGET ((Budget){20000000, (uint64_t)32 << 20U})

enum { MOST_ROWS = 200, MOST_WRITTEN_BYTES = 20000 };

typedef struct {
    const ReadOptions *notation;
    const Source *source;
    const Model *model;
    const Diagram *diagram;
    const char *word; // the wrong word to show
    bool accepted;    // by the answer
    Word words[2];    // those that were shown, by `accepted`
    const char *html; // what the last step made
} View;

static const char *state_html(Work *work, const Diagram *diagram, uint32_t index) {
    const State *node = &diagram->nodes.items[index];
    return string_format(work, "<code>%s</code>%s%s", html_escaped(work, node->name),
                         node->start ? " <small>start</small>" : "",
                         node->accepting ? " <small>accepting</small>" : "");
}

static void add_row(Work *work, Text *html, const Diagram *diagram, uint32_t index,
                    const RunMarks *marks) {
    const Arrow *arrow = &diagram->arrows.items[index];
    text_addf(work, html, "<tr%s><td>%s<td>", marks->arrows[index] ? " class=\"run\"" : "",
              state_html(work, diagram, arrow->from));
    for (uint32_t i = 0; i < arrow->lines.count; i++) {
        text_addf(work, html, "%s<code>%s</code>%s", i ? "<br>" : "",
                  html_escaped(work, arrow->lines.items[i]),
                  marks->lines[index][i] ? " <b>◀ used</b>" : "");
    }
    text_addf(work, html, "<td>%s\n", state_html(work, diagram, arrow->to));
}

// A table that is cut short still has the rows of the run.
static void add_table(Work *work, Text *html, const Diagram *diagram, const RunMarks *marks) {
    text_add(work, html, "<table><tr><th>From<th>On<th>To\n");
    uint32_t rows = 0;
    for (uint32_t a = 0; a < diagram->arrows.count && rows < 2 * MOST_ROWS; a++) {
        if (a < MOST_ROWS || marks->arrows[a]) {
            add_row(work, html, diagram, a, marks);
            rows++;
        }
    }
    if (rows < diagram->arrows.count) {
        text_addf(work, html, "<tr><td colspan=\"3\">and %u more\n", diagram->arrows.count - rows);
    } else if (rows == 0) {
        text_add(work, html, "<tr><td colspan=\"3\">There are no transitions.\n");
    }
    text_add(work, html, "</table>");
}

// Returns whether it is a picture.
static bool add_machine(Work *work, Text *html, const Diagram *diagram, const RunMarks *marks) {
    const Placement *placement = diagram_place(work, diagram);
    text_add(work, html, "<figure class=\"machine\"><div class=\"scroll\">");
    if (placement) {
        svg_add_diagram(work, html, diagram, placement, marks);
    } else {
        add_table(work, html, diagram, marks);
    }
    text_add(work, html, "</div>");
    return placement != NULL;
}

static bool takes_an_arrow(const Diagram *diagram, const RunMarks *marks) {
    bool any = false;
    for (uint32_t a = 0; a < diagram->arrows.count; a++) {
        any |= marks->arrows[a];
    }
    return any;
}

static void draw_run(Work *work, View *view, Word word, const char *shown) {
    RunMarks marks = run_marks_none(work, view->diagram);
    if (!run_mark(work, view->model, view->diagram, word, view->accepted, &marks)) {
        return;
    }
    Text html = {0};
    bool picture = add_machine(work, &html, view->diagram, &marks);
    text_addf(work, &html, "<figcaption>It wrongly %s <code>%s</code>.",
              view->accepted ? "accepts" : "rejects", shown);
    if (takes_an_arrow(view->diagram, &marks)) {
        text_addf(work, &html, " %s show %s.", picture ? "Thick arrows" : "The rows marked “used”",
                  marks.several ? "all its runs" : "the run");
    }
    if (picture) {
        text_addf(work, &html, " A dotted ring marks where it %s.",
                  marks.stuck ? "gets stuck" : "ends");
    }
    text_add(work, &html, "</figcaption></figure>\n");
    view->html = text_string(&html);
}

static void draw_tree(Work *work, View *view, Word word, const char *shown) {
    const Grammar *grammar = view->model->grammar;
    Parse parse = parser_parse(work, parser_new(work, grammar), word);
    Text svg = {0};
    if (parse.accepted &&
        svg_add_tree(work, &svg, view->notation->alphabet, grammar, &parse.rules)) {
        view->html = string_format(work,
                                   "<figure><div class=\"scroll\">%s</div><figcaption>A parse tree "
                                   "of <code>%s</code>, which is not in the language.</figcaption>"
                                   "</figure>\n",
                                   text_string(&svg), shown);
    }
}

static void draw_wrong_word(Work *work, void *context) {
    View *view = context;
    const Alphabet *alphabet = view->notation->alphabet;
    Word word = {0};
    size_t bad_offset = 0;
    if (!read_word(work, alphabet, view->word, &word, &bad_offset)) {
        return;
    }
    view->words[view->accepted] = word;
    const char *shown = html_escaped(work, word_shown(work, alphabet, word));
    if (view->diagram) {
        draw_run(work, view, word, shown);
    } else if (view->accepted && view->model->kind == MODEL_GRAMMAR &&
               view->model->grammar->general_rules.count == 0) {
        draw_tree(work, view, word, shown);
    }
}

static void draw_plain_machine(Work *work, void *context) {
    View *view = context;
    RunMarks marks = run_marks_none(work, view->diagram);
    Text html = {0};
    add_machine(work, &html, view->diagram, &marks);
    text_add(work, &html, "</figure>\n");
    view->html = text_string(&html);
}

static const char *written_html(Work *work, const char *text) {
    if (strlen(text) > MOST_WRITTEN_BYTES) {
        return "<p class=\"dim\">It is too long to show.</p>\n";
    }
    return string_format(work, "<pre class=\"model\">%s</pre>\n", html_escaped(work, text));
}

// What a diagram does not show.
static const char *model_html(Work *work, const Alphabet *alphabet, const Model *model) {
    if (model->kind == MODEL_REGEX) {
        return written_html(work, regex_text(work, alphabet, model->regex));
    }
    if (model->kind == MODEL_GRAMMAR) {
        return written_html(work, grammar_text(work, alphabet, model->grammar));
    }
    if (model->kind != MODEL_PDA) {
        return "";
    }
    const Pda *pda = model->pda;
    return string_format(
        work,
        "<p class=\"dim\">It starts with <code>%s</code> on the stack, and accepts "
        "%s. A move is written <code>read, pop → push</code>.</p>\n",
        html_escaped(work, word_shown(work, pda->stack_alphabet, pda->stack)),
        acceptance_phrase(pda->acceptance));
}

static void read_again(Work *work, void *context) {
    View *view = context;
    Messages unheard = {0};
    Reading reading = read_model(work, view->source, view->notation, &unheard);
    if (reading.status == READ_OK) {
        view->diagram = diagram_of_model(work, view->notation->alphabet, reading.model);
        view->html = model_html(work, view->notation->alphabet, reading.model);
        view->model = reading.model;
    }
}

static const char *step(Work *work, WorkTask *task, View *view) {
    view->html = "";
    work_try(work, STEP_BUDGET, task, view);
    return view->html;
}

static const char *wrong_word_html(Work *work, View *view, const Strings *words, bool accepted) {
    if (words->count == 0) {
        return "";
    }
    view->word = words->items[0];
    view->accepted = accepted;
    return step(work, draw_wrong_word, view);
}

const char *reading_html(Work *work, const ReadOptions *notation, const MarkedAnswer *answer) {
    View view = {notation, &answer->source};
    const char *model = answer->source.text ? step(work, read_again, &view) : "";
    if (!view.model) {
        return "";
    }
    const char *extra = wrong_word_html(work, &view, &answer->result.wrongly_accepted, true);
    const char *lacking = wrong_word_html(work, &view, &answer->result.wrongly_rejected, false);
    if (view.diagram && !*extra && !*lacking) {
        extra = step(work, draw_plain_machine, &view);
    }
    if (!*extra || !*lacking) {
        return string_format(work, "%s%s%s", model, extra, lacking);
    }
    // The shorter word comes first, as in the messages.
    bool swap = word_compare(view.words[false], view.words[true]) < 0;
    return string_format(work, "%s<div class=\"pair\">\n%s%s</div>\n", model,
                         swap ? lacking : extra, swap ? extra : lacking);
}
