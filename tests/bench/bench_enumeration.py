"""Lists all the words of the corpus's two-letter grammars, in process."""

from __future__ import annotations

import statistics
import sys

from harness import Bench
from programs import build, rows, target

SOURCES = ["bench/enumeration.c", "support/corpus.c", "support/reading.c"]


def run(bench: Bench) -> None:
    program = build(bench, SOURCES, ["-lcmocka"])
    grammars = rows(program)
    if len({(row[0], row[3]) for row in grammars}) != len({row[0] for row in grammars}):
        sys.exit("enumeration: two grammars for one language have different numbers of words")
    times = sorted((float(row[1]) * 1e3, row[0]) for row in grammars)
    worst, name = times[-1]
    print(f"{len(grammars)} two-letter grammars, in CPU time; those of one language agree")
    print(
        f"  to length 20: median {statistics.median(ms for ms, _ in times):.2f} ms,"
        f" worst {worst:.2f} ms ({name}); {target('10 ms', worst < 10)}"
    )
    for label, language in (("median", times[len(times) // 2][1]), ("worst", name)):
        reached = min(int(row[2]) for row in rows(program, language))
        print(f"  in 1 s and 1 GB, every grammar of the {label} ({language}) reaches {reached}")
