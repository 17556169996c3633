// `choice`: a set of options, or a set of pairs of them, compared with `correct` as a whole.
// Feedback names a wrong choice, but never a right one that was left out.
#include <string.h>

#include "core/judge/load/given.h"
#include "core/judge/self_check/self_check.h"
#include "core/judge/types/word_questions.h"
#include "core/notation/words.h"
#include "core/notation/working/read_options.h"

const char *const CHOICE_KEYS[] = {"options", "correct", NULL};
const char *const CHOICE_PUBLIC_KEYS[] = {"options", NULL};

enum { MOST_OPTIONS = 100, LETTERS = 26 };

typedef struct {
    uint32_t option;
    uint32_t partner; // NONE unless pairs are asked for
} Pick;

typedef struct {
    ChoiceOptions options; // then the left sides of pairs that are no options
    Strings keys;          // of `options`
    Interner correct;      // of Picks
    bool paired;
} Task;

static void add_option(Work *work, Task *task, const char *key, const char *text) {
    VEC_PUSH(work, task->options, (ChoiceOption){key, option_text(work, text)});
    VEC_PUSH(work, task->keys, key);
}

// Neither `correct` nor an answer could say which of the two options it means.
static void check_keys(Loader *loader, const Task *task, const Field *field) {
    for (uint32_t i = 0; i < task->options.count; i++) {
        const ChoiceOption *option = &task->options.items[i];
        uint32_t other = names_find(&task->keys, option->text);
        if (other != NONE && other != i) {
            loader_error(loader, field->items.items[i]->span,
                         "Give the options keys that are not among their texts, such as `i`, `ii`.",
                         "`%s` is the text of option `%s`, and also the key of another.",
                         option->text, option->key);
            return;
        }
    }
}

static Task *load_task(Loader *loader, const Field *fields, Question *question) {
    Work *work = loader->work;
    Task *task = NEW(work, Task);
    question->task = task;
    question->notation.alphabet = NULL; // one from the top of the rubric has no bearing here
    question->scoring = SCORING_EXACT;
    const Field *field = get_required(loader, fields, "options", "{A: union, B: reversal}");
    bool listed = field && field->kind == FIELD_LIST;
    if (!field || (!listed && !get_kind(loader, field, FIELD_MAPPING))) {
        return task;
    }
    if (field->items.count < 2 || field->items.count > (listed ? LETTERS : MOST_OPTIONS)) {
        loader_error(loader, field_head(field), NULL,
                     "A question has from 2 to %d options in a list, or up to %d under keys.",
                     LETTERS, MOST_OPTIONS);
        return task;
    }
    Text shown = {0};
    for (uint32_t i = 0; i < field->items.count; i++) {
        const Field *item = field->items.items[i];
        const char *key = listed ? string_format(work, "%c", (char)('A' + i)) : item->key->text;
        const char *text = get_text(loader, item);
        add_option(work, task, key, text ? text : "");
        text_addf(work, &shown, "%s: %s\n", key, text ? text : "");
    }
    check_keys(loader, task, field);
    add_exhibit(work, question, "options", text_string(&shown));
    return task;
}

void load_options(Loader *loader, const Field *fields, Question *question) {
    load_task(loader, fields, question);
}

// By its key, or else its text.
static uint32_t find_option(Work *work, const Task *task, const char *name) {
    uint32_t found = names_find(&task->keys, name);
    const char *text = option_text(work, name);
    for (uint32_t i = 0; found == NONE && *text && i < task->options.count; i++) {
        found = string_equal(task->options.items[i].text, text) ? i : NONE;
    }
    return found;
}

static uint32_t get_option(Loader *loader, const Task *task, const Field *field) {
    const char *name = get_text(loader, field);
    uint32_t option = name ? find_option(loader->work, task, name) : NONE;
    return option != NONE || !name ? option : get_choice(loader, field, &task->keys, "option");
}

static Pick get_pair(Loader *loader, Task *task, const Field *item) {
    if (!item->key && (item->kind != FIELD_LIST || item->items.count != 2)) {
        loader_error(loader, item->span, "Write `correct: {1: A, 2: B}`.", "This is not a pair.");
        return (Pick){NONE, NONE};
    }
    const char *left = get_text(loader, item->key ? item->key : item->items.items[0]);
    uint32_t partner = get_option(loader, task, item->key ? item : item->items.items[1]);
    if (left && find_option(loader->work, task, left) == NONE) {
        add_option(loader->work, task, left, "");
    }
    return (Pick){left ? find_option(loader->work, task, left) : NONE, partner};
}

void load_choice(Loader *loader, const Field *fields, Question *question) {
    Task *task = load_task(loader, fields, question);
    const Field *field = get_required(loader, fields, "correct", "[A]");
    if (!field || task->options.count == 0) {
        return;
    }
    bool several = field->kind == FIELD_LIST || field->kind == FIELD_MAPPING;
    task->paired = field->items.count > 0 &&
                   (field->kind == FIELD_MAPPING || field->items.items[0]->kind == FIELD_LIST);
    if (field->items.count > MOST_OPTIONS) {
        loader_error(loader, field_head(field), NULL, "`correct` has up to %d items.",
                     MOST_OPTIONS);
        return;
    }
    for (uint32_t i = 0; i < (several ? field->items.count : 1); i++) {
        const Field *item = several ? field->items.items[i] : field;
        Pick pick = task->paired ? get_pair(loader, task, item)
                                 : (Pick){get_option(loader, task, item), NONE};
        intern(loader->work, &task->correct, &pick, sizeof pick);
    }
}

static Pick correct_pick(const Task *task, uint32_t index) {
    return *(const Pick *)task->correct.keys.items[index].bytes;
}

static bool is_left_side(const Task *task, uint32_t option) {
    for (uint32_t i = 0; i < task->correct.keys.count; i++) {
        if (correct_pick(task, i).option == option) {
            return true;
        }
    }
    return false;
}

// A self-check does not know the left sides of pairs, since they stand in `correct`.
static bool may_be_left_side(const Working *working, const Mentions *mentions, uint32_t i) {
    return question_is_syntax_only(working->question) && i % 2 == 0 && i + 1 < mentions->count &&
           mentions->items[i + 1].option != NONE;
}

// Keeps the options that are affirmed. A verdict on only some of those named may be meant for more,
// and denials alone may or may not choose the rest.
static void apply_verdicts(Working *working, Mentions *mentions) {
    const Task *task = working->question->task;
    uint32_t counts[SIDE_OUT + 1] = {0};
    uint32_t kept = 0;
    bool both = false;
    Side *said = NEW_ARRAY(working->work, Side, task->options.count);
    Span span = slice_span(mentions->items[0].text);
    for (uint32_t i = 0; i < mentions->count; i++) {
        Mention mention = mentions->items[i];
        if (mention.option != NONE) {
            counts[mention.side] += said[mention.option] == SIDE_UNSAID;
            both |= said[mention.option] != SIDE_UNSAID && said[mention.option] != mention.side;
            said[mention.option] = mention.side;
        }
        mentions->items[kept] = mention;
        kept += mention.side != SIDE_OUT;
    }
    mentions->count = kept;
    if (counts[SIDE_IN] + counts[SIDE_OUT] > 0 &&
        (both || task->paired || counts[SIDE_UNSAID] > 0 ||
         (counts[SIDE_IN] == 0 && counts[SIDE_OUT] < task->options.count))) {
        working->reader.past_limit = true;
        reader_say(&working->reader, LEVEL_ERROR, span, "Write just the keys of your options.",
                   "It is not clear which options this chooses.");
    }
}

static Mentions read_choice(Working *working) {
    static const char *const nothing[] = {"none", "∅", "neither", "nothing", NULL};
    Work *work = working->work;
    const Task *task = working->question->task;
    Mentions mentions = read_mentions(&working->reader, &working->lines, &task->options);
    if (mentions.count == 1 && mentions.items[0].option == NONE &&
        slice_is_among(mentions.items[0].text, nothing)) {
        return (Mentions){0};
    }
    for (uint32_t i = 0; i < mentions.count && !reader_failed(&working->reader); i++) {
        Slice text = mentions.items[i].text;
        if (mentions.items[i].option == NONE && !may_be_left_side(working, &mentions, i)) {
            reader_say(&working->reader, LEVEL_ERROR, slice_span(text),
                       string_format(work, "Choose among %s.", names_text(work, &task->keys)),
                       "`%s` is not one of the options.", slice_shown(work, text));
        }
    }
    if (mentions.count == 0 && !strpbrk(working->lines.items[0].text, "[{")) {
        reader_say(&working->reader, LEVEL_ERROR, slice_span(line_slice(working->lines.items)),
                   "Write the keys of your options, or `none`.", "This names no option.");
    } else if (task->paired && mentions.count % 2 && !reader_failed(&working->reader)) {
        reader_say(&working->reader, LEVEL_ERROR,
                   slice_span(mentions.items[mentions.count - 1].text),
                   "Write one pair a line, as in `1 - A`.", "This is matched with nothing.");
    } else if (mentions.count > 0 && !reader_failed(&working->reader)) {
        apply_verdicts(working, &mentions);
    }
    return mentions;
}

static const char *pick_text(Work *work, const Task *task, Pick pick) {
    const char *key = task->keys.items[pick.option];
    return task->paired ? string_format(work, "%s - %s", key, task->keys.items[pick.partner]) : key;
}

static void check_picks(Working *working, const Mentions *mentions) {
    Work *work = working->work;
    const Task *task = working->question->task;
    Interner seen = {0};
    for (uint32_t i = 0; i < mentions->count; i += task->paired ? 2 : 1) {
        Pick pick = {mentions->items[i].option,
                     task->paired ? mentions->items[i + 1].option : NONE};
        work_spend(work, task->correct.keys.count);
        if (task->paired && !is_left_side(task, pick.option) && is_left_side(task, pick.partner)) {
            pick = (Pick){pick.partner, pick.option};
        }
        uint32_t known = seen.keys.count;
        if (intern(work, &seen, &pick, sizeof pick) != known) {
            continue;
        }
        working_distinguish(working, pick_text(work, task, pick));
        if (interner_find(&task->correct, &pick, sizeof pick) != NONE) {
            working_right(working);
        } else {
            working_wrong(working, slice_span(mentions->items[i].text), "`%s` is not a right %s.",
                          pick_text(work, task, pick), task->paired ? "pair" : "option");
        }
    }
}

void judge_choice(Work *work, const Question *question, const Source *answer, Result *result) {
    const Task *task = question->task;
    Working *working = working_open(work, question, answer, result);
    if (!working) {
        return;
    }
    Mentions mentions = read_choice(working);
    if (working_unreadable(working)) {
        return;
    }
    check_picks(working, &mentions);
    if (working->wrong == 0 && working->right < task->correct.keys.count) {
        working_wrong(working, NO_SPAN, "Your answer leaves out at least one right %s.",
                      task->paired ? "pair" : "option");
    }
    working_conclude(working, NULL,
                     task->paired ? "Every pair is right." : "Your choice is the right one.");
}

const char *describe_choice(Work *work, const Question *question) {
    const Task *task = question->task;
    Strings picks = {0};
    for (uint32_t i = 0; i < task->correct.keys.count; i++) {
        VEC_PUSH(work, picks, pick_text(work, task, correct_pick(task, i)));
    }
    return string_format(work, "%scorrect, all or nothing: %s", question->exhibits.items[0].text,
                         picks.count ? string_list(work, picks.items, picks.count, ", ") : "none");
}
