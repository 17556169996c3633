// What every page shares. A function that returns a string takes plain text and gives HTML.
#pragma once

#include <stdio.h>

#include "core/judge/result.h"
#include "core/notation/read.h"
#include "marker/report/asset.h"

// Safe between tags and in a quoted attribute. NULL gives "".
const char *html_escaped(Work *work, const char *text);

// As html_escaped, with what stands between backticks as <code>, and line ends as <br>.
const char *html_prose(Work *work, const char *text);

// The verdict as a sign and a word. A wrong answer that has marks is "Partly right".
const char *html_badge(const Result *result);

// The badge's class: "good", "partial", "bad", "open" or "none". It sets --tone and --tint.
const char *html_tone(const Result *result);

// Everything up to and with <body>: base.css, and then `style`. The page may load nothing, and runs
// inline scripts only if it is `scripted`.
void html_open(Work *work, FILE *out, const char *title, const Asset *style, bool scripted);
void html_close(FILE *out);
