// A title is told by its words: they are foreign to the answer, being neither symbols nor names
// that occur further down. Only the first few lines are tried, so the time is linear.
#include "core/notation/title.h"

#include <string.h>

#include "core/notation/scan.h"
#include "core/notation/words.h"

enum { MAX_TITLES = 10, PROSE_LETTERS = 3, SENTENCE_WORDS = 3, STEPS_PER_BYTE = 4, DATE_BYTES = 6 };

typedef struct {
    uint32_t words;
    uint32_t known; // symbols, and names that the answer uses
    uint32_t prose; // foreign words that begin with several letters
} Tally;

// word = (letter | digit)+
// Empty at the end of the line.
static Slice take_word(Slice *rest) {
    while (rest->at < rest->end && !is_word_letter(slice_peek(*rest)) &&
           !is_digit(slice_peek(*rest))) {
        rest->at++;
    }
    Slice word = *rest;
    while (is_word_letter(slice_peek(*rest)) || is_digit(slice_peek(*rest))) {
        rest->at++;
    }
    word.end = rest->at;
    return word;
}

static uint32_t leading_letters(Slice word) {
    uint32_t size = 0;
    while (size < slice_size(word) && is_word_letter(slice_bytes(word)[size])) {
        size++;
    }
    return size;
}

static bool is_heading_word(Slice word) {
    static const char *const headings[] = {
        "question", "problem",    "exercise", "task", "part",    "answer", "solution", "homework",
        "sheet",    "assignment", "title",    "name", "student", "author", NULL};
    return slice_is_among(slice_take(&word, leading_letters(word)), headings);
}

static bool has_arrow(const Reader *reader, const Line *line) {
    Slice left;
    Slice right;
    return slice_split(reader->work, line_slice(line), SIGN_ARROW, &left, &right);
}

static Interner words_from(const Reader *reader, const Lines *lines, uint32_t first,
                           const Line *except) {
    Interner words = {0};
    for (uint32_t i = first; i < lines->count; i++) {
        if (&lines->items[i] == except) {
            continue;
        }
        Slice rest = line_slice(&lines->items[i]);
        work_spend(reader->work, (uint64_t)STEPS_PER_BYTE * slice_size(rest));
        for (Slice word = take_word(&rest); slice_size(word) > 0; word = take_word(&rest)) {
            intern(reader->work, &words, slice_bytes(word), slice_size(word));
        }
    }
    return words;
}

// The words of the lines that are surely the answer: all from the first arrow on, or else all but
// the first line.
static Interner answer_words(const Reader *reader, const Lines *lines) {
    uint32_t first = 0;
    while (first < lines->count && !has_arrow(reader, &lines->items[first])) {
        first++;
    }
    return words_from(reader, lines, first < lines->count ? first : 1, NULL);
}

static bool is_used(const Interner *used, Slice word) {
    return interner_find(used, slice_bytes(word), slice_size(word)) != NONE;
}

// As `aSb` does. A word of capitals alone is more likely `DFA` than three nonterminals.
static bool reads_as_form(const Reader *reader, Slice word) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_EMPTY_SET), ""};
    bool telling = slice_size(word) < PROSE_LETTERS;
    while (slice_size(word) > 0) {
        Token token = scan_token(reader, &syntax, &word);
        if (token.sign == SIGN_UNKNOWN && !is_capital(slice_peek(token.text))) {
            return false;
        }
        telling |= token.sign != SIGN_UNKNOWN;
    }
    return telling;
}

static Tally tally_words(const Reader *reader, const Interner *used, const Line *line) {
    Tally tally = {0};
    Slice rest = line_slice(line);
    for (Slice word = take_word(&rest); slice_size(word) > 0; word = take_word(&rest)) {
        bool known = is_used(used, word) || reads_as_form(reader, word);
        tally.words++;
        tally.known += known;
        tally.prose += !known && leading_letters(word) >= PROSE_LETTERS;
    }
    return tally;
}

// `Q1`, `q2b:` or `3.`, alone on its line.
static bool is_question_number(Slice word, Tally tally) {
    bool lettered = slice_peek(word) == 'Q' || slice_peek(word) == 'q';
    bool marked = strchr(".):", word.line->text[word.line->size - 1]) != NULL;
    return tally.words == 1 && (lettered || marked) && is_digit(slice_bytes(word)[lettered]);
}

// While the alphabet is still being learnt, `coin push` is a header if a row can follow it.
static bool may_be_header(const Reader *reader, const Interner *used, const Line *line,
                          Tally tally) {
    Slice below = line_slice(line + 1);
    bool rule = has_arrow(reader, line + 1) && !scan_sign(&below, SIGN_START_MARK);
    uint32_t width = tally_words(reader, used, line + 1).words;
    return !rule && (width > tally.words || (width == tally.words && has_arrow(reader, line + 1)));
}

static bool is_title(const Reader *reader, const Interner *used, const Line *line) {
    Slice rest = line_slice(line);
    Slice value;
    if (has_arrow(reader, line) || scan_declaration(line, &value) != SIGN_UNKNOWN) {
        return false;
    }
    Slice first = take_word(&rest);
    if (slice_size(first) == 0) {
        return line->size >= PROSE_LETTERS && strspn(line->text, "=-_") == line->size;
    }
    Tally tally = tally_words(reader, used, line);
    if (line->size >= DATE_BYTES && strspn(line->text, "0123456789-/.") == line->size &&
        tally.known == 0 && !reader->gathering) {
        return true; // a date or a student number
    }
    bool foreign = !is_used(used, first) && slice_symbol(reader, first) == NONE;
    if (foreign && line->text[0] != '<' &&
        (is_heading_word(first) || is_question_number(first, tally))) {
        return true;
    }
    if (strpbrk(line->text, "|=<") ||
        (reader->gathering && may_be_header(reader, used, line, tally))) {
        return false;
    }
    bool sentence = tally.prose >= SENTENCE_WORDS - 1 && tally.words >= SENTENCE_WORDS &&
                    tally.prose >= tally.known && (foreign || tally.prose >= SENTENCE_WORDS);
    return sentence || (tally.prose > 0 && tally.known == 0);
}

uint32_t count_titles(const Reader *reader, const Lines *lines) {
    if (lines->count < 2 || has_arrow(reader, &lines->items[0])) {
        return 0;
    }
    WorkMark mark = work_mark(reader->work);
    Interner used = answer_words(reader, lines);
    uint32_t count = 0;
    while (count < MAX_TITLES && count + 1 < lines->count &&
           is_title(reader, &used, &lines->items[count])) {
        count++;
    }
    work_release(reader->work, mark);
    return count;
}

void note_title(Reader *reader, Slice line) {
    reader_say(reader, LEVEL_NOTE, slice_span(line), NULL,
               "`%s` was taken for a title and passed over.", slice_shown(reader->work, line));
}

Lines skip_titles(Reader *reader, const Lines *lines) {
    uint32_t count = count_titles(reader, lines);
    for (uint32_t i = 0; i < count; i++) {
        note_title(reader, line_slice(&lines->items[i]));
    }
    return (Lines){lines->items + count, lines->count - count, lines->count - count};
}

// Words that may add to an answer.
static const char *const defining[] = {"start",       "initial", "final", "accept", "accepting",
                                       "goes",        "go",      "loops", "other",  "otherwise",
                                       "missing",     "also",    "too",   "rule",   "transition",
                                       "transitions", NULL};

static bool is_describing_verb(Slice word) {
    return slice_is_among(word,
                          (const char *const[]){"means", "represents", "remembers", "tracks",
                                                "counts", "records", "stands", "reached", NULL});
}

// Whether two words in a row point at a state ("from q", "state accepts") or change the whole.
static bool is_telling_pair(const Interner *used, Slice word, Slice next) {
    static const char *const pointers[] = {"state", "states", "from", NULL};
    static const char *const deeds[] = {"accepts", "moves", "stays", NULL};
    static const char *const changes[] = {"starred", "complemented", "reversed", NULL};
    bool article = slice_equals(next, "a") || slice_equals(next, "the");
    return (slice_is_among(word, pointers) && is_used(used, next) && !article) ||
           (slice_is_among(word, pointers) && slice_is_among(next, deeds)) ||
           (slice_equals(word, "be") && slice_equals(next, "followed")) ||
           (slice_equals(word, "whole") && slice_equals(next, "thing")) ||
           slice_is_among(next, changes);
}

// Whether the sentence says what a state does, rather than what it means, or changes the whole.
static bool says_more(const Reader *reader, const Interner *used, const Line *line) {
    Slice rest = line_slice(line);
    Slice word = take_word(&rest);
    bool more = false;
    for (Slice next = take_word(&rest); slice_size(next) > 0; next = take_word(&rest)) {
        work_spend(reader->work, (uint64_t)STEPS_PER_BYTE * COUNT_OF(defining));
        if (is_describing_verb(next)) {
            return false;
        }
        more = more || is_telling_pair(used, word, next);
        word = next;
    }
    return more;
}

bool may_add_to_answer(const Reader *reader, const Lines *lines, const Line *line) {
    WorkMark mark = work_mark(reader->work);
    Interner used = words_from(reader, lines, 0, line);
    Tally tally = tally_words(reader, &(Interner){0}, line);
    bool adds = says_more(reader, &used, line);
    Slice rest = line_slice(line);
    for (Slice word = take_word(&rest); slice_size(word) > 0; word = take_word(&rest)) {
        work_spend(reader->work, (uint64_t)STEPS_PER_BYTE * COUNT_OF(defining));
        adds = adds || slice_is_among(word, defining);
    }
    work_release(reader->work, mark);
    Slice value;
    return adds && tally.prose >= SENTENCE_WORDS && scan_declaration(line, &value) == SIGN_UNKNOWN;
}

// `q means …`
static bool describes_name(const Line *line) {
    Slice rest = line_slice(line);
    take_word(&rest);
    return is_describing_verb(take_word(&rest));
}

// A sentence that may add to the answer, as "The final state is q" does, is no explanation.
static bool is_explanation(const Reader *reader, const Line *line) {
    static const char *const openers[] = {"this",    "these", "it",          "the",     "each",
                                          "every",   "we",    "my",          "here",    "note",
                                          "because", "since", "explanation", "state",   "any",
                                          "test",    "tests", "words",       "strings", NULL};
    Slice rest = line_slice(line);
    Slice first = take_word(&rest);
    bool opens = slice_is_among(first, openers) && slice_symbol(reader, first) == NONE;
    if (!(opens || describes_name(line)) || strpbrk(line->text, "|=\t") ||
        has_arrow(reader, line)) {
        return false;
    }
    uint32_t words = 1;
    uint32_t prose = 0;
    for (Slice word = take_word(&rest); slice_size(word) > 0; word = take_word(&rest)) {
        work_spend(reader->work, (uint64_t)STEPS_PER_BYTE * COUNT_OF(defining));
        if (slice_is_among(word, defining)) {
            return false;
        }
        words++;
        prose += leading_letters(word) > 1 && !reads_as_form(reader, word);
    }
    return words >= SENTENCE_WORDS && prose > 1;
}

// `Ada`, but not `DFA` or `Q1`.
static bool is_proper_name(const Reader *reader, Slice word) {
    return !(is_letter(slice_peek(word)) && !is_capital(slice_peek(word))) &&
           leading_letters(word) == slice_size(word) &&
           slice_has_any(word, "abcdefghijklmnopqrstuvwxyz") && !reads_as_form(reader, word);
}

// signature = ("Name:" | …)? name+, with any number. It shares no word with the lines above and
// repeats none, as a row would.
static bool is_signature(const Reader *reader, const Lines *above, const Line *line) {
    Slice rest = line_slice(line);
    Slice first = take_word(&rest);
    if (slice_is_among(first, (const char *const[]){"or", "and", "not", "plus", NULL}) ||
        !is_proper_name(reader, first) || strpbrk(line->text, "|=*+<>{") ||
        has_arrow(reader, line) || (strchr(line->text, ':') && !is_heading_word(first))) {
        return false;
    }
    WorkMark mark = work_mark(reader->work);
    Interner used = words_from(reader, above, 0, NULL);
    uint32_t names = 0;
    uint32_t others = 0;
    bool foreign = true;
    for (Slice word = first; slice_size(word) > 0 && foreign; word = take_word(&rest)) {
        work_spend(reader->work, (uint64_t)STEPS_PER_BYTE * COUNT_OF(defining));
        foreign = !is_used(&used, word) && !slice_is_among(word, defining) &&
                  slice_symbol(reader, word) == NONE;
        intern(reader->work, &used, slice_bytes(word), slice_size(word));
        *(is_proper_name(reader, word) ? &names : &others) += 1;
    }
    work_release(reader->work, mark);
    return foreign && names > 1 && others <= names;
}

// Whether a line above uses the first word of `line`, which is then the name of a state.
static bool opens_with_name(const Reader *reader, const Lines *above, const Line *line) {
    Slice rest = line_slice(line);
    Slice first = take_word(&rest);
    WorkMark mark = work_mark(reader->work);
    Interner used = answer_words(reader, above);
    bool named = is_used(&used, first) && !describes_name(line);
    work_release(reader->work, mark);
    return named;
}

static bool only_explains(const Reader *reader, const Lines *above, const Line *line) {
    if (!is_explanation(reader, line)) {
        return false;
    }
    WorkMark mark = work_mark(reader->work);
    Interner used = words_from(reader, above, 0, NULL);
    bool more = says_more(reader, &used, line);
    work_release(reader->work, mark);
    return !more;
}

Lines skip_explanation(Reader *reader, const Lines *lines) {
    Lines kept = *lines;
    while (kept.count > 1 && lines->count - kept.count < MAX_TITLES) {
        const Line *last = &kept.items[kept.count - 1];
        Lines above = {kept.items, kept.count - 1, kept.count - 1};
        if (!only_explains(reader, &above, last) && !is_signature(reader, &above, last)) {
            break;
        }
        kept = above;
    }
    while (kept.count < lines->count && opens_with_name(reader, &kept, &kept.items[kept.count])) {
        kept.count++;
    }
    for (uint32_t i = kept.count; i < lines->count; i++) {
        Slice text = line_slice(&lines->items[i]);
        reader_say(reader, LEVEL_NOTE, slice_span(text), NULL,
                   "`%s` was taken for %s and passed over.", slice_shown(reader->work, text),
                   is_explanation(reader, text.line) ? "an explanation" : "a name");
    }
    return kept;
}
