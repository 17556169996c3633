// Writes a diagram for TikZ's automata library, in linear time. Nodes are named by number, so what
// a student wrote only ever stands, escaped, in a label.
#include <string.h>

#include "core/convert/export.h"
#include "core/regular/key_table.h"

enum { LEAST_COLUMN_MM = 26, CHARACTER_MM = 2, HALF_ROW_MM = 13 };

static const char *const ESCAPES[][2] = {
    {"\\", "\\textbackslash{}"},
    {"{", "\\{"},
    {"}", "\\}"},
    {"$", "\\$"},
    {"&", "\\&"},
    {"#", "\\#"},
    {"%", "\\%"},
    {"_", "\\_"},
    {"^", "\\^{}"},
    {"~", "\\~{}"},
    {"<", "$<$"},
    {">", "$>$"},
    {"|", "$|$"},
    {"[", "{[}"},
    {"]", "{]}"},
    {"*", "{*}"},
    {"ε", "$\\varepsilon$"},
    {"∅", "$\\emptyset$"},
    {"→", "$\\to$"},
    {"·", "$\\cdot$"},
    {"□", "$\\sqcup$"},
    {"⊔", "$\\sqcup$"},
    {"Δ", "$\\Delta$"},
    {"λ", "$\\lambda$"},
};

static void add_escaped(Work *work, Text *tikz, const char *text) {
    for (; *text; text += utf8_size(text)) {
        work_spend(work, COUNT_OF(ESCAPES));
        uint32_t i = 0;
        while (i < COUNT_OF(ESCAPES) && !string_starts_with(text, ESCAPES[i][0])) {
            i++;
        }
        if (i < COUNT_OF(ESCAPES)) {
            text_add(work, tikz, ESCAPES[i][1]);
        } else {
            text_add_bytes(work, tikz, text, utf8_size(text));
        }
    }
}

static uint32_t longest_name(const Diagram *diagram) {
    uint32_t longest = 0;
    for (uint32_t n = 0; n < diagram->nodes.count; n++) {
        const char *name = diagram->nodes.items[n].name;
        uint32_t length = utf8_length(name, strlen(name));
        longest = length > longest ? length : longest;
    }
    return longest;
}

// An arrow is straight unless it could meet its opposite, or a node on its way.
static const char *arrow_style(Work *work, const Arrow *arrow, const GridPlace *places,
                               const KeyTable *ends) {
    if (arrow->from == arrow->to) {
        return "[loop above]";
    }
    if (places[arrow->to].column != places[arrow->from].column + 1) {
        return "[bend left]";
    }
    bool opposed = *key_table_slot(work, ends, pair_key(arrow->to, arrow->from)) != 0;
    return opposed ? "[bend left=15]" : "";
}

static void add_arrows(Work *work, Text *tikz, const Diagram *diagram, const GridPlace *places) {
    const Arrow *arrows = diagram->arrows.items;
    KeyTable ends = {0};
    for (uint32_t a = 0; a < diagram->arrows.count; a++) {
        key_table_id(work, &ends, pair_key(arrows[a].from, arrows[a].to));
    }
    for (uint32_t a = 0; a < diagram->arrows.count; a++) {
        text_addf(work, tikz, "  \\path (n%u) edge%s node[align=center] {", arrows[a].from,
                  arrow_style(work, &arrows[a], places, &ends));
        for (uint32_t i = 0; i < arrows[a].lines.count; i++) {
            text_add(work, tikz, i ? "\\\\" : "");
            add_escaped(work, tikz, arrows[a].lines.items[i]);
        }
        text_addf(work, tikz, "} (n%u);\n", arrows[a].to);
    }
}

const char *export_tikz(Work *work, const Diagram *diagram) {
    const GridPlace *places = diagram_grid(work, diagram);
    uint32_t name_mm = longest_name(diagram) * CHARACTER_MM;
    Text tikz = {0};
    text_add(work, &tikz, "% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}\n");
    text_addf(work, &tikz,
              "\\begin{tikzpicture}[->, >=stealth, auto, initial text=, x=%umm, y=-%umm]\n",
              LEAST_COLUMN_MM + name_mm, HALF_ROW_MM + name_mm / 2);
    for (uint32_t n = 0; n < diagram->nodes.count; n++) {
        const State *node = &diagram->nodes.items[n];
        text_addf(work, &tikz, "  \\node[state%s%s] (n%u) at (%u, %u) {",
                  node->start ? ", initial" : "", node->accepting ? ", accepting" : "", n,
                  places[n].column, places[n].row);
        add_escaped(work, &tikz, node->name);
        text_add(work, &tikz, "};\n");
    }
    add_arrows(work, &tikz, diagram, places);
    text_add(work, &tikz, "\\end{tikzpicture}\n");
    return text_string(&tikz);
}
