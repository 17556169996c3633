#!/usr/bin/env python3
"""Runs end-to-end cases, each in an empty folder. tests/README.md describes their format."""

from __future__ import annotations

import argparse
import contextlib
import difflib
import json
import os
import pty
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable, Iterator

HERE = Path(__file__).resolve().parent
HANG_SECONDS = 120
NEWLINES = {"lf": "\n", "crlf": "\r\n", "cr": "\r", "none": ""}
ARCHIVES = {".zip": "zip", ".tar": "tar", ".gz": "gztar", ".tgz": "gztar", ".xz": "xztar"}
SANITIZER_REPORT = re.compile(r"ERROR: \w+Sanitizer|: runtime error: ")


class Failure(Exception):
    """An expectation that was not met, or a case that makes no sense."""


@dataclass
class Step:
    place: str
    verb: str
    arguments: list[str]
    body: list[str] = field(default_factory=list)

    def lines(self) -> list[str]:
        """The body's lines that are not blank. A check without any could never fail."""
        lines = [line for line in self.body if line.strip()]
        if not lines:
            raise Failure(f"`{self.verb}` needs at least one line")
        return lines

    def text(self, newline: str = "\n") -> str:
        lines = list(self.body)
        while lines and not lines[-1]:
            lines.pop()
        return "".join(line + newline for line in lines)


def parse(path: Path) -> list[Step]:
    steps: list[Step] = []
    for number, line in enumerate(path.read_text("utf-8").split("\n"), 1):
        place = f"{path}:{number}"
        if line.startswith("$ "):
            steps.append(Step(place, "$", [], [line[2:]]))
        elif line.startswith("--- #"):
            steps.append(Step(place, "#", []))
        elif line.startswith("--- "):
            head, colon, rest = line[4:].partition(": ")
            verb, *arguments = shlex.split(head)
            steps.append(Step(place, verb, arguments, [rest] if colon else []))
        elif steps:
            steps[-1].body.append(line)
    return [step for step in steps if step.verb != "#"]


def descend(value: Any, name: str) -> Any:
    """One step of a JSON path: a key, an index, `#` for the length, or the id of a listed item."""
    if name == "#":
        return len(value)
    if isinstance(value, dict) and name in value:
        return value[name]
    if isinstance(value, list) and name.isdigit() and int(name) < len(value):
        return value[int(name)]
    for items in value.values() if isinstance(value, dict) else [value]:
        for item in items if isinstance(items, list) else []:
            if isinstance(item, dict) and item.get("id") == name:
                return item
    raise Failure(f"no {name!r} in {json.dumps(value, ensure_ascii=False)[:400]}")


def drain(terminal: int) -> bytes:
    chunks = []
    with contextlib.suppress(OSError):  # Linux ends a terminal's output with EIO.
        while chunk := os.read(terminal, 65536):
            chunks.append(chunk)
    return b"".join(chunks).replace(b"\r\n", b"\n")


def on_alarm(_signal: int, _frame: object) -> None:
    raise Failure(f"the command hangs: no end after {HANG_SECONDS} s")


class Case:
    """The state of one running case, with a method for each verb."""

    def __init__(self, automark: Path, folder: Path) -> None:
        self.folder = folder
        self.streams = {"stdout": b"", "stderr": b""}
        self.exit_status = 0
        self.environment = {
            "PATH": f"{automark.parent}{os.pathsep}{os.environ['PATH']}",
            "ASAN_OPTIONS": os.environ.get("ASAN_OPTIONS", ""),
            "HOME": str(folder),
            "TERM": "xterm",
            "PROJECT": str(HERE.parent.parent),
            "BUILD": str(automark.parent),
        }
        self.verbs: dict[str, Callable[..., None]] = {
            "$": self.shell, "terminal": self.terminal, "file": self.file, "env": self.env,
            "archive": self.archive, "include": self.include, "status": self.status,
            "is": self.equals, "has": self.has, "lacks": self.lacks, "matches": self.matches,
            "json": self.json,
        }  # fmt: skip

    def play(self, steps: list[Step]) -> None:
        for step, following in zip(steps, [*steps[1:], None]):
            try:
                if step.verb not in self.verbs:
                    raise Failure(f"unknown verb `{step.verb}`")
                self.verbs[step.verb](step, *step.arguments)
                if step.verb in ("$", "terminal") and not (
                    following and following.verb == "status"
                ):
                    self.status(step, "0")
            except (Failure, OSError, ValueError, TypeError, KeyError) as error:
                raise Failure(f"{step.place}: {error}") from error

    def include(self, _step: Step, name: str) -> None:
        self.play(parse(HERE / "common" / f"{name}.case"))

    def env(self, _step: Step, *settings: str) -> None:
        self.environment.update(setting.split("=", 1) for setting in settings)

    def file(self, step: Step, name: str, *settings: str) -> None:
        options = {key: value for key, _, value in (s.partition("=") for s in settings)}
        text = step.text(NEWLINES[options.pop("newline", "lf")])
        if options.pop("hex", None) is not None:
            data = bytes.fromhex(text)
        elif options.pop("escapes", None) is not None:
            data = text.encode().decode("unicode_escape").encode("latin-1")
        else:
            data = text.encode(options.pop("encoding", "utf-8"))
        data *= int(options.pop("repeat", 1))
        mode = "wb" if options.pop("append", None) is None else "ab"
        if options:
            raise Failure(f"unknown options: {', '.join(options)}")
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open(mode) as file:
            file.write(data)

    def archive(self, _step: Step, name: str, source: str) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as scratch:
            made = shutil.make_archive(
                f"{scratch}/made", ARCHIVES[path.suffix], self.folder / source
            )
            shutil.move(made, path)

    @contextlib.contextmanager
    def started(self, step: Step, output: int) -> Iterator[subprocess.Popen[bytes]]:
        process = subprocess.Popen(
            ["bash", "-euo", "pipefail", "-c", step.text()], cwd=self.folder, env=self.environment,
            stdin=subprocess.DEVNULL, stdout=output, stderr=output, start_new_session=True,
        )  # fmt: skip
        signal.alarm(HANG_SECONDS)
        try:
            yield process
            self.exit_status = process.wait()
        finally:
            signal.alarm(0)
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
        if SANITIZER_REPORT.search(self.output()):
            raise Failure(f"a sanitizer found a fault:\n{self.output()}")

    def shell(self, step: Step) -> None:
        with self.started(step, subprocess.PIPE) as process:
            self.streams["stdout"], self.streams["stderr"] = process.communicate()

    def terminal(self, step: Step) -> None:
        ours, theirs = pty.openpty()
        with self.started(step, theirs):
            os.close(theirs)
            self.streams = {"stdout": drain(ours), "stderr": b""}
        os.close(ours)

    def output(self) -> str:
        return self.read("stdout") + self.read("stderr")

    def read(self, target: str) -> str:
        data = (
            self.streams[target] if target in self.streams else (self.folder / target).read_bytes()
        )
        return data.decode("utf-8", "backslashreplace")

    def status(self, _step: Step, expected: str) -> None:
        if self.exit_status != int(expected):
            raise Failure(
                f"status {self.exit_status}, expected {expected}\n{self.output()[-4000:]}"
            )

    def equals(self, step: Step, target: str) -> None:
        expected, found = (text.splitlines(True) for text in (step.text(), self.read(target)))
        if expected != found:
            raise Failure("\n" + "".join(difflib.unified_diff(expected, found, "expected", target)))

    def each_line(
        self, step: Step, target: str, fault: str, holds: Callable[[str, str], bool]
    ) -> None:
        text = self.read(target)
        for line in step.lines():
            if not holds(line, text):
                raise Failure(f"{target} {fault} {line!r}:\n{text[:4000]}")

    def has(self, step: Step, target: str) -> None:
        self.each_line(step, target, "lacks", lambda line, text: line in text)

    def lacks(self, step: Step, target: str) -> None:
        self.each_line(step, target, "has", lambda line, text: line not in text)

    def matches(self, step: Step, target: str) -> None:
        self.each_line(
            step, target, "does not match", lambda line, text: bool(re.search(line, text, re.M))
        )

    def json(self, step: Step, target: str) -> None:
        document = json.loads(self.read(target))
        faults = []
        for line in step.lines():
            path, sign, expected = re.split(r" +([=~]) ", line, maxsplit=1)
            value = document
            for name in path.split("."):
                value = descend(value, name)
            found = json.dumps(value, ensure_ascii=False)
            if not (value == json.loads(expected) if sign == "=" else re.search(expected, found)):
                faults.append(f"\n  {line}, but it is {found[:1000]}")
        if faults:
            raise Failure(f"in {target}:{''.join(faults)}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("automark", type=Path)
    parser.add_argument("cases", type=Path, nargs="+")
    parser.add_argument(
        "--keep", type=Path, metavar="DIR", help="run in DIR/<case> and leave it there"
    )
    options = parser.parse_args()
    signal.signal(signal.SIGALRM, on_alarm)
    failed = 0
    for path in options.cases:
        with tempfile.TemporaryDirectory() as scratch:
            folder = (options.keep or Path(scratch)).resolve() / path.stem
            folder.mkdir(parents=True)
            try:
                steps = parse(path)
                if not any(step.verb in ("$", "terminal") for step in steps):
                    raise Failure(f"{path}: the case runs no command")
                Case(options.automark.resolve(), folder).play(steps)
            except Failure as failure:
                print(f"FAIL {failure}")
                failed += 1
    print(f"{len(options.cases) - failed} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
