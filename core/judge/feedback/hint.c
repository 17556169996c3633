// Counterexample-guided search through single edits. Each edit is tried on the words that have
// refuted others, then on all short words, and only then compared in full; every failure teaches a
// word. The search has a fixed number of steps, and the few full comparisons a share of the budget.
#include "core/judge/feedback/hint.h"

#include "core/judge/compare/against_reference.h"
#include "core/judge/compare/bounded.h"
#include "core/judge/feedback/hint_search.h"
#include "core/judge/forms.h"
#include "core/regular/nfa_compare.h"

enum {
    SHARE_PERCENT = 15,
    SEARCH_STEPS = 1500000,
    STEPS_PER_EDIT = 100, // for setting up, which the algorithms do not count
    MOST_CONFIRMATIONS = 3,
    MOST_WITNESSES = 24,
    LONGEST_WITNESS = 128,
    MOST_CONFIGURATIONS = 60, // of a PDA on one witness
};

typedef struct {
    Symbol symbols[LONGEST_WITNESS];
    uint32_t length;
    bool inside; // the reference
} Witness;

// Of a fixed size, so that they outlive the scratch memory in which they are found.
struct Witnesses {
    Witness items[MOST_WITNESSES];
    uint32_t count;
    uint32_t sharpest; // the last one to refute an edit, which is tried first
};

static void learn(Witnesses *witnesses, Word word, bool inside) {
    if (word.length > LONGEST_WITNESS) {
        return;
    }
    witnesses->sharpest = witnesses->count < MOST_WITNESSES
                              ? witnesses->count++
                              : (witnesses->sharpest + 1) % MOST_WITNESSES;
    Witness *witness = &witnesses->items[witnesses->sharpest];
    witness->length = word.length;
    witness->inside = inside;
    for (uint32_t i = 0; i < word.length; i++) {
        witness->symbols[i] = word.symbols[i];
    }
}

// Learns from a difference, and says whether there is none.
static bool agrees(HintSearch *search, Difference words) {
    if (words.only_left.count) {
        learn(search->witnesses, words.only_left.items[0], false);
    }
    if (words.only_right.count) {
        learn(search->witnesses, words.only_right.items[0], true);
    }
    return difference_is_empty(&words);
}

// The result holds its words as text.
static void learn_first(HintSearch *search, const Strings *texts, bool inside) {
    Word word;
    size_t bad = 0;
    if (texts->count && read_word(search->work, search->alphabet, texts->items[0], &word, &bad)) {
        learn(search->witnesses, word, inside);
    }
}

typedef struct {
    HintSearch *search;
    Model model;
    const Language *language; // for a PDA, NULL until the witnesses are passed
    bool passed;
} Trial;

static Membership trial_has(Work *work, const Trial *trial, Word word) {
    if (trial->language) {
        return language_has(work, trial->language, word);
    }
    PdaRun run = pda_run(work, trial->model.pda, word, MOST_CONFIGURATIONS);
    if (run.accepted) {
        return MEMBER_YES;
    }
    return run.exhaustive ? MEMBER_NO : MEMBER_UNKNOWN;
}

static bool passes_witnesses(Work *work, const Trial *trial) {
    Witnesses *witnesses = trial->search->witnesses;
    for (uint32_t i = 0; i < witnesses->count; i++) {
        uint32_t at = (witnesses->sharpest + i) % witnesses->count;
        const Witness *witness = &witnesses->items[at];
        Word word = {witness->symbols, witness->length};
        if (trial_has(work, trial, word) == (witness->inside ? MEMBER_NO : MEMBER_YES)) {
            witnesses->sharpest = at;
            return false;
        }
    }
    return true;
}

static const Nfa *finished(Work *work, const Nfa *nfa) {
    Nfa *copy = COPY_ARRAY(work, Nfa, nfa, 1);
    copy->edges.items = COPY_ARRAY(work, Edge, nfa->edges.items, nfa->edges.count);
    copy->edges.capacity = copy->edges.count;
    nfa_finish(work, copy);
    return copy;
}

static void screen(Work *work, void *context) {
    Trial *trial = context;
    HintSearch *search = trial->search;
    if (trial->model.kind == MODEL_AUTOMATON) {
        trial->model.automaton = finished(work, trial->model.automaton);
    }
    if (trial->model.kind != MODEL_PDA) {
        trial->language = language_of_model(work, search->alphabet, &trial->model);
    }
    if (!passes_witnesses(work, trial)) {
        return;
    }
    if (!trial->language) {
        trial->language = language_of_model(work, search->alphabet, &trial->model);
    }
    const Language *reference = search->question->reference;
    const Nfa *nfa = trial->language->nfa;
    Difference words =
        nfa && reference->nfa
            ? nfa_compare(work, nfa, reference->nfa, reference->minimal, 1).words
            : compare_bounded(work, trial->language, reference, search->question->length / 2).words;
    trial->passed = agrees(search, words);
}

static bool keeps_forms(HintSearch *search, const Model *model) {
    Result edited = {0};
    bool kept = !check_forms(search->work, search->question, model, &edited).unsettled;
    const Strings *broken = &search->result->violations;
    for (uint32_t i = 0; kept && i < edited.violations.count; i++) {
        kept = false;
        for (uint32_t j = 0; j < broken->count; j++) {
            kept |= string_equal(edited.violations.items[i], broken->items[j]);
        }
    }
    return kept;
}

// Its steps are not the search's.
static bool confirm(HintSearch *search, const Language *language) {
    Work *work = search->work;
    uint64_t search_steps = work->left.steps - search->floor;
    Comparison full = compare_with_reference(work, search->question, language);
    search->proved = full.outcome == SAME_PROVED;
    bool right = agrees(search, full.words) && full.outcome != NOT_DECIDED;
    search->floor = work->left.steps > search_steps ? work->left.steps - search_steps : 0;
    search->over = right || ++search->confirmations == MOST_CONFIRMATIONS;
    return right;
}

bool hint_mends(HintSearch *search, Model edited) {
    Work *work = search->work;
    work_spend(work, STEPS_PER_EDIT);
    search->over |= work->left.steps <= search->floor;
    if (search->over) {
        return false;
    }
    WorkMark scratch = work_mark(work);
    Trial trial = {.search = search, .model = edited};
    work_try(work, (Budget){work->left.steps - search->floor, work->left.bytes}, screen, &trial);
    bool mends = trial.passed && keeps_forms(search, &trial.model);
    if (mends && work->left.steps < search->floor) {
        search->floor = work->left.steps;
    }
    mends = mends && confirm(search, trial.language);
    work_release(work, scratch);
    return mends;
}

typedef struct {
    HintSearch search;
    const Model *model;
    Messages messages;
} Job;

static HintPlace find_place(HintSearch *search, const Model *model) {
    switch (model->kind) {
    case MODEL_REGEX:
        return hint_for_regex(search, model->regex);
    case MODEL_AUTOMATON:
        return hint_for_automaton(search, model->automaton);
    case MODEL_GRAMMAR:
        return model->grammar->general_rules.count ? (HintPlace){0}
                                                   : hint_for_grammar(search, model->grammar);
    case MODEL_PDA:
        return hint_for_pda(search, model->pda);
    default:
        return (HintPlace){0};
    }
}

static void run_search(Work *work, void *context) {
    Job *job = context;
    HintSearch *search = &job->search;
    search->floor = work->left.steps > SEARCH_STEPS ? work->left.steps - SEARCH_STEPS : 0;
    search->witnesses = NEW(work, Witnesses);
    learn_first(search, &search->result->wrongly_accepted, false);
    learn_first(search, &search->result->wrongly_rejected, true);
    HintPlace place = find_place(search, job->model);
    if (place.phrase) {
        message_add(work, &job->messages, LEVEL_NOTE, place.span, "Hint: one change %s would %s.",
                    place.phrase,
                    search->proved ? "give the right language"
                                   : "get every word right that was tried");
    }
}

void add_hint(Work *work, const Question *question, const Model *model, Result *result) {
    Job job = {.search = {.work = work,
                          .question = question,
                          .alphabet = question->notation.alphabet,
                          .result = result,
                          .adding_may_do = result->wrongly_accepted.count == 0,
                          .dropping_may_do = result->wrongly_rejected.count == 0},
               .model = model};
    if (!question->hints || !question->reference ||
        (job.search.adding_may_do && job.search.dropping_may_do)) {
        return;
    }
    WorkMark scratch = work_mark(work);
    if (work_try(work, work_share(work, SHARE_PERCENT), run_search, &job) == LIMIT_NONE &&
        job.messages.count) {
        messages_append(work, &result->messages, &job.messages);
    } else {
        work_release(work, scratch);
    }
}
