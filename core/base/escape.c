#include "core/base/escape.h"

#include <setjmp.h>

struct Escape {
    jmp_buf target;
    volatile Limit limit;
};

Limit escape_catch(Work *work, WorkTask *task, void *context) {
    Escape escape;
    escape.limit = LIMIT_NONE;
    work->escape = &escape;
    if (setjmp(escape.target) == 0) {
        task(work, context);
    }
    work->escape = NULL;
    return escape.limit;
}

_Noreturn void escape_throw(Escape *escape, Limit limit) {
    escape->limit = limit;
    longjmp(escape->target, 1);
}
