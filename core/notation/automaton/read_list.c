// Lists of moves, in two linear passes: the left sides name states, then the targets are looked up.
#include <string.h>

#include "core/notation/automaton/read_automaton.h"
#include "core/notation/automaton/transition.h"
#include "core/notation/scan.h"
#include "core/notation/words.h"

typedef VEC(Transition) Transitions;

static bool is_quoted(Slice label) {
    return slice_size(label) > 2 && strchr("'\"", slice_peek(label)) &&
           label.line->text[label.end - 1] == slice_peek(label);
}

static bool is_one_name(Work *work, Slice text) {
    return slice_has_any(text, " \t") ? split_outside_brackets(work, text, " \t").count == 1
                                      : slice_size(text) > 0;
}

static bool is_before_colon(Slice text) {
    return text.line->text[text.end] == ':';
}

static bool is_sure_move(const Reader *reader, const Transition *move) {
    if (move->form != FORM_BARE) {
        return move->form != FORM_NONE && move->reads.count > 0;
    }
    Slice label = move->reads.items[0];
    return (may_be_symbol(reader, label) || (is_quoted(label) && !is_quoted(move->from))) &&
           is_one_name(reader->work, move->right);
}

// Whether `name` is a word of some line other than its own.
static bool recurs_in(Work *work, const Slices *lines, Slice name) {
    const char *wanted = slice_string(work, name);
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice line = lines->items[i];
        work_spend(work, slice_size(line));
        for (uint32_t at = line.at; at <= line.end && line.line != name.line; at++) {
            if (at == line.end || strchr(" \t,;:(){}->*=", line.line->text[at])) {
                if (at > line.at &&
                    slice_equals_in_any_case((Slice){line.line, line.at, at}, wanted)) {
                    return true;
                }
                line.at = at + 1;
            }
        }
    }
    return false;
}

static bool recurs(Work *work, const Declarations *declarations, Slice name) {
    return recurs_in(work, &declarations->body, name) ||
           recurs_in(work, &declarations->start, name) ||
           recurs_in(work, &declarations->accept, name) ||
           recurs_in(work, &declarations->states, name);
}

bool reads_as_list(const Builder *builder, const Declarations *declarations, Header header) {
    const Reader *reader = builder->reader;
    const Slices *body = &declarations->body;
    uint32_t arrows = 0;
    uint32_t bare = 0;
    for (uint32_t i = 0; i < body->count; i++) {
        WorkMark mark = work_mark(reader->work);
        Transition move = transition_split(reader, body->items[i]);
        Marks marks = {0};
        if (is_sure_move(reader, &move) && slice_size(take_marks(move.from, &marks)) > 0) {
            *(move.form == FORM_BARE ? &bare : &arrows) += 1;
        }
        work_release(reader->work, mark);
    }
    // A table has an arrow for its start state, and its rows may look like `0 0 1`.
    Transition top = transition_split(reader, body->items[header.line]);
    bool headed = header.symbols > 0 && (header.others == 0 || header.usual_corner);
    bool usual = header.usual_corner && header.others == 0;
    if (top.form == FORM_BARE && !usual && is_sure_move(reader, &top)) {
        headed = header.symbols > 1 && !recurs(reader->work, declarations, top.from);
        return !headed && 2 * (bare + arrows) >= body->count - header.line;
    }
    if (top.form == FORM_ARROW || top.form == FORM_FUNCTION) {
        return arrows > 0;
    }
    bool wide = header.narrow || (header.symbols > 1 && header.others <= 1);
    return !headed && !wide && arrows + bare > 0 &&
           arrows + bare + MAX_LINES_ABOVE_HEADER >= (body->count + 1) / 2;
}

// A title names no state, so a move with a slip in it is never taken for one.
static bool is_list_title(const Reader *reader, const Declarations *declarations,
                          const Transition *move) {
    if (move->form == FORM_ARROW || move->form == FORM_FUNCTION ||
        strpbrk(slice_bytes(move->from), "=>{") || slice_is(move->from, SIGN_KEY_START) ||
        slice_is(move->from, SIGN_KEY_ACCEPT) || !is_letter(slice_peek(move->from))) {
        return false;
    }
    if (is_before_colon(move->from) && move->reads.count == 1 && move->form == FORM_NONE &&
        is_letter(slice_peek(move->reads.items[0])) &&
        !may_be_symbol(reader, move->reads.items[0]) &&
        recurs(reader->work, declarations, move->reads.items[0])) {
        return false; // `winning: q` declares something
    }
    return !recurs(reader->work, declarations, move->from) &&
           !(move->form == FORM_BARE && recurs(reader->work, declarations, move->right));
}

static const Regex *parse_quoted(Reader *reader, Slice label) {
    Slice inside = slice_trim((Slice){label.line, label.at + 1, label.end - 1});
    Line line = {.text = slice_string(reader->work, inside),
                 .columns = inside.line->columns + inside.at,
                 .size = slice_size(inside),
                 .number = inside.line->number};
    Lines lines = {COPY_ARRAY(reader->work, Line, &line, 1), 1, 1};
    return read_regex(reader, &lines);
}

// choice = "Σ" | symbol (("/" | "|" | "+") symbol)+
// The symbols that the label offers; none if it is no such choice.
static Ids parse_choice(Reader *reader, Slice label) {
    Ids symbols = {0};
    if (reader->gathering || symbol_named(reader, label) != NONE) {
        return symbols;
    }
    for (Symbol i = 0; slice_is(label, SIGN_REGEX_ANY) && i < reader->alphabet->count; i++) {
        VEC_PUSH(reader->work, symbols, i);
    }
    Slices parts = split_outside_brackets(reader->work, label, "/|+");
    for (uint32_t i = 0; parts.count > 1 && i < parts.count; i++) {
        VEC_PUSH(reader->work, symbols, symbol_named(reader, parts.items[i]));
        if (symbols.items[i] == NONE) {
            return (Ids){0};
        }
    }
    if (symbols.count > 0) {
        note_stand_in(reader, label, "a move on each of these symbols", ",");
    }
    return symbols;
}

// label = symbol | "ε" | choice | quoted-regex
static void add_label(Builder *builder, uint32_t from, Slice label, const Ids *targets) {
    Reader *reader = builder->reader;
    bool is_regex = is_quoted(label) && symbol_named(reader, label) == NONE;
    const Regex *regex = is_regex ? parse_quoted(reader, label) : NULL;
    Ids symbols = is_regex ? (Ids){0} : parse_choice(reader, label);
    if (!is_regex && symbols.count == 0) {
        VEC_PUSH(reader->work, symbols, symbol_read(reader, label));
    }
    for (uint32_t i = 0; i < targets->count && !reader_failed(reader); i++) {
        work_spend(reader->work, 1 + symbols.count);
        if (regex) {
            nfa_add_regex(reader->work, builder->nfa, from, targets->items[i], regex);
        }
        for (uint32_t j = 0; j < symbols.count; j++) {
            nfa_add_edge(reader->work, builder->nfa,
                         (Edge){from, symbols.items[j], targets->items[i], slice_span(label)});
        }
    }
}

// How the names are spelt away from the left sides, where a word processor may add a capital.
typedef struct {
    Interner declared; // as start or accepting states
    Interner used;     // those, and the targets
    uint32_t sources;  // the states below this number are left by a move
} Spellings;

static bool is_spelt(const Interner *spellings, const char *name) {
    return interner_find(spellings, name, strlen(name)) != NONE;
}

static Spellings find_spellings(const Builder *builder, const Declarations *declarations,
                                const Transitions *moves) {
    Work *work = builder->reader->work;
    Spellings spellings = {.sources = builder->nfa->states.count};
    const Slices *lists[] = {&declarations->start, &declarations->accept};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (uint32_t j = 0; j < lists[i]->count; j++) {
            add_names(work, &spellings.declared, lists[i]->items[j]);
            add_names(work, &spellings.used, lists[i]->items[j]);
        }
    }
    for (uint32_t i = 0; i < moves->count; i++) {
        if (moves->items[i].form != FORM_NONE) {
            add_names(work, &spellings.used, moves->items[i].right);
        }
    }
    return spellings;
}

// A target in another letter case is a slip, unless both spellings are really used.
static uint32_t name_target(Builder *builder, const Spellings *spellings, Slice name) {
    uint32_t state = builder_find(builder, name);
    uint32_t other = state == NONE ? builder_namesake(builder, name) : NONE;
    if (state == NONE) {
        bool declared = has_name(&spellings->declared, name);
        bool own = other == NONE
                       ? declared
                       : is_spelt(&spellings->used, builder->nfa->states.items[other].name) &&
                             (declared || other >= spellings->sources);
        state = own ? NONE : builder_resolve(builder, name);
    }
    return state == NONE ? builder_state(builder, name) : state;
}

static Ids parse_targets(Builder *builder, const Spellings *spellings, const Transition *move) {
    Work *work = builder->reader->work;
    Ids targets = {0};
    Slice right = move->right;
    if (!is_one_name(work, right)) {
        take_remark(builder->reader, &right, &builder->keys);
    }
    Slices names = builder_targets(builder, right);
    for (uint32_t i = 0; i < names.count; i++) {
        Marks marks = {0};
        Slice name = take_marks(names.items[i], &marks);
        Slice before;
        Slice after;
        if (slice_split(work, name, SIGN_ARROW, &before, &after) || !is_one_name(work, name) ||
            marks.start || strchr("=|", slice_peek(name)) || slice_has(name, '/') ||
            slice_has_any(name, "{([") != slice_has_any(name, "})]")) {
            reader_say(builder->reader, LEVEL_ERROR, slice_span(move->right),
                       "Write one move on each line, and several targets as `{p,q}`.",
                       "`%s` is not a state or a set of states.", slice_shown(work, move->right));
            break;
        }
        uint32_t state = name_target(builder, spellings, name);
        builder_mark(builder, state, marks);
        VEC_PUSH(work, targets, state);
    }
    return targets;
}

// Returns the state that the move leaves, or NONE after an error.
static uint32_t name_source(Builder *builder, const Transition *move, Slice line) {
    Marks marks = {0};
    Slice name = take_marks(move->from, &marks);
    if (move->form == FORM_NONE || move->reads.count == 0 || slice_size(name) == 0 ||
        slice_size(move->right) == 0) {
        reader_say(builder->reader, LEVEL_ERROR, slice_span(line),
                   "Write a move as `q0, a -> q1`, and a declaration as `start: q0`.",
                   "This line cannot be read as a move.");
        return NONE;
    }
    uint32_t state = builder_state(builder, name);
    builder_mark(builder, state, marks);
    return state;
}

// A declared state is one of its own, whatever it resembles.
static void name_declared(Builder *builder, const Slices *values) {
    for (uint32_t i = 0; i < values->count; i++) {
        Slices names = declared_names(builder, values->items[i]);
        for (uint32_t j = 0; j < names.count; j++) {
            if (slice_size(names.items[j]) == 1 || !builder_resembles(builder, names.items[j])) {
                builder_state(builder, names.items[j]);
            }
        }
    }
}

// group = state ":" field+ "->" right (("," | ";") field+ "->" right)*
// Any other line is the one move that it was.
static Transitions parse_group(const Reader *reader, Transition move) {
    Work *work = reader->work;
    Transitions group = {0};
    VEC_PUSH(work, group, move);
    if (move.form != FORM_ARROW || !is_before_colon(move.from)) {
        return group;
    }
    Slices parts = split_outside_brackets(work, move.right, ",;");
    for (uint32_t i = 1; i < parts.count; i++) {
        Slice label;
        if (!slice_split(work, parts.items[i], SIGN_ARROW, &label, &move.right) ||
            slice_size(label) == 0 || slice_size(move.right) == 0 || !is_one_name(work, label)) {
            group.count = 1;
            return group;
        }
        move.reads = split_fields(reader, label);
        VEC_PUSH(work, group, move);
    }
    if (group.count > 1) {
        group.items[0].right = slice_trim(parts.items[0]);
    }
    return group;
}

// marked = mark+ name, which declares a start or accepting state
static bool parse_marked_state(Builder *builder, const Declarations *declarations, Slice line) {
    Work *work = builder->reader->work;
    Marks marks = {0};
    Slice name = take_marks(line, &marks);
    if (!(marks.start || marks.accepting) || slice_size(name) == 0 || name.at == line.at ||
        !recurs(work, declarations, name)) {
        return false;
    }
    builder_mark(builder, builder_state(builder, name), marks);
    return true;
}

// list = title* (move | marked)+
void read_list(Builder *builder, const Declarations *declarations) {
    Reader *reader = builder->reader;
    Work *work = reader->work;
    Transitions moves = {0};
    Ids sources = {0};
    builder->listed = true;
    for (uint32_t i = 0; i < declarations->body.count; i++) {
        Slice line = declarations->body.items[i];
        Transition move = transition_split(reader, line);
        if (move.form == FORM_NONE && parse_marked_state(builder, declarations, line)) {
            continue;
        }
        if (moves.count == 0 && i < MAX_LINES_ABOVE_HEADER &&
            is_list_title(reader, declarations, &move)) {
            note_title(reader, line);
            continue;
        }
        uint32_t source = name_source(builder, &move, line);
        Transitions group = parse_group(reader, move);
        for (uint32_t j = 0; j < group.count; j++) {
            VEC_PUSH(work, moves, group.items[j]);
            VEC_PUSH(work, sources, source);
        }
    }
    name_declared(builder, &declarations->states);
    Spellings spellings = find_spellings(builder, declarations, &moves);
    for (uint32_t i = 0; i < moves.count; i++) {
        if (sources.items[i] == NONE) {
            continue;
        }
        Ids targets = parse_targets(builder, &spellings, &moves.items[i]);
        for (uint32_t j = 0; j < moves.items[i].reads.count; j++) {
            add_label(builder, sources.items[i], moves.items[i].reads.items[j], &targets);
        }
    }
}
