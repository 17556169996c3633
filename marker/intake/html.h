// The HTML that a course system makes of its text box.
#pragma once

#include "core/base/text.h"

// Plain text with angle brackets, such as a grammar in BNF, is not HTML.
bool is_html(const char *text);

// The text as the student saw it, as UTF-8. Returns NULL, or why it must go to a person.
const char *html_read(Work *work, const char *html, const char **text);
