// Chooses among a question's candidates: any answer before a stub, then the best fit, then what can
// be read before what cannot. Those left must agree. Linear in the candidates' texts.
#include "marker/intake/answer.h"

#include <string.h>

#include "marker/intake/sheet.h"

enum { MOST_POINTER_BYTES = 200 };
typedef enum { CONTENT_STUB, CONTENT_UNREADABLE, CONTENT_TEXT } Content;

// Where a part of a sheet first has the stand-in for bytes that are no character.
static Span first_damage(const Source *part) {
    const char *found = strstr(part->text, "\xEF\xBF\xBD");
    if (!found) {
        return NO_SPAN;
    }
    Span span = {part->line_offset + 1, 1, 1};
    for (const char *at = part->text; at < found; at += utf8_size(at)) {
        span = *at == '\n' ? (Span){span.line + 1, 1, 1} : (Span){span.line, span.column + 1, 1};
    }
    return span;
}

static Document place_document(Work *work, const Place *place) {
    if (!place->part.text) {
        return entry_document(work, place->file);
    }
    return (Document){.source = place->part,
                      .encoding = place->encoding,
                      .damage = place->damaged ? first_damage(&place->part) : NO_SPAN};
}

static Document refusal(Verdict verdict, const char *why) {
    return (Document){.refusal = why, .verdict = verdict};
}

static Document explain_absence(Work *work, const Matching *matching, const Places *shared,
                                const Question *question) {
    if (shared->count > 0) {
        return refusal(VERDICT_UNDECIDED,
                       string_format(work,
                                     "The name of %s fits more than one question, so a person "
                                     "must say which it answers.",
                                     places_text(work, shared)));
    }
    const Entry *closed = matching->closed;
    if (closed) {
        return refusal(VERDICT_UNDECIDED,
                       string_format(work, "The %s `%s` was not searched for an answer: %s.",
                                     closed->is_folder ? "folder" : "file",
                                     *closed->path ? closed->path : closed->name,
                                     closed->obstacle));
    }
    const char *name =
        question->file ? question->file : string_format(work, "%s.txt", question->id);
    return refusal(VERDICT_MISSING,
                   string_format(work, "No answer was found. Put it in a file named `%s`.", name));
}

// "See q3.jff", on a sheet.
static bool points_to(const Place *place, const Place *other) {
    return place->part.text && !other->part.text && strlen(place->part.text) < MOST_POINTER_BYTES &&
           strchr(other->file->name, '.') && strstr(place->part.text, other->file->name);
}

static Content content_of(Work *work, const Place *place, const Question *question) {
    WorkMark mark = work_mark(work);
    Document document = place_document(work, place);
    Content content = CONTENT_UNREADABLE;
    if (!document.refusal) {
        bool stub = text_is_stub(document.source.text, question->notation.alphabet);
        content = stub ? CONTENT_STUB : CONTENT_TEXT;
    }
    work_release(work, mark);
    return content;
}

// Leaves out blanks at either end of a line, empty lines and fences.
static const char *bare_text(Work *work, const char *text) {
    Text bare = {0};
    for (text += strspn(text, " \n"); *text; text += strspn(text, " \n")) {
        size_t size = strcspn(text, "\n");
        size_t kept = size;
        while (text[kept - 1] == ' ') {
            kept--;
        }
        if (!string_starts_with(text, "```")) {
            text_addf(work, &bare, "%.*s\n", (int)kept, text);
        }
        text += size;
    }
    return text_string(&bare);
}

static bool all_agree(Work *work, const Places *places, const Document *first) {
    bool same = true;
    const char *text =
        places->count > 1 && !first->refusal ? bare_text(work, first->source.text) : NULL;
    for (uint32_t i = 1; text && same && i < places->count; i++) {
        WorkMark mark = work_mark(work);
        Document other = place_document(work, &places->items[i]);
        same = !other.refusal && string_equal(bare_text(work, other.source.text), text);
        work_release(work, mark);
    }
    return same;
}

// A picture of an answer says nothing against the answer; a text that is too large might.
static bool is_rendering(const Place *place) {
    static const char *const endings[] = {".txt", ".md", ".csv", ".tsv", ".jff"};
    const char *ending = strrchr(place->file->name, '.');
    for (size_t i = 0; ending && i < COUNT_OF(endings); i++) {
        if (string_equal(ending, endings[i])) {
            return false;
        }
    }
    return ending && !place->file->obstacle;
}

static Places best_places(Work *work, const Places *all, const Question *question, Answer *answer) {
    Places real = {0};
    const Place *last = &all->items[all->count - 1];
    for (uint32_t i = 0; i < all->count; i++) {
        const Place *place = &all->items[i];
        Content content = content_of(work, place, question);
        if (content == CONTENT_UNREADABLE && is_rendering(place)) {
            VEC_PUSH(work, answer->unreadable, *place);
        } else if (content != CONTENT_STUB && !points_to(place, all->items) &&
                   !points_to(place, last)) {
            VEC_PUSH(work, real, *place);
        }
    }
    if (real.count == 0) {
        real = answer->unreadable;
        answer->unreadable = (Places){0};
    }
    Fit fit = FIT_NONE;
    for (uint32_t i = 0; i < real.count; i++) {
        fit = real.items[i].fit > fit ? real.items[i].fit : fit;
    }
    Places best = {0};
    for (uint32_t i = 0; i < real.count; i++) {
        Places *list = real.items[i].fit == fit ? &best : &answer->outranked;
        VEC_PUSH(work, *list, real.items[i]);
    }
    return best;
}

Answer answer_read(Work *work, const Matching *matching, uint32_t index, const Question *question) {
    const Candidates *candidates = &matching->questions[index];
    Answer answer = {0};
    Places best = candidates->places;
    if (best.count > 1) {
        best = best_places(work, &candidates->places, question, &answer);
    }
    if (candidates->places.count == 0) {
        answer.document = explain_absence(work, matching, &candidates->shared, question);
        return answer;
    }
    for (uint32_t i = 0; i < candidates->shared.count; i++) {
        VEC_PUSH(work, answer.outranked, candidates->shared.items[i]);
    }
    answer.place = best.count ? best.items[0] : candidates->places.items[0];
    answer.document = place_document(work, &answer.place);
    if (!all_agree(work, &best, &answer.document)) {
        answer.place = (Place){0};
        answer.document = refusal(VERDICT_UNDECIDED,
                                  string_format(work,
                                                "%s could each be the answer, and they are not the "
                                                "same, so a person must choose.",
                                                places_text(work, &best)));
    }
    return answer;
}
