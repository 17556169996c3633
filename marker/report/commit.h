// Moves a finished set of reports from the staging folder into the output folder.
#pragma once

#include "core/base/text.h"

// The only subfolder of the output folder that holds reports.
#define FEEDBACK_FOLDER "feedback"

// The list of the reports in a folder.
#define MANIFEST ".automark-manifest"

typedef struct {
    const char *folder;  // the output folder
    const char *staging; // inside it, holding the next two
    const char *fresh;   // the new reports, laid out as they will be
    const char *retired; // what they replace, kept until all are in place
    const char *journal; // the manifest in `fresh`
} OutputPaths;

// Declares the new reports complete, by writing their manifest beside them.
bool commit_prepare(Work *work, const OutputPaths *paths, const Strings *names);

// Whether complete new reports wait to be moved, perhaps by a run that was killed.
bool commit_is_pending(const OutputPaths *paths);

typedef enum {
    COMMIT_DONE,
    COMMIT_UNDONE, // the folder is as it was
    COMMIT_STUCK,  // it could go neither on nor back, so the staging folder must be kept
} CommitOutcome;

CommitOutcome commit_run(Work *work, const OutputPaths *paths);
