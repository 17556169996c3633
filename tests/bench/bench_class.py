"""A class of 1,000 answers seven regular and three grammar questions; then ten times as many."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Sequence

from harness import Bench, Usage, print_target
from students import Student, Table

STUDENTS = 1000


@dataclass
class Question:
    type: str
    letters: str
    reference: dict[str, str]
    models: Sequence[str | Table]  # right answers, which the students vary and spoil


def ends_in(suffix: str) -> Table:
    def matched(word: str) -> int:
        return max(size for size in range(len(suffix) + 1) if word.endswith(suffix[:size]))

    rows = [
        [[matched(suffix[:size] + letter)] for letter in "ab"] for size in range(len(suffix) + 1)
    ]
    return Table("ab", rows, {len(suffix)})


def multiples_of(divisor: int) -> Table:
    return Table(
        "01", [[[(2 * rest + bit) % divisor] for bit in (0, 1)] for rest in range(divisor)], {0}
    )


def a_from_the_end(place: int) -> Table:
    chain = [[[state + 1], [state + 1]] for state in range(1, place)]
    return Table("ab", [[[0, 1], [0]], *chain, [[], []]], {place})


def as_text(table: Table) -> str:
    return "δ" + Student(0).lay_out(table)


EVEN_EVEN = "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*"
QUESTIONS = [
    Question(
        "regex", "ab", {"regex": "(a|b)*abba(a|b)*"}, ["(a|b)*abba(a|b)*", "b*(a|b)*abba(a*b*)*"]
    ),
    Question(
        "regex",
        "ab",
        {"regex": "(a|ba|bba)*(ε|b|bb)"},
        ["(ε|b|bb)(a|ab|abb)*", "((ε|b|bb)a)*(ε|b|bb)"],
    ),
    Question(
        "regex", "abc", {"regex": "(b|c|a(b|c)*a)*"}, ["((b|c)*a(b|c)*a)*(b|c)*", "(a(c|b)*a|c|b)*"]
    ),
    Question("dfa", "ab", {"regex": "(a|b)*abaab"}, [ends_in("abaab")]),
    Question("dfa", "01", {"automaton": as_text(multiples_of(7))}, [multiples_of(7)]),
    Question("nfa", "ab", {"regex": "(a|b)*a" + "(a|b)" * 5}, [a_from_the_end(6)]),
    Question(
        "regular",
        "ab",
        {"regex": EVEN_EVEN},
        [EVEN_EVEN, Table("ab", [[[state ^ 1], [state ^ 2]] for state in range(4)], {0})],
    ),
    Question(
        "cfg",
        "ab",
        {"grammar": "S -> aSbS | bSaS | ε"},
        ["S=aSbS,bSaS,ε", "S=SS,aSb,bSa,ε", "S=aB,bA,ε A=aS,bAA B=bS,aBB"],
    ),
    Question(
        "cfg",
        "ab",
        {"grammar": "S -> aSa | bSb | a | b | ε"},
        ["S=aSa,bSb,a,b,ε", "S=aSa,bSb,M M=a,b,ε", "S=aA,bB,a,b,ε A=Sa B=Sb"],
    ),
    Question(
        "cfg",
        "abc",
        {"grammar": "S -> aSc | T\nT -> bTc | ε"},
        ["S=aSc,T T=bTc,ε", "S=aSc,T,ε T=bTc,bc", "S=A,B A=aAc,aBc B=bBc,ε"],
    ),
]


def rubric(asked: Sequence[Question]) -> str:
    """JSON, which is also YAML."""
    questions = [
        {
            "id": f"q{n}",
            "type": q.type,
            "marks": 5,
            "alphabet": list(q.letters),
            "reference": q.reference,
        }
        for n, q in enumerate(asked, 1)
    ]
    return json.dumps(
        {"version": 1, "title": "Benchmark", "questions": questions}, indent=1, ensure_ascii=False
    )


def answer(student: Student, question: Question) -> str:
    model = student.random.choice(question.models)
    if isinstance(model, Table):
        return student.table(model)
    write = student.grammar if question.type == "cfg" else student.regex
    return write(model, question.letters)


def write_class(bench: Bench, size: int) -> None:
    bench.write("rubric.yaml", rubric(QUESTIONS))
    for seed in range(size):
        student = Student(seed)
        name = f"s{seed:04}"
        # Those who sign their work hand in a text that nobody else has.
        heading = f"# {name}\n" if student.chance(0.5) else ""
        for number, question in enumerate(QUESTIONS, 1):
            if student.chance(0.97):
                bench.write(
                    f"class/{name}/q{number}.txt", f"{heading}{answer(student, question)}\n"
                )


def grade(bench: Bench, jobs: int) -> Usage:
    """Writes every report, into a new folder."""
    size = len(list((bench.folder / "class").iterdir()))
    label = f"grade, {size} students, {len(QUESTIONS)} questions, --jobs {jobs}"
    out = f"out-{size}-{jobs}"
    usage = bench.usage(label, "grade", "rubric.yaml", "class", "-o", out, "--jobs", str(jobs))
    print(
        f"{label}: {usage.seconds:.2f} s ({usage.cpu_seconds:.2f} s of CPU),"
        f" peak memory {usage.megabytes:.0f} MB"
    )
    return usage


def run(bench: Bench) -> None:
    write_class(bench, STUDENTS)
    one, two = grade(bench, 1), grade(bench, 2)
    print_target(f"{two.seconds:.2f} s", "5 s", two.seconds <= 5)
    gain = one.seconds / two.seconds
    print_target(f"{gain:.2f} times as fast as on one core", "1.7", gain >= 1.7)
    bench.print_verdicts(f"out-{STUDENTS}-2")
    with_pages, without = (
        bench.usage(kinds, "grade", "rubric.yaml", "class", "-o", kinds, "--reports", kinds)
        for kinds in ("json,html", "json")
    )
    added = (with_pages.cpu_seconds - without.cpu_seconds) * 1000 / (STUDENTS * len(QUESTIONS))
    print(f"  HTML adds {added:.2f} ms of CPU for each answer")
    write_class(bench, 10 * STUDENTS)
    large = grade(bench, 2)
    growth = large.seconds / two.seconds
    print_target(f"{growth:.1f} times the time", "at most 12", growth <= 12)
    print_target(f"{large.megabytes:.0f} MB", "under 500 MB", large.megabytes < 500)
