// The names of the kinds of model.
#include "core/notation/model.h"

const char *model_kind_name(ModelKind kind) {
    static const char *const names[] = {
        [MODEL_REGEX] = "regular expression",
        [MODEL_AUTOMATON] = "automaton",
        [MODEL_GRAMMAR] = "grammar",
        [MODEL_PDA] = "PDA",
        [MODEL_MEALY] = "Mealy machine",
        [MODEL_MOORE] = "Moore machine",
        [MODEL_TM] = "Turing machine",
        [MODEL_POST] = "Post machine",
        [MODEL_TWO_STACK] = "two-stack machine",
    };
    return names[kind];
}
