"""Usage: run.py BUILD SECONDS [TARGET...]

Runs each fuzz target for SECONDS of CPU, so that a busy machine does not shorten the search.
A target starts again after a finding.
"""

from __future__ import annotations

import hashlib
import os
import re
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from seeds import seeds_for

HERE = Path(__file__).resolve().parent
MOST_BYTES = {"oracle": 97}


def plant(corpus: Path, target: str, automark: Path) -> None:
    """Seeds a new corpus. An old one has grown past its seeds."""
    if not corpus.exists():
        seeds = [bytes([choice]) + rest for choice, rest in seeds_for(target, automark)]
        corpus.mkdir(parents=True)
        for seed in seeds:
            (corpus / hashlib.sha1(seed).hexdigest()).write_bytes(seed)


def command(build: Path, target: str, folder: Path, seconds: int) -> list[str]:
    """libFuzzer's own limit is on the clock, so the system's limit on CPU ends it instead."""
    return [
        *("bash", "-c", f'ulimit -S -c 0 -t {seconds} && exec nice -n 5 "$@"', "fuzz"),
        *(f"{build}/tests/fuzz/fuzz_{target}", f"{folder}/corpus", f"-dict={HERE}/tokens.dict"),
        *(f"-max_len={MOST_BYTES.get(target, 2048)}", f"-artifact_prefix={folder}/"),
        # With this many features, the entropic schedule takes up to half of the time.
        *("-entropic=0", "-reload=0", "-timeout=60", "-close_fd_mask=3"),
    ]


def executions(log: Path) -> int:
    """The sum of the last count that each run printed."""
    counts = [int(count) for count in re.findall(rb"(?m)^#(\d+)\t", log.read_bytes())]
    return sum(count for count, after in zip(counts, [*counts[1:], 0]) if after < count)


def fuzz(build: Path, target: str, seconds: int) -> bool:
    """Prints the target's figures, and says whether it ran without a finding."""
    folder = build / "fuzz" / target
    plant(folder / "corpus", target, build / "automark")
    cpu, findings = 0.0, 0
    with (folder / "log").open("wb") as log:
        while (left := round(seconds - cpu)) > 0:
            process = subprocess.Popen(command(build, target, folder, left), stderr=log)
            _, status, usage = os.wait4(process.pid, 0)
            cpu += usage.ru_utime + usage.ru_stime
            if os.waitstatus_to_exitcode(status) == -signal.SIGXCPU:
                break
            findings += 1
            if not any(folder.glob("*-*")):
                break  # it could not start
            for found in folder.glob("*-*"):  # a seed that fails would end every run
                (folder / "corpus" / found.name.partition("-")[2]).unlink(missing_ok=True)
    print(
        f"{target}: {cpu:.0f} s of CPU, at least {executions(folder / 'log')} executions, "
        f"{findings} findings" + (f"; see {folder}" if findings else ""),
        flush=True,
    )
    return findings == 0


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    build, seconds = Path(sys.argv[1]).resolve(), int(sys.argv[2])
    # Allocation is most of the cost. A finding shows its full stacks when it is run again alone.
    os.environ.setdefault("ASAN_OPTIONS", "malloc_context_size=2:quarantine_size_mb=16")
    targets = sys.argv[3:] or sorted(source.stem for source in HERE.glob("targets/*.c"))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = list(pool.map(lambda target: fuzz(build, target, seconds), targets))
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
