// Blackboard's assignment download: flat, with a receipt and some files for each attempt. Only a
// student's latest attempt is marked, and that one whole. Linear in the names and the receipts.
#include <fnmatch.h>
#include <string.h>

#include "marker/intake/layouts/layout.h"

#define MARKER "_attempt_"
#define STAMP "2031-02-03-14-05-09"
#define TWO "[0-9][0-9]"

typedef struct {
    const char *owner; // the title, `_` and the username
    const char *stamp; // later ones sort later
    const Entry *receipt;
    Entries files;
    Identity identity;
} Attempt;

typedef VEC(Attempt) Attempts;

// name = owner "_attempt_" stamp (".txt" | "_" file)
static const char *find_marker(const char *name) {
    const char *pattern = MARKER TWO TWO "-" TWO "-" TWO "-" TWO "-" TWO "-" TWO "[._]*";
    const char *at = strstr(name, MARKER);
    while (at && fnmatch(pattern, at, 0) != 0) {
        at = strstr(at + 1, MARKER);
    }
    return at;
}

static void add_entry(Work *work, Attempts *latest, Interner *owners, const Entry *entry) {
    const char *marker = find_marker(entry->name);
    Attempt attempt = {string_slice(work, entry->name, (size_t)(marker - entry->name)),
                       string_slice(work, marker + strlen(MARKER), strlen(STAMP))};
    uint32_t index = intern_string(work, owners, attempt.owner);
    if (index >= latest->count) {
        VEC_PUSH(work, *latest, attempt);
    }
    Attempt *kept = &latest->items[index];
    int order = strcmp(attempt.stamp, kept->stamp);
    if (order < 0) {
        return;
    }
    if (order > 0) {
        *kept = attempt;
    }
    const char *rest = marker + strlen(MARKER STAMP);
    if (string_equal(rest, ".txt") && !entry->is_folder) {
        kept->receipt = entry;
    } else {
        const Entry *own = entry_renamed(work, entry, rest + 1);
        VEC_PUSH(work, kept->files, own);
    }
}

// first line = label ":" name "(" username ")"
static void read_person(Work *work, const char *receipt, Attempt *attempt) {
    const char *line = name_decode(work, string_slice(work, receipt, strcspn(receipt, "\n")));
    const char *colon = strchr(line, ':');
    const char *open = strrchr(line, '(');
    if (!colon || !open || open < colon) {
        return;
    }
    const char *name = colon + 1 + strspn(colon + 1, " ");
    const char *user = string_slice(work, open + 1, strcspn(open + 1, ")"));
    size_t size = strlen(attempt->owner);
    if (open > name) {
        attempt->identity.name =
            string_slice(work, name, (size_t)(open - name) - (open[-1] == ' '));
    }
    if (*user && size > strlen(user) && string_equal(attempt->owner + size - strlen(user), user)) {
        attempt->identity.system_id = user;
    }
}

// typed = "Submission Field:" text "Comments:"
static const char *read_typed(Work *work, const char *receipt) {
    const char *heading = "\nSubmission Field:";
    const char *start = strstr(receipt, heading);
    if (!start) {
        return NULL;
    }
    start += strlen(heading);
    const char *end = start + strlen(start);
    for (const char *at = start; (at = strstr(at, "\nComments:")) != NULL; at++) {
        end = at; // the last, since the student may have typed the word too
    }
    start += strspn(start, " \t\n");
    if (start >= end || string_starts_with(start, "There is no student submission text")) {
        return NULL;
    }
    return string_slice(work, start, (size_t)(end - start));
}

static const char *read_text_box(Work *work, const Entry *entry, size_t most, Bytes *bytes) {
    (void)work;
    *bytes = (Bytes){entry->origin, strlen(entry->origin)};
    return bytes->size > most ? "it is too large" : NULL;
}

static void read_receipt(Work *work, Attempt *attempt) {
    Document document = entry_document(work, attempt->receipt);
    if (document.refusal) {
        // It may hold typed answers, so it stays among the files for a person to see.
        const Entry *unread = entry_renamed(work, attempt->receipt, "receipt.txt");
        VEC_PUSH(work, attempt->files, unread);
        return;
    }
    read_person(work, document.source.text, attempt);
    const char *typed = read_typed(work, document.source.text);
    if (typed) {
        bool html = strstr(typed, "</") || strstr(typed, "<br") || strstr(typed, "<p>");
        Entry *box = NEW(work, Entry);
        *box = (Entry){.name = html ? "text.html" : "text.txt",
                       .path = attempt->receipt->path,
                       .read = read_text_box,
                       .origin = typed};
        VEC_PUSH(work, attempt->files, box);
    }
}

// The title and its `_`: as a receipt shows it, or else the part that all the owners share.
static const char *title_of(Work *work, const Attempts *latest) {
    const char *first = latest->items[0].owner;
    size_t size = strlen(first);
    for (uint32_t i = 0; i < latest->count; i++) {
        const char *owner = latest->items[i].owner;
        const char *user = latest->items[i].identity.system_id;
        if (user) {
            return string_slice(work, owner, strlen(owner) - strlen(user));
        }
        while (size > 0 && (first[size - 1] != '_' || strncmp(first, owner, size) != 0)) {
            size--;
        }
    }
    return string_slice(work, first, size);
}

static void gather_attempts(Gathering *gathering, Attempts *latest) {
    Work *work = gathering->work;
    for (uint32_t i = 0; i < latest->count; i++) {
        if (latest->items[i].receipt) {
            read_receipt(work, &latest->items[i]);
        }
    }
    const char *title = title_of(work, latest);
    for (uint32_t i = 0; i < latest->count; i++) {
        const Attempt *attempt = &latest->items[i];
        Identity identity = attempt->identity;
        if (!identity.system_id) {
            bool titled = string_starts_with(attempt->owner, title);
            identity.system_id = attempt->owner + (titled ? strlen(title) : 0);
        }
        gather_student(gathering, attempt->owner, identity.system_id, identity)->children =
            attempt->files;
    }
}

bool gather_blackboard(Gathering *gathering, const Entry *folder) {
    Attempts latest = {0};
    Interner owners = {0};
    for (uint32_t i = 0; i < folder->children.count; i++) {
        if (find_marker(folder->children.items[i]->name)) {
            add_entry(gathering->work, &latest, &owners, folder->children.items[i]);
        }
    }
    if (latest.count == 0) {
        return false;
    }
    gathering->found.layout = LAYOUT_BLACKBOARD;
    gather_attempts(gathering, &latest);
    for (uint32_t i = 0; i < folder->children.count; i++) {
        if (!find_marker(folder->children.items[i]->name)) {
            gather_stray(gathering, folder->children.items[i]);
        }
    }
    return true;
}
