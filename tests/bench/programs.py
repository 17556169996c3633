"""Builds and runs the benchmarks that time automark's core in process."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path

from harness import Bench

ROOT = Path(__file__).resolve().parents[2]


def build(bench: Bench, sources: list[str], libraries: list[str]) -> Path:
    """Compiles files under tests/ against the core that was built with automark."""
    program = bench.folder / Path(sources[0]).stem
    subprocess.run(
        [os.environ.get("CC", "cc"), "-O2", f"-I{ROOT}", f'-DPROJECT_DIR="{ROOT}"', "-o", program]
        + [ROOT / "tests" / source for source in sources]
        + [bench.automark.parent / "libcore.a", *libraries],
        check=True,
    )
    return program


def rows(program: Path, *arguments: str) -> list[list[str]]:
    output = subprocess.check_output([program, *arguments], text=True)
    return [line.split() for line in output.splitlines()]


def target(wanted: str, met: bool) -> str:
    return f"target {wanted}: {'met' if met else 'NOT MET'}"
