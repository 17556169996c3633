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


@dataclass
class Language:
    name: str
    symbols: list[str]
    grammars: list[str]  # the first is the reference


@dataclass
class Marked:
    label: str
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


def mark(bench: Bench, label: str, symbols: list[str], reference: str, answer: str) -> Marked:
    question = {"id": "q1", "type": "cfg", "marks": 1, "reference": {"grammar": reference}}
    rubric = {"version": 1, "title": "Corpus", "alphabet": symbols, "questions": [question]}
    bench.write("rubric.yaml", json.dumps(rubric, ensure_ascii=False))
    bench.write("class/ada/q1.txt", answer)
    usage = bench.usage(label, "grade", "rubric.yaml", "class", "--output", "reports")
    results = json.loads((bench.folder / "reports" / "results.json").read_bytes())
    result = results["students"][0]["questions"][0]
    return Marked(label, result["verdict"], result["proved"], result["method"], usage)


def mark_against(bench: Bench, language: Language, reference: int) -> list[Marked]:
    model = language.grammars[reference]
    return [
        mark(bench, f"{language.name} {i + 1}:{reference + 1}", language.symbols, model, answer)
        for i, answer in enumerate(language.grammars)
        if i != reference
    ]


def mark_mutants(bench: Bench, language: Language) -> list[Marked]:
    chance = random.Random(language.name)
    answers = [mutant(grammar, language.symbols, chance) for grammar in language.grammars]
    return [
        mark(bench, f"{language.name} {i + 1}", language.symbols, language.grammars[0], answer)
        for i, answer in enumerate(answers)
    ]


def print_costs(answers: list[Marked]) -> None:
    slowest = max(answers, key=lambda answer: answer.usage.cpu_seconds)
    times = [1000 * answer.usage.cpu_seconds for answer in answers]
    peaks = [answer.usage.megabytes for answer in answers]
    print(
        f"  CPU: median {statistics.median(times):.1f} ms, worst {max(times):.0f} ms"
        f" ({slowest.label}); peak memory: median {statistics.median(peaks):.0f} MB,"
        f" worst {max(peaks):.0f} MB"
    )


def print_methods(answers: list[Marked]) -> None:
    counts = Counter(answer.method for answer in answers)
    print("  by method: " + ", ".join(f"{count} {name}" for name, count in counts.most_common()))


def print_right(title: str, answers: list[Marked]) -> None:
    failed = [answer.label for answer in answers if answer.verdict != "correct"]
    if failed:
        raise SystemExit("right grammars were not marked correct: " + ", ".join(failed))
    proved = sum(answer.proved for answer in answers)
    print(f"{title}: {proved} of {len(answers)} proved ({proved / len(answers):.0%})")
    print_methods(answers)
    print_costs(answers)


def run(bench: Bench) -> None:
    corpus = read_corpus()
    print(f"{len(corpus)} languages, {sum(len(each.grammars) for each in corpus)} right grammars")
    print("the command alone, on a grammar of one rule:")
    print_costs([mark(bench, "one rule", ["a"], "S -> a", "S -> a") for _ in range(20)])

    first = [answer for language in corpus for answer in mark_against(bench, language, 0)]
    print_right("against the first grammar", first)
    print("  not proved: " + ", ".join(answer.label for answer in first if not answer.proved))
    others = [
        answer
        for language in corpus
        for reference in range(1, len(language.grammars))
        for answer in mark_against(bench, language, reference)
    ]
    print_right("all ordered pairs", first + others)

    mutants = [answer for language in corpus for answer in mark_mutants(bench, language)]
    wrong = [answer for answer in mutants if answer.verdict == "incorrect"]
    print(f"mutants: {len(wrong)} of {len(mutants)} shown wrong")
    print_methods(wrong)
    print_costs(wrong)
