// Sample words of sentential forms. They steer a search for a proof, and no proof rests on them.
#pragma once

#include "core/grammar/grammar.h"

enum { MOST_SAMPLES = 24 };

typedef struct Sampler Sampler;

// Words are drawn by the rules of `source` and parsed by those of `parsed`, each of which is
// A -> ε or begins with a terminal.
Sampler *sampler_new(Work *work, const Grammar *source, const Grammar *parsed);

// The samples of a form, as ids, a shortest word first: at least `wanted`, unless it has few short
// words. `form_id` is the caller's dense number for it.
Ids sampler_draw(Work *work, Sampler *sampler, uint32_t form_id, Word form, uint32_t wanted);

Word sampler_word(const Sampler *sampler, uint32_t sample);
bool sampler_derives(Work *work, Sampler *sampler, Word form, uint32_t sample);
