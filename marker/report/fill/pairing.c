// The system's own id decides where both sides have one. The others are matched as on a roster, by
// username and then by name. A tie is reported, never broken. Linear, through hash indexes.
#include "marker/report/fill/pairing.h"

#include <string.h>

#include "marker/intake/layouts/layout.h"

typedef struct {
    Ids rows;
    bool certain;      // by the system's id
    bool contradicted; // by it: the row is a namesake's
} Candidates;

// Spreadsheets drop the zeros before a number.
static const char *id_key(Work *work, const char *id) {
    id += id[digits_at(id)] ? 0 : strspn(id, "0");
    return string_lowered(work, id);
}

// One system's numbers mean nothing in another's gradebook.
static Ids *fits_as_on_roster(const Book *book, const Submissions *submissions) {
    Work *work = book->work;
    Roster roster = {0};
    for (uint32_t r = 0; r < book->rows.count; r++) {
        VEC_PUSH(work, roster, book->rows.items[r].person);
    }
    Submissions known = *submissions;
    known.students.items = COPY_ARRAY(work, Submission, known.students.items, known.students.count);
    for (uint32_t s = 0; known.layout == LAYOUT_CANVAS && s < known.students.count; s++) {
        known.students.items[s].identity.system_id = NULL;
    }
    return roster_fits(work, &roster, &known);
}

static Candidates *find_candidates(const Book *book, const Submissions *submissions) {
    Work *work = book->work;
    Interner ids = {0};
    Ids *rows_of_id = NEW_ARRAY(work, Ids, book->rows.count);
    for (uint32_t r = 0; r < book->rows.count; r++) {
        if (book->rows.items[r].system_id) {
            uint32_t id = intern_string(work, &ids, id_key(work, book->rows.items[r].system_id));
            VEC_PUSH(work, rows_of_id[id], r);
        }
    }
    const Ids *fits = fits_as_on_roster(book, submissions);
    Candidates *all = NEW_ARRAY(work, Candidates, submissions->students.count);
    for (uint32_t s = 0; s < submissions->students.count; s++) {
        const char *own = submissions->students.items[s].identity.system_id;
        const char *key = own && submissions->layout == book->system ? id_key(work, own) : NULL;
        uint32_t id = key ? interner_find(&ids, key, strlen(key)) : NONE;
        if (id != NONE) {
            all[s] = (Candidates){rows_of_id[id], .certain = true};
        } else {
            bool other = key && fits[s].count == 1 && book->rows.items[fits[s].items[0]].system_id;
            all[s] = (Candidates){fits[s], .contradicted = other};
        }
    }
    return all;
}

static const char *doubt_text(const Book *book, const char *id, const Candidates *candidates) {
    Work *work = book->work;
    const Ids *rows = &candidates->rows;
    Strings lines = {0};
    for (uint32_t i = 0; i < rows->count; i++) {
        const char *line = string_format(work, "%u", book->rows.items[rows->items[i]].person.line);
        VEC_PUSH(work, lines, line);
    }
    const char *why = candidates->contradicted ? ", but the id there is another"
                      : rows->count == 1       ? ", and so does another submission"
                                               : "";
    return string_format(work, "`%s` fits line%s %s%s.", id, plural(lines.count),
                         string_list(work, lines.items, lines.count, " and "), why);
}

static const char *row_text(Work *work, const Enrolled *person) {
    return person->name || person->ids.count > 0 ? enrolled_text(work, person)
                                                 : string_format(work, "line %u", person->line);
}

Pairing pairing_make(const Book *book, const Submissions *submissions) {
    Work *work = book->work;
    const Candidates *all = find_candidates(book, submissions);
    uint32_t *claims = NEW_ARRAY(work, uint32_t, book->rows.count);
    uint32_t *certain_claims = NEW_ARRAY(work, uint32_t, book->rows.count);
    for (uint32_t s = 0; s < submissions->students.count; s++) {
        for (uint32_t i = 0; i < all[s].rows.count; i++) {
            claims[all[s].rows.items[i]]++;
            certain_claims[all[s].rows.items[i]] += all[s].certain;
        }
    }
    Pairing pairing = {NEW_ARRAY(work, uint32_t, book->rows.count)};
    for (uint32_t r = 0; r < book->rows.count; r++) {
        pairing.student_of[r] = NONE;
        if (claims[r] == 0) {
            const char *text = row_text(work, &book->rows.items[r].person);
            VEC_PUSH(work, pairing.absent, text);
        }
    }
    for (uint32_t s = 0; s < submissions->students.count; s++) {
        const char *id = submissions->students.items[s].id;
        const Ids *rows = &all[s].rows;
        const uint32_t *rivals = all[s].certain ? certain_claims : claims;
        if (rows->count == 0) {
            VEC_PUSH(work, pairing.unlisted, id);
        } else if (rows->count > 1 || rivals[rows->items[0]] > 1 || all[s].contradicted) {
            const char *doubt = doubt_text(book, id, &all[s]);
            VEC_PUSH(work, pairing.doubts, doubt);
        } else {
            pairing.student_of[rows->items[0]] = s;
        }
    }
    return pairing;
}
