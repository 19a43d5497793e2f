"""Funding rates and metrics: rows with no id, which come at a known pace, in small files."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, Any, Generic

from attrs import evolve, frozen

from binancekit.archives.layout import KEY_AND_TIME
from binancekit.core.effects import Flow, Offload
from binancekit.errors import ApiError, ArchiveError, HistoryUnavailable
from binancekit.history.batches import Batch, BatchFlow, next_batch
from binancekit.history.query import UNLISTED, Query
from binancekit.history.report import Hole, Report
from binancekit.history.row_formats import Chunk, RowFormat
from binancekit.wire.times import DAY, HOUR, MINUTE, round_up, show

if TYPE_CHECKING:
    from binancekit.archives.prefetch import Part, Prefetcher


@frozen
class _Entry:
    """A row, and the longest time that may lie between it and a neighbour."""

    time: int
    period: int
    row: Any

    @property
    def minute(self) -> int:
        """Its time without the milliseconds by which the exchange was late."""
        return self.time - self.time % MINUTE


class _PeriodicMerger(ABC, Generic[Chunk]):
    _SHORTEST_PERIOD: int

    def __init__(
        self, query: Query, row_format: RowFormat[Chunk], report: Report, now: int
    ) -> None:
        self._query, self._row_format, self._report, self._now = query, row_format, report, now
        self._end = now if query.end is None else min(query.end, now)
        self._last: _Entry | None = None

    @abstractmethod
    def batches(self) -> BatchFlow: ...

    def _read(self, archive: Prefetcher, part: Part) -> Flow[list[Any]]:
        """A file's rows; none if it is missing or damaged."""
        if part.file is None:
            return []
        try:
            rows: list[Any] = yield Offload(partial(archive.rows, part))
        except ArchiveError as error:
            yield Offload(partial(archive.refuse, part.file, error))
            return []
        return rows

    def _emit(self, entries: Iterable[_Entry]) -> BatchFlow:
        """Pass on, in order, the rows that are in range and new."""
        rows: list[Any] = []
        inside = [entry for entry in entries if self._query.start <= entry.time < self._end]
        distinct = sorted(dict.fromkeys(inside), key=lambda entry: entry.time)
        self._report.repeats += len(inside) - len(distinct)
        for entry in distinct:
            if self._last and (entry.time < self._last.time or entry == self._last):
                self._report.repeats += 1
                continue
            self._note(self._gap(self._last, entry))
            self._check_clash(entry)
            self._last = entry
            rows.append(entry.row)
        if rows:
            yield Batch(self._row_format.of(rows))

    def _check_clash(self, entry: _Entry) -> None:
        if self._last and entry.time == self._last.time:
            self._report.clashes.append(entry.time)

    def _gap(self, before: _Entry | None, after: _Entry | None, end: int = 0) -> Hole | None:
        """The stretch in which rows must be missing. With no `after`, it runs to `end`."""
        period = max((entry.period for entry in (before, after) if entry), default=0)
        since = before.minute + 1 if before else self._query.start
        due = round_up(since, self._SHORTEST_PERIOD)
        end = after.minute if after else end
        return Hole(due, end) if due < end and end - since >= period else None

    def _note(self, hole: Hole | None) -> None:
        if hole:
            self._report.add_hole(hole.start, hole.end)


class MetricsMerger(_PeriodicMerger[Chunk]):
    """Only the archive has these rows, so what its files lack is a hole."""

    _SHORTEST_PERIOD = 5 * MINUTE

    def batches(self) -> BatchFlow:
        query, period = self._query, self._SHORTEST_PERIOD
        archive = query.prefetcher(self._report) if query.has_archive else None
        if archive is None:
            raise HistoryUnavailable(
                "metrics come only from the archive, which is off or absent in this environment; "
                "REST has 30 days of open_interest_history and the ratios"
            )
        if query.start >= self._end:
            return
        found, time = False, KEY_AND_TIME[query.name][1]
        with closing(archive):
            # Where a time marks its period's end, the row for midnight is in the day before.
            parts = archive.parts(max(query.start - 1, 0), self._end, self._now)
            while part := (yield Offload(partial(next, parts, None))):
                found = found or part.file is not None
                rows = yield from self._read(archive, part)
                yield from self._emit(_Entry(getattr(row, time), period, row) for row in rows)
        if not found and not self._report.refused:
            raise HistoryUnavailable(
                f"the archive has no metrics of {query.arguments['symbol']} from "
                f"{show(query.start)} to {show(self._end)}; a day's file comes out the next day"
            )
        self._note(self._gap(self._last, None, self._end))


class FundingMerger(_PeriodicMerger[Chunk]):
    """REST's rows have more fields than the archive's, so they win where both have one."""

    _SHORTEST_PERIOD = HOUR
    _LONGEST_PERIOD = 8 * HOUR
    _refusal: ApiError | None = None

    def batches(self) -> BatchFlow:
        query = self._query
        if not query.options.get("archives", not query.paging.archive_lacks_fields):
            try:
                yield from self._rest_alone()
                return
            except ApiError as error:
                if error.code not in UNLISTED or not query.has_archive:
                    raise
                self._refusal = error
        archive = query.prefetcher(self._report)
        if archive is None:
            yield from self._rest_alone()
            return
        found = False
        with closing(archive):
            parts = archive.parts(query.start, self._end, self._now)
            while part := (yield Offload(partial(next, parts, None))):
                found = found or part.file is not None
                filed = map(self._filed, (yield from self._read(archive, part)))
                entries = [entry for entry in filed if part.start <= entry.time < part.end]
                if not self._covers(entries, part):
                    entries = yield from self._completed(entries, part)
                yield from self._emit(entries)
        if self._refusal and not found:
            raise self._refusal
        if found or self._last:
            # A rate appears a moment after its time.
            self._note(self._gap(self._last, None, min(self._end, self._now - MINUTE)))

    def _rest_alone(self) -> BatchFlow:
        latest = self._now + MINUTE
        end = latest if self._query.end is None else min(self._query.end, latest)
        with closing(self._query.pages(self._query.start, end, self._now)) as pages:
            while page := (yield from next_batch(pages)):
                yield Batch(self._row_format.of(page.rows))

    def _filed(self, rate: Any) -> _Entry:
        row = self._query.model(
            symbol=self._query.arguments["symbol"],
            funding_rate=rate.funding_rate,
            funding_time=rate.funding_time,
        )
        period = (rate.interval_hours or 0) * HOUR or self._LONGEST_PERIOD
        return _Entry(rate.funding_time, period, row)

    def _covers(self, entries: list[_Entry], part: Part) -> bool:
        """Whether no rate can be missing. Where the interval changes, the shorter one counts."""
        before = self._last
        for entry in sorted(entries, key=lambda entry: entry.time):
            period = min(entry.period, (before or entry).period)
            if self._gap(before and evolve(before, period=period), evolve(entry, period=period)):
                return False
            before = entry
        return bool(entries) and not self._gap(before, None, part.end)

    def _completed(self, entries: list[_Entry], part: Part) -> Flow[list[_Entry]]:
        if self._refusal:
            return entries
        fetched = []
        try:
            with closing(self._query.pages(part.start, part.end, self._now)) as pages:
                while page := (yield from next_batch(pages)):
                    fetched += [_Entry(r.funding_time, self._LONGEST_PERIOD, r) for r in page.rows]
        except ApiError as error:
            if error.code not in UNLISTED:
                raise
            self._refusal = error
        known = {entry.minute for entry in fetched}
        return fetched + [entry for entry in entries if entry.minute not in known]

    def _check_clash(self, entry: _Entry) -> None:
        """A regular and a special rate may share a time."""


def published_until(now: int) -> int:
    """The time up to which every day's file should be out."""
    return now - now % DAY - DAY


PERIODIC: dict[str, type[MetricsMerger[Any] | FundingMerger[Any]]] = {
    "funding_rate": FundingMerger,
    "metrics": MetricsMerger,
}
