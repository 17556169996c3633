// A language question, and then one run for each input under `computes`.
#include "core/judge/types/tm.h"

#include "core/judge/feedback/reread.h"
#include "core/judge/feedback/trace.h"
#include "core/judge/load/require.h"
#include "core/judge/load/settings.h"

const char *const TM_KEYS[] = {"reference", "also",     "mistakes", "samples",
                               "require",   "computes", NULL};

typedef struct {
    Word input;
    const char *output;
} Computation;

typedef VEC(Computation) Computations;

// Without spaces or blanks at the ends, and with one spelling of the blank.
static const char *plain_tape(Work *work, const char *tape) {
    Text text = {0};
    uint32_t blanks = 0;
    for (; *tape; tape += utf8_size(tape)) {
        if (*tape == '_' || string_starts_with(tape, "□") || string_starts_with(tape, "⊔") ||
            string_starts_with(tape, "Δ")) {
            blanks += text.count > 0;
        } else if (*tape != ' ' && !string_starts_with(tape, "ε")) {
            for (; blanks > 0; blanks--) {
                text_add(work, &text, "□");
            }
            text_add_bytes(work, &text, tape, utf8_size(tape));
        }
    }
    return text.count ? text_string(&text) : "ε";
}

void load_tm_question(Loader *loader, const Field *fields, Question *question) {
    const Field *computes = field_get(fields, "computes");
    if (!computes || key_attempted(loader, fields, "reference") ||
        key_attempted(loader, fields, "samples") || field_get(fields, "also") ||
        field_get(fields, "mistakes")) {
        load_language_question(loader, fields, question);
    } else {
        settle_alphabet(loader, fields, question);
        load_requirements(loader, fields, question);
    }
    if (!computes || !get_kind(loader, computes, FIELD_MAPPING) || !question->notation.alphabet) {
        return;
    }
    if (computes->items.count == 0) {
        loader_error(loader, computes->span, "Write some, as in `computes: {'011': '100'}`.",
                     "`computes` lists no inputs.");
    }
    Computations *all = NEW(loader->work, Computations);
    for (uint32_t i = 0; i < computes->items.count; i++) {
        const Field *item = computes->items.items[i];
        const char *output = get_text(loader, item);
        Word input;
        if (get_word(loader, item->key, question->notation.alphabet, &input) && output) {
            VEC_PUSH(loader->work, *all, (Computation){input, plain_tape(loader->work, output)});
        }
    }
    question->task = all;
}

// Says what is wrong or open, if anything is.
static Verdict try_input(Work *work, const Question *question, const Tm *tm, Computation wanted,
                         const char **why) {
    enum { LONGEST_SHOWN = 200 };
    TmRun run = tm_run(work, tm, wanted.input, (TmWatch){.shown = 1});
    const char *input = word_shown(work, question->notation.alphabet, wanted.input);
    bool may_stay = run.end == END_FALLS && tm->tape == TAPE_ONE_WAY; // as it does in some books
    if (run.end == END_UNKNOWN || run.end == END_NO_RUN || may_stay) {
        *why = string_format(work, "A person will mark this answer, because on `%s` it %s.", input,
                             tm_ending(run.end));
        return VERDICT_UNDECIDED;
    }
    if (run.end != END_ACCEPTS && run.end != END_STUCK && run.end != END_REJECTS) {
        *why = string_format(work,
                             "On `%s` your machine should halt with `%s` on the tape, but it %s.",
                             input, wanted.output, tm_ending(run.end));
        return VERDICT_INCORRECT;
    }
    const char *output = plain_tape(work, run.output);
    size_t size = 0;
    while (output[size] && size < LONGEST_SHOWN) {
        size += utf8_size(output + size);
    }
    *why = string_format(work,
                         "On `%s` your machine leaves `%.*s%s` on the tape, but should leave `%s`.",
                         input, (int)size, output, output[size] ? "…" : "", wanted.output);
    return string_equal(output, wanted.output) ? VERDICT_CORRECT : VERDICT_INCORRECT;
}

static const Computations *computations_of(const Question *question) {
    return question->type->load == load_tm_question ? question->task : NULL;
}

bool leaves_the_right_tapes(Work *work, const Question *question, const Model *model) {
    const Computations *all = computations_of(question);
    for (uint32_t i = 0; all && i < all->count; i++) {
        const char *why;
        if (model->kind != MODEL_TM ||
            try_input(work, question, model->tm, all->items[i], &why) != VERDICT_CORRECT) {
            return false;
        }
    }
    return true;
}

// The fault takes the place of the praise that the language alone had earned.
static void overrule(Work *work, Verdict verdict, const char *why, const char *trace,
                     Result *result) {
    Messages earlier = result->messages;
    bool praised = result->verdict == VERDICT_CORRECT;
    *result = (Result){.verdict = verdict,
                       .proved = verdict == VERDICT_INCORRECT,
                       .checked_up_to = NONE,
                       .method = "samples",
                       .violations = result->violations};
    message_add(work, &result->messages, LEVEL_ERROR, NO_SPAN, "%s", why);
    if (trace) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "%s", trace);
    }
    for (uint32_t i = praised; i < earlier.count; i++) {
        VEC_PUSH(work, result->messages, earlier.items[i]);
    }
}

void judge_tm_question(Work *work, const Question *question, const Source *answer, Result *result) {
    judge_language_question(work, question, answer, result);
    const Computations *all = question->task;
    if (!all || (result->verdict != VERDICT_CORRECT && result->score == 0)) {
        return;
    }
    const Model *model = read_model(work, answer, &question->notation, &(Messages){0}).model;
    if (!model || model->kind != MODEL_TM) {
        overrule(work, VERDICT_INCORRECT, "Only a Turing machine leaves a tape.", NULL, result);
        return;
    }
    const char *open = NULL;
    for (uint32_t i = 0; i < all->count; i++) {
        const char *why;
        Verdict verdict = try_input(work, question, model->tm, all->items[i], &why);
        if (verdict == VERDICT_INCORRECT) {
            overrule(work, verdict, why, trace_tm(work, model->tm, all->items[i].input), result);
            flag_other_readings(work, question, answer, model, result);
            return;
        }
        open = !open && verdict == VERDICT_UNDECIDED ? why : open;
    }
    result->proved = false;
    if (open) {
        overrule(work, VERDICT_UNDECIDED, open, NULL, result);
    } else if (result->verdict == VERDICT_CORRECT) {
        Message *praise = &result->messages.items[0];
        bool compared = question->reference ||
                        question->accept_samples.count + question->reject_samples.count > 0;
        praise->text =
            string_format(work, "%s It leaves the right tape on the %u input%s tried.",
                          compared ? praise->text : "Correct.", all->count, plural(all->count));
    }
}

const char *describe_computations(Work *work, const Question *question) {
    const Computations *all = computations_of(question);
    if (!all) {
        return NULL;
    }
    Text text = {0};
    for (uint32_t i = 0; i < all->count; i++) {
        text_addf(work, &text, "computes: %s -> %s\n",
                  word_shown(work, question->notation.alphabet, all->items[i].input),
                  all->items[i].output);
    }
    return text_string(&text);
}
