// Questions that ask for a derivation or a parse tree of a word. Any valid one is right.
#include "core/judge/feedback/wording.h"
#include "core/judge/load/given.h"
#include "core/judge/load/settings.h"
#include "core/judge/types/parsing.h"
#include "core/judge/working/derivation_check.h"

const char *const DERIVATION_KEYS[] = {"given", "word", "order", NULL};

static const char *const ORDERS[] = {"any", "leftmost", "rightmost", NULL};

typedef struct {
    const Language *given;
    Word word;
    StepOrder order;
    Membership derivable;
    Ids rules; // of one tree, if the grammar is context-free
    const char *model;
} Task;

static void solve(Work *work, void *context) {
    Task *task = context;
    const Grammar *grammar = task->given->model->grammar;
    if (grammar->general_rules.count > 0) {
        task->derivable = language_has(work, task->given, task->word);
        return;
    }
    Parse parse = parser_parse(work, parser_new(work, grammar), task->word);
    task->derivable = parse.accepted ? MEMBER_YES : MEMBER_NO;
    if (parse.accepted) {
        task->rules = parse.rules;
        task->model = derivation_shown(work, task->given, &parse.rules, task->order);
    }
}

void load_derivation(Loader *loader, const Field *fields, Question *question) {
    Work *work = loader->work;
    Task *task = NEW(work, Task);
    question->task = task;
    const Alphabet *alphabet = settle_alphabet(loader, fields, question);
    const Field *given = get_required(loader, fields, "given", "{grammar: 'S -> aSb | ε'}");
    task->given = get_given(loader, given, question, MODEL_GRAMMAR);
    Strings orders = {0};
    names_add_all(work, &orders, ORDERS);
    uint32_t order = get_choice(loader, field_get(fields, "order"), &orders, "order");
    task->order = order == NONE ? ORDER_ANY : (StepOrder)order;
    const Field *word = get_required(loader, fields, "word", "aabb");
    if (!alphabet || !get_word(loader, word, alphabet, &task->word) || !task->given ||
        !loader_try(loader, word, "Deriving this word", solve, task)) {
        return;
    }
    add_exhibit(work, question, "word", word_shown(work, alphabet, task->word));
    if (task->order != ORDER_ANY) {
        add_exhibit(work, question, "order", ORDERS[task->order]);
    }
    if (task->derivable == MEMBER_NO) {
        loader_error(loader, word->span, "Choose a word of the grammar's language.",
                     "The grammar does not derive %s.", word_phrase(work, alphabet, task->word));
    } else if (task->derivable == MEMBER_UNKNOWN) {
        message_add(work, &loader->messages, LEVEL_WARNING, word->span,
                    "No derivation of this word was found, so there may be no right answer.");
    }
}

// A rule earns credit only as often as the word needs it, so further steps earn nothing.
static void count_steps(const Task *task, const DerivationCheck *check) {
    Working *working = check->working;
    Work *work = working->work;
    uint32_t *needed = NEW_ARRAY(work, uint32_t, check->grammar->rules.count);
    for (uint32_t i = 0; i < task->rules.count; i++) {
        Rule rule = check->grammar->rules.items[task->rules.items[i]];
        needed[grammar_find_rule(work, check->grammar, rule)]++;
    }
    uint32_t right = 0;
    for (uint32_t i = 0; i < check->rules.count; i++) {
        uint32_t *left = &needed[check->rules.items[i]];
        right += *left > 0;
        *left -= *left > 0;
    }
    uint32_t all = right + working->wrong;
    all = all > task->rules.count ? all : task->rules.count;
    working_out_of(working, right + working->wrong, all);
}

// The word alone, or `S =>* word`, says only what is to be shown.
static bool restates_task(const DerivationCheck *check, const Derivation *one) {
    const SententialForm *forms = one->forms.items;
    bool from_start = one->forms.count == 2 && one->nodes.count == 0 &&
                      word_compare(forms[0].symbols, (Word){&check->grammar->start, 1}) == 0;
    return (one->forms.count == 1 || from_start) &&
           word_compare(forms[one->forms.count - 1].symbols, check->word) == 0;
}

static void check_all(DerivationCheck *check, const Derivations *all) {
    const Derivation *fullest = all->items;
    bool checked = false;
    for (const Derivation *one = all->items; one < all->items + all->count; one++) {
        fullest = one->forms.count > fullest->forms.count ? one : fullest;
        if (!restates_task(check, one)) {
            check->rules = (Ids){0};
            check_derivation(check, one);
            checked = true;
        }
    }
    if (!checked) {
        check_derivation(check, fullest);
    }
}

void judge_derivation(Work *work, const Question *question, const Source *answer, Result *result) {
    const Task *task = question->task;
    const Grammar *grammar = task->given->model->grammar;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    Derivations all = read_derivations(&working->reader, grammar, &working->lines);
    if (working_unreadable(working)) {
        return;
    }
    DerivationCheck check = {working, grammar, task->word, task->order};
    check_all(&check, &all);
    if (task->model) {
        count_steps(task, &check);
    }
    working_conclude(working, task->model ? "step" : NULL,
                     string_format(work, "Your answer derives %s by the grammar's rules.",
                                   word_phrase(work, task->given->alphabet, task->word)));
}

const char *describe_derivation(Work *work, const Question *question) {
    const Task *task = question->task;
    return task->model ? string_format(work, "A right answer: %s", task->model)
                       : "The grammar is not context-free, so no derivation is shown.";
}
