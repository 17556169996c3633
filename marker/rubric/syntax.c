// libyaml names what its parser expected, which is seldom what the writer did wrong. The mend is
// chosen from the text around the fault.
#include "marker/rubric/syntax.h"

#include <string.h>

const char QUOTE_MEND[] = "Put a regex, a symbol or text with `: ` in single quotes, as in "
                          "`regex: '[ab]*'`. Put several lines below `key: |`.";
const char BACKSLASH_MEND[] = "Use single quotes, in which a backslash is only a backslash.";

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

static const char *line_at(const char *text, uint32_t number) {
    for (; number > 1 && *text; number--) {
        text = next_line(text);
    }
    return text;
}

// As in `automaton: |` and `automaton: |-  # comment`.
static bool opens_block(const char *line) {
    const char *after = line + strcspn(line, ":\n");
    if (*after != ':') {
        return false;
    }
    after += 1 + strspn(after + 1, " ");
    if (*after != '|' && *after != '>') {
        return false;
    }
    after += 1 + strspn(after + 1, "+- ");
    return *after == '\n' || *after == '#';
}

// Reports a block above `line` that was cut short by a line indented less than its first.
static bool report_block(Work *work, const char *text, uint32_t line, Messages *messages) {
    size_t key_indent = SIZE_MAX; // outside a block
    Span first = NO_SPAN;
    for (uint32_t number = 1; number <= line && *text; number++, text = next_line(text)) {
        size_t indent = strspn(text, " ");
        if (text[indent] == '\n' || text[indent] == '#' || !text[indent]) {
            continue;
        }
        if (indent <= key_indent) {
            key_indent = opens_block(text) ? strspn(text, " -") : SIZE_MAX;
            first = NO_SPAN;
        } else if (first.line == 0) {
            first = (Span){number, (uint32_t)indent + 1, 1};
        } else if (indent + 1 < first.column) {
            message_add(work, messages, LEVEL_ERROR, first,
                        "The first line of this block is indented further than line %u, so YAML "
                        "ends the block there.",
                        number)
                ->mend = "Start a table's header with `δ`, as far left as its leftmost row.";
            return true;
        }
    }
    return false;
}

static Span span_of(yaml_mark_t mark) {
    return (Span){(uint32_t)mark.line + 1, (uint32_t)mark.column + 1, 1};
}

// Faults in the characters themselves come with an offset but no mark.
static Span span_of_offset(const char *text, size_t offset) {
    Span span = {1, 1, 1};
    const char *line = text;
    for (const char *at = text; at < text + offset && *at; at++) {
        if (*at == '\n') {
            span.line++;
            line = at + 1;
        }
    }
    span.column += utf8_length(line, strnlen(line, offset - (size_t)(line - text)));
    return span;
}

static bool context_is(const yaml_parser_t *parser, const char *part) {
    return parser->context && strstr(parser->context, part);
}

static const char *choose_mend(const char *text, const yaml_parser_t *parser, Span *span) {
    const char *line = line_at(text, span->line);
    if (parser->error == YAML_READER_ERROR) {
        return "Remove this character.";
    }
    if (memchr(line, '\t', strspn(line, " \t"))) {
        return "Indent with spaces: YAML does not allow tabs there.";
    }
    if (context_is(parser, "while parsing a quoted scalar")) {
        return BACKSLASH_MEND;
    }
    if (context_is(parser, "quoted scalar")) {
        *span = span_of(parser->context_mark);
        return "Close this quote. Inside single quotes, write `'` as `''`.";
    }
    if (context_is(parser, "simple key")) {
        *span = span_of(parser->context_mark);
        return "Write `key: value`, with a space after the colon; or indent this line further, if "
               "it belongs to the block above.";
    }
    if (context_is(parser, "flow")) {
        *span = span_of(parser->context_mark);
        return "Close each bracket, put commas between items, and put regexes and symbols such as "
               "`#`, `*` and `,` in single quotes.";
    }
    if (context_is(parser, "block") && span->column <= strspn(line, " ") + 1) {
        return "Line this up with the keys or dashes that it belongs with. If a quote above is "
               "meant to reach this far, close it here.";
    }
    if (!parser->context) {
        return "Line this key up with its neighbours; or, if this is text with `: ` or a leading "
               "`-` or `?`, put it in single quotes.";
    }
    return QUOTE_MEND;
}

void syntax_report(Work *work, const char *text, const yaml_parser_t *parser, Messages *messages) {
    if (parser->error == YAML_MEMORY_ERROR) {
        work_stop(work, LIMIT_MEMORY);
    }
    Span span = parser->error == YAML_READER_ERROR ? span_of_offset(text, parser->problem_offset)
                                                   : span_of(parser->problem_mark);
    if (report_block(work, text, span.line, messages)) {
        return;
    }
    const char *mend = choose_mend(text, parser, &span);
    message_add(work, messages, LEVEL_ERROR, span, "This is not valid YAML: %s.", parser->problem)
        ->mend = mend;
}
