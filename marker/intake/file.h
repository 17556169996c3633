// Files to text: the one place where bytes from outside are decoded.
#pragma once

#include "core/judge/result.h"
#include "core/notation/read.h"

typedef struct {
    const char *bytes; // followed by a NUL
    size_t size;
} Bytes;

// Reads a plain file of at most `most` bytes. Returns NULL, or why it could not: "it is a folder".
const char *file_read(Work *work, const char *path, size_t most, Bytes *bytes);

// Text that is fit for a Source, whatever the bytes were.
const char *text_decode(Work *work, Bytes bytes);

// An answer or a reference, as it came from a file.
typedef struct {
    Source source;
    const char *refusal; // why it cannot be judged, as a sentence; or NULL
    Verdict verdict;     // with a refusal
} Document;

Document document_from_bytes(Work *work, Bytes bytes);
Document document_from_file(Work *work, const char *path);
