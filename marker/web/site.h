// The students' page: a static site that checks answers in the browser.
#pragma once

#include "core/base/work.h"

// Whether this build has the WebAssembly module. If not, it prints what is missing.
bool site_is_available(Work *work);

// Only if site_is_available. `published` is what publish_rubric made of the rubric at `path`, and
// is handed to every student whole. On failure the cause has been printed.
bool site_write(Work *work, const char *folder, const char *path, const char *published);
