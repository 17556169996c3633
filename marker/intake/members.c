// Builds a tree from an archive's paths, with a hash table of the paths seen. O(n log n).
#include "marker/intake/members.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "marker/intake/charset.h"

static bool is_utf8(const char *name) {
    utf8proc_int32_t code = 0;
    utf8proc_ssize_t size = 1;
    for (; *name && size > 0; name += size > 0 ? size : 0) {
        size = utf8proc_iterate((const utf8proc_uint8_t *)name, -1, &code);
    }
    return size > 0;
}

// A name that is not UTF-8 is in code page 437, the default of zip.
static const char *as_utf8(Work *work, const char *name) {
    if (is_utf8(name)) {
        return name;
    }
    char *converted = NEW_ARRAY(work, char, MOST_CHARACTER_BYTES *strlen(name) + 1);
    for (char *out = converted; *name; name++) {
        out += charset_write(CHARSET_UTF8, code_page_437((unsigned char)*name), out);
    }
    return converted;
}

static Entry *child_of(Work *work, Members *members, Entry *parent, const char *name,
                       bool is_folder) {
    const char *path = path_in(work, parent->path, name);
    const char *key = is_folder ? string_format(work, "%s/", path) : path;
    uint32_t number = intern_string(work, &members->paths, key);
    if (number < members->entries.count) {
        Entry *known = members->entries.items[number];
        if (!is_folder) {
            known->obstacle = "the archive holds two files of this name";
        }
        return known;
    }
    Entry *child = NEW(work, Entry);
    *child = (Entry){.name = string_copy(work, name), .path = path, .is_folder = is_folder};
    VEC_PUSH(work, members->entries, child);
    VEC_PUSH(work, parent->children, child);
    return child;
}

MemberPath member_path(Work *work, const char *name, bool is_folder) {
    Strings parts = {0};
    bool leaves = strspn(name, "/\\") > 0;
    const char *rest = as_utf8(work, name);
    while (*rest && parts.count <= MOST_DEPTH) {
        size_t size = strcspn(rest, "/\\");
        const char *part = name_decode(work, string_slice(work, rest, size));
        rest += size + strspn(rest + size, "/\\");
        if (name_is_litter(part)) {
            return (MemberPath){0};
        }
        if (string_equal(part, "..")) {
            leaves = true;
        } else if (size > 0 && !string_equal(part, ".")) {
            VEC_PUSH(work, parts, part);
        }
    }
    return (MemberPath){parts, is_folder || *rest, leaves, *rest != '\0'};
}

Entry *members_add(Work *work, Members *members, const MemberPath *path) {
    Entry *entry = members->top;
    for (uint32_t i = 0; i < path->parts.count; i++) {
        bool holds_more = path->is_folder || i + 1 < path->parts.count;
        entry = child_of(work, members, entry, path->parts.items[i], holds_more);
    }
    if (path->too_deep) {
        entry->obstacle = too_deep(work);
    } else if (path->leaves && !entry->is_folder) {
        entry->obstacle = "its path in the archive is absolute or has `..` in it";
    }
    return path->parts.count > 0 ? entry : NULL;
}

void wrappers_add(Work *work, Wrappers *wrappers, const MemberPath *path) {
    for (uint32_t i = 0; i + !path->is_folder < path->parts.count; i++) {
        const char *part = path->parts.items[i];
        if (i >= wrappers->parts.count && !wrappers->forked) {
            const char *copy = string_copy(work, part);
            VEC_PUSH(work, wrappers->parts, copy);
        } else if (i < wrappers->parts.count && !string_equal(wrappers->parts.items[i], part)) {
            wrappers->parts.count = i;
            wrappers->forked = true;
        }
    }
}

static int by_name(const void *a, const void *b) {
    const Entry *left = *(const Entry *const *)a;
    const Entry *right = *(const Entry *const *)b;
    int order = strcmp(left->name, right->name);
    return order ? order : left->is_folder - right->is_folder;
}

static void sort_children(const Entry *folder) {
    if (folder->children.count > 1) {
        qsort(folder->children.items, folder->children.count, sizeof(const Entry *), by_name);
    }
}

void members_sort(const Members *members) {
    sort_children(members->top);
    for (uint32_t i = 0; i < members->entries.count; i++) {
        sort_children(members->entries.items[i]);
    }
}
