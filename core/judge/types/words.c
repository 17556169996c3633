// `words`: so many words in the language and so many out of it. Each is tested on the reference.
#include "core/judge/feedback/wording.h"
#include "core/judge/load/given.h"
#include "core/judge/load/settings.h"
#include "core/judge/types/word_questions.h"
#include "core/notation/working/read_claims.h"

const char *const EXAMPLES_KEYS[] = {"reference", "inside", "outside", NULL};
const char *const EXAMPLES_PUBLIC_KEYS[] = {"inside", "outside", NULL};

enum { MOST_ASKED = 100, MOST_TRIED = 4000, LONGEST_TRIED = 200 };

typedef struct {
    uint32_t asked[SIDE_OUT + 1]; // by side
    const Language *language;
} Task;

static const char *side_phrase(Side side) {
    return side == SIDE_IN ? "in the language" : "outside the language";
}

static Task *load_task(Loader *loader, const Field *fields, Question *question) {
    Task *task = NEW(loader->work, Task);
    question->task = task;
    settle_alphabet(loader, fields, question);
    uint32_t errors = loader_error_count(loader);
    uint64_t inside = 0;
    uint64_t outside = 0;
    get_number(loader, field_get(fields, "inside"), 0, MOST_ASKED, &inside);
    get_number(loader, field_get(fields, "outside"), 0, MOST_ASKED, &outside);
    if (inside + outside == 0 && loader_error_count(loader) == errors) {
        loader_error(loader, fields->span, "Write `inside: 2`, `outside: 2` or both.",
                     "This question asks for no word.");
    }
    task->asked[SIDE_IN] = (uint32_t)inside;
    task->asked[SIDE_OUT] = (uint32_t)outside;
    add_exhibit(loader->work, question, "words",
                string_format(loader->work, "%u in the language, %u outside it",
                              task->asked[SIDE_IN], task->asked[SIDE_OUT]));
    return task;
}

void load_example_counts(Loader *loader, const Field *fields, Question *question) {
    load_task(loader, fields, question);
}

void load_examples(Loader *loader, const Field *fields, Question *question) {
    Task *task = load_task(loader, fields, question);
    task->language = get_tested_reference(loader, fields, question);
}

void working_wrong_word(Working *working, Span span, Word word, bool inside) {
    Work *work = working->work;
    const Alphabet *alphabet = working->reader.alphabet;
    Result *result = working->result;
    Strings *list = inside ? &result->wrongly_rejected : &result->wrongly_accepted;
    if (list->count < MOST_WORDS) {
        VEC_PUSH(work, *list, word_text(work, alphabet, word));
    }
    working_wrong(working, span,
                  inside ? "Your answer leaves %s out of the language, but that word is in it."
                         : "Your answer puts %s in the language, but that word is not in it.",
                  word_phrase(work, alphabet, word));
}

static WordClaims read_examples(Working *working) {
    const Task *task = working->question->task;
    WordClaims claims = read_claims(&working->reader, &working->lines);
    Side only = !task->asked[SIDE_OUT] ? SIDE_IN : !task->asked[SIDE_IN] ? SIDE_OUT : SIDE_UNSAID;
    for (uint32_t i = 0; i < claims.count && !reader_failed(&working->reader); i++) {
        WordClaim *claim = &claims.items[i];
        claim->side = claim->side == SIDE_UNSAID ? only : claim->side;
        if (claim->side == SIDE_UNSAID || claim->wordless) {
            reader_say(&working->reader, LEVEL_ERROR, claim->span,
                       "Write a line `in: …` and a line `out: …`, with commas between the words.",
                       claim->wordless ? "A word is missing here."
                                       : "You do not say whether this word is in the language.");
        }
    }
    return claims;
}

// Further right words earn nothing, but further wrong ones count. False if a word is undecided.
static bool check_side(Working *working, const WordClaims *claims, Side side) {
    Work *work = working->work;
    const Task *task = working->question->task;
    uint32_t asked = task->asked[side];
    Interner seen = {0};
    uint32_t right = 0;
    Span repeat = NO_SPAN;
    for (uint32_t i = 0; i < claims->count; i++) {
        const WordClaim *claim = &claims->items[i];
        uint32_t known = seen.keys.count;
        if (claim->side != side || claim->nothing) {
            continue;
        }
        if (intern(work, &seen, claim->word.symbols, claim->word.length * sizeof(Symbol)) !=
            known) {
            repeat = claim->span;
            continue;
        }
        WorkMark mark = work_mark(work);
        Membership membership = language_has(work, task->language, claim->word);
        work_release(work, mark);
        if (membership == MEMBER_UNKNOWN) {
            return false;
        }
        if ((membership == MEMBER_YES) != (side == SIDE_IN)) {
            working_wrong_word(working, claim->span, claim->word, membership == MEMBER_YES);
        } else if (right++ < asked) {
            working_right(working);
        }
    }
    for (uint32_t i = seen.keys.count; i < asked; i++) {
        working_wrong(working, repeat, "The question asks for %u word%s %s, but you give %u.%s",
                      asked, plural(asked), side_phrase(side), seen.keys.count,
                      repeat.line ? " A repeated word counts once." : "");
    }
    return true;
}

void judge_examples(Work *work, const Question *question, const Source *answer, Result *result) {
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    WordClaims claims = read_examples(working);
    if (working_unreadable(working)) {
        return;
    }
    if (check_side(working, &claims, SIDE_IN) && check_side(working, &claims, SIDE_OUT)) {
        working_conclude(working, "word", "Each of your words is on the side where you put it.");
    } else {
        working_undecided(working, "one of its words could not be decided within the limits");
    }
}

static const char *first_examples(Work *work, const Task *task, Side side) {
    const Alphabet *alphabet = task->language->alphabet;
    Strings found = {0};
    Ids symbols = {0};
    VEC_RESERVE(work, symbols, 1);
    for (uint32_t tried = 0; found.count < task->asked[side]; tried++) {
        if (tried == MOST_TRIED || symbols.count > LONGEST_TRIED) {
            VEC_PUSH(work, found,
                     string_format(work, "(no more among the first %u words: are there %u?)", tried,
                                   task->asked[side]));
            break;
        }
        Word word = {symbols.items, symbols.count};
        WorkMark mark = work_mark(work);
        Membership membership = language_has(work, task->language, word);
        work_release(work, mark);
        if (membership == (side == SIDE_IN ? MEMBER_YES : MEMBER_NO)) {
            VEC_PUSH(work, found, word_shown(work, alphabet, word));
        }
        if (!word_advance(symbols.items, symbols.count, alphabet->count)) {
            VEC_PUSH(work, symbols, 0);
        }
    }
    return found.count ? string_list(work, found.items, found.count, ", ") : "none";
}

const char *describe_examples(Work *work, const Question *question) {
    const char *in = first_examples(work, question->task, SIDE_IN);
    const char *out = first_examples(work, question->task, SIDE_OUT);
    return string_format(work, "a right answer:\nin:   %s\nout:  %s", in, out);
}
