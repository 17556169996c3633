"""Reads each notation at the usual size, at ten times that, and up to near the limit of a file."""

from __future__ import annotations

import math
import resource
import subprocess
import sys
from typing import Callable

from harness import Bench

SIZES = (300, 3_000, 30_000, 300_000, 1_000_000)  # bytes


def regex(count: int) -> str:
    return "|".join(f"{i:020b}".replace("0", "a").replace("1", "b") + "*" for i in range(count))


def table(count: int) -> str:
    rows = (f"state{i} state{(i + 1) % count} state{i // 2}\n" for i in range(count))
    return "a b\n-> * " + "".join(rows)


def transitions(count: int) -> str:
    moves = (f"q{i}, a -> q{(i + 1) % count}\nq{i}, b -> q{i // 2}\n" for i in range(count))
    return "start: q0\naccept: q0\n" + "".join(moves)


def grammar(count: int) -> str:
    return "".join(f"N{i} -> a N{(i + 1) % count} b | b N{i // 2} | ε\n" for i in range(count))


def bnf(count: int) -> str:
    return "".join(f'<n{i}> ::= "a" {{"b" <n{(i + 1) % count}>}} ["a"]\n' for i in range(count))


def of_size(write: Callable[[int], str], size: int) -> str:
    count = 10
    for _ in range(3):
        count = max(2, count * size // len(write(count).encode()))
    return write(count)


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def milliseconds(bench: Bench, name: str) -> float:
    """Infinite if a stated limit stops the reading."""
    start = cpu_seconds()
    done = subprocess.run(
        [bench.automark, "run", name, "a"], cwd=bench.folder, capture_output=True, check=False
    )
    if b"limit" in done.stderr:
        return math.inf
    if done.returncode != 0:
        sys.exit(f"{name} was not read: {done.stderr.decode()}")
    return 1000 * (cpu_seconds() - start)


def shown(time_taken: float) -> str:
    return "past a limit" if math.isinf(time_taken) else f"{time_taken:.1f}"


def run(bench: Bench) -> None:
    print("reading, in ms of CPU, at " + ", ".join(f"{size:,}" for size in SIZES) + " bytes")
    for write in (regex, table, transitions, grammar, bnf):
        times = []
        for size in SIZES:
            name = f"{write.__name__}-{size}.txt"
            bench.write(name, of_size(write, size))
            times.append(milliseconds(bench, name))
        print(f"  {write.__name__}: " + ", ".join(map(shown, times)))
