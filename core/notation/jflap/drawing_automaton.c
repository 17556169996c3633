// A drawn finite automaton, in linear time. A state is its id. JFLAP takes `a,b` and a typed `λ`
// letter by letter, which no student means, so they are read as meant, with a note.
#include <string.h>

#include "core/notation/jflap/drawing_read.h"

enum { STEPS_PER_ITEM = 100, RANGE_SIZE = sizeof "[0-9]" - 1 };

typedef enum { HABIT_COMMAS, HABIT_EPSILON, HABIT_BLANKS, HABIT_COUNT } Habit;

typedef struct {
    Reader *reader;
    Nfa *nfa;
    bool noted[HABIT_COUNT];
    Edge edge;         // the ends of the transition that is being read
    const char *place; // and its description
} Parser;

// States that share a name are told apart by their ids.
DrawnGraph drawn_graph(Reader *reader, const Drawing *drawing) {
    Work *work = reader->work;
    DrawnGraph graph = {.nfa = nfa_new(work, reader->alphabet->count)};
    Interner names = {0};
    for (uint32_t i = 0; i < drawing->states.count; i++) {
        const DrawnState *state = &drawing->states.items[i];
        work_spend(work, STEPS_PER_ITEM);
        Span span = drawn_span(state->line);
        const char *id = slice_shown(work, drawn_slice(work, state->id, state->line));
        if (intern_string(work, &graph.ids, state->id) != graph.nfa->states.count) {
            reader_say(reader, LEVEL_ERROR, span, "Save the file again from JFLAP.",
                       "Two states have the id `%s`.", id);
            continue;
        }
        const char *name = slice_shown(work, drawn_slice(work, state->name, state->line));
        name = *name ? name : string_format(work, "q%s", id);
        uint32_t known = names.keys.count;
        if (intern_string(work, &names, name) != known) {
            name = string_format(work, "%s (id %s)", name, id);
        }
        nfa_add_state(
            work, graph.nfa,
            (State){
                .name = name, .span = span, .start = state->start, .accepting = state->accepting});
    }
    return graph;
}

static void note_habit(Parser *parser, Habit habit, Slice label) {
    static const struct {
        const char *reading;
        const char *mend;
    } notes[] = {
        [HABIT_COMMAS] = {"a choice between its parts",
                          "JFLAP itself would look for the comma: draw one transition for each."},
        [HABIT_EPSILON] = {"the empty word",
                           "JFLAP itself would look for that text: leave the label empty."},
        [HABIT_BLANKS] = {"one symbol after another",
                          "If you mean a choice, draw one transition for each symbol."},
    };
    if (!parser->noted[habit]) {
        parser->noted[habit] = true;
        reader_say(parser->reader, LEVEL_NOTE, parser->edge.span, notes[habit].mend,
                   "`%s`, in %s, was read as %s.", slice_shown(parser->reader->work, label),
                   parser->place, notes[habit].reading);
    }
}

// range = "[" character "-" character "]"
// It stands for those of its characters that are symbols. False if it is none, or has none.
static bool add_range(Parser *parser, Slice label) {
    Reader *reader = parser->reader;
    const char *text = slice_bytes(label);
    if (slice_size(label) != RANGE_SIZE || text[0] != '[' || text[2] != '-' || text[4] != ']') {
        return false;
    }
    bool found = false;
    for (int code = (unsigned char)text[1]; code <= (unsigned char)text[3]; code++) {
        const char *name = string_format(reader->work, "%c", code);
        Slice character = drawn_slice(reader->work, name, label.line->number);
        Edge edge = parser->edge;
        edge.symbol = slice_symbol(reader, character);
        if (edge.symbol != NONE) {
            nfa_add_edge(reader->work, parser->nfa, edge);
            found = true;
        } else if (reader->gathering && slice_size(character) > 0) {
            reader_unknown_symbol(reader, character);
            found = true;
        }
    }
    return found;
}

// word = (symbol | "ε")*
static void add_word(Parser *parser, Slice label) {
    Work *work = parser->reader->work;
    Edge edge = parser->edge;
    for (Slice rest = label; slice_size(rest) > 0;) {
        if (is_blank(slice_peek(rest)) && !parser->reader->alphabet->spaced) {
            note_habit(parser, HABIT_BLANKS, label);
            parser->reader->doubt = (Doubt){edge.span, "a space in a label meant a choice"};
        }
        Token token = drawn_token(parser->reader, &rest, parser->place);
        if (token.sign == SIGN_EPSILON) {
            note_habit(parser, HABIT_EPSILON, token.text);
        } else if (token.sign == SIGN_SYMBOL) {
            if (edge.symbol != EPSILON) {
                edge.to = nfa_add_state(work, parser->nfa, (State){.span = edge.span});
                nfa_add_edge(work, parser->nfa, edge);
                edge.from = edge.to;
            }
            edge.symbol = token.symbol;
        }
    }
    edge.to = parser->edge.to;
    nfa_add_edge(work, parser->nfa, edge);
}

// label = (range | word) ("," (range | word))*
static void add_label(Parser *parser, Slice label) {
    bool at_blanks = parser->reader->options->second_guess && !slice_has(label, ',');
    Slices parts = drawn_alternatives(parser->reader, label, at_blanks ? " " : ",");
    if (parts.count > 1) {
        note_habit(parser, HABIT_COMMAS, label);
    }
    for (uint32_t i = 0; i < parts.count; i++) {
        bool stray_comma = parts.count > 1 && slice_size(parts.items[i]) == 0;
        if (!stray_comma && !add_range(parser, parts.items[i])) {
            add_word(parser, parts.items[i]);
        }
    }
}

const char *drawn_ends(Reader *reader, const DrawnGraph *graph, const DrawnTransition *transition,
                       Edge *edge) {
    Work *work = reader->work;
    work_spend(work, STEPS_PER_ITEM);
    uint32_t from = interner_find(&graph->ids, transition->from, strlen(transition->from));
    uint32_t to = interner_find(&graph->ids, transition->to, strlen(transition->to));
    Span span = drawn_span(transition->line);
    if (from == NONE || to == NONE) {
        const char *id = from == NONE ? transition->from : transition->to;
        reader_say(reader, LEVEL_ERROR, span, "Save the file again from JFLAP.",
                   "A transition names the state with the id `%s`, but there is none.",
                   slice_shown(work, drawn_slice(work, id, span.line)));
        return NULL;
    }
    const State *states = graph->nfa->states.items;
    *edge = (Edge){.from = from, .symbol = EPSILON, .to = to, .span = span};
    return string_format(work, "the transition from `%s` to `%s`", states[from].name,
                         states[to].name);
}

void drawn_check_marks(Reader *reader, const Drawing *drawing, bool needs_accepting) {
    bool start = false;
    bool accepting = false;
    for (uint32_t i = 0; i < drawing->states.count; i++) {
        start |= drawing->states.items[i].start;
        accepting |= drawing->states.items[i].accepting;
    }
    if (!start) {
        reader_say(reader, LEVEL_ERROR, drawn_span(drawing->line),
                   "In JFLAP, right-click the start state and choose Initial.",
                   "No state is marked as the start state.");
    } else if (!accepting && needs_accepting) {
        reader_say(reader, LEVEL_NOTE, drawn_span(drawing->line),
                   "In JFLAP, right-click each accepting state and choose Final.",
                   "No state is marked as accepting.");
    }
}

const Nfa *read_drawn_automaton(Reader *reader, const Drawing *drawing) {
    DrawnGraph graph = drawn_graph(reader, drawing);
    Parser parser = {.reader = reader, .nfa = graph.nfa};
    for (uint32_t i = 0; i < drawing->transitions.count; i++) {
        const DrawnTransition *transition = &drawing->transitions.items[i];
        parser.place = drawn_ends(reader, &graph, transition, &parser.edge);
        if (parser.place) {
            add_label(&parser, drawn_slice(reader->work, transition->read, transition->line));
        }
    }
    drawn_check_marks(reader, drawing, true);
    nfa_finish(reader->work, parser.nfa);
    return parser.nfa;
}
