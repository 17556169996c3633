#include <signal.h>

#include "marker/cli/cli.h"

int main(int argc, char **argv) {
    // A closed pipe or a full quota is then a write error, which gets its exit status.
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    return (int)cli_run(argc, (const char *const *)argv);
}
