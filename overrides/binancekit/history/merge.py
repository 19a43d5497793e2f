"""Joins archive files and REST pages into one series, and reports its holes and repeats."""

from __future__ import annotations

from bisect import bisect_right
from contextlib import closing
from functools import partial
from itertools import pairwise
from operator import itemgetter
from typing import TYPE_CHECKING, Generic

from binancekit.archives.layout import KEY_AND_TIME
from binancekit.core.effects import Offload
from binancekit.errors import ApiError, HistoryUnavailable
from binancekit.history.batches import Batch, BatchFlow, next_batch
from binancekit.history.query import Query
from binancekit.history.report import Report
from binancekit.history.row_formats import Chunk, RowFormat
from binancekit.wire.times import DAY, HOUR, MINUTE, show

if TYPE_CHECKING:
    from binancekit.archives.table import Table

_INVALID_SYMBOL = -1121
_REMEMBERED_GAPS = 50_000


class SourceMerger(Generic[Chunk]):
    def __init__(
        self, query: Query, row_format: RowFormat[Chunk], report: Report, now: int
    ) -> None:
        self._query, self._row_format, self._report, self._now = query, row_format, report, now
        self._grid = grid = query.grid
        self._key, self._time = KEY_AND_TIME["klines" if grid else query.name]
        self._step = grid.step if grid else None if query.paging.skips_keys else 1
        self._last_key: int | None = None
        self._last_time = query.start
        self._gaps: list[tuple[int, int]] = []  # the keys before and after each missing run
        self._found_archive = False
        self._lost: list[tuple[int, int]] = []  # ranges that neither archive nor REST has

    def batches(self) -> BatchFlow:
        query, grid, now = self._query, self._grid, self._now
        unfinished = query.options.get("unfinished", False)
        latest = now + MINUTE if grid is None else now + 1 if unfinished else grid.floor(now)
        end = latest if query.end is None else min(query.end, latest)
        if query.start >= end:
            return
        if self._archive_helps(end):
            yield from self._from_archive(end)
        else:
            yield from self._from_rest(query.start, end)
        if grid and (missing := self._missing_before(min(end, grid.floor(now)), is_open=False)):
            self._report.add_hole(*missing)

    def _archive_helps(self, end: int) -> bool:
        query, grid = self._query, self._grid
        if not query.options.get("archives", True):
            return False
        if grid is None:
            return end - query.start > HOUR or query.start < query.oldest(self._now)
        # Longer klines straddle the files' edges, and a single REST page holds years of them.
        return grid.step <= DAY and not grid.offset and end - query.start >= DAY

    def _from_archive(self, end: int) -> BatchFlow:
        from binancekit.archives.prefetch import open_prefetcher

        query = self._query
        prefetcher = open_prefetcher(query.context, query.name, query.arguments, query.options)
        if prefetcher is None:
            yield from self._from_rest(query.start, end)
            return
        with closing(prefetcher):
            prefetcher.plan(query.start, end, self._now)
            while part := (yield Offload(prefetcher.take)):
                if part.table is not None:
                    yield from self._from_file(part.table, part.start, part.end)
                else:
                    yield from self._instead_of_file(part.start, part.end)
            self._report.refused += prefetcher.refused
        if self._lost and not self._found_archive:
            raise query.too_old(query.start, self._now, "; the archive has no file for it either")

    def _from_file(self, table: Table, start: int, end: int) -> BatchFlow:
        self._found_archive = True
        chunks = self._row_format.read(table)
        while (chunk := (yield Offload(partial(next, chunks, None)))) is not None:
            yield from self._admit(chunk, start, end, ask_rest=True)
        yield from self._fill_from_rest(start, self._missing_before(end, is_open=False))

    def _fill_from_rest(self, start: int, missing: tuple[int, int] | None) -> BatchFlow:
        """Ask REST for klines that a file lacks. Those before `start` were requested earlier."""
        if missing and start < missing[1]:
            yield from self._instead_of_file(max(missing[0], start), missing[1])

    def _instead_of_file(self, start: int, end: int) -> BatchFlow:
        oldest = self._query.oldest(self._now, self._id_before())
        if start < oldest:
            # Leave a margin, as the exchange forgets rows while we page.
            kept = min(oldest + MINUTE, end)
            self._lost.append((start, kept))
            self._report.add_hole(start, kept)
            start = kept
        try:
            if start < end:
                yield from self._from_rest(start, end)
        except ApiError as error:
            # REST refuses a delisted symbol, but the archive still has its files.
            if error.code != _INVALID_SYMBOL or not self._found_archive:
                raise
            if self._grid is None:
                self._report.add_hole(start, end)

    def _id_before(self) -> int | None:
        """The last id seen, unless rows have been lost since."""
        lost_since = self._lost and self._lost[-1][1] > self._last_time
        return None if self._grid or lost_since else self._last_key

    def _from_rest(self, start: int, end: int) -> BatchFlow:
        with closing(self._query.pages(start, end, self._now, self._id_before())) as pages:
            while page := (yield from next_batch(pages)):
                yield from self._admit(self._row_format.of(page.rows), start, end, ask_rest=False)

    def _admit(self, chunk: Chunk, start: int, end: int, *, ask_rest: bool) -> BatchFlow:
        """Pass on the rows that are in range and new, one unbroken run at a time."""
        row_format = self._row_format
        chunk = row_format.select(chunk, self._key, self._time, start, end)
        if not len(chunk):
            return
        keys, times = row_format.column(chunk, self._key), row_format.column(chunk, self._time)
        for first, stop in pairwise([0, *row_format.breaks(keys, self._step), len(chunk)]):
            if self._last_key is not None and keys[first] <= self._last_key:
                fresh = bisect_right(keys, self._last_key, first, stop)
                self._drop(keys[first], keys[fresh - 1], fresh - first, times[first])
                first = fresh
            if first == stop:
                continue
            if ask_rest:
                yield from self._fill_from_rest(start, self._missing_before(keys[first]))
            self._note_gap(keys[first], times[first])
            self._last_key, self._last_time = keys[stop - 1], times[stop - 1]
            yield Batch(chunk[first:stop])

    def _drop(self, low: int, high: int, count: int, time: int) -> None:
        later = bisect_right(self._gaps, low, key=itemgetter(1))
        if later < len(self._gaps) and self._gaps[later][0] < high:
            raise HistoryUnavailable(
                f"the archive has rows far out of order at {show(time)}; pass archives=False"
            )
        self._report.repeats += count

    def _note_gap(self, key: int, time: int) -> None:
        last = self._last_key
        if last is None or key - last > (self._step or 1):
            self._gaps.append((-1 if last is None else last, key))
            del self._gaps[:-_REMEMBERED_GAPS]
        if self._grid:
            if missing := self._missing_before(key):
                self._report.add_hole(*missing)
        elif self._step and last is not None and key > last + 1:
            self._report.add_hole(self._last_time, time + 1)

    def _missing_before(self, time: int, *, is_open: bool = True) -> tuple[int, int] | None:
        """Return the range of klines missing before `time`. `is_open` says one opens then."""
        grid = self._grid
        if grid is None:
            return None
        since = self._query.start if self._last_key is None else self._last_key + grid.step
        due = grid.ceil(since)
        # Klines can open off the grid after an outage, so only a whole interval counts as a hole.
        if due >= time or (is_open and time - since < grid.step):
            return None
        return due, time
