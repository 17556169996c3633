// Names as people compare them, and names that any file system takes.
#pragma once

#include "core/base/text.h"

// How well a file's name fits a question's id, from worst to best.
typedef enum {
    FIT_NONE,
    FIT_ALONE,  // the only file, for the only question
    FIT_FOLDER, // `q1/answer.txt`
    FIT_WITHIN, // `ada_q1_final.txt`, or a heading in a sheet
    FIT_START,  // `q1.txt.txt`: the id and several extensions
    FIT_EXACT,  // `Q_01.txt`
} Fit;

// A name's runs of letters and of digits, without case or leading zeros, each between spaces:
// "Ada_Q01a" gives " ada q 1 a ". So one name occurs in another when its key does.
const char *name_key(Work *work, const char *name);

// A key without a leading word for "question": " 1 a " from " exercise 1 a ".
const char *key_number(const char *key);

// Whether a name points to some numbered question, as `q10.txt` and `7.txt` do.
bool name_has_question(Work *work, const char *name);

// Whether a name is one that a course's repository has anyway, such as `README.md`.
bool name_is_furniture(Work *work, const char *name);

// The keys of a file's name.
typedef struct {
    const char *whole;
    const char *stem;   // without the last extension
    Strings beginnings; // up to each earlier dot
} FileKeys;

FileKeys file_keys(Work *work, const char *name);
Fit name_fit(const FileKeys *file, const char *id_key);

// For each id, a file name without an extension: safe on Unix and Windows, and distinct even where
// case is ignored. An id that is already such a name is kept.
const char **report_names(Work *work, const char *const *ids, uint32_t count);
