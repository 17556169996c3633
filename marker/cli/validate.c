// `automark validate`: loads a rubric and shows each reference's first words, because a reference
// can be well formed and still not be the language that its author meant.

#include "core/judge/forms.h"
#include "core/judge/self_check/self_check.h"
#include "core/judge/trial.h"
#include "core/judge/types/tm.h"
#include "marker/cli/commands.h"
#include "marker/cli/languages.h"
#include "marker/intake/file.h"
#include "marker/report/terminal.h"
#include "marker/rubric/rubric.h"

enum { WORDS_SHOWN = 8 };

typedef struct {
    const Language *language;
    bool inside;
    Words words;
} Listing;

static void list_words(Work *work, void *context) {
    Listing *listing = context;
    // One more than is shown tells whether the list goes on.
    listing->words =
        language_first_words(work, listing->language, listing->inside, WORDS_SHOWN + 1);
}

static const char *first_words_text(Work *work, const Question *question, bool inside) {
    Listing listing = {question->reference, inside};
    Limit limit = LIMIT_NONE;
    if (question->reference) {
        limit = work_try(work, DEFAULT_BUDGET, list_words, &listing);
    } else {
        listing.words = inside ? question->accept_samples : question->reject_samples;
    }
    if (limit != LIMIT_NONE) {
        return string_format(work, "(listing them reached %s)", limit_text(limit));
    }
    if (listing.words.count == 0 && !question->reference) {
        return "(no sample)";
    }
    if (listing.words.count == 0) {
        return question->reference->nfa ? "(no word)" : "(no word, as far as was checked)";
    }
    bool more = listing.words.count > WORDS_SHOWN;
    listing.words.count = more ? WORDS_SHOWN : listing.words.count;
    const char *words = words_text(work, question->notation.alphabet, &listing.words);
    if (more) {
        return string_format(work, "%s …", words);
    }
    bool whole = !question->reference || question->reference->nfa;
    return whole ? words : string_format(work, "%s (no more, as far as was checked)", words);
}

static const char *marks_phrase(Work *work, Marks marks) {
    return string_format(work, "%s mark%s", marks_text(work, marks), marks == ONE_MARK ? "" : "s");
}

static void print_requirements(Work *work, const Question *question) {
    Strings items = {0};
    for (uint32_t i = 0; i < question->requirements.count; i++) {
        const Requirement *requirement = &question->requirements.items[i];
        bool partial = requirement->deduction != ALL_MARKS;
        if (string_equal(requirement->name, "type") && !partial) {
            continue;
        }
        Text text = {0};
        text_add(work, &text, requirement->name);
        if (requirement->number > 0 && requirement->number != NONE) {
            text_addf(work, &text, " %u", requirement->number);
        }
        if (partial) {
            text_addf(work, &text, " (or lose %s)", marks_phrase(work, requirement->deduction));
        }
        VEC_PUSH(work, items, text_string(&text));
    }
    if (items.count > 0) {
        say(work, "  form: %s\n", string_list(work, items.items, items.count, ", "));
    }
}

static void print_hashes(Work *work, const SelfCheck *hashes) {
    if (hashes->lengths.count == 0) {
        say(work, "  verdicts: exact, by a hash of the language\n");
        return;
    }
    say(work, "  verdicts: %sby hashes of the words up to length %u\n",
        hashes->dfa ? "exact for a plainly regular answer; else " : "", hashes->lengths.count - 1);
}

static void print_exactness(Work *work, const Question *question) {
    const unsigned regular_kinds = KIND_BIT(MODEL_REGEX) | KIND_BIT(MODEL_AUTOMATON);
    if (question_is_syntax_only(question)) {
        say(work, "  verdicts: none; only syntax and form are checked\n");
        return;
    }
    if (question_is_hashed(question)) {
        print_hashes(work, question->self_check);
        return;
    }
    if (!question->reference) {
        say(work, "  verdicts: by the samples alone, and never proved\n");
        return;
    }
    if (question->reference->nfa && !(question->type->kinds & ~regular_kinds)) {
        say(work, "  verdicts: always exact\n");
        return;
    }
    const char *fate = question->unproved == UNPROVED_REVIEW ? "goes to review" : "passes unproved";
    if (question->reference->procedure ||
        (question->type->kinds &
         ~(regular_kinds | KIND_BIT(MODEL_GRAMMAR) | KIND_BIT(MODEL_PDA)))) {
        say(work,
            "  verdicts: exact where a counterexample is found; any other answer is checked up\n"
            "        to length %u at most and on chosen longer words, and %s\n",
            language_reach(question->reference, question->length), fate);
        return;
    }
    say(work,
        "  verdicts: exact where a proof or a counterexample is found; any other answer is\n"
        "        checked up to length %u and on chosen longer words, and %s\n",
        question->length, fate);
    if (question_requirement(question, "unambiguous")) {
        say(work, "        `unambiguous` too may be checked only up to a length\n");
    }
}

static void print_scoring(Work *work, const Question *question) {
    if (question->scoring == SCORING_EXACT) {
        return;
    }
    Marks most = marks_partial(question->marks, (Fraction){1, 1}, question->step);
    if (most == 0) {
        say(work, "  partial marks: none, unless `step` is made smaller than the marks\n");
        return;
    }
    bool by_closeness = question->scoring == SCORING_PARTIAL && question->reference;
    const char *measure = by_closeness ? "closeness to the language" : "the samples";
    bool by_items = !question->type->kinds || question->type->publicity.open;
    say(work, "  partial marks: up to %s in steps of %s, by %s\n", marks_text(work, most),
        marks_text(work, question->step), by_items ? "the share of right items" : measure);
}

typedef struct {
    const Question *question;
    const char *text;
} Description;

static void describe(Work *work, void *context) {
    Description *description = context;
    description->text = description->question->type->describe(work, description->question);
}

static void print_description(Work *work, const Question *question) {
    Description description = {question};
    if (question_is_syntax_only(question)) {
        print_exactness(work, question);
        return;
    }
    // In a student's hands, this must not print the answer.
    if (question->self_check) {
        say(work, "  verdicts: as in the final marking\n");
        return;
    }
    Limit limit = work_try(work, DEFAULT_BUDGET, describe, &description);
    say_lines(work, "  ", STYLE_PLAIN,
              limit == LIMIT_NONE
                  ? description.text
                  : string_format(work, "(working out an answer reached %s)", limit_text(limit)));
}

static void print_question(Work *work, const Question *question, bool colour) {
    const Alphabet *alphabet = question->notation.alphabet;
    say(work, "%s  %s%s, %s\n", styled(work, colour, STYLE_BOLD, printable(work, question->id)),
        question->type->asks_for,
        alphabet ? string_format(work, " over %s", alphabet_text(work, alphabet)) : "",
        marks_phrase(work, question->marks));
    say_lines(work, "  ", STYLE_DIM, question->prompt);
    print_requirements(work, question);
    const char *computations = describe_computations(work, question);
    say_lines(work, "  ", STYLE_PLAIN, computations);
    if (question->type->describe) {
        print_description(work, question);
    } else if (computations && !question->reference &&
               question->accept_samples.count + question->reject_samples.count == 0) {
        say(work, "  verdicts: by these tapes alone, and never proved\n");
    } else {
        say(work, "  in:   %s\n", first_words_text(work, question, true));
        say(work, "  out:  %s\n", first_words_text(work, question, false));
        print_exactness(work, question);
    }
    print_scoring(work, question);
    say(work, "\n");
}

Status command_validate(Work *work, const Arguments *arguments) {
    const char *path = arguments->operands.items[0];
    const Rubric *rubric = rubric_load(work, path);
    if (!rubric) {
        return STATUS_FAILED;
    }
    bool colour = terminal_has_colour(stdout);
    if (*rubric->title) {
        say(work, "%s\n\n", styled(work, colour, STYLE_BOLD, printable(work, rubric->title)));
    }
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        WorkMark mark = work_mark(work);
        print_question(work, rubric->questions.items[q], colour);
        work_release(work, mark);
    }
    say(work, "%s is %s: %u question%s, %s.\n", name_decode(work, path),
        styled(work, colour, STYLE_GOOD, "valid"), rubric->questions.count,
        plural(rubric->questions.count), marks_phrase(work, rubric->total));
    return STATUS_OK;
}
