// Runs one command in an arena of its own, and makes sure that its output arrived.
#include "marker/cli/cli.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "marker/cli/arguments.h"
#include "marker/cli/help.h"

typedef struct {
    int argc;
    const char *const *argv;
    Status status;
} Invocation;

static Status dispatch(Work *work, const Arguments *arguments) {
    if (arguments->values[OPTION_HELP]) {
        help_print(work, stdout, arguments->command);
        return STATUS_OK;
    }
    if (arguments->values[OPTION_VERSION]) {
        printf("automark %s\n", AUTOMARK_VERSION);
        return STATUS_OK;
    }
    if (!arguments->command) {
        help_print(work, stderr, NULL);
        return STATUS_FAILED;
    }
    return arguments->command->run(work, arguments);
}

static void invoke(Work *work, void *context) {
    Invocation *invocation = context;
    Arguments arguments;
    if (arguments_parse(work, invocation->argc, invocation->argv, &arguments)) {
        invocation->status = dispatch(work, &arguments);
    }
}

static bool output_arrived(void) {
    if (fflush(stdout) == 0 && !ferror(stdout)) {
        return true;
    }
    // A reader such as `head` that has seen enough needs no complaint.
    if (errno != EPIPE) {
        (void)fprintf(stderr, "automark: error: Cannot write to standard output: %s.\n",
                      strerror(errno));
    }
    return false;
}

Status cli_run(int argc, const char *const *argv) {
    Invocation invocation = {argc, argv, STATUS_FAILED};
    Work work = work_new(BUDGET_UNLIMITED);
    if (work_try(&work, BUDGET_UNLIMITED, invoke, &invocation) != LIMIT_NONE) {
        (void)fputs("automark: error: This machine ran out of memory.\n", stderr);
    }
    bool arrived = output_arrived();
    work_free(&work);
    return arrived ? invocation.status : STATUS_FAILED;
}
