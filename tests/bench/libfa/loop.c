// A bare marking loop on libfa: reads FOLDER/s0000/q1.txt and so on, and prints each verdict.
//
//   bench_libfa_loop FOLDER STUDENTS REFERENCE...
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/bench/libfa/peer.h"

enum { FIRST_REFERENCE = 3, MOST_QUESTIONS = 64, MOST_BYTES = 4096, BASE = 10 };

static const char *verdict(const PeerReference *reference, const char *path) {
    char regex[MOST_BYTES] = "";
    FILE *file = fopen(path, "r");
    if (!file) {
        return "missing";
    }
    bool read = fgets(regex, sizeof regex, file) != NULL;
    (void)fclose(file);
    regex[strcspn(regex, "\n")] = '\0';
    return read && peer_is_equal(reference, regex) ? "correct" : "incorrect";
}

int main(int argc, char **argv) {
    int questions = argc - FIRST_REFERENCE;
    if (questions < 1 || questions > MOST_QUESTIONS) {
        fputs("usage: bench_libfa_loop FOLDER STUDENTS REFERENCE...\n", stderr);
        return EXIT_FAILURE;
    }
    PeerReference references[MOST_QUESTIONS];
    for (int q = 0; q < questions; q++) {
        references[q] = peer_prepare(argv[FIRST_REFERENCE + q]);
    }
    long students = strtol(argv[2], NULL, BASE);
    for (long student = 0; student < students; student++) {
        for (int q = 0; q < questions; q++) {
            char path[MOST_BYTES];
            (void)snprintf(path, sizeof path, "%s/s%04ld/q%d.txt", argv[1], student, q + 1);
            puts(verdict(&references[q], path));
        }
    }
    return EXIT_SUCCESS;
}
