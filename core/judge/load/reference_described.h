// The references that describe a language. Each returns NULL after an error.
#pragma once

#include "core/judge/load/loader.h"

Language *load_set(Loader *loader, const Field *field, const Question *question);
Language *load_count(Loader *loader, const Field *field, const Question *question);
Language *load_contains(Loader *loader, const Field *field, const Question *question);
Language *load_starts_with(Loader *loader, const Field *field, const Question *question);
Language *load_ends_with(Loader *loader, const Field *field, const Question *question);

// reference_combined.c
Language *load_union(Loader *loader, const Field *field, const Question *question);
Language *load_intersection(Loader *loader, const Field *field, const Question *question);
Language *load_difference(Loader *loader, const Field *field, const Question *question);
Language *load_concat(Loader *loader, const Field *field, const Question *question);
Language *load_complement(Loader *loader, const Field *field, const Question *question);
Language *load_star(Loader *loader, const Field *field, const Question *question);
Language *load_reverse(Loader *loader, const Field *field, const Question *question);
