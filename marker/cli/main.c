#include <signal.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "marker/cli/cli.h"

// Left alone, glibc hands one answer's memory back to the system, and the next faults it in again.
static void keep_freed_memory(void) {
#ifdef __GLIBC__
    enum { LARGEST_REUSED = 8 << 20, MOST_KEPT = 32 << 20 };
    (void)mallopt(M_MMAP_THRESHOLD, LARGEST_REUSED);
    (void)mallopt(M_TRIM_THRESHOLD, MOST_KEPT);
#endif
}

int main(int argc, char **argv) {
    // A closed pipe or a full quota is then a write error, which gets its exit status.
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    keep_freed_memory();
    return (int)cli_run(argc, (const char *const *)argv);
}
