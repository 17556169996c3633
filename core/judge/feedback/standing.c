#include "core/judge/feedback/standing.h"

#include "core/judge/feedback/wording.h"
#include "core/judge/result.h"

bool side_is_whole(const Comparison *comparison, const Words *side) {
    if (side->count >= MOST_WORDS) {
        return false;
    }
    uint32_t longest = side->count ? side->items[side->count - 1].length : 0;
    return comparison->exhaustive || longest < comparison->lengths_swept;
}

// "only `a` and `b` are missing", "no word is missing"
static const char *whole_side(Work *work, const Alphabet *alphabet, const Words *side,
                              const char *fault) {
    if (side->count == 0) {
        return string_format(work, "no word is %s", fault);
    }
    return string_format(work, "only %s %s %s", words_phrase(work, alphabet, side, 0),
                         side->count == 1 ? "is" : "are", fault);
}

static const char *direction(const Difference *words) {
    if (words->only_left.count && words->only_right.count) {
        return "both too many words and too few";
    }
    return words->only_left.count ? "too many words" : "too few words";
}

const char *standing_sentence(Work *work, const Alphabet *alphabet, const char *verb,
                              const Comparison *comparison) {
    const Words *extra = &comparison->words.only_left;
    const Words *lost = &comparison->words.only_right;
    Strings known = {0};
    if (side_is_whole(comparison, extra)) {
        VEC_PUSH(work, known, whole_side(work, alphabet, extra, "extra"));
    }
    if (side_is_whole(comparison, lost)) {
        VEC_PUSH(work, known, whole_side(work, alphabet, lost, "missing"));
    }
    const char *overall =
        string_format(work, "Overall it %s %s", verb, direction(&comparison->words));
    if (known.count == 0 && extra->count && lost->count) {
        return string_format(work, "%s.", overall);
    }
    if (known.count == 0) {
        return string_format(work, "%s; it is not known whether any are %s.", overall,
                             extra->count ? "missing" : "extra");
    }
    const char *scope = "";
    if (!comparison->exhaustive) {
        scope = string_format(work, "up to length %u, ", comparison->lengths_swept - 1);
    }
    if (known.count == 1) {
        return string_format(work, "%s; %s%s.", overall, scope, known.items[0]);
    }
    uint32_t first = extra->count ? 0 : 1;
    return string_format(work, "%s: %s%s, and %s.", overall, scope, known.items[first],
                         known.items[1 - first]);
}
