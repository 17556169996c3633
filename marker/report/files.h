// Small steps on the file system, for writing reports.
#pragma once

#include <stdio.h>

#include "marker/intake/file.h"

const char *path_base_name(const char *path);

// The S_IF… type of what is at `path`, not following a link; 0 if there is nothing.
unsigned path_type(const char *path);

// Whether both exist and are one file, whatever the names and links that lead to it.
bool same_file(const char *one, const char *other);

// Prints "Cannot ACTION `path`: cause.", with the cause from errno, and returns false.
bool path_failed(Work *work, const char *action, const char *path);

// These say whether they succeeded, and otherwise leave the cause in errno.
bool stream_close(FILE *stream);                // fails if any write to it failed
bool folder_make(Work *work, const char *path); // with its parents
bool folder_remove(const char *path);           // with all that it holds, following no link

// Has `print` write the file at `path`. A plain file is replaced only when the new one is whole.
// `print` leaves write errors in the stream; for any other it returns false, with errno set.
typedef bool FilePrinter(Work *work, FILE *out, const void *context);
bool file_save(Work *work, const char *path, FilePrinter *print, const void *context);
bool file_save_text(Work *work, const char *path, const char *text);
