// POSIX calls with every failure noticed.
#include "marker/report/files.h"

#include <errno.h>
#include <ftw.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "marker/report/diagnostic.h"

const char *path_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

unsigned path_type(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 ? status.st_mode & S_IFMT : 0;
}

bool same_file(const char *one, const char *other) {
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

bool path_failed(Work *work, const char *action, const char *path) {
    error_print(work, "Cannot %s `%s`: %s.", action, path, strerror(errno));
    return false;
}

bool stream_close(FILE *stream) {
    bool failed = ferror(stream);
    int cause = errno;
    if (fclose(stream) != 0) {
        return false;
    }
    errno = cause ? cause : EIO;
    return !failed;
}

bool folder_make(Work *work, const char *path) {
    for (size_t end = 1; end <= strlen(path); end++) {
        if (path[end] == '/' || path[end] == '\0') {
            const char *part = string_slice(work, path, end);
            if (!path_type(part) && mkdir(part, 0777) != 0 && errno != EEXIST) {
                return false;
            }
        }
    }
    return true;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status;
    (void)type;
    (void)place;
    return remove(path);
}

bool folder_remove(const char *path) {
    enum { OPEN_FOLDERS = 8 };
    return !path_type(path) || nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0;
}

bool file_save(Work *work, const char *path, FilePrinter *print, const void *context) {
    // A link or a device, such as /dev/stdout, is written through, not replaced.
    unsigned type = path_type(path);
    bool direct = type && type != S_IFREG;
    const char *draft = direct ? path : string_format(work, "%s.%ld.tmp", path, (long)getpid());
    const char *slash = strrchr(path, '/');
    bool has_folder = !slash || folder_make(work, string_slice(work, path, (size_t)(slash - path)));
    FILE *out = has_folder ? fopen(draft, direct ? "w" : "wx") : NULL;
    if (!out) {
        return path_failed(work, "write", path);
    }
    bool printed = print(work, out, context);
    if (stream_close(out) && printed && (direct || rename(draft, path) == 0)) {
        return true;
    }
    path_failed(work, "write", path);
    if (!direct) {
        unlink(draft);
    }
    return false;
}

static bool print_text(Work *work, FILE *out, const void *text) {
    (void)work;
    return fputs(text, out) >= 0;
}

bool file_save_text(Work *work, const char *path, const char *text) {
    return file_save(work, path, print_text, text);
}
