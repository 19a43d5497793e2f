"""Pages through a time range as an operation's `x-binance-paging` describes. It does no I/O."""

from __future__ import annotations

from collections.abc import Callable, Generator
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar

import msgspec

from binancekit.core.effects import Effect, Flow
from binancekit.errors import DecodeError, HistoryUnavailable
from binancekit.history.batches import Batch, BatchFlow
from binancekit.wire.times import EXCHANGE_OPENED, SECOND, parse_time, round_up, show
from binancekit.wire.tolerant import promised_fields
from binancekit_api.descriptors import Paging

Row = TypeVar("Row")
Page = list[msgspec.Struct]
Fetch = Callable[[dict[str, int]], Flow[Page]]
_fields_of = cache(msgspec.structs.fields)  # it evaluates the annotations at each call


class Crowded(HistoryUnavailable):
    """More rows may share `time` than one page holds. Every earlier row has been given."""

    time: int
    rows: Page
    """Those that the page held."""


def require(rows: list[Row], *fields: str) -> list[Row]:
    """Raise if a row lacks one of `fields`, since paging by it would lose or repeat rows."""
    for field in fields:
        if None in map(attrgetter(field), rows):
            model = type(rows[0]).__name__
            raise DecodeError(f"history is paged by {model}.{field}, which cannot be read")
    return rows


class Pager:
    """`step` is the least time between two rows, where that is known."""

    def __init__(
        self, fetch: Fetch, paging: Paging, model: type, limit: int, step: int | None = None
    ) -> None:
        self._fetch_unchecked, self._paging, self._limit, self._step = fetch, paging, limit, step
        fields = {field.encode_name: field for field in _fields_of(model)}
        self._keys = [attrgetter(fields[name].name) for name in paging.key]
        self._stamp = attrgetter(fields[paging.time].name)
        self._in_seconds = fields[paging.time].type is str
        self._time: Callable[[Any], int] = self._parsed_time if self._in_seconds else self._stamp
        if paging.may_count_seconds:
            self._in_seconds, self._time = True, self._scaled_time
        # Times in text sort as their values do.
        self._order = attrgetter(fields[paging.time].name, fields[paging.key[0]].name)
        keys = (fields[name].name for name in paging.key)
        self._needed = [fields[paging.time].name, *promised_fields(model).intersection(keys)]

    def batches(self, start: int, end: int) -> BatchFlow:
        """The rows with start <= time < end, oldest first."""
        if self._in_seconds:  # ask for whole seconds, or a row could fall between two windows
            start, end = round_up(start, SECOND), round_up(end, SECOND)
        window = self._paging.window_ms
        if window and start < EXCHANGE_OPENED < end:
            start = EXCHANGE_OPENED
        widest = end - start if window is None else window + 1
        if self._paging.keeps == "newest" and not self._paging.offset:
            yield from self._narrowing(start, end, widest)
            return
        while start < end:
            stop = min(start + widest, end)
            read = self._by_offset if self._paging.offset else self._by_time
            start = yield from read(start, stop)

    def _parsed_time(self, row: msgspec.Struct) -> int:
        return parse_time(self._paging.time, self._stamp(row))

    def _scaled_time(self, row: msgspec.Struct) -> int:
        stamp: int = self._stamp(row)
        return stamp * SECOND if stamp < EXCHANGE_OPENED else stamp

    def _fetch(self, arguments: dict[str, int]) -> Flow[Page]:
        return require((yield from self._fetch_unchecked(arguments)), *self._needed)

    def _page(self, start: int, stop: int, **more: int) -> Flow[Page]:
        return self._fetch({"startTime": start, "endTime": stop - 1, "limit": self._limit, **more})

    def _emit(self, rows: Page, start: int, stop: int) -> BatchFlow:
        time = self._time
        inside = [row for row in rows if start <= time(row) < stop]
        if inside:
            inside.sort(key=self._order)
            yield Batch(inside)

    def _by_time(self, start: int, stop: int) -> Generator[Effect | Batch, Any, int]:
        """Emit one page, and return the time at which the next page starts."""
        page = yield from self._page(start, stop)
        last = max(map(self._time, page), default=stop)
        if self._step and last >= start:
            # No two rows share a time, so all can be emitted. A short page may not be the last.
            yield from self._emit(page, start, stop)
            is_last = last + self._step >= stop and (
                len(page) < self._limit or (getattr(page[-1], "close_time", 0) or last) + 1 >= stop
            )
            return stop if is_last else last + 1
        if len(page) < self._limit or last >= stop:
            yield from self._emit(page, start, stop)
            return stop
        if last > start:
            # The page may end inside its last millisecond, so the next one starts there.
            yield from self._emit(page, start, last)
            return last
        yield from self._crowded(page, start)
        return start + 1

    def _crowded(self, page: Page, time: int) -> BatchFlow:
        """Emit a millisecond that fills a page by itself."""
        paging = self._paging
        if self._time(page[-1]) != time:
            raise HistoryUnavailable(f"asked for rows from {show(time)}, the exchange sent older")
        if paging.cursor is None and paging.key != (paging.time,):
            raise self._too_dense(time, page)
        yield from self._emit(page, time, time + 1)
        while paging.cursor and len(page) >= self._limit and max(map(self._time, page)) <= time:
            first = max(map(self._keys[0], page)) + 1
            page = yield from self._fetch({paging.cursor: first, "limit": self._limit})
            if any(self._keys[0](row) < first for row in page):
                raise HistoryUnavailable(f"the exchange ignored {paging.cursor}={first}")
            yield from self._emit(page, time, time + 1)

    def _by_offset(self, start: int, stop: int) -> Generator[Effect | Batch, Any, int]:
        """These pages come in no promised order, so a window is read whole and then sorted."""
        assert self._paging.offset
        found: dict[tuple[object, ...], msgspec.Struct] = {}
        skipped = repeated = 0
        while True:
            page = yield from self._page(start, stop, **{self._paging.offset: skipped})
            before = len(found)
            found.update({tuple(key(row) for key in self._keys): row for row in page})
            if len(page) < self._limit:
                break
            # New rows can push a whole page of seen ones onto the next. If that keeps happening,
            # the exchange is ignoring the offset.
            repeated = repeated + 1 if len(found) == before else 0
            if repeated > 2:
                raise HistoryUnavailable(f"the exchange ignored {self._paging.offset}={skipped}")
            skipped += len(page)
        yield from self._emit(list(found.values()), start, stop)
        return stop

    def _narrowing(self, start: int, end: int, widest: int) -> BatchFlow:
        """Shrink the window until it fits in one page, since a full page drops its oldest rows."""
        fits = min(self._limit * self._step, widest) if self._step else 0
        width = fits or widest
        while start < end:
            stop = min(start + width, end)
            page = yield from self._page(start, stop)
            if len(page) >= self._limit and stop - start > fits:
                if stop - start == 1:
                    raise self._too_dense(start, page)
                width = max((stop - start) // 2, fits)
                continue
            yield from self._emit(page, start, stop)
            start = stop
            width = fits if page and fits else min(width * 4, widest)

    def _too_dense(self, time: int, page: Page) -> Crowded:
        error = Crowded(
            f"{self._limit} or more rows share the millisecond {show(time)}, and the exchange has "
            "no way to page through them; narrow the query, such as by symbol or type"
        )
        error.time, error.rows = time, [row for row in page if self._time(row) == time]
        return error
