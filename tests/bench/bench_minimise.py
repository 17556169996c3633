"""Minimises a random DFA of 100,000 states in process, beside foma."""

from __future__ import annotations

import statistics
import sys

from harness import Bench
from programs import build, rows, target


def run(bench: Bench) -> None:
    foma = build(bench, ["bench/foma.c", "support/regular_generate.c"], ["-lfoma"])
    rounds = rows(foma, "minimise", "100000")
    if any(row[2] != row[3] for row in rounds):
        sys.exit(f"minimising: automark leaves {rounds[0][2]} states and foma {rounds[0][3]}")
    ours, theirs = (statistics.median(float(row[side]) for row in rounds) for side in (0, 1))
    print(f"minimising 100,000 states, in CPU time; both leave {rounds[0][2]}")
    print(
        f"  {ours * 1e3:.1f} ms, foma {theirs * 1e3:.1f} ms, {theirs / ours:.1f} times as fast;"
        f" {target('2', theirs >= 2 * ours)}"
    )
