// Canvas's submissions.zip: flat, with the student and two numbers before each file's own name.
// Linear in the names.
#include <string.h>
#include <strings.h>

#include "marker/intake/layouts/layout.h"

typedef struct {
    Identity identity;
    const char *file; // the student's own name for it; NULL if the name is not Canvas's
} Upload;

// late = "LATE_"
static const char *skip_late(const char *at, bool *late) {
    bool found = strncasecmp(at, "late_", strlen("late_")) == 0;
    *late = *late || found;
    return found ? at + strlen("late_") : at;
}

// tail = [late] (user | token) "_" [late] (attachment "_" file | "text.html" | "link.html")
static Upload parse_tail(Work *work, const char *at, bool anonymous) {
    Upload upload = {0};
    const char *user = skip_late(at, &upload.identity.late);
    size_t size = anonymous ? strcspn(user, "_") : digits_at(user);
    if (size == 0 || user[size] != '_') {
        return upload;
    }
    upload.identity.system_id = string_slice(work, user, size);
    const char *rest = skip_late(user + size + 1, &upload.identity.late);
    size = digits_at(rest);
    if (size > 0 && rest[size] == '_' && rest[size + 1]) {
        upload.file = rest + size + 1;
    } else if (string_equal(rest, "text.html") || string_equal(rest, "link.html")) {
        upload.file = rest;
    }
    return upload;
}

// name = [late] (person | "anon") "_" tail
static Upload parse_name(Work *work, const Entry *entry) {
    bool late = false;
    const char *name = entry->name;
    if (entry->is_folder && string_equal(entry_stem(work, entry), name)) {
        return (Upload){0}; // Canvas makes no folders, but an archive is opened as one
    }
    if (string_starts_with(name, "LATE_")) {
        name = skip_late(name, &late);
    }
    for (const char *gap = strchr(name, '_'); gap; gap = strchr(gap + 1, '_')) {
        const char *person = string_slice(work, name, (size_t)(gap - name));
        Upload upload = parse_tail(work, gap + 1, string_equal(person, "anon"));
        if (upload.file) {
            upload.identity.name = person;
            upload.identity.late = upload.identity.late || late;
            return upload;
        }
    }
    return (Upload){0};
}

// Canvas makes `q1-2.txt` of a name used before. The number goes if it alone spoils the name.
static const char *without_repeat_number(const Gathering *gathering, const char *name) {
    const char *dash = strrchr(name, '-');
    const char *rest = dash ? dash + 1 + digits_at(dash + 1) : NULL;
    if (!dash || rest == dash + 1 || (*rest && *rest != '.') ||
        best_fit(gathering, name) == FIT_EXACT) {
        return name;
    }
    const char *plain = string_format(gathering->work, "%.*s%s", (int)(dash - name), name, rest);
    return best_fit(gathering, plain) == FIT_EXACT ? plain : name;
}

static const char *upload_key(Work *work, const Upload *upload, const char *file) {
    return string_format(work, "%s/%s", upload->identity.system_id, file);
}

// `names` has the key of every upload, so that a file keeps its number beside one without.
static void gather_upload(Gathering *gathering, const Entry *entry, Upload upload,
                          const Interner *names) {
    Work *work = gathering->work;
    const char *id = string_format(work, "%s_%s", upload.identity.name, upload.identity.system_id);
    const char *plain = without_repeat_number(gathering, upload.file);
    const char *key = upload_key(work, &upload, plain);
    bool taken = interner_find(names, key, strlen(key)) != NONE;
    Entry *folder = gather_student(gathering, id, id, upload.identity);
    const Entry *own = entry_renamed(work, entry, taken ? upload.file : plain);
    VEC_PUSH(work, folder->children, own);
}

bool gather_canvas(Gathering *gathering, const Entry *folder) {
    Work *work = gathering->work;
    Upload *uploads = NEW_ARRAY(work, Upload, folder->children.count);
    Interner names = {0};
    uint32_t count = 0;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        uploads[i] = parse_name(work, folder->children.items[i]);
        if (uploads[i].file) {
            count++;
            intern_string(work, &names, upload_key(work, &uploads[i], uploads[i].file));
        }
    }
    // People write such names too, so one among many is not enough.
    if (count == 0 || count < folder->children.count - count) {
        return false;
    }
    gathering->found.layout = LAYOUT_CANVAS;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        if (uploads[i].file) {
            gather_upload(gathering, folder->children.items[i], uploads[i], &names);
        } else {
            gather_stray(gathering, folder->children.items[i]);
        }
    }
    return true;
}
