// Annotations for GitHub Actions, one for each question that is not right. A step may have only ten
// of a level, so the questions go in the order in which a student can best act on them.
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "marker/report/files.h"
#include "marker/report/formats.h"
#include "marker/report/services.h"
#include "marker/report/terminal.h"

enum { MOST_OF_A_LEVEL = 10 };

typedef struct {
    Work *work;
    FILE *out;
    const char *home;  // the real path of the student's folder or file
    const char *shown; // as in AnswersPlace
    const char *root;  // the real path of the repository
} Annotator;

// "" if the path leads nowhere.
static const char *resolved(Work *work, const char *path) {
    char real[PATH_MAX];
    return path && realpath(path, real) ? string_copy(work, real) : "";
}

// What follows `folder` in `path`, or NULL if the path lies elsewhere.
static const char *path_below(const char *folder, const char *path) {
    size_t size = strlen(folder);
    return string_starts_with(path, folder) && path[size] == '/' ? path + size + 1 : NULL;
}

// The nearest checkout round `home`, else the job's workspace, else the current folder.
static const char *repository_root(Work *work, const char *home) {
    for (const char *folder = home; *folder;) {
        if (path_type(path_in(work, folder, ".git"))) {
            return folder;
        }
        folder = string_slice(work, folder, (size_t)(strrchr(folder, '/') - folder));
    }
    const char *workspace = resolved(work, getenv("GITHUB_WORKSPACE"));
    return *workspace ? workspace : resolved(work, ".");
}

// NULL if the repository has no such file, as when the answer is inside an archive.
static const char *repository_path(const Annotator *annotator, const char *file) {
    if (!file || !string_starts_with(file, annotator->shown)) {
        return NULL;
    }
    const char *rest = file + strlen(annotator->shown);
    rest += strspn(rest, "/");
    const char *path = *rest ? path_in(annotator->work, annotator->home, rest) : annotator->home;
    path = resolved(annotator->work, path);
    return path_type(path) == S_IFREG ? path_below(annotator->root, path) : NULL;
}

static const char *percent_escaped(Work *work, const char *string, const char *special) {
    Text text = {0};
    for (const char *at = printable(work, string); *at; at++) {
        if (strchr(special, *at)) {
            text_addf(work, &text, "%%%02X", (unsigned)*at);
        } else {
            text_add_bytes(work, &text, at, 1);
        }
    }
    return text_string(&text);
}

static const char *property(Work *work, const char *string) {
    return percent_escaped(work, string, "%\n:,");
}

// `place` is empty, or properties that end in a comma.
static void print_command(const Annotator *annotator, const char *level, const char *place,
                          const char *title, const char *body) {
    Work *work = annotator->work;
    fputs("::", annotator->out);
    terminal_write(annotator->out,
                   string_format(work, "%s %stitle=%s::%s\n", level, place, property(work, title),
                                 percent_escaped(work, body, "%\n")));
}

// The place of the gravest message that has one, or else where the answer starts.
static Span chief_span(const MarkedAnswer *answer) {
    const Messages *messages = &answer->result.messages;
    const Message *chief = NULL;
    for (uint32_t i = 0; i < messages->count; i++) {
        const Message *message = &messages->items[i];
        if (message->span.line && (!chief || message->level < chief->level)) {
            chief = message;
        }
    }
    return chief ? chief->span : (Span){answer->source.line_offset + 1, 1, 0};
}

static const char *place_properties(const Annotator *annotator, const MarkedAnswer *answer) {
    const char *file = repository_path(annotator, answer->file);
    if (!file) {
        return "";
    }
    Span span = chief_span(answer);
    return string_format(annotator->work, "file=%s,line=%u,col=%u,",
                         property(annotator->work, file), span.line, span.column ? span.column : 1);
}

static void annotate(const Annotator *annotator, const Question *question,
                     const MarkedAnswer *answer) {
    Work *work = annotator->work;
    Text body = {0};
    for (uint32_t i = 0; i < answer->result.messages.count; i++) {
        const Message *message = &answer->result.messages.items[i];
        text_addf(work, &body, "%s%s%s%s", i ? "\n" : "", message->text, message->mend ? " " : "",
                  message->mend ? message->mend : "");
    }
    const char *title =
        string_format(work, "%s: %s, %s", question->id, verdict_name(answer->result.verdict),
                      answer_marks_text(work, question, answer));
    print_command(annotator, mark_is_open(answer) ? "warning" : "error",
                  place_properties(annotator, answer), title, text_string(&body));
}

void github_annotations_print(Work *work, FILE *out, const Rubric *rubric,
                              const MarkedStudent *student, AnswersPlace place) {
    static const Verdict order[] = {VERDICT_INVALID, VERDICT_INCORRECT, VERDICT_MISSING,
                                    VERDICT_UNDECIDED};
    const char *home = resolved(work, place.path);
    Annotator annotator = {work, out, home, place.shown, repository_root(work, home)};
    uint32_t errors = 0;
    uint32_t warnings = 0;
    Strings left_out = {0};
    for (size_t rank = 0; rank < COUNT_OF(order); rank++) {
        uint32_t *used = order[rank] == VERDICT_UNDECIDED ? &warnings : &errors;
        for (uint32_t q = 0; q < rubric->questions.count; q++) {
            if (student->answers[q].result.verdict != order[rank]) {
                continue;
            }
            if (++*used <= MOST_OF_A_LEVEL) {
                annotate(&annotator, rubric->questions.items[q], &student->answers[q]);
            } else {
                VEC_PUSH(work, left_out, rubric->questions.items[q]->id);
            }
        }
    }
    if (left_out.count > 0) {
        print_command(&annotator, "notice", "", "More feedback",
                      string_format(work, "See the summary or the log for %s.",
                                    string_list(work, left_out.items, left_out.count, " and ")));
    }
}
