// An answer that is proved equal to a model answer counts as proved right. So each model answer is
// first marked as a student's would be, and one that can be shown wrong is an error.
#include "core/judge/load/also.h"

#include "core/judge/compare/against_reference.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/load/reference.h"

typedef struct {
    const Question *question;
    const Language *model;
    const char *fault; // as in "accepts `ab`, which the reference rejects"; or NULL
} Check;

static void run_check(Work *work, void *context) {
    Check *check = context;
    const Language *reference = check->question->reference;
    WorkMark mark = work_mark(work);
    Difference words = compare_with_reference(work, check->question, check->model).words;
    if (difference_is_empty(&words)) {
        work_release(work, mark);
        return;
    }
    bool extra = words.only_right.count == 0 ||
                 (words.only_left.count > 0 &&
                  word_compare(words.only_left.items[0], words.only_right.items[0]) < 0);
    Word word = extra ? words.only_left.items[0] : words.only_right.items[0];
    // A sample that the reference contradicts too has had its error.
    if (language_has(work, reference, word) != (extra ? MEMBER_YES : MEMBER_NO)) {
        check->fault = string_format(
            work, "%s %s, which the reference %s", extra ? "accepts" : "rejects",
            word_phrase(work, reference->alphabet, word), extra ? "rejects" : "accepts");
    }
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
