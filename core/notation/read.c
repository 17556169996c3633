// The way in. A text is of the kind that was asked for if it reads as one. Otherwise its content
// tells the kind, so that the errors are those of what was written.
#include "core/notation/read.h"

#include <stdlib.h>
#include <string.h>

#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/pda_line.h"
#include "core/notation/machine/read_pda.h"
#include "core/notation/machine/read_tm.h"
#include "core/notation/machine/read_transducer.h"
#include "core/notation/title.h"

enum { PROBED_BYTES = 16384 };

// The first lines settle it, so that a large answer of another kind is not read twice.
static bool holds_machine(Reader *reader, const Source *source, ModelKind *kind) {
    size_t size = strlen(source->text);
    if (size > PROBED_BYTES) {
        for (size = PROBED_BYTES; size > 0 && source->text[size] != '\n'; size--) {
        }
    }
    WorkMark mark = work_mark(reader->work);
    Source opening = {.text = string_slice(reader->work, source->text, size)};
    Lines lines = pda_lines(reader, &opening);
    bool found = reads_as_tm(reader, &lines, kind);
    if (!found) {
        *kind = MODEL_PDA;
        found = reads_as_pda(reader, &lines);
    }
    work_release(reader->work, mark);
    return found;
}

static Reading read_as(Reader *reader, const Lines *lines, ModelKind kind) {
    Model *model = NEW(reader->work, Model);
    model->kind = kind;
    model->span = slice_span(line_slice(&lines->items[0]));
    if (kind == MODEL_REGEX) {
        model->regex = read_regex(reader, lines);
    } else if (kind == MODEL_AUTOMATON) {
        model->automaton = read_automaton(reader, lines);
    } else if (kind == MODEL_GRAMMAR) {
        model->grammar = read_grammar(reader, lines);
    } else if (kind == MODEL_PDA) {
        model->pda = read_pda(reader, lines);
    } else {
        model->tm = read_tm(reader, lines, kind);
    }
    model->doubt = reader->doubt;
    return reader_failed(reader) ? (Reading){READ_INVALID, NULL, reader->past_limit}
                                 : (Reading){READ_OK, model};
}

static Reading read_by_content(Reader *reader, const Source *source) {
    if (source->drawing) {
        return read_drawing(reader, source->drawing);
    }
    ModelKind machine;
    bool has_store = holds_machine(reader, source, &machine);
    if ((!has_store || machine == MODEL_PDA) && reads_as_transducer(reader, source)) {
        return read_transducer(reader, source);
    }
    Lines lines =
        has_store ? pda_lines(reader, source) : lines_split(reader->work, source, reader->alphabet);
    if (lines.count == 0) {
        return (Reading){READ_EMPTY, NULL};
    }
    lines = skip_explanation(reader, &lines);
    return read_as(reader, &lines, has_store ? machine : read_kind(reader, &lines));
}

// The move `p, a -> q` also reads as a rule with a long left side, and the rule `S -> A a` as a
// move of an automaton that accepts nothing. Such readings settle nothing.
static bool is_convincing(const Model *model) {
    if (model->kind == MODEL_AUTOMATON) {
        bool accepts = false;
        for (uint32_t i = 0; i < model->automaton->states.count; i++) {
            accepts |= model->automaton->states.items[i].accepting;
        }
        return accepts;
    }
    return model->kind != MODEL_GRAMMAR || model->grammar->general_rules.count == 0;
}

// NULL, and no trace left, unless the text reads convincingly as a kind that was asked for. The
// machines with a store or with outputs heed what was asked in their own probes.
static const Model *read_as_asked(const Reader *reader, const Source *source) {
    static const ModelKind kinds[] = {MODEL_AUTOMATON, MODEL_GRAMMAR, MODEL_REGEX};
    Work *work = reader->work;
    for (size_t i = 0; i < COUNT_OF(kinds) && !source->drawing; i++) {
        if (!(reader->options->expected & KIND_BIT(kinds[i]))) {
            continue;
        }
        WorkMark mark = work_mark(work);
        Messages remarks = {0};
        Reader trial = {work, reader->options, reader->alphabet, &remarks};
        Lines lines = lines_split(work, source, reader->alphabet);
        lines = skip_explanation(&trial, &lines);
        const Model *model = lines.count > 0 ? read_as(&trial, &lines, kinds[i]).model : NULL;
        if (model && is_convincing(model)) {
            messages_append(work, reader->messages, &remarks);
            return model;
        }
        work_release(work, mark);
    }
    return NULL;
}

// Some texts cannot be read here, but a person can read them: a drawing's source, and an answer
// that is partly in words. `first` is the first message about this text.
static bool needs_a_person(Reader *reader, const Source *source, uint32_t first) {
    static const char *const drawings[] = {"\\begin{tikzpicture}", "\\node[", "digraph",
                                           "stateDiagram"};
    const Messages *messages = reader->messages;
    for (size_t i = 0; i < COUNT_OF(drawings); i++) {
        if (strstr(source->text, drawings[i])) {
            message_add(reader->work, reader->messages, LEVEL_NOTE, NO_SPAN,
                        "This is the source of a drawing, which only a person can read.");
            return true;
        }
    }
    Lines lines = lines_split(reader->work, source, reader->alphabet);
    for (uint32_t i = 0; i < lines.count && lines.count > 1; i++) {
        const Line *line = &lines.items[i];
        bool refused = false;
        for (uint32_t j = first; j < messages->count; j++) {
            refused |= messages->items[j].level == LEVEL_ERROR &&
                       messages->items[j].span.line == line->number;
        }
        if (refused && may_add_to_answer(reader, &lines, line)) {
            message_add(reader->work, reader->messages, LEVEL_NOTE, slice_span(line_slice(line)),
                        "These words may be part of the answer, which only a person can tell.");
            return true;
        }
    }
    return false;
}

Reading read_model(Work *work, const Source *source, const ReadOptions *options,
                   Messages *messages) {
    Reader reader = {work, options, options->alphabet, messages};
    uint32_t first = messages->count;
    const Model *asked = read_as_asked(&reader, source);
    Reading reading = asked ? (Reading){READ_OK, asked} : read_by_content(&reader, source);
    if (reader.counts[LEVEL_ERROR] > MAX_MESSAGES) {
        message_add(work, messages, LEVEL_NOTE, messages->items[messages->count - 1].span,
                    "Only the first %d errors are shown.", MAX_MESSAGES);
    }
    if (reading.status == READ_INVALID && !reading.past_limit && !source->drawing &&
        strlen(source->text) <= PROBED_BYTES) {
        reading.past_limit = needs_a_person(&reader, source, first);
    }
    return reading;
}

// Appends the names that the sources use as symbols, other than those already in `names`.
static void gather_symbols(Work *work, const Source *sources, uint32_t count, Strings *names) {
    ReadOptions options = {.alphabet = alphabet_new(work, names->items, names->count)};
    Messages unheard = {0};
    Reader reader = {work, &options, options.alphabet, &unheard, .gathering = true};
    for (uint32_t i = 0; i < count; i++) {
        read_by_content(&reader, &sources[i]);
    }
    for (uint32_t i = 0; i < reader.unknown.keys.count; i++) {
        VEC_PUSH(work, *names, reader.unknown.keys.items[i].bytes);
    }
}

// Long symbols are learnt first, from headers and quotes, so that `stop` in one source is not
// taken for four symbols in another.
const Alphabet *read_alphabet(Work *work, const Source *sources, uint32_t count) {
    Strings first = {0};
    gather_symbols(work, sources, count, &first);
    Strings names = {0};
    VEC_RESERVE(work, names, first.count);
    for (uint32_t i = 0; i < first.count; i++) {
        if (first.items[i][utf8_size(first.items[i])] != '\0') {
            VEC_PUSH(work, names, first.items[i]);
        }
    }
    if (names.count > 0) {
        gather_symbols(work, sources, count, &names);
    } else if (first.count > 0) {
        names = first; // a second pass would find the same
    }
    qsort((void *)names.items, names.count, sizeof(*names.items), compare_strings);
    return alphabet_new(work, names.items, names.count);
}

bool read_word(Work *work, const Alphabet *alphabet, const char *text, Word *word,
               size_t *bad_offset) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON), ""};
    Reader reader = {.work = work, .alphabet = alphabet};
    Line line = {.text = text, .size = (uint32_t)strlen(text)};
    Slice rest = slice_trim(line_slice(&line));
    Ids symbols = {0};
    VEC_RESERVE(work, symbols, 1);
    while (slice_size(rest) > 0) {
        Token token = scan_token(&reader, &syntax, &rest);
        if (token.sign == SIGN_UNKNOWN) {
            *bad_offset = token.text.at;
            return false;
        }
        if (token.sign == SIGN_SYMBOL) {
            VEC_PUSH(work, symbols, token.symbol);
        }
    }
    *word = (Word){symbols.items, symbols.count};
    return true;
}
