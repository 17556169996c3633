// Writes the working, in time linear in its text.
#include <string.h>

#include "core/convert/constructions.h"
#include "core/notation/write.h"

void step_line(Conversion *conversion, const char *format, ...) {
    if (!conversion->steps) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    const char *line = string_vformat(conversion->work, format, arguments);
    va_end(arguments);
    work_spend(conversion->work, strlen(line));
    text_addf(conversion->work, &conversion->working, "%s\n", line);
}

void step_heading(Conversion *conversion, const char *heading) {
    step_line(conversion, "%s%s", conversion->working.count ? "\n" : "", heading);
}

static void step_block(Conversion *conversion, const char *lines) {
    while (*lines) {
        size_t size = strcspn(lines, "\n");
        step_line(conversion, "  %.*s", (int)size, lines);
        lines += size + (lines[size] == '\n');
    }
}

void step_automaton(Conversion *conversion, const char *heading, const Nfa *nfa) {
    if (conversion->steps) {
        step_heading(conversion, heading);
        step_block(conversion, automaton_text(conversion->work, conversion->alphabet, nfa));
    }
}

void step_grammar(Conversion *conversion, const char *heading, const Grammar *grammar) {
    if (conversion->steps) {
        const Grammar *compact = grammar_compact(conversion->work, grammar);
        step_heading(conversion, heading);
        step_block(conversion, grammar_text(conversion->work, conversion->alphabet, compact));
    }
}
