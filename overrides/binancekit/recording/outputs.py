"""Where the lines of a recording go: a pipe, or files that follow one another."""

from __future__ import annotations

import math
from contextlib import ExitStack, suppress
from typing import BinaryIO, Protocol

from binancekit.recording.file import RecordingFile, Tail
from binancekit.recording.lines import read_line, with_key
from binancekit.recording.naming import Naming
from binancekit.support.compression import COMPRESSED_SUFFIXES
from binancekit.support.text_lines import json_line

# Small members compress badly, and a kill loses what waits.
_PACK_SECONDS = 0.5
_SYNC_SECONDS = 10.0
_MOST_WAITING_BYTES = 2**20


class Output(Protocol):
    ends_at: float
    """When the current file's period ends, in epoch milliseconds."""

    def rotate(self, time: int) -> None:
        """Go on in the file of this time."""

    def write(self, document: bytes) -> None: ...

    def flush(self, now: float) -> float:
        """Write out what is due. Return when the rest is due. Times are monotonic."""


class Pipe:
    ends_at = math.inf

    def __init__(self, file: BinaryIO, product: str) -> None:
        self._file, self._label = file, product

    def rotate(self, time: int) -> None:
        pass

    def write(self, document: bytes) -> None:
        if self._label:
            document, self._label = with_key(document, "product", self._label), ""
        self._file.write(json_line(document))

    def flush(self, now: float) -> float:
        self._file.flush()
        return math.inf


class Files:
    """Opening locks the file of `time`, and mends it. `earlier` is where the last run stopped."""

    def __init__(self, naming: Naming, product: str, time: int) -> None:
        self._naming, self._product = naming, product
        self._label = product  # for the next line, if it is this run's first in its file
        self._waiting = bytearray()
        self._written_at = self._synced_at = -math.inf
        self._file, self.earlier = self._open(time)
        with ExitStack() as on_failure:
            on_failure.callback(self.close)
            for path in () if self.earlier else naming.paths_before(time):
                with RecordingFile(path) as file:  # an idle recorder may still hold it
                    if tail := self._mended(file):
                        self.earlier = tail
                        break
            on_failure.pop_all()

    def rotate(self, time: int) -> None:
        self._write_out()
        self._file.sync()
        # The next file is locked first, so that there is no moment for a second recorder.
        old, (self._file, _) = self._file, self._open(time)
        _close(old)

    def write(self, document: bytes) -> None:
        if self._label:
            document, self._label = with_key(document, "product", self._label), ""
        self._waiting += json_line(document)
        if len(self._waiting) >= _MOST_WAITING_BYTES:
            self._write_out()

    def flush(self, now: float) -> float:
        is_packed = self._file.path.suffix.lower() in COMPRESSED_SUFFIXES
        if self._waiting and (not is_packed or now >= self._written_at + _PACK_SECONDS):
            self._write_out()
            self._written_at = now
            if now >= self._synced_at + _SYNC_SECONDS:
                self._file.sync()
                self._synced_at = now
        return self._written_at + _PACK_SECONDS if self._waiting else math.inf

    def close(self) -> None:
        try:
            self._write_out()
            self._file.sync()
        finally:
            _close(self._file)

    def _write_out(self) -> None:
        lines, self._waiting = self._waiting, bytearray()
        if lines:
            self._file.append(bytes(lines))

    def _open(self, time: int) -> tuple[RecordingFile, Tail | None]:
        with ExitStack() as on_failure:
            file = on_failure.enter_context(RecordingFile(self._naming.path_at(time)))
            tail = self._mended(file)
            on_failure.pop_all()
        self.ends_at, self._label = self._naming.next_change(time), self._product
        return file, tail

    def _mended(self, file: RecordingFile) -> Tail | None:
        tail = file.mend()
        first = read_line(file.first_line()) if tail else None
        if first and first.product not in (None, self._product):
            raise ValueError(
                f"{file.path} is a {first.product} recording, not {self._product}; "
                "choose another file"
            )
        return tail


def _close(file: RecordingFile) -> None:
    """An empty file would be no recording to its readers, and no gzip to other tools."""
    with file, suppress(OSError):
        if file.path.is_file() and not file.path.is_symlink() and not file.path.stat().st_size:
            file.path.unlink()
