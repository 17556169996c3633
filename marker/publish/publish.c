#include "marker/publish/publish.h"

#include "marker/report/diagnostic.h"

const char *const REVEAL_NAMES[] = {"verdict", "samples", "language", NULL};

const char *publish_rubric(Work *work, const char *path, Reveal reveal) {
    error_print(work, "`%s` cannot be published at the level `%s`.", path, REVEAL_NAMES[reveal]);
    return NULL;
}
