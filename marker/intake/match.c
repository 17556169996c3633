// Walks a student's files, and gives each to the question that its name points to, or cuts it up
// if it is an answer sheet. Each file is read once, and only sheets are kept in memory.
#include "marker/intake/match.h"

#include <string.h>

#include "core/judge/judge.h"
#include "marker/intake/claim.h"
#include "marker/intake/sheet.h"

enum { MOST_PLACES_NAMED = 4, MOST_SHEET_BYTES = 16 * MEBIBYTE };

typedef struct {
    Work *work;
    const Rubric *rubric;
    const char **keys; // of the questions' ids
    Matching matching;
    size_t sheet_bytes;
    uint32_t files; // without a repository's furniture
} Matcher;

typedef struct {
    const Question *question;
    const Source *source;
    bool readable;
} Trial;

static void try_reading(Work *work, void *context) {
    Trial *trial = context;
    trial->readable = reads_as_answer(work, trial->question, trial->source);
}

static bool is_readable(Work *work, const Question *question, const Source *source) {
    Trial trial = {question, source};
    WorkMark mark = work_mark(work);
    (void)work_try(work, question->budget, try_reading, &trial);
    work_release(work, mark);
    return trial.readable;
}

// A file that is named for a question is most likely one answer, with states and comments that
// look like headings. So it takes more to make it a sheet.
static bool is_sheet(const Sections *sections, const Claim *claim) {
    const Section *first = NULL;
    bool several = false;
    bool sure = false;
    for (uint32_t i = 1; i < sections->count; i++) {
        const Section *section = &sections->items[i];
        sure = sure || section->sure;
        if (section->question != NONE) {
            first = first ? first : section;
            several = several || section->question != first->question;
        }
    }
    if (claim->questions.count == 0) {
        return first || sure;
    }
    if (several) {
        return sure || claim->questions.count > 1 || (claim->fit < FIT_START && !first->comment);
    }
    if (!first || first->question != claim->questions.items[0]) {
        return false;
    }
    return first->sure || (sections->count == 2 && !first->comment &&
                           text_is_stub(sections->items[0].source.text, NULL));
}

// A course's README has the questions under the same headings, so only what reads as an answer
// counts there.
static void add_sections(Matcher *matcher, const Entry *file, const Sections *sections,
                         const Claim *claim, const Document *sheet) {
    Work *work = matcher->work;
    bool furniture = name_is_furniture(work, file->name);
    uint32_t own = claim->questions.count == 1 ? claim->questions.items[0] : NONE;
    for (uint32_t i = 0; i < sections->count; i++) {
        const Section *section = &sections->items[i];
        uint32_t q = section->question;
        Place place = {file,
                       FIT_WITHIN,
                       section->source,
                       section->line ? section->line : 1,
                       sheet->encoding,
                       sheet->damage.line != 0};
        if (i == 0 && own != NONE && claim->fit >= FIT_START &&
            is_readable(work, matcher->rubric->questions.items[own], &place.part)) {
            q = own;
        } else if (q == own && claim->fit > place.fit) {
            place.fit = claim->fit;
        }
        if (q == NONE) {
            if (!furniture && !text_is_stub(place.part.text, NULL)) {
                VEC_PUSH(work, matcher->matching.unclaimed, place);
            }
        } else if (!furniture ||
                   is_readable(work, matcher->rubric->questions.items[q], &place.part)) {
            place.fit = furniture ? FIT_FOLDER : place.fit;
            VEC_PUSH(work, matcher->matching.questions[q].places, place);
        }
    }
}

static bool match_sheet(Matcher *matcher, const Entry *file, const Claim *claim) {
    Work *work = matcher->work;
    if (matcher->sheet_bytes > MOST_SHEET_BYTES) {
        if (!matcher->matching.closed) {
            Entry *closed = COPY_ARRAY(work, Entry, file, 1);
            closed->obstacle =
                string_format(work, "the answer sheets before it pass the limit of %d MiB",
                              MOST_SHEET_BYTES / MEBIBYTE);
            matcher->matching.closed = closed;
        }
        return false;
    }
    WorkMark mark = work_mark(work);
    Document document = entry_document(work, file);
    const char *text = document.refusal ? "" : document.source.text;
    Sections sections = sheet_split(work, text, matcher->keys, matcher->rubric->questions.count);
    if (!is_sheet(&sections, claim)) {
        work_release(work, mark);
        return false;
    }
    matcher->sheet_bytes += strlen(text) + sections.count * sizeof(Section);
    add_sections(matcher, file, &sections, claim, &document);
    return true;
}

static void match_file(Matcher *matcher, const Entry *file, const char *path) {
    Work *work = matcher->work;
    Claim claim = claim_of_path(work, matcher->rubric, matcher->keys, path);
    bool furniture = name_is_furniture(work, file->name);
    matcher->files += !furniture;
    if (match_sheet(matcher, file, &claim)) {
        return;
    }
    Place place = {file, claim.fit};
    if (claim.questions.count == 0 && !furniture) {
        VEC_PUSH(work, matcher->matching.unclaimed, place);
        if (file->is_lost && !matcher->matching.closed) {
            matcher->matching.closed = file;
        }
    }
    for (uint32_t i = 0; i < claim.questions.count; i++) {
        Candidates *candidates = &matcher->matching.questions[claim.questions.items[i]];
        Places *list = claim.questions.count == 1 ? &candidates->places : &candidates->shared;
        VEC_PUSH(work, *list, place);
    }
}

static void match_entry(Matcher *matcher, const Entry *entry, const char *path) {
    if (!entry->is_folder) {
        match_file(matcher, entry, *path ? path : entry->name);
    } else if (entry->obstacle && !matcher->matching.closed) {
        matcher->matching.closed = entry;
    }
    for (uint32_t i = 0; i < entry->children.count; i++) {
        const Entry *child = entry->children.items[i];
        match_entry(matcher, child, path_in(matcher->work, path, child->name));
    }
}

static void match_only_file(Matcher *matcher) {
    Matching *matching = &matcher->matching;
    if (matcher->rubric->questions.count != 1 || matcher->rubric->questions.items[0]->file ||
        matcher->files != 1 || matching->unclaimed.count != 1 || matching->closed) {
        return;
    }
    Place place = matching->unclaimed.items[0];
    if (!place.part.text && !name_has_question(matcher->work, place.file->name)) {
        place.fit = FIT_ALONE;
        VEC_PUSH(matcher->work, matching->questions[0].places, place);
        matching->unclaimed.count = 0;
    }
}

Matching match_files(Work *work, const Rubric *rubric, const Entry *top) {
    uint32_t count = rubric->questions.count;
    Matcher matcher = {work, rubric, NEW_ARRAY(work, const char *, count)};
    matcher.matching.questions = NEW_ARRAY(work, Candidates, count);
    for (uint32_t q = 0; q < count; q++) {
        matcher.keys[q] = name_key(work, rubric->questions.items[q]->id);
    }
    match_entry(&matcher, top, "");
    match_only_file(&matcher);
    return matcher.matching;
}

void match_by_hand(Work *work, Matching *matching, uint32_t question, const Entry *file) {
    matching->questions[question] = (Candidates){0};
    matching->unclaimed.count = 0;
    VEC_PUSH(work, matching->questions[question].places, (Place){file, FIT_EXACT});
}

const char *places_text(Work *work, const Places *places) {
    const char *items[MOST_PLACES_NAMED + 1];
    uint32_t count = 0;
    for (; count < places->count && count < MOST_PLACES_NAMED; count++) {
        const Place *place = &places->items[count];
        items[count] = place->part.text
                           ? string_format(work, "`%s` (line %u)", place->file->path, place->line)
                           : string_format(work, "`%s`", place->file->path);
    }
    if (places->count > count) {
        items[count++] = string_format(work, "%u more", places->count - MOST_PLACES_NAMED);
    }
    return string_list(work, items, count, " and ");
}
