#!/usr/bin/env python3
"""Marks classes with one build on one thread and with another on four, and compares every report.

If the second is built by another compiler and with ThreadSanitizer, this checks both at once.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from folders import PROJECT, Snapshot, copy_class, differences, snapshot


def grade(automark: Path, rubric: Path, students: Path, jobs: int) -> Snapshot:
    with tempfile.TemporaryDirectory() as out:
        command = [str(automark), "grade", str(rubric), str(students), "-o", out, "-j", str(jobs)]
        run = subprocess.run(command, capture_output=True, text=True)
        if run.returncode != 0:
            sys.exit(f"{automark} ended with status {run.returncode} on {rubric}:\n{run.stderr}")
        return snapshot(Path(out))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("one", type=Path)
    parser.add_argument("other", type=Path)
    arguments = parser.parse_args()
    classes = {"example": PROJECT / "submissions-example"}
    classes |= {path.name: path for path in sorted((PROJECT / "rubrics/answers").iterdir())}
    with tempfile.TemporaryDirectory() as folder:
        for name, source in classes.items():
            rubric, students = PROJECT / "rubrics" / f"{name}.yaml", Path(folder) / name
            copy_class(source, students, "copy", 3)
            reports = grade(arguments.one.resolve(), rubric, students, 1)
            wrong = differences(reports, grade(arguments.other.resolve(), rubric, students, 4))
            if wrong or not reports:
                sys.exit(f"{name}: the builds differ in {wrong}")
            print(f"{name}: {len(reports)} files, the same bytes", flush=True)


if __name__ == "__main__":
    main()
