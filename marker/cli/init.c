// `automark init`: writes a course repository from the files of rubrics/template, which are
// compiled in. It writes all of it or none, and replaces nothing.
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "marker/cli/commands.h"
#include "marker/intake/file.h"
#include "marker/publish/publish.h"
#include "marker/report/asset.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/report/terminal.h"
#include "marker/rubric/rubric.h"

extern const Asset ASSET_COURSE_RUBRIC_YAML, ASSET_COURSE_README_MD, ASSET_COURSE_GITIGNORE,
    ASSET_COURSE_GITHUB_YML, ASSET_COURSE_GITLAB_YML, ASSET_CHECK_PUBLISHED_SH, ASSET_SAMPLE_ADA_MD,
    ASSET_SAMPLE_BEN_MD, ASSET_STUDENT_README_MD, ASSET_STUDENT_GITHUB_YML,
    ASSET_STUDENT_GITLAB_YML, ASSET_GET_AUTOMARK_SH;

static const char RUBRIC[] = "rubric.yaml";

static const struct {
    const char *name;
    const Asset *asset;
} COPIED[] = {
    {RUBRIC, &ASSET_COURSE_RUBRIC_YAML},
    {"README.md", &ASSET_COURSE_README_MD},
    {".gitignore", &ASSET_COURSE_GITIGNORE},
    {".github/workflows/grade.yml", &ASSET_COURSE_GITHUB_YML},
    {".gitlab-ci.yml", &ASSET_COURSE_GITLAB_YML},
    {".ci/check-published.sh", &ASSET_CHECK_PUBLISHED_SH},
    {"submissions/ada/answers.md", &ASSET_SAMPLE_ADA_MD},
    {"submissions/ben/answers.md", &ASSET_SAMPLE_BEN_MD},
    {"template/README.md", &ASSET_STUDENT_README_MD},
    {"template/.github/workflows/check.yml", &ASSET_STUDENT_GITHUB_YML},
    {"template/.gitlab-ci.yml", &ASSET_STUDENT_GITLAB_YML},
    {"template/.ci/get-automark.sh", &ASSET_GET_AUTOMARK_SH},
};

typedef struct {
    const char *path;
    const char *text;
} NewFile;

typedef VEC(NewFile) NewFiles;

static NewFiles plan_files(Work *work, const char *folder, const Rubric *rubric,
                           const char *published) {
    NewFiles files = {0};
    for (size_t i = 0; i < COUNT_OF(COPIED); i++) {
        NewFile copy = {path_in(work, folder, COPIED[i].name), COPIED[i].asset->bytes};
        VEC_PUSH(work, files, copy);
    }
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        const Question *question = rubric->questions.items[q];
        NewFile stub = {
            path_in(work, folder, string_format(work, "template/%s.txt", question->id)),
            string_format(work, "# %s\n# Write your answer below.\n\n", question->prompt)};
        VEC_PUSH(work, files, stub);
    }
    NewFile self_check = {path_in(work, folder, "template/selfcheck.yaml"), published};
    VEC_PUSH(work, files, self_check);
    return files;
}

// What stands at `path`, or in place of a folder above it; NULL if nothing does.
static const char *obstacle(Work *work, const char *path) {
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *above = string_slice(work, path, (size_t)(slash - path));
        struct stat status;
        if (path_type(above) && (stat(above, &status) != 0 || !S_ISDIR(status.st_mode))) {
            return above;
        }
    }
    return path_type(path) ? path : NULL;
}

static bool way_is_clear(Work *work, const NewFiles *files) {
    Text list = {0};
    for (uint32_t i = 0; i < files->count; i++) {
        const char *path = obstacle(work, files->items[i].path);
        const char *line = path ? string_format(work, "  %s\n", name_decode(work, path)) : "";
        if (!strstr(text_string(&list), line)) {
            text_add(work, &list, line);
        }
    }
    if (list.count > 0) {
        error_print(work,
                    "Nothing was written, because init never replaces a file. In the way:\n"
                    "%sMove what is listed, or name a new folder: automark init DIR",
                    text_string(&list));
    }
    return list.count == 0;
}

// After a failure it takes its files away again, so that they are not in the way of a second try.
static bool write_files(Work *work, const NewFiles *files) {
    for (uint32_t i = 0; i < files->count; i++) {
        if (!file_save_text(work, files->items[i].path, files->items[i].text)) {
            for (uint32_t written = 0; written < i; written++) {
                unlink(files->items[written].path);
            }
            return false;
        }
    }
    return true;
}

// The folder as a shell's `cd` needs it.
static const char *shell_word(Work *work, const char *folder) {
    const char *plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    const char *quote = folder[strspn(folder, plain)] ? "'" : "";
    Text word = {0};
    text_addf(work, &word, "%s%s", quote, folder[0] == '-' ? "./" : "");
    for (const char *at = folder; *at; at++) {
        if (*at == '\'') {
            text_add(work, &word, "'\\'");
        }
        text_add_bytes(work, &word, at, 1);
    }
    text_add(work, &word, quote);
    return name_decode(work, text_string(&word));
}

static void print_next_steps(Work *work, const char *folder) {
    bool here = string_equal(folder, ".");
    const char *place = here ? "this folder" : shell_word(work, folder);
    say(work,
        "Wrote a course in %s. Its README.md says more.\n\n"
        "  rubric.yaml   the questions and model answers: keep it private\n"
        "  submissions/  two invented students\n"
        "  template/     what students get: answer stubs and a rubric without the answers\n\n"
        "Next:\n",
        place);
    if (!here) {
        say(work, "  cd %s\n", place);
    }
    say(work, "  automark validate rubric.yaml\n"
              "  automark grade rubric.yaml submissions\n"
              "  automark publish rubric.yaml -o template/selfcheck.yaml\n");
}

Status command_init(Work *work, const Arguments *arguments) {
    const char *folder = arguments->operands.count > 0 ? arguments->operands.items[0] : ".";
    if (!*folder) {
        error_print(work, "The folder's name is empty. Leave it out to use the current folder.");
        return STATUS_FAILED;
    }
    Loader loader = {0};
    const Rubric *rubric = rubric_read(work, RUBRIC, ASSET_COURSE_RUBRIC_YAML.bytes, &loader);
    const char *published = rubric ? publish_rubric(work, RUBRIC, rubric, REVEAL_SAMPLES) : NULL;
    if (!published) {
        error_print(work, "This build's template for `%s` is not a valid rubric.", RUBRIC);
        return STATUS_FAILED;
    }
    NewFiles files = plan_files(work, folder, rubric, published);
    if (!way_is_clear(work, &files) || !write_files(work, &files)) {
        return STATUS_FAILED;
    }
    print_next_steps(work, folder);
    return STATUS_OK;
}
