// A pushdown automaton is declarations, in any place, and a list of moves. The lines are split
// first, because the stack symbols are learnt from all of them together.
#include "core/notation/machine/read_pda.h"

#include <string.h>

#include "core/notation/automaton/cells.h"
#include "core/notation/automaton/read_automaton.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/machine/pda_line.h"
#include "core/notation/machine/stack_words.h"
#include "core/notation/words.h"

typedef struct {
    Reader *reader;
    Builder builder;
    Declarations declarations;
    StackNames stack;
    WrittenMoves moves;
    Slice initial;       // the stack at the start; without a line if it is not declared
    Slice tuple_initial; // the same, as a tuple gives it
    Pda *pda;
} Parser;

static bool mentions(Slice text, const char *word) {
    for (uint32_t size = (uint32_t)strlen(word); slice_size(text) >= size; text.at++) {
        if (slice_equals_in_any_case((Slice){text.line, text.at, text.at + size}, word)) {
            return true;
        }
    }
    return false;
}

// way = "final" "state"? | "empty" "stack"? | "both"
static void declare_acceptance(Parser *parser, Slice value) {
    bool empty = mentions(value, "empty");
    bool final = mentions(value, "final") || mentions(value, "state");
    Acceptance declared = empty ? ACCEPT_EMPTY : ACCEPT_FINAL;
    if (mentions(value, "both") || (empty && final)) {
        declared = ACCEPT_BOTH;
    } else if (!empty && !final) {
        reader_say(parser->reader, LEVEL_ERROR, slice_span(value),
                   "Write `final`, `empty` or `both`.", "`%s` is no way of accepting.",
                   slice_shown(parser->reader->work, value));
        return;
    }
    Acceptance asked = parser->reader->options->acceptance;
    if (asked == ACCEPT_OPEN || asked == ACCEPT_HALT) {
        parser->pda->acceptance = declared;
    } else if (asked != declared) {
        reader_say(parser->reader, LEVEL_WARNING, slice_span(value),
                   "Change the automaton to accept in that way.",
                   "This line was passed over: acceptance must be %s.", acceptance_phrase(asked));
    }
}

// A set of several symbols is the stack's alphabet, and not what it starts with.
static void declare_stack(Parser *parser, Slice value) {
    Work *work = parser->reader->work;
    value = cell_plain(value);
    if (slice_is_set(value) && set_members(work, value).count > 1) {
        stack_declare(&parser->stack, value);
    } else if (parser->initial.line) {
        reader_say(parser->reader, LEVEL_ERROR, slice_span(value), "Keep one of the two lines.",
                   "The stack is declared twice.");
    } else {
        bool boxed = slice_is_set(value) ||
                     (slice_peek(value) == '[' && value.line->text[value.end - 1] == ']');
        parser->initial = boxed ? (Slice){value.line, value.at + 1, value.end - 1} : value;
        if (slice_is(value, SIGN_EMPTY_SET) || slice_equals_in_any_case(value, "empty") ||
            slice_equals_in_any_case(value, "none")) {
            parser->initial.end = parser->initial.at;
        }
    }
}

// tuple = (name "=")? "(" states "," alphabet "," symbols "," "δ" "," start ("," stack)? (","
// accept)? ")"
static bool parse_tuple(Parser *parser, Slice line) {
    enum { DELTA = 3, START, MOST_PARTS = 7 };
    Work *work = parser->reader->work;
    Slices parts = tuple_parts_of(work, line);
    if (parts.count <= START + 1 || parts.count > MOST_PARTS ||
        !slice_is(parts.items[DELTA], SIGN_DELTA)) {
        return false;
    }
    if (parser->declarations.start.count == 0) {
        VEC_PUSH(work, parser->declarations.start, parts.items[START]);
    }
    for (uint32_t i = START + 1; i < parts.count; i++) {
        Slice part = parts.items[i];
        if (slice_is_set(part)) {
            VEC_PUSH(work, parser->declarations.accept, part);
        } else if (i == START + 1 && !slice_equals(part, "F") && !slice_is(part, SIGN_EMPTY_SET)) {
            parser->tuple_initial = part;
        }
    }
    return true;
}

// A title has nothing of a move or a declaration about it.
static bool is_title(const Parser *parser, Slice line) {
    Slice before;
    Slice after;
    return parser->moves.count == 0 && !strpbrk(slice_bytes(line), "=/") &&
           !mentions(line, "stack") &&
           !opens_with_start(parser->reader, &parser->declarations, line) &&
           split_outside_brackets(parser->reader->work, line, ",").count <= 2 &&
           !slice_split(parser->reader->work, line, SIGN_ARROW, &before, &after);
}

static void parse_line(Parser *parser, Slice line) {
    Slice value;
    switch (pda_line_key(line, &value)) {
    case PDA_KEY_STACK:
        declare_stack(parser, value);
        return;
    case PDA_KEY_SYMBOLS:
        stack_declare(&parser->stack, value);
        return;
    case PDA_KEY_ACCEPT_BY:
        declare_acceptance(parser, value);
        return;
    case PDA_KEY_NONE:
        break;
    }
    if (parse_tuple(parser, line) || pda_line_moves(parser->reader, line, &parser->moves)) {
        return;
    }
    if (is_title(parser, line)) {
        note_title(parser->reader, line);
        return;
    }
    reader_say(parser->reader, LEVEL_ERROR, slice_span(line),
               "Write a move as `q0, a, Z -> q1, AZ`, with `ε` where nothing is read, popped or "
               "pushed, and the stack at the start as `stack: Z`.",
               "This line cannot be read as a move of a pushdown automaton.");
}

// `e` or `_` may be ε or a stack symbol. It is ε if no move spells ε in a usual way, unless it is
// a capital.
static void settle_stand_in(Parser *parser) {
    Reader *reader = parser->reader;
    Slice found = {0};
    bool spelt = false;
    for (uint32_t i = 0; i < 2 * parser->moves.count; i++) {
        const WrittenMove *move = &parser->moves.items[i / 2];
        Slice word = i % 2 ? move->push : move->pop;
        spelt |= slice_is(word, SIGN_EPSILON);
        found = !found.line && stack_may_be_epsilon(&parser->stack, word) ? word : found;
    }
    if (!found.line) {
        return;
    }
    const char *name = slice_string(reader->work, found);
    spelt |= string_equal(name, "E");
    reader->doubt.span = slice_span(found);
    reader->doubt.otherwise = string_format(reader->work, "`%s` %s", name,
                                            spelt ? "meant the empty word" : "were a stack symbol");
    if (spelt == reader->options->second_guess) {
        parser->stack.epsilon = name;
        note_stand_in(reader, found, "the empty word", "ε");
    }
}

// Some books write `(AZ, q)`. Then states are pushed, and no move leads to one.
static void settle_pair_order(Parser *parser) {
    Work *work = parser->reader->work;
    WrittenMove *moves = parser->moves.items;
    Interner states = {0};
    add_declared_names(&parser->builder, &parser->declarations.accept, &states);
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        Slice from = take_marks(moves[i].from, &(Marks){0});
        intern(work, &states, slice_bytes(from), slice_size(from));
    }
    bool pushed = false;
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        if (has_name(&states, take_marks(moves[i].to, &(Marks){0}))) {
            return;
        }
        pushed |= has_name(&states, moves[i].push);
    }
    for (uint32_t i = 0; i < parser->moves.count && pushed; i++) {
        Slice state = moves[i].push;
        moves[i].push = moves[i].to;
        moves[i].to = state;
    }
    if (pushed) {
        note_target_order(parser->reader, moves[0].to, moves[0].push, "q0, a, Z -> q1, AZ");
    }
}

static void learn_stack_names(Parser *parser) {
    StackNames *stack = &parser->stack;
    stack_learn_characters(stack, parser->initial);
    settle_stand_in(parser);
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        stack_learn_characters(stack, parser->moves.items[i].pop);
        stack_learn_characters(stack, parser->moves.items[i].push);
    }
    stack_learn_names(stack, parser->initial);
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        stack_learn_names(stack, parser->moves.items[i].pop);
    }
}

// A field that was left empty, as in `p, , Z`, is its comma.
static Word parse_read(Reader *reader, Slice field) {
    bool empty = slice_equals(field, ",") && slice_symbol(reader, field) == NONE;
    Symbol symbol = empty ? EPSILON : symbol_read(reader, field);
    return (Word){COPY_ARRAY(reader->work, Symbol, &symbol, 1), symbol != EPSILON};
}

static void add_moves(Parser *parser) {
    Interner declared = {0};
    add_declared_names(&parser->builder, &parser->declarations.accept, &declared);
    add_declared_names(&parser->builder, &parser->declarations.states, &declared);
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        const WrittenMove *written = &parser->moves.items[i];
        PdaMove move = {.span = slice_span(written->whole)};
        move.from = source_state(&parser->builder, written->from);
        move.read = parse_read(parser->reader, written->read);
        move.pop = stack_word_read(&parser->stack, written->pop);
        move.push = stack_word_read(&parser->stack, written->push);
        VEC_PUSH(parser->reader->work, parser->pda->moves, move);
    }
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        parser->pda->moves.items[i].to =
            target_state(&parser->builder, &declared, parser->moves.items[i].to);
    }
}

// pda = title* (declaration | tuple | move)*
const Pda *read_pda(Reader *reader, const Lines *lines) {
    Pda *pda = NEW(reader->work, Pda);
    Acceptance asked = reader->options->acceptance;
    pda->acceptance = asked == ACCEPT_OPEN || asked == ACCEPT_HALT ? ACCEPT_FINAL : asked;
    Parser parser = {.reader = reader, .stack = {reader}, .pda = pda};
    parser.builder = builder_new(reader);
    parser.builder.listed = true;
    Lines plain = without_remarks(reader, lines);
    parser.declarations = declarations_read(reader, &plain);
    parser.tuple_initial = (Slice){&lines->items[0], 0, 0};
    for (uint32_t i = 0; i < parser.declarations.body.count; i++) {
        parse_line(&parser, parser.declarations.body.items[i]);
    }
    parser.initial = parser.initial.line ? parser.initial : parser.tuple_initial;
    settle_pair_order(&parser);
    learn_stack_names(&parser);
    pda->stack = stack_word_read(&parser.stack, parser.initial);
    add_moves(&parser);
    declarations_apply(&parser.declarations, &parser.builder, false);
    check_marks(&parser.builder, pda->acceptance != ACCEPT_EMPTY,
                slice_span(line_slice(&lines->items[0])));
    pda_finish(&parser.stack, parser.builder.nfa, pda);
    return pda;
}
