// Writes a zip that has the same bytes on every run.
#pragma once

#include <stdio.h>

#include "core/base/text.h"

typedef struct {
    const char *name; // in the zip
    const char *path; // of the file to copy; or NULL, and then `text` is the content
    const char *text;
    bool executable;
} ZipMember;

typedef VEC(ZipMember) ZipMembers;

// On failure the cause is in errno.
bool zip_write(FILE *out, const ZipMembers *members);
