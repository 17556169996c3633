// What the readers of layouts share. A new course system is a file here and a row in students.c.
#pragma once

#include "core/base/interner.h"
#include "marker/intake/names.h"
#include "marker/intake/students.h"

typedef struct {
    Work *work;
    Strings id_keys; // of the rubric's questions
    Submissions found;
    Interner keys;        // of the students made by gather_student
    VEC(Entry *) folders; // for each key
} Gathering;

// False, with nothing gathered, if the folder's names are not those of this layout.
typedef bool LayoutReader(Gathering *gathering, const Entry *folder);

LayoutReader gather_moodle, gather_canvas, gather_blackboard, gather_gradescope,
    gather_repositories;

// The plain layout, which fits anything: each folder, and each loose answer sheet, is a student.
void gather_folders(Gathering *gathering, const Entry *folder);

// The one folder in `folder`, or NULL if it has none or several.
const Entry *only_folder(const Entry *folder);

// Whether a file directly in the folder could be a student's.
bool has_loose_work(const Gathering *gathering, const Entry *folder);

// Whether a folder that stands alone holds a class, and not the work of one student.
bool looks_like_class(const Gathering *gathering, const Entry *folder);

Gathering gathering_new(Work *work, const Rubric *rubric);

// The folder that collects the files of the student with this key, who is added at the first call.
Entry *gather_student(Gathering *gathering, const char *key, const char *id, Identity identity);

// A student whose files are all in one entry.
void gather_whole(Gathering *gathering, const char *id, Identity identity, const Entry *files);

void gather_for_nobody(Gathering *gathering, const Entry *entry);

// What a system did not name: a folder is a student added by hand, and a file is nobody's.
void gather_stray(Gathering *gathering, const Entry *entry);

// A copy of the entry with another name and the same path.
Entry *entry_renamed(Work *work, const Entry *entry, const char *name);

// How well a name fits the question that it fits best.
Fit best_fit(const Gathering *gathering, const char *name);

// A file's name without its extension; a folder's name, less any extension of an archive.
const char *entry_stem(Work *work, const Entry *entry);

// The number of ASCII digits at the start.
size_t digits_at(const char *string);

// Whether one of a name's runs of letters is in `words`, which has a space round each.
bool name_has_word(Work *work, const char *name, const char *words);
