// Each variant rewrites the moves. A wildcard or a name costs a pass over the symbols, and the rest
// is linear.
#include "core/judge/feedback/variants.h"

#include <string.h>

#include "core/base/text.h"

static bool names_alike(const char *a, const char *b) {
    for (; *a && lower_case(*a) == lower_case(*b); a++, b++) {
    }
    return (!*a && (!*b || string_equal(b, "0"))) || (!*b && string_equal(a, "0"));
}

// For each symbol, the first with a name like its own. Those below `fixed` stay as they are.
static Symbol *merge_names(Work *work, const Alphabet *names, uint32_t fixed, Doubt *doubt) {
    Symbol *merged = NEW_ARRAY(work, Symbol, names->count);
    for (Symbol symbol = 0; symbol < names->count; symbol++) {
        work_spend(work, symbol + 1);
        Symbol first = symbol < fixed ? symbol : 0;
        while (!names_alike(names->names[first], names->names[symbol])) {
            first++;
        }
        merged[symbol] = first;
        if (first != symbol) {
            doubt->otherwise = string_format(work, "`%s` and `%s` were the same symbol",
                                             names->names[first], names->names[symbol]);
        }
    }
    return merged;
}

static Word word_mapped(Work *work, Word word, const Symbol *map, bool reversed) {
    work_spend(work, word.length + 1);
    Symbol *symbols = NEW_ARRAY(work, Symbol, word.length + 1);
    for (uint32_t i = 0; i < word.length; i++) {
        symbols[reversed ? word.length - 1 - i : i] = map[word.symbols[i]];
    }
    return (Word){symbols, word.length};
}

static Symbol *identity(Work *work, uint32_t count) {
    Symbol *map = NEW_ARRAY(work, Symbol, count);
    for (Symbol symbol = 0; symbol < count; symbol++) {
        map[symbol] = symbol;
    }
    return map;
}

// Returns whether any word has changed.
static bool map_stack_words(Work *work, Pda *pda, const Symbol *map, bool reversed) {
    const Pda before = *pda;
    pda->stack = word_mapped(work, before.stack, map, reversed);
    pda->moves.items = COPY_ARRAY(work, PdaMove, before.moves.items, before.moves.count);
    pda->moves.capacity = before.moves.count;
    bool changed = word_compare(pda->stack, before.stack) != 0;
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        PdaMove *move = &pda->moves.items[i];
        move->pop = word_mapped(work, move->pop, map, reversed);
        move->push = word_mapped(work, move->push, map, reversed);
        changed |= word_compare(move->pop, before.moves.items[i].pop) != 0 ||
                   word_compare(move->push, before.moves.items[i].push) != 0;
    }
    return changed;
}

// The first popped symbol that nothing puts on the stack, or NULL.
static const Symbol *absent_pop(Work *work, const Pda *pda, Span *span) {
    const bool *present = pda_symbols_present(work, pda);
    for (uint32_t i = 0; i < pda->moves.count; i++) {
        const PdaMove *move = &pda->moves.items[i];
        for (uint32_t j = 0; j < move->pop.length; j++) {
            if (!present[move->pop.symbols[j]]) {
                *span = move->span;
                return &move->pop.symbols[j];
            }
        }
    }
    return NULL;
}

// Adds a copy of each move that pops the wildcard, for every other symbol.
static void spell_out_pops(Work *work, Pda *pda, Symbol wildcard) {
    const Pda before = *pda;
    Symbol *map = identity(work, pda->stack_alphabet->count);
    memset(&pda->moves, 0, sizeof pda->moves);
    for (uint32_t i = 0; i < before.moves.count; i++) {
        PdaMove move = before.moves.items[i];
        bool wild = move.pop.length == 1 && move.pop.symbols[0] == wildcard;
        for (Symbol top = 0; top < (wild ? pda->stack_alphabet->count : 1); top++) {
            map[wildcard] = wild ? top : wildcard;
            move.pop = word_mapped(work, before.moves.items[i].pop, map, false);
            move.push = word_mapped(work, before.moves.items[i].push, map, false);
            VEC_PUSH(work, pda->moves, move);
        }
    }
}

static Doubt vary_pda(Work *work, Pda *pda, Variant variant) {
    const Alphabet *names = pda->stack_alphabet;
    Doubt doubt = {NO_SPAN};
    const Symbol *absent = NULL;
    if (variant == VARIANT_SAME_NAMES) {
        map_stack_words(work, pda, merge_names(work, names, 0, &doubt), false);
    } else if (variant == VARIANT_TOP_RIGHT) {
        bool changed = map_stack_words(work, pda, identity(work, names->count), true);
        doubt.otherwise = changed ? "the top of the stack were at the right" : NULL;
    } else {
        absent = absent_pop(work, pda, &doubt.span);
    }
    if (absent && variant == VARIANT_WILDCARD) {
        spell_out_pops(work, pda, *absent);
        doubt.otherwise = string_format(work, "`%s` stood for any symbol", names->names[*absent]);
    } else if (absent && pda->stack.length == 0) {
        pda->stack = (Word){absent, 1};
        doubt.otherwise = string_format(work, "the stack started as `%s`", names->names[*absent]);
    }
    return doubt;
}

static void map_cells(Tm *tm, const Symbol *map) {
    for (uint32_t i = 0; i < tm->moves.count; i++) {
        for (TmAction *on = tm->moves.items[i].on; on < tm->moves.items[i].on + tm->width; on++) {
            on->read = on->read == CELL_ANY ? on->read : (Glyph)map[on->read];
            on->write = on->write == CELL_ANY ? on->write : (Glyph)map[on->write];
        }
    }
}

// As in simulators, the wildcard reads what no other move of its state does. On several tapes it
// reads anything.
static void spell_out_reads(Work *work, Tm *tm, Glyph wildcard) {
    uint32_t cells = tm->names->count;
    bool *taken = NEW_ARRAY(work, bool, (uint64_t)tm->state_count *cells);
    uint32_t count = tm->moves.count;
    for (uint32_t i = 0; i < count; i++) {
        TmMove move = tm->moves.items[i];
        if (move.on[0].read != CELL_ANY && !move.on[0].negated) {
            taken[(size_t)move.from * cells + move.on[0].read] = true;
        }
    }
    Symbol *map = identity(work, cells);
    map[wildcard] = CELL_ANY;
    for (uint32_t i = 0; i < count && tm->width == 1; i++) {
        TmMove move = tm->moves.items[i];
        for (uint32_t cell = 0; tm->moves.items[i].on[0].read == wildcard && cell < cells; cell++) {
            work_spend(work, 10);
            move.on[0].read = (Glyph)cell;
            if (!taken[(size_t)move.from * cells + cell]) {
                VEC_PUSH(work, tm->moves, move);
            }
        }
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < tm->moves.count; i++) {
        if (tm->width > 1 || tm->moves.items[i].on[0].read != wildcard) {
            tm->moves.items[kept++] = tm->moves.items[i];
        }
    }
    tm->moves.count = kept;
    map_cells(tm, map);
}

static Doubt vary_tm(Work *work, Tm *tm, uint32_t input_count, Variant variant) {
    static const char *const wildcards[] = {"*", "any", "other", "else", "Σ", "Γ", "?", "-"};
    Doubt doubt = {NO_SPAN};
    tm->moves.items = COPY_ARRAY(work, TmMove, tm->moves.items, tm->moves.count);
    tm->moves.capacity = tm->moves.count;
    if (variant == VARIANT_SAME_NAMES) {
        map_cells(tm, merge_names(work, tm->names, 1 + input_count, &doubt));
    }
    for (size_t i = 0; variant == VARIANT_WILDCARD && i < COUNT_OF(wildcards); i++) {
        Symbol wildcard = alphabet_find(tm->names, wildcards[i]);
        if (wildcard != NONE && wildcard > input_count && !doubt.otherwise) {
            spell_out_reads(work, tm, (Glyph)wildcard);
            doubt.otherwise = string_format(work, "`%s` stood for any symbol", wildcards[i]);
        }
    }
    if (doubt.otherwise) {
        tm_index(work, tm);
    }
    return doubt;
}

Doubt model_vary(Work *work, const Alphabet *alphabet, Model *model, Variant variant) {
    Doubt doubt = {NO_SPAN};
    if (model->kind == MODEL_PDA && model->pda->moves.count > 0) {
        Pda *pda = COPY_ARRAY(work, Pda, model->pda, 1);
        doubt = vary_pda(work, pda, variant);
        model->pda = doubt.otherwise ? pda : model->pda;
    } else if (model->kind == MODEL_TM && model->tm->moves.count > 0) {
        Tm *tm = COPY_ARRAY(work, Tm, model->tm, 1);
        doubt = vary_tm(work, tm, alphabet->count, variant);
        model->tm = doubt.otherwise ? tm : model->tm;
    }
    return doubt;
}
