// Pairs submissions with a roster's rows through a hash index of ids and names. An id counts for
// more than a name, and a tie is reported, never broken. Linear, unless many rows share one name.
#include <string.h>

#include "core/base/interner.h"
#include "marker/intake/names.h"
#include "marker/intake/roster.h"

// Why a row fits a submission; a greater sum is a better fit.
enum { BY_NAME = 1, BY_ID = 2 };

typedef struct {
    Work *work;
    Interner keys;
    VEC(Ids) rows;    // for each key
    uint8_t *reasons; // for each row, while one submission is looked up
    Ids touched;      // the rows that have a reason
} Index;

// A name_key without its spaces and accents, as Canvas and many usernames write a name.
static const char *squashed(Work *work, const char *key) {
    Text text = {0};
    for (const char *at = key; *at; at += utf8_size(at)) {
        bool accent = strncmp(at, "\u0300", 2) >= 0 && strncmp(at, "\u036F", 2) <= 0;
        if (*at != ' ' && !accent) {
            text_add_bytes(work, &text, at, utf8_size(at));
        }
    }
    return text_string(&text);
}

static void index_add(Index *index, const char *key, uint32_t row) {
    uint32_t id = intern_string(index->work, &index->keys, squashed(index->work, key));
    if (id >= index->rows.count) {
        VEC_PUSH(index->work, index->rows, (Ids){0});
    }
    VEC_PUSH(index->work, index->rows.items[id], row);
}

// A name is entered from each of its words on, so that "Quill, Ada" is "Ada Quill".
static void index_person(Index *index, const Enrolled *person, uint32_t row) {
    Work *work = index->work;
    for (uint32_t i = 0; i < person->ids.count; i++) {
        const char *id = person->ids.items[i];
        index_add(index, name_key(work, id), row);
        index_add(index, name_key(work, string_slice(work, id, strcspn(id, "@"))), row);
    }
    const char *key = name_key(work, person->name ? person->name : "");
    for (const char *gap = key; gap && gap[1]; gap = strchr(gap + 1, ' ')) {
        index_add(index, string_format(work, "%s%.*s", gap, (int)(gap - key), key), row);
    }
}

static void look_up(Index *index, const char *text, uint8_t reason) {
    const char *key = text ? squashed(index->work, name_key(index->work, text)) : "";
    uint32_t id = *key ? interner_find(&index->keys, key, strlen(key)) : NONE;
    for (uint32_t i = 0; id < index->rows.count && i < index->rows.items[id].count; i++) {
        uint32_t row = index->rows.items[id].items[i];
        if (!index->reasons[row]) {
            VEC_PUSH(index->work, index->touched, row);
        }
        index->reasons[row] |= reason;
    }
}

typedef struct {
    Ids rows; // those that fit best
    uint8_t reasons;
} Claim;

static Claim claim_of(Index *index, const Submission *student, Layout layout) {
    Work *work = index->work;
    const Identity *identity = &student->identity;
    const char *system_id = identity->system_id;
    // Moodle's number is for one assignment only, and may equal somebody's student number.
    if (layout == LAYOUT_MOODLE && system_id) {
        system_id = string_format(work, "Participant %s", system_id);
    }
    look_up(index, system_id, BY_ID);
    look_up(index, identity->email, BY_ID);
    look_up(index, student->id, BY_ID);
    look_up(index, identity->name, BY_NAME);
    Claim claim = {0};
    for (uint32_t i = 0; i < index->touched.count; i++) {
        uint32_t row = index->touched.items[i];
        if (index->reasons[row] > claim.reasons) {
            claim = (Claim){.reasons = index->reasons[row]};
        }
        if (index->reasons[row] == claim.reasons) {
            VEC_PUSH(work, claim.rows, row);
        }
        index->reasons[row] = 0;
    }
    index->touched.count = 0;
    return claim;
}

static const char *doubt_text(Work *work, const Roster *roster, const char *id, const Ids *rows) {
    Strings lines = {0};
    for (uint32_t i = 0; i < rows->count; i++) {
        const char *line = string_format(work, "%u", roster->items[rows->items[i]].line);
        VEC_PUSH(work, lines, line);
    }
    return string_format(work, "`%s` fits line%s %s of the roster%s.", id, plural(lines.count),
                         string_list(work, lines.items, lines.count, " and "),
                         lines.count == 1 ? ", and so does another submission" : "");
}

Ids *roster_fits(Work *work, const Roster *roster, const Submissions *submissions) {
    Index index = {work, .reasons = NEW_ARRAY(work, uint8_t, roster->count)};
    for (uint32_t row = 0; row < roster->count; row++) {
        index_person(&index, &roster->items[row], row);
    }
    Ids *fits = NEW_ARRAY(work, Ids, submissions->students.count);
    for (uint32_t s = 0; s < submissions->students.count; s++) {
        fits[s] = claim_of(&index, &submissions->students.items[s], submissions->layout).rows;
    }
    return fits;
}

Attendance attendance_take(Work *work, const Roster *roster, const Submissions *submissions) {
    const Ids *fits = roster_fits(work, roster, submissions);
    uint32_t *claimants = NEW_ARRAY(work, uint32_t, roster->count);
    for (uint32_t s = 0; s < submissions->students.count; s++) {
        for (uint32_t i = 0; i < fits[s].count; i++) {
            claimants[fits[s].items[i]]++;
        }
    }
    Attendance attendance = {0};
    for (uint32_t s = 0; s < submissions->students.count; s++) {
        const char *id = submissions->students.items[s].id;
        const Ids *rows = &fits[s];
        if (rows->count == 0) {
            VEC_PUSH(work, attendance.unlisted, id);
        } else if (rows->count > 1 || claimants[rows->items[0]] > 1) {
            const char *doubt = doubt_text(work, roster, id, rows);
            VEC_PUSH(work, attendance.ambiguous, doubt);
        }
    }
    for (uint32_t row = 0; row < roster->count; row++) {
        if (claimants[row] == 0) {
            VEC_PUSH(work, attendance.absent, roster->items[row]);
        }
    }
    return attendance;
}
