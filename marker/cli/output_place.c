// Looks at the output folder's own entries, and at no deeper ones.
#include "marker/cli/output_place.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "core/judge/load/loader.h"
#include "marker/intake/tree.h"
#include "marker/report/commit.h"
#include "marker/report/formats.h"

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

bool output_may_replace(Work *work, const char *output, const char *path) {
    char *folder = NEW_ARRAY(work, char, PATH_MAX);
    char *file = NEW_ARRAY(work, char, PATH_MAX);
    if (!realpath(output, folder) || !realpath(path, file) ||
        !string_starts_with(file, string_format(work, "%s/", folder))) {
        return false;
    }
    const char *name = file + strlen(folder) + 1;
    const char *extension = strrchr(name, '.');
    bool yaml = extension && (string_equal(extension, ".yaml") || string_equal(extension, ".yml"));
    Strings reports = report_places(work, REPORTS_ALL);
    return string_starts_with(name, ".automark") || names_find(&reports, name) != NONE ||
           (string_starts_with(name, FEEDBACK_FOLDER "/") && !yaml);
}
