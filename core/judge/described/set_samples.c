// Draws long words of a set. Each try picks a length and a least value for some variables, lets the
// search complete them, and fills the word variables at random. Each try has a small budget.
#include "core/base/hash.h"
#include "core/judge/described/linear.h"
#include "core/judge/described/set_search.h"

enum { TRIES_PER_WORD = 6, STEPS_PER_TRY = 60000, FILLINGS = 12, MOST_EXTRA_LENGTH = 48 };

typedef struct {
    const SetExpression *set;
    Random random;
    Symbol *symbols;
    uint32_t length;
    bool found;
} Draw;

// Whether the condition plainly keeps a symbol out of a word variable, as `w in {a,b}*` does.
static bool is_barred(Work *work, const Term *term, uint32_t id, Symbol symbol) {
    work_spend(work, 1);
    if (term->kind == TERM_AND) {
        return is_barred(work, term->left, id, symbol) || is_barred(work, term->right, id, symbol);
    }
    return is_bar(term) && term->left->value == id && term->left->symbol == symbol;
}

// Symbols get uneven weights, and some words are palindromes, so that more conditions are met.
static const Symbol *draw_letters(Work *work, Draw *draw, uint32_t id, uint32_t length) {
    Ids urn = {0};
    for (Symbol symbol = 0; symbol < draw->set->symbol_count; symbol++) {
        if (!is_barred(work, draw->set->condition, id, symbol)) {
            for (uint32_t copies = 1 + random_below(&draw->random, 3); copies > 0; copies--) {
                VEC_PUSH(work, urn, symbol);
            }
        }
    }
    Symbol *letters = NEW_ARRAY(work, Symbol, length);
    bool mirrored = random_below(&draw->random, 8) == 0;
    work_spend(work, 2 * (uint64_t)length);
    for (uint32_t i = 0; i < length && urn.count; i++) {
        letters[i] = mirrored && 2 * i >= length
                         ? letters[length - 1 - i]
                         : urn.items[random_below(&draw->random, urn.count)];
    }
    return letters;
}

static bool fill_at_random(SetSearch *search, const Values *values) {
    Draw *draw = search->context;
    bool has_letters = true;
    for (uint32_t tries = 0; tries < FILLINGS && has_letters; tries++) {
        Values filled = *values;
        has_letters = false;
        work_spend(search->work, search->length);
        for (uint32_t i = 0; i < search->length; i++) {
            uint32_t id = search->layout.cells[i].variable;
            if (id != NONE && !filled.letters[id]) {
                filled.letters[id] =
                    draw_letters(search->work, draw, id, (uint32_t)values->ranges[id].low);
                has_letters = true;
            }
        }
        if (set_satisfied(search, &filled)) {
            layout_spell(&search->layout, &filled, draw->symbols);
            return true;
        }
    }
    return false;
}

static void try_draw(Work *work, void *context) {
    Draw *draw = context;
    Values values = values_unknown();
    uint32_t count = draw->set->variable_count;
    uint32_t spread = 1 + (draw->length >> random_below(&draw->random, 4)) / (count ? count : 1);
    for (uint32_t id = 0; id < count; id++) {
        if (draw->set->pattern->uses >> id & 1U && random_below(&draw->random, 3)) {
            values.ranges[id].low = random_below(&draw->random, spread);
        }
    }
    SetSearch search = {work, draw->set, draw->length, NULL, fill_at_random, draw};
    draw->found = set_search(&search, values);
}

void set_long_words(Work *work, const SetExpression *set, uint32_t length, uint32_t most,
                    Words *words) {
    Draw draw = {.set = set, .symbols = NEW_ARRAY(work, Symbol, length + MOST_EXTRA_LENGTH)};
    Words drawn = {0};
    for (uint64_t i = 0; i < (uint64_t)most * TRIES_PER_WORD && drawn.count < most; i++) {
        work_spend(work, 1 + (uint64_t)drawn.count);
        draw.length = length + 1 + (uint32_t)(i * 7 % MOST_EXTRA_LENGTH);
        draw.found = false;
        WorkMark mark = work_mark(work);
        work_try(work, (Budget){STEPS_PER_TRY, work->left.bytes}, try_draw, &draw);
        work_release(work, mark);
        if (draw.found) {
            words_insert(work, &drawn, word_copy(work, (Word){draw.symbols, draw.length}), most);
        }
    }
    for (uint32_t i = 0; i < drawn.count; i++) {
        VEC_PUSH(work, *words, drawn.items[i]);
    }
}
