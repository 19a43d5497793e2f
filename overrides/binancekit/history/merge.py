"""Joins archive files and REST pages into one series, and reports what is wrong with them.

A checksum proves only the download. So the rows are judged as they pass, and a stretch that a file
may lack is asked of the next source: a month's file, then the days' files, then REST.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Generator
from contextlib import closing
from functools import partial
from itertools import pairwise
from operator import itemgetter
from typing import TYPE_CHECKING, Any, Generic

from attrs import define

from binancekit.archives.layout import KEY_AND_TIME, File
from binancekit.core.effects import Effect, Offload
from binancekit.errors import ApiError, ArchiveError, ConnectionFailed
from binancekit.history.batches import Batch, BatchFlow, next_batch
from binancekit.history.query import TOO_OLD, UNLISTED, Query
from binancekit.history.report import Report
from binancekit.history.row_formats import Chunk, RowFormat
from binancekit.history.silence import Pace, Silence, hides_trades
from binancekit.wire.times import DAY, HOUR, MINUTE, show

if TYPE_CHECKING:
    from binancekit.archives.prefetch import Part, Prefetcher

_REMEMBERED_GAPS = 50_000


@define
class _Source:
    """One reading of a file, or of REST, for the rows with start <= time < end."""

    start: int
    end: int
    file: File | None = None
    below: int | None = None  # the key at which the file that is being mended goes on
    overlaps: bool = False  # whether it may begin with rows that were already passed on
    last_key: int | None = None
    key_after: int | None = None  # the file's first key past `end`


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
        self._last_filed: Chunk | None = None  # the last row, if it came from a file
        self._settled = query.start  # every earlier row was passed on, or lies in a hole
        self._key_before: int | None = None  # of the last row before that time, where known
        self._gaps: list[tuple[int, int]] = []  # the keys before and after each missing run
        self._pace = Pace()
        self._archive: Prefetcher | None = None
        self._found_archive = False
        self._spent: set[File] = set()  # days' files that have nothing more to give
        self._in_months = False  # whether the last file that was read whole was a month's
        self._refusal: Exception | None = None  # raised if the archive has nothing either
        self._unlisted = False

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
            try:
                yield from self._pages(_Source(query.start, end))
            except ApiError as error:
                # REST refuses a delisted symbol, but the archive still has its files.
                if error.code not in (*UNLISTED, TOO_OLD) or not query.has_archive:
                    raise
                yield from self._from_archive(end)
        if grid and (missing := self._missing_before(min(end, grid.floor(now)), is_open=False)):
            self._report.add_hole(*missing)

    def _archive_helps(self, end: int) -> bool:
        query, grid = self._query, self._grid
        if not query.has_archive:
            return False
        if grid is None:
            return end - query.start > HOUR or query.start < query.oldest(self._now)
        # Longer klines straddle the files' edges, and a single REST page holds years of them.
        return grid.step <= DAY and end - query.start >= DAY

    def _from_archive(self, end: int) -> BatchFlow:
        self._archive = archive = self._query.prefetcher(self._report)
        if archive is None:
            yield from self._pages(_Source(self._settled, end))
            return
        with closing(archive):
            parts = archive.parts(self._settled, end, self._now)
            while part := (yield Offload(partial(next, parts, None))):
                if part.file is None:
                    yield from self._mend(part.start, None)
                    yield from self._from_rest(part.end)
                    continue
                if not part.file.monthly:
                    self._spent.add(part.file)
                source = _Source(part.start, part.end, part.file)
                is_sound = yield from self._from_file(part, source)
                self._in_months = part.file.monthly
                if not is_sound:
                    yield from self._from_days(part.end, None)
                if self._grid or part.end == end:
                    yield from self._mend(part.end, source.key_after)
        if self._refusal and not self._found_archive:
            raise self._refusal

    def _from_file(self, part: Part, source: _Source) -> Generator[Effect | Batch, Any, bool]:
        """Return False if the file proves to be damaged. The rows before the damage stand."""
        assert self._archive and part.file
        self._found_archive = True
        try:
            chunks = self._row_format.read((yield Offload(partial(self._archive.table, part))))
            while (chunk := (yield Offload(partial(next, chunks, None)))) is not None:
                if len(chunk):
                    yield from self._admit(self._examined(chunk, source), source)
        except ArchiveError as error:
            self._spent.add(part.file)
            yield Offload(partial(self._archive.refuse, part.file, error))
            return False
        return True

    def _examined(self, chunk: Chunk, source: _Source) -> Chunk:
        """Sort a file's rows, or raise if that cannot mend their order. Note what they show."""
        assert source.file
        rows, file = self._row_format, source.file
        ordered = rows.ordered(chunk, self._key)
        keys, times = rows.column(ordered, self._key), rows.column(ordered, self._time)
        is_late = source.last_key is not None and keys[0] < source.last_key
        if file.monthly:
            if ordered is not chunk or is_late:
                raise self._disorder(source, times[0])
        elif ordered is not chunk and any(
            keys[at] != keys[at - 1] for at in rows.breaks(keys, self._step)
        ):
            raise self._disorder(source, times[0])
        source.last_key = keys[-1]
        if self._grid is None:
            self._pace.add(keys, times)
            if times[0] < source.start and self._settled <= source.start:
                before = rows.select(ordered, self._key, self._time, 0, source.start)
                self._key_before = rows.column(before, self._key)[-1]
            if times[-1] >= source.end and source.key_after is None:
                after = rows.select(ordered, self._key, self._time, source.end, times[-1] + 1)
                source.key_after = rows.column(after, self._key)[0]
        return ordered

    def _disorder(self, source: _Source, time: int) -> ArchiveError:
        assert source.file
        if self._step is None and source.last_key is not None and source.start <= self._last_time:
            # Where ids skip by design, rows may have been passed over with no sign of it.
            self._report.add_hole(source.start, self._last_time + 1)
        return ArchiveError(source.file.name, f"rows are out of order near {show(time)}")

    def _admit(self, chunk: Chunk, source: _Source) -> BatchFlow:
        """Pass on the rows that are in range and new, one unbroken run at a time."""
        rows = self._row_format
        chunk = rows.select(chunk, self._key, self._time, source.start, source.end)
        keys, times = rows.column(chunk, self._key), rows.column(chunk, self._time)
        if source.below is not None:
            chunk = chunk[: bisect_right(keys, source.below - 1)]
            keys = rows.column(chunk, self._key)
        if not len(chunk):
            return
        for first, stop in pairwise([0, *rows.breaks(keys, self._step), len(chunk)]):
            if self._last_key is not None and keys[first] <= self._last_key:
                if self._clashes(chunk[first : first + 1], keys[first], times[first], source):
                    self._report.clashes.append(keys[first])
                else:
                    fresh = bisect_right(keys, self._last_key, first, stop)
                    self._drop(keys[first], keys[fresh - 1], fresh - first, times[first], source)
                    first = fresh
            if first == stop:
                continue
            if source.file:
                until = times[first] + (self._grid is None)
                yield from self._mend(until, keys[first], source.file.monthly)
            self._note_gap(keys[first], times[first])
            self._last_key = self._key_before = keys[stop - 1]
            self._last_time = times[stop - 1]
            self._settled = max(self._settled, self._last_time)
            self._last_filed = chunk[stop - 1 : stop] if source.file else None
            yield Batch(chunk[first:stop])

    def _clashes(self, row: Chunk, key: int, time: int, source: _Source) -> bool:
        """Whether this is another trade under an id that was already used."""
        if self._grid or time > self._last_time:
            return not self._grid
        if key != self._last_key or source.overlaps or not source.file or self._last_filed is None:
            return False
        return not self._row_format.same(row, self._last_filed)

    def _drop(self, low: int, high: int, count: int, time: int, source: _Source) -> None:
        if source.overlaps:
            return
        later = bisect_right(self._gaps, low, key=itemgetter(1))
        if source.file and later < len(self._gaps) and self._gaps[later][0] < high:
            raise self._disorder(source, time)
        self._report.repeats += count

    def _mend(self, until: int, key: int | None, in_month: bool = False) -> BatchFlow:
        """Get what the files may lack before `until`. `key` is that of the next row, if known."""
        if not self._may_lack(until, key):
            return
        silence = self._silence(until, key)
        is_slight = not self._grid and not silence.jump and not self._pace.doubts(silence)
        if (in_month or self._in_months) and not is_slight:
            yield from self._from_days(until, key)
            if not self._may_lack(until, key):
                return
        last_key, holes = self._last_key, self._report.holes[-1:]
        yield from self._from_rest(until, key, to_check=True)
        if (last_key, holes) == (self._last_key, self._report.holes[-1:]):
            self._pace.excuse(silence)

    def _may_lack(self, until: int, key: int | None) -> bool:
        if self._grid:
            missing = self._missing_before(until, is_open=key is not None)
            return missing is not None and self._grid.ceil(self._settled) < until
        silence = self._silence(until, key)
        if silence.jump is None:
            return until - self._settled > 1
        return silence.jump > 0 and bool(self._step or self._pace.doubts(silence))

    def _silence(self, until: int, key: int | None) -> Silence:
        return Silence(self._settled, until, self._key_before, key, chained=bool(self._step))

    def _from_days(self, until: int, below: int | None) -> BatchFlow:
        assert self._archive
        start = self._due()
        parts = self._archive.days(start, until, self._spent)
        in_months, self._in_months = self._in_months, False
        while part := (yield Offload(partial(next, parts, None))):
            if part.file:
                source = _Source(part.start, part.end, part.file, below, overlaps=True)
                yield from self._from_file(part, source)
        self._in_months = in_months

    def _due(self) -> int:
        """The earliest time that a row still to come can have."""
        if self._grid and self._last_key is not None:
            return max(self._settled, self._last_key + 1)
        return self._settled

    def _from_rest(self, end: int, below: int | None = None, to_check: bool = False) -> BatchFlow:
        """Settle the range up to `end`. `to_check` says that a file claims to have covered it."""
        query = self._query
        while self._settled < end:
            oldest = query.oldest(self._now, self._id_before())
            # Leave a margin, as the exchange forgets rows while we page.
            lost_until = min(oldest + MINUTE, end) if self._settled < oldest else end
            if self._settled < oldest:
                note = "; the archive has no file for it either"
                self._refusal = self._refusal or query.too_old(query.start, self._now, note)
            elif not self._unlisted and (not to_check or query.may_call):
                try:
                    yield from self._pages(_Source(self._due(), end, None, below, overlaps=True))
                    self._settled = end
                    return
                except ApiError as error:
                    if error.code not in (*UNLISTED, TOO_OLD):
                        raise
                    self._refusal, self._unlisted = error, error.code in UNLISTED
                    lost_until = min(self._settled - self._settled % DAY + DAY, end)
                except ConnectionFailed:
                    # A cache must work offline, unless its files plainly lack rows.
                    silence = self._silence(end, below)
                    if not to_check or self._grid or silence.jump or self._pace.rules_out(silence):
                        raise
                    self._settled = end
                    return
            yield from self._give_up(end if self._unlisted else lost_until, below, to_check)

    def _give_up(self, until: int, below: int | None, to_check: bool) -> BatchFlow:
        """No source has the rows up to `until`. Missing klines are reported from their grid."""
        assert self._archive
        silence = self._silence(until, below)
        if not self._grid and (
            not to_check
            or (yield from hides_trades(silence, self._pace, self._query, self._archive, self._now))
        ):
            self._report.add_hole(silence.start, until)
            self._key_before = None
        self._settled = until

    def _id_before(self) -> int | None:
        return None if self._grid else self._key_before

    def _pages(self, source: _Source) -> BatchFlow:
        pages = self._query.pages(
            source.start, source.end, self._now, self._id_before(), self._row_format.floats
        )
        with closing(pages):
            while page := (yield from next_batch(pages)):
                yield from self._admit(self._row_format.of(page.rows), source)

    def _note_gap(self, key: int, time: int) -> None:
        last = self._last_key
        if last is None or key - last > (self._step or 1):
            self._gaps.append((-1 if last is None else last, key))
            del self._gaps[:-_REMEMBERED_GAPS]
        if self._grid:
            if missing := self._missing_before(key):
                self._report.add_hole(*missing)
        elif self._step and last is not None and key > last + 1:
            self._report.add_hole(min(self._last_time, time), max(self._last_time, time) + 1)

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
