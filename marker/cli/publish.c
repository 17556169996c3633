// `automark publish`: writes what students need to check their own answers.

#include "marker/publish/publish.h"
#include "marker/cli/commands.h"
#include "marker/intake/file.h"
#include "marker/publish/gradescope.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/report/terminal.h"
#include "marker/rubric/rubric.h"
#include "marker/web/site.h"

static Reveal reveal_named(const char *name) {
    unsigned level = 0;
    while (!string_equal(REVEAL_NAMES[level], name)) {
        level++;
    }
    return (Reveal)level;
}

static bool request_is_sound(Work *work, const Arguments *arguments) {
    const char *const *values = arguments->values;
    if (values[OPTION_BINARY] && !values[OPTION_GRADESCOPE]) {
        error_print(work, "`--binary` goes only with `--gradescope`.");
        return false;
    }
    if (!values[OPTION_PUBLISHED] && !values[OPTION_WEB] && !values[OPTION_GRADESCOPE]) {
        error_print(work, "Say where to publish, as in `-o self-check.yaml` or `--web site`.");
        return false;
    }
    return !values[OPTION_WEB] || site_is_available(work);
}

static bool spares_rubric(Work *work, const RubricFile *file, const Arguments *arguments,
                          OptionId id) {
    const char *path = arguments->values[id];
    if (path && rubric_file_uses(file, path)) {
        error_print(work,
                    "`%s` is the private rubric, or a file that it names. Give `%s` another name.",
                    name_decode(work, path), option_at(id)->name);
        return false;
    }
    return true;
}

static bool save_for_students(Work *work, const Arguments *arguments, const char *text) {
    const char *folder = arguments->values[OPTION_WEB];
    const char *output = arguments->values[OPTION_PUBLISHED];
    if (folder) {
        if (!site_write(work, folder, arguments->operands.items[0], text)) {
            return false;
        }
        say(work, "Wrote %s, for students to open in a browser.\n",
            name_decode(work, path_in(work, folder, "index.html")));
    }
    if (output) {
        if (!file_save_text(work, output, text)) {
            return false;
        }
        say(work, "Wrote %s, for students to use with `automark check`.\n",
            name_decode(work, output));
    }
    return true;
}

Status command_publish(Work *work, const Arguments *arguments) {
    const char *const *values = arguments->values;
    const RubricFile *file = request_is_sound(work, arguments)
                                 ? rubric_file_load(work, arguments->operands.items[0])
                                 : NULL;
    if (!file || !spares_rubric(work, file, arguments, OPTION_PUBLISHED) ||
        !spares_rubric(work, file, arguments, OPTION_GRADESCOPE)) {
        return STATUS_FAILED;
    }
    // The autograder runs out of students' reach, so it hides nothing unless a level is asked for.
    bool level_given = arguments->given & OPTION_BIT(OPTION_REVEAL);
    const char *text = NULL;
    if (values[OPTION_PUBLISHED] || values[OPTION_WEB] || level_given) {
        text = publish_rubric(work, file->path, file->rubric, reveal_named(values[OPTION_REVEAL]));
        if (!text || !save_for_students(work, arguments, text)) {
            return STATUS_FAILED;
        }
    }
    Autograder autograder = {values[OPTION_GRADESCOPE], file, level_given ? text : NULL,
                             values[OPTION_BINARY]};
    return !autograder.zip || gradescope_save(work, &autograder) ? STATUS_OK : STATUS_FAILED;
}
