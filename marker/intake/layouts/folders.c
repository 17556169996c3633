// The plain layout, and the test that tells a wrapper round a class from a class of one student.
// In a class, several folders answer the same question; one student's folders share the questions
// out, or are named as parts and drafts are. O(files × questions).
#include <string.h>

#include "marker/intake/layouts/layout.h"
#include "marker/intake/sheet.h"

static const char CLASS_WORDS[] = " submissions students class download downloads export abgaben ";
static const char WORK_WORDS[] =
    " answer answers solution solutions sheet part task exercise question problem homework hw"
    " assignment draft drafts final old new backup copy v version attempt notes scratch src ";
static const char COURSE_WORDS[] = " readme license licence makefile roster rubric gradebook ";
static const char NOTE_WORDS[] =
    " note notes readme index todo instructions info comments marking marks grades ";
static const char SHEET_WORDS[] = " hw homework sheet assignment exercise exercises problem set ps "
                                  "pset lab week coursework cw blatt submission ";

// Whether each run of letters in a name is in `words`: so `hw1` may be, but not `ada_hw1`.
static bool has_only_words(Work *work, const char *name, const char *words) {
    const char *key = name_key(work, name);
    bool any = false;
    for (const char *at = key + 1; *key && *at; at += strcspn(at, " ") + 1) {
        if (digits_at(at) == 0) {
            any = true;
            if (!strstr(words, string_format(work, " %.*s ", (int)strcspn(at, " "), at))) {
                return false;
            }
        }
    }
    return any;
}

// Named as notes are, and with no answer's heading. A file with a person's name is never dropped.
static bool is_note(const Gathering *gathering, const Entry *file) {
    Work *work = gathering->work;
    const char *stem = entry_stem(work, file);
    if (!has_only_words(work, stem, NOTE_WORDS) && !name_has_word(work, stem, " readme ")) {
        return false;
    }
    WorkMark mark = work_mark(work);
    Document document = entry_document(work, file);
    Sections sections = sheet_split(work, document.refusal ? "" : document.source.text,
                                    gathering->id_keys.items, gathering->id_keys.count);
    bool answers = false;
    for (uint32_t i = 0; i < sections.count; i++) {
        answers = answers || sections.items[i].question != NONE;
    }
    work_release(work, mark);
    return !answers;
}

// Whether a loose file might be a student's answer sheet, and not the course's or a tool's.
static bool could_be_sheet(const Gathering *gathering, const Entry *file) {
    Work *work = gathering->work;
    const char *stem = entry_stem(work, file);
    const char *extension = file->name + strlen(stem);
    return file->name[0] != '.' && best_fit(gathering, file->name) != FIT_EXACT &&
           !strstr(COURSE_WORDS, name_key(work, stem)) &&
           !name_has_word(work, extension, " csv tsv xls xlsx ods yaml yml json log sh py ") &&
           !is_note(gathering, file);
}

// `ada_q1.txt` says which question it answers, but `student01.txt` does not mean question 1.
static bool names_a_question(const Gathering *gathering, const char *name) {
    const char *key = name_key(gathering->work, name);
    for (uint32_t q = 0; q < gathering->id_keys.count; q++) {
        const char *id = gathering->id_keys.items[q];
        if (id[strspn(id, " 0123456789")] && strstr(key, id)) {
            return true;
        }
    }
    return false;
}

static void gather_sheet(Gathering *gathering, const Entry *file) {
    Work *work = gathering->work;
    const char *stem = entry_stem(work, file);
    if (best_fit(gathering, file->name) != FIT_NONE && !names_a_question(gathering, stem)) {
        file =
            entry_renamed(work, file, string_format(work, "answers%s", file->name + strlen(stem)));
    }
    gather_whole(gathering, stem, (Identity){0}, file);
}

void gather_folders(Gathering *gathering, const Entry *folder) {
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        if (!entry->is_folder && could_be_sheet(gathering, entry)) {
            gather_sheet(gathering, entry);
        } else {
            gather_stray(gathering, entry);
        }
    }
}

const Entry *only_folder(const Entry *folder) {
    const Entry *only = NULL;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        if (entry->is_folder && only) {
            return NULL;
        }
        only = entry->is_folder ? entry : only;
    }
    return only;
}

bool has_loose_work(const Gathering *gathering, const Entry *folder) {
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        bool is_sheet = could_be_sheet(gathering, entry) &&
                        !name_has_word(gathering->work, entry->name, " notes index ");
        if (!entry->is_folder && (is_sheet || best_fit(gathering, entry->name) == FIT_EXACT)) {
            return true;
        }
    }
    return false;
}

// `owners` has, for each question, the first child of the class in which a file was named for it.
static bool repeats_a_question(const Gathering *gathering, const Entry *entry, const Entry *child,
                               const Entry **owners) {
    const char *key = name_key(gathering->work, entry->name);
    bool repeats = false;
    for (uint32_t q = 0; q < gathering->id_keys.count; q++) {
        if (strstr(key, gathering->id_keys.items[q]) && entry != child) {
            owners[q] = owners[q] ? owners[q] : child;
            repeats = repeats || owners[q] != child;
        }
    }
    for (uint32_t i = 0; i < entry->children.count && !repeats; i++) {
        repeats = repeats_a_question(gathering, entry->children.items[i], child, owners);
    }
    return repeats;
}

static bool is_text_sheet(const Gathering *gathering, const Entry *entry) {
    return !entry->is_folder && could_be_sheet(gathering, entry) &&
           name_has_word(gathering->work, entry->name, " txt md ");
}

// A folder with `answers.md` or the like directly in it.
static bool holds_a_sheet(const Gathering *gathering, const Entry *folder) {
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        if (is_text_sheet(gathering, entry) && best_fit(gathering, entry->name) == FIT_NONE &&
            name_has_word(gathering->work, entry->name, WORK_WORDS)) {
            return true;
        }
    }
    return false;
}

bool looks_like_class(const Gathering *gathering, const Entry *folder) {
    Work *work = gathering->work;
    const Entry **owners = NEW_ARRAY(work, const Entry *, gathering->id_keys.count);
    bool named_as_class = name_has_word(work, folder->name, CLASS_WORDS);
    uint32_t people = 0;
    uint32_t sheets = 0;
    bool repeats = false;
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        bool is_answer = best_fit(gathering, entry->name) == FIT_EXACT ||
                         names_a_question(gathering, entry->name);
        if (is_answer && !entry->is_folder) {
            return false;
        }
        if (is_answer || name_has_word(work, entry->name, WORK_WORDS)) {
            continue;
        }
        people += entry->is_folder || is_text_sheet(gathering, entry);
        sheets += is_text_sheet(gathering, entry) || holds_a_sheet(gathering, entry);
        repeats = repeats || repeats_a_question(gathering, entry, entry, owners);
    }
    bool named_as_sheet = has_only_words(work, folder->name, SHEET_WORDS);
    return repeats || sheets > 1 || (named_as_sheet && people == 1) ||
           (named_as_class && people > 0);
}
