// Names the students of a class after their folders, and sorts them. O(n log n).
#include "marker/intake/students.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/interner.h"
#include "marker/intake/names.h"

static int by_id(const void *a, const void *b) {
    return strcmp(((const Submission *)a)->id, ((const Submission *)b)->id);
}

// Two folders look alike when their names differ only in bytes that cannot be shown.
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

Submissions submissions_of_tree(Work *work, const Entry *top) {
    Submissions all = {0};
    Interner taken = {0};
    for (uint32_t i = 0; i < top->children.count; i++) {
        const Entry *entry = top->children.items[i];
        if (entry->is_folder) {
            Submission student = {.id = distinct_id(work, &taken, entry->name), .files = entry};
            VEC_PUSH(work, all.students, student);
        } else {
            VEC_PUSH(work, all.loose, entry->path);
        }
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
