// Prints outputs. Running and comparing are near-linear, so they need no budget of their own.
#include "marker/cli/transducers.h"

#include "core/judge/types/transducer.h"
#include "core/notation/write_transducer.h"
#include "marker/cli/languages.h"
#include "marker/intake/file.h"
#include "marker/report/diagnostic.h"
#include "marker/report/terminal.h"

const Transducer *transducer_of(const Language *loaded) {
    const Model *model = loaded->model;
    return model && (KIND_BIT(model->kind) & TRANSDUCER_KINDS) ? model->transducer : NULL;
}

void print_transduction(Work *work, const Language *loaded, const char *input, bool traced) {
    const Transducer *machine = transducer_of(loaded);
    Word word = {0};
    size_t bad_offset = 0;
    if (!read_word(work, loaded->alphabet, input, &word, &bad_offset)) {
        say(work, "(stuck)\t%s\n", name_decode(work, input));
        return;
    }
    TransducerRun run = transducer_run(work, machine, word, true);
    say(work, "%s\t%s\n", run.stuck ? "(stuck)" : run_output_text(work, &run),
        name_decode(work, input));
    if (traced) {
        Strings steps = transducer_steps(work, loaded->alphabet, machine, &run);
        for (uint32_t i = 0; i < steps.count; i++) {
            say(work, "%s%s", i ? " " : "    ", steps.items[i]);
        }
        say(work, "\n");
    }
}

Status compare_transducers(Work *work, const char *const *paths, const Language *const *loaded) {
    const Transducer *left = transducer_of(loaded[0]);
    const Transducer *right = transducer_of(loaded[1]);
    if (!left || !right) {
        error_print(work, "`%s` has outputs and `%s` has none, so they cannot be compared.",
                    name_decode(work, paths[left ? 0 : 1]), name_decode(work, paths[left ? 1 : 0]));
        return STATUS_FAILED;
    }
    OutputDifference difference = transducers_compare(work, left, right);
    bool colour = terminal_has_colour(stdout);
    if (!difference.found) {
        say(work, "%s This is proved for inputs of every length.\n",
            styled(work, colour, STYLE_GOOD, "The same outputs."));
        return STATUS_OK;
    }
    say(work, "%s On the input %s:\n", styled(work, colour, STYLE_BAD, "Different outputs."),
        word_shown(work, loaded[0]->alphabet, difference.input));
    say(work, "  %s %s\n", name_decode(work, paths[0]), outcome_phrase(work, &difference.left));
    say(work, "  %s %s\n", name_decode(work, paths[1]), outcome_phrase(work, &difference.right));
    return STATUS_NO;
}
