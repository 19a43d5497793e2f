"""What a folder of tables holds of each recording, so that a rerun converts only what is new."""

from __future__ import annotations

from pathlib import Path
from typing import Literal

import msgspec

from binancekit.archives.disk import write_atomically

_FOLDER = ".binancekit"


class Converted(msgspec.Struct):
    """The start of a run. It is known by its text, so it may be moved, compressed or joined."""

    version: Literal[1]
    name: str
    product: str
    exact: bool
    first_line: str  # its SHA-256
    length: int = 0  # of the text, in UTF-8
    crc: int = 0
    parts: list[str] = []
    seen: dict[str, tuple[int, int]] = {}
    """The size and time of each file that held it, by the file's path."""


class Ledger:
    """Each run has a file, so that a year of them costs no more to update than one."""

    def __init__(self, tables: Path) -> None:
        self.folder = tables / _FOLDER
        self._tables = tables
        self.entries: dict[str, Converted] = {}

    def load(self) -> None:
        for path in self.folder.glob("*.json"):
            try:
                entry = msgspec.json.decode(path.read_bytes(), type=Converted)
            except msgspec.DecodeError:
                raise ValueError(f"{path} is not a record that this version wrote") from None
            self.entries[entry.name] = entry

    def save(self, entry: Converted) -> None:
        write_atomically(self.folder / f"{entry.name}.json", msgspec.json.encode(entry))
        self.entries[entry.name] = entry

    def beginning_with(self, first_line: str) -> list[Converted]:
        return [entry for entry in self.entries.values() if entry.first_line == first_line]

    def is_whole(self, entry: Converted) -> bool:
        return all((self._tables / part).exists() for part in entry.parts)

    def forget(self, entry: Converted) -> None:
        for part in entry.parts:
            (self._tables / part).unlink(missing_ok=True)
        (self.folder / f"{entry.name}.json").unlink()
        del self.entries[entry.name]

    def sweep(self) -> None:
        """Remove what a killed run left: drafts, and parts that it had no time to record."""
        recorded = {part for entry in self.entries.values() for part in entry.parts}
        pending = self.folder / "pending"
        for part in pending.read_text("utf-8").splitlines() if pending.exists() else ():
            if part not in recorded:
                (self._tables / part).unlink(missing_ok=True)
        for path in (*self.folder.glob("*.draft"), pending):
            path.unlink(missing_ok=True)

    def announce(self, parts: list[str]) -> None:
        """Call this before the parts are put in place."""
        write_atomically(self.folder / "pending", "\n".join(parts).encode())
