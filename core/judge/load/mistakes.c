// Each mistake is prepared like a reference, and must be shown to differ from the real one.
#include "core/judge/load/mistakes.h"

#include <string.h>

#include "core/judge/compare/against_reference.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/load/reference.h"

const char *const MISTAKE_KEYS[] = {"language", "feedback", "marks", NULL};

typedef struct {
    const Question *question;
    Language *language;
    Outcome outcome; // against the reference
} Check;

static void prepare(Work *work, void *context) {
    Check *check = context;
    const Question *question = check->question;
    language_prepare(work, check->language, question->type->kinds, question->length);
    WorkMark mark = work_mark(work);
    check->outcome = compare_with_reference(work, question, check->language).outcome;
    work_release(work, mark);
}

static const Language *load_language(Loader *loader, const Field *field, const Question *question) {
    Check check = {question, get_reference(loader, field, question)};
    // After an error, a reference that is absent may only have failed to load.
    bool comparable = question->reference || loader_error_count(loader) == 0;
    if (!check.language || !comparable ||
        !loader_try(loader, field, "Preparing this mistake", prepare, &check)) {
        return NULL;
    }
    if (check.outcome == SAME_PROVED) {
        loader_error(loader, field_head(field), "Correct the mistake's language, or remove it.",
                     "This mistake has the same language as the reference.");
    } else if (check.outcome != DIFFERENT) {
        loader_error(loader, field_head(field),
                     "Add a word on which they differ to `samples`, or remove the mistake.",
                     "No word was found that tells this mistake from the reference.");
    }
    return check.language;
}

// A message is one paragraph, however the rubric lays it out.
static const char *load_feedback(Loader *loader, const Field *field) {
    static const char blanks[] = " \t\r\n";
    const char *at = get_text(loader, field);
    if (!at) {
        return NULL;
    }
    Text text = {0};
    for (at += strspn(at, blanks); *at; at += strspn(at, blanks)) {
        size_t size = strcspn(at, blanks);
        text_add(loader->work, &text, text.count ? " " : "");
        text_add_bytes(loader->work, &text, at, size);
        at += size;
    }
    if (!*text_string(&text)) {
        loader_error(loader, field->span, "Say what the student should learn from it.",
                     "This mistake's `feedback` is empty.");
    }
    return text_string(&text);
}

static void load_mistake(Loader *loader, const Field *item, Question *question) {
    Mistake mistake = {0};
    const Field *language = get_required(loader, item, "language", "{regex: 'a*b'}");
    mistake.language = load_language(loader, language, question);
    mistake.feedback =
        load_feedback(loader, get_required(loader, item, "feedback", "Mind the empty word."));
    const Field *marks = field_get(item, "marks");
    mistake.has_marks = get_marks(loader, marks, &mistake.marks);
    if (mistake.has_marks && question->marks != ALL_MARKS && mistake.marks > 0 &&
        mistake.marks >= question->marks) {
        loader_error(loader, marks->span, "Only a correct answer earns full marks.",
                     "A mistake must earn less than the question's %s.",
                     marks_phrase(loader->work, question->marks));
    }
    if (mistake.language && mistake.feedback) {
        VEC_PUSH(loader->work, question->mistakes, mistake);
    }
}

void load_mistakes(Loader *loader, const Field *list, Question *question) {
    if (!get_list(loader, list)) {
        return;
    }
    Strings keys = names_of(loader->work, MISTAKE_KEYS);
    for (uint32_t i = 0; i < list->items.count; i++) {
        if (get_mapping(loader, list->items.items[i], &keys)) {
            load_mistake(loader, list->items.items[i], question);
        }
    }
}
