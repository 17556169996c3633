// The autograder's zip. The rubric's files keep their places relative to it, so that its text is
// packed unchanged; it lies as many folders deep as its references climb with `..`.
#include "marker/publish/gradescope.h"

#include <string.h>

#include "marker/report/asset.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"
#include "marker/report/terminal.h"

extern const Asset ASSET_SETUP_SH;
extern const Asset ASSET_RUN_AUTOGRADER;

// A path from the rubric's folder: so many steps up, and then down.
typedef struct {
    uint32_t up;
    const char *down;
} Route;

// False for a path that starts at the root, or climbs after it has gone down.
static bool route_read(Work *work, const char *name, Route *route) {
    Text down = {0};
    for (const char *at = name; *at; at += strspn(at, "/")) {
        const char *part = string_slice(work, at, strcspn(at, "/"));
        at += strlen(part);
        bool climbs = string_equal(part, "..");
        if (!*part || (climbs && down.count > 0)) {
            return false;
        }
        if (climbs) {
            route->up++;
        } else if (!string_equal(part, ".")) {
            text_addf(work, &down, "%s%s", down.count ? "/" : "", part);
        }
    }
    route->down = text_string(&down);
    return true;
}

static const char *packed_name(Work *work, uint32_t depth, const char *name) {
    Text text = {0};
    text_add(work, &text, "rubric/");
    for (uint32_t i = 0; i < depth; i++) {
        text_add(work, &text, "_/");
    }
    text_add(work, &text, name);
    return text_string(&text);
}

static void add_once(Work *work, ZipMembers *members, ZipMember member) {
    for (uint32_t i = 0; i < members->count; i++) {
        if (string_equal(members->items[i].name, member.name)) {
            return;
        }
    }
    VEC_PUSH(work, *members, member);
}

// Adds the files that the rubric names, and sets how deep the rubric must lie.
static bool add_references(Work *work, ZipMembers *members, const Loader *loader, uint32_t *depth) {
    Route *routes = NEW_ARRAY(work, Route, loader->files.count);
    for (uint32_t i = 0; i < loader->files.count; i++) {
        const char *name = loader->files.items[i]->name;
        if (!route_read(work, name, &routes[i])) {
            error_print(work,
                        "The reference `%s` would not be found on Gradescope. Name it by the "
                        "shortest path from the rubric's folder.",
                        name);
            return false;
        }
        *depth = routes[i].up > *depth ? routes[i].up : *depth;
    }
    for (uint32_t i = 0; i < loader->files.count; i++) {
        const char *name = packed_name(work, *depth - routes[i].up, routes[i].down);
        add_once(work, members, (ZipMember){name, loader->files.items[i]->path});
    }
    return true;
}

// Returns the rubric's name in the zip, or NULL. It keeps its own name, which may be its title.
static const char *add_rubric(Work *work, ZipMembers *members, const Autograder *autograder) {
    const RubricFile *file = autograder->rubric;
    uint32_t depth = 0;
    if (!autograder->published && !add_references(work, members, &file->loader, &depth)) {
        return NULL;
    }
    ZipMember rubric = {packed_name(work, depth, path_base_name(file->path)), NULL,
                        autograder->published ? autograder->published : file->text};
    VEC_PUSH(work, *members, rubric);
    return rubric.name;
}

static bool print_zip(Work *work, FILE *out, const void *members) {
    (void)work;
    return zip_write(out, members);
}

bool gradescope_save(Work *work, const Autograder *autograder) {
    ZipMembers members = {0};
    add_once(work, &members, (ZipMember){"setup.sh", NULL, ASSET_SETUP_SH.bytes, true});
    add_once(work, &members, (ZipMember){"run_autograder", NULL, ASSET_RUN_AUTOGRADER.bytes, true});
    const char *rubric = add_rubric(work, &members, autograder);
    const char *program =
        rubric ? gradescope_add_program(work, &members, autograder->binary) : NULL;
    if (!program) {
        return false;
    }
    add_once(work, &members, (ZipMember){"rubric-path", NULL, rubric});
    if (!file_save(work, autograder->zip, print_zip, &members)) {
        return false;
    }
    const char *report = string_format(
        work, "Wrote %s, an autograder for Gradescope, with %s.\n%s\n", autograder->zip, program,
        autograder->published ? "It holds the self-check rubric, so its marks may not be final."
                              : "It holds the private rubric: do not give it to students.");
    terminal_write(stdout, printable(work, report));
    return true;
}
