#!/usr/bin/env python3
"""Disturbs `automark grade`: the earlier reports must stay whole, or the new ones be complete."""

from __future__ import annotations

import argparse
import fcntl
import os
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from random import Random
from typing import Any, Iterator

from folders import PROJECT, STAGING, Snapshot, copy_class, differences, snapshot

NOBODY = 65534
CANNOT = 2  # the exit status of a job that could not be done


class Course:
    """Two classes, whose reports all differ, and an output folder that starts with the earlier."""

    def __init__(self, automark: Path, folder: Path) -> None:
        self.folder = folder
        self.out = folder / "disk" / "out"
        folder.chmod(0o755)
        shutil.copy(automark, folder / "automark")  # where any user can run it
        shutil.copy(PROJECT / "rubrics/example.yaml", folder / "rubric.yaml")
        self.reports: dict[str, Snapshot] = {}
        for name, copies in ("earlier", 1), ("new", 2):
            copy_class(PROJECT / "submissions-example", folder / name, name, copies)
            began = time.monotonic()
            self.settle(self.start(name), None)
            self.seconds = time.monotonic() - began
            self.reports[name] = snapshot(self.out)
            self.out.rename(folder / f"{name}-reports")

    def reset(self) -> None:
        shutil.rmtree(self.out, ignore_errors=True)
        shutil.copytree(self.folder / "earlier-reports", self.out)

    def start(self, name: str = "new", **options: Any) -> subprocess.Popen[str]:
        return subprocess.Popen(
            ["./automark", "grade", "rubric.yaml", name, "-o", "disk/out"],
            cwd=self.folder,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
            **options,
        )

    def settle(self, run: subprocess.Popen[str], cause: str | None) -> bool:
        """Whether the run succeeded. It may fail only by naming the cause and the folder."""
        errors = run.communicate()[1]
        named = cause is not None and cause in errors and "disk/out" in errors
        if run.returncode != 0 and not (run.returncode == CANNOT and named):
            sys.exit(f"grade ended with status {run.returncode}, and said: {errors}")
        return run.returncode == 0

    def expect(self, *allowed: str) -> str:
        """Says which of the allowed sets of reports is in the folder, once no run holds it."""
        lock = os.open(self.out, os.O_RDONLY)
        fcntl.flock(lock, fcntl.LOCK_EX)
        found = snapshot(self.out)
        os.close(lock)
        for name in allowed:
            if found == self.reports[name]:
                return f"{name} reports"
        wrong = differences(found, self.reports[allowed[0]])
        sys.exit(f"expected the {' or '.join(allowed)} reports, but these differ: {wrong[:10]}")

    def attempt(self, cause: str | None, **options: Any) -> str:
        succeeded = self.settle(self.start(**options), cause)
        if (self.out / STAGING).exists():
            sys.exit("grade left its staging folder behind")
        return self.expect("new" if succeeded else "earlier")


def kill_at_random(course: Course, random: Random, rounds: int) -> Iterator[str]:
    """The renames take a moment only, so every other kill waits for them to be near."""
    for number in range(rounds):
        course.reset()
        run = course.start()
        if number % 2:
            while not (course.out / STAGING / "old").exists() and run.poll() is None:
                pass
            time.sleep(random.uniform(0, 0.002))
        else:
            time.sleep(random.uniform(0, course.seconds))
        if run.poll() is None:
            os.killpg(run.pid, random.choice([signal.SIGKILL, signal.SIGKILL, signal.SIGTERM]))
        run.communicate()
        yield course.expect("earlier", "new")
        course.attempt(None)


def fill_the_disk(course: Course, random: Random, rounds: int) -> Iterator[str]:
    disk = course.out.parent
    sizes = [len(content) for content in course.reports["new"].values()]
    mount = ["mount", "-t", "tmpfs", "-o", f"size={8 * sum(sizes)}", "tmpfs", str(disk)]
    if sys.platform != "linux" or subprocess.run(mount, capture_output=True).returncode != 0:
        for _ in range(rounds):
            course.reset()
            most = random.randrange(random.choice(sizes))
            outcome = course.attempt(
                "File too large",
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (most, most)),
            )
            yield f"{outcome} (a limit on file size, as no tmpfs could be mounted)"
        return
    try:
        for _ in range(rounds):
            (disk / "ballast").unlink(missing_ok=True)
            course.reset()
            room = random.randrange(sum(sizes))
            (disk / "ballast").write_bytes(bytes(shutil.disk_usage(disk).free - room))
            yield f"{course.attempt('No space left on device')} (a full tmpfs)"
    finally:
        subprocess.run(["umount", disk], check=True)


def forbid_writing(course: Course, random: Random, rounds: int) -> Iterator[str]:
    """Permissions do not bind root, who therefore runs `grade` as nobody."""
    user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.geteuid() == 0 else {}
    for place in ".", "feedback", "results.json":
        course.reset()
        for path in [course.out, *course.out.rglob("*")] if user else []:
            os.chown(path, NOBODY, NOBODY)
        (course.out / place).chmod(0o555)
        outcome = course.attempt("Permission denied", **user)
        (course.out / place).chmod(0o755)
        yield f"{outcome} (read-only {place})"


def run_two_at_once(course: Course, random: Random, rounds: int) -> Iterator[str]:
    for _ in range(rounds):
        course.reset()
        runs = {"new": course.start("new")}
        time.sleep(random.uniform(0, course.seconds))
        runs["earlier"] = course.start("earlier")
        done = [name for name, run in runs.items() if course.settle(run, "another run")]
        if not done:
            sys.exit("each of two runs gave way to the other")
        course.expect(*done)
        yield "one refused" if len(done) == 1 else "one after the other"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("automark", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=100, help="of each kind of trouble")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="automark-interrupt-") as folder:
        course = Course(arguments.automark, Path(folder))
        for trouble in kill_at_random, fill_the_disk, forbid_writing, run_two_at_once:
            print(trouble.__name__.replace("_", " "), flush=True)
            outcomes = Counter(trouble(course, Random(arguments.seed), arguments.rounds))
            for outcome, count in outcomes.items():
                print(f"  {count} × {outcome}", flush=True)


if __name__ == "__main__":
    main()
