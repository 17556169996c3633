"""The marker's page for 2,000 students, in Chromium."""

from __future__ import annotations

import subprocess
from pathlib import Path

from bench_class import write_class
from harness import Bench

STUDENTS = 2000
TIMER = Path(__file__).resolve().parent.parent / "browser" / "time_index.js"


def run(bench: Bench) -> None:
    write_class(bench, STUDENTS)
    bench.measure(f"grade, {STUDENTS} students", "grade", "rubric.yaml", "class", "-o", "out")
    page = bench.folder / "out" / "index.html"
    print(f"  index.html: {page.stat().st_size / 1e6:.1f} MB", flush=True)
    subprocess.run(["node", TIMER, page], check=True)
