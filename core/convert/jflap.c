// Writes the XML of JFLAP 7. A model is first brought within what JFLAP has: one start state,
// capitals for variables, a stack that starts as Z, and no shorthands.
#include <string.h>

#include "core/convert/constructions.h"
#include "core/convert/export.h"
#include "core/convert/terms.h"
#include "core/grammar/analysis.h"
#include "core/notation/write.h"

enum { MARGIN = 80, COLUMN = 160, HALF_ROW = 60 };

typedef struct {
    Conversion *conversion;
    Work *work;
    Text xml;
} Writer;

static void add_escaped(Writer *writer, const char *text) {
    for (; *text; text++) {
        work_spend(writer->work, 1);
        if (strchr("<>&\"", *text)) {
            text_addf(writer->work, &writer->xml, "&#%d;", *text);
        } else {
            text_add_bytes(writer->work, &writer->xml, text, 1);
        }
    }
}

static void add_element(Writer *writer, const char *name, const char *content) {
    text_addf(writer->work, &writer->xml, *content ? "<%s>" : "<%s/>", name);
    if (*content) {
        add_escaped(writer, content);
        text_addf(writer->work, &writer->xml, "</%s>", name);
    }
}

static void open_machine(Writer *writer, const Model *model, const State *states, uint32_t count) {
    Work *work = writer->work;
    const Diagram *diagram = diagram_of_model(work, writer->conversion->alphabet, model);
    const GridPlace *places = diagram_grid(work, diagram);
    text_addf(work, &writer->xml, "  <type>%s</type>\n  <automaton>\n",
              model->kind == MODEL_PDA ? "pda" : "fa");
    for (uint32_t s = 0; s < count; s++) {
        GridPlace place = places[diagram->node_of_state[s]];
        text_addf(work, &writer->xml, "    <state id=\"%u\" name=\"", s);
        add_escaped(writer, states[s].name);
        text_addf(work, &writer->xml, "\"><x>%u.0</x><y>%u.0</y>%s%s</state>\n",
                  MARGIN + place.column * COLUMN, MARGIN + place.row * HALF_ROW,
                  states[s].start ? "<initial/>" : "", states[s].accepting ? "<final/>" : "");
    }
}

static void open_transition(Writer *writer, uint32_t from, uint32_t to, const char *read) {
    text_addf(writer->work, &writer->xml, "    <transition><from>%u</from><to>%u</to>", from, to);
    add_element(writer, "read", read);
}

static void add_automaton(Writer *writer, const Nfa *nfa) {
    nfa = automaton_with_one_start(writer->work, automaton_named(writer->work, nfa));
    open_machine(writer, &(Model){MODEL_AUTOMATON, .automaton = nfa}, nfa->states.items,
                 nfa->states.count);
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        Edge edge = nfa->edges.items[e];
        open_transition(writer, edge.from, edge.to,
                        edge.symbol == EPSILON ? ""
                                               : writer->conversion->alphabet->names[edge.symbol]);
        text_add(writer->work, &writer->xml, "</transition>\n");
    }
    text_add(writer->work, &writer->xml, "  </automaton>\n");
}

static bool fits_jflap(const Pda *pda) {
    uint32_t starts = 0;
    for (uint32_t s = 0; s < pda->state_count; s++) {
        starts += pda->states[s].start;
    }
    Symbol bottom = alphabet_find(pda->stack_alphabet, "Z");
    bool same_stack = pda->stack.length == 0
                          ? bottom == NONE
                          : pda->stack.length == 1 && pda->stack.symbols[0] == bottom;
    return starts == 1 && same_stack && pda->acceptance == ACCEPT_FINAL &&
           !pda->stack_alphabet->spaced;
}

static void add_pda(Writer *writer, const Model *model) {
    Work *work = writer->work;
    Conversion *conversion = writer->conversion;
    const Pda *pda = model->pda;
    if (!fits_jflap(pda)) {
        pda = pda_of_grammar(conversion, convert(conversion, model, NULL, TARGET_GRAMMAR)->grammar);
    }
    if (!fits_jflap(pda)) {
        conversion->refusal = "This PDA has too many stack symbols to give each one character, as "
                              "JFLAP needs.";
    }
    open_machine(writer, &(Model){MODEL_PDA, .pda = pda}, pda->states, pda->state_count);
    for (uint32_t m = 0; m < pda->moves.count; m++) {
        PdaMove move = pda->moves.items[m];
        open_transition(writer, move.from, move.to,
                        word_text(work, conversion->alphabet, move.read));
        add_element(writer, "pop", word_text(work, pda->stack_alphabet, move.pop));
        add_element(writer, "push", word_text(work, pda->stack_alphabet, move.push));
        text_add(work, &writer->xml, "</transition>\n");
    }
    text_add(work, &writer->xml, "  </automaton>\n");
}

static void add_production(Writer *writer, const Grammar *grammar, Symbol left, Word right) {
    const Alphabet *alphabet = writer->conversion->alphabet;
    Text form = {0};
    for (uint32_t i = 0; i < right.length; i++) {
        text_add(writer->work, &form, grammar_symbol_name(grammar, alphabet, right.symbols[i]));
    }
    text_add(writer->work, &writer->xml, "  <production>");
    add_element(writer, "left", grammar_symbol_name(grammar, alphabet, left));
    add_element(writer, "right", text_string(&form));
    text_add(writer->work, &writer->xml, "</production>\n");
}

// The start symbol's rules come first, since JFLAP starts from the first left side.
static void add_grammar(Writer *writer, const Grammar *grammar) {
    grammar = grammar_lettered(writer->work, writer->conversion->alphabet, grammar);
    Groups by_left = grammar_rules_by_left(writer->work, grammar);
    text_add(writer->work, &writer->xml, "  <type>grammar</type>\n");
    if (groups_size(by_left, grammar->start) == 0) {
        add_production(writer, grammar, grammar->start, (Word){&grammar->start, 1});
    }
    for (uint32_t i = 0; i < grammar->rules.count; i++) {
        Rule rule = grammar->rules.items[by_left.values[i]];
        add_production(writer, grammar, rule.left, rule.right);
    }
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        if (grammar->nonterminals.items[i].name[1] != '\0') {
            writer->conversion->refusal = "This grammar has too many nonterminals to give each one "
                                          "capital, as JFLAP needs.";
        }
    }
}

static void add_regex(Writer *writer, const Regex *regex) {
    const Alphabet *alphabet = writer->conversion->alphabet;
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        if (strpbrk(alphabet->names[symbol], "()|*+!") || strstr(alphabet->names[symbol], "ε")) {
            writer->conversion->refusal = string_format(
                writer->work, "A JFLAP expression cannot hold the symbol `%s`. An automaton can.",
                alphabet->names[symbol]);
        }
    }
    Text text = {0};
    const char *at = regex_text(writer->work, alphabet, regex_tidied(writer->work, regex, false));
    for (; *at; at += utf8_size(at)) {
        if (*at == '|' || string_starts_with(at, "ε")) {
            text_add(writer->work, &text, *at == '|' ? "+" : "!");
        } else {
            text_add_bytes(writer->work, &text, at, utf8_size(at));
        }
    }
    text_add(writer->work, &writer->xml, "  <type>re</type>\n  ");
    add_element(writer, "expression", text_string(&text));
    text_add(writer->work, &writer->xml, "\n");
}

const char *export_jflap(Conversion *conversion, const Model *model) {
    Writer writer = {conversion, conversion->work};
    text_add(writer.work, &writer.xml,
             "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n");
    if (!is_convertible(model)) {
        conversion->refusal = "Only regular expressions, finite automata, context-free grammars "
                              "and PDAs can be written for JFLAP.";
    } else if (model->kind == MODEL_REGEX) {
        add_regex(&writer, model->regex);
    } else if (model->kind == MODEL_AUTOMATON) {
        add_automaton(&writer, model->automaton);
    } else if (model->kind == MODEL_GRAMMAR) {
        add_grammar(&writer, model->grammar);
    } else {
        add_pda(&writer, model);
    }
    text_add(writer.work, &writer.xml, "</structure>\n");
    return conversion->refusal ? NULL : text_string(&writer.xml);
}
