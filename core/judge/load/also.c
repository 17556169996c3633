// An answer that is proved equal to a model answer counts as proved right. So each model answer is
// first marked as a student's would be, and one that can be shown wrong is an error.
#include "core/judge/load/also.h"

#include "core/judge/compare/comparison.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/load/reference.h"

typedef struct {
    const Question *question;
    const Language *model;
    const char *fault; // as in "accepts `ab`, which the reference rejects"; or NULL
} Check;

static void add_contradicted(Work *work, const Check *check, const Words *samples, Membership wrong,
                             Words *found) {
    for (uint32_t i = 0; i < samples->count; i++) {
        Word word = samples->items[i];
        if (language_has(work, check->model, word) == wrong &&
            language_has(work, check->question->reference, word) != wrong) {
            words_insert(work, found, word, 1);
        }
    }
}

static void run_check(Work *work, void *context) {
    Check *check = context;
    const Question *question = check->question;
    WorkMark mark = work_mark(work);
    Comparison comparison =
        compare_languages(work, check->model, question->reference, question->length);
    Difference words = comparison.words;
    if (comparison.outcome != DIFFERENT) {
        words = (Difference){0};
        add_contradicted(work, check, &question->reject_samples, MEMBER_YES, &words.only_left);
        add_contradicted(work, check, &question->accept_samples, MEMBER_NO, &words.only_right);
    }
    if (difference_is_empty(&words)) {
        work_release(work, mark);
        return;
    }
    bool extra = words.only_right.count == 0 ||
                 (words.only_left.count > 0 &&
                  word_compare(words.only_left.items[0], words.only_right.items[0]) < 0);
    Word word = extra ? words.only_left.items[0] : words.only_right.items[0];
    check->fault = string_format(
        work, "%s %s, which the reference %s", extra ? "accepts" : "rejects",
        word_phrase(work, question->notation.alphabet, word), extra ? "rejects" : "accepts");
}

void load_also(Loader *loader, const Field *list, const Question *question, Language *reference) {
    if (!get_list(loader, list)) {
        return;
    }
    for (uint32_t i = 0; i < list->items.count; i++) {
        const Field *item = list->items.items[i];
        Check check = {question, get_reference(loader, item, question)};
        if (!check.model || !reference ||
            !loader_try(loader, item, "Checking this model answer", run_check, &check)) {
            continue;
        }
        if (check.fault) {
            loader_error(loader, field_head(item->items.items[0]),
                         "Correct one of them: all must describe the same language.",
                         "This model answer %s.", check.fault);
        } else {
            VEC_PUSH(loader->work, reference->also, check.model);
        }
    }
}
