// A file belongs to the question whose glob it matches, or else whose id occurs in its name, or
// else in the name of a folder above it. The longest id wins. O(depth × questions) comparisons.
#include "marker/intake/claim.h"

#include <fnmatch.h>
#include <string.h>

// The glob may start at any depth.
static bool glob_matches(Work *work, const char *glob, const char *path) {
    const char *pattern = string_lowered(work, glob);
    for (const char *at = string_lowered(work, path); at; at = strchr(at, '/')) {
        at += *at == '/';
        if (fnmatch(pattern, at, 0) == 0) {
            return true;
        }
    }
    return false;
}

// Where two ids have one key, as `1a` and `1A` do, the one that starts the name letter for letter
// has the stronger claim.
static Claim claim_of_name(Work *work, const Rubric *rubric, const char *const *keys,
                           const char *name) {
    FileKeys file = file_keys(work, name);
    Claim claim = {0};
    size_t strongest = 0;
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        Fit fit = question->file ? FIT_NONE : name_fit(&file, keys[q]);
        bool literal = fit == FIT_EXACT && string_starts_with(name, question->id);
        size_t strength = strlen(keys[q]) * (FIT_EXACT + 2) + fit + literal;
        if (fit != FIT_NONE && strength > strongest) {
            strongest = strength;
            claim = (Claim){.fit = fit};
        }
        if (fit != FIT_NONE && strength == strongest) {
            VEC_PUSH(work, claim.questions, q);
        }
    }
    return claim;
}

// Canvas saves a second `q1.jff` as `q1-1.jff`, and browsers as `q1 (1).jff`. Where `q1` and `q1.1`
// are both questions, such a name fits both.
static void doubt_copy_number(Work *work, const Rubric *rubric, const char *const *keys,
                              const char *name, Claim *claim) {
    const char *mark = strrchr(name, '(') ? strrchr(name, '(') : strrchr(name, '-');
    if (!mark || claim->questions.count != 1) {
        return;
    }
    size_t digits = strspn(mark + 1, "0123456789");
    uint32_t q = claim->questions.items[0];
    if (digits == 0 || !strchr(".)", mark[1 + digits]) ||
        strstr(rubric->questions.items[q]->id, string_slice(work, mark, digits + 1))) {
        return;
    }
    Claim first =
        claim_of_name(work, rubric, keys, string_slice(work, name, (size_t)(mark - name)));
    if (first.questions.count == 1 && first.questions.items[0] != q) {
        VEC_PUSH(work, claim->questions, first.questions.items[0]);
    }
}

Claim claim_of_path(Work *work, const Rubric *rubric, const char *const *keys, const char *path) {
    Claim claim = {.fit = FIT_EXACT};
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const char *glob = rubric->questions.items[q]->file;
        if (glob && glob_matches(work, glob, path)) {
            VEC_PUSH(work, claim.questions, q);
        }
    }
    if (claim.questions.count > 0) {
        return claim;
    }
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    claim = claim_of_name(work, rubric, keys, name);
    doubt_copy_number(work, rubric, keys, name, &claim);
    if (claim.questions.count > 0 || name_has_question(work, name) ||
        name_is_furniture(work, name)) {
        return claim;
    }
    for (const char *at = name; at > path && claim.questions.count == 0;) {
        for (at--; at > path && at[-1] != '/';) {
            at--;
        }
        claim = claim_of_name(work, rubric, keys, at);
    }
    claim.fit = FIT_FOLDER;
    return claim;
}
