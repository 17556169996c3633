// Stands in for core/base/escape.c, because wasi-libc has no setjmp. A JavaScript exception unwinds
// the WebAssembly frames between host_throw and host_try.
#include "core/base/escape.h"

#include "marker/web/wasm/host.h"

struct Escape {
    Work *work;
    WorkTask *task;
    void *context;
    Limit limit;
};

// The unwound frames never give back their part of the stack in linear memory. This function's
// epilogue does it for them, by setting the stack pointer from its own frame. So it must keep one.
__attribute__((noinline)) Limit escape_catch(Work *work, WorkTask *task, void *context) {
    Escape escape = {work, task, context, LIMIT_NONE};
    work->escape = &escape;
    host_try(&escape);
    work->escape = NULL;
    return escape.limit;
}

void escape_enter(Escape *escape) {
    escape->task(escape->work, escape->context);
}

_Noreturn void escape_throw(Escape *escape, Limit limit) {
    escape->limit = limit;
    host_throw();
}
