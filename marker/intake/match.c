// A file answers the question whose id occurs in its name. Of several ids the longest wins, and of
// several files the one whose name fits best. O(files × questions) comparisons of names.
#include "marker/intake/match.h"

#include <string.h>

enum { MOST_FILES_NAMED = 4 };

typedef struct {
    Work *work;
    const Rubric *rubric;
    const char **keys; // of the questions' ids
    Matching matching;
} Matcher;

static void add_candidate(Work *work, Candidates *candidates, const Entry *file, Fit fit) {
    if (fit > candidates->fit) {
        for (uint32_t i = 0; i < candidates->best.count; i++) {
            VEC_PUSH(work, candidates->weaker, candidates->best.items[i]);
        }
        candidates->best.count = 0;
        candidates->fit = fit;
    }
    Entries *list = fit == candidates->fit ? &candidates->best : &candidates->weaker;
    VEC_PUSH(work, *list, file);
}

// How strongly a question claims a file; 0 for not at all. Where two ids have one key, as `1a` and
// `1A` do, the one that starts the name letter for letter has the stronger claim.
static size_t claim(const Matcher *matcher, uint32_t question, const Entry *file, Fit fit) {
    if (fit == FIT_NONE) {
        return 0;
    }
    bool literal = fit == FIT_EXACT &&
                   string_starts_with(file->name, matcher->rubric->questions.items[question]->id);
    size_t closeness = (size_t)fit + literal;
    return strlen(matcher->keys[question]) * (FIT_EXACT + 2) + closeness;
}

static void match_file(Matcher *matcher, const Entry *file) {
    Work *work = matcher->work;
    FileKeys keys = file_keys(work, file->name);
    Ids winners = {0};
    size_t strongest = 1;
    for (uint32_t q = 0; q < matcher->rubric->questions.count; q++) {
        size_t strength = claim(matcher, q, file, name_fit(&keys, matcher->keys[q]));
        if (strength > strongest) {
            strongest = strength;
            winners.count = 0;
        }
        if (strength == strongest) {
            VEC_PUSH(work, winners, q);
        }
    }
    if (winners.count == 0) {
        VEC_PUSH(work, matcher->matching.unclaimed, file);
    }
    for (uint32_t i = 0; i < winners.count; i++) {
        uint32_t q = winners.items[i];
        Candidates *candidates = &matcher->matching.questions[q];
        if (winners.count == 1) {
            add_candidate(work, candidates, file, name_fit(&keys, matcher->keys[q]));
        } else {
            VEC_PUSH(work, candidates->shared, file);
        }
    }
}

static void match_entry(Matcher *matcher, const Entry *entry) {
    if (!entry->is_folder) {
        match_file(matcher, entry);
    } else if (entry->obstacle && !matcher->matching.closed) {
        matcher->matching.closed = entry;
    }
    for (uint32_t i = 0; i < entry->children.count; i++) {
        match_entry(matcher, entry->children.items[i]);
    }
}

Matching match_files(Work *work, const Rubric *rubric, const Entry *top) {
    uint32_t count = rubric->questions.count;
    Matcher matcher = {work, rubric, NEW_ARRAY(work, const char *, count)};
    matcher.matching.questions = NEW_ARRAY(work, Candidates, count);
    for (uint32_t q = 0; q < count; q++) {
        matcher.keys[q] = name_key(work, rubric->questions.items[q]->id);
    }
    match_entry(&matcher, top);
    return matcher.matching;
}

Matching match_by_hand(Work *work, const Rubric *rubric, uint32_t question, const Entry *file) {
    Matching matching = {NEW_ARRAY(work, Candidates, rubric->questions.count)};
    add_candidate(work, &matching.questions[question], file, FIT_EXACT);
    return matching;
}

const char *entries_text(Work *work, const Entries *entries) {
    const char *items[MOST_FILES_NAMED + 1];
    uint32_t count = 0;
    for (; count < entries->count && count < MOST_FILES_NAMED; count++) {
        items[count] = string_format(work, "`%s`", entries->items[count]->path);
    }
    if (entries->count > count) {
        items[count++] = string_format(work, "%u more", entries->count - MOST_FILES_NAMED);
    }
    return string_list(work, items, count, " and ");
}

static Answer no_answer(Verdict verdict, const char *why) {
    return (Answer){.document = {.refusal = why, .verdict = verdict}};
}

static Answer explain_absence(Work *work, const Matching *matching, const Entries *shared,
                              const char *id) {
    if (shared->count > 0) {
        return no_answer(VERDICT_UNDECIDED,
                         string_format(work,
                                       "The name of %s fits more than one question, so a person "
                                       "must say which it answers.",
                                       entries_text(work, shared)));
    }
    const Entry *closed = matching->closed;
    if (closed) {
        return no_answer(VERDICT_UNDECIDED,
                         string_format(work, "The folder `%s` was not searched for an answer: %s.",
                                       *closed->path ? closed->path : closed->name,
                                       closed->obstacle));
    }
    return no_answer(
        VERDICT_MISSING,
        string_format(work, "No answer was found. Put it in a file named `%s.txt`.", id));
}

static bool has_text(Work *work, const Entry *file, const char *text) {
    WorkMark mark = work_mark(work);
    Document document = entry_document(work, file);
    bool same = text && !document.refusal && string_equal(document.source.text, text);
    work_release(work, mark);
    return same;
}

Answer answer_read(Work *work, const Matching *matching, uint32_t question, const char *id) {
    const Candidates *candidates = &matching->questions[question];
    const Entries *best = &candidates->best;
    if (best->count == 0) {
        return explain_absence(work, matching, &candidates->shared, id);
    }
    Answer answer = {best->items[0]->path, entry_document(work, best->items[0])};
    for (uint32_t i = 1; i < best->count; i++) {
        if (!has_text(work, best->items[i], answer.document.source.text)) {
            return no_answer(VERDICT_UNDECIDED,
                             string_format(work,
                                           "%s could each be the answer, and they are not the "
                                           "same, so a person must choose.",
                                           entries_text(work, best)));
        }
    }
    return answer;
}
