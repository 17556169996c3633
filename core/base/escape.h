// The non-local exit behind work_try. It stands alone because it is the one part of the core that
// a platform without setjmp must supply for itself.
#pragma once

#include "core/base/work.h"

// Points work->escape at this call, runs the task, and returns what was thrown, or LIMIT_NONE.
Limit escape_catch(Work *work, WorkTask *task, void *context);
_Noreturn void escape_throw(Escape *escape, Limit limit);
