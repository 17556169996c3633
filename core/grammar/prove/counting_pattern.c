// Guesses the blocks of a bounded language. By Ginsburg and Spanier, all that a nonterminal pumps
// on one side is a power of one word; so a component's pattern is that word on the left, a common
// supersequence of its ways out, and that word on the right. The guess is checked elsewhere, so no
// proof rests on this file. Quadratic at worst.
#include "core/grammar/prove/counting_pattern.h"

#include "core/grammar/layers.h"

// Longer samples are cut short, which at worst spoils the guess.
enum { LONGEST_SAMPLE = 256 };

typedef enum { SIDE_LEFT, SIDE_RIGHT } Side;

typedef struct {
    Work *work;
    const Grammar *grammar;
    Layers layers;
    Word *samples;     // by symbol: a word of it, empty only if it has no other
    Pattern *patterns; // by component
    Word *pumped;      // by symbol, for `pumped_word`
    uint32_t *reached; // by symbol: the last search that reached it
    uint32_t search;
} Guess;

static Word joined(Work *work, Word a, Word b) {
    if (a.length == 0 || b.length == 0) {
        return a.length == 0 ? b : a;
    }
    uint32_t length = a.length + b.length < LONGEST_SAMPLE ? a.length + b.length : LONGEST_SAMPLE;
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    work_spend(work, length);
    for (uint32_t i = 0; i < length; i++) {
        symbols[i] = i < a.length ? a.symbols[i] : b.symbols[i - a.length];
    }
    return (Word){symbols, length};
}

static Rule layer_rule(const Guess *guess, uint32_t index) {
    work_spend(guess->work, 4);
    return guess->grammar->rules.items[guess->layers.rules.values[index]];
}

static void find_samples(Guess *guess, uint32_t component, bool *known) {
    const uint32_t *first = guess->layers.rules.first;
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t r = first[component]; r < first[component + 1]; r++) {
            Rule rule = layer_rule(guess, r);
            bool ready = guess->samples[rule.left].length == 0;
            Word sample = {0};
            for (uint32_t i = 0; ready && i < rule.right.length; i++) {
                ready = known[rule.right.symbols[i]];
                sample = joined(guess->work, sample, guess->samples[rule.right.symbols[i]]);
            }
            if (ready && (!known[rule.left] || sample.length > 0)) {
                guess->samples[rule.left] = sample;
                known[rule.left] = true;
                changed = true;
            }
        }
    }
}

// A word that the rule puts on one side of its i-th symbol.
static Word beside(const Guess *guess, Rule rule, uint32_t i, Side side) {
    bool has = rule.right.length == 2 && i == (side == SIDE_LEFT);
    return has ? guess->samples[rule.right.symbols[1 - i]] : (Word){0};
}

// What some derivation from `from` back to `to` adds on one side of `start`.
static Word pumped_word(Guess *guess, Symbol from, Symbol to, Side side, Word start) {
    const uint32_t *first = guess->layers.rules.first + guess->layers.component[from];
    uint32_t search = ++guess->search;
    guess->reached[from] = search;
    guess->pumped[from] = start;
    while (guess->reached[to] != search) {
        for (uint32_t r = first[0]; r < first[1]; r++) {
            Rule rule = layer_rule(guess, r);
            for (uint32_t i = 0; i < rule.right.length; i++) {
                Symbol inner = rule.right.symbols[i];
                if (guess->reached[rule.left] == search && guess->reached[inner] != search &&
                    layers_recurs_at(&guess->layers, rule, i)) {
                    Word old = guess->pumped[rule.left];
                    Word more = beside(guess, rule, i, side);
                    guess->pumped[inner] = side == SIDE_LEFT ? joined(guess->work, old, more)
                                                             : joined(guess->work, more, old);
                    guess->reached[inner] = search;
                }
            }
        }
    }
    return guess->pumped[to];
}

// Whether the word is a piece of the block repeated.
static bool is_piece(Work *work, Word word, Word block) {
    for (uint32_t start = 0; start < block.length; start++) {
        uint32_t i = 0;
        while (i < word.length && word.symbols[i] == block.symbols[(start + i) % block.length]) {
            i++;
        }
        work_spend(work, 1 + i);
        if (i == word.length) {
            return true;
        }
    }
    return false;
}

static Word primitive_root(Work *work, Word word) {
    Word root = {word.symbols, 1};
    while (word.length % root.length != 0 || !is_piece(work, word, root)) {
        root.length++;
    }
    return root;
}

// The word that the component pumps on one side, or an empty one; false if it pumps several.
static bool find_block(Guess *guess, uint32_t component, Side side, Word *block) {
    const uint32_t *first = guess->layers.rules.first;
    for (uint32_t r = first[component]; r < first[component + 1]; r++) {
        Rule rule = layer_rule(guess, r);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            Word word = beside(guess, rule, i, side);
            if (word.length == 0 || !layers_recurs_at(&guess->layers, rule, i)) {
                continue;
            }
            if (block->length == 0) {
                Word cycle = pumped_word(guess, rule.right.symbols[i], rule.left, side, word);
                *block = primitive_root(guess->work, cycle);
            }
            if (block->length > LONGEST_BLOCK || !is_piece(guess->work, word, *block)) {
                return false;
            }
        }
    }
    return true;
}

static void append(Work *work, Pattern *pattern, Word block) {
    bool repeats = block.length == 1 && pattern->count > 0 &&
                   word_compare(pattern->items[pattern->count - 1], block) == 0;
    if (block.length > 0 && !repeats) {
        VEC_PUSH(work, *pattern, block);
    }
}

static void append_all(Work *work, Pattern *pattern, Pattern more) {
    work_spend(work, more.count);
    for (uint32_t i = 0; i < more.count; i++) {
        append(work, pattern, more.items[i]);
    }
}

// A shortest common supersequence, by way of the longest common subsequences of all suffixes.
static Pattern merged(Work *work, Pattern a, Pattern b) {
    if (a.count == 0 || b.count == 0) {
        return a.count == 0 ? b : a;
    }
    size_t width = b.count + 1;
    uint32_t *common = NEW_ARRAY(work, uint32_t, (a.count + 1) * width);
    work_spend(work, (uint64_t)4 * a.count * b.count);
    for (uint32_t i = a.count; i-- > 0;) {
        for (uint32_t j = b.count; j-- > 0;) {
            uint32_t *at = &common[i * width + j];
            uint32_t skipping = at[1] > at[width] ? at[1] : at[width];
            *at = word_compare(a.items[i], b.items[j]) == 0 ? at[width + 1] + 1 : skipping;
        }
    }
    Pattern both = {0};
    for (uint32_t i = 0, j = 0; i < a.count || j < b.count;) {
        const uint32_t *at = &common[i * width + j];
        if (i < a.count && j < b.count && word_compare(a.items[i], b.items[j]) == 0) {
            append(work, &both, a.items[i++]);
            j++;
        } else if (j == b.count || (i < a.count && at[width] >= at[1])) {
            append(work, &both, a.items[i++]);
        } else {
            append(work, &both, b.items[j++]);
        }
    }
    return both;
}

static bool find_pattern(Guess *guess, uint32_t component) {
    Work *work = guess->work;
    Word left = {0};
    Word right = {0};
    if (!find_block(guess, component, SIDE_LEFT, &left) ||
        !find_block(guess, component, SIDE_RIGHT, &right)) {
        return false;
    }
    const uint32_t *first = guess->layers.rules.first;
    Pattern middle = {0};
    for (uint32_t r = first[component]; r < first[component + 1]; r++) {
        Rule rule = layer_rule(guess, r);
        Pattern way_out = {0};
        bool leaves = true;
        for (uint32_t i = 0; i < rule.right.length; i++) {
            leaves &= !layers_recurs_at(&guess->layers, rule, i);
            append_all(work, &way_out,
                       guess->patterns[guess->layers.component[rule.right.symbols[i]]]);
        }
        middle = leaves ? merged(work, middle, way_out) : middle;
    }
    Pattern *pattern = &guess->patterns[component];
    append(work, pattern, left);
    append_all(work, pattern, middle);
    append(work, pattern, right);
    return pattern->count <= MOST_BLOCKS;
}

// Widens `pattern` to hold this grammar's words too.
static bool widen(Work *work, const Grammar *grammar, Pattern *pattern) {
    uint32_t count = grammar_symbol_count(grammar);
    Guess guess = {.work = work, .grammar = grammar, .layers = grammar_layers(work, grammar)};
    guess.samples = NEW_ARRAY(work, Word, count);
    guess.patterns = NEW_ARRAY(work, Pattern, count);
    guess.pumped = NEW_ARRAY(work, Word, count);
    guess.reached = NEW_ARRAY(work, uint32_t, count);
    bool *known = NEW_ARRAY(work, bool, count);
    for (Symbol letter = 0; letter < grammar->terminal_count; letter++) {
        guess.samples[letter] = word_copy(work, (Word){&letter, 1});
        known[letter] = true;
        append(work, &guess.patterns[guess.layers.component[letter]], guess.samples[letter]);
    }
    for (uint32_t component = 0; component < count; component++) {
        find_samples(&guess, component, known);
        if (!find_pattern(&guess, component)) {
            return false;
        }
    }
    *pattern = merged(work, *pattern, guess.patterns[guess.layers.component[grammar->start]]);
    return true;
}

bool pattern_guess(Work *work, const Grammar *left, const Grammar *right, Pattern *pattern) {
    *pattern = (Pattern){0};
    return widen(work, left, pattern) && widen(work, right, pattern);
}
