// A finite automaton is declarations, in any place, and either a table or a list of moves.
#include "core/notation/automaton/read_automaton.h"

// Returns the place where the marks of the states belong.
static Slice read_body(Builder *builder, const Declarations *declarations, Slice first) {
    const Slices *body = &declarations->body;
    Grid transposed = transposed_grid(builder->reader, body);
    if (transposed.count > 0) {
        read_transposed_table(builder, body, &transposed);
        return transposed.items[1].items[0];
    }
    Header header = header_find(builder->reader, body);
    if (reads_as_list(builder, declarations, header)) {
        read_list(builder, declarations);
        return first;
    }
    read_table(builder, body, header);
    return header.line + 1 < body->count ? body->items[header.line + 1] : first;
}

// automaton = declaration* (table | transposed | list) declaration*
const Nfa *read_automaton(Reader *reader, const Lines *lines) {
    Builder builder = builder_new(reader);
    Declarations declarations = declarations_read(reader, lines);
    Slice where = line_slice(&lines->items[0]);
    builder.listed = declarations.body.count == 0;
    if (!builder.listed) {
        where = read_body(&builder, &declarations, where);
    }
    declarations_apply(&declarations, &builder, !builder.listed);
    return builder_finish(&builder, slice_span(where));
}
