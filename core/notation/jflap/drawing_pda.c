// A drawn pushdown automaton, in linear time. Its stack starts as `Z`, one character a symbol.
#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/read_pda.h"
#include "core/notation/machine/stack_words.h"

// word = (symbol | "ε")*
static Word parse_read(Reader *reader, Slice rest, const char *place) {
    Ids symbols = {0};
    VEC_RESERVE(reader->work, symbols, 1);
    while (slice_size(rest) > 0) {
        Token token = drawn_token(reader, &rest, place);
        if (token.sign == SIGN_SYMBOL) {
            VEC_PUSH(reader->work, symbols, token.symbol);
        }
    }
    return (Word){symbols.items, symbols.count};
}

// read = word ("," word)*
static void add_moves(StackNames *stack, const DrawnTransition *transition, Edge ends,
                      const char *place, Pda *pda) {
    Reader *reader = stack->reader;
    Work *work = reader->work;
    PdaMove move = {.from = ends.from, .to = ends.to, .span = ends.span};
    move.pop = stack_word_read(stack, drawn_slice(work, transition->pop, transition->line));
    move.push = stack_word_read(stack, drawn_slice(work, transition->push, transition->line));
    Slice label = drawn_slice(work, transition->read, transition->line);
    Slices parts = drawn_alternatives(reader, label, ",");
    if (parts.count > 1) {
        reader_say(reader, LEVEL_NOTE, move.span, "In JFLAP, draw one transition for each.",
                   "`%s`, in %s, was read as a choice.", slice_shown(work, label), place);
    }
    for (uint32_t i = 0; i < parts.count; i++) {
        if (parts.count == 1 || slice_size(parts.items[i]) > 0) {
            move.read = parse_read(reader, parts.items[i], place);
            VEC_PUSH(work, pda->moves, move);
        }
    }
}

const Pda *read_drawn_pda(Reader *reader, const Drawing *drawing) {
    Pda *pda = NEW(reader->work, Pda);
    Acceptance asked = reader->options->acceptance;
    pda->acceptance = asked == ACCEPT_OPEN || asked == ACCEPT_HALT ? ACCEPT_FINAL : asked;
    StackNames stack = {.reader = reader, .characters = true};
    pda->stack = stack_word_read(&stack, drawn_slice(reader->work, "Z", drawing->line));
    DrawnGraph graph = drawn_graph(reader, drawing);
    for (uint32_t i = 0; i < drawing->transitions.count; i++) {
        const DrawnTransition *transition = &drawing->transitions.items[i];
        Edge ends;
        const char *place = drawn_ends(reader, &graph, transition, &ends);
        if (place) {
            add_moves(&stack, transition, ends, place, pda);
        }
    }
    drawn_check_marks(reader, drawing, pda->acceptance != ACCEPT_EMPTY);
    pda_finish(&stack, graph.nfa, pda);
    return pda;
}
