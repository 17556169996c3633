// A YAML file of the marker's, such as the rubric: its text, and the messages about it.
#pragma once

#include "marker/intake/file.h"

enum { MOST_FILE_BYTES = 4 * MEBIBYTE };

// `noun` is as in "rubric". False after printing why. A guessed encoding adds a note to `notes`.
bool yaml_file_read(Work *work, const char *noun, const char *path, Source *source,
                    Messages *notes);

// By place. Also drops repeats, which arise when aliases share a faulty value.
void sort_messages(Messages *messages);
