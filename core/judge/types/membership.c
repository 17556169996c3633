// `membership`: which of the listed words are in the language. Each is tested once, on loading.
#include "core/judge/feedback/wording.h"
#include "core/judge/load/given.h"
#include "core/judge/load/settings.h"
#include "core/judge/types/word_questions.h"
#include "core/notation/working/read_claims.h"

const char *const MEMBERSHIP_KEYS[] = {"reference", "words", NULL};
const char *const MEMBERSHIP_PUBLIC_KEYS[] = {"words", NULL};

typedef struct {
    Words words;
    Interner places; // a word's id is its place in `words`
    const Language *language;
    Membership *memberships; // by place; NULL in a self-check
} Task;

static uint32_t place_of(const Task *task, Word word) {
    return interner_find(&task->places, word.symbols, word.length * sizeof(Symbol));
}

static const char *list_text(Work *work, const Question *question, const Words *words) {
    Strings shown = {0};
    for (uint32_t i = 0; i < words->count; i++) {
        VEC_PUSH(work, shown, word_shown(work, question->notation.alphabet, words->items[i]));
    }
    return shown.count ? string_list(work, shown.items, shown.count, ", ") : "none";
}

static Task *load_task(Loader *loader, const Field *fields, Question *question) {
    Work *work = loader->work;
    const Alphabet *alphabet = settle_alphabet(loader, fields, question);
    const Field *list = get_required(loader, fields, "words", "['', ab, ba]");
    Task *task = NEW(work, Task);
    question->task = task;
    if (!alphabet || !get_words(loader, list, alphabet, &task->words)) {
        return task;
    }
    if (task->words.count == 0) {
        loader_error(loader, field_head(list), "List the words to ask about.", "`words` is empty.");
    }
    for (uint32_t i = 0; i < task->words.count; i++) {
        Word word = task->words.items[i];
        uint32_t known = task->places.keys.count;
        if (intern(work, &task->places, word.symbols, word.length * sizeof(Symbol)) != known) {
            loader_error(loader, list->items.items[i]->span, "Remove one.", "`%s` is listed twice.",
                         word_shown(work, alphabet, word));
        }
    }
    add_exhibit(work, question, "words", list_text(work, question, &task->words));
    return task;
}

void load_listed_words(Loader *loader, const Field *fields, Question *question) {
    load_task(loader, fields, question);
}

static void test_words(Work *work, void *context) {
    Task *task = context;
    task->memberships = NEW_ARRAY(work, Membership, task->words.count);
    for (uint32_t i = 0; i < task->words.count; i++) {
        WorkMark mark = work_mark(work);
        task->memberships[i] = language_has(work, task->language, task->words.items[i]);
        work_release(work, mark);
    }
}

void load_membership(Loader *loader, const Field *fields, Question *question) {
    Task *task = load_task(loader, fields, question);
    const Field *list = field_get(fields, "words");
    task->language = get_tested_reference(loader, fields, question);
    if (!task->language || !list ||
        !loader_try(loader, list, "Testing these words", test_words, task)) {
        return;
    }
    for (uint32_t i = 0; i < task->words.count; i++) {
        if (task->memberships[i] == MEMBER_UNKNOWN) {
            loader_error(loader, list->items.items[i]->span, "Ask about another word.",
                         "The reference does not decide this word within its limits.");
        }
    }
}

// How many bare verdicts come before this one: by their numbers if all have one, else as written.
static uint32_t rank_of(Work *work, const WordClaims *claims, uint32_t index) {
    uint32_t written = 0;
    uint32_t numbered = 0;
    bool numbers = true;
    work_spend(work, claims->count);
    for (uint32_t i = 0; i < claims->count; i++) {
        uint32_t number = claims->items[i].number;
        if (claims->items[i].wordless) {
            numbers &= number > 0;
            written += i < index;
            numbered += number < claims->items[index].number ||
                        (number == claims->items[index].number && i < index);
        }
    }
    return numbers ? numbered : written;
}

// Bare verdicts go with the listed words in their order.
static void give_verdicts_words(Working *working, WordClaims *claims) {
    const Words *words = &((const Task *)working->question->task)->words;
    uint32_t count = 0;
    Span last = NO_SPAN;
    for (uint32_t i = 0; i < claims->count; i++) {
        if (claims->items[i].wordless) {
            uint32_t rank = rank_of(working->work, claims, i);
            claims->items[i].word = words->items[rank % words->count];
            last = claims->items[i].span;
            if (rank != count++) {
                working->reader.doubt = (Doubt){last, "its verdicts count in the order written"};
            }
        }
    }
    if (count > 0 && count != words->count) {
        reader_say(&working->reader, LEVEL_ERROR, last,
                   "Give one for each word, in order, or list the words that are in the language.",
                   "The question lists %u word%s, but your answer has %u verdict%s.", words->count,
                   plural(words->count), count, plural(count));
    }
}

// What is said of each listed word, by place. `named` gets the sides that the answer speaks of.
static WordClaim *read_sides(Working *working, bool *named) {
    Work *work = working->work;
    const Task *task = working->question->task;
    const Alphabet *alphabet = working->reader.alphabet;
    WordClaims claims = read_claims(&working->reader, &working->lines);
    give_verdicts_words(working, &claims);
    WordClaim *said = NEW_ARRAY(work, WordClaim, task->words.count);
    for (uint32_t i = 0; i < claims.count && !reader_failed(&working->reader); i++) {
        WordClaim claim = claims.items[i];
        claim.side = claim.side == SIDE_OUT ? SIDE_OUT : SIDE_IN;
        named[claim.side] = true;
        if (claim.nothing) {
            continue;
        }
        uint32_t place = place_of(task, claim.word);
        if (place == NONE) {
            reader_say(&working->reader, LEVEL_ERROR, claim.span,
                       string_format(work, "It asks about %s.",
                                     words_phrase(work, alphabet, &task->words, 0)),
                       "The question does not list %s.", word_phrase(work, alphabet, claim.word));
        } else if (said[place].side != SIDE_UNSAID && said[place].side != claim.side) {
            reader_say(&working->reader, LEVEL_ERROR, claim.span, "Keep one of the two.",
                       "You put %s both in the language and out of it.",
                       word_phrase(work, alphabet, claim.word));
        } else {
            said[place] = claim;
        }
    }
    return said;
}

void judge_membership(Work *work, const Question *question, const Source *answer, Result *result) {
    const Task *task = question->task;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    bool named[SIDE_OUT + 1] = {0};
    const WordClaim *said = read_sides(working, named);
    if (working_unreadable(working)) {
        return;
    }
    // An answer that names only one side leaves the rest to the other.
    Side rest = !named[SIDE_OUT] ? SIDE_OUT : !named[SIDE_IN] ? SIDE_IN : SIDE_UNSAID;
    for (uint32_t i = 0; i < task->words.count; i++) {
        Side side = said[i].side == SIDE_UNSAID ? rest : said[i].side;
        bool inside = task->memberships[i] == MEMBER_YES;
        if (side == SIDE_UNSAID) {
            working_wrong(working, NO_SPAN, "You do not say whether %s is in the language.",
                          word_phrase(work, question->notation.alphabet, task->words.items[i]));
        } else if (inside == (side == SIDE_IN)) {
            working_right(working);
        } else {
            working_wrong_word(working, said[i].span, task->words.items[i], inside);
        }
    }
    working_conclude(working, "word", "Each listed word is on the right side.");
}

const char *describe_membership(Work *work, const Question *question) {
    const Task *task = question->task;
    Words in = {0};
    Words out = {0};
    for (uint32_t i = 0; i < task->words.count; i++) {
        Words *side = task->memberships[i] == MEMBER_YES ? &in : &out;
        VEC_PUSH(work, *side, task->words.items[i]);
    }
    return string_format(work, "in:   %s\nout:  %s", list_text(work, question, &in),
                         list_text(work, question, &out));
}
