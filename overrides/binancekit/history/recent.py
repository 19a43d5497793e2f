"""Ranges that are measured back from the exchange's present: `last=N`, or a `timedelta`."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from attrs import frozen

from binancekit._context import Context
from binancekit.core.effects import Flow
from binancekit.history.batches import Batch, BatchFlow
from binancekit.history.pager import require
from binancekit.history.query import Query, paged_operation
from binancekit.history.report import Report
from binancekit.history.row_formats import Chunk, RowFormat
from binancekit.history.series import Mode, Row, Series, read_range
from binancekit.wire.times import EXCHANGE_OPENED, When

_MILLISECOND = timedelta(milliseconds=1)


@frozen
class Request:
    """A history call as it was made. `query` turns it into a range once the time is known."""

    context: Context
    name: str
    arguments: Mapping[str, object]
    start: When | timedelta | None
    end: When | None
    last: int | None
    options: Mapping[str, Any]

    @property
    def is_relative(self) -> bool:
        return self.last is not None or isinstance(self.start, timedelta)

    def checked(self) -> Query:
        """Raise if an argument is bad. The start of a relative range is not yet filled in."""
        if self.start is None and self.last is None:
            raise TypeError(
                f"history.{self.name} needs a start, such as '2024-03-01' or timedelta(days=1). "
                "Klines and public trades can take last=100 instead"
            )
        if self.start is not None and self.last is not None:
            raise TypeError(f"history.{self.name} takes either start or last, not both")
        if self.last is not None and (type(self.last) is not int or self.last < 0):
            raise ValueError(f"last must be a whole number from 0, not {self.last!r}")
        if isinstance(self.start, timedelta) and self.start < timedelta(0):
            raise ValueError("a timedelta as start says how long ago, so it cannot be negative")
        start = 0 if self.start is None or isinstance(self.start, timedelta) else self.start
        query = self.between(start, self.end)
        if self.last is not None and self.end is not None and query.grid is None:
            raise ValueError("the last trades are counted back from now, so they take no end")
        return query

    def between(self, start: When, end: When | None = None, **options: object) -> Query:
        return Query(
            self.context, self.name, self.arguments, start, end, {**options, **self.options}
        )

    def first_time(self, now: int) -> int:
        """When the range starts. The last trades are counted by id, and have no such time."""
        query = self.checked()
        if isinstance(self.start, timedelta):
            return max(now - self.start // _MILLISECOND, EXCHANGE_OPENED)
        if self.last is None or query.grid is None:
            return query.start
        grid = query.grid
        start = grid.ceil(now + 1) if self.options.get("unfinished") else grid.floor(now)
        if query.end is not None:
            start = min(start, grid.ceil(query.end))
        if grid.interval != "1M":
            return max(start - self.last * grid.step, EXCHANGE_OPENED)
        for _ in range(self.last):
            if start > EXCHANGE_OPENED:
                start = grid.floor(start - 1)
        return start


class TradesById:
    """Reads public trades, whose ids follow one another, from REST."""

    def __init__(self, query: Query) -> None:
        from binancekit.archives.layout import KEY_AND_TIME

        self._engine, self._arguments = query.context.engine, query.arguments
        self._operation = paged_operation(self._engine.operations, query.name)
        assert query.paging.cursor
        self._cursor = query.paging.cursor
        self.key, self.time = KEY_AND_TIME[query.name]
        self.page_size: int = query.options.get("page_size", query.paging.max_rows)

    def newest(self) -> Flow[Any | None]:
        page = yield from self._page({"limit": 1})
        return page[-1] if page else None

    def after(self, last_id: int) -> Flow[list[Any]]:
        page = yield from self._page({self._cursor: last_id + 1, "limit": self.page_size})
        return [trade for trade in page if getattr(trade, self.key) > last_id]

    def _page(self, paging: dict[str, int]) -> Flow[list[Any]]:
        page = yield from self._engine.result(self._operation, self._arguments | paging)
        return require(page, self.key, self.time)


class RecentSeries(Series[Row, Mode]):
    """A series that asks the exchange for the time at each pass, to learn where it starts."""

    def __init__(self, request: Request) -> None:
        super().__init__(request.checked())
        self._request: Request = request

    def _beginning(self) -> str:
        request = self._request
        return f"{request.start} ago" if request.last is None else f"the last {request.last} up"

    def _batches(self, row_format: RowFormat[Chunk]) -> BatchFlow:
        self.report = Report()
        request = self._request
        if request.last is not None and self._query.grid is None:
            yield from self._last_trades(request.last, row_format)
            return
        now = yield from request.between(0).now()
        start, end = request.first_time(now), self._query.end
        if self._query.grid and end is None:
            # A kline may close before the range is read, and must not add to the count.
            end = now + 1 if request.options.get("unfinished") else self._query.grid.floor(now)
        if end is None or start < end:
            yield from read_range(request.between(start, end), row_format, self.report)

    def _last_trades(self, count: int, row_format: RowFormat[Chunk]) -> BatchFlow:
        trades = TradesById(self._query)
        if (newest := (yield from trades.newest())) is None:
            return
        final = getattr(newest, trades.key)
        last_id, last_time = max(final - count, -1), None
        while last_id < final and (page := (yield from trades.after(last_id))):
            for trade in page:
                key, time = getattr(trade, trades.key), getattr(trade, trades.time)
                if last_time is not None and last_id < min(key - 1, final):
                    self.report.add_hole(last_time, time + 1)
                last_id, last_time = key, time
            if inside := [trade for trade in page if getattr(trade, trades.key) <= final]:
                yield Batch(row_format.of(inside))
