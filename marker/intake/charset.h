// One character at a time in each encoding that automark reads.
#pragma once

#include "marker/intake/encoding.h"

enum { NO_CODE = -1, MOST_CHARACTER_BYTES = 4 };

// The code point that starts `bytes`, which is not empty, or NO_CODE. `*used` is at least 1: the
// size of the character, or of the unit that is none.
int32_t charset_read(Charset charset, Bytes bytes, size_t *used);

// Returns how many bytes it put in `out`: none if the encoding lacks the character.
size_t charset_write(Charset charset, int32_t code, char *out);

// The code point of a byte in code page 437, in which old zips spell names.
int32_t code_page_437(unsigned char byte);
