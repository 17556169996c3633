"""The fuzzers' first inputs, made from the sample rubrics and answers and the end-to-end cases."""

from __future__ import annotations

import random
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator, Tuple

PROJECT = Path(__file__).resolve().parents[2]
sys.path.append(str(PROJECT))
from tests.e2e.run import parse  # noqa: E402

RUBRICS = sorted(PROJECT.glob("rubrics/*.yaml"))
Seeds = Iterator[Tuple[int, bytes]]  # the first byte, and the rest


def case_files() -> Iterator[list[tuple[str, bytes]]]:
    """For each end-to-end case, the paths and bodies of the files that it writes."""
    for case in sorted(PROJECT.glob("tests/e2e/*/*.case")):
        yield [(s.arguments[0], s.text().encode()) for s in parse(case) if s.verb == "file"]


def files_like(pattern: str) -> list[bytes]:
    files = (file for case in case_files() for file in case)
    return sorted({body for path, body in files if re.search(pattern, path)})


def sample_answers(rubric: Path, question: str) -> Iterator[bytes]:
    section = rb"(?ms)^## %b\n(.*?)(?=^## |\Z)" % question.encode()
    for sheet in PROJECT.glob(f"rubrics/answers/{rubric.stem}/*.md"):
        yield from re.findall(section, sheet.read_bytes())
    if rubric.stem == "example":
        yield from map(Path.read_bytes, PROJECT.glob(f"submissions-example/*/{question}.txt"))


def answers() -> Seeds:
    """Each sample answer, for its own question and for those of its type in questions.yaml."""
    id_and_type = re.compile(r"(?s)- \{?id: (\w+).*?type: ([\w-]+)")
    questions = [
        (rubric, name, kind)
        for rubric in [PROJECT / "tests/fuzz/questions.yaml", *RUBRICS]
        for name, kind in id_and_type.findall(rubric.read_text("utf-8"))
    ]
    for index, (rubric, name, kind) in enumerate(questions):
        alike = [i for i, q in enumerate(questions) if q[2] == kind and q[0] not in RUBRICS]
        for answer in sample_answers(rubric, name):
            yield from ((choice, answer) for choice in [index, *alike])
    yield from ((i % len(questions), body) for i, body in enumerate(files_like(r"\.(txt|jff)$")))


def single_questions(rubric: bytes) -> Iterator[bytes]:
    top, *questions = re.split(rb"(?m)^(?= *- id:)", rubric)
    return (top + question + b"budget: {length: 4}\n" for question in questions)


def published(automark: Path, rubric: Path, level: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        command = [str(automark), "publish", str(rubric), "--reveal", level, "-o", "out.yaml"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return (Path(folder) / "out.yaml").read_bytes()


def rubrics(automark: Path) -> Seeds:
    for rubric, level in zip(RUBRICS, ["verdict", "samples", "language"] * len(RUBRICS)):
        for text in (rubric.read_bytes(), published(automark, rubric, level)):
            yield from ((0, single) for single in single_questions(text))
    for body in files_like(r"\.yaml$"):
        yield int(b"overrides:" in body), body
    yield 1, b"version: 1\noverrides:\n- {student: ada, question: q1, marks: 1.5, feedback: Good}\n"
    yield from ((2, body) for body in files_like(r"\.json$"))
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "class/ada").mkdir(parents=True)
        (Path(folder) / "class/ada/q1.txt").write_text("a*")
        (Path(folder) / "r.yaml").write_bytes(next(single_questions(RUBRICS[0].read_bytes())))
        command = [str(automark), "grade", "r.yaml", "class", "-o", "out"]
        subprocess.run(command, cwd=folder, capture_output=True)
        yield 2, (Path(folder) / "out/results.json").read_bytes()


def listings() -> Iterator[bytes]:
    """The paths in each folder that a case makes, a blank line, and the longest file."""
    for case in case_files():
        for top in sorted({path.partition("/")[0] for path, _ in case if "/" in path}):
            files = [(path, body) for path, body in case if path.startswith(top + "/")][:12]
            paths = "\n".join(path.partition("/")[2] for path, _ in files)
            yield paths.encode() + b"\n\n" + max((body for _, body in files), key=len)


def documents() -> Seeds:
    sheets = [sheet.read_bytes() for sheet in PROJECT.glob("rubrics/answers/*/right.md")]
    yield from ((0, body) for body in sheets + files_like(r"\.(md|jff|html|xml|pdf)$"))
    for encoding in ("utf-16", "utf-16-be", "utf-32", "cp1252"):
        yield 0, "Q1: é*\r\nQ2: e+0\r\n".encode(encoding)
    yield 0, b"<p>Q1: a<sup>*</sup>&amp;<br></p><ol><li>b</li></ol>"
    yield 0, b"<table><tr><td>q0</td><td>q1</td></tr></table>"
    for table in files_like(r"\.(csv|tsv|xls)$"):
        yield from ((1, table), (1, table.decode().encode("utf-16")))
    yield from ((2, listing) for listing in listings())


def archives() -> Seeds:
    odd = b"!ada.zip\nq1.txt\n@q2.txt\n../q3b.txt\n/q1.txt\nold/\n!in.zip\nq2\n\na*"
    yield from ((choice, odd) for choice in range(2, 6))
    yield from ((2 + i % 4, listing) for i, listing in enumerate(listings()))
    with tempfile.TemporaryDirectory() as folder:
        for form in ("zip", "gztar", "xztar", "bztar"):
            path = shutil.make_archive(f"{folder}/a", form, PROJECT / "rubrics/answers", "automata")
            yield from ((choice, Path(path).read_bytes()) for choice in range(2))


def oracle() -> Seeds:
    """Equal halves give equal languages, so that mutants are nearly right."""
    generator = random.Random(1)
    return ((i % 9, 2 * bytes(generator.choices(range(256), k=6 + i // 6))) for i in range(180))


def seeds_for(target: str, automark: Path) -> Seeds:
    if target == "rubrics":
        return rubrics(automark)
    others = {"archives": archives, "documents": documents, "oracle": oracle}
    return others.get(target, answers)()
