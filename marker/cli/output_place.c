// Looks at the output folder's own entries, and at no deeper ones.
#include "marker/cli/output_place.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>

#include "marker/intake/tree.h"

static bool holds_other_files(const char *folder) {
    DIR *stream = opendir(folder);
    if (!stream) {
        return false;
    }
    bool files = false;
    bool reports = false;
    // NOLINTNEXTLINE(concurrency-mt-unsafe): no thread has started yet
    for (const struct dirent *entry; (entry = readdir(stream));) {
        reports = reports || string_starts_with(entry->d_name, ".automark");
        files = files || (entry->d_name[0] != '.' && !name_is_litter(entry->d_name));
    }
    (void)closedir(stream);
    return files && !reports;
}

bool output_hides_work(Work *work, const char *output, const char *submissions) {
    char *inner = NEW_ARRAY(work, char, PATH_MAX);
    char *outer = NEW_ARRAY(work, char, PATH_MAX);
    return realpath(output, inner) && realpath(submissions, outer) &&
           string_starts_with(inner, string_format(work, "%s/", outer)) && holds_other_files(inner);
}
