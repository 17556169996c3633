// `automark compare`: whether two files describe one language, and the first words if not.
#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"
#include "core/judge/trial.h"
#include "marker/cli/commands.h"
#include "marker/cli/languages.h"
#include "marker/cli/transducers.h"
#include "marker/intake/file.h"
#include "marker/report/terminal.h"

typedef struct {
    const Language *explored;
    Language prepared; // a copy, so that an attempt cut short leaves no trace
    Comparison comparison;
} Attempt;

static void attempt_comparison(Work *work, void *context) {
    Attempt *attempt = context;
    uint32_t length = language_default_length(attempt->explored->alphabet->count);
    language_prepare(work, &attempt->prepared, KIND_BIT(attempt->explored->model->kind), length);
    attempt->comparison = compare_languages(work, attempt->explored, &attempt->prepared, length);
}

static Comparison compare_one_way(Work *work, const Language *left, const Language *right) {
    Attempt attempt = {left, *right};
    // One answer's budget for each side.
    Budget budget = {2 * DEFAULT_BUDGET.steps, 2 * DEFAULT_BUDGET.bytes};
    WorkMark mark = work_mark(work);
    Limit limit = work_try(work, budget, attempt_comparison, &attempt);
    if (limit == LIMIT_NONE) {
        return attempt.comparison;
    }
    work_release(work, mark);
    return (Comparison){.outcome = NOT_DECIDED,
                        .why = string_format(work, "the comparison reached %s", limit_text(limit))};
}

// One side is built in full and the other only explored, so the other order may cost far less.
static Comparison compare_either_way(Work *work, const Language *a, const Language *b) {
    Comparison comparison = compare_one_way(work, a, b);
    if (comparison.outcome == NOT_DECIDED) {
        comparison = compare_one_way(work, b, a);
        comparison.words = (Difference){comparison.words.only_right, comparison.words.only_left};
    }
    return comparison;
}

static void print_side(Work *work, const char *path, const Alphabet *alphabet, const Words *words) {
    if (words->count > 0) {
        say(work, "  Only in %s: %s\n", name_decode(work, path), words_text(work, alphabet, words));
    }
}

Status command_compare(Work *work, const Arguments *arguments) {
    const char *const *paths = arguments->operands.items;
    const Language *languages[2];
    Status status = languages_load(work, NULL, paths, COUNT_OF(languages), arguments, languages);
    if (status != STATUS_OK) {
        return status;
    }
    if (transducer_of(languages[0]) || transducer_of(languages[1])) {
        return compare_transducers(work, paths, languages);
    }
    Comparison comparison = compare_either_way(work, languages[0], languages[1]);
    bool colour = terminal_has_colour(stdout);
    switch (comparison.outcome) {
    case SAME_PROVED:
        say(work, "%s This is proved for words of every length.\n",
            styled(work, colour, STYLE_GOOD, "The same language."));
        return STATUS_OK;
    case SAME_BOUNDED:
        say(work, "%s Every word up to length %u was checked; this is not a proof.\n",
            styled(work, colour, STYLE_GOOD, "No difference found."), comparison.checked_up_to);
        return STATUS_OK;
    case DIFFERENT:
        say(work, "%s\n", styled(work, colour, STYLE_BAD, "Different languages."));
        print_side(work, paths[0], languages[0]->alphabet, &comparison.words.only_left);
        print_side(work, paths[1], languages[0]->alphabet, &comparison.words.only_right);
        return STATUS_NO;
    case NOT_DECIDED:
        break;
    }
    say(work, "%s %s.\n", styled(work, colour, STYLE_WARNING, "Undecided:"), comparison.why);
    return STATUS_UNDECIDED;
}
