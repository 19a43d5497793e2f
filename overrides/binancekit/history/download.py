"""Writes history to a file, fetching only what the file lacks."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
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
from binancekit.errors import ApiError, HistoryUnavailable
from binancekit.history.outputs import Contents, Coverage, CsvOutput, Manifest, output_for
from binancekit.history.periodic import published_until
from binancekit.history.query import Query, paged_operation
from binancekit.history.report import Report
from binancekit.history.series import read_chunks, read_range
from binancekit.wire.times import MINUTE, SECOND, When, show

_BLOCK_BYTES = 1 << 20
_SETTLING = 2 * SECOND  # the newest rows may still be on their way to the exchange's database
_FUNDING_SETTLING = 5 * MINUTE

Progress = Callable[[str, float], None]


@define
class Outcome:
    """What the file holds of one symbol, and the rows and faults that this run found."""

    symbol: str
    coverage: Coverage
    added: int = 0
    report: Report = Factory(Report)


class Download:
    """A file only ever grows: it keeps its symbols, and each covers one unbroken range."""

    def __init__(
        self,
        context: BlockingContext,
        path: Path,
        kind: str,
        interval: str | None,
        exact: bool,
        options: Mapping[str, Any],
    ) -> None:
        self._context, self._options = context, options
        self._output = output_for(path)
        exact = exact or isinstance(self._output, CsvOutput)
        self._contents = Contents(context.settings.rest_url, context.product, kind, interval, exact)

    def run(
        self, symbols: Sequence[str], start: When, end: When | None, progress: Progress
    ) -> list[Outcome]:
        """Extend the file. `progress` is called with a symbol and the fraction that is done."""
        query = self._query(symbols[0], start, end)
        with self._lock():
            held = self._held()
            first, stop = query.start, self._settled_end(query)
            wanted = {symbol: msgspec.structs.replace(old) for symbol, old in held.items()}
            for symbol in symbols:
                old = held.get(symbol, Coverage(first, stop))
                wanted[symbol] = Coverage(
                    min(first, old.start), max(stop, old.end), old.rows, old.holes
                )
            manifest = Manifest(1, self._contents, dict(sorted(wanted.items())))
            outcomes = [Outcome(*item) for item in manifest.symbols.items()]
            if wanted != held:
                row_format = FrameRows(query.model, self._contents.exact, _BLOCK_BYTES)
                with self._output.rewrite(_labelled(row_format.of([]), ""), manifest):
                    for outcome in outcomes:
                        self._extend(outcome, held.get(outcome.symbol), row_format, progress)
        return outcomes

    def _query(self, symbol: str, start: When, end: When | None) -> Query:
        kind, operations = self._contents.kind, self._context.engine.operations
        by_symbol = any(p.wire == "symbol" for p in paged_operation(operations, kind).params)
        arguments = {"symbol" if by_symbol else "pair": symbol, "interval": self._contents.interval}
        return Query(self._context, kind, arguments, start, end, self._options)

    @contextmanager
    def _lock(self) -> Iterator[None]:
        path = self._output.path
        folder = cache_root(self._options.get("cache_dir")) / "locks"
        folder.mkdir(parents=True, exist_ok=True)
        try:
            held = FileLock(folder / hashlib.sha256(os.fsencode(path)).hexdigest()).acquire(0)
        except Timeout:
            raise OSError(f"another download is writing {path}") from None
        with held:
            yield

    def _held(self) -> dict[str, Coverage]:
        path = self._output.path
        if not path.exists():
            return {}
        manifest = self._output.manifest()
        if manifest is None:
            raise ValueError(
                f"{path} is not a download of this version, or has been changed since; "
                "it was left alone. Choose another name, or delete it"
            )
        theirs, ours = map(msgspec.structs.asdict, (manifest.contents, self._contents))
        if unlike := [f"{k} {theirs[k]}, not {ours[k]}" for k in ours if theirs[k] != ours[k]]:
            raise ValueError(f"{path} holds other data ({'; '.join(unlike)}). Choose another name")
        return manifest.symbols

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

    def _extend(
        self, outcome: Outcome, old: Coverage | None, row_format: FrameRows, progress: Progress
    ) -> None:
        new, report = outcome.coverage, outcome.report
        old = old or Coverage(new.start, new.start)
        self._fetch(outcome, new.start, old.start, row_format, progress)
        self._output.copy(old.rows)
        for hole in old.holes:
            report.add_hole(*hole)
        self._fetch(outcome, old.end, new.end, row_format, progress)
        new.rows += outcome.added
        new.holes = [(hole.start, hole.end) for hole in report.holes]
        progress(outcome.symbol, 1.0)

    def _fetch(
        self, outcome: Outcome, start: int, end: int, row_format: FrameRows, progress: Progress
    ) -> None:
        if start == end:
            return
        symbol, whole, report = outcome.symbol, outcome.coverage, outcome.report
        found = Report()
        batches = read_range(self._query(symbol, start, end), row_format, found)
        for frame in _naming(symbol, read_chunks(self._context.driver, batches)):
            self._output.write(_labelled(frame, symbol))
            outcome.added += len(frame)
            reached = row_format.column(frame, KEY_AND_TIME[shape_of(self._contents.kind)][1])[-1]
            progress(symbol, (reached - whole.start) / (whole.end - whole.start))
        report.include(found)


def _naming(symbol: str, frames: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """The exchange's errors do not say which of several symbols they are about."""
    try:
        yield from frames
    except (ApiError, HistoryUnavailable) as error:
        error.args = (f"{symbol}: {error}",)
        raise


def _labelled(frame: pl.DataFrame, symbol: str) -> pl.DataFrame:
    others = [name for name in frame.columns if name != "symbol"]
    return frame.with_columns(symbol=pl.lit(symbol)).select("symbol", *others)
