"""Coursework regular expressions, beside libfa: in process, and then as a class in files."""

from __future__ import annotations

import json
import re
import subprocess
import sys
import time
from pathlib import Path

from bench_class import EVEN_EVEN, Question, rubric
from harness import Bench, print_target
from students import Student

STUDENTS = 650
ROUNDS = 5


def question(letters: str, *models: str) -> Question:
    return Question("regex", letters, {"regex": models[0]}, models)


QUESTIONS = [
    question("ab", "(a|b)*abba(a|b)*", "b*(a|b)*abba(a*b*)*"),
    question("ab", "(a|ba|bba)*(b|bb)?", "(b|bb)?(a|ab|abb)*", "((b|bb)?a)*b?b?"),
    question("abc", "(b|c|a(b|c)*a)*", "((b|c)*a(b|c)*a)*(b|c)*"),
    question("ab", EVEN_EVEN, "((ab|ba)(bb|aa)*(ba|ab)|bb|aa)*"),
    question("01", "(0|1(01*0)*1)*", "0*(1(01*0)*10*)*"),
    question("ab", "(a|b)*a(a|b)(a|b)", "(a|b)*a(aa|ab|ba|bb)"),
    question("ab", "a(a|b)*a|b(a|b)*b|a|b", "a(b*a)*|b(a*b)*"),
    question("01", "(0|1)*01", "1*0(0|11*0)*1"),
    question("ab", "b*ab*ab*a(a|b)*", "(a|b)*a(a|b)*a(a|b)*a(a|b)*"),
    question("01", "(1|01)*0?", "1*(011*)*0?", "0?(1|10)*"),
]
REFERENCES = [q.reference["regex"] for q in QUESTIONS]


def answer(student: Student, asked: Question) -> str:
    """One that is well formed in the notation that libfa and automark share."""
    while True:
        text = student.regex(student.random.choice(asked.models), asked.letters).replace(" ", "")
        gap = re.search(r"[(|][|)*?]|[*?][*?]", f"({text})")
        if not gap and text.count("(") == text.count(")"):
            return text


def output(bench: Bench, program: Path, *arguments: str, given: str = "") -> str:
    return subprocess.check_output([program, *arguments], cwd=bench.folder, input=given, text=True)


def timed(bench: Bench, program: Path, *arguments: str) -> tuple[float, str]:
    start = time.perf_counter()
    printed = output(bench, program, *arguments)
    return time.perf_counter() - start, printed


def in_process(bench: Bench, programs: Path, answers: list[list[str]]) -> None:
    lines = "".join(f"{q} {text}\n" for row in answers for q, text in enumerate(row))
    printed = output(bench, programs / "bench_libfa_race", "rubric.yaml", *REFERENCES, given=lines)
    libfa, comparison, judge = map(float, printed.split())
    print(f"one regex, in process: libfa {libfa:.1f} µs, automark {comparison:.1f} µs")
    print_target(f"{libfa / comparison:.1f} times as fast", "3", libfa >= 3 * comparison)
    print(f"  with feedback and group: {judge:.1f} µs, {libfa / judge:.1f} times as fast")


def from_files(bench: Bench, programs: Path) -> None:
    loop = (programs / "bench_libfa_loop", "class", str(STUDENTS), *REFERENCES)
    grade = (bench.automark, *"grade rubric.yaml class -o out --jobs 1 --reports json".split())
    rounds = [(timed(bench, *loop), timed(bench, *grade)) for _ in range(ROUNDS)]
    (libfa, verdicts), (automark, _) = map(min, zip(*rounds))
    students = json.loads((bench.folder / "out/results.json").read_bytes())["students"]
    ours = [marked["verdict"] for student in students for marked in student["questions"]]
    if ours != verdicts.split():
        sys.exit("automark and libfa disagree on the class")
    print(f"{len(ours)} regexes from files: libfa {libfa:.3f} s, automark {automark:.3f} s")
    print_target(f"{libfa / automark:.1f} times as fast", "1.5", libfa >= 1.5 * automark)
    bench.print_verdicts("out")


def run(bench: Bench) -> None:
    answers = [[answer(s, q) for q in QUESTIONS] for s in map(Student, range(STUDENTS))]
    bench.write("rubric.yaml", rubric(QUESTIONS))
    for number, row in enumerate(answers):
        for q, text in enumerate(row, 1):
            bench.write(f"class/s{number:04}/q{q}.txt", f"{text}\n")
    programs = bench.automark.parent / "tests"
    in_process(bench, programs, answers)
    from_files(bench, programs)
