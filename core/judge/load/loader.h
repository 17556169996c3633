// Turns Fields into Questions, collecting every fault on the way.
//
// A getter reports what is wrong with its field and returns NULL or false, leaving its output as it
// was. Given NULL (an absent key) or a broken field it fails in silence, so calls can be nested and
// each fault is reported once.
#pragma once

#include "core/judge/load/field.h"
#include "core/judge/question.h"

// A file that the rubric names, with the messages that point into it.
typedef struct {
    const char *path;
    Source source;
    Messages messages;
    const char *name; // as the rubric writes it
} NamedFile;

// Fills in the path and the source. Returns NULL, or why it could not, as a sentence.
typedef const char *FileSupplier(Work *work, const void *context, const char *name,
                                 NamedFile *file);

typedef struct {
    const Field *mapping;
    const char *key;
} MisspeltKey;

struct Loader {
    Work *work;
    const Field *root;
    FileSupplier *supply; // NULL where there are no files
    const void *context;  // for `supply`
    Messages messages;    // these point into the rubric
    VEC(NamedFile *) files;
    VEC(MisspeltKey) misspelt; // so that they are not reported as missing too
};

// `mend` may be NULL.
FORMAT_AT(4)
void loader_error(Loader *loader, Span span, const char *mend, const char *format, ...);

// In the rubric and in the files that it names.
uint32_t loader_error_count(const Loader *loader);

// Runs `task` within the fixed budget of a reference. A limit is an error at `field`, and what the
// task built must then be dropped. `doing` is as in "Reading this reference".
bool loader_try(Loader *loader, const Field *field, const char *doing, WorkTask *task,
                void *context);

// names.c

// Adds a name unless it is there, or each name of an array that ends in NULL.
void names_add(Work *work, Strings *names, const char *name);
void names_add_all(Work *work, Strings *names, const char *const *more);
Strings names_of(Work *work, const char *const *array);
uint32_t names_find(const Strings *names, const char *name); // or NONE
const char *names_text(Work *work, const Strings *names);    // "`a`, `b` or `c`"

// NULL if none is near enough to be a slip or a short form.
const char *names_nearest(Work *work, const Strings *names, const char *typed);

// Whether it is a mapping. Each key that is not among `keys` is an error.
bool get_mapping(Loader *loader, const Field *field, const Strings *keys);

// Whether the mapping has the key, or a misspelling of it that get_mapping has reported.
bool key_attempted(Loader *loader, const Field *mapping, const char *key);

// As field_get, but an absent key is an error. `example` is a value for it.
const Field *get_required(Loader *loader, const Field *mapping, const char *key,
                          const char *example);

// The index of the field's text among `names`, or NONE. `what` is as in "question type".
uint32_t get_choice(Loader *loader, const Field *field, const Strings *names, const char *what);

// getters.c

// Whether the field is a scalar, a list or a mapping, as asked.
bool get_kind(Loader *loader, const Field *field, FieldKind kind);
bool get_list(Loader *loader, const Field *field);
const char *get_text(Loader *loader, const Field *field);

// Text that is made of symbols, so that a `#` in it may not have been meant as a comment.
const char *get_notation(Loader *loader, const Field *field, const Alphabet *alphabet);

bool get_number(Loader *loader, const Field *field, uint64_t least, uint64_t most,
                uint64_t *number);
bool get_marks(Loader *loader, const Field *field, Marks *marks);
bool get_flag(Loader *loader, const Field *field, bool *flag);
bool get_word(Loader *loader, const Field *field, const Alphabet *alphabet, Word *word);
bool get_words(Loader *loader, const Field *field, const Alphabet *alphabet, Words *words);
