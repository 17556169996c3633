// index.html, the marker's page.
#pragma once

#include <stdio.h>

#include "marker/report/marked.h"

void index_page_print(Work *work, FILE *out, const MarkedClass *marked);
