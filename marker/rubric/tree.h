// YAML to a tree of Fields.
#pragma once

#include "core/judge/load/field.h"

// `text` is fit for a Source. NULL, with an error, if there is no tree to go on with; after a
// lesser error the tree has a broken field in that place.
const Field *tree_from_yaml(Work *work, const char *text, Messages *messages);
