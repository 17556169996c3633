// JFLAP's XML to a Drawing, in linear time. Versions 4 to 7 name the kind in <type> and mark each
// state. Version 8 nests a <structure type="…"> for each part of the formal definition.
#include "marker/intake/jflap.h"

#include <string.h>

#include "core/base/interner.h"
#include "core/machine/tm.h"
#include "marker/intake/file.h"
#include "marker/intake/markup.h"

static const char BLANKS[] = " \t\r\n";

static const struct {
    const char *type;
    DrawingKind kind;
    const char *unread; // the name of a kind that goes to a person
} TYPES[] = {
    {"fa", DRAWING_AUTOMATON},
    {"fsa", DRAWING_AUTOMATON},
    {"re", DRAWING_REGEX},
    {"regex", DRAWING_REGEX},
    {"grammar", DRAWING_GRAMMAR},
    {"pda", DRAWING_PDA},
    {"turing", DRAWING_TM},
    {"turingbb", DRAWING_TM},
    {"block_tm", .unread = "Turing machine"},
    {"mealy", DRAWING_MEALY},
    {"mealy_machine", .unread = "8 Mealy machine"},
    {"moore", DRAWING_MOORE},
    {"moore_machine", .unread = "8 Moore machine"},
};

bool is_xml(const char *text) {
    text += strspn(text, BLANKS);
    if (starts_like(text, "<?xml") || starts_like(text, "<!DOCTYPE structure") ||
        starts_like(text, "<structure type=") || starts_like(text, "<!--Created with JFLAP")) {
        return true;
    }
    if (!starts_like(text, "<structure>")) {
        return false;
    }
    text += strlen("<structure>");
    text += strspn(text, BLANKS);
    return *text == '<' || *text == '&';
}

// Trimmed, and cleaned once more, because a character reference can spell a control character.
static const char *one_line(Work *work, const char *text) {
    text += strspn(text, BLANKS);
    size_t size = strlen(text);
    while (size > 0 && strchr(BLANKS, text[size - 1])) {
        size--;
    }
    return name_decode(work, string_slice(work, text, size));
}

static const Node *child(const Node *node, const char *name) {
    return node ? node_find(node->children, name) : NULL;
}

static const Node *next_alike(const Node *node) {
    return node_find(node->next, node->name);
}

static const char *text_of(Work *work, const Node *node) {
    return one_line(work, node_text(work, node));
}

// The first <structure> of this type in `node` or below it.
static const Node *part(const Node *node, const char *type) {
    if (string_equal(node_attribute(node, "type"), type)) {
        return node;
    }
    const Node *found = NULL;
    for (node = child(node, "structure"); node && !found; node = next_alike(node)) {
        found = part(node, type);
    }
    return found;
}

// Version 8 refers to a state by a copy of it, the others by its id alone.
static const char *id_of(Work *work, const Node *state) {
    const Node *id = child(state, "id");
    return text_of(work, id ? id : state);
}

// The element of this name for one tape. Only a machine with several numbers them.
static const char *tape_text(Work *work, const Node *move, const char *name, uint32_t tape) {
    const Node *node = child(move, name);
    for (; node; node = next_alike(node)) {
        const char *number = node_attribute(node, "tape");
        if (*number ? *number == (char)('1' + tape) : tape == 0) {
            break;
        }
    }
    return text_of(work, node);
}

static const DrawnTape *tapes_of(Work *work, const Node *move, uint32_t count) {
    DrawnTape *tapes = NEW_ARRAY(work, DrawnTape, count);
    for (uint32_t t = 0; t < count; t++) {
        tapes[t].read = tape_text(work, move, "read", t);
        tapes[t].write = tape_text(work, move, "write", t);
        tapes[t].move = tape_text(work, move, "move", t);
    }
    return tapes;
}

// Returns why the machine is not run, or NULL. From version 6.4 every state is a <block>, and a
// building block is one whose <tag> names an element with states of its own.
static const char *count_tapes(Work *work, Drawing *drawing, const Node *root) {
    const char *count = text_of(work, child(root, "tapes"));
    drawing->tape_count = *count ? (uint32_t)(*count - '0') : 1;
    if (drawing->tape_count < 1 || drawing->tape_count > MAX_TAPES || strlen(count) > 1) {
        return "its number of tapes is not from 1 to 5";
    }
    const Node *automaton = child(root, "automaton");
    for (const Node *node = automaton ? automaton->children : NULL; node; node = node->next) {
        if (child(node, "block") || child(node, "state") || *node_attribute(node, "block") == 't') {
            return "it is a Turing machine with building blocks, which are not run";
        }
    }
    return NULL;
}

static void add_transitions(Work *work, Drawing *drawing, const Node *node, const char *label) {
    for (; node; node = next_alike(node)) {
        DrawnTransition transition = {.line = node->line};
        transition.from = id_of(work, child(node, "from"));
        transition.to = id_of(work, child(node, "to"));
        transition.read = text_of(work, child(node, label));
        transition.pop = text_of(work, child(node, "pop"));
        transition.push = text_of(work, child(node, "push"));
        transition.output = text_of(work, child(node, "transout"));
        transition.tapes = tapes_of(work, node, drawing->tape_count);
        VEC_PUSH(work, drawing->transitions, transition);
    }
}

static void add_rules(Work *work, Drawing *drawing, const Node *parent, const char *left,
                      const char *right) {
    for (const Node *node = child(parent, "production"); node; node = next_alike(node)) {
        DrawnRule rule = {.line = node->line};
        rule.left = text_of(work, child(node, left));
        rule.right = text_of(work, child(node, right));
        if (*rule.left || *rule.right) {
            VEC_PUSH(work, drawing->rules, rule);
        }
    }
}

static void read_classic_automaton(Work *work, Drawing *drawing, const Node *root) {
    const Node *automaton = child(root, "automaton");
    automaton = automaton ? automaton : root;
    const char *element = child(automaton, "block") ? "block" : "state";
    for (const Node *node = child(automaton, element); node; node = next_alike(node)) {
        DrawnState state = {.line = node->line};
        state.id = one_line(work, node_attribute(node, "id"));
        state.name = one_line(work, node_attribute(node, "name"));
        state.start = child(node, "initial") != NULL;
        state.accepting = child(node, "final") != NULL;
        state.output = text_of(work, child(node, "output"));
        VEC_PUSH(work, drawing->states, state);
    }
    add_transitions(work, drawing, child(automaton, "transition"), "read");
}

static Interner ids_in(Work *work, const Node *set) {
    Interner ids = {0};
    for (const Node *node = child(set, "state"); node; node = next_alike(node)) {
        intern_string(work, &ids, id_of(work, node));
    }
    return ids;
}

static void read_formal_automaton(Work *work, Drawing *drawing, const Node *root) {
    Interner starts = ids_in(work, part(root, "start_state"));
    Interner finals = ids_in(work, part(root, "final_states"));
    for (const Node *node = child(part(root, "state_set"), "state"); node;
         node = next_alike(node)) {
        DrawnState state = {.id = id_of(work, node), .line = node->line};
        state.name = text_of(work, child(node, "name"));
        state.start = interner_find(&starts, state.id, strlen(state.id)) != NONE;
        state.accepting = interner_find(&finals, state.id, strlen(state.id)) != NONE;
        VEC_PUSH(work, drawing->states, state);
    }
    add_transitions(work, drawing, child(part(root, "transition_set"), "fsa_trans"), "input");
}

static void read_formal_grammar(Work *work, Drawing *drawing, const Node *root) {
    const Node *variables = part(root, "variable_alph");
    for (const Node *node = child(variables, "symbol"); node; node = next_alike(node)) {
        const char *name = text_of(work, node);
        VEC_PUSH(work, drawing->variables, name);
    }
    drawing->start = text_of(work, part(root, "start_var"));
    add_rules(work, drawing, part(root, "production_set"), "lhs", "rhs");
}

// False if the part that holds the answer is not where it should be.
static bool read_structure(Work *work, Drawing *drawing, const Node *root, bool classic) {
    if (drawing->kind == DRAWING_REGEX) {
        const Node *expression = classic ? child(root, "expression") : part(root, "exp");
        drawing->expression = text_of(work, expression);
        drawing->line = expression ? expression->line : drawing->line;
        return expression != NULL;
    }
    if (classic && drawing->kind != DRAWING_GRAMMAR) {
        read_classic_automaton(work, drawing, root);
    } else if (classic) {
        add_rules(work, drawing, root, "left", "right");
    } else if (drawing->kind == DRAWING_AUTOMATON) {
        read_formal_automaton(work, drawing, root);
    } else {
        read_formal_grammar(work, drawing, root);
    }
    return classic || drawing->states.count > 0 || drawing->rules.count > 0;
}

static const char *read_root(Work *work, Drawing *drawing, const Node *root) {
    if (!string_equal(root->name, "structure")) {
        return "it is XML, but not from JFLAP";
    }
    const Node *classic = child(root, "type");
    const char *type = text_of(work, classic);
    for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
        const Node *structure = classic ? root : part(root, TYPES[i].type);
        if (!structure || (classic && !string_equal(type, TYPES[i].type))) {
            continue;
        }
        if (TYPES[i].unread) {
            return string_format(work, "it is a JFLAP %s, a kind that is not marked automatically",
                                 TYPES[i].unread);
        }
        if (TYPES[i].kind == DRAWING_PDA && !classic) {
            return "it is a pushdown automaton from JFLAP 8, and only those from versions 4 to 7 "
                   "are read";
        }
        const char *refusal = TYPES[i].kind == DRAWING_TM ? count_tapes(work, drawing, root) : NULL;
        if (refusal || (TYPES[i].kind == DRAWING_TM && !classic)) {
            return refusal ? refusal
                           : "it is a Turing machine from JFLAP 8, and only those from versions 4 "
                             "to 7 are read";
        }
        drawing->kind = TYPES[i].kind;
        drawing->line = structure->line;
        if (read_structure(work, drawing, structure, classic != NULL)) {
            return NULL;
        }
    }
    return "it is a JFLAP file, but holds no finite automaton, regular expression or grammar";
}

// XML allows nothing before its declaration, so after blank lines that is left out.
static const char *without_late_declaration(Work *work, const char *text) {
    const char *start = text + strspn(text, BLANKS);
    const char *end = strstr(start, "?>");
    if (start == text || !end || !starts_like(start, "<?xml")) {
        return text;
    }
    return string_format(work, "%.*s%s", (int)(start - text), text, end + strlen("?>"));
}

const char *jflap_read(Work *work, const char *text, const Drawing **result) {
    // Refused unparsed: its entities could read other files, or expand without end.
    if (strstr(text, "<!DOCTYPE")) {
        return "it is XML with a DOCTYPE, which JFLAP never writes";
    }
    Markup markup = markup_parse(work, without_late_declaration(work, text), MARKUP_XML);
    if (markup.limit) {
        return markup.limit;
    }
    Drawing *drawing = NEW(work, Drawing);
    *drawing =
        (Drawing){.kind = DRAWING_BROKEN,
                  .line = markup.fault_line,
                  .start = "",
                  .expression = "",
                  .fault = "This JFLAP file is damaged or cut short: it is not well-formed XML."};
    *result = drawing;
    return markup.root ? read_root(work, drawing, markup.root) : NULL;
}
