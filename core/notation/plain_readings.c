// Each guess rewrites the text in one linear pass: it leaves out the lines that were refused, joins
// the lines, respells signs, keeps one stretch that has no foreign word, or lists the moves.
#include "core/notation/plain_readings.h"

#include <string.h>

#include "core/notation/automaton/guess_moves.h"
#include "core/notation/regex/read_regex.h"

enum { MAX_BYTES = 8192, MAX_READINGS = 24, MAX_JOINED_LINES = 8 };

typedef struct {
    Reader reader;
    Lines lines;
    PlainReadings found;
} Guesser;

static void add_reading(Guesser *guesser, const char *text, const char *otherwise) {
    if (guesser->found.count < MAX_READINGS) {
        PlainReading reading = {{.text = text}, *guesser->reader.options, otherwise};
        VEC_PUSH(guesser->reader.work, guesser->found, reading);
    }
}

static bool is_refused(const Line *line, const Messages *errors) {
    for (uint32_t i = 0; i < errors->count; i++) {
        if (errors->items[i].level == LEVEL_ERROR && errors->items[i].span.line == line->number) {
            return true;
        }
    }
    return false;
}

static void leave_out_refused_lines(Guesser *guesser, const Messages *errors) {
    Work *work = guesser->reader.work;
    Text kept = {0};
    for (uint32_t i = 0; i < guesser->lines.count; i++) {
        const Line *line = &guesser->lines.items[i];
        if (!is_refused(line, errors)) {
            text_addf(work, &kept, "%s%s%s\n", line->leading_tabs ? "\t" : "", line->text,
                      line->trailing_tabs ? "\t" : "");
        }
    }
    add_reading(guesser, text_string(&kept), "the lines that cannot be read were left out");
}

static void join_lines(Guesser *guesser, const char *sign, const char *otherwise) {
    Text joined = {0};
    for (uint32_t i = 0; i < guesser->lines.count; i++) {
        text_addf(guesser->reader.work, &joined, "%s%s", i ? sign : "",
                  guesser->lines.items[i].text);
    }
    add_reading(guesser, text_string(&joined), otherwise);
}

// What a character that is no symbol may stand for in an expression.
static char respelt(const Reader *reader, char c) {
    if (regex_is_symbol(reader, c)) {
        return c;
    }
    if (is_one_of(c, ",/")) {
        return '|';
    }
    if (is_one_of(c, "oO") && regex_is_symbol(reader, '0')) {
        return '0';
    }
    return (char)(regex_is_symbol(reader, lower_case(c)) ? lower_case(c) : c);
}

static void respell(Guesser *guesser, const char *text) {
    Text plain = {0};
    for (const char *at = text; *at; at++) {
        VEC_PUSH(guesser->reader.work, plain, respelt(&guesser->reader, *at));
    }
    const char *changed = string_slice(guesser->reader.work, plain.items, plain.count);
    if (!string_equal(changed, text)) {
        add_reading(guesser, changed, "its foreign signs stood for union or for like symbols");
    }
}

static bool is_foreign(const Reader *reader, Slice word) {
    WorkMark mark = work_mark(reader->work);
    Reader trial = {reader->work, reader->options, reader->alphabet, &(Messages){0}};
    RegexTokens tokens = regex_tokenise(&trial, &(Slices){.items = &word, .count = 1});
    bool foreign = false;
    for (uint32_t i = 0; i < tokens.count; i++) {
        foreign |= tokens.items[i].sign == SIGN_UNKNOWN;
    }
    work_release(reader->work, mark);
    return foreign;
}

// Without an operator, a stretch is more likely a word of the prose than the answer.
static void add_stretch(Guesser *guesser, Slice stretch) {
    Work *work = guesser->reader.work;
    stretch = slice_trim(stretch);
    if (slice_has_any(stretch, "|*+?^") || strstr(slice_string(work, stretch), "∪")) {
        add_reading(guesser, slice_string(work, stretch),
                    string_format(work, "it were only `%s`", slice_shown(work, stretch)));
    }
}

// stretch = word+, between foreign words, quotes and the signs that end a phrase
static void keep_stretches(Guesser *guesser, const Line *line) {
    Slice stretch = {line, 0, 0};
    for (Slice rest = line_slice(line); slice_size(rest) > 0;) {
        Slice word = slice_take(&rest, (uint32_t)strcspn(slice_bytes(rest), " \t=:;`$\""));
        Slice bare = word;
        bool closes = slice_drop_suffix(&bare, ".") || slice_drop_suffix(&bare, ",");
        bool foreign = is_foreign(&guesser->reader, bare);
        stretch.end = foreign ? stretch.end : bare.end;
        bool ends = foreign || closes || !is_blank(slice_peek(rest));
        rest.at += slice_size(rest) > 0;
        if (ends) {
            add_stretch(guesser, stretch);
            stretch = (Slice){line, rest.at, rest.at};
        }
    }
}

static void guess_expression(Guesser *guesser, const char *text) {
    if (guesser->lines.count > 1 && guesser->lines.count <= MAX_JOINED_LINES) {
        join_lines(guesser, " ", "its lines were one expression");
        join_lines(guesser, "∪", "its lines were alternatives");
    }
    respell(guesser, text);
    for (uint32_t i = 0; i < guesser->lines.count; i++) {
        keep_stretches(guesser, &guesser->lines.items[i]);
    }
}

static void guess_automaton(Guesser *guesser, const char *text) {
    add_reading(guesser, text, "a state without a row had no moves");
    guesser->found.items[guesser->found.count - 1].options.targets = TARGETS_ANY;
    add_reading(guesser, text, "its first state were the start state");
    guesser->found.items[guesser->found.count - 1].options.second_guess = true;
    add_reading(guesser, guess_moves(&guesser->reader, &guesser->lines),
                "its lines were moves, written as `q0, a -> q1`");
}

PlainReadings plain_readings(Work *work, const Source *source, const ReadOptions *options,
                             const Messages *errors) {
    Guesser guesser = {.reader = {work, options, options->alphabet}};
    if (source->drawing || strlen(source->text) > MAX_BYTES) {
        return guesser.found;
    }
    guesser.lines = lines_split(work, source, options->alphabet);
    if (options->expected & KIND_BIT(MODEL_AUTOMATON)) {
        guess_automaton(&guesser, source->text);
    }
    leave_out_refused_lines(&guesser, errors);
    if (options->expected & KIND_BIT(MODEL_REGEX)) {
        guess_expression(&guesser, source->text);
    }
    return guesser.found;
}
