"""Checks Turing machines that never halt."""

from __future__ import annotations

from harness import Bench

RUBRIC = "alphabet: [a, b]\nquestions:\n  - {id: q1, type: tm, reference: {regex: 'a*'}}\n"
SWEEP = "p, !_ -> p, a, R\np, _ -> q, a, L\nq, a -> q, a, L\nq, _ -> p, a, R\n"
BRANCH = "p, ~ -> p, a, R\np, ~ -> p, b, R\n"


def run(bench: Bench) -> None:
    bench.write("rubric.yaml", RUBRIC)
    for name, moves in (("sweeping", SWEEP), ("branching", BRANCH)):
        bench.write(f"{name}/q1.txt", "start: p\naccept: f\n" + moves)
        bench.measure(f"a machine {name} for ever", "check", "rubric.yaml", name, status=1)
