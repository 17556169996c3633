// Collects a transducer's states, moves and outputs, and checks them in linear time.
#include "core/notation/machine/transducer_draft.h"

#include "core/notation/machine/move_list.h"
#include "core/notation/words.h"

Slice take_output(Slice *text) {
    for (uint32_t at = text->at + 1; at < text->end; at++) {
        if (text->line->text[at] == '/') {
            Slice output = slice_trim((Slice){text->line, at + 1, text->end});
            *text = slice_trim((Slice){text->line, text->at, at});
            return output;
        }
    }
    return (Slice){0};
}

Slice take_target_output(const Draft *draft, Slice *target) {
    if (builder_resembles(&draft->builder, *target)) {
        return (Slice){0};
    }
    Slice pair = *target;
    if (!slice_drop_prefix(&pair, "(") || !slice_drop_suffix(&pair, ")") || slice_has(pair, '(')) {
        pair = *target;
    }
    Slice output = take_output(&pair);
    if (output.line) {
        *target = pair;
        return output;
    }
    Slices parts = split_outside_brackets(draft->builder.reader->work, pair, ", \t");
    if (parts.count != 2) {
        return output;
    }
    *target = parts.items[0];
    return parts.items[1];
}

// Whether a word follows a wide gap, as a remark does.
static bool runs_into_words(Slice output) {
    const char *text = output.line->text;
    for (uint32_t at = output.at + 1; at + 2 < output.end; at++) {
        bool gap = text[at] == '\t' || (text[at] == ' ' && text[at - 1] == ' ');
        if (gap && is_letter(text[at + 1]) && is_letter(text[at + 2])) {
            return true;
        }
    }
    return false;
}

const char *output_read(Reader *reader, Slice output) {
    Work *work = reader->work;
    if (!output.line || slice_size(output) == 0) {
        return NULL;
    }
    work_spend(work, slice_size(output));
    slice_drop_word(&output, (const char *const[]){"output", "output:", NULL});
    output = cell_plain(output);
    Slice inner = output;
    Slice before;
    Slice after;
    if (slice_split(work, output, SIGN_ARROW, &before, &after) && slice_size(before) > 0) {
        reader_say(reader, LEVEL_ERROR, slice_span(output), "Write one move on each line.",
                   "This output runs on into another move.");
    }
    if (runs_into_words(output)) {
        reader->past_limit |= !reader_failed(reader);
        reader_say(reader, LEVEL_ERROR, slice_span(output), "Start a remark with `#`.",
                   "`%s` seems to hold more than an output.", slice_shown(work, output));
    }
    if (slice_drop_prefix(&inner, "'") && slice_drop_suffix(&inner, "'")) {
        output = inner;
    } else if (slice_is(output, SIGN_EPSILON)) {
        return "";
    }
    Text text = {0};
    for (; output.at < output.end; output.at++) {
        if (!is_blank(slice_peek(output))) {
            text_add_bytes(work, &text, slice_bytes(output), 1);
        }
    }
    return text_string(&text);
}

bool names_output(Slice name) {
    return slice_is_among(name, (const char *const[]){"output", "outputs", "out", "o/p", "λ", "ω",
                                                      "lambda", "\\lambda", NULL});
}

uint32_t draft_state(Draft *draft, Slice text) {
    Slice output = take_output(&text);
    uint32_t state = source_state(&draft->builder, text);
    draft_state_output(draft, state, output);
    return state;
}

void draft_state_output(Draft *draft, uint32_t state, Slice output) {
    Reader *reader = draft->builder.reader;
    const char *text = output_read(reader, output);
    if (!text) {
        return;
    }
    while (draft->state_outputs.count <= state) {
        VEC_PUSH(reader->work, draft->state_outputs, NULL);
    }
    const char **known = &draft->state_outputs.items[state];
    if (*known && !string_equal(*known, text)) {
        reader_say(reader, LEVEL_ERROR, slice_span(output),
                   "A state of a Moore machine has one output. Use one state for each.",
                   "The state `%s` has two different outputs.",
                   draft->builder.nfa->states.items[state].name);
    }
    *known = text;
}

void draft_move(Draft *draft, Edge edge, Slice output) {
    Reader *reader = draft->builder.reader;
    if (edge.symbol == EPSILON) {
        reader_say(reader, LEVEL_ERROR, edge.span, "Give the move an input symbol, or remove it.",
                   "This move reads nothing, but each move of a Mealy or Moore machine reads one "
                   "symbol.");
    } else if (edge.symbol != NONE || reader->gathering) {
        const char *text = output_read(reader, output);
        VEC_PUSH(reader->work, draft->moves,
                 (TransducerMove){edge.from, edge.symbol, edge.to, text, edge.span});
    }
}

static void settle_start(Reader *reader, Transducer *machine, Span where) {
    machine->start = NONE;
    for (uint32_t i = 0; i < machine->state_count; i++) {
        const State *state = &machine->states[i];
        if (state->start && machine->start != NONE) {
            reader_say(reader, LEVEL_ERROR, state->span, "Keep one start state.",
                       "`%s` is a second start state.", state->name);
        } else if (state->start) {
            machine->start = i;
        }
        if (state->accepting) {
            reader_say(reader, LEVEL_NOTE, state->span, NULL,
                       "`%s` is marked as accepting, but only the outputs count here.",
                       state->name);
        }
    }
    if (machine->start == NONE) {
        reader_say(reader, LEVEL_ERROR, where,
                   "Add a line such as `start: q0`, or write `->` before the state's row.",
                   "No state is marked as the start state.");
    }
}

static void settle_state_outputs(Draft *draft, Transducer *machine) {
    Reader *reader = draft->builder.reader;
    for (uint32_t i = 0; i < machine->state_count; i++) {
        if (i == draft->state_outputs.count) {
            VEC_PUSH(reader->work, draft->state_outputs, NULL);
        }
        if (!draft->state_outputs.items[i]) {
            reader_say(reader, LEVEL_ERROR, machine->states[i].span,
                       "Write it after the name, as in `q0/x`, or `q0/ε` for none.",
                       "The state `%s` has no output.", machine->states[i].name);
        }
    }
    machine->state_outputs = draft->state_outputs.items;
}

static void settle_output(Reader *reader, const Transducer *machine, TransducerMove *move) {
    if (machine->state_outputs) {
        const char *entered = machine->state_outputs[move->to];
        if (move->output && entered && !string_equal(move->output, entered)) {
            reader_say(reader, LEVEL_ERROR, move->span,
                       "Put outputs on the states or on the moves, not on both.",
                       "This move's output is not that of the state `%s`, which it enters.",
                       machine->states[move->to].name);
        }
        move->output = entered;
    } else if (!move->output) {
        reader_say(reader, LEVEL_ERROR, move->span,
                   reader->options->expected == KIND_BIT(MODEL_MOORE)
                       ? "Give each state its output after its name, as in `q0/x`."
                       : "Write it after the target, as in `q1/x`, or `q1/ε` for none.",
                   "This move has no output.");
    }
}

static void index_moves(Draft *draft, Transducer *machine) {
    Reader *reader = draft->builder.reader;
    uint64_t cells = (uint64_t)machine->state_count * machine->symbol_count;
    uint32_t *move_at = NEW_ARRAY(reader->work, uint32_t, cells);
    machine->move_at = move_at;
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        TransducerMove move = draft->moves.items[i];
        settle_output(reader, machine, &move);
        if (!move.output || move.symbol == NONE) {
            continue;
        }
        work_spend(reader->work, 10);
        const TransducerMove *known = transducer_move(machine, move.from, move.symbol);
        if (!known) {
            VEC_PUSH(reader->work, machine->moves, move);
            move_at[(size_t)move.from * machine->symbol_count + move.symbol] = machine->moves.count;
        } else if (known->to != move.to || !string_equal(known->output, move.output)) {
            reader_say(reader, LEVEL_ERROR, move.span,
                       "Keep one move for each state and symbol, so that an input has one output.",
                       "`%s` already has another move on `%s`, on line %u.",
                       machine->states[move.from].name, reader->alphabet->names[move.symbol],
                       known->span.line);
        }
    }
}

void draft_finish(Draft *draft, Model *model) {
    Reader *reader = draft->builder.reader;
    const Nfa *graph = draft->builder.nfa;
    Transducer *machine = NEW(reader->work, Transducer);
    *machine = (Transducer){reader->alphabet->count, graph->states.items, graph->states.count};
    settle_start(reader, machine, model->span);
    if (draft->state_outputs.count > 0) {
        settle_state_outputs(draft, machine);
    }
    index_moves(draft, machine);
    model->kind = machine->state_outputs ? MODEL_MOORE : MODEL_MEALY;
    model->transducer = machine;
}
