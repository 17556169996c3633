// A Field tree as one string, which carries a rubric into the WebAssembly module. It keeps the
// meaning alone: comments and places are left behind.
#pragma once

#include "core/judge/load/field.h"

const char *field_encode(Work *work, const Field *field);

// NULL unless `code` is what field_encode gives.
const Field *field_decode(Work *work, const char *code);
