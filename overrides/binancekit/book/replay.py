"""`replay_books` turns a recording into books, with no network."""

from __future__ import annotations

import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import msgspec

from binancekit.book.playback import Change, Playback, read_envelope
from binancekit.book.view import BookView
from binancekit.errors import DataWarning, DecodeError
from binancekit.streams.gaps import Gap, read_gap
from binancekit.streams.snapshots import read_recorded_snapshot
from binancekit.support.recordings import Recordings, recordings_in
from binancekit.support.text_lines import lines_of
from binancekit.wire.decoding import parse_json

_DIFF_TOPIC = re.compile(r"[^@]+@depth(@[0-9]+ms)?")
_FIRST_MICROSECONDS = 10**14


class RecordedBook(BookView):
    """A book as it stood at `time`, in epoch milliseconds."""

    __slots__ = ("time",)

    def __init__(self, view: BookView, time: int) -> None:
        self._become(view)
        self.time: int = time


class _Stamp(msgspec.Struct, gc=False):
    time: int = msgspec.field(name="E", default=0)


_decode_stamp = msgspec.json.Decoder(_Stamp).decode


def replay_books(path: Recordings, *, levels: int | None = 20) -> Iterator[RecordedBook | Gap]:
    """Yield each state of each book that `binancekit stream --book` recorded, in the file's order.

    Args:
        path: A recording, which may be compressed; a folder of them; or a list of either.
        levels: How many levels of each side a book holds. None is all that are trusted.

    Raises:
        DecodeError: A line cannot be read, or no file has a snapshot.
    """
    if levels is not None and (type(levels) is not int or levels < 1):
        raise ValueError(f"levels must be None or a whole number from 1, not {levels!r}")
    files = recordings_in(path)
    if all(file.is_file() and not file.stat().st_size for file in files):
        raise DecodeError(f"{files[0].name} is empty")
    return _books(files, levels)


def _books(files: list[Path], levels: int | None) -> Iterator[RecordedBook | Gap]:
    playbacks: dict[str, Playback] = defaultdict(Playback)
    found = False
    lines = ((file, *numbered) for file in files for numbered in enumerate(lines_of(file), 1))
    for file, number, line in lines:
        if not (text := line.strip()):
            continue
        try:
            for change in _changes(text, playbacks):
                found = True
                if isinstance(change, Gap):
                    yield change
                else:
                    book, time = change
                    yield RecordedBook(book.top(levels), time)
        except (DecodeError, msgspec.DecodeError, UnicodeError, RecursionError) as error:
            if not found or line.endswith(b"\n") or not text.startswith(b"{"):
                raise DecodeError(f"{file.name}, line {number}: {error}", body=text) from None
            message = f"{file.name} ends in the middle of line {number}, which was left out"
            warnings.warn(message, DataWarning, stacklevel=2)
    if not found:
        raise DecodeError(
            f"{files[0].name} has no usable snapshot, and diffs alone make no book. Record one "
            "with `binancekit stream --book SYMBOL`; decode_event() reads this file's lines"
        )


def _changes(text: bytes, playbacks: dict[str, Playback]) -> Iterator[Change]:
    line = read_envelope(text)
    if line.stream is not None:
        if _DIFF_TOPIC.fullmatch(line.stream):
            time = _decode_stamp(line.data).time
            time = time // 1000 if time >= _FIRST_MICROSECONDS else time
            yield from playbacks[line.stream].on_frame(text, time)
        return
    record = parse_json(text)
    if "gap" in record:
        gap = read_gap(record, text)
        for topic in gap.topics:
            if topic in playbacks:
                yield from playbacks[topic].on_gap(gap)
    elif "snapshot" in record:
        snapshot = read_recorded_snapshot(record, text)
        yield from playbacks[snapshot.topic].on_snapshot(snapshot)
    elif "binancekit_recording" not in record:
        raise DecodeError("it is not a combined frame, a gap or a snapshot")
