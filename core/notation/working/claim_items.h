// The items of an answer about words, without their numbers, reasons and table borders.
#pragma once

#include "core/notation/reader.h"

typedef struct {
    Line text;
    uint32_t number; // 2 for `2.`, `b)` or `(ii)`; or 0
} ClaimItem;

typedef VEC(ClaimItem) ClaimItems;

// A line is parted at each further number, at a full stop and at `but`.
ClaimItems claim_items(Reader *reader, const Lines *lines);
