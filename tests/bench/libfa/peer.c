// The reference is minimised and complemented once, so that libfa repeats no work that automark
// does not.
#include "tests/bench/libfa/peer.h"

#include <fa.h>
#include <stdlib.h>
#include <string.h>

static struct fa *compile(const char *regex) {
    struct fa *automaton = NULL;
    if (fa_compile(regex, strlen(regex), &automaton) != REG_NOERROR) {
        fprintf(stderr, "libfa cannot read %s\n", regex);
        exit(EXIT_FAILURE);
    }
    return automaton;
}

PeerReference peer_prepare(const char *regex) {
    struct fa *language = compile(regex);
    fa_minimize(language);
    return (PeerReference){language, fa_complement(language)};
}

// Frees the automaton.
static bool has_example(struct fa *automaton) {
    char *word = NULL;
    size_t size = 0;
    fa_example(automaton, &word, &size);
    bool found = word != NULL;
    free(word);
    fa_free(automaton);
    return found;
}

bool peer_is_equal(const PeerReference *reference, const char *regex) {
    struct fa *answer = compile(regex);
    bool extra = has_example(fa_intersect(answer, reference->complement));
    bool lost = has_example(fa_minus(reference->language, answer));
    fa_free(answer);
    return !extra && !lost;
}
