// Redo logging. The new manifest is written last into the staging folder and moved last out of it,
// so while it is there it is the journal: the renames that remain follow from it, the old manifest
// and what is still staged. They are planned first and then made in one burst by a process that
// outlives a killed run, and undone if one fails. The feedback folder is swapped whole where it can
// be, so the burst is about ten renames for a class of any size.
#include "marker/report/commit.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/interner.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"

#define IN_FEEDBACK FEEDBACK_FOLDER "/"

typedef struct {
    const char *from;
    const char *to;
    const char *report; // whichever of the two is in the output folder
} Move;

typedef struct {
    Work *work;
    const OutputPaths *paths;
    Interner earlier; // the names in the two manifests
    Interner fresh;
    bool swapped; // the feedback folder moves as one, or there is none to look in
    VEC(Move) moves;
} Plan;

typedef struct {
    CommitOutcome outcome;
    const char *report; // the one that could not be moved, unless all were
    int cause;
} Burst;

bool commit_prepare(Work *work, const OutputPaths *paths, const Strings *names) {
    Text text = {0};
    text_add(work, &text,
             "# The files that automark wrote here. Its next run replaces or removes them.\n");
    for (uint32_t i = 0; i < names->count; i++) {
        text_addf(work, &text, "%s\n", names->items[i]);
    }
    return file_save_text(work, paths->journal, text_string(&text));
}

bool commit_is_pending(const OutputPaths *paths) {
    return path_type(paths->staging) == S_IFDIR && path_type(paths->fresh) == S_IFDIR &&
           path_type(paths->journal) == S_IFREG;
}

// A manifest may have been edited, and must never lead out of the folder.
static bool is_report_name(const char *name) {
    const char *file = string_starts_with(name, IN_FEEDBACK) ? name + strlen(IN_FEEDBACK) : name;
    return *name != '#' && *name != '.' && *file && !strchr(file, '/');
}

static bool read_manifest(Work *work, const char *folder, Interner *names) {
    const char *path = path_in(work, folder, MANIFEST);
    if (path_type(path) != S_IFREG) {
        return true;
    }
    FILE *in = fopen(path, "r");
    if (!in) {
        return path_failed(work, "read", path);
    }
    char line[1024];
    while (fgets(line, sizeof line, in)) {
        line[strcspn(line, "\r\n")] = '\0';
        if (is_report_name(line)) {
            intern_string(work, names, line);
        }
    }
    return stream_close(in) || path_failed(work, "read", path);
}

static bool lists(const Interner *names, const char *name) {
    return interner_find(names, name, strlen(name)) != NONE;
}

static bool lists_feedback(const Interner *names) {
    for (uint32_t i = 0; i < names->keys.count; i++) {
        if (string_starts_with(names->keys.items[i].bytes, IN_FEEDBACK)) {
            return true;
        }
    }
    return false;
}

static void plan_retire(Plan *plan, const char *report) {
    const char *to = string_format(plan->work, "%s/%u", plan->paths->retired, plan->moves.count);
    VEC_PUSH(plan->work, plan->moves, (Move){report, to, report});
}

// `type` is the S_IF… type of what is staged under `name`.
static bool plan_install(Plan *plan, const char *name, unsigned type) {
    Work *work = plan->work;
    const char *staged = path_in(work, plan->paths->fresh, name);
    const char *report = path_in(work, plan->paths->folder, name);
    if (path_type(staged) != type) {
        return true; // moved before a kill
    }
    unsigned present = path_type(report);
    if (present == S_IFDIR && type != S_IFDIR) {
        errno = EISDIR;
        return path_failed(work, "write", report);
    }
    if (present) {
        plan_retire(plan, report);
    }
    VEC_PUSH(work, plan->moves, (Move){staged, report, report});
    return true;
}

// Gives a file that is not a report a hard link in the new feedback folder, so that it survives the
// swap without ever being moved.
static bool carry_over(Plan *plan, const char *file) {
    Work *work = plan->work;
    const char *name = path_in(work, FEEDBACK_FOLDER, file);
    const char *path = path_in(work, plan->paths->folder, name);
    if (path_type(path) != S_IFREG) {
        return string_equal(file, ".") || string_equal(file, "..");
    }
    return lists(&plan->earlier, name) || lists(&plan->fresh, name) ||
           link(path, path_in(work, plan->paths->fresh, name)) == 0;
}

// Whether the staged feedback folder could be made to stand in for the present one.
static bool prepare_swap(Plan *plan, const char *present, const char *staged) {
    struct stat from;
    struct stat to;
    if (stat(present, &from) != 0 || stat(staged, &to) != 0 || from.st_uid != to.st_uid ||
        from.st_gid != to.st_gid || (from.st_mode & S_IRWXU) != S_IRWXU ||
        chmod(staged, from.st_mode & 07777U) != 0) {
        return false;
    }
    DIR *folder = opendir(present);
    if (!folder) {
        return false;
    }
    bool carried = true;
    for (const struct dirent *entry = readdir(folder); entry && carried; entry = readdir(folder)) {
        carried = carry_over(plan, entry->d_name);
    }
    closedir(folder);
    return carried;
}

// A run that was killed while it moved files singly has left the staged folder incomplete.
static bool all_feedback_is_staged(const Plan *plan) {
    for (uint32_t i = 0; i < plan->fresh.keys.count; i++) {
        const char *name = plan->fresh.keys.items[i].bytes;
        if (string_starts_with(name, IN_FEEDBACK) &&
            !path_type(path_in(plan->work, plan->paths->fresh, name))) {
            return false;
        }
    }
    return true;
}

static bool plan_feedback_folder(Plan *plan) {
    const char *present = path_in(plan->work, plan->paths->folder, FEEDBACK_FOLDER);
    const char *staged = path_in(plan->work, plan->paths->fresh, FEEDBACK_FOLDER);
    unsigned type = path_type(present);
    if (path_type(staged) != S_IFDIR) {
        plan->swapped = type != S_IFDIR || path_type(staged);
        return true;
    }
    if (type && type != S_IFDIR) {
        error_print(plan->work, "Cannot write in `%s`: it is a file or a link, not a folder.",
                    present);
        return false;
    }
    plan->swapped = !type || (all_feedback_is_staged(plan) && prepare_swap(plan, present, staged));
    return !plan->swapped || plan_install(plan, FEEDBACK_FOLDER, S_IFDIR);
}

static bool moves_singly(const Plan *plan, const char *name) {
    return !plan->swapped || !string_starts_with(name, IN_FEEDBACK);
}

static bool plan_moves(Plan *plan) {
    if (!plan_feedback_folder(plan)) {
        return false;
    }
    for (uint32_t i = 0; i < plan->earlier.keys.count; i++) {
        const char *name = plan->earlier.keys.items[i].bytes;
        const char *report = path_in(plan->work, plan->paths->folder, name);
        if (moves_singly(plan, name) && !lists(&plan->fresh, name) &&
            path_type(report) == S_IFREG) {
            plan_retire(plan, report);
        }
    }
    for (uint32_t i = 0; i < plan->fresh.keys.count; i++) {
        const char *name = plan->fresh.keys.items[i].bytes;
        if (moves_singly(plan, name) && !plan_install(plan, name, S_IFREG)) {
            return false;
        }
    }
    return plan_install(plan, MANIFEST, S_IFREG);
}

// A file system that ignores case shows `Ada.txt` also as `ada.txt`, so it may be retired twice.
static bool make_move(const char *from, const char *to, bool may_be_gone) {
    return rename(from, to) == 0 || (may_be_gone && errno == ENOENT && !path_type(from));
}

static Burst make_moves(const Plan *plan) {
    const Move *moves = plan->moves.items;
    uint32_t done = 0;
    while (done < plan->moves.count &&
           make_move(moves[done].from, moves[done].to, moves[done].from == moves[done].report)) {
        done++;
    }
    if (done == plan->moves.count) {
        return (Burst){COMMIT_DONE};
    }
    int cause = errno;
    const char *report = moves[done].report;
    while (done > 0 && make_move(moves[done - 1].to, moves[done - 1].from, true)) {
        done--;
    }
    return (Burst){done == 0 ? COMMIT_UNDONE : COMMIT_STUCK, report, cause};
}

// SIGKILL cannot be held back, so a child in a session of its own makes the moves. It shares the
// lock on the folder, which therefore lasts until they are made.
static Burst make_moves_detached(const Plan *plan) {
    int ends[2];
    if (pipe(ends) != 0) {
        return make_moves(plan);
    }
    pid_t child = fork();
    if (child == 0) {
        setsid();
        Burst burst = make_moves(plan);
        _exit(write(ends[1], &burst, sizeof burst) < 0);
    }
    close(ends[1]);
    Burst burst = {COMMIT_STUCK, plan->paths->folder, EINTR}; // if the child itself is killed
    if (child < 0) {
        burst = make_moves(plan);
    } else {
        Burst told;
        burst = read(ends[0], &told, sizeof told) == sizeof told ? told : burst;
        waitpid(child, NULL, 0);
    }
    close(ends[0]);
    return burst;
}

CommitOutcome commit_run(Work *work, const OutputPaths *paths) {
    Plan plan = {.work = work, .paths = paths};
    if (!folder_remove(paths->retired) || !folder_make(work, paths->retired)) {
        path_failed(work, "write in", paths->folder);
        return COMMIT_UNDONE;
    }
    if (!read_manifest(work, paths->folder, &plan.earlier) ||
        !read_manifest(work, paths->fresh, &plan.fresh) || !plan_moves(&plan)) {
        return COMMIT_UNDONE;
    }
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    Burst burst = make_moves_detached(&plan);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (burst.outcome != COMMIT_DONE) {
        errno = burst.cause;
        path_failed(work, "replace", burst.report);
    } else if (lists_feedback(&plan.earlier) && !lists_feedback(&plan.fresh)) {
        rmdir(path_in(work, paths->folder, FEEDBACK_FOLDER)); // only if that has left it empty
    }
    return burst.outcome;
}
