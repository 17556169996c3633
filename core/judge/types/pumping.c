// `pumping`: plays the student's word and pumps against every split, for p = 1, 2, 3 and so on.
// A proof may assume that p is large, so only the upper half of the values tried decides. No finite
// search covers every p, so the verdict is never proved.
#include "core/judge/feedback/wording.h"
#include "core/judge/load/given.h"
#include "core/judge/load/settings.h"
#include "core/judge/types/word_questions.h"
#include "core/judge/working/pump.h"
#include "core/judge/working/pump_answer.h"

const char *const PUMPING_KEYS[] = {"reference", "class", NULL};
const char *const PUMPING_PUBLIC_KEYS[] = {"class", NULL};

enum { LEAST_BOUND = 6, MOST_BOUND = 24, SHOWN_P = 3, FAR_P = 120, LONGEST = 5000, SHARE = 80 };
enum { ENOUGH_STEPS = 20000000 };

static const char *const CLASSES[] = {"regular", "context-free", NULL};

typedef struct {
    Lemma lemma;
    const Language *language;
} Task;

typedef enum {
    ROUND_WON,
    ROUND_NO_WORD,
    ROUND_SHORT,
    ROUND_OUTSIDE,
    ROUND_PUMPED,
    ROUND_OPEN
} Round;

typedef struct {
    const Task *task;
    PumpAnswer answer;
    Round rounds[MOST_BOUND + 1]; // by p
    PumpSearch searches[MOST_BOUND + 1];
    uint32_t bound;
    bool inside_far_out; // the word is in the language for p = FAR_P
} Game;

static Task *load_task(Loader *loader, const Field *fields, Question *question) {
    Task *task = NEW(loader->work, Task);
    question->task = task;
    question->scoring = SCORING_EXACT;
    settle_alphabet(loader, fields, question);
    Strings names = {0};
    names_add_all(loader->work, &names, CLASSES);
    uint32_t choice = get_choice(loader, field_get(fields, "class"), &names, "class of languages");
    task->lemma = choice == NONE ? LEMMA_REGULAR : (Lemma)choice;
    add_exhibit(loader->work, question, "class", CLASSES[task->lemma]);
    return task;
}

void load_pumping_class(Loader *loader, const Field *fields, Question *question) {
    load_task(loader, fields, question);
}

void load_pumping(Loader *loader, const Field *fields, Question *question) {
    Task *task = load_task(loader, fields, question);
    const Language *language = task->language = get_tested_reference(loader, fields, question);
    if (language && (language->nfa || (language->grammar && task->lemma == LEMMA_CONTEXT_FREE))) {
        message_add(loader->work, &loader->messages, LEVEL_WARNING,
                    field_head(field_get(fields, "reference")),
                    "This language is %s, so no answer can be right.", CLASSES[task->lemma])
            ->mend = "Check the reference and `class`.";
    }
}

static Round play(Work *work, const Game *game, PumpSearch *search) {
    if (!set_instantiate(work, game->answer.word, &search->p, LONGEST, &search->word)) {
        return ROUND_NO_WORD;
    }
    Membership inside = language_has(work, search->language, search->word);
    if (inside != MEMBER_YES) {
        return inside == MEMBER_NO ? ROUND_OUTSIDE : ROUND_OPEN;
    }
    if (search->word.length < search->p) {
        return ROUND_SHORT;
    }
    for (uint32_t i = 0; i < game->answer.pumps.count; i++) {
        Word pump = {0};
        if (!set_instantiate(work, game->answer.pumps.items[i], &search->p, LONGEST, &pump)) {
            return ROUND_NO_WORD;
        }
        VEC_PUSH(work, search->pumps, pump.length);
    }
    Membership survivor = find_surviving_split(work, search);
    return survivor == MEMBER_NO ? ROUND_WON : survivor == MEMBER_YES ? ROUND_PUMPED : ROUND_OPEN;
}

static void play_rounds(Work *work, void *context) {
    Game *game = context;
    uint64_t steps = work->left.steps;
    for (uint32_t p = 1; p <= MOST_BOUND; p++) {
        if (p > LEAST_BOUND + 2 * game->answer.largest_constant &&
            steps - work->left.steps > ENOUGH_STEPS) {
            return;
        }
        game->searches[p] = (PumpSearch){game->task->language, game->task->lemma, .p = p};
        game->rounds[p] = play(work, game, &game->searches[p]);
        game->bound = game->rounds[p] == ROUND_NO_WORD ? game->bound : p;
    }
}

// The language may hold only long words.
static void look_far_out(Work *work, void *context) {
    Game *game = context;
    Word word = {0};
    game->inside_far_out =
        set_instantiate(work, game->answer.word, (const uint32_t[]){FAR_P}, LONGEST, &word) &&
        language_has(work, game->task->language, word) == MEMBER_YES;
}

static const char *split_phrase(Work *work, const PumpSearch *search) {
    const uint32_t *cuts = search->split.cuts;
    bool regular = search->lemma == LEMMA_REGULAR;
    const uint32_t ends[] = {
        0, cuts[0], cuts[1], regular ? search->word.length : cuts[2], cuts[3], search->word.length};
    Strings parts = {0};
    for (const char *name = regular ? "xyz" : "uvxyz"; *name; name++) {
        const uint32_t *end = &ends[parts.count];
        Word part = {search->word.symbols + end[0], end[1] - end[0]};
        VEC_PUSH(work, parts,
                 string_format(work, "%c = `%s`", *name,
                               word_shown(work, search->language->alphabet, part)));
    }
    return string_list(work, parts.items, parts.count, ", ");
}

static const char *pumped_phrase(Work *work, const PumpSearch *search) {
    Strings items = {0};
    for (uint32_t i = 0; i < search->pumps.count; i++) {
        uint32_t times = search->pumps.items[i];
        Word word = pumped_word(work, search->word, search->split, times);
        VEC_PUSH(work, items,
                 string_format(work, "i = %u gives %s", times,
                               word_phrase(work, search->language->alphabet, word)));
    }
    return string_list(work, items.items, items.count, " and ");
}

static void explain_loss(Working *working, const Game *game) {
    Work *work = working->work;
    uint32_t p = game->bound;
    while (p > SHOWN_P && game->rounds[p - 1] == game->rounds[p]) {
        p--;
    }
    const PumpSearch *search = &game->searches[p];
    Span span = game->answer.word_span;
    const char *start = string_format(work, "For p = %u your word is %s", p,
                                      word_phrase(work, search->language->alphabet, search->word));
    if (game->rounds[p] == ROUND_OUTSIDE) {
        working_wrong(working, span, "%s, which is not in the language.", start);
    } else if (game->rounds[p] == ROUND_SHORT) {
        working_wrong(working, span, "%s, which has fewer than p symbols.", start);
    } else {
        working_wrong(working, span,
                      "%s. It can be split as %s, and then %s, still in the language.", start,
                      split_phrase(work, search), pumped_phrase(work, search))
            ->mend = "You cannot choose the split: pumping must leave the language for every one.";
    }
}

// Why the rounds agree on no verdict, or NULL if they do.
static const char *doubt_about(Work *work, Game *game) {
    uint32_t counts[ROUND_OPEN + 1] = {0};
    for (uint32_t p = game->bound / 2 + 1; p <= game->bound; p++) {
        counts[game->rounds[p]]++;
    }
    if (game->bound < LEAST_BOUND || counts[ROUND_OPEN] + counts[ROUND_NO_WORD] > 0 ||
        game->answer.largest_constant > game->bound / 2) {
        return "it could not be checked for large enough values of p";
    }
    if (counts[ROUND_WON] > 0 && counts[ROUND_WON] < game->bound - game->bound / 2) {
        return string_format(work, "it works for some values of p up to %u, but not for others",
                             game->bound);
    }
    if (counts[ROUND_WON] + counts[ROUND_PUMPED] + counts[ROUND_SHORT] == 0) {
        work_try(work, work_share(work, SHARE), look_far_out, game);
    }
    return game->inside_far_out ? "its word is in the language only for large values of p" : NULL;
}

static const char *praise_for(Work *work, const Game *game) {
    uint32_t least = game->bound;
    while (least > 1 && game->rounds[least - 1] == ROUND_WON) {
        least--;
    }
    return string_format(work,
                         "For each p from %u to %u, your word is in the language and every split "
                         "of it is pumped out.%s Larger values of p were not tried.",
                         least, game->bound,
                         least > 1 ? " Your proof should say that p may be taken that large." : "");
}

// Returns why there is no verdict, or NULL.
static const char *check_word(Working *working, Game *game) {
    Work *work = working->work;
    if (game->answer.word->variable_count == 0) {
        working_wrong(working, game->answer.word_span,
                      "Your word does not depend on p, so it is too short once p is large.")
            ->mend = "Use the pumping length in a power, as in `a^p`.";
        return NULL;
    }
    work_try(work, work_share(work, SHARE), play_rounds, game);
    const char *doubt = doubt_about(work, game);
    if (!doubt && game->rounds[game->bound] != ROUND_WON) {
        explain_loss(working, game);
    }
    return doubt;
}

void judge_pumping(Work *work, const Question *question, const Source *answer, Result *result) {
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    Game game = {question->task, read_pump_answer(&working->reader, &working->lines)};
    if (working_unreadable(working)) {
        return;
    }
    const char *doubt = check_word(working, &game);
    if (working->wrong > 0 && game.answer.says_more) {
        doubt = "its word and pump do not work alone, and the rest of it was not checked";
    }
    if (doubt) {
        working_undecided(working, doubt);
        return;
    }
    working->unsure = game.answer.unsure;
    working_conclude(working, NULL, praise_for(work, &game));
    result->proved = false;
}

const char *describe_pumping(Work *work, const Question *question) {
    const Task *task = question->task;
    return string_format(work,
                         "to show: the language is not %s\nverdicts: by every split, for each p "
                         "up to at most %d; all or nothing, and never proved",
                         CLASSES[task->lemma], MOST_BOUND);
}
