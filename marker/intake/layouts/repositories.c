// A folder of cloned repositories, each named `slug-login`. Linear in the names.
#include <string.h>
#include <strings.h>

#include "marker/intake/layouts/layout.h"

static bool has_readme(const Entry *folder) {
    for (uint32_t i = 0; i < folder->children.count; i++) {
        if (strncasecmp(folder->children.items[i]->name, "readme", strlen("readme")) == 0) {
            return true;
        }
    }
    return false;
}

// The slug and its dash, from a folder named `slug-submissions` that has such a repository; or
// NULL.
static const char *stated_slug(Work *work, const Entry *folder) {
    const char *name = entry_stem(work, folder);
    const char *dash = strrchr(name, '-');
    if (!dash || !string_equal(dash, "-submissions")) {
        return NULL;
    }
    const char *slug = string_slice(work, name, (size_t)(dash + 1 - name));
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        if (entry->is_folder && string_starts_with(entry->name, slug)) {
            return slug;
        }
    }
    return NULL;
}

// What several folders' names share up to a dash, if most have a README as clones do; or NULL.
static const char *shared_slug(Work *work, const Entry *folder) {
    const char *first = NULL;
    size_t size = 0;
    uint32_t count = 0;
    uint32_t readmes = 0;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        if (!entry->is_folder) {
            continue;
        }
        if (!first) {
            first = entry->name;
            size = strlen(first);
        }
        while (size > 0 && (first[size - 1] != '-' || strncmp(first, entry->name, size) != 0)) {
            size--;
        }
        count++;
        readmes += has_readme(entry);
    }
    return size > 0 && count > 1 && readmes > count / 2 ? string_slice(work, first, size) : NULL;
}

static bool is_template(Work *work, const Entry *entry, const char *slug) {
    return string_equal(string_format(work, "%s-", entry->name), slug) ||
           (name_has_word(work, entry->name, " template starter ") &&
            !name_has_word(work, slug, " template starter "));
}

bool gather_repositories(Gathering *gathering, const Entry *folder) {
    Work *work = gathering->work;
    const char *stated = stated_slug(work, folder);
    const char *slug = stated ? stated : shared_slug(work, folder);
    if (!slug) {
        return false;
    }
    gathering->found.layout = LAYOUT_REPOSITORIES;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        if (!entry->is_folder || is_template(work, entry, slug)) {
            gather_for_nobody(gathering, entry);
        } else if (string_starts_with(entry->name, slug) && entry->name[strlen(slug)]) {
            // A slug that was worked out may change as the class grows, and an id must not.
            const char *login = entry->name + strlen(slug);
            gather_whole(gathering, stated ? login : entry->name, (Identity){.system_id = login},
                         entry);
        } else {
            gather_stray(gathering, entry);
        }
    }
    return true;
}
