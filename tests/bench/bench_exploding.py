"""Compares (a|b)*a(a|b)^n with (a*b*)*a(a|b)^m, beside foma."""

from __future__ import annotations

import statistics
import sys

from harness import Bench
from programs import build, rows, target

RUNS = 21


def seconds(bench: Bench, n: int, m: int) -> float:
    """The median for the whole process, whose status must say whether n equals m."""
    bench.write("one.txt", f"(a|b)*a(a|b)^{n}\n")
    bench.write("other.txt", f"(a*b*)*a(a|b)^{m}\n")
    command = ("compare", "one.txt", "other.txt")
    return statistics.median(
        bench.usage("compare", *command, status=int(n != m)).cpu_seconds for _ in range(RUNS)
    )


def run(bench: Bench) -> None:
    foma = build(bench, ["bench/foma.c", "support/regular_generate.c"], ["-lfoma"])
    theirs, same = rows(foma, "compare", "18", "18")[0]
    if same != "1" or rows(foma, "compare", "12", "11")[0][1] != "0":
        sys.exit("exploding regexes: foma disagrees")
    seconds(bench, 12, 11)
    start, small, large = (seconds(bench, n, n) for n in (1, 18, 40))
    ratio = float(theirs) / small
    print("exploding regexes, in CPU time; foma agrees on an equal and an unequal pair")
    print(f"  n = 1: {start * 1e3:.1f} ms, nearly all of it to start the process")
    print(
        f"  n = 18: {small * 1e3:.1f} ms, foma {float(theirs):.2f} s, {ratio:.0f} times as fast;"
        f" {target('100', ratio >= 100)}"
    )
    print(
        f"  n = 40: {large * 1e3:.1f} ms, {large / small:.1f} times as long;"
        f" {target('5', large <= 5 * small)}"
    )
    print(f"  n = 40 against 39, with counterexamples: {seconds(bench, 40, 39) * 1e3:.1f} ms")
