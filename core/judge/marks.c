#include "core/judge/marks.h"

#include <inttypes.h>

#include "core/base/text.h"

const char *marks_text(Work *work, Marks marks) {
    int decimals = 3;
    Marks fraction = marks % ONE_MARK;
    if (fraction == 0) {
        return string_format(work, "%" PRId64, marks / ONE_MARK);
    }
    for (; fraction % 10 == 0; fraction /= 10) {
        decimals--;
    }
    return string_format(work, "%" PRId64 ".%0*" PRId64, marks / ONE_MARK, decimals, fraction);
}

bool marks_read(const char *text, Marks *marks) {
    const Marks most = (Marks)1000000 * ONE_MARK;
    Marks value = 0;
    bool any_digit = false;
    for (; is_digit(*text) && value <= most; text++) {
        value = value * 10 + (Marks)(*text - '0') * ONE_MARK;
        any_digit = true;
    }
    if (*text == '.') {
        text++;
        for (Marks unit = ONE_MARK / 10; is_digit(*text) && (unit || *text == '0'); unit /= 10) {
            value += unit * (*text++ - '0');
            any_digit = true;
        }
    }
    *marks = value;
    return any_digit && !*text && value <= most;
}

Marks marks_partial(Marks full, Fraction share, Marks step) {
    if (full <= 0) {
        return 0;
    }
    Marks doubled = (Marks)(2 * (uint64_t)full * share.part / share.whole);
    Marks steps = (doubled + step) / (2 * step);
    if (doubled >= full && 2 * steps * step < full) {
        steps++;
    }
    Marks most_steps = (full - 1) / step;
    return (steps < most_steps ? steps : most_steps) * step;
}
