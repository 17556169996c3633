// Two measures after Alur and others, "Automated grading of DFA constructions" (IJCAI 2013): edits
// between DFAs, and the density of wrong words. It costs an enumeration of both languages' short
// words, and a search among DFAs of a few states.
#include "core/judge/feedback/closeness.h"

#include "core/grammar/to_automaton.h"
#include "core/regular/edit_distance.h"
#include "core/regular/from_words.h"

enum { MOST_EDITS = 2 };

typedef struct {
    WordStream stream;
    WordSets words; // by length
} Side;

// Four fifths of the default bound, at a small part of its cost: 16 on two symbols.
static uint32_t counted_length(uint32_t symbol_count, uint32_t bound) {
    uint32_t length = language_default_length(symbol_count);
    length -= length / 5;
    return length < bound ? length : bound;
}

static const WordSet *next_words(Work *work, Side *side) {
    const WordSet *set = word_stream_next(work, &side->stream);
    VEC_PUSH(work, side->words, set);
    return set;
}

// A grammar or a machine may describe a regular language without showing it, and must then be
// marked as its DFA would be. Its words give it away, as do those of an NFA whose subsets explode.
static const Dfa *find_minimal_dfa(Work *work, const Side *side) {
    const Language *language = side->stream.language;
    if (language->minimal || side->stream.dfa) {
        return language->minimal ? language->minimal : side->stream.dfa;
    }
    const Grammar *grammar = language->grammar ? language_tidy_grammar(work, language) : NULL;
    const Nfa *nfa = grammar ? grammar_to_nfa(work, grammar) : NULL;
    return nfa ? dfa_minimise(work, dfa_from_nfa(work, nfa))
               : dfa_from_words(work, side->words.items, side->words.count - 1, EDIT_MOST_STATES);
}

// One state means every word or no word, which shows nothing however few edits away it is.
static const Dfa *dfa_to_edit(Work *work, const Side *side) {
    const Dfa *dfa = find_minimal_dfa(work, side);
    return dfa && dfa->state_count > 1 && dfa->state_count <= EDIT_MOST_STATES ? dfa : NULL;
}

Closeness measure_closeness(Work *work, const Language *answer, const Language *reference,
                            uint32_t bound) {
    bound = language_reach(reference, language_reach(answer, bound));
    Closeness closeness = {.length = counted_length(answer->alphabet->count, bound), .edits = NONE};
    Side given = {{.language = answer}};
    Side wanted = {{.language = reference}};
    for (uint32_t length = 0; length <= closeness.length; length++) {
        const WordSet *right = next_words(work, &wanted);
        closeness.wrong += word_set_distance(work, next_words(work, &given), right);
        closeness.inside += right->count;
        closeness.outside += word_set_universe(right) - right->count;
    }
    const Dfa *goal = dfa_to_edit(work, &wanted);
    const Dfa *dfa = goal ? dfa_to_edit(work, &given) : NULL;
    // DFAs that were recognised from short words may be identical though the languages differ.
    if (dfa && !dfa_identical(dfa, goal)) {
        closeness.edits = dfa_edit_distance(work, dfa, goal, MOST_EDITS);
        closeness.states =
            dfa->state_count < goal->state_count ? dfa->state_count : goal->state_count;
    }
    return closeness;
}
