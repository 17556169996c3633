#include "core/judge/result.h"

const char *verdict_name(Verdict verdict) {
    static const char *const names[] = {"correct", "incorrect", "invalid", "missing", "undecided"};
    return names[verdict];
}

Result result_refused(Work *work, Verdict verdict, const char *why) {
    Result result = {
        .verdict = verdict, .checked_up_to = NONE, .review = verdict == VERDICT_UNDECIDED};
    message_add(work, &result.messages, LEVEL_ERROR, NO_SPAN, "%s", why);
    return result;
}

// Copies are exactly as large as their contents: a class keeps tens of thousands of them.
static Strings copy_strings(Work *work, const Strings *strings) {
    const char **items = NEW_ARRAY(work, const char *, strings->count);
    for (uint32_t i = 0; i < strings->count; i++) {
        items[i] = string_copy(work, strings->items[i]);
    }
    return (Strings){items, strings->count, strings->count};
}

static Messages copy_messages(Work *work, const Messages *messages) {
    Message *items = COPY_ARRAY(work, Message, messages->items, messages->count);
    for (uint32_t i = 0; i < messages->count; i++) {
        items[i].text = string_copy(work, items[i].text);
        items[i].mend = string_copy(work, items[i].mend);
    }
    return (Messages){items, messages->count, messages->count};
}

Result result_copy(Work *work, const Result *result) {
    Result copy = *result;
    copy.group = string_copy(work, result->group);
    copy.wrongly_accepted = copy_strings(work, &result->wrongly_accepted);
    copy.wrongly_rejected = copy_strings(work, &result->wrongly_rejected);
    copy.violations = copy_strings(work, &result->violations);
    copy.messages = copy_messages(work, &result->messages);
    return copy;
}
