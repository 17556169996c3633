"""Marks the corpus of right grammars, and mutants of them, with one command for each answer."""

from __future__ import annotations

import json
import random
import statistics
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from harness import Bench, Usage

CORPUS = Path(__file__).resolve().parent.parent / "corpus" / "grammars.txt"
COPIES = 8


@dataclass
class Language:
    name: str
    symbols: list[str]
    grammars: list[str]  # the first is the reference


@dataclass
class Task:
    label: str
    symbols: list[str]
    reference: str
    answer: str


@dataclass
class Marked:
    task: Task
    verdict: str
    proved: bool
    method: str
    usage: Usage


def read_corpus() -> list[Language]:
    languages = []
    for line in CORPUS.read_text("utf-8").splitlines():
        if line.startswith("= "):
            name, symbols = line[2:].split(": ", 1)
            languages.append(Language(name, symbols.split(), []))
        elif line and not line.startswith("#"):
            languages[-1].grammars.append(line.replace(" ; ", "\n"))
    return languages


def mutant(grammar: str, symbols: list[str], chance: random.Random) -> str:
    """Drops one alternative, or adds a terminal to one. The language may stay the same."""
    rules = [line.split(" -> ") for line in grammar.splitlines()]
    rule = chance.choice(rules)
    alternatives = rule[1].split(" | ")
    chosen = alternatives.pop(chance.randrange(len(alternatives)))
    if not alternatives or chance.random() < 0.5:
        extra = json.dumps(chance.choice(symbols))
        alternatives.append(extra if chosen == "ε" else f"{chosen} {extra}")
    rule[1] = " | ".join(alternatives)
    return "\n".join(" -> ".join(rule) for rule in rules)


def grade(bench: Bench, task: Task, copies: int) -> Usage:
    ids = [f"q{i + 1}" for i in range(copies)]
    question = {"type": "cfg", "marks": 1, "reference": {"grammar": task.reference}}
    questions = [{"id": name, **question} for name in ids]
    rubric = {"version": 1, "title": "Corpus", "alphabet": task.symbols, "questions": questions}
    bench.write("rubric.yaml", json.dumps(rubric, ensure_ascii=False))
    for name in ids:
        bench.write(f"class{copies}/ada/{name}.txt", task.answer)
    return bench.usage(task.label, "grade", "rubric.yaml", f"class{copies}", "-o", "reports")


def mark(bench: Bench, task: Task) -> Marked:
    usage = grade(bench, task, 1)
    results = json.loads((bench.folder / "reports" / "results.json").read_bytes())
    result = results["students"][0]["questions"][0]
    return Marked(task, result["verdict"], result["proved"], result["method"], usage)


def tasks_against(language: Language, reference: int) -> list[Task]:
    model = language.grammars[reference]
    return [
        Task(f"{language.name} {i + 1}:{reference + 1}", language.symbols, model, answer)
        for i, answer in enumerate(language.grammars)
        if i != reference
    ]


def mutant_tasks(language: Language) -> list[Task]:
    chance = random.Random(language.name)
    answers = [mutant(grammar, language.symbols, chance) for grammar in language.grammars]
    return [
        Task(f"{language.name} {i + 1}", language.symbols, language.grammars[0], answer)
        for i, answer in enumerate(answers)
    ]


def print_net_times(bench: Bench, answers: list[Marked]) -> None:
    """Starting the command costs more than most answers, so this times further copies of each."""
    times = [
        1000 * (grade(bench, answer.task, 1 + COPIES).cpu_seconds - answer.usage.cpu_seconds)
        for answer in answers
    ]
    print(
        f"  one more question and answer: median {statistics.median(times) / COPIES:.1f} ms,"
        f" worst {max(times) / COPIES:.0f} ms of CPU"
    )


def print_costs(answers: list[Marked]) -> None:
    slowest = max(answers, key=lambda answer: answer.usage.cpu_seconds)
    times = [1000 * answer.usage.cpu_seconds for answer in answers]
    peaks = [answer.usage.megabytes for answer in answers]
    print(
        f"  whole command, CPU: median {statistics.median(times):.1f} ms, worst {max(times):.0f} ms"
        f" ({slowest.task.label}); peak memory: median {statistics.median(peaks):.0f} MB,"
        f" worst {max(peaks):.0f} MB"
    )


def print_methods(answers: list[Marked]) -> None:
    counts = Counter(answer.method for answer in answers)
    print("  by method: " + ", ".join(f"{count} {name}" for name, count in counts.most_common()))


def print_right(title: str, answers: list[Marked]) -> None:
    failed = [answer.task.label for answer in answers if answer.verdict != "correct"]
    if failed:
        raise SystemExit("right grammars were not marked correct: " + ", ".join(failed))
    proved = sum(answer.proved for answer in answers)
    print(f"{title}: {proved} of {len(answers)} proved ({proved / len(answers):.0%})")
    print_methods(answers)
    print_costs(answers)


def run(bench: Bench) -> None:
    corpus = read_corpus()
    print(f"{len(corpus)} languages, {sum(len(each.grammars) for each in corpus)} right grammars")
    print("a grammar of one rule:")
    print_costs([mark(bench, Task("one rule", ["a"], "S -> a", "S -> a")) for _ in range(20)])

    first = [mark(bench, task) for language in corpus for task in tasks_against(language, 0)]
    print_right("against the first grammar", first)
    print_net_times(bench, first)
    print("  not proved: " + ", ".join(each.task.label for each in first if not each.proved))

    mutants = [mark(bench, task) for language in corpus for task in mutant_tasks(language)]
    wrong = [answer for answer in mutants if answer.verdict == "incorrect"]
    print(f"mutants: {len(wrong)} of {len(mutants)} shown wrong")
    print_methods(wrong)
    print_costs(wrong)
    print_net_times(bench, wrong)

    others = [
        mark(bench, task)
        for language in corpus
        for reference in range(1, len(language.grammars))
        for task in tasks_against(language, reference)
    ]
    print_right("all ordered pairs", first + others)
