// Files to text: the one place where bytes from outside are decoded.
#pragma once

#include "core/judge/result.h"
#include "core/notation/read.h"
#include "marker/intake/encoding.h"

enum { MEBIBYTE = 1024 * 1024, MOST_ANSWER_BYTES = MEBIBYTE };

// `name` within `folder`, which may be empty.
const char *path_in(Work *work, const char *folder, const char *name);

// Reads a plain file of at most `most` bytes. Returns NULL, or why it could not: "it is a folder".
const char *file_read(Work *work, const char *path, size_t most, Bytes *bytes);

// The reason for a file of more than `most` bytes.
const char *file_too_large(Work *work, size_t most);

// An errno value as a reason: "it does not exist". Safe in any thread.
const char *file_error(Work *work, int error);

// Text that is fit for a Source, in NFC, whatever the bytes and their encoding were. What cannot
// be shown gets a stand-in.
const char *text_decode(Work *work, Bytes bytes);

// The same for a file name or an argument: one line, with stand-ins for tabs and line ends too.
const char *name_decode(Work *work, const char *name);

// An answer or a reference, as it came from a file.
typedef struct {
    Source source;
    const char *refusal; // why it cannot be judged, as a sentence; or NULL
    Verdict verdict;     // with a refusal
    Span damage;         // the first bytes that are no character, if there are any
    Encoding encoding;
} Document;

Document document_from_bytes(Work *work, Bytes bytes);
Document document_from_file(Work *work, const char *path);

// A file that was not read, for a reason such as file_read gives. It goes to a person.
Document document_unread(Work *work, const char *reason);

// 16 hex digits that tell one text from another.
const char *text_fingerprint(Work *work, const char *text);
