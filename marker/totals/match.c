// Follows students from sheet to sheet by their stable ids. What is unclear is said, and never
// settled by a guess. Hash tables and one sort.
#include <stdlib.h>
#include <string.h>

#include "core/base/interner.h"
#include "marker/intake/names.h"
#include "marker/totals/totals.h"

// The keys that two students of one sheet share.
static Interner shared_keys(Work *work, const Course *course) {
    Interner shared = {0};
    for (uint32_t i = 0; i < course->count; i++) {
        const SheetMarks *sheet = &course->items[i];
        Interner seen = {0};
        for (uint32_t s = 0; s < sheet->students.count; s++) {
            uint32_t before = seen.keys.count;
            if (intern_string(work, &seen, sheet->students.items[s].key) < before) {
                intern_string(work, &shared, sheet->students.items[s].key);
            }
        }
    }
    return shared;
}

static const char *row_name(const TotalsRow *row) {
    return row->first->name ? row->first->name : row->first->stable_id;
}

static bool share_a_sheet(const TotalsRow *a, const TotalsRow *b, uint32_t sheets) {
    for (uint32_t i = 0; i < sheets; i++) {
        if (a->sheets[i] && b->sheets[i]) {
            return true;
        }
    }
    return false;
}

static void doubt_row(Work *work, TotalsRow *row, const TotalsRow *other) {
    if (!row->doubt) {
        row->doubt =
            string_format(work, "May be the same person as `%s`.", other->first->stable_id);
    }
}

// `Ada` on one sheet and `ada` on another, or one name under two ids.
static void doubt_namesakes(Work *work, TotalsRows *rows, uint32_t sheets) {
    Interner names = {0};
    uint32_t *latest = NEW_ARRAY(work, uint32_t, rows->count);
    for (uint32_t r = 0; r < rows->count; r++) {
        TotalsRow *row = &rows->items[r];
        uint32_t before = names.keys.count;
        uint32_t name = intern_string(work, &names, name_key(work, row_name(row)));
        TotalsRow *earlier = &rows->items[latest[name]];
        if (name < before && !share_a_sheet(row, earlier, sheets)) {
            doubt_row(work, row, earlier);
            doubt_row(work, earlier, row);
        }
        latest[name] = r;
    }
}

// Rows with one id are told apart by their first sheet and their id there.
static int compare_rows(const void *left, const void *right) {
    const TotalsRow *a = left;
    const TotalsRow *b = right;
    int order = strcmp(a->first->stable_id, b->first->stable_id);
    for (uint32_t i = 0; order == 0 && a != b; i++) {
        if (a->sheets[i] && b->sheets[i]) {
            return strcmp(a->sheets[i]->id, b->sheets[i]->id);
        }
        order = (b->sheets[i] != NULL) - (a->sheets[i] != NULL);
    }
    return order;
}

static TotalsRow new_row(Work *work, const StudentMarks *student, uint32_t sheets, bool ambiguous) {
    TotalsRow row = {student, NEW_ARRAY(work, const StudentMarks *, sheets), ambiguous};
    if (ambiguous) {
        row.doubt = string_format(work, "More than one student is `%s`, so add these rows by hand.",
                                  student->stable_id);
    }
    return row;
}

TotalsRows totals_match(Work *work, const Course *course) {
    Interner shared = shared_keys(work, course);
    Interner keys = {0};
    TotalsRows rows = {0};
    for (uint32_t i = 0; i < course->count; i++) {
        for (uint32_t s = 0; s < course->items[i].students.count; s++) {
            const StudentMarks *student = &course->items[i].students.items[s];
            bool ambiguous = interner_find(&shared, student->key, strlen(student->key)) != NONE;
            const char *key = ambiguous ? string_format(work, "%u %u", i, s) : student->key;
            uint32_t index = intern_string(work, &keys, key);
            if (index >= rows.count) {
                VEC_PUSH(work, rows, new_row(work, student, course->count, ambiguous));
            }
            rows.items[index].sheets[i] = student;
        }
    }
    if (rows.count > 0) {
        qsort(rows.items, rows.count, sizeof(TotalsRow), compare_rows);
    }
    doubt_namesakes(work, &rows, course->count);
    return rows;
}
