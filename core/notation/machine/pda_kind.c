// Tells a pushdown automaton from the other kinds of text, in linear time, and finds what only it
// has: declarations about the stack, and `#` as a symbol outside the alphabet.
#include <string.h>

#include "core/notation/automaton/declarations.h"
#include "core/notation/hash_lines.h"
#include "core/notation/machine/machine_lines.h"
#include "core/notation/machine/pda_line.h"
#include "core/notation/machine/read_pda.h"
#include "core/notation/words.h"

// declaration = key (":" | "=") value | "the"? "stack starts with" word
PdaKey pda_line_key(Slice line, Slice *value) {
    static const Sign keys[] = {[PDA_KEY_STACK] = SIGN_STACK,
                                [PDA_KEY_SYMBOLS] = SIGN_STACK_ALPHABET,
                                [PDA_KEY_ACCEPT_BY] = SIGN_ACCEPT_BY};
    slice_drop_prefix(&line, "- ");
    *value = line;
    slice_drop_word(value, (const char *const[]){"the", NULL});
    if (slice_drop_word(value, (const char *const[]){"stack starts with", "stack starts as",
                                                     "stack initially contains", NULL})) {
        slice_drop_suffix(value, ".");
        if (!slice_has(*value, ' ')) {
            return PDA_KEY_STACK;
        }
    }
    for (unsigned key = 0; key < PDA_KEY_NONE; key++) {
        *value = line;
        if (scan_sign(value, keys[key]) &&
            (slice_drop_prefix(value, ":") || slice_drop_prefix(value, "=") ||
             (key == PDA_KEY_ACCEPT_BY && is_letter(slice_peek(*value)))) &&
            slice_peek(*value) != '>' && slice_peek(*value) != ':') {
            return (PdaKey)key;
        }
    }
    return PDA_KEY_NONE;
}

// `known` says that an earlier `#` was a symbol.
static bool hash_is_symbol(const Line *line, uint32_t at, bool known) {
    Slice before = slice_trim((Slice){line, 0, at});
    Slice after = slice_trim((Slice){line, at + 1, line->size});
    if (slice_size(before) == 0) {
        return false;
    }
    bool joined = before.end == at || strchr(",/>:=({;", line->text[before.end - 1]) ||
                  slice_drop_suffix(&before, "→");
    if (slice_size(after) == 0) {
        return joined || known;
    }
    if (strchr(",)}]/;|'\"", slice_peek(after)) || scan_sign(&after, SIGN_ARROW)) {
        return true;
    }
    bool word = is_letter(slice_peek(after)) && slice_bytes(after)[1] >= 'a';
    return joined && !word && (after.at == at + 1 || slice_peek(after) == '#');
}

Lines pda_lines(const Reader *reader, const Source *source) {
    Work *work = reader->work;
    const Alphabet *alphabet = reader->alphabet;
    if (alphabet_find(alphabet, "#") != NONE) {
        Lines lines = lines_split(work, source, alphabet);
        return machine_lines(reader, &lines);
    }
    Lines whole = lines_with_hashes(work, source, alphabet);
    Lines lines = {0};
    bool known = false;
    for (uint32_t i = 0; i < whole.count; i++) {
        Line line = whole.items[i];
        uint32_t at = 0;
        for (; at < line.size && (line.text[at] != '#' || hash_is_symbol(&line, at, known)); at++) {
            known |= line.text[at] == '#';
        }
        line = line_cut(work, &line, at);
        if (line.size > 0) {
            VEC_PUSH(work, lines, line);
        }
    }
    return machine_lines(reader, &lines);
}

// `p, a, b -> q, r` is also a finite automaton's move on two symbols to two states.
static bool some_move_needs_stack(const Reader *reader, const WrittenMoves *moves) {
    Interner states = {0};
    for (uint32_t i = 0; i < moves->count; i++) {
        const WrittenMove *move = &moves->items[i];
        intern(reader->work, &states, slice_bytes(move->from), slice_size(move->from));
        intern(reader->work, &states, slice_bytes(move->to), slice_size(move->to));
    }
    for (uint32_t i = 0; i < moves->count; i++) {
        Slice push = moves->items[i].push;
        bool pops_input =
            reader->options->expected && slice_symbol(reader, moves->items[i].pop) != NONE;
        if (slice_is(push, SIGN_EPSILON) ||
            (!pops_input && interner_find(&states, slice_bytes(push), slice_size(push)) == NONE)) {
            return true;
        }
    }
    return false;
}

bool reads_as_pda(Reader *reader, const Lines *lines) {
    Declarations declarations = declarations_read(reader, lines);
    WrittenMoves moves = {0};
    uint32_t for_pda = 0;
    uint32_t against = 0;
    bool stack_declared = false;
    for (uint32_t i = 0; i < declarations.body.count; i++) {
        Slice line = declarations.body.items[i];
        Slice value;
        if (pda_line_key(line, &value) != PDA_KEY_NONE) {
            stack_declared = true;
        } else if (pda_line_moves(reader, line, &moves)) {
            for_pda++;
        } else {
            against++;
        }
    }
    if (reader->options->expected == KIND_BIT(MODEL_PDA)) {
        return for_pda > 0 || stack_declared;
    }
    if (stack_declared && declarations.start.count > 0 && (for_pda > 0 || against == 0)) {
        return true;
    }
    if (reader->options->expected == KIND_BIT(MODEL_GRAMMAR) && declarations.accept.count == 0) {
        return false;
    }
    return for_pda > 0 && for_pda >= against && some_move_needs_stack(reader, &moves);
}
