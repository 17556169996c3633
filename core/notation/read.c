// The way in: split the text into lines, tell its kind, and hand it to that kind's reader.
#include "core/notation/read.h"
#include "core/base/text.h"

#include <stdlib.h>
#include <string.h>

#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/pda_line.h"
#include "core/notation/machine/read_pda.h"
#include "core/notation/machine/read_tm.h"
#include "core/notation/machine/read_transducer.h"
#include "core/notation/regex/read_regex.h"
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

// A machine's move may be an automaton's too: `S, a -> L, S, R` could name three states.
static bool reads_as_asked_automaton(const Reader *reader, const Source *source) {
    if (!(reader->options->expected & KIND_BIT(MODEL_AUTOMATON))) {
        return false;
    }
    WorkMark mark = work_mark(reader->work);
    Messages unheard = {0};
    Reader trial = {reader->work, reader->options, reader->alphabet, &unheard};
    Lines lines = lines_split(reader->work, source, reader->alphabet);
    bool reads = lines.count > 0 && read_automaton(&trial, &lines) && !reader_failed(&trial);
    work_release(reader->work, mark);
    return reads;
}

static ModelKind settle_kind(Reader *reader, const Lines *lines) {
    ModelKind kind = read_kind(reader, lines);
    unsigned expected = reader->options->expected;
    if (kind == MODEL_AUTOMATON && (!expected || (expected & KIND_BIT(MODEL_REGEX))) &&
        regex_under_titles(reader, lines)) {
        return MODEL_REGEX; // its titles looked like the rows of a table
    }
    return kind == MODEL_AUTOMATON && reads_as_asked_grammar(reader, lines) ? MODEL_GRAMMAR : kind;
}

// The commonest answer needs no search for its kind: one line that is a regular expression, where
// one was asked for. Anything else gives NULL and leaves no trace.
static const Model *read_lone_regex(const Reader *reader, const Source *source) {
    if (!(reader->options->expected & KIND_BIT(MODEL_REGEX)) ||
        strlen(source->text) > PROBED_BYTES) {
        return NULL;
    }
    Work *work = reader->work;
    WorkMark mark = work_mark(work);
    Messages remarks = {0};
    Reader trial = {work, reader->options, reader->alphabet, &remarks};
    Lines lines = lines_split(work, source, reader->alphabet);
    const Regex *regex = lines.count == 1 ? read_regex(&trial, &lines) : NULL;
    if (!regex || reader_failed(&trial)) {
        work_release(work, mark);
        return NULL;
    }
    messages_append(work, reader->messages, &remarks);
    Model *model = NEW(work, Model);
    model->kind = MODEL_REGEX;
    model->span = slice_span(line_slice(&lines.items[0]));
    model->regex = regex;
    model->doubt = trial.doubt;
    return model;
}

static Reading read_source(Reader *reader, const Source *source) {
    if (source->drawing) {
        return read_drawing(reader, source->drawing);
    }
    ModelKind machine;
    bool has_store =
        holds_machine(reader, source, &machine) && !reads_as_asked_automaton(reader, source);
    if ((!has_store || machine == MODEL_PDA) && reads_as_transducer(reader, source)) {
        return read_transducer(reader, source);
    }
    Lines lines =
        has_store ? pda_lines(reader, source) : lines_split(reader->work, source, reader->alphabet);
    if (lines.count == 0) {
        return (Reading){READ_EMPTY, NULL};
    }
    lines = skip_explanation(reader, &lines);
    Model *model = NEW(reader->work, Model);
    model->kind = has_store ? machine : settle_kind(reader, &lines);
    model->span = slice_span(line_slice(&lines.items[0]));
    switch (model->kind) {
    case MODEL_REGEX:
        model->regex = read_regex(reader, &lines);
        break;
    case MODEL_AUTOMATON:
        model->automaton = read_automaton(reader, &lines);
        break;
    case MODEL_TM:
    case MODEL_POST:
    case MODEL_TWO_STACK:
        model->tm = read_tm(reader, &lines, model->kind);
        break;
    case MODEL_PDA:
        model->pda = read_pda(reader, &lines);
        break;
    case MODEL_MEALY:
    case MODEL_MOORE:
        break; // read above
    case MODEL_GRAMMAR:
        model->grammar = read_grammar(reader, &lines);
        break;
    }
    model->doubt = reader->doubt;
    return reader_failed(reader) ? (Reading){READ_INVALID, NULL, reader->past_limit}
                                 : (Reading){READ_OK, model};
}

Reading read_model(Work *work, const Source *source, const ReadOptions *options,
                   Messages *messages) {
    Reader reader = {work, options, options->alphabet, messages};
    const Model *regex = source->drawing ? NULL : read_lone_regex(&reader, source);
    Reading reading = regex ? (Reading){READ_OK, regex} : read_source(&reader, source);
    if (reader.counts[LEVEL_ERROR] > MAX_MESSAGES) {
        message_add(work, messages, LEVEL_NOTE, messages->items[messages->count - 1].span,
                    "Only the first %d errors are shown.", MAX_MESSAGES);
    }
    return reading;
}

// Appends the names that the sources use as symbols, other than those already in `names`.
static void gather_symbols(Work *work, const Source *sources, uint32_t count, Strings *names) {
    ReadOptions options = {.alphabet = alphabet_new(work, names->items, names->count)};
    Messages unheard = {0};
    Reader reader = {work, &options, options.alphabet, &unheard, .gathering = true};
    for (uint32_t i = 0; i < count; i++) {
        read_source(&reader, &sources[i]);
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
    gather_symbols(work, sources, count, &names);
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
