// Finds the class within any wrapper folders, asks each layout for its students, and sorts them.
// O(n log n).
#include "marker/intake/students.h"

#include <stdlib.h>
#include <string.h>

#include "marker/intake/layouts/layout.h"
#include "marker/intake/names.h"

static int by_id(const void *a, const void *b) {
    return strcmp(((const Submission *)a)->id, ((const Submission *)b)->id);
}

// Names may be alike: `ada/` and `ada.txt`, or two that differ in bytes that cannot be shown.
static const char *distinct_id(Work *work, Interner *taken, const char *name) {
    const char *id = name;
    uint32_t before = taken->keys.count;
    for (uint32_t number = 2; intern_string(work, taken, id) != before; number++) {
        id = string_format(work, "%s (%u)", name, number);
    }
    return id;
}

static void name_reports(Work *work, Submission *students, uint32_t count) {
    const char **ids = NEW_ARRAY(work, const char *, count);
    for (uint32_t i = 0; i < count; i++) {
        ids[i] = students[i].id;
    }
    const char **names = report_names(work, ids, count);
    for (uint32_t i = 0; i < count; i++) {
        students[i].report_name = names[i];
    }
}

const char *layout_name(Layout layout) {
    static const char *const names[] = {
        [LAYOUT_FOLDERS] = "folders",       [LAYOUT_MOODLE] = "moodle",
        [LAYOUT_CANVAS] = "canvas",         [LAYOUT_BLACKBOARD] = "blackboard",
        [LAYOUT_GRADESCOPE] = "gradescope", [LAYOUT_REPOSITORIES] = "repositories",
    };
    return names[layout];
}

static bool gather_download(Gathering *gathering, const Entry *folder) {
    // The most distinctive names first: Blackboard's and Moodle's may hold what looks like
    // Canvas's.
    static LayoutReader *const readers[] = {
        gather_gradescope, gather_moodle, gather_blackboard, gather_canvas, gather_repositories,
    };
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        if (readers[i](gathering, folder)) {
            return true;
        }
    }
    return false;
}

// False, with nothing gathered, if `folder` is not a class but one student's.
static bool gather_class(Gathering *gathering, const Entry *folder, bool is_top) {
    if (gather_download(gathering, folder)) {
        return true;
    }
    const Entry *inner = only_folder(folder);
    // Beside loose work a folder is one more student, unless a course system plainly made it.
    if (inner && (has_loose_work(gathering, folder) ? gather_download(gathering, inner)
                                                    : gather_class(gathering, inner, false))) {
        for (uint32_t i = 0; i < folder->children.count; i++) {
            if (folder->children.items[i] != inner) {
                gather_for_nobody(gathering, folder->children.items[i]);
            }
        }
        return true;
    }
    if (!is_top && !looks_like_class(gathering, folder)) {
        return false;
    }
    gather_folders(gathering, folder);
    return true;
}

static uint32_t entries_below(const Entry *folder) {
    uint32_t count = folder->children.count;
    for (uint32_t i = 0; i < folder->children.count && count <= MOST_ENTRIES; i++) {
        count += entries_below(folder->children.items[i]);
    }
    return count;
}

// Only now is it known whose the files of a flat download are.
static void limit_entries(Work *work, Submission *student) {
    if (entries_below(student->files) > MOST_ENTRIES) {
        Entry *closed = entry_renamed(work, student->files, student->id);
        entry_close(closed, too_many_entries(work));
        student->files = closed;
    }
}

Submissions submissions_of_tree(Work *work, const Rubric *rubric, const Entry *top) {
    Gathering gathering = gathering_new(work, rubric);
    (void)gather_class(&gathering, top, true);
    Submissions all = gathering.found;
    Interner taken = {0};
    for (uint32_t i = 0; i < all.students.count; i++) {
        all.students.items[i].id = distinct_id(work, &taken, all.students.items[i].id);
        limit_entries(work, &all.students.items[i]);
    }
    if (all.students.count > 0) {
        qsort(all.students.items, all.students.count, sizeof(Submission), by_id);
        name_reports(work, all.students.items, all.students.count);
    }
    return all;
}

Submission submission_of_one(Work *work, const Entry *entry) {
    Submission student = {.id = entry->name, .files = entry};
    name_reports(work, &student, 1);
    return student;
}
