// Reads a wrong answer again with the other meanings of `+` and `.`, the reader's second guess,
// and each combination of a machine's variants with its ways to accept or its tapes. Each reading
// costs one more comparison.
#include "core/judge/feedback/reread.h"

#include "core/judge/compare/against_reference.h"
#include "core/judge/feedback/variants.h"
#include "core/judge/types/tm.h"
#include "core/notation/plain_readings.h"

enum { SHARE_PERCENT = 30 };

// One other way to read an answer.
typedef struct {
    const Question *question;
    const Source *answer;
    ReadOptions options;
    ModelKind kind;
    bool any_kind;
    unsigned variants; // a bit for each
    bool right;
} Rereading;

// An answer that could not be read.
typedef struct {
    const Question *question;
    const Source *answer;
    const Messages *errors;
    const char *otherwise; // how it would be right, if at all
} Unread;

// A reading has only a share of the budget, and keeps the benefit of the doubt if that runs out.
static bool seems_right(Comparison comparison) {
    return comparison.outcome == SAME_PROVED || comparison.outcome == SAME_BOUNDED ||
           comparison.cut_short;
}

static void reread(Work *work, void *context) {
    Rereading *trial = context;
    Messages unheard = {0};
    Reading reading = read_model(work, trial->answer, &trial->options, &unheard);
    if (reading.status != READ_OK ||
        (reading.model->kind != trial->kind && !trial->options.second_guess && !trial->any_kind)) {
        return;
    }
    Model *model = COPY_ARRAY(work, Model, reading.model, 1);
    for (unsigned variant = 0; variant < VARIANT_COUNT; variant++) {
        if ((trial->variants >> variant & 1U) &&
            !model_vary(work, trial->options.alphabet, model, (Variant)variant).otherwise) {
            return;
        }
    }
    const Language *language = language_of_model(work, trial->options.alphabet, model);
    trial->right = language && leaves_the_right_tapes(work, trial->question, model) &&
                   seems_right(compare_with_reference(work, trial->question, language));
}

// A limit that is reached here leaves the verdict as it is.
static bool right_if_reread(Work *work, Rereading trial) {
    WorkMark mark = work_mark(work);
    work_try(work, work_share(work, SHARE_PERCENT), reread, &trial);
    work_release(work, mark);
    return trial.right;
}

// The pointer serves to set `mend`.
static Message *flag_doubt(Work *work, Doubt doubt, Result *result) {
    result->review = true;
    return message_add(
        work, &result->messages, LEVEL_WARNING, doubt.span,
        "Your answer might be right if %s, so it is flagged for a person to look at.",
        doubt.otherwise);
}

static bool right_if_read(Work *work, Rereading trial, PlusMeaning plus, DotMeaning dot) {
    trial.options.plus = plus;
    trial.options.dot = dot;
    return right_if_reread(work, trial);
}

// The other reading under which the answer is right, or NULL.
static const char *better_reading(Work *work, Rereading trial, const Regex *regex, Span *span) {
    PlusMeaning plus = regex->plus_repeats ? PLUS_REPEAT : PLUS_UNION;
    PlusMeaning other_plus = regex->plus_repeats ? PLUS_UNION : PLUS_REPEAT;
    DotMeaning dot = regex->dot_is_any ? DOT_ANY : DOT_CONCAT;
    DotMeaning other_dot = regex->dot_is_any ? DOT_CONCAT : DOT_ANY;
    *span = regex->plus;
    if (regex->plus.line && right_if_read(work, trial, other_plus, dot)) {
        return regex->plus_repeats ? "`+` meant union" : "`+` meant \"one or more\"";
    }
    if (regex->plus.line && right_if_read(work, trial, PLUS_BY_PLACE, dot)) {
        return "`+` meant union between two parts, and \"one or more\" elsewhere";
    }
    *span = regex->dot;
    if (regex->dot.line && right_if_read(work, trial, plus, other_dot)) {
        return regex->dot_is_any ? "`.` meant concatenation or a full stop"
                                 : "`.` meant any one symbol";
    }
    bool both = regex->plus.line && regex->dot.line;
    return both && right_if_read(work, trial, other_plus, other_dot)
               ? "`+` and `.` had their other meanings"
               : NULL;
}

static void try_other_readings(Work *work, const Question *question, const Source *answer,
                               const Regex *regex, Result *result) {
    Span span = NO_SPAN;
    Rereading trial = {question, answer, question->notation, MODEL_REGEX};
    const char *reading = better_reading(work, trial, regex, &span);
    if (reading) {
        flag_doubt(work, (Doubt){span, reading}, result)->mend =
            "`|` always means union, `^+` one or more, and `Σ` any one symbol.";
    }
}

// A way to accept or a tape, and what to say of it.
typedef struct {
    Acceptance acceptance;
    TapeKind tape;
    const char *otherwise; // NULL for the way in which the answer was marked
} Convention;

typedef VEC(Convention) Conventions;

// Books differ on the tape, and most of all on its left end. Only what the question leaves open is
// tried.
static Conventions conventions_of(Work *work, const ReadOptions *asked, const Model *model) {
    static const char *const tapes[] = {
        [TAPE_TWO_WAY] = "the tape had no left end",
        [TAPE_ONE_WAY] = "to move off the left end were to reject",
        [TAPE_LEADING_BLANK] = "the head started on a blank before the word",
        [TAPE_ONE_WAY_STAY] = "the tape began with the word, and the head stayed put at that end",
    };
    Conventions all = {0};
    VEC_PUSH(work, all, (Convention){asked->acceptance, asked->tape});
    for (unsigned way = ACCEPT_FINAL; model->kind == MODEL_PDA && way <= ACCEPT_BOTH; way++) {
        if (way != model->pda->acceptance) {
            const char *phrase =
                string_format(work, "it accepted %s", acceptance_phrase((Acceptance)way));
            VEC_PUSH(work, all, (Convention){(Acceptance)way, asked->tape, phrase});
        }
    }
    for (unsigned tape = TAPE_TWO_WAY; model->kind == MODEL_TM && tape <= TAPE_ONE_WAY_STAY;
         tape++) {
        bool open =
            asked->tape == TAPE_OPEN || (asked->tape == TAPE_ONE_WAY && tape == TAPE_ONE_WAY_STAY);
        if (open && tape != model->tm->tape) {
            VEC_PUSH(work, all, (Convention){asked->acceptance, (TapeKind)tape, tapes[tape]});
        }
    }
    return all;
}

// The variants, and last the reader's own doubt.
enum { SECOND_GUESS = VARIANT_COUNT, DOUBT_COUNT };

typedef struct {
    const Alphabet *alphabet;
    const Model *model;
    Doubt each[DOUBT_COUNT];
    unsigned open; // a bit for each that applies
} Doubts;

static void find_variants(Work *work, void *context) {
    Doubts *doubts = context;
    for (unsigned variant = 0; variant < VARIANT_COUNT; variant++) {
        Model copy = *doubts->model;
        doubts->each[variant] = model_vary(work, doubts->alphabet, &copy, (Variant)variant);
        doubts->open |= doubts->each[variant].otherwise ? 1U << variant : 0;
    }
}

static void flag_combination(Work *work, const Doubts *doubts, unsigned chosen, Convention way,
                             Result *result) {
    if (chosen == 0 && doubts->model->kind == MODEL_PDA) {
        result->review = true;
        message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                    "Your PDA was marked as accepting %s. No wrong word is found if it accepts "
                    "%s, so it is flagged for a person to look at.",
                    acceptance_phrase(doubts->model->pda->acceptance),
                    acceptance_phrase(way.acceptance));
        return;
    }
    Doubt all = {NO_SPAN, way.otherwise};
    for (unsigned i = 0; i < DOUBT_COUNT; i++) {
        if (chosen >> i & 1U) {
            Doubt next = doubts->each[i];
            all.span = next.span.line ? next.span : all.span;
            all.otherwise = all.otherwise
                                ? string_format(work, "%s, and %s", next.otherwise, all.otherwise)
                                : next.otherwise;
        }
    }
    flag_doubt(work, all, result);
}

// A set of doubts is tried before any that holds it.
static void try_combinations(Work *work, Rereading trial, const Model *model, Result *result) {
    Doubts doubts = {trial.options.alphabet, model, .each[SECOND_GUESS] = model->doubt};
    doubts.open = model->doubt.otherwise ? 1U << SECOND_GUESS : 0;
    work_try(work, work_share(work, SHARE_PERCENT), find_variants, &doubts);
    Conventions ways = conventions_of(work, &trial.options, model);
    for (unsigned chosen = 0; chosen < 1U << DOUBT_COUNT; chosen++) {
        trial.variants = chosen;
        trial.options.second_guess = chosen >> SECOND_GUESS;
        for (uint32_t i = chosen == 0; i < ways.count && !(chosen & ~doubts.open); i++) {
            trial.options.acceptance = ways.items[i].acceptance;
            trial.options.tape = ways.items[i].tape;
            if (right_if_reread(work, trial)) {
                flag_combination(work, &doubts, chosen, ways.items[i], result);
                return;
            }
        }
    }
}

static void try_plain_readings(Work *work, void *context) {
    Unread *unread = context;
    const Question *question = unread->question;
    PlainReadings readings =
        plain_readings(work, unread->answer, &question->notation, unread->errors);
    for (uint32_t i = 0; i < readings.count && !unread->otherwise; i++) {
        const PlainReading *plain = &readings.items[i];
        if (right_if_reread(
                work, (Rereading){question, &plain->source, plain->options, .any_kind = true})) {
            unread->otherwise = plain->otherwise;
        }
    }
}

void flag_plain_readings(Work *work, const Question *question, const Source *answer,
                         Result *result) {
    enum { TOTAL_PERCENT = 80 };
    Unread unread = {question, answer, &result->messages};
    work_try(work, work_share(work, TOTAL_PERCENT), try_plain_readings, &unread);
    if (unread.otherwise) {
        flag_doubt(work, (Doubt){NO_SPAN, unread.otherwise}, result);
    }
}

void flag_other_readings(Work *work, const Question *question, const Source *answer,
                         const Model *model, Result *result) {
    try_combinations(work, (Rereading){question, answer, question->notation, model->kind}, model,
                     result);
    if (model->kind == MODEL_REGEX) {
        try_other_readings(work, question, answer, model->regex, result);
    }
}
