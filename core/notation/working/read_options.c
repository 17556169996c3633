// Longest match against every key and text, so a text may hold commas and the word "and". Each
// mention costs time in proportion to the options' size.
#include "core/notation/working/read_options.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/words.h"

typedef struct {
    uint32_t option;
    uint32_t size;
    uint32_t rank; // longer first, then the same case, then a key
    bool is_key;
    bool tied;
} Match;

const char *option_text(Work *work, const char *text) {
    Lines lines = lines_split(work, &(Source){.text = text}, alphabet_new(work, NULL, 0));
    if (lines.count != 1) {
        return "";
    }
    Slice line = line_slice(&lines.items[0]);
    slice_drop_suffix(&line, ".");
    return slice_string(work, line);
}

static bool same_run(char a, char b) {
    return (is_letter(a) && is_letter(b)) || (is_digit(a) && is_digit(b));
}

// The size of the text that spells `name`, in any case, or 0. Between two letters, a blank, a
// hyphen and nothing are all alike.
static uint32_t spelt_size(Slice text, const char *name) {
    Slice rest = text;
    for (const char *at = name; *at; at++) {
        if (at > name && is_one_of(*at, " -") && is_letter(at[-1]) && is_letter(at[1])) {
            rest.at += is_one_of(slice_peek(rest), " -");
        } else if (lower_case(slice_peek(rest)) == lower_case(*at)) {
            rest.at++;
        } else {
            return 0;
        }
    }
    return rest.at - text.at;
}

static void try_name(Slice rest, const char *name, Match candidate, Match *best) {
    candidate.size = spelt_size(rest, name);
    Slice start = slice_take(&rest, candidate.size);
    if (candidate.size == 0 || same_run(name[strlen(name) - 1], slice_peek(rest))) {
        return;
    }
    candidate.rank = 4 * candidate.size + 2 * slice_equals(start, name) + candidate.is_key;
    if (candidate.rank > best->rank) {
        *best = candidate;
    } else if (candidate.rank == best->rank && candidate.option != best->option) {
        best->tied = true;
    }
}

static Match match_option(Work *work, Slice rest, const ChoiceOptions *options) {
    Match best = {NONE};
    for (uint32_t i = 0; i < options->count; i++) {
        const ChoiceOption *option = &options->items[i];
        work_spend(work, 1 + strlen(option->key) + strlen(option->text));
        try_name(rest, option->key, (Match){.option = i, .is_key = true}, &best);
        try_name(rest, option->text, (Match){.option = i}, &best);
    }
    for (uint32_t i = 0; i < options->count && best.option == NONE; i++) {
        const char *text = options->items[i].text;
        Line line = {text, NULL, (uint32_t)strlen(text)};
        if (slice_is_among(line_slice(&line),
                           (const char *const[]){"true", "false", "yes", "no", NULL})) {
            try_name(rest, (char[]){*text, '\0'}, (Match){.option = i}, &best);
        }
    }
    return best;
}

// Another option that the same text names the other way: by its text if `match` is by a key.
static uint32_t find_rival(Work *work, Slice text, Match match, const ChoiceOptions *options) {
    for (uint32_t i = 0; i < options->count; i++) {
        const char *name = match.is_key ? options->items[i].text : options->items[i].key;
        work_spend(work, 1 + slice_size(text));
        if (i != match.option && slice_equals_in_any_case(text, name)) {
            return i;
        }
    }
    return NONE;
}

// A key written exactly as it is shown is that key; any other reading would be a guess.
static void check_rival(Reader *reader, Slice text, Match match, const ChoiceOptions *options) {
    uint32_t rival = find_rival(reader->work, text, match, options);
    if (rival == NONE) {
        return;
    }
    const char *by_key = options->items[match.is_key ? match.option : rival].key;
    const char *by_text = options->items[match.is_key ? rival : match.option].key;
    if (slice_equals(text, by_key)) {
        reader_say(reader, LEVEL_NOTE, slice_span(text), NULL,
                   "`%s` is read as a key, and not as the text of option `%s`.", by_key, by_text);
        return;
    }
    reader->past_limit = true;
    reader_say(reader, LEVEL_ERROR, slice_span(text), "Write the option's key as it is shown.",
               "`%s` may be the key `%s` or the text of option `%s`.",
               slice_shown(reader->work, text), by_key, by_text);
}

// A run of letters, a run of digits, or one other character.
static Slice take_run(Slice *rest) {
    const char *text = slice_bytes(*rest);
    uint32_t size = utf8_size(text);
    while (size < slice_size(*rest) && same_run(text[0], text[size])) {
        size++;
    }
    return slice_take(rest, size);
}

// keys = letter+, as in `AC`. They must be in order, or `bad` would be three options.
static bool read_joined_keys(Work *work, Slice run, const ChoiceOptions *options,
                             Mentions *mentions) {
    uint32_t before = mentions->count;
    for (uint32_t least = 0; slice_size(run) > 0;) {
        bool letter = is_letter(slice_peek(run));
        Slice key = slice_take(&run, 1);
        Match match = match_option(work, key, options);
        if (!letter || !match.is_key || match.option < least) {
            mentions->count = before;
            return false;
        }
        least = match.option + 1;
        VEC_PUSH(work, *mentions, (Mention){match.option, key});
    }
    return true;
}

// `A-C` names two options, but may mean those between them too.
static void doubt_range(Reader *reader, const Mentions *mentions) {
    static const char *const links[] = {"-", "--", "to", "..", "...", NULL};
    for (uint32_t i = 1; i < mentions->count; i++) {
        Mention first = mentions->items[i - 1];
        Mention last = mentions->items[i];
        Slice link = {first.text.line, first.text.end, last.text.at};
        if (first.text.line == last.text.line && last.option > first.option + 1 &&
            same_run(slice_peek(first.text), slice_peek(last.text)) &&
            slice_is_among(slice_trim(link), links)) {
            reader->doubt = (Doubt){slice_span(link), "this means all the options in between"};
        }
    }
}

// verdict = "yes" | "no" | "true" | "✗" | …, after an option and before no list of its own
static bool take_verdict(const Reader *reader, Slice text, Slice rest, Mentions *mentions) {
    Mention *last = mentions->count > 0 ? &mentions->items[mentions->count - 1] : NULL;
    if (!last || last->text.line != text.line || last->side != SIDE_UNSAID ||
        slice_peek(rest) == ':' || slice_equals_in_any_case(text, "not") ||
        slice_has_any((Slice){text.line, last->text.end, text.at}, ",;")) {
        return false;
    }
    last->side = side_named(reader, text);
    return last->side != SIDE_UNSAID;
}

// A second reason may belong to a second choice, as in `A because …, and C because …`.
static void skip_reason(Reader *reader, Slice opening, Slice rest) {
    if (strstr(slice_bytes(rest), " because ") || strstr(slice_bytes(rest), " since ")) {
        reader->past_limit = true;
        reader_say(reader, LEVEL_ERROR, slice_span(opening), "Give each choice a line of its own.",
                   "It is not clear where this reason ends.");
        return;
    }
    reader_say(reader, LEVEL_NOTE, slice_span(opening), NULL, "Your reason is not marked.");
    if (slice_has_any(rest, ",;")) {
        reader->doubt = (Doubt){slice_span(opening), "a further choice follows this reason"};
    }
}

// line = ((key | text | keys) verdict? | filler | punctuation)* ("because" anything)?
static void read_line(Reader *reader, Slice rest, const ChoiceOptions *options,
                      Mentions *mentions) {
    static const char *const fillers[] = {"and", "answer", "answers", "option", "options", "the",
                                          "is",  "are",    "only",    "both",   "with",    "to",
                                          "it",  "→",      "⇒",       "↔",      "•",       NULL};
    static const char *const reasons[] = {"because", "since", NULL};
    uint32_t keyed = NONE; // the option whose key came last
    for (slice_skip_blanks(&rest); slice_size(rest) > 0; slice_skip_blanks(&rest)) {
        Match match = match_option(reader->work, rest, options);
        Slice text = match.option == NONE ? take_run(&rest) : slice_take(&rest, match.size);
        if (match.tied) {
            reader_say(reader, LEVEL_ERROR, slice_span(text),
                       "Write the option's key as it is shown.", "`%s` fits more than one option.",
                       slice_shown(reader->work, text));
        } else if (match.option != NONE) {
            if (match.is_key || match.option != keyed) {
                check_rival(reader, text, match, options);
                VEC_PUSH(reader->work, *mentions, (Mention){match.option, text});
            }
            keyed = match.is_key ? match.option : NONE;
        } else if (slice_is_among(text, reasons)) {
            skip_reason(reader, text, rest);
            return;
        } else if (!strchr(",;.:&+-/=>()[]{}'\"`*", slice_peek(text)) &&
                   !slice_is_among(text, fillers) && !take_verdict(reader, text, rest, mentions) &&
                   !read_joined_keys(reader->work, text, options, mentions)) {
            VEC_PUSH(reader->work, *mentions, (Mention){NONE, text});
        }
    }
}

// verdicts = verdict+, one for each option in order, as in `T F F T`
// None may name an option, as `False` does in `No, False`.
static Mentions read_bare_verdicts(Reader *reader, const Lines *lines,
                                   const ChoiceOptions *options) {
    Mentions mentions = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        for (Slice rest = line_slice(&lines->items[i]); slice_size(rest) > 0;) {
            Slice text = take_run(&rest);
            if (is_one_of(slice_peek(text), ",; \t")) {
                continue;
            }
            Side side = side_named(reader, text);
            if (side == SIDE_UNSAID || mentions.count == options->count ||
                match_option(reader->work, text, options).option != NONE) {
                return (Mentions){0};
            }
            Mention mention = {mentions.count, text, side};
            VEC_PUSH(reader->work, mentions, mention);
        }
    }
    return mentions.count < options->count ? (Mentions){0} : mentions;
}

Mentions read_mentions(Reader *reader, const Lines *lines, const ChoiceOptions *options) {
    Mentions mentions = read_bare_verdicts(reader, lines, options);
    if (mentions.count > 0) {
        reader_say(reader, LEVEL_NOTE, slice_span(mentions.items[0].text), NULL,
                   "These were read as a verdict on each option, in order.");
        return mentions;
    }
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice line = line_slice(&lines->items[i]);
        Slice boxed = line;
        slice_drop_prefix(&boxed, "- ");
        if (slice_drop_prefix(&boxed, "[x] ") || slice_drop_prefix(&boxed, "[X] ")) {
            line = slice_size(boxed) > 0 ? boxed : line;
        } else if (slice_drop_prefix(&boxed, "[ ]")) {
            continue;
        }
        read_line(reader, line, options, &mentions);
    }
    doubt_range(reader, &mentions);
    return mentions;
}
