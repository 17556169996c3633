// Questions that ask for a Mealy or Moore machine. Its outputs are compared with the reference's on
// every input, exactly; in a published rubric, by the hashes of the canonical minimal machine.
#include "core/judge/types/transducer.h"

#include <string.h>

#include "core/base/sha256.h"
#include "core/judge/answer.h"
#include "core/judge/feedback/wording.h"
#include "core/judge/self_check/self_check.h"
#include "core/notation/write_transducer.h"

enum { GROUP_DIGITS = 16, INPUTS_DESCRIBED = 8, MOST_OUTPUTS_SHOWN = 40 };

const char *outcome_phrase(Work *work, const TransducerRun *run) {
    TransducerRun tail = *run;
    if (tail.outputs.count > MOST_OUTPUTS_SHOWN) {
        tail.outputs.items += tail.outputs.count - MOST_OUTPUTS_SHOWN;
        tail.outputs.count = MOST_OUTPUTS_SHOWN;
    }
    const char *cut = tail.outputs.count < run->outputs.count ? "…" : "";
    const char *text = run_output_text(work, &tail);
    if (!run->stuck) {
        return string_format(work, "outputs `%s%s`", cut, text);
    }
    return run->outputs.count ? string_format(work, "gets stuck after the output `%s%s`", cut, text)
                              : "gets stuck";
}

static bool ever_outputs(Work *work, const Transducer *machine, const char *output) {
    work_spend(work, (uint64_t)machine->moves.count * 4);
    for (uint32_t i = 0; i < machine->moves.count; i++) {
        if (string_equal(machine->moves.items[i].output, output)) {
            return true;
        }
    }
    return false;
}

static const char *mend_for(Work *work, const Question *question, const Transducer *machine,
                            const OutputDifference *difference) {
    const TransducerRun *run = &difference->left;
    Word input = difference->input;
    if (input.length == 0) {
        return "Check the output of the start state.";
    }
    if (run->stuck) {
        return string_format(work, "`%s` has no move on `%s`.", machine->states[run->last].name,
                             question->notation.alphabet->names[input.symbols[input.length - 1]]);
    }
    if (difference->right.stuck) {
        return "There should be no move for the last symbol of this input.";
    }
    const char *last = run->outputs.items[run->outputs.count - 1];
    if (*last && !ever_outputs(work, question->task, last)) {
        return string_format(work, "No step should output `%s`. Check its spelling.", last);
    }
    return "Only the last step's output is wrong. Check that step, and the moves that lead to it.";
}

static void explain(Work *work, const Question *question, const Transducer *machine,
                    const OutputDifference *difference, Messages *messages) {
    const Alphabet *alphabet = question->notation.alphabet;
    const TransducerRun *run = &difference->left;
    Span span = machine->states[run->last].span;
    if (!run->stuck && run->moves.count > 0) {
        span = machine->moves.items[run->moves.items[run->moves.count - 1]].span;
    }
    const char *mend = mend_for(work, question, machine, difference);
    const char *input = word_phrase(work, alphabet, difference->input);
    const char *given = outcome_phrase(work, run);
    message_add(work, messages, LEVEL_ERROR, span, "On %s%s your machine %s, but a right one %s.",
                difference->input.length ? "the input " : "", input, given,
                outcome_phrase(work, &difference->right))
        ->mend = mend;
    Strings steps = transducer_steps(work, alphabet, machine, run);
    message_add(work, messages, LEVEL_NOTE, NO_SPAN, "Its run: %s.",
                steps_phrase(work, &steps, " "));
}

// Whether the start state's output is compared, if the answer has one.
static bool start_counts(const Question *question) {
    const Transducer *reference = question->task;
    return reference ? reference->state_outputs != NULL : question->self_check->lengths.count > 0;
}

// The outputs are right if this returns true; if not, it says why.
static bool check_outputs(Work *work, const Question *question, const Transducer *machine,
                          Result *result) {
    if (question->task) {
        OutputDifference difference = transducers_compare(work, machine, question->task);
        result->method = "transducer-product";
        if (difference.found) {
            explain(work, question, machine, &difference, &result->messages);
        }
        return !difference.found;
    }
    const SelfCheck *right = question->self_check;
    TransducerHashes hashes = transducer_hashes(work, machine, right->salt);
    result->method = "hashes";
    bool same = right->dfa && string_equal(hashes.moves, right->dfa) &&
                (!hashes.start || !start_counts(question) ||
                 string_equal(hashes.start, right->lengths.items[0]));
    if (!same) {
        message_add(work, &result->messages, LEVEL_ERROR, NO_SPAN,
                    "Your machine gives a wrong output. This self-check does not show for which "
                    "input.")
            ->mend = "Try short inputs by hand.";
    }
    return same;
}

// All right answers share a key, whatever their kind.
static const char *group_of(Work *work, const Question *question, const Transducer *machine,
                            bool right) {
    const char *salt = question->id ? question->id : "";
    if (right) {
        Sha256 sha = sha256_new();
        sha256_add(work, &sha, salt, strlen(salt));
        return string_slice(work, sha256_finish(work, &sha), GROUP_DIGITS);
    }
    if (machine->state_outputs && start_counts(question)) {
        salt = string_format(work, "%s/%s", salt, machine->state_outputs[machine->start]);
    }
    return string_slice(work, transducer_hashes(work, machine, salt).moves, GROUP_DIGITS);
}

static void judge_machine(Work *work, const Question *question, const Model *model,
                          Result *result) {
    FormFindings faults = check_forms(work, question, model, result);
    bool right = false;
    if (KIND_BIT(model->kind) & TRANSDUCER_KINDS) {
        right = check_outputs(work, question, model->transducer, result);
        result->group = group_of(work, question, model->transducer, right);
    }
    if (right && faults.unsettled) {
        work_stop(work, LIMIT_STEPS);
    }
    result->proved = true;
    result->verdict = right && !result->violations.count ? VERDICT_CORRECT : VERDICT_INCORRECT;
    result->score = right ? question->marks - faults.lost : 0;
    messages_append(work, &result->messages, &faults.messages);
    if (result->verdict == VERDICT_CORRECT) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "Correct. Your machine gives the right output for every input.");
    } else if (right) {
        message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN,
                    "Your machine gives the right output for every input. %s",
                    form_cost_sentence(work, faults.lost));
    }
}

void judge_transducer_question(Work *work, const Question *question, const Source *answer,
                               Result *result) {
    Messages remarks = {0};
    const Model *model = read_answer(work, question, answer, &remarks, result);
    if (model) {
        judge_machine(work, question, model, result);
        messages_append(work, &result->messages, &remarks);
    }
}

const char *describe_transducer_question(Work *work, const Question *question) {
    const Alphabet *alphabet = question->notation.alphabet;
    Strings pairs = {0};
    Symbol symbols[INPUTS_DESCRIBED] = {0};
    Word input = {symbols, 0};
    while (pairs.count < INPUTS_DESCRIBED) {
        input.length += !word_advance(symbols, input.length, alphabet->count);
        TransducerRun run = transducer_run(work, question->task, input, true);
        const char *output = run.stuck ? "(stuck)" : run_output_text(work, &run);
        const char *pair =
            string_format(work, "%s → %s", word_shown(work, alphabet, input), output);
        VEC_PUSH(work, pairs, pair);
    }
    return string_format(work, "outputs: %s …\nverdicts: always exact",
                         string_list(work, pairs.items, pairs.count, ", "));
}

// The start state's output is the whole output for the one input of length 0.
void hash_transducer_question(Work *work, const Question *question, SelfCheck *hashes) {
    TransducerHashes found = transducer_hashes(work, question->task, hashes->salt);
    hashes->dfa = found.moves;
    if (found.start) {
        VEC_PUSH(work, hashes->lengths, found.start);
    }
}
