// The counterexamples rule out nearly every candidate at the cost of a few membership tests. One
// that survives gets a full comparison. It is the answer that is reversed or complemented, so the
// reference needs no work beyond what the loader has done.
#include "core/judge/feedback/recognise.h"

#include "core/judge/described/combine.h"
#include "core/regular/modest.h"

enum { SHARE_PERCENT = 20 };

typedef struct {
    const Question *question;
    const Language *answer;
    const Difference *words; // between the answer and the reference
    const Language *mistake;
    Outcome outcome;
    uint32_t checked_up_to; // with SAME_BOUNDED
} Trial;

static const Nfa *reversed_nfa(Work *work, const Nfa *nfa) {
    work_spend(work, (uint64_t)nfa->states.count + nfa->edges.count);
    Nfa *reversed = nfa_new(work, nfa->symbol_count);
    for (uint32_t i = 0; i < nfa->states.count; i++) {
        const State *state = &nfa->states.items[i];
        nfa_add_state(work, reversed,
                      (State){.start = state->accepting, .accepting = state->start});
    }
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        const Edge *edge = &nfa->edges.items[i];
        nfa_add_edge(work, reversed, (Edge){edge->to, edge->symbol, edge->from});
    }
    nfa_finish(work, reversed);
    return reversed;
}

// An NFA is turned round as it is, because its subsets may explode.
static const Language *reversed_language(Work *work, const Language *language) {
    if (!language->nfa) {
        return language_combine(work, COMBINE_REVERSE, language, NULL);
    }
    Language reversed = {.alphabet = language->alphabet, .nfa = reversed_nfa(work, language->nfa)};
    return COPY_ARRAY(work, Language, &reversed, 1);
}

static bool all_are(Work *work, const Words *words, const Language *language, bool backwards,
                    Membership expected) {
    for (uint32_t i = 0; i < words->count; i++) {
        Word word = backwards ? word_reversed(work, words->items[i]) : words->items[i];
        if (language_has(work, language, word) != expected) {
            return false;
        }
    }
    return true;
}

// Whether the answer, read backwards if asked, is `other`.
static void compare_with(Work *work, Trial *trial, const Language *other, bool backwards) {
    if (!all_are(work, &trial->words->only_left, other, backwards, MEMBER_YES) ||
        !all_are(work, &trial->words->only_right, other, backwards, MEMBER_NO)) {
        trial->outcome = DIFFERENT;
        return;
    }
    const Language *answer = backwards ? reversed_language(work, trial->answer) : trial->answer;
    Comparison comparison = compare_languages(work, answer, other, trial->question->length);
    trial->outcome = comparison.outcome;
    trial->checked_up_to = comparison.checked_up_to;
}

static void try_mistake(Work *work, void *context) {
    Trial *trial = context;
    compare_with(work, trial, trial->mistake, false);
}

static void try_reversal(Work *work, void *context) {
    Trial *trial = context;
    compare_with(work, trial, trial->question->reference, true);
}

static bool are_complements(Work *work, const WordSet *left, const WordSet *right) {
    if (left->count != word_set_universe(left) - right->count) {
        return false;
    }
    work_spend(work, left->count + right->count);
    RankCursor lefts = {left};
    RankCursor rights = {right};
    uint64_t other = rank_cursor_next(&rights);
    for (uint64_t rank = rank_cursor_next(&lefts); rank != NO_RANK;
         rank = rank_cursor_next(&lefts)) {
        while (other < rank) {
            other = rank_cursor_next(&rights);
        }
        if (other == rank) {
            return false;
        }
    }
    return true;
}

static bool starts_with_empty_word(const Words *words) {
    return words->count > 0 && words->items[0].length == 0;
}

static void try_complement(Work *work, void *context) {
    Trial *trial = context;
    const Language *reference = trial->question->reference;
    if (!starts_with_empty_word(&trial->words->only_left) &&
        !starts_with_empty_word(&trial->words->only_right)) {
        return;
    }
    if (trial->answer->nfa && reference->nfa) {
        const Dfa *dfa = reference->minimal ? minimal_if_modest(work, trial->answer->nfa) : NULL;
        if (dfa) {
            bool same = dfa_identical(dfa_complement(work, dfa), reference->minimal);
            trial->outcome = same ? SAME_PROVED : DIFFERENT;
        }
        return;
    }
    uint32_t length =
        language_reach(reference, language_reach(trial->answer, trial->question->length));
    WordStream given = {.language = trial->answer};
    WordStream wanted = {.language = reference};
    while (given.length <= length) {
        const WordSet *set = word_stream_next(work, &given);
        if (!are_complements(work, set, word_stream_next(work, &wanted))) {
            return;
        }
    }
    trial->outcome = SAME_BOUNDED;
    trial->checked_up_to = length;
}

static bool holds(Work *work, WorkTask *task, Trial *trial) {
    trial->outcome = NOT_DECIDED;
    WorkMark mark = work_mark(work);
    work_try(work, work_share(work, SHARE_PERCENT), task, trial);
    work_release(work, mark);
    return trial->outcome == SAME_PROVED || trial->outcome == SAME_BOUNDED;
}

static const char *scope_text(Work *work, const Trial *trial) {
    return trial->outcome == SAME_PROVED
               ? "Your"
               : string_format(work, "On words up to length %u, your", trial->checked_up_to);
}

// Marks that hang on a comparison which did not finish, or was not proved, may need a person.
static bool find_mistake(Work *work, Trial *trial, Result *result) {
    const Question *question = trial->question;
    bool open = false;
    for (uint32_t i = 0; i < question->mistakes.count; i++) {
        const Mistake *mistake = &question->mistakes.items[i];
        trial->mistake = mistake->language;
        if (holds(work, try_mistake, trial)) {
            result->mistake = mistake;
            message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "%s", mistake->feedback);
            open |= mistake->has_marks && trial->outcome == SAME_BOUNDED &&
                    question->unproved == UNPROVED_REVIEW;
            break;
        }
        open |= mistake->has_marks && trial->outcome == NOT_DECIDED;
    }
    if (open) {
        result->review = true;
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "It is not proved whether this is a known mistake with marks of its own, so a "
                    "person will look at your answer too.");
    }
    return result->mistake != NULL;
}

void recognise_answer(Work *work, const Question *question, const Language *answer,
                      const Comparison *comparison, Result *result) {
    Trial trial = {question, answer, &comparison->words};
    if (find_mistake(work, &trial, result) || !question->reference) {
        return;
    }
    if (holds(work, try_complement, &trial)) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "%s language is the complement of the one asked for: it has just the words "
                    "that should be left out.",
                    scope_text(work, &trial));
    } else if (holds(work, try_reversal, &trial)) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "%s language is the reversal of the one asked for: it has the right words, "
                    "written backwards.",
                    scope_text(work, &trial));
    }
}
