// Writes the page's fixed files, and sheet.js, which holds all that belongs to one rubric. The
// module travels in that script as base64, because a page opened from a file cannot fetch.
#include "marker/web/site.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "core/base/hash.h"
#include "marker/intake/file.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/rubric/rubric.h"
#include "marker/web/field_code.h"
#include "marker/web/script_text.h"
#include "marker/web/site_files.h"

static const char SHEET_NAME[] = "sheet.js";
static const char SHEET_HEAD[] = "// Written by `automark publish --web`.\n";

bool site_is_available(Work *work) {
    if (!SITE_MODULE) {
        error_print(
            work,
            "`--web` needs the WebAssembly checker, and this automark was built without %s. In "
            "its source folder, run `marker/packaging/install-packages wasm` and then "
            "`make CMAKE_FLAGS=-DAUTOMARK_WEB=ON`.",
            SITE_LACKS);
    }
    return SITE_MODULE != NULL;
}

static void add_base64(Work *work, Text *out, const Asset *asset) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < asset->size; at += 3) {
        size_t size = asset->size - at < 3 ? asset->size - at : 3;
        uint32_t bits = 0;
        for (size_t i = 0; i < size; i++) {
            bits |= (uint32_t)(unsigned char)asset->bytes[at + i] << (16 - 8 * i);
        }
        char group[] = "====";
        for (size_t i = 0; i <= size; i++) {
            group[i] = digits[(bits >> (18 - 6 * i)) % 64];
        }
        text_add(work, out, group);
    }
}

static void add_question(Work *work, Text *out, const Question *question) {
    const Alphabet *alphabet = question->notation.alphabet;
    script_add_string(work, out, "    {\"id\": ", question->id);
    script_add_string(work, out, ", \"prompt\": ", question->prompt);
    script_add_string(work, out, ", \"type\": ", question->type->name);
    script_add_string(work, out, ", \"asksFor\": ", question->type->asks_for);
    text_addf(work, out, ", \"marks\": %s", marks_text(work, question->marks));
    script_add_strings(work, out, ", \"alphabet\": ", alphabet ? alphabet->names : NULL,
                       alphabet ? alphabet->count : 0);
    text_addf(work, out, ", \"triesWords\": %s, \"exhibits\": [",
              question->type->kinds ? "true" : "false");
    for (uint32_t i = 0; i < question->exhibits.count; i++) {
        const Exhibit *exhibit = &question->exhibits.items[i];
        script_add_string(work, out, i ? ", {\"title\": " : "{\"title\": ", exhibit->title);
        script_add_string(work, out, ", \"text\": ", exhibit->text);
        text_add(work, out, "}");
    }
    text_add(work, out, "]},\n");
}

// Only the title, the ids and the types count, so drafts outlive a mended prompt or reference.
static const char *sheet_key(Work *work, const Rubric *rubric) {
    uint64_t hash = hash_bytes(0, rubric->title, strlen(rubric->title) + 1);
    for (uint32_t i = 0; i < rubric->questions.count; i++) {
        const Question *question = rubric->questions.items[i];
        hash = hash_bytes(hash, question->id, strlen(question->id) + 1);
        hash = hash_bytes(hash, question->type->name, strlen(question->type->name) + 1);
    }
    return string_format(work, "%016" PRIx64, hash);
}

static const char *sheet_script(Work *work, const Rubric *rubric, const char *code) {
    Text out = {0};
    text_add(work, &out, SHEET_HEAD);
    script_add_string(work, &out, "globalThis.AUTOMARK_SHEET = {\n  \"title\": ", rubric->title);
    script_add_string(work, &out, ",\n  \"key\": ", sheet_key(work, rubric));
    text_add(work, &out, ",\n  \"questions\": [\n");
    for (uint32_t i = 0; i < rubric->questions.count; i++) {
        add_question(work, &out, rubric->questions.items[i]);
    }
    script_add_string(work, &out, "  ],\n  \"rubric\": ", code);
    text_add(work, &out, ",\n  \"wasm\": \"");
    add_base64(work, &out, SITE_MODULE);
    text_add(work, &out, "\",\n};\n");
    return text_string(&out);
}

static bool holds_site(Work *work, const char *folder) {
    const char *path = path_in(work, folder, SHEET_NAME);
    FILE *sheet = path_type(path) == S_IFREG ? fopen(path, "r") : NULL;
    if (!sheet) {
        return false;
    }
    char head[sizeof SHEET_HEAD];
    bool ours = fgets(head, sizeof head, sheet) && string_equal(head, SHEET_HEAD);
    (void)fclose(sheet);
    return ours;
}

// Only the plain files of an earlier site are replaced: a course's own index.html is not.
static bool may_write(Work *work, const char *folder, const char *name, bool earlier_site) {
    const char *path = path_in(work, folder, name);
    unsigned type = path_type(path);
    if (type && !(earlier_site && type == S_IFREG)) {
        error_print(work,
                    "`%s` is in the way, and is no part of an earlier page for students. Move it, "
                    "or give `--web` another folder.",
                    name_decode(work, path));
        return false;
    }
    return true;
}

static bool save_files(Work *work, const char *folder, const char *sheet) {
    bool earlier_site = holds_site(work, folder);
    bool fine = may_write(work, folder, SHEET_NAME, earlier_site);
    for (const SiteFile *file = SITE_FILES; fine && file->name; file++) {
        fine = may_write(work, folder, file->name, earlier_site);
    }
    // The sheet goes first, so that the next run knows what an interrupted one left.
    fine = fine && file_save_text(work, path_in(work, folder, SHEET_NAME), sheet);
    for (const SiteFile *file = SITE_FILES; fine && file->name; file++) {
        fine = file_save_text(work, path_in(work, folder, file->name), file->asset->bytes);
    }
    return fine;
}

bool site_write(Work *work, const char *folder, const char *path, const char *published) {
    Loader loader;
    const Rubric *rubric = rubric_read(work, path, published, &loader);
    if (!rubric) {
        diagnostics_print(work, "the published rubric", &(Source){published}, &loader.messages);
        return false;
    }
    return save_files(work, folder, sheet_script(work, rubric, field_encode(work, loader.root)));
}
