// Moodle's "Download all submissions", in folders or flat. All that bears one participant's number
// is one student's. Linear in the names.
#include <string.h>

#include "marker/intake/layouts/layout.h"

#define MARKER "_assignsubmission_"

// name = person ["_" number] "_assignsubmission_" plugin ["_" [file]]
static void gather_entry(Gathering *gathering, const Entry *entry) {
    Work *work = gathering->work;
    const char *marker = strstr(entry->name, MARKER);
    const char *id = string_slice(work, entry->name, (size_t)(marker - entry->name));
    Identity identity = {.name = id};
    const char *gap = strrchr(id, '_');
    if (gap && gap[1] && !gap[1 + digits_at(gap + 1)]) {
        identity.name = string_slice(work, id, (size_t)(gap - id));
        identity.system_id = gap + 1;
    }
    const char *plugin = marker + strlen(MARKER);
    const char *file = plugin + strcspn(plugin, "_.");
    Entry *folder = gather_student(gathering, id, id, identity);
    const Entry *own = entry_renamed(work, entry, file + (*file == '_'));
    VEC_PUSH(work, folder->children, own);
}

bool gather_moodle(Gathering *gathering, const Entry *folder) {
    bool any = false;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        any = any || strstr(folder->children.items[i]->name, MARKER);
    }
    if (!any) {
        return false;
    }
    gathering->found.layout = LAYOUT_MOODLE;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        if (strstr(entry->name, MARKER)) {
            gather_entry(gathering, entry);
        } else {
            gather_stray(gathering, entry);
        }
    }
    return true;
}
