"""Reads a recording one run at a time.

A run is what one start of the recorder wrote to one file. It keeps its text when files are joined,
so a conversion knows it again wherever it turns up.
"""

from __future__ import annotations

import zlib
from collections.abc import Callable, Generator, Iterator

_LABEL = ',"product":"'  # only a run's first line has it


class Runs:
    """A place in the text. `open_text` gives the text from its start, in blocks of whole lines."""

    def __init__(self, open_text: Callable[[], Generator[str, None, None]]) -> None:
        self._open_text, self._blocks = open_text, open_text()
        self._held = ""  # read from the file, and still ahead
        self.position = self._lines = 0

    def close(self) -> None:
        self._blocks.close()

    def next_lines(self, count: int) -> list[str]:
        """Pass over blank lines, and show up to `count` of those that follow."""
        while self._fill():
            self._take(len(self._held) - len(self._held.lstrip()))
            if self._held:
                return self._held.split("\n", count)[:count]
        return []

    def peek(self) -> str:
        """The next line that is not blank, if it is at hand."""
        self._fill()
        return self._held.lstrip().partition("\n")[0]

    def skip(self, length: int, crc: int) -> bool:
        """Go on by `length` bytes of UTF-8, and return whether they had this checksum."""
        found = 0
        while length and self._fill():
            data = self._held.encode()[:length]
            found, length = zlib.crc32(data, found), length - len(data)
            if not self._take(len(data.decode(errors="ignore"))):
                return False
        return not length and found == crc

    def go_back(self, position: int) -> None:
        self.close()
        self._blocks, self._held, self.position, self._lines = self._open_text(), "", 0, 0
        while self.position < position and self._fill():
            self._take(position - self.position)

    def rest_of_run(self, *, at_its_start: bool) -> Iterator[tuple[str, int]]:
        """Blocks up to the next run, each with the number of its first line."""
        while self._fill():
            held = self._held
            label = held.find(_LABEL, (held.find("\n") + 1 or len(held)) if at_its_start else 0)
            size = len(held) if label < 0 else held.rfind("\n", 0, label) + 1
            first, at_its_start = self._lines + 1, False
            yield self._take(size), first
            if label >= 0:
                return

    def _fill(self) -> bool:
        self._held = self._held or next(self._blocks, "")
        return bool(self._held)

    def _take(self, size: int) -> str:
        text, self._held = self._held[:size], self._held[size:]
        self.position, self._lines = self.position + len(text), self._lines + text.count("\n")
        return text
