// Gradescope's export: a folder for each submission, and a YAML file that names its submitters.
// Each member of a group is a student. The YAML is read as a stream of events, in linear time.
#include <string.h>
#include <yaml.h>

#include "marker/intake/layouts/layout.h"

enum { MOST_METADATA_BYTES = 256 * MEBIBYTE, MOST_NESTING = 64 };

// How many collections are open round each part of the file.
enum { IN_FILE = 1, IN_SUBMISSION, IN_SUBMITTERS, IN_PERSON };

typedef VEC(Identity) Group;

typedef struct {
    Work *work;
    const Interner *folders;
    Group *groups; // for each folder
    uint32_t depth;
    const char *keys[IN_PERSON + 1]; // at each depth, the key whose value is being read; or NULL
    Identity person;
} Metadata;

static void end_value(Metadata *metadata) {
    if (metadata->depth <= IN_PERSON) {
        metadata->keys[metadata->depth] = NULL;
    }
}

static void take_scalar(Metadata *metadata, const char *scalar) {
    if (metadata->depth > IN_PERSON) {
        return;
    }
    const char *text = name_decode(metadata->work, scalar);
    const char *key = metadata->keys[metadata->depth];
    if (!key) {
        metadata->keys[metadata->depth] = text + (*text == ':');
        return;
    }
    if (metadata->depth == IN_PERSON && *text && !string_equal(text, "null")) {
        Identity *person = &metadata->person;
        person->name = string_equal(key, "name") ? text : person->name;
        person->system_id = string_equal(key, "sid") ? text : person->system_id;
        person->email = string_equal(key, "email") ? text : person->email;
    }
    end_value(metadata);
}

static void end_collection(Metadata *metadata) {
    const char *folder = metadata->keys[IN_FILE];
    const char *part = metadata->keys[IN_SUBMISSION];
    if (metadata->depth == IN_PERSON) {
        uint32_t index = folder ? interner_find(metadata->folders, folder, strlen(folder)) : NONE;
        if (index != NONE && part && string_equal(part, "submitters")) {
            VEC_PUSH(metadata->work, metadata->groups[index], metadata->person);
        }
        metadata->person = (Identity){0};
    }
    end_value(metadata);
    metadata->depth--;
    end_value(metadata);
}

static void take_event(Metadata *metadata, const yaml_event_t *event) {
    if (event->type == YAML_SCALAR_EVENT) {
        take_scalar(metadata, (const char *)event->data.scalar.value);
    } else if (event->type == YAML_MAPPING_START_EVENT ||
               event->type == YAML_SEQUENCE_START_EVENT) {
        metadata->depth++;
    } else if (event->type == YAML_MAPPING_END_EVENT || event->type == YAML_SEQUENCE_END_EVENT) {
        end_collection(metadata);
    } else if (event->type == YAML_ALIAS_EVENT) {
        end_value(metadata);
    }
}

// Exports have stray `...` lines, each of which would end the document.
static const char *without_document_ends(Work *work, const char *text) {
    Text kept = {0};
    while (*text) {
        size_t size = strcspn(text, "\n");
        size += text[size] == '\n';
        if (strncmp(text, "...\n", strlen("...\n")) != 0) {
            text_add_bytes(work, &kept, text, size);
        }
        text += size;
    }
    return text_string(&kept);
}

// False if the file could not be read to its end.
static bool read_metadata(Metadata *metadata, const Entry *file) {
    Work *work = metadata->work;
    Bytes bytes;
    if (file->obstacle || file->read(work, file, MOST_METADATA_BYTES, &bytes)) {
        return false;
    }
    const char *text = without_document_ends(work, text_decode(work, bytes));
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser)) {
        work_stop(work, LIMIT_MEMORY);
    }
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    bool ended = false;
    yaml_event_t event;
    while (!ended && metadata->depth <= MOST_NESTING && yaml_parser_parse(&parser, &event)) {
        ended = event.type == YAML_STREAM_END_EVENT;
        take_event(metadata, &event);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return ended;
}

// The folder's number changes with each new submission, so it is the last resort for an id.
static void gather_member(Gathering *gathering, Identity person, const Entry *files) {
    person.system_id = person.system_id ? person.system_id : person.email;
    const char *id = person.system_id ? person.system_id : files->name;
    if (person.name) {
        id = string_format(gathering->work, "%s_%s", person.name, id);
    }
    gather_whole(gathering, id, person, files);
}

bool gather_gradescope(Gathering *gathering, const Entry *folder) {
    Work *work = gathering->work;
    const Entries *entries = &folder->children;
    const Entry *file = NULL;
    Interner names = {0};
    uint32_t *indexes = NEW_ARRAY(work, uint32_t, entries->count);
    for (uint32_t i = 0; i < entries->count; i++) {
        const Entry *entry = entries->items[i];
        indexes[i] = intern_string(work, &names, entry->name);
        if (!entry->is_folder && string_equal(entry->name, "submission_metadata.yml")) {
            file = entry;
        }
    }
    if (!file) {
        return false;
    }
    gathering->found.layout = LAYOUT_GRADESCOPE;
    Metadata metadata = {work, &names, NEW_ARRAY(work, Group, entries->count)};
    bool understood = read_metadata(&metadata, file);
    for (uint32_t i = 0; i < entries->count; i++) {
        const Group *group = &metadata.groups[indexes[i]];
        for (uint32_t member = 0; member < group->count; member++) {
            gather_member(gathering, group->items[member], entries->items[i]);
        }
        if (group->count == 0 && (entries->items[i] != file || !understood)) {
            gather_stray(gathering, entries->items[i]);
        }
    }
    return true;
}
