"""Finds the recordings that a reader was given."""

from __future__ import annotations

import errno
import glob
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import TypeAlias

from binancekit.support.compression import COMPRESSED_SUFFIXES

Recordings: TypeAlias = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]

_SUFFIXES = (".jsonl", ".ndjson", *COMPRESSED_SUFFIXES)
_FIRST_KEY = re.compile(rb'\W*"(stream|gap|snapshot|binancekit_recording)"')


def recordings_in(given: Recordings) -> list[Path]:
    """Each file once, in the order given. Those of a folder or a pattern come in order of name."""
    found: dict[Path, Path] = {}
    for path in map(Path, [given] if isinstance(given, str | os.PathLike) else given):
        for file in _files_of(path.expanduser()):
            found.setdefault(file.resolve(), file)
    if not found:
        raise ValueError("name at least one recording")
    return list(found.values())


def _files_of(path: Path) -> list[Path]:
    if path.is_dir():
        files = [
            file
            for file in path.rglob("*")
            if not any(part.startswith(".") for part in file.relative_to(path).parts)
            and _is_recording(file)
        ]
        if not files:
            raise ValueError(f"the folder {path} holds no recording")
        return sorted(files, key=_by_name)
    if path.exists():
        return [path]
    # The shells of Windows leave a pattern to the program.
    if matches := sorted(map(Path, glob.glob(str(path), recursive=True)), key=_by_name):
        return [file for match in matches for file in _files_of(match)]
    raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), str(path))


def _is_recording(file: Path) -> bool:
    if not file.is_file():
        return False
    if file.suffix.lower() in _SUFFIXES:
        return True
    with file.open("rb") as opened:
        return bool(_FIRST_KEY.match(opened.read(200).replace(b"\0", b"")))


def _by_name(path: Path) -> list[str]:
    """Numbers count by their value, so that part 9 comes before part 10."""
    return [re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), part) for part in path.parts]
