// The `automark` command, apart from main().
#pragma once

typedef enum {
    STATUS_OK,
    STATUS_NO,     // the job was done, and its answer is no
    STATUS_FAILED, // the job could not be done
    STATUS_UNDECIDED,
} Status;

Status cli_run(int argc, const char *const *argv);
