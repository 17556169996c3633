// From a path to a Rubric: reads the file and those that it names, and prints what is wrong.
#include "marker/rubric/rubric.h"

#include <string.h>

#include "marker/intake/file.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/rubric/straighten.h"
#include "marker/rubric/tree.h"
#include "marker/rubric/yaml_file.h"

static const char *supply_file(Work *work, const void *context, const char *name, NamedFile *file) {
    const char *rubric = context;
    int folder = name[0] == '/' ? 0 : (int)(path_base_name(rubric) - rubric);
    file->path = string_format(work, "%.*s%s", folder, rubric, name);
    Bytes bytes = {0};
    const char *why = file_read(work, file->path, MOST_FILE_BYTES, &bytes);
    if (why) {
        return string_format(work, "`%s` cannot be read: %s.", name, why);
    }
    Document document = document_from_bytes(work, bytes);
    file->source = document.source;
    return document.refusal;
}

static const char *title_from(Work *work, const char *path) {
    const char *name = path_base_name(path);
    const char *dot = strrchr(name, '.');
    size_t size = dot && dot > name ? (size_t)(dot - name) : strlen(name);
    return text_decode(work, (Bytes){string_slice(work, name, size), size});
}

const Rubric *rubric_read(Work *work, const char *path, const char *text, Loader *loader) {
    *loader = (Loader){.work = work, .supply = supply_file, .context = path};
    loader->root = tree_from_yaml(work, straighten_yaml(work, text), &loader->messages);
    Rubric *rubric = load_questions(loader);
    sort_messages(&loader->messages);
    if (loader_error_count(loader) > 0) {
        return NULL;
    }
    if (!rubric->title) {
        rubric->title = title_from(work, path);
    }
    return rubric;
}

const RubricFile *rubric_file_load(Work *work, const char *path) {
    Source source;
    Messages notes = {0};
    if (!yaml_file_read(work, "rubric", path, &source, &notes)) {
        return NULL;
    }
    RubricFile *file = NEW(work, RubricFile);
    Loader *loader = &file->loader;
    file->path = path;
    file->text = source.text;
    file->rubric = rubric_read(work, path, source.text, loader);
    messages_append(work, &loader->messages, &notes);
    diagnostics_print(work, path, &source, &loader->messages);
    for (uint32_t i = 0; i < loader->files.count; i++) {
        const NamedFile *named = loader->files.items[i];
        diagnostics_print(work, named->path, &named->source, &named->messages);
    }
    return file->rubric ? file : NULL;
}

const Rubric *rubric_load(Work *work, const char *path) {
    const RubricFile *file = rubric_file_load(work, path);
    return file ? file->rubric : NULL;
}

bool rubric_file_uses(const RubricFile *file, const char *path) {
    bool found = same_file(file->path, path);
    for (uint32_t i = 0; i < file->loader.files.count; i++) {
        found = found || same_file(file->loader.files.items[i]->path, path);
    }
    return found;
}
