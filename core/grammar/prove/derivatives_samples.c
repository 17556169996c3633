// Remembers which samples of one form each other form derives, as a mask of bits.
#include "core/grammar/prove/derivatives_samples.h"

#include "core/base/bits.h"
#include "core/grammar/prove/sampler.h"

// Bit i is set if a form derives test word i of another, among those in `asked`.
typedef struct {
    uint32_t asked;
    uint32_t derived;
} Cover;

struct Samples {
    const Forms *forms;
    Sampler *sampler;
    Interner pairs;
    VEC(Cover) covers; // by pair
};

Samples *samples_new(Work *work, const Forms *forms) {
    Samples *samples = NEW(work, Samples);
    samples->forms = forms;
    samples->sampler = sampler_new(work, forms->grammar, forms->grammar);
    return samples;
}

static Ids words_of(Work *work, Samples *samples, Form form) {
    Word symbols = form_symbols(samples->forms, form);
    return sampler_draw(work, samples->sampler, form, symbols, MOST_SAMPLES);
}

// Which of the `wanted` test words of `form` are derived by `other`.
static uint32_t covered(Work *work, Samples *samples, Form form, Form other, uint32_t wanted) {
    Word symbols = form_symbols(samples->forms, other);
    Ids words = words_of(work, samples, form);
    Form pair[2] = {form, other};
    uint32_t id = intern(work, &samples->pairs, pair, sizeof pair);
    if (id == samples->covers.count) {
        VEC_PUSH(work, samples->covers, (Cover){0});
    }
    Cover *cover = &samples->covers.items[id];
    for (uint32_t open = wanted & ~cover->asked; open; open &= open - 1) {
        uint32_t i = bits_lowest(open);
        cover->derived |= (uint32_t)sampler_derives(work, samples->sampler, symbols, words.items[i])
                          << i;
    }
    cover->asked |= wanted;
    return cover->derived & wanted;
}

bool samples_shortest(Work *work, Samples *samples, Form form, Word *word) {
    Ids words = words_of(work, samples, form);
    if (words.count > 0) {
        *word = sampler_word(samples->sampler, words.items[0]);
    }
    return words.count > 0;
}

static uint32_t all_words(Work *work, Samples *samples, Form form) {
    return (1U << words_of(work, samples, form).count) - 1;
}

bool samples_pass(Work *work, Samples *samples, Form form, FormSet set) {
    // Most sets fail on the first few words, which are the cheapest.
    static const uint32_t batches[] = {0x1, 0xE, ~0xFU};
    for (size_t b = 0; b < COUNT_OF(batches); b++) {
        uint32_t open = all_words(work, samples, form) & batches[b];
        for (uint32_t i = 0; i < set.count && open; i++) {
            open &= ~covered(work, samples, form, set.items[i], open);
        }
        if (open) {
            return false;
        }
    }
    return true;
}

// The greedy set cover.
FormSet samples_narrow(Work *work, Samples *samples, Form form, FormSet set) {
    uint32_t open = all_words(work, samples, form);
    if (set.count < 2 || !open) {
        return set;
    }
    FormSet chosen = {0};
    while (open) {
        Form best = NONE;
        uint32_t best_words = 0;
        for (uint32_t i = 0; i < set.count; i++) {
            uint32_t words = covered(work, samples, form, set.items[i], open);
            if (bits_count(words) > bits_count(best_words)) {
                best = set.items[i];
                best_words = words;
            }
        }
        if (best == NONE) {
            break;
        }
        form_set_add(work, &chosen, best);
        open &= ~best_words;
    }
    return chosen;
}
