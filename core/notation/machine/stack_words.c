// `AZ0` is two symbols and `AB` is two, but `Z0` and `bottom` are one each. The text as a whole
// settles it: names are learnt from the fields that stand alone, and then the longest match wins.
#include "core/notation/machine/stack_words.h"

#include <string.h>

#include "core/notation/automaton/transition.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/words.h"

enum { SHORTEST_WORD = 3, LONGEST_NAME = 64 };

static bool is_known(const StackNames *stack, Slice name) {
    return interner_find(&stack->names, slice_bytes(name), slice_size(name)) != NONE;
}

static Symbol add_name(StackNames *stack, Slice name) {
    if (slice_size(name) > stack->longest && slice_size(name) <= LONGEST_NAME) {
        stack->longest = slice_size(name);
    }
    return intern(stack->reader->work, &stack->names, slice_bytes(name), slice_size(name));
}

static bool means_nothing(const StackNames *stack, Slice field) {
    return slice_symbol(stack->reader, field) == NONE &&
           (slice_is(field, SIGN_EPSILON) ||
            (stack->epsilon && slice_equals(field, stack->epsilon)) ||
            (!stack->characters && (slice_is(field, SIGN_NO_MOVE) || slice_equals(field, "!"))));
}

bool stack_may_be_epsilon(const StackNames *stack, Slice word) {
    return !is_known(stack, word) && slice_symbol(stack->reader, word) == NONE &&
           (slice_equals(word, "_") || slice_is(word, SIGN_EMPTY_SET) ||
            slice_is_among(word, (const char *const[]){"none", "nothing", NULL}) ||
            stands_for_epsilon(stack->reader, word));
}

// The fields that are not ε, without their quotes.
static Slices fields_of(const StackNames *stack, Slice text) {
    Slices fields = split_fields(stack->reader, text);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < fields.count; i++) {
        Slice field = without_quotes(fields.items[i]);
        if (!means_nothing(stack, field)) {
            fields.items[kept++] = field;
        }
    }
    fields.count = kept;
    return fields;
}

void stack_declare(StackNames *stack, Slice names) {
    Slices fields = fields_of(stack, slice_is_set(names) ? set_inside(names) : names);
    for (uint32_t i = 0; i < fields.count; i++) {
        add_name(stack, fields.items[i]);
    }
}

void stack_learn_characters(StackNames *stack, Slice text) {
    Slices fields = fields_of(stack, text);
    for (uint32_t i = 0; i < fields.count; i++) {
        if (utf8_size(slice_bytes(fields.items[i])) == slice_size(fields.items[i])) {
            add_name(stack, fields.items[i]);
        }
    }
}

// name = letter (digit | "'")+ | letter small small+ | a symbol of the alphabet
// It is none if each of its characters is a symbol in its own right.
static bool is_long_name(const StackNames *stack, Slice field) {
    const char *bytes = slice_bytes(field);
    bool numbered = is_letter(bytes[0]);
    bool word = numbered && slice_size(field) >= SHORTEST_WORD;
    bool spelt = true;
    for (uint32_t i = 0; i < slice_size(field); i++) {
        Slice character = {field.line, field.at + i, field.at + i + 1};
        numbered &= i == 0 || is_digit(bytes[i]) || bytes[i] == '\'';
        word &= i == 0 || (is_letter(bytes[i]) && !is_capital(bytes[i]));
        spelt &= is_known(stack, character) || slice_symbol(stack->reader, character) != NONE;
    }
    return slice_symbol(stack->reader, field) != NONE || ((numbered || word) && !spelt);
}

void stack_learn_names(StackNames *stack, Slice text) {
    Slices fields = fields_of(stack, text);
    for (uint32_t i = 0; i < fields.count; i++) {
        if (is_long_name(stack, fields.items[i])) {
            add_name(stack, fields.items[i]);
        }
    }
}

// The longest known name; or else a character, with any digits or primes that are no symbols.
static Slice take_name(const StackNames *stack, Slice *rest) {
    uint32_t character = utf8_size(slice_bytes(*rest));
    if (stack->characters) {
        return slice_take(rest, character);
    }
    uint32_t size = slice_size(*rest) < stack->longest ? slice_size(*rest) : stack->longest;
    work_spend(stack->reader->work, (uint64_t)size * size);
    while (size > character && !is_known(stack, (Slice){rest->line, rest->at, rest->at + size})) {
        size--;
    }
    if (size > character) {
        return slice_take(rest, size);
    }
    Slice name = slice_take(rest, character);
    bool open = is_letter(slice_peek(name)) && !is_known(stack, name);
    while (open && (is_digit(slice_peek(*rest)) || slice_peek(*rest) == '\'') &&
           !is_known(stack, (Slice){rest->line, rest->at, rest->at + 1})) {
        name.end = ++rest->at;
    }
    return name;
}

// `push A` may or may not keep what was popped, so a person must read it.
static void refuse_instruction(Reader *reader, Slice field) {
    static const char *const verbs[] = {"push", "pop", "nop", "noop", "skip", "keep", NULL};
    if (slice_is_among(field, verbs) && slice_symbol(reader, field) == NONE) {
        reader->past_limit |= !reader_failed(reader);
        reader_say(reader, LEVEL_ERROR, slice_span(field),
                   "Write only the symbols that are popped and pushed, as in `q0, a, Z -> q1, AZ`.",
                   "`%s` is an instruction, not a stack symbol.", slice_shown(reader->work, field));
    }
}

// A word that brings in several small letters or a sign such as `)`, none of which stands alone
// anywhere, has run on into a remark or into another move.
static void refuse_run_on(const StackNames *stack, Slice text, uint32_t known) {
    Reader *reader = stack->reader;
    bool spaced = slice_has_any(text, " \t");
    uint32_t signs = 0;
    for (uint32_t i = known; i < stack->names.keys.count && !stack->characters; i++) {
        const char *name = stack->names.keys.items[i].bytes;
        if (!name[1] && !reader_has_symbol(reader, name)) {
            signs += spaced && is_letter(*name) && !is_capital(*name);
            signs += is_one_of(*name, spaced ? "(){}[]=|." : "[]=.") ? SHORTEST_WORD : 0;
        }
    }
    if (signs >= SHORTEST_WORD && !reader->gathering) {
        reader->past_limit |= !reader_failed(reader);
        reader_say(reader, LEVEL_ERROR, slice_span(text),
                   "Write one move on each line, and start a remark with `//`.",
                   "`%s` seems to hold more than stack symbols.", slice_shown(reader->work, text));
    }
}

// stack-word = ("ε" | "\"? name)*
Word stack_word_read(StackNames *stack, Slice text) {
    Slices fields = fields_of(stack, text);
    uint32_t known = stack->names.keys.count;
    Ids symbols = {0};
    VEC_RESERVE(stack->reader->work, symbols, 1);
    for (uint32_t i = 0; i < fields.count; i++) {
        refuse_instruction(stack->reader, fields.items[i]);
        for (Slice rest = fields.items[i]; slice_size(rest) > 0;) {
            rest.at += !stack->characters && slice_size(rest) > 1 && slice_peek(rest) == '\\';
            Slice name = take_name(stack, &rest);
            if (!slice_is(name, SIGN_EPSILON) || !means_nothing(stack, name)) {
                Symbol symbol = add_name(stack, name);
                VEC_PUSH(stack->reader->work, symbols, symbol);
            }
        }
    }
    refuse_run_on(stack, text, known);
    return (Word){symbols.items, symbols.count};
}

static void warn_of_absent_pop(const StackNames *stack, const Pda *pda, Symbol popped, Span span) {
    Reader *reader = stack->reader;
    const char *name = pda->stack_alphabet->names[popped];
    const char *mend =
        stack->characters
            ? "In JFLAP, the stack starts as `Z`."
            : string_format(reader->work, "If the stack starts with it, write `stack: %s`.", name);
    reader_say(reader, LEVEL_WARNING, span, mend,
               "This move pops `%s`, but nothing puts that on the stack.", name);
}

static void warn_of_absent_pops(const StackNames *stack, const Pda *pda) {
    bool *present = pda_symbols_present(stack->reader->work, pda);
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        const PdaMove *move = &pda->moves.items[i];
        for (uint32_t j = 0; j < move->pop.length; j++) {
            if (!present[move->pop.symbols[j]]) {
                present[move->pop.symbols[j]] = true;
                warn_of_absent_pop(stack, pda, move->pop.symbols[j], move->span);
            }
        }
    }
}

void pda_finish(StackNames *stack, const Nfa *states, Pda *pda) {
    Work *work = stack->reader->work;
    Strings names = {0};
    VEC_RESERVE(work, names, 1);
    for (uint32_t i = 0; i < stack->names.keys.count; i++) {
        VEC_PUSH(work, names, stack->names.keys.items[i].bytes);
    }
    pda->stack_alphabet = alphabet_new(work, names.items, names.count);
    pda->symbol_count = states->symbol_count;
    pda->states = states->states.items;
    pda->state_count = states->states.count;
    if (!reader_failed(stack->reader)) {
        warn_of_absent_pops(stack, pda);
    }
}
