"""A class to mark, and a way to compare folders of reports."""

from __future__ import annotations

import shutil
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
STAGING = ".automark-staging"

Snapshot = dict[str, bytes]


def snapshot(folder: Path) -> Snapshot:
    """Every file but those that a run has staged."""
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {str(path): (folder / path).read_bytes() for path in paths if path.parts[0] != STAGING}


def differences(one: Snapshot, other: Snapshot) -> list[str]:
    return sorted(name for name in one.keys() | other.keys() if one.get(name) != other.get(name))


def copy_class(source: Path, target: Path, prefix: str, copies: int) -> None:
    """Has each student in `source` hand in several times, under new names."""
    target.mkdir()
    for student in source.iterdir():
        for number in range(copies):
            copy = shutil.copytree if student.is_dir() else shutil.copy
            copy(student, target / f"{prefix}{number}-{student.name}")
