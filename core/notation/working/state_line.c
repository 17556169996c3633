// One pass over the words and signs. Brackets, `;` and line ends close a group; so does a comma
// after states that a sign such as `~` has joined. The names of states beat every other meaning.
#include "core/notation/working/state_line.h"

#include <string.h>

#include "core/notation/words.h"

static const char *const OPENERS[] = {"(", "{", "[", "⟨", "<", "\\{", NULL};
static const char *const CLOSERS[] = {")", "}", "]", "⟩", ">", "\\}", NULL};
static const char *const DIVIDERS[] = {";", "|", NULL};
static const char *const JOINERS[] = {"<->", "->", "=>", "~",     "∼",       "≈", "≡",
                                      "≃",   "=",  "→",  "↦",     "↔",       "≤", "&",
                                      "-",   "/",  ":",  "\\sim", "\\equiv", NULL};
static const char *const PAUSES[] = {",", ".", "$", "`", "•", "*", NULL};
static const char *const FILLERS[] = {"and",
                                      "also",
                                      "state",
                                      "states",
                                      "are",
                                      "is",
                                      "the",
                                      "only",
                                      "pair",
                                      "pairs",
                                      "class",
                                      "classes",
                                      "equivalent",
                                      "can",
                                      "be",
                                      "told",
                                      "merge",
                                      "merged",
                                      "with",
                                      "simulation",
                                      "relation",
                                      "answer",
                                      "indistinguishable",
                                      "unmarked",
                                      "so",
                                      "hence",
                                      "thus",
                                      "therefore",
                                      "we",
                                      "to",
                                      "yes",
                                      NULL};
// Each of these turns "belong together" into its opposite, or back again.
static const char *const OPPOSITES[] = {
    "not",           "non",      "cannot",    "can't",        "apart",  "distinguishable",
    "distinguished", "distinct", "different", "inequivalent", "marked", NULL};
static const char *const DENIALS[] = {"none",
                                      "no",
                                      "nothing",
                                      "there is no",
                                      "there are no",
                                      "there is none",
                                      "there are none",
                                      "does not exist",
                                      "impossible",
                                      "already minimal",
                                      "all states are distinguishable",
                                      "all pairs are distinguishable",
                                      "∅",
                                      "{}",
                                      "{ }",
                                      "Ø",
                                      NULL};

static uint32_t sign_size(Slice rest, const char *const *signs) {
    for (; *signs; signs++) {
        if (strlen(*signs) <= slice_size(rest) && string_starts_with(slice_bytes(rest), *signs)) {
            return (uint32_t)strlen(*signs);
        }
    }
    return 0;
}

static bool take_sign(Slice *rest, const char *const *signs) {
    return slice_size(slice_take(rest, sign_size(*rest, signs))) > 0;
}

static uint32_t state_in(const Grouper *grouper, const StateNames *names, Slice word) {
    return state_named(grouper->reader->work, names, slice_bytes(word), slice_size(word));
}

static bool is_state(const Grouper *grouper, Slice word) {
    return state_in(grouper, grouper->left, word) < DUMP_STATE ||
           (grouper->right && state_in(grouper, grouper->right, word) < DUMP_STATE);
}

static bool at_boundary(Slice rest) {
    return slice_size(rest) == 0 || is_blank(slice_peek(rest)) || sign_size(rest, OPENERS) ||
           sign_size(rest, CLOSERS) || sign_size(rest, DIVIDERS) || sign_size(rest, JOINERS) ||
           sign_size(rest, PAUSES);
}

// word = a state's name, whatever signs it holds | anything up to a sign
static Slice take_word(const Grouper *grouper, Slice *rest) {
    enum { STEPS_PER_BYTE = 200, SPARE_BLANKS = 8 };
    size_t longest = grouper->left->longest + (grouper->right ? grouper->right->longest : 0);
    uint32_t size = NONE;
    for (Slice after = *rest; after.at <= rest->end; after.at++) {
        work_spend(grouper->reader->work, STEPS_PER_BYTE);
        Slice word = {rest->line, rest->at, after.at};
        if (size != NONE && slice_size(word) > longest + SPARE_BLANKS) {
            break;
        }
        bool spaced = size != NONE && memchr(slice_bytes(word), ' ', slice_size(word)) != NULL;
        if (at_boundary(after) &&
            (size == NONE || ((!spaced || sign_size(word, OPENERS)) && is_state(grouper, word)))) {
            size = slice_size(word);
        }
    }
    return slice_trim(slice_take(rest, size));
}

void refuse_group(const Grouper *grouper, Slice place, const char *fault) {
    reader_say(grouper->reader, LEVEL_ERROR, slice_span(place),
               grouper->right
                   ? "Write pairs such as `(p, q)`, with a state of the first automaton "
                     "and then one of the second, or `none`."
                   : "Write the pairs `(p, q)` or the classes `{p, q, r}` of states that "
                     "cannot be told apart, or `none`.",
               "`%s` %s.", slice_shown(grouper->reader->work, place), fault);
}

// A whole group in one word, as in `13` or `0A`.
static void add_fused(Grouper *grouper, Slice word) {
    Work *work = grouper->reader->work;
    const char *text = slice_string(work, word);
    Meanings meanings = grouper->right ? pairs_named(work, grouper->left, grouper->right, text)
                                       : subsets_named(work, grouper->left, text);
    const Ids *states = meanings.items;
    if (meanings.count == 0 ||
        (grouper->right && (states->items[0] == DUMP_STATE || states->items[1] == DUMP_STATE))) {
        refuse_group(grouper, word,
                     is_state(grouper, word) ? "has no partner" : "is not a given state");
    } else if (meanings.count > 1 && !is_state(grouper, word)) {
        refuse_group(grouper, word, "can be split into states in several ways");
    } else {
        VEC_PUSH(work, *grouper->groups, (StateGroup){*states, slice_span(word)});
    }
}

// `1,3 2,4` and `1,3 and 2,4` may each be two pairs.
static void doubt_commas(Reader *reader, Slice group, uint32_t states) {
    uint32_t commas = 0;
    for (uint32_t i = 0; i < slice_size(group); i++) {
        commas += slice_bytes(group)[i] == ',';
    }
    if (states > 2 && commas > 0 && commas + 1 < states) {
        reader->doubt = (Doubt){slice_span(group), "these states form several classes"};
    }
}

static void add_group(Grouper *grouper, const Slices *words) {
    Work *work = grouper->reader->work;
    Slice whole = words->items[0];
    if (words->items[words->count - 1].line == whole.line) {
        whole.end = words->items[words->count - 1].end;
    }
    StateGroup group = {.span = slice_span(whole)};
    doubt_commas(grouper->reader, whole, words->count);
    if (grouper->right && words->count != 2) {
        refuse_group(grouper, whole, "is not a pair");
        return;
    }
    for (uint32_t i = 0; i < words->count; i++) {
        const StateNames *names = grouper->right && i == 1 ? grouper->right : grouper->left;
        uint32_t state = state_in(grouper, names, words->items[i]);
        if (grouper->right && state == NONE) {
            refuse_group(grouper, words->items[i],
                         i == 0 ? "is not a state of the first automaton"
                                : "is not a state of the second automaton");
        } else if (state == NONE) {
            refuse_group(grouper, words->items[i], "is not a given state");
        }
        VEC_PUSH(work, group.states, state);
    }
    VEC_PUSH(work, *grouper->groups, group);
}

void close_group(Grouper *grouper) {
    const Slices *words = &grouper->words;
    uint32_t states = 0;
    for (uint32_t i = 0; i < words->count; i++) {
        states += is_state(grouper, words->items[i]) ||
                  state_in(grouper, grouper->left, words->items[i]) == DUMP_STATE;
    }
    if (states > 0 &&
        ((states == words->count && !grouper->loose) || grouper->right || grouper->joined)) {
        add_group(grouper, words);
    } else {
        for (uint32_t i = 0; i < words->count; i++) {
            add_fused(grouper, words->items[i]);
        }
    }
    grouper->words.count = 0;
    grouper->joined = false;
}

static bool is_filler(const Grouper *grouper, Slice word) {
    return (slice_is_among(word, FILLERS) || slice_is_among(word, OPPOSITES)) &&
           !is_state(grouper, word);
}

// `and` joins the states of `1 and 3`, like `with`, but parts the pairs of `0 ~ A and 1 ~ B`.
static void take_filler(Grouper *grouper, Slice word) {
    if (slice_equals(word, "and") && grouper->joined && grouper->words.count > 1) {
        close_group(grouper);
    } else if (slice_is_among(word, (const char *const[]){"and", "with", "to", NULL})) {
        grouper->joined = grouper->words.count > 0;
    }
}

// line = (word | opener | closer | divider | joiner | pause)*
void parse_groups(Grouper *grouper, Slice rest) {
    for (; slice_size(rest) > 0 && !reader_failed(grouper->reader); slice_skip_blanks(&rest)) {
        Slice word = take_word(grouper, &rest);
        if (slice_size(word) > 0 && is_filler(grouper, word)) {
            take_filler(grouper, word);
        } else if (slice_size(word) > 0) {
            VEC_PUSH(grouper->reader->work, grouper->words, word);
        } else if (take_sign(&rest, JOINERS)) {
            grouper->joined = grouper->words.count > 0;
        } else if (take_sign(&rest, OPENERS)) {
            grouper->loose = true;
            close_group(grouper);
            grouper->loose = false;
            grouper->depth++;
        } else if (take_sign(&rest, CLOSERS)) {
            close_group(grouper);
            grouper->depth -= grouper->depth > 0;
            grouper->loose = true;
        } else if (take_sign(&rest, DIVIDERS) || (take_sign(&rest, PAUSES) && grouper->joined)) {
            close_group(grouper);
        }
    }
    if (grouper->depth == 0 || grouper->joined || rest.line->text[rest.end - 1] != ',') {
        close_group(grouper);
        grouper->loose = false;
    }
}

// denial = ("none" | "no" | "∅" | …) explanation?
bool is_denial(const Grouper *grouper, Slice line) {
    for (const char *const *denial = DENIALS; *denial; denial++) {
        Slice rest = line;
        if (strlen(*denial) > slice_size(line)) {
            continue;
        }
        Slice opening = slice_take(&rest, (uint32_t)strlen(*denial));
        if (slice_equals_in_any_case(opening, *denial) && at_boundary(rest) &&
            !is_state(grouper, opening)) {
            static const char *const others[] = {"other", "more", "further", "change", "new", NULL};
            take_sign(&rest, PAUSES);
            return !sign_size(slice_trim(rest), OPENERS) && !sign_size(slice_trim(rest), others);
        }
    }
    return false;
}

// label = words ":" | word "=", where the first word is no state or bracketed pairs follow
Slice without_label(const Grouper *grouper, Slice line) {
    Slice rest = line;
    Slice first = take_word(grouper, &rest);
    size_t size = strcspn(slice_bytes(line), ":=({[");
    char sign = slice_bytes(line)[size];
    bool round = slice_drop_prefix(&rest, "-equivalen"); // as in `1-equivalence:`
    bool relation = grouper->right && strchr(slice_bytes(line) + size, '(');
    if ((sign == ':' || sign == '=') && (round || relation || !is_state(grouper, first)) &&
        (sign == ':' || strpbrk(slice_bytes(line), "({[∅"))) {
        line.at += (uint32_t)size + 1;
    }
    return slice_trim(line);
}

// remark = two words or more without a bracket, where the first but for fillers says nothing here
bool is_remark(const Grouper *grouper, Slice line) {
    Slice first = take_word(grouper, &line);
    while (is_filler(grouper, first) && !slice_has_any(line, "({[")) {
        slice_skip_blanks(&line);
        first = take_word(grouper, &line);
    }
    return is_letter(slice_peek(first)) && !is_state(grouper, first) &&
           !is_filler(grouper, first) && !strpbrk(slice_bytes(first), "({[,~=") &&
           is_blank(slice_peek(line));
}

Gist gist_of(const Grouper *grouper, Slice rest) {
    static const char *const joining[] = {"merge",      "merged", "combine", "combined",
                                          "equivalent", "equal",  "same",    "indistinguishable",
                                          "together",   "also",   "too",     "add",
                                          NULL};
    Gist gist = {0};
    for (bool first = true; slice_size(rest) > 0; first = false, slice_skip_blanks(&rest)) {
        Slice word = take_word(grouper, &rest);
        bool state = slice_size(word) > 0 && is_state(grouper, word);
        gist.states += state;
        gist.joining |= !state && slice_is_among(word, joining);
        gist.worded |= first && !state && is_letter(slice_peek(word));
        gist.opposite ^= !state && slice_is_among(word, OPPOSITES);
        rest.at += slice_size(word) == 0 ? utf8_size(slice_bytes(rest)) : 0;
    }
    return gist;
}
