"""Invented students: each writes a model answer in a style of their own, sometimes with a slip."""

from __future__ import annotations

from dataclasses import dataclass
from random import Random


@dataclass
class Table:
    """An automaton that starts in state 0. rows[state][letter] lists the targets."""

    letters: str
    rows: list[list[list[int]]]
    accepting: set[int]


class Student:
    def __init__(self, seed: int) -> None:
        self.random: Random = Random(seed)
        self.slip_rate = self.random.uniform(0.05, 0.6)

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def slips(self) -> bool:
        return self.chance(self.slip_rate)

    def mistype(self, text: str, letters: str) -> str:
        """Drops, doubles or changes a letter, or loses a star or, rarely, a bracket."""
        targets = letters + "*" + (")" if self.chance(0.2) else "")
        places = [at for at, character in enumerate(text) if character in targets]
        if not places:
            return self.random.choice(letters)
        at = self.random.choice(places)
        choices = ["", text[at] * 2, *letters] if text[at] in letters else [""]
        choices = [choice for choice in choices if choice != text[at]]
        return text[:at] + self.random.choice(choices) + text[at + 1 :]

    def regex(self, model: str, letters: str) -> str:
        any_letter = f"({'|'.join(letters)})"
        first, *rest = model.split(any_letter)
        text = first + "".join(
            f"({'|'.join(self.random.sample(letters, len(letters)))}){r}" for r in rest
        )
        while self.slips():
            text = self.mistype(text, letters)
        if self.chance(0.2):
            text = f"({text})"
        return text.replace("|", self.random.choice(["|", " | "])).replace(
            "*", self.random.choice(["*", "* "])
        )

    def table(self, model: Table) -> str:
        rows = [[list(cell) for cell in row] for row in model.rows]
        accepting = set(model.accepting)
        while self.chance(0.3):
            self.split_state(rows, accepting)
        while self.slips():
            state = self.random.randrange(len(rows))
            if self.chance(0.25):
                accepting ^= {state}
            else:
                rows[state][self.random.randrange(len(model.letters))] = [
                    self.random.randrange(len(rows))
                ]
        return self.lay_out(Table(model.letters, rows, accepting))

    def split_state(self, rows: list[list[list[int]]], accepting: set[int]) -> None:
        """Sends one transition to a copy of its target, which keeps the language."""
        cell = self.random.choice([cell for row in rows for cell in row if cell])
        if cell[0] in accepting:
            accepting.add(len(rows))
        rows.append([list(targets) for targets in rows[cell[0]]])
        cell[0] = len(rows) - 1

    def lay_out(self, table: Table) -> str:
        prefix = self.random.choice(["q", "q", "s", "p", "S"])
        gap = " " * self.random.randint(1, 4)
        count = len(table.rows)
        names = [
            f"{prefix}{number}" for number in [0, *self.random.sample(range(1, count), count - 1)]
        ]
        lines = []
        for state, row in enumerate(table.rows):
            marks = ("->" if state == 0 else "  ") + ("*" if state in table.accepting else " ")
            cells = [",".join(names[target] for target in cell) or "-" for cell in row]
            lines.append(
                gap.join([marks + names[state], *(f"{{{c}}}" if "," in c else c for c in cells)])
            )
        return "\n".join(
            [" " * 6 + gap.join(table.letters), *sorted(lines, key=lambda line: line[3:])]
        )

    def grammar(self, model: str, letters: str) -> str:
        """The model is written as `S=aSb,T T=ε`: rules apart by spaces, alternatives by commas."""
        rules = {rule[0]: rule[2:].split(",") for rule in model.split()}
        while self.slips():
            sides = self.random.choice(list(rules.values()))
            at = self.random.randrange(len(sides))
            if len(sides) > 1 and self.chance(0.4):
                del sides[at]
            else:
                sides[at] = self.mistype(sides[at].replace("ε", ""), letters) or "ε"
        arrow, bar = self.random.choice([(" -> ", " | "), ("->", "|"), (" -> ", "|")])
        lines = [
            left + arrow + bar.join(self.random.sample(sides, len(sides)))
            for left, sides in rules.items()
        ]
        others = "".join(rules)[1:]
        renaming = str.maketrans(others, "".join(self.random.sample("ABCDTUVXY", len(others))))
        return "\n".join(lines).translate(renaming)
