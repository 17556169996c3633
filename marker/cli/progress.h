// A progress bar on standard error, for a live terminal.
#pragma once

#include <stdint.h>

void progress_show(uint32_t done, uint32_t total);
void progress_clear(void);
