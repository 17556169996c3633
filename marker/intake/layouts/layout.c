// Collects students and their files under hashed keys, in time linear in the names.
#include "marker/intake/layouts/layout.h"

#include <string.h>
#include <strings.h>

Gathering gathering_new(Work *work, const Rubric *rubric) {
    Gathering gathering = {work};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const char *key = name_key(work, rubric->questions.items[q]->id);
        VEC_PUSH(work, gathering.id_keys, key);
    }
    return gathering;
}

void gather_whole(Gathering *gathering, const char *id, Identity identity, const Entry *files) {
    Submission student = {.id = id, .files = files, .identity = identity};
    VEC_PUSH(gathering->work, gathering->found.students, student);
}

Entry *gather_student(Gathering *gathering, const char *key, const char *id, Identity identity) {
    Work *work = gathering->work;
    uint32_t index = intern_string(work, &gathering->keys, key);
    if (index == gathering->folders.count) {
        Entry *folder = NEW(work, Entry);
        *folder = (Entry){.name = "", .path = "", .is_folder = true};
        VEC_PUSH(work, gathering->folders, folder);
        gather_whole(gathering, id, identity, folder);
    }
    return gathering->folders.items[index];
}

void gather_for_nobody(Gathering *gathering, const Entry *entry) {
    VEC_PUSH(gathering->work, gathering->found.loose, entry->path);
}

void gather_stray(Gathering *gathering, const Entry *entry) {
    if (!entry->is_folder) {
        gather_for_nobody(gathering, entry);
        return;
    }
    const char *id = entry_stem(gathering->work, entry);
    gather_whole(gathering, id, (Identity){0}, entry);
}

Entry *entry_renamed(Work *work, const Entry *entry, const char *name) {
    Entry *copy = COPY_ARRAY(work, Entry, entry, 1);
    copy->name = name;
    return copy;
}

Fit best_fit(const Gathering *gathering, const char *name) {
    WorkMark mark = work_mark(gathering->work);
    FileKeys keys = file_keys(gathering->work, name);
    Fit best = FIT_NONE;
    for (uint32_t q = 0; q < gathering->id_keys.count; q++) {
        Fit fit = name_fit(&keys, gathering->id_keys.items[q]);
        best = fit > best ? fit : best;
    }
    work_release(gathering->work, mark);
    return best;
}

const char *entry_stem(Work *work, const Entry *entry) {
    static const char *const endings[] = {".zip",    ".tar",     ".tgz",     ".tar.gz",
                                          ".tar.xz", ".tar.bz2", ".tar.zst", ".7z"};
    const char *name = entry->name;
    size_t size = strlen(name);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        size_t ending = strlen(endings[i]);
        if (size > ending && strcasecmp(name + size - ending, endings[i]) == 0) {
            return string_slice(work, name, size - ending);
        }
    }
    const char *dot = entry->is_folder ? NULL : strrchr(name, '.');
    return dot && dot > name ? string_slice(work, name, (size_t)(dot - name)) : name;
}

size_t digits_at(const char *string) {
    return strspn(string, "0123456789");
}

bool name_has_word(Work *work, const char *name, const char *words) {
    for (const char *at = name_key(work, name); at[1];) {
        size_t size = strcspn(at + 1, " ");
        if (strstr(words, string_slice(work, at, size + 2))) {
            return true;
        }
        at += size + 1;
    }
    return false;
}
