"""A download into a folder of Hive partitions, such as symbol=BTCUSDT/month=2024-03/.

Each partition is one Parquet file, whose metadata says what it covers. The folder holds nothing
else, since Polars refuses a folder with any other kind of file. A period with no rows has an empty
file, so that it is not asked for again.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import polars as pl
from attrs import define

from binancekit.archives.disk import draft_outside
from binancekit.archives.layout import shape_of
from binancekit.errors import ApiError, BinanceError, HistoryUnavailable, RateLimited
from binancekit.history.download import Download, Outcome, holes_of, joined, unread_of, within
from binancekit.history.outputs import Coverage, Manifest, ParquetOutput
from binancekit.history.report import Report
from binancekit.support.open_files import refuse_if_open_elsewhere
from binancekit.wire.times import MONTHS, Grid, moment_of

_FILE = "data.parquet"
_Flaws = tuple[list[tuple[int, int]], list[tuple[int, int]]]  # a Coverage's `holes` and `unread`


@define
class _Partition:
    path: Path
    held: Coverage | None
    start: int  # with `end`, what it is to cover
    end: int

    def lacks(self) -> list[tuple[int, int]]:
        held = self.held or Coverage(self.start, self.start)
        return [(a, b) for a, b in ((self.start, held.start), (held.end, self.end)) if a < b]


class _Feed:
    """The rows of the ranges that a symbol lacks, handed out in order of time.

    Ranges that touch are read in one pass, so that each archive file is judged by its neighbours.
    """

    def __init__(self, frames: Iterator[pl.DataFrame], time: str) -> None:
        self._frames, self._time = frames, time
        self._next: pl.DataFrame | None = None

    def until(self, end: int) -> Iterator[pl.DataFrame]:
        while (frame := next(self._frames, None) if self._next is None else self._next) is not None:
            inside = bisect_left(frame[self._time].to_physical(), end)
            self._next = frame[inside:] if inside < len(frame) else None
            yield frame[:inside].drop("symbol", strict=False)
            if self._next is not None:
                return


class DatasetDownload(Download):
    retry_holes = False
    """Whether to ask again for the rows that the partitions in the range lack."""

    def _check_output(self) -> None:
        contents = self._contents
        by_day = shape_of(contents.kind).endswith("trades") or contents.interval == "1s"
        self._periods = Grid("1d") if by_day else MONTHS
        self._folder_name = "date=%Y-%m-%d" if by_day else "month=%Y-%m"
        self._empty = self._rows.of([]).drop("symbol", strict=False)
        self._path.parent.mkdir(parents=True, exist_ok=True)
        self._draft = draft_outside(self._path)
        if some := next(self._path.glob(f"symbol=*/*/{_FILE}"), None):
            self._manifest_of(ParquetOutput(some))

    def _extend(self, start: int, end: int) -> list[Outcome]:
        outcomes = []
        for symbol in self._universe.symbols:
            outcome = Outcome(symbol, Coverage(start, start))
            partitions: list[_Partition] = []
            try:
                partitions = list(self._partitions(symbol, start, self._end_for(symbol, end)))
                for partition in partitions:
                    if self.retry_holes or (partition.held and partition.held.unread):
                        self._fill_holes(outcome, partition)
                self._grow(outcome, partitions)
                if partitions:
                    self._look_back(outcome, partitions[0])
            except (BinanceError, ValueError, PermissionError) as error:
                outcome.error = error
            if held := [each.held for each in partitions if each.held]:
                rows, holes = sum(h.rows for h in held), joined(*(h.holes for h in held))
                unread = joined(*(h.unread for h in held))
                outcome.coverage = Coverage(held[0].start, held[-1].end, rows, holes, unread)
            self._progress(symbol, 1.0)
            outcomes.append(outcome)
        self._raise_if_all_failed(outcomes)
        return outcomes

    def _partitions(self, symbol: str, start: int, end: int) -> Iterator[_Partition]:
        while start < end:
            stop = min(self._periods.ceil(start + 1), end)
            folder = moment_of(start).strftime(self._folder_name)
            path = self._path / f"symbol={symbol}" / folder / _FILE
            held = self._coverage(symbol, path) if path.exists() else None
            old = held or Coverage(start, stop)
            yield _Partition(path, held, min(start, old.start), max(stop, old.end))
            start = stop

    def _coverage(self, symbol: str, path: Path) -> Coverage:
        symbols = self._manifest_of(ParquetOutput(path)).symbols
        if symbol not in symbols:
            raise ValueError(f"{path} holds another symbol, and was left alone")
        return symbols[symbol]

    def _look_back(self, outcome: Outcome, first: _Partition) -> None:
        folders = sorted(first.path.parent.parent.iterdir(), reverse=True)
        older = (folder / _FILE for folder in folders if folder < first.path.parent)
        if path := next(filter(Path.exists, older), None):
            before = self._coverage(outcome.symbol, path)
            outcome.has_older = bool(before.rows or before.unread)
            outcome.skipped = (before.end, first.start) if before.end < first.start else None

    def _grow(self, outcome: Outcome, partitions: list[_Partition]) -> None:
        for is_lacking, group in groupby(partitions, lambda each: bool(each.lacks())):
            if is_lacking:
                self._grow_together(outcome, list(group))

    def _grow_together(self, outcome: Outcome, partitions: list[_Partition]) -> None:
        for partition in partitions:
            refuse_if_open_elsewhere(partition.path)
        reports = {span: Report() for span in joined(*(each.lacks() for each in partitions))}
        frames = (f for span, r in reports.items() for f in self._fetch(outcome.symbol, *span, r))
        feed = _Feed(frames, self._time)

        def flaws_in(partition: _Partition) -> _Flaws:
            found, old = joined(*map(holes_of, reports.values())), partition.held or Coverage(0, 0)
            holes = joined(old.holes, within(found, partition.start, partition.end))
            return holes, joined(old.unread, unread_of(holes, *reports.values()))

        try:
            for partition in partitions:
                old = partition.held or Coverage(partition.start, partition.start)
                new = Coverage(partition.start, partition.end, old.rows)
                output = ParquetOutput(partition.path, self._draft)
                with output.rewrite(self._empty, self._manifest(outcome, new)):
                    new.rows += _write(output, feed.until(old.start))
                    output.copy(old.rows)
                    new.rows += _write(output, feed.until(new.end))
                    new.holes, new.unread = flaws_in(partition)
                partition.held = new
                outcome.added += new.rows - old.rows
            for partition in partitions:  # a damaged file can cast doubt on rows already saved
                self._amend(outcome, partition, [], flaws_in(partition))
        finally:
            frames.close()
            for report in reports.values():
                outcome.report.include(report)

    def _fill_holes(self, outcome: Outcome, partition: _Partition) -> None:
        """Rows are only ever added, since the exchange may have forgotten some that are held."""
        held, report = partition.held, Report()
        if held is None or not held.holes:
            return
        refuse_if_open_elsewhere(partition.path)
        time = pl.col(self._time).to_physical()
        in_hole = pl.any_horizontal(time.is_between(a, b, closed="left") for a, b in held.holes)
        try:
            frames = self._fetch(outcome.symbol, held.start, held.end, report)
            found = [frame.drop("symbol", strict=False).filter(in_hole) for frame in frames]
        except RateLimited:
            raise
        except (ApiError, HistoryUnavailable):  # no source has this period any longer
            return
        saved = pl.scan_parquet(partition.path, hive_partitioning=False, glob=False)
        edges = saved.filter(in_hole).collect()
        gained = [f.join(edges, on=self._key, how="anti") for f in found if len(f)]
        holes = [hole for old in held.holes for hole in within(holes_of(report), *old)]
        outcome.report.include(report)
        self._amend(outcome, partition, gained, (holes, unread_of(holes, report)))

    def _amend(
        self,
        outcome: Outcome,
        partition: _Partition,
        gained: list[pl.DataFrame],
        flaws: _Flaws,
    ) -> None:
        assert partition.held
        if flaws == (partition.held.holes, partition.held.unread) and not any(map(len, gained)):
            return
        rows = pl.concat([pl.read_parquet(partition.path.read_bytes()), *gained])
        new = Coverage(partition.held.start, partition.held.end, len(rows), *flaws)
        output = ParquetOutput(partition.path, self._draft)
        with output.rewrite(self._empty, self._manifest(outcome, new)):
            output.write(self._rows.ordered(rows, self._key))
        outcome.added += new.rows - partition.held.rows
        partition.held = new

    def _manifest(self, outcome: Outcome, coverage: Coverage) -> Manifest:
        return Manifest(1, self._contents, {outcome.symbol: coverage})


def _write(output: ParquetOutput, frames: Iterator[pl.DataFrame]) -> int:
    rows = 0
    for frame in frames:
        output.write(frame)
        rows += len(frame)
    return rows
