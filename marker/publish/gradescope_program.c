// Chooses the automark that will run on Gradescope, whose image has none. A static program is best.
// Failing that, the running one goes with every library that it has loaded and with their loader,
// so that it needs nothing of the image but its kernel.
#define _GNU_SOURCE // NOLINT: the C library's own switch, for dl_iterate_phdr

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "marker/intake/file.h"
#include "marker/publish/gradescope.h"
#include "marker/report/diagnostic.h"
#include "marker/report/files.h"

#ifdef __linux__
#include <link.h>
#include <sys/auxv.h>
#endif

enum { ELF_MACHINE_AT = 18, ELF_MACHINE_X86_64 = 62 };

static bool add_executable(Work *work, ZipMembers *members, const char *path) {
    FILE *in = fopen(path, "r");
    if (!in) {
        return path_failed(work, "read", path);
    }
    unsigned char header[ELF_MACHINE_AT + 1] = {0};
    bool is_elf = fread(header, sizeof header, 1, in) == 1 && memcmp(header, "\177ELF", 4) == 0;
    (void)fclose(in);
    if (!is_elf) {
        error_print(work, "`%s` is not a Linux program. `make dist` builds a static one.",
                    name_decode(work, path));
        return false;
    }
    if (header[ELF_MACHINE_AT] != ELF_MACHINE_X86_64) {
        Messages messages = {0};
        message_add(work, &messages, LEVEL_WARNING, NO_SPAN,
                    "This program is not for x86-64, which Gradescope uses. Name one that is with "
                    "`--binary FILE`.");
        diagnostics_print(work, path, NULL, &messages);
    }
    ZipMember member = {"bin/automark", path, NULL, true};
    VEC_PUSH(work, *members, member);
    return true;
}

#ifdef __linux__

enum { MOST_LIBRARIES = 256 };

typedef struct {
    const char *loader; // NULL in a static program
    const char *libraries[MOST_LIBRARIES];
    uint32_t count;
} Loaded;

// Allocates nothing, since the loader's lock is held.
static int note_object(struct dl_phdr_info *object, size_t size, void *context) {
    (void)size;
    Loaded *loaded = context;
    if (!strchr(object->dlpi_name, '/')) {
        return 0; // the program itself, or the kernel's own library
    }
    if (object->dlpi_addr == getauxval(AT_BASE)) {
        loaded->loader = object->dlpi_name;
    } else if (loaded->count < MOST_LIBRARIES) {
        loaded->libraries[loaded->count++] = object->dlpi_name;
    }
    return 0;
}

static const char *installed_static(Work *work, const char *self) {
    static const char *const folders[] = {"libexec", "lib", "lib64"};
    int size = (int)(strrchr(self, '/') - self);
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        const char *path =
            string_format(work, "%.*s/../%s/automark/automark-static", size, self, folders[i]);
        if (access(path, R_OK) == 0) {
            return path;
        }
    }
    return NULL;
}

static const char *add_own_program(Work *work, ZipMembers *members) {
    char real[PATH_MAX];
    if (!realpath("/proc/self/exe", real)) {
        error_print(work, "This program cannot find its own file. Name it with `--binary FILE`.");
        return NULL;
    }
    const char *self = string_copy(work, real);
    Loaded loaded = {0};
    dl_iterate_phdr(note_object, &loaded);
    const char *whole = loaded.loader ? installed_static(work, self) : self;
    if (!add_executable(work, members, whole ? whole : self)) {
        return NULL;
    }
    if (whole) {
        return "the static automark";
    }
    ZipMember member = {"lib/loader", loaded.loader, NULL, true};
    VEC_PUSH(work, *members, member);
    for (uint32_t i = 0; i < loaded.count; i++) {
        const char *path = loaded.libraries[i];
        member = (ZipMember){string_format(work, "lib%s", strrchr(path, '/')), path};
        VEC_PUSH(work, *members, member);
    }
    return "this automark and its libraries";
}

#else

static const char *add_own_program(Work *work, ZipMembers *members) {
    (void)members;
    error_print(work, "Gradescope needs a Linux program. Run `make dist` on Linux, and name the "
                      "static automark that it builds with `--binary FILE`.");
    return NULL;
}

#endif

const char *gradescope_add_program(Work *work, ZipMembers *members, const char *binary) {
    if (!binary) {
        return add_own_program(work, members);
    }
    return add_executable(work, members, binary) ? binary : NULL;
}
