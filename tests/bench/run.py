#!/usr/bin/env python3
"""Runs each bench_*.py beside this file, printing times and peak memory."""

from __future__ import annotations

import argparse
import importlib
import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

from harness import Bench

HERE = Path(__file__).resolve().parent


def run_one(name: str, bench: Bench) -> None:
    importlib.import_module(f"bench_{name}").run(bench)


def main() -> int:
    known = sorted(path.stem[len("bench_") :] for path in HERE.glob("bench_*.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("automark", type=Path)
    parser.add_argument("names", nargs="*", help=f"some of: {', '.join(known)}")
    parser.add_argument(
        "--keep", type=Path, metavar="DIR", help="work in DIR/<name> and leave it there"
    )
    options = parser.parse_args()
    for name in set(options.names) - set(known):
        parser.error(f"there is no benchmark {name!r}; choose from {', '.join(known)}")
    print(f"{os.cpu_count()} cores", flush=True)
    for name in options.names or known:
        with tempfile.TemporaryDirectory() as scratch:
            folder = (options.keep or Path(scratch)).resolve() / name
            folder.mkdir(parents=True)
            # A process of its own, because a command inherits its parent's peak of memory.
            bench = Bench(options.automark.resolve(), folder)
            process = multiprocessing.Process(target=run_one, args=(name, bench))
            process.start()
            process.join()
            if process.exitcode != 0:
                return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
