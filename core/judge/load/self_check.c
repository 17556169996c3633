// The file is written by `publish`, so a fault here means that it was edited or damaged.
#include "core/judge/load/self_check.h"

#include <string.h>

#include "core/base/sha256.h"

static const char MEND[] = "Get a fresh copy of this file, as `automark publish` wrote it.";

const char *const SELF_CHECK_KEYS[] = {"level", "partial_marks", "tapes", "salt",
                                       "dfa",   "lengths",       NULL};

Strings self_check_levels(Work *work) {
    return names_of(work, (const char *const[]){"verdict", "samples", "language", "syntax", NULL});
}

static const char *get_hash(Loader *loader, const Field *field) {
    const char *text = get_text(loader, field);
    if (text && (strspn(text, "0123456789abcdef") != SHA256_DIGITS || text[SHA256_DIGITS])) {
        loader_error(loader, field->span, MEND, "A hash is %d hex digits in lower case.",
                     SHA256_DIGITS);
    }
    return text;
}

static void load_hashes(Loader *loader, const Field *field, const Alphabet *alphabet,
                        SelfCheck *check) {
    check->salt = get_hash(loader, field_get(field, "salt"));
    check->dfa = get_hash(loader, field_get(field, "dfa"));
    const Field *lengths = field_get(field, "lengths");
    uint32_t count = get_list(loader, lengths) ? lengths->items.count : 0;
    for (uint32_t i = 0; i < count; i++) {
        const char *hash = get_hash(loader, lengths->items.items[i]);
        VEC_PUSH(loader->work, check->lengths, hash);
    }
    if (!check->salt || (!check->dfa && count == 0)) {
        loader_error(loader, field_head(field), MEND,
                     "At this level, `self_check` needs `salt`, and `dfa` or `lengths`.");
    } else if (alphabet && count > word_set_max_length(alphabet->count) + 1) {
        loader_error(loader, field_head(lengths), MEND,
                     "Words over %u symbols cannot be checked up to length %u.", alphabet->count,
                     count - 1);
    }
}

void load_self_check(Loader *loader, const Field *fields, Question *question) {
    const Field *field = field_get(fields, "self_check");
    Strings keys = names_of(loader->work, SELF_CHECK_KEYS);
    if (!get_mapping(loader, field, &keys)) {
        return;
    }
    Strings levels = self_check_levels(loader->work);
    uint32_t level =
        get_choice(loader, get_required(loader, field, "level", "verdict"), &levels, "level");
    SelfCheck *check = NEW(loader->work, SelfCheck);
    check->level = level == NONE ? REVEAL_SYNTAX : (Reveal)level;
    get_flag(loader, field_get(field, "partial_marks"), &check->partial_marks);
    get_flag(loader, field_get(field, "tapes"), &check->tapes);
    if ((check->level == REVEAL_VERDICT || check->level == REVEAL_SAMPLES) &&
        !question->type->publicity.open) {
        load_hashes(loader, field, question->notation.alphabet, check);
    }
    const Field *reference = field_get(fields, "reference");
    if (reference && check->level != REVEAL_LANGUAGE) {
        loader_error(loader, field_head(reference),
                     "Remove `self_check` to mark with the reference.",
                     "At this level, a published question has no `reference`.");
    }
    question->self_check = check;
}
