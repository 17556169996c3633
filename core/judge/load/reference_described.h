// The references that describe a language. Each returns NULL after an error.
#pragma once

#include "core/judge/load/loader.h"

Language *load_set(Loader *loader, const Field *field, const Question *question);
