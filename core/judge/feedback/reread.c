// Reads a wrong answer again with the other meanings of `+` and `.`, the reader's second guess,
// another way for a PDA to accept, or another tape. Each reading costs one more comparison.
#include "core/judge/feedback/reread.h"

#include "core/judge/compare/against_reference.h"
#include "core/notation/plain_readings.h"

// One other way to read an answer.
typedef struct {
    const Question *question;
    const Source *answer;
    ReadOptions options;
    ModelKind kind;
    bool any_kind;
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
    if (reading.status == READ_OK &&
        (reading.model->kind == trial->kind || trial->options.second_guess || trial->any_kind)) {
        const Language *language = language_of_model(work, trial->options.alphabet, reading.model);
        trial->right =
            language && seems_right(compare_with_reference(work, trial->question, language));
    }
}

// A limit that is reached here leaves the verdict as it is.
static bool right_if_reread(Work *work, Rereading trial) {
    enum { SHARE_PERCENT = 30 };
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

static void try_second_guess(Work *work, const Question *question, const Source *answer,
                             Doubt doubt, Result *result) {
    Rereading trial = {question, answer, question->notation};
    trial.options.second_guess = true;
    if (right_if_reread(work, trial)) {
        flag_doubt(work, doubt, result);
    }
}

static void try_other_acceptance(Work *work, const Question *question, const Source *answer,
                                 const Pda *pda, Result *result) {
    Rereading trial = {question, answer, question->notation, MODEL_PDA};
    for (unsigned way = ACCEPT_FINAL; way <= ACCEPT_BOTH; way++) {
        trial.options.acceptance = (Acceptance)way;
        if (way != pda->acceptance && right_if_reread(work, trial)) {
            result->review = true;
            message_add(work, &result->messages, LEVEL_WARNING, NO_SPAN,
                        "Your PDA was marked as accepting %s. No wrong word is found if it accepts "
                        "%s, so it is flagged for a person to look at.",
                        acceptance_phrase(pda->acceptance), acceptance_phrase((Acceptance)way));
            return;
        }
    }
}

// Books differ on the tape, and most of all on its left end. Only what the question leaves open is
// tried.
static void try_other_tapes(Work *work, const Question *question, const Source *answer,
                            const Tm *tm, Result *result) {
    static const char *const conventions[] = {
        [TAPE_TWO_WAY] = "the tape had no left end",
        [TAPE_ONE_WAY] = "to move off the left end were to reject",
        [TAPE_LEADING_BLANK] = "the head started on a blank before the word",
        [TAPE_ONE_WAY_STAY] = "the tape began with the word, and the head stayed put at that end",
    };
    TapeKind asked = question->notation.tape;
    Rereading trial = {question, answer, question->notation, MODEL_TM};
    for (unsigned tape = TAPE_TWO_WAY; tape <= TAPE_ONE_WAY_STAY; tape++) {
        trial.options.tape = (TapeKind)tape;
        bool open = asked == TAPE_OPEN || (asked == TAPE_ONE_WAY && tape == TAPE_ONE_WAY_STAY);
        if (open && tape != tm->tape && right_if_reread(work, trial)) {
            flag_doubt(work, (Doubt){NO_SPAN, conventions[tape]}, result);
            return;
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
    enum { SHARE_PERCENT = 80 };
    Unread unread = {question, answer, &result->messages};
    work_try(work, work_share(work, SHARE_PERCENT), try_plain_readings, &unread);
    if (unread.otherwise) {
        flag_doubt(work, (Doubt){NO_SPAN, unread.otherwise}, result);
    }
}

void flag_other_readings(Work *work, const Question *question, const Source *answer,
                         const Model *model, Result *result) {
    if (model->doubt.otherwise) {
        try_second_guess(work, question, answer, model->doubt, result);
    }
    if (model->kind == MODEL_REGEX) {
        try_other_readings(work, question, answer, model->regex, result);
    } else if (model->kind == MODEL_PDA) {
        try_other_acceptance(work, question, answer, model->pda, result);
    } else if (model->kind == MODEL_TM) {
        try_other_tapes(work, question, answer, model->tm, result);
    }
}
