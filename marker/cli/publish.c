// `automark publish`: writes what students need to check their own answers.
#include <sys/stat.h>

#include "marker/cli/commands.h"
#include "marker/cli/languages.h"
#include "marker/intake/file.h"
#include "marker/publish/gradescope.h"
#include "marker/publish/publish.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/rubric/rubric.h"
#include "marker/rubric/yaml_file.h"
#include "marker/web/site.h"

static Reveal reveal_named(const char *name) {
    unsigned level = 0;
    while (!string_equal(REVEAL_NAMES[level], name)) {
        level++;
    }
    return (Reveal)level;
}

// Whatever the names and links that lead to them.
static bool is_same_file(const char *one, const char *other) {
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

// Whether writing `output` would destroy the rubric, or a file that it names.
static bool is_private(Work *work, const char *rubric, const char *output) {
    Bytes bytes = {0};
    Loader loader = {0};
    if (path_type(output) && !file_read(work, rubric, MOST_FILE_BYTES, &bytes)) {
        rubric_read(work, rubric, text_decode(work, bytes), &loader);
    }
    bool found = is_same_file(rubric, output);
    for (uint32_t i = 0; i < loader.files.count; i++) {
        found = found || is_same_file(loader.files.items[i]->path, output);
    }
    return found;
}

static void print_text(Work *work, FILE *out, const void *text) {
    (void)work;
    (void)fputs(text, out);
}

static bool save_rubric(Work *work, const char *rubric, const char *output, const char *text) {
    if (is_private(work, rubric, output)) {
        error_print(
            work,
            "`%s` is the private rubric, or a file that it names. Give `--output` another name.",
            name_decode(work, output));
        return false;
    }
    if (!file_save(work, output, print_text, text)) {
        return false;
    }
    say(work, "Wrote %s, for students to use with `automark check`.\n", name_decode(work, output));
    return true;
}

// The autograder runs out of students' reach, so it gets `text` only if a level was asked for.
static bool save_autograder(Work *work, const Arguments *arguments, const char *text) {
    Autograder autograder = {arguments->values[OPTION_GRADESCOPE], arguments->operands.items[0],
                             arguments->given & OPTION_BIT(OPTION_REVEAL) ? text : NULL,
                             arguments->values[OPTION_BINARY]};
    if (is_private(work, autograder.rubric, autograder.zip)) {
        error_print(work, "`%s` is the private rubric. Give `--gradescope` another name.",
                    name_decode(work, autograder.zip));
        return false;
    }
    return (text || rubric_load(work, autograder.rubric)) && gradescope_save(work, &autograder);
}

static bool save_site(Work *work, const char *rubric, const char *folder, const char *text) {
    if (!site_write(work, folder, rubric, text)) {
        return false;
    }
    say(work, "Wrote %s, for students to open in a browser.\n",
        name_decode(work, path_in(work, folder, "index.html")));
    return true;
}

Status command_publish(Work *work, const Arguments *arguments) {
    const char *rubric = arguments->operands.items[0];
    const char *output = arguments->values[OPTION_PUBLISHED];
    const char *web = arguments->values[OPTION_WEB];
    const char *zip = arguments->values[OPTION_GRADESCOPE];
    if (arguments->values[OPTION_BINARY] && !zip) {
        error_print(work, "`--binary` goes only with `--gradescope`.");
        return STATUS_FAILED;
    }
    if (zip && !output && !web && !(arguments->given & OPTION_BIT(OPTION_REVEAL))) {
        return save_autograder(work, arguments, NULL) ? STATUS_OK : STATUS_FAILED;
    }
    if (!output && !web && !zip) {
        error_print(work, "Say where to publish, as in `-o self-check.yaml` or `--web site`.");
        return STATUS_FAILED;
    }
    if (web && !site_is_available(work)) {
        return STATUS_FAILED;
    }
    const char *text = publish_rubric(work, rubric, reveal_named(arguments->values[OPTION_REVEAL]));
    if (!text || (web && !save_site(work, rubric, web, text)) ||
        (output && !save_rubric(work, rubric, output, text)) ||
        (zip && !save_autograder(work, arguments, text))) {
        return STATUS_FAILED;
    }
    return STATUS_OK;
}
