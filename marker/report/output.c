// Reports are written in a staging folder inside the output folder, so that they can be renamed
// into place. The lock is on the folder itself: it leaves no file and ends with the process.
#include "marker/report/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <sys/file.h>
#include <unistd.h>

#include "marker/report/diagnostic.h"
#include "marker/report/files.h"

struct Output {
    OutputPaths paths;
    int lock;        // -1 once closed
    bool unfinished; // the staging folder holds the rest of a commit, for the next run
    atomic_bool failed;
};

static int lock_folder(Work *work, const char *folder) {
    int lock = folder_make(work, folder) ? open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;
    if (lock < 0) {
        path_failed(work, "write in", folder);
        return -1;
    }
    // Any other failure means a file system without locks, which is still fit for one run.
    if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        error_print(work,
                    "Cannot write in `%s`: another run of automark is writing there. Wait for it, "
                    "or choose another `--output`.",
                    folder);
        close(lock);
        return -1;
    }
    return lock;
}

// The journal goes first, so that a kill cannot leave it beside half of its files.
static bool clear_staging(const OutputPaths *paths) {
    return (!commit_is_pending(paths) || unlink(paths->journal) == 0) &&
           folder_remove(paths->staging);
}

static bool start_staging(Work *work, Output *output, bool with_feedback) {
    const OutputPaths *paths = &output->paths;
    if (commit_is_pending(paths) && commit_run(work, paths) != COMMIT_DONE) {
        output->unfinished = true;
        return false;
    }
    if (!clear_staging(paths)) {
        return path_failed(work, "remove", paths->staging);
    }
    const char *deepest =
        with_feedback ? path_in(work, paths->fresh, FEEDBACK_FOLDER) : paths->fresh;
    return folder_make(work, deepest) || path_failed(work, "write in", paths->folder);
}

Output *output_open(Work *work, const char *folder, bool with_feedback) {
    Output *output = NEW(work, Output);
    OutputPaths *paths = &output->paths;
    paths->folder = string_copy(work, folder);
    paths->staging = path_in(work, folder, ".automark-staging");
    paths->fresh = path_in(work, paths->staging, "new");
    paths->retired = path_in(work, paths->staging, "old");
    paths->journal = path_in(work, paths->fresh, MANIFEST);
    atomic_init(&output->failed, false);
    output->lock = lock_folder(work, folder);
    if (output->lock < 0 || !start_staging(work, output, with_feedback)) {
        output_close(output);
        return NULL;
    }
    return output;
}

// Only the first failure is printed: a full disk fails every thread.
bool output_fail(Work *work, Output *output, const char *name) {
    int cause = errno;
    if (!atomic_exchange(&output->failed, true)) {
        const char *report = path_in(work, output->paths.folder, name);
        errno = cause;
        path_failed(work, "write", report);
    }
    return false;
}

const char *output_staged(Work *work, const Output *output, const char *name) {
    return path_in(work, output->paths.fresh, name);
}

FILE *output_create(Work *work, Output *output, const char *name) {
    if (atomic_load(&output->failed)) {
        return NULL;
    }
    FILE *file = fopen(output_staged(work, output, name), "wx");
    if (!file) {
        output_fail(work, output, name);
    }
    return file;
}

bool output_complete(Work *work, Output *output, const char *name, FILE *file) {
    return stream_close(file) || output_fail(work, output, name);
}

bool output_commit(Work *work, Output *output, const Strings *names) {
    if (atomic_load(&output->failed) || !commit_prepare(work, &output->paths, names)) {
        return false;
    }
    CommitOutcome outcome = commit_run(work, &output->paths);
    output->unfinished = outcome == COMMIT_STUCK;
    if (output->unfinished) {
        error_print(work, "`%s` now mixes earlier and new reports. The next run there mends that.",
                    output->paths.folder);
    }
    return outcome == COMMIT_DONE;
}

void output_close(Output *output) {
    if (output->lock < 0) {
        return;
    }
    if (!output->unfinished) {
        clear_staging(&output->paths); // what cannot go now goes in the next run
    }
    close(output->lock);
    output->lock = -1;
}
