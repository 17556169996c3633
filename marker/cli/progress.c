// Redraws one line, at most a hundred times in a run.
#include "marker/cli/progress.h"

#include <stdio.h>

static const char FULL[] = "==============================";

enum { BAR_WIDTH = sizeof FULL - 1, LINE_WIDTH = 60 };

static uint64_t share(uint32_t done, uint32_t total, uint32_t whole) {
    return (uint64_t)done * whole / total;
}

// The cursor is left at the start of the line, so that an error message writes over the bar.
void progress_show(uint32_t done, uint32_t total) {
    if (done > 1 && share(done, total, 100) == share(done - 1, total, 100)) {
        return;
    }
    (void)fprintf(stderr, "Marking [%-*.*s] %u/%u\r", BAR_WIDTH, (int)share(done, total, BAR_WIDTH),
                  FULL, done, total);
}

void progress_clear(void) {
    (void)fprintf(stderr, "%*s\r", LINE_WIDTH, "");
}
