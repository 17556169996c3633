#include "tests/support/sandbox.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "marker/intake/file.h"

static const char *folder;

int sandbox_setup(void **state) {
    if (test_setup(state) != 0) {
        return -1;
    }
    const char *temporary = getenv("TMPDIR");
    folder = mkdtemp(
        (char *)string_format(*state, "%s/automark-XXXXXX", temporary ? temporary : "/tmp"));
    return folder ? chdir(folder) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

int sandbox_teardown(void **state) {
    bool removed = chdir("/") == 0 && nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS) == 0;
    return test_teardown(state) == 0 && removed ? 0 : -1;
}

void sandbox_write(Work *work, const char *path, const char *text) {
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        (void)mkdir(string_slice(work, path, (size_t)(slash - path)), S_IRWXU);
    }
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    assert_true(fputs(text, file) >= 0);
    assert_int_equal(fclose(file), 0);
}

const char *sandbox_read(Work *work, const char *path) {
    Bytes bytes;
    assert_null(file_read(work, path, (size_t)16 * MEBIBYTE, &bytes));
    return bytes.bytes;
}
