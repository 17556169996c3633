// What holds for every tree of entries, wherever it came from.
#include "marker/intake/tree.h"

#include <fnmatch.h>

Document entry_document(Work *work, const Entry *file) {
    Bytes bytes = {"", 0};
    if (file->is_folder) {
        return document_unread(work, "it is a folder");
    }
    const char *reason =
        file->obstacle ? file->obstacle : file->read(work, file, MOST_ANSWER_BYTES, &bytes);
    return reason ? document_unread(work, reason) : document_from_bytes(work, bytes);
}

const char *read_kept(Work *work, const Entry *entry, size_t most, Bytes *bytes) {
    const Bytes *kept = entry->origin;
    if (!kept || kept->size > most) {
        return file_too_large(work, most);
    }
    *bytes = *kept;
    return NULL;
}

void entry_close(Entry *folder, const char *obstacle) {
    folder->children = (Entries){0};
    folder->obstacle = obstacle;
}

const char *too_many_entries(Work *work) {
    return string_format(work, "it holds more than the limit of %d files", MOST_ENTRIES);
}

const char *too_many_archives(Work *work) {
    return string_format(work, "the folder holds more than the limit of %d archives",
                         MOST_ARCHIVES);
}

const char *too_deep(Work *work) {
    return string_format(work, "it lies deeper than the limit of %d folders", MOST_DEPTH);
}

bool name_is_litter(const char *name) {
    static const char *const patterns[] = {
        ".git*",    ".hg",    ".svn",    ".idea",    ".vscode", ".ipynb_checkpoints", ".DS_Store",
        "__MACOSX", "._*",    ".Trash*", "*~",       "#*#",     "Thumbs.db",          "desktop.ini",
        ".#*",      ".*.sw?", "~$*",     ".~lock.*", ".ci",
    };
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        // Each pattern starts with a letter of its own or a star, so few need fnmatch.
        bool may_fit = *patterns[i] == *name || *patterns[i] == '*';
        if (may_fit && fnmatch(patterns[i], name, 0) == 0) {
            return true;
        }
    }
    return false;
}
