// Questions that ask to show a grammar ambiguous: by a word with two parse trees, with or without
// its derivations or trees. Whatever is written must be valid.
#include "core/grammar/ambiguity.h"

#include "core/judge/feedback/wording.h"
#include "core/judge/types/parsing.h"
#include "core/judge/working/derivation_check.h"
#include "core/notation/words.h"

const char *const AMBIGUITY_KEYS[] = {"given", NULL};

typedef struct {
    const Language *given;
    uint32_t length;
    Ambiguity known;
    const char *model;
} Task;

static void solve(Work *work, void *context) {
    Task *task = context;
    task->known = grammar_ambiguity(work, task->given->model->grammar, task->length);
    task->model = "No word with two parse trees was found.";
    if (task->known.outcome == AMBIGUITY_FOUND) {
        const TwoTrees *trees = task->known.trees;
        const char *one = derivation_shown(work, task->given, &trees->derivations[0], ORDER_ANY);
        const char *other = derivation_shown(work, task->given, &trees->derivations[1], ORDER_ANY);
        task->model =
            string_format(work, "A right answer: %s\n%s\n%s",
                          word_shown(work, task->given->alphabet, trees->word), one, other);
    }
}

void load_ambiguity(Loader *loader, const Field *fields, Question *question) {
    Task *task = NEW(loader->work, Task);
    question->task = task;
    task->given = get_given_cfg(loader, fields, question);
    task->length = question->length;
    const Field *field = field_get(fields, "given");
    if (!task->given || !loader_try(loader, field, "Searching this grammar", solve, task) ||
        question->self_check) {
        return;
    }
    if (task->known.outcome == AMBIGUITY_NONE) {
        message_add(loader->work, &loader->messages, LEVEL_WARNING, field_head(field),
                    "This grammar is unambiguous, so the only right answer is `none`.");
    } else if (task->known.outcome == AMBIGUITY_BOUNDED) {
        message_add(loader->work, &loader->messages, LEVEL_WARNING, field_head(field),
                    "This grammar may be unambiguous: no word shorter than %u symbols has two "
                    "parse trees.",
                    task->known.lengths_clear);
    }
}

static bool says_none(const Working *working) {
    static const char *const denials[] = {"none", "no", "unambiguous", "not ambiguous", NULL};
    static const char *const openings[] = {"the", "this", "grammar", "it",
                                           "is",  "no,",  "no.",     NULL};
    Slice text = line_slice(&working->lines.items[0]);
    Word word;
    size_t bad = 0;
    text.end -= text.line->text[text.end - 1] == '.';
    while (slice_drop_word(&text, openings)) {
    }
    return working->lines.count == 1 && slice_is_among(text, denials) &&
           !read_word(working->work, working->reader.alphabet, text.line->text, &word, &bad);
}

static void judge_none(const Task *task, Working *working) {
    if (task->known.outcome == AMBIGUITY_BOUNDED) {
        working_undecided(working, "the grammar could be shown neither ambiguous nor unambiguous");
        return;
    }
    if (task->known.outcome != AMBIGUITY_NONE) {
        working_wrong(working, slice_span(line_slice(&working->lines.items[0])),
                      "The grammar is ambiguous: some word has two parse trees.");
    }
    working_conclude(working, NULL, "The grammar is unambiguous.");
}

static SententialForm last_form(const Derivation *derivation) {
    return derivation->forms.items[derivation->forms.count - 1];
}

static void check_word(const Task *task, Working *working, SententialForm form) {
    Work *work = working->work;
    const Grammar *grammar = task->given->model->grammar;
    const char *text = form_shown(work, grammar, task->given->alphabet, form.symbols);
    for (uint32_t i = 0; i < form.symbols.length; i++) {
        if (!grammar_is_terminal(grammar, form.symbols.symbols[i])) {
            working_wrong(working, form.span, "`%s` still holds a nonterminal, so it is no word.",
                          text);
            return;
        }
    }
    if (!parser_accepts(work, parser_new(work, grammar), form.symbols)) {
        working_wrong(working, form.span, "The grammar does not derive `%s` at all.", text);
    } else if (!grammar_two_trees(work, grammar, form.symbols)) {
        working_wrong(working, form.span, "`%s` has only one parse tree.", text)->mend =
            "Derivations that differ only in the order of their steps have the same tree.";
    }
}

static bool keeps_order(Work *work, const Grammar *grammar, const Derivation *one,
                        StepOrder order) {
    for (uint32_t i = 1; i < one->forms.count; i++) {
        if (grammar_step_rule(work, grammar, one->forms.items[i - 1].symbols,
                              one->forms.items[i].symbols, order) == NONE) {
            return false;
        }
    }
    return one->nodes.count == 0;
}

// The word alone, or `S =>* word`, shows no tree.
static bool shows_tree(const Derivation *one) {
    return one->forms.count > 2 || (one->forms.count == 2 && !one->forms.items[1].leap);
}

// The order to try first, as the steps may fit both. One derivation alone only shows the word, so
// its order does not matter.
static StepOrder order_used(Work *work, const Grammar *grammar, const Derivations *all) {
    uint32_t count = 0;
    bool rightmost = true;
    for (const Derivation *one = all->items; one < all->items + all->count; one++) {
        count += shows_tree(one);
        rightmost &= !shows_tree(one) || keeps_order(work, grammar, one, ORDER_RIGHTMOST);
    }
    return count < 2 ? ORDER_ANY : rightmost ? ORDER_RIGHTMOST : ORDER_LEFTMOST;
}

// Builds the tree from its last rule up, by hash consing: equal trees get the same number.
static uint32_t tree_number(const DerivationCheck *check, Interner *subtrees) {
    Work *work = check->working->work;
    Ids stack = {0};
    for (uint32_t i = check->rules.count; i-- > 0;) {
        Word right = check->grammar->rules.items[check->rules.items[i]].right;
        uint32_t *node = NEW_ARRAY(work, uint32_t, right.length + 1);
        node[right.length] = check->rules.items[i];
        work_spend(work, right.length + 1);
        for (uint32_t j = 0; j < right.length && stack.count > 0; j++) {
            uint32_t at = check->order == ORDER_RIGHTMOST ? right.length - 1 - j : j;
            if (!grammar_is_terminal(check->grammar, right.symbols[at])) {
                node[at] = stack.items[--stack.count];
            }
        }
        uint32_t number = intern(work, subtrees, node, (right.length + 1) * sizeof *node);
        VEC_PUSH(work, stack, number);
    }
    return stack.count > 0 ? stack.items[stack.count - 1] : NONE;
}

// A derivation has one tree if it is leftmost or rightmost. In another order it may have several.
static void settle_order(DerivationCheck *check, const Derivation *one) {
    Work *work = check->working->work;
    if (check->order != ORDER_LEFTMOST || keeps_order(work, check->grammar, one, ORDER_LEFTMOST)) {
        return;
    }
    if (keeps_order(work, check->grammar, one, ORDER_RIGHTMOST)) {
        check->order = ORDER_RIGHTMOST;
    } else if (keeps_order(work, check->grammar, one, ORDER_ANY)) {
        check->working->reader.doubt =
            (Doubt){one->forms.items[0].span, "these steps, in any order, show another tree"};
    }
}

static void check_derivations(const Task *task, Working *working, const Derivations *all) {
    Work *work = working->work;
    const Grammar *grammar = task->given->model->grammar;
    StepOrder order = order_used(work, grammar, all);
    Interner subtrees = {0};
    Interner trees = {0};
    const Derivation *first = NULL;
    const Derivation *further = NULL;
    for (const Derivation *one = all->items; one < all->items + all->count; one++) {
        if (!shows_tree(one)) {
            continue;
        }
        further = first ? one : NULL;
        first = first ? first : one;
        DerivationCheck check = {working, grammar, last_form(first).symbols, order};
        uint32_t before = working->wrong;
        settle_order(&check, one);
        check_derivation(&check, one);
        if (working->wrong == before) {
            uint32_t tree = tree_number(&check, &subtrees);
            intern(work, &trees, &tree, sizeof tree);
        }
    }
    if (further && working->wrong == 0 && trees.keys.count < 2) {
        working_wrong(working, further->forms.items[0].span,
                      "This gives the same parse tree as your first one.")
            ->mend =
            "Write both as leftmost derivations: at some step, they must use different rules.";
    }
    working->right = trees.keys.count < 2 ? trees.keys.count : 2;
}

void judge_ambiguity(Work *work, const Question *question, const Source *answer, Result *result) {
    const Task *task = question->task;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    Derivations all = {0};
    if (!says_none(working)) {
        all = read_derivations(&working->reader, task->given->model->grammar, &working->lines);
    }
    if (working_unreadable(working)) {
        return;
    }
    if (all.count == 0) {
        judge_none(task, working);
        return;
    }
    check_derivations(task, working, &all);
    uint32_t before = working->wrong;
    SententialForm word = last_form(&all.items[0]);
    check_word(task, working, word);
    for (uint32_t i = 1; i < all.count && working->wrong == 0; i++) {
        check_word(task, working, last_form(&all.items[i]));
    }
    // Derivations of a word that shows nothing earn nothing.
    bool shows = working->wrong == before;
    working->right += shows;
    working_conclude(working, shows ? "part" : NULL,
                     string_format(work, "The grammar has two parse trees for `%s`.",
                                   form_shown(work, task->given->model->grammar,
                                              task->given->alphabet, word.symbols)));
}

const char *describe_ambiguity(Work *work, const Question *question) {
    (void)work;
    return ((const Task *)question->task)->model;
}
