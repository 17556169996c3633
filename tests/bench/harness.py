"""What a benchmark is given: a folder for its input, and a way to measure one command."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

MAXRSS_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass
class Usage:
    seconds: float
    cpu_seconds: float
    megabytes: float  # at the peak


@dataclass
class Bench:
    automark: Path
    folder: Path

    def write(self, name: str, text: str) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")

    def usage(self, label: str, *arguments: str, status: int = 0) -> Usage:
        """Runs automark in the folder. The peak is never below this script's own."""
        start = time.perf_counter()
        process = subprocess.Popen(
            [self.automark, *arguments], cwd=self.folder, stdout=subprocess.DEVNULL
        )
        _, ending, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = (
            os.WEXITSTATUS(ending) if os.WIFEXITED(ending) else -os.WTERMSIG(ending)
        )
        if process.returncode != status:
            sys.exit(f"{label}: automark ended with status {process.returncode}, not {status}")
        return Usage(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * MAXRSS_UNIT / 1e6)

    def measure(self, label: str, *arguments: str, status: int = 0) -> None:
        usage = self.usage(label, *arguments, status=status)
        print(
            f"{label}: {usage.seconds:.2f} s ({usage.cpu_seconds:.2f} s of CPU),"
            f" peak memory {usage.megabytes:.0f} MB"
        )

    def print_verdicts(self, reports: str) -> None:
        """Shows what the time bought: a run that refuses every answer is quick too."""
        students = json.loads((self.folder / reports / "results.json").read_bytes())["students"]
        answers = [answer for student in students for answer in student["questions"]]
        counts = Counter(answer["verdict"] for answer in answers)
        distinct = len({(answer["id"], answer.get("answer")) for answer in answers})
        verdicts = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
        print(f"  {verdicts}; {distinct} distinct texts")


def print_target(figure: str, target: str, met: bool) -> None:
    print(f"  {figure}; target {target}: {'met' if met else 'NOT met'}")
