#include "core/judge/load/loader.h"

// Five times what an answer gets by default, since a reference is worked on only once.
#define REFERENCE_BUDGET ((Budget){2000000000, (uint64_t)640 << 20U})

void loader_error(Loader *loader, Span span, const char *mend, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = string_vformat(loader->work, format, arguments);
    va_end(arguments);
    message_add(loader->work, &loader->messages, LEVEL_ERROR, span, "%s", text)->mend = mend;
}

uint32_t loader_error_count(const Loader *loader) {
    uint32_t count = messages_error_count(&loader->messages);
    for (uint32_t i = 0; i < loader->files.count; i++) {
        count += messages_error_count(&loader->files.items[i]->messages);
    }
    return count;
}

bool loader_try(Loader *loader, const Field *field, const char *doing, WorkTask *task,
                void *context) {
    Loader before = *loader;
    WorkMark mark = work_mark(loader->work);
    Limit limit = work_try(loader->work, REFERENCE_BUDGET, task, context);
    if (limit == LIMIT_NONE) {
        return true;
    }
    *loader = before; // its lists may have grown into the memory that is given back
    work_release(loader->work, mark);
    loader_error(loader, field_head(field),
                 "Describe the language more simply; for a grammar, lower `length` under `budget`.",
                 "%s takes more %s than a rubric may use.", doing,
                 limit == LIMIT_STEPS ? "steps" : "memory");
    return false;
}
