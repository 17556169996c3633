// A file that embed_assets has compiled into the program. Whoever uses `base.css` declares it as
// `extern const Asset ASSET_BASE_CSS;`.
#pragma once

#include <stddef.h>

typedef struct {
    const char *bytes; // followed by a NUL
    size_t size;
} Asset;
