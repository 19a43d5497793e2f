"""What every download does: it goes through the symbols, and past those that fail."""

from __future__ import annotations

import hashlib
import os
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import msgspec
import polars as pl
from attrs import Factory, define
from filelock import FileLock, Timeout

from binancekit._context import BlockingContext
from binancekit.archives.cache import cache_root
from binancekit.archives.columnar import FrameRows
from binancekit.archives.layout import KEY_AND_TIME, shape_of
from binancekit.errors import ApiError, BinanceError, ConnectionFailed, RateLimited
from binancekit.history.outputs import Contents, Coverage, Manifest, Output
from binancekit.history.periodic import published_until
from binancekit.history.query import UNLISTED, Query
from binancekit.history.report import Report
from binancekit.history.series import read_chunks, read_range
from binancekit.history.universe import Universe, subject_parameter
from binancekit.wire.times import DAY, MINUTE, MONTHS, SECOND, When, parse_time, show

_BLOCK_BYTES = 1 << 20
_SETTLING = 2 * SECOND  # the newest rows may still be on their way to the exchange's database
_FUNDING_SETTLING = 5 * MINUTE
_MOST_OUTAGES_IN_A_ROW = 3

Progress = Callable[[str, float], None]


@define
class Outcome:
    """What the output holds of one symbol, and the rows and faults that this run found."""

    symbol: str
    coverage: Coverage
    added: int = 0
    report: Report = Factory(Report)
    error: Exception | None = None
    skipped: tuple[int, int] | None = None
    """A stretch just before `coverage`, and after older rows, that no run has asked for."""
    has_older: bool = False
    """Whether the output has rows from before `coverage`."""


class Download(ABC):
    """One run. `progress` is called with a symbol and the fraction of it that is done."""

    def __init__(
        self,
        context: BlockingContext,
        path: Path,
        contents: Contents,
        options: Mapping[str, Any],
        universe: Universe,
        progress: Progress,
    ) -> None:
        self._context, self._path, self._contents = context, path, contents
        self._options, self._universe, self._progress = options, universe, progress
        self._key, self._time = KEY_AND_TIME[shape_of(contents.kind)]
        model = self._query(universe.symbols[0], 0, None).model
        self._rows = FrameRows(model, contents.exact, _BLOCK_BYTES)
        self._outages: list[Exception] = []
        self._ban: Exception | None = None

    def run(self, start: When, end: When | None) -> list[Outcome]:
        """Extend the output. This raises a symbol's error only if every symbol has failed."""
        query = self._query(self._universe.symbols[0], start, end)
        with self._lock():
            self._check_output()
            return self._extend(query.start, self._settled_end(query))

    @abstractmethod
    def _check_output(self) -> None:
        """Raise now, before any fetching, if the output cannot be extended."""

    @abstractmethod
    def _extend(self, start: int, end: int) -> list[Outcome]: ...

    def _manifest_of(self, output: Output) -> Manifest:
        manifest, path = output.manifest(), output.path
        if manifest is None:
            raise ValueError(
                f"{path} is not a download of this version, or has been changed since; "
                "it was left alone. Choose another name, or delete it"
            )
        theirs, ours = map(msgspec.structs.asdict, (manifest.contents, self._contents))
        if unlike := [f"{k} {theirs[k]}, not {ours[k]}" for k in ours if theirs[k] != ours[k]]:
            raise ValueError(
                f"{self._path} holds other data ({'; '.join(unlike)}). Choose another name"
            )
        return manifest

    def _fetch(self, symbol: str, start: int, end: int, report: Report) -> Iterator[pl.DataFrame]:
        if start >= end:
            return
        # The other symbols would only lengthen a ban, or each wait for a network that is down.
        if self._ban:
            raise self._ban.with_traceback(None)
        if len(self._outages) >= _MOST_OUTAGES_IN_A_ROW:
            raise self._outages[-1].with_traceback(None)
        batches = read_range(self._query(symbol, start, end), self._rows, report)
        try:
            for frame in read_chunks(self._context.driver, batches):
                yield frame
                reached = self._rows.column(frame, self._time)[-1]
                self._progress(symbol, (reached - start) / (end - start))
        except RateLimited as error:
            self._ban = error
            raise
        except ConnectionFailed as error:
            self._outages.append(error)
            raise
        except ApiError as error:
            if error.code not in UNLISTED or symbol not in self._universe.retired:
                raise
            report.add_hole(start, end)  # a pattern found it, and its life lay outside the range
        self._outages.clear()

    def _end_for(self, symbol: str, end: int) -> int:
        """A delisted symbol has only the archive, whose last days may still be to come."""
        if symbol not in self._universe.retired:
            return end
        return min(end, published_until(self._context.engine.sender.server_clock.now()))

    def _raise_if_all_failed(self, outcomes: list[Outcome]) -> None:
        first, *_ = outcomes
        if first.error and all(outcome.error for outcome in outcomes):
            others = f" ({len(outcomes) - 1} more failed too)" if outcomes[1:] else ""
            if isinstance(first.error, BinanceError):
                first.error.args = (f"{first.symbol}: {first.error}{others}",)
            raise first.error

    def _query(self, symbol: str, start: When, end: When | None) -> Query:
        kind, interval = self._contents.kind, self._contents.interval
        arguments = {subject_parameter(self._context, kind): symbol, "interval": interval}
        return Query(self._context, kind, arguments, start, end, self._options)

    @contextmanager
    def _lock(self) -> Iterator[None]:
        folder = cache_root(self._options.get("cache_dir")) / "locks"
        folder.mkdir(parents=True, exist_ok=True)
        try:
            held = FileLock(folder / hashlib.sha256(os.fsencode(self._path)).hexdigest()).acquire(0)
        except Timeout:
            raise OSError(f"another download is writing {self._path}") from None
        with held:
            yield

    def _settled_end(self, query: Query) -> int:
        """Return the end of the range, moved back to leave out rows that may still change."""
        now = self._context.driver.run(query.now()) - _SETTLING
        settled = query.grid.floor(now) if query.grid else now
        if query.name == "metrics":  # a later run would not ask again for today's rows
            settled = published_until(now)
        elif query.name == "funding_rate":
            settled = now - _FUNDING_SETTLING
        end = settled if query.end is None else min(query.end, settled)
        if end <= query.start:
            raise ValueError(f"nothing has finished between {show(query.start)} and {show(end)}")
        return end


def joined(*holes: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """The holes in order, with those that touch made one."""
    report = Report()
    for hole in (hole for some in holes for hole in some):
        report.add_hole(*hole)
    return holes_of(report)


def holes_of(report: Report) -> list[tuple[int, int]]:
    return [(hole.start, hole.end) for hole in report.holes]


def unread_of(holes: list[tuple[int, int]], *reports: Report) -> list[tuple[int, int]]:
    """The parts of `holes` that lie in the period of a file that could not be used."""
    names = (name for report in reports for name in (*report.refused, *report.withheld))
    return joined(*(within(holes, *_period_of(name)) for name in names))


def _period_of(file_name: str) -> tuple[int, int]:
    [(month, day)] = re.findall(r"(\d{4}-\d\d)(-\d\d)?\.zip$", file_name)
    start = parse_time("the file's date", month + (day or "-01"))
    return start, start + DAY if day else MONTHS.ceil(start + 1)


def within(holes: list[tuple[int, int]], start: int, end: int) -> list[tuple[int, int]]:
    return [(max(a, start), min(b, end)) for a, b in holes if a < end and b > start]
