#!/usr/bin/env python3
"""Show that a published rubric gives the private rubric's verdicts: published.py AUTOMARK SUITE...

A suite is a TOML file. Each [[question]] has a `name` and a `rubric` (one question's keys), and
each of its [[question.answer]] a `text`. Every answer is marked with the private rubric and at each
level. The share of wrong languages that get a counterexample is printed too.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import textwrap
import tomllib
from collections import Counter
from pathlib import Path
from typing import Any

Table = dict[str, Any]
LEVELS = ("verdict", "samples", "language")
COMPARED = ("verdict", "violations")


def call(*command: str | Path) -> None:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")


def lay_out(question: Table, folder: Path) -> Path:
    """Writes a student for each answer, and returns the path of the private rubric."""
    for number, answer in enumerate(question["answer"]):
        student = folder / "class" / f"{number:05}"
        student.mkdir(parents=True)
        (student / answer.get("file", "q1.txt")).write_text(answer["text"], "utf-8")
    rubric = folder / "private.yaml"
    keys = textwrap.indent(question["rubric"], "  ")
    rubric.write_text(f"questions:\n- id: q1\n  marks: 10\n{keys}", "utf-8")
    return rubric


def mark(automark: Path, rubric: Path) -> list[Table]:
    reports = rubric.with_suffix("")
    call(automark, "grade", rubric, rubric.parent / "class", "-o", reports, "--reports", "json")
    students = json.loads((reports / "results.json").read_bytes())["students"]
    return [student["questions"][0] for student in students]


def has_counterexample(result: Table) -> bool:
    return bool(result["wrongly_accepted"] or result["wrongly_rejected"])


def try_question(automark: Path, question: Table, folder: Path, tally: Counter[str]) -> None:
    rubric = lay_out(question, folder)
    private = mark(automark, rubric)
    tally["answers"] += len(private)
    tally["wrong"] += sum(map(has_counterexample, private))
    for level in LEVELS:
        published = folder / f"{level}.yaml"
        call(automark, "publish", rubric, "-o", published, "--reveal", level)
        results = mark(automark, published)
        tally[level] += sum(map(has_counterexample, results))
        for number, (expected, found) in enumerate(zip(private, results, strict=True)):
            for key in COMPARED:
                if found[key] != expected[key]:
                    tally["differences"] += 1
                    place = f"{question['name']} / {number} at {level}"
                    print(f"FAIL {place}: {key} is {found[key]}, not {expected[key]}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("automark", type=Path)
    parser.add_argument("suites", type=Path, nargs="+")
    options = parser.parse_args()
    tally: Counter[str] = Counter()
    for suite in options.suites:
        for question in tomllib.loads(suite.read_text("utf-8"))["question"]:
            with tempfile.TemporaryDirectory() as folder:
                try_question(options.automark.resolve(), question, Path(folder), tally)
    print(f"published: {tally['answers']} answers, {tally['differences']} differences")
    for level in LEVELS:
        print(f"  {level}: a counterexample for {tally[level]} of {tally['wrong']} wrong languages")
    return int(tally["differences"] > 0 or tally["answers"] == 0)


if __name__ == "__main__":
    sys.exit(main())
