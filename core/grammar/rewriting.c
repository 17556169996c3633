// Breadth-first search over sentential forms. A form is dropped when an invariant shows that it
// cannot lead to the goal, so for a noncontracting grammar the search is finite. Any other form
// that is left out makes the search incomplete, and then it never says "no". The number of forms
// can be exponential in the length, and is capped.
#include "core/grammar/rewriting.h"

#include <string.h>

#include "core/grammar/word_parts.h"

enum {
    MOST_FORMS = 150000,
    MOST_STEPS = 40000000,
    MOST_STEPS_ONCE_CUT = 600000, // it can then only say "yes"
    LONG_WORDS_STEPS = 2000000,
    STEPS_PER_FORM = 12,
    SPARE_LENGTH = 8,
    MOST_LISTED_RANKS = 1 << 24,
};

typedef struct {
    Work *work;
    const Rewriter *rewriter;
    const Word *goal; // or NULL, for all words that are light enough
    uint32_t heaviest;
    uint32_t longest;
    uint64_t most_steps;
    uint32_t *room; // by terminal: how many the goal has
    Symbol *next;   // the form being made
    Interner forms;
    Ids parents;
    bool cut;     // a form was left out for its length alone
    bool stopped; // before the last form
    uint32_t found;
} Search;

// The place of the first nonterminal, or the form's length.
static uint32_t terminal_prefix(const Grammar *grammar, Word form) {
    uint32_t at = 0;
    while (at < form.length && grammar_is_terminal(grammar, form.symbols[at])) {
        at++;
    }
    return at;
}

static bool end_fits(const Search *search, Word form, bool last) {
    Word goal = *search->goal;
    for (uint32_t i = 0; i < form.length; i++) {
        Symbol symbol = form.symbols[last ? form.length - 1 - i : i];
        if (!grammar_is_terminal(search->rewriter->grammar, symbol)) {
            break;
        }
        if (i == goal.length || goal.symbols[last ? goal.length - 1 - i : i] != symbol) {
            return false;
        }
    }
    return true;
}

static bool counts_fit(Search *search, Word form) {
    const Rewriter *rewriter = search->rewriter;
    bool fits = true;
    for (uint32_t i = 0; i < form.length; i++) {
        Symbol symbol = form.symbols[i];
        if (grammar_is_terminal(rewriter->grammar, symbol)) {
            fits &= search->room[symbol]-- != 0 || !rewriter->lasting[symbol];
        }
    }
    for (uint32_t i = 0; i < form.length; i++) {
        if (grammar_is_terminal(rewriter->grammar, form.symbols[i])) {
            search->room[form.symbols[i]]++;
        }
    }
    return fits;
}

static bool may_lead_to_goal(Search *search, Word form) {
    const Rewriter *rewriter = search->rewriter;
    uint32_t weight = rewriter_weight(rewriter, form);
    if (weight > search->heaviest || !search->goal) {
        return weight <= search->heaviest;
    }
    return (!rewriter->keeps_prefix || end_fits(search, form, false)) &&
           (!rewriter->keeps_suffix || end_fits(search, form, true)) && counts_fit(search, form);
}

static void visit(Search *search, Word form, uint32_t parent) {
    work_spend(search->work, STEPS_PER_FORM + (uint64_t)form.length);
    if (!may_lead_to_goal(search, form)) {
        return;
    }
    if (form.length > search->longest) {
        search->cut = true;
        return;
    }
    uint32_t id = intern_word(search->work, &search->forms, form);
    if (id == search->parents.count) {
        VEC_PUSH(search->work, search->parents, parent);
        if (search->goal && word_compare(form, *search->goal) == 0) {
            search->found = id;
        }
    }
}

static void rewrite_at(Search *search, uint32_t id, const GeneralRule *rule, uint32_t at) {
    Word form = interned_word(&search->forms, id);
    for (uint32_t i = 0; i < rule->left.length; i++) {
        if (form.symbols[at + i] != rule->left.symbols[i]) {
            work_spend(search->work, i);
            return;
        }
    }
    uint32_t rest = form.length - at - rule->left.length;
    Symbol *next = search->next;
    memcpy(next, form.symbols, at * sizeof(Symbol));
    for (uint32_t i = 0; i < rule->right.length; i++) {
        next[at + i] = rule->right.symbols[i];
    }
    memcpy(next + at + rule->right.length, form.symbols + form.length - rest,
           rest * sizeof(Symbol));
    visit(search, (Word){next, at + rule->right.length + rest}, id);
}

// Rules that wait are used only once they can finish the form, and then from the left.
static void expand(Search *search, uint32_t id) {
    const Rewriter *rewriter = search->rewriter;
    Word form = interned_word(&search->forms, id);
    uint32_t first = terminal_prefix(rewriter->grammar, form);
    bool finishing = first < form.length;
    for (uint32_t i = first; i < form.length; i++) {
        finishing = finishing && rewriter->can_finish[form.symbols[i]];
    }
    work_spend(search->work, (1 + (uint64_t)form.length / 2) * rewriter->rules.count);
    for (uint32_t r = 0; r < rewriter->rules.count; r++) {
        const GeneralRule *rule = &rewriter->rules.items[r];
        if (rewriter->waits[r] && finishing) {
            rewrite_at(search, id, rule, first);
        }
        for (uint32_t at = 0; !rewriter->waits[r] && at + rule->left.length <= form.length; at++) {
            rewrite_at(search, id, rule, at);
        }
    }
}

static Search search_new(Work *work, const Rewriter *rewriter, uint32_t length) {
    Search search = {.work = work,
                     .rewriter = rewriter,
                     .heaviest = length,
                     .longest = 2 * length + SPARE_LENGTH,
                     .most_steps = MOST_STEPS,
                     .found = NONE};
    uint32_t widest = 0;
    work_spend(work, rewriter->rules.count);
    for (uint32_t i = 0; i < rewriter->rules.count; i++) {
        uint32_t width = rewriter->rules.items[i].right.length;
        widest = width > widest ? width : widest;
    }
    search.next = NEW_ARRAY(work, Symbol, (uint64_t)search.longest + widest);
    return search;
}

static void run(Search *search) {
    uint64_t before = search->work->left.steps;
    visit(search, (Word){&search->rewriter->grammar->start, 1}, NONE);
    for (uint32_t id = 0; id < search->parents.count && search->found == NONE; id++) {
        uint64_t spent = before - search->work->left.steps;
        if (search->parents.count > MOST_FORMS || spent > search->most_steps ||
            (search->cut && spent > MOST_STEPS_ONCE_CUT)) {
            search->stopped = true;
            return;
        }
        expand(search, id);
    }
}

static void trace_back(const Search *search, Words *derivation) {
    uint32_t count = 0;
    for (uint32_t id = search->found; id != NONE; id = search->parents.items[id]) {
        count++;
    }
    *derivation = (Words){NEW_ARRAY(search->work, Word, count), count, count};
    for (uint32_t id = search->found; id != NONE; id = search->parents.items[id]) {
        derivation->items[--count] = interned_word(&search->forms, id);
    }
}

Membership rewriter_derives(Work *work, const Rewriter *rewriter, Word word, Words *derivation) {
    WorkMark scratch = work_mark(work);
    Search search = search_new(work, rewriter, word.length);
    search.goal = &word;
    search.heaviest = rewriter_weight(rewriter, word);
    search.room = NEW_ARRAY(work, uint32_t, rewriter->grammar->terminal_count);
    for (uint32_t i = 0; i < word.length; i++) {
        search.room[word.symbols[i]]++;
    }
    run(&search);
    if (derivation && search.found != NONE) {
        trace_back(&search, derivation);
    } else {
        work_release(work, scratch);
    }
    if (search.found != NONE) {
        return MEMBER_YES;
    }
    return search.cut || search.stopped ? MEMBER_UNKNOWN : MEMBER_NO;
}

const WordSet *rewriter_words(Work *work, const Rewriter *rewriter, uint32_t length) {
    WordSet *set = NEW(work, WordSet);
    *set = (WordSet){rewriter->grammar->terminal_count, length};
    if (word_set_universe(set) > MOST_LISTED_RANKS) {
        work_stop(work, LIMIT_BYTES);
    }
    uint64_t *bits = bits_new(work, word_set_universe(set));
    WorkMark scratch = work_mark(work);
    Search search = search_new(work, rewriter, length);
    run(&search);
    for (uint32_t id = 0; id < search.parents.count; id++) {
        Word form = interned_word(&search.forms, id);
        if (form.length == length && terminal_prefix(rewriter->grammar, form) == length) {
            uint64_t rank = 0;
            for (uint32_t i = 0; i < length; i++) {
                rank = rank * set->symbol_count + form.symbols[i];
            }
            bits_add(bits, rank);
            set->count++;
        }
    }
    work_release(work, scratch);
    if (search.stopped && !search.cut) {
        work_stop(work, LIMIT_STEPS);
    }
    set->bits = bits;
    return search.cut ? NULL : set;
}

void rewriter_long_words(Work *work, const Rewriter *rewriter, uint32_t length, uint32_t most,
                         Words *words) {
    Search search = search_new(work, rewriter, 2 * length + SPARE_LENGTH);
    search.most_steps = LONG_WORDS_STEPS;
    run(&search);
    for (uint32_t id = 0; id < search.parents.count && most > 0; id++) {
        Word form = interned_word(&search.forms, id);
        if (form.length > length && terminal_prefix(rewriter->grammar, form) == form.length) {
            VEC_PUSH(work, *words, form);
            most--;
        }
    }
}
