// Reads a plain file whole. Pipes and devices are never opened, so a read cannot hang.
#include "marker/intake/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *path_in(Work *work, const char *folder, const char *name) {
    size_t size = strlen(folder);
    char *path = NEW_ARRAY(work, char, (uint64_t)size + strlen(name) + sizeof "/");
    char *end = stpcpy(path, folder);
    if (size > 0 && end[-1] != '/') {
        *end++ = '/';
    }
    (void)stpcpy(end, name);
    return path;
}

const char *file_error(Work *work, int error) {
    // The usual causes have words of their own, so that reports do not vary with the C library.
    switch (error) {
    case ENOENT:
    case ENOTDIR:
        return "it does not exist";
    case EACCES:
    case EPERM:
        return "there is no permission to read it";
    case ELOOP:
        return "it is a link that leads in a circle";
    case ENAMETOOLONG:
        return "its path is too long";
    default:
        break;
    }
    char text[128] = "the system gave an error";
    (void)strerror_r(error, text, sizeof text);
    return string_copy(work, text);
}

const char *file_too_large(Work *work, size_t most) {
    if (most % MEBIBYTE == 0) {
        return string_format(work, "it is larger than the limit of %zu MiB", most / MEBIBYTE);
    }
    return string_format(work, "it is larger than the limit of %zu bytes", most);
}

// Returns 0 or an errno value.
static int read_up_to(const char *path, char *buffer, size_t room, size_t *size) {
    int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (file < 0) {
        return errno;
    }
    int error = 0;
    while (*size < room && !error) {
        ssize_t got = read(file, buffer + *size, room - *size);
        if (got == 0) {
            break;
        }
        if (got > 0) {
            *size += (size_t)got;
        } else if (errno != EINTR) {
            error = errno;
        }
    }
    (void)close(file);
    return error;
}

const char *file_read(Work *work, const char *path, size_t most, Bytes *bytes) {
    *bytes = (Bytes){"", 0};
    struct stat status;
    if (stat(path, &status) != 0) {
        return file_error(work, errno);
    }
    if (!S_ISREG(status.st_mode)) {
        return S_ISDIR(status.st_mode) ? "it is a folder" : "it is not a plain file";
    }
    if ((uint64_t)status.st_size > most) {
        return file_too_large(work, most);
    }
    // Allocated before the file is open, because a failed allocation does not return.
    size_t room = (size_t)status.st_size + 1;
    char *buffer = NEW_ARRAY(work, char, room);
    size_t size = 0;
    int error = read_up_to(path, buffer, room, &size);
    if (error) {
        return file_error(work, error);
    }
    if (size == room) {
        return "it changed while it was being read";
    }
    *bytes = (Bytes){buffer, size};
    return NULL;
}

Document document_unread(Work *work, const char *reason) {
    return (Document){.refusal = string_format(work, "The file was not read: %s.", reason),
                      .verdict = VERDICT_UNDECIDED};
}

Document document_from_file(Work *work, const char *path) {
    Bytes bytes;
    const char *reason = file_read(work, path, MOST_ANSWER_BYTES, &bytes);
    return reason ? document_unread(work, reason) : document_from_bytes(work, bytes);
}
