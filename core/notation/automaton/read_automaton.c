// A finite automaton is declarations, in any place, and either a table or a list of moves.
#include "core/notation/automaton/read_automaton.h"

// automaton = declaration* (table | list) declaration*
const Nfa *read_automaton(Reader *reader, const Lines *lines) {
    Builder builder = builder_new(reader);
    Declarations declarations = declarations_read(reader, lines);
    Span where = slice_span(line_slice(&lines->items[0]));
    bool tabular = false;
    if (declarations.body.count > 0) {
        Header header = header_find(reader, &declarations.body);
        tabular = !reads_as_list(&builder, &declarations, header);
        if (!tabular) {
            read_list(&builder, &declarations);
        } else {
            read_table(&builder, &declarations.body, header);
        }
        if (tabular && header.line + 1 < declarations.body.count) {
            where = slice_span(declarations.body.items[header.line + 1]);
        }
    }
    declarations_apply(&declarations, &builder, tabular);
    builder.listed = !tabular;
    return builder_finish(&builder, where);
}
