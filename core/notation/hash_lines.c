// Keeps `#` by passing it off as a symbol of the alphabet. Linear time.
#include "core/notation/hash_lines.h"

Lines lines_with_hashes(Work *work, const Source *source, const Alphabet *alphabet) {
    const char **names = NEW_ARRAY(work, const char *, alphabet->count + 1);
    for (uint32_t i = 0; i < alphabet->count; i++) {
        names[i] = alphabet->names[i];
    }
    names[alphabet->count] = "#";
    return lines_split(work, source, &(Alphabet){names, alphabet->count + 1, false});
}

Line line_cut(Work *work, const Line *line, uint32_t size) {
    Line cut = *line;
    Slice kept = slice_trim((Slice){line, 0, size});
    cut.text = slice_string(work, kept);
    cut.size = slice_size(kept);
    return cut;
}
