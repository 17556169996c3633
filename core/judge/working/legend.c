// Blanks the lines of the key, so that places stay the same, and reads the rest. Linear time.
#include "core/judge/working/legend.h"

#include <string.h>

#include "core/notation/words.h"
#include "core/notation/working/given_symbols.h"

typedef struct {
    Interner labels;
    Strings names; // by label: `A={q0}`
} Legend;

static void drop_joints(Slice *rest) {
    static const char *const joints[] = {"where", "with", "let",     "and",
                                         "here",  "key:", "legend:", NULL};
    while (slice_drop_word(rest, joints) || slice_drop_prefix(rest, ",") ||
           slice_drop_prefix(rest, ";") || slice_drop_prefix(rest, ".")) {
    }
    if (slice_is_among(*rest, joints) || slice_equals_in_any_case(*rest, "where:")) {
        rest->at = rest->end;
    }
}

// entry = label ("=" | ":") (bracketed | "∅") | label "=" name, where that means given states
static const char *take_entry(const Method *method, Slice *rest) {
    Slice label = {rest->line, rest->at, rest->at};
    while (is_letter(slice_peek(*rest)) || is_digit(slice_peek(*rest)) ||
           is_one_of(slice_peek(*rest), "_'")) {
        label.end = ++rest->at;
    }
    slice_skip_blanks(rest);
    bool equals = slice_drop_prefix(rest, "=");
    if (slice_size(label) == 0 || (!equals && !slice_drop_prefix(rest, ":"))) {
        return NULL;
    }
    uint32_t size = bracketed_size(method->work, *rest);
    while (equals && !is_one_of(slice_peek(*rest), "{([") && size < slice_size(*rest) &&
           !is_one_of(slice_bytes(*rest)[size], " \t,;.")) {
        size++;
    }
    const char *value = slice_string(method->work, slice_take(rest, size));
    if (size == 0 ? !scan_sign(rest, SIGN_EMPTY_SET)
                  : method->construction->read(method, value).count == 0) {
        return NULL;
    }
    slice_skip_blanks(rest);
    return string_format(method->work, "%s=%s", slice_string(method->work, label),
                         size == 0 ? "∅" : value);
}

// line = "("? (joint | entry)* ")"?
static bool take_line(const Method *method, Slice rest, Legend *legend) {
    Strings entries = {0};
    if (slice_peek(rest) == '(' && bracketed_size(method->work, rest) == slice_size(rest)) {
        rest = slice_trim((Slice){rest.line, rest.at + 1, rest.end - 1});
    }
    for (drop_joints(&rest); slice_size(rest) > 0; drop_joints(&rest)) {
        const char *entry = take_entry(method, &rest);
        if (!entry) {
            return false;
        }
        VEC_PUSH(method->work, entries, entry);
    }
    for (uint32_t i = 0; i < entries.count; i++) {
        intern(method->work, &legend->labels, entries.items[i], strcspn(entries.items[i], "="));
        VEC_PUSH(method->work, legend->names, entries.items[i]);
    }
    return true;
}

static Source without_legend(const Method *method, Source source, const Alphabet *alphabet,
                             Legend *legend) {
    Lines lines = lines_split(method->work, &source, alphabet);
    Text text = {0};
    uint32_t next = 0;
    for (uint32_t number = source.line_offset + 1; *source.text; number++) {
        size_t size = strcspn(source.text, "\n");
        bool taken = next < lines.count && lines.items[next].number == number &&
                     take_line(method, line_slice(&lines.items[next++]), legend);
        text_add_bytes(method->work, &text, source.text, taken ? 0 : size);
        text_add(method->work, &text, "\n");
        source.text += size + (source.text[size] == '\n');
    }
    source.text = text_string(&text);
    return source;
}

const Model *read_with_legend(const Method *method, const Source *answer,
                              const ReadOptions *options, Messages *remarks) {
    Work *work = method->work;
    Legend legend = {0};
    Source rest = without_legend(method, *answer, options->alphabet, &legend);
    if (legend.names.count == 0 || legend.names.count != legend.labels.keys.count) {
        return NULL;
    }
    Messages messages = {0};
    Reading reading = read_model(work, &rest, options, &messages);
    if (reading.status != READ_OK || reading.model->kind != MODEL_AUTOMATON) {
        return NULL;
    }
    Nfa *nfa = nfa_unfinished_copy(work, reading.model->automaton);
    uint32_t renamed = 0;
    for (State *state = nfa->states.items; state < nfa->states.items + nfa->states.count; state++) {
        uint32_t label =
            state->name ? interner_find(&legend.labels, state->name, strlen(state->name)) : NONE;
        if (label != NONE) {
            state->name = legend.names.items[label];
            renamed++;
        }
    }
    if (renamed < legend.names.count) {
        return NULL;
    }
    nfa_finish(work, nfa);
    messages_append(work, remarks, &messages);
    Model *model = COPY_ARRAY(work, Model, reading.model, 1);
    model->automaton = nfa;
    return model;
}
