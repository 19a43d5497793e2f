"""Pages through an account's trades or income, up to the present."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from math import inf
from operator import itemgetter
from typing import Any, NamedTuple

from binancekit.account.rows import Row, RowReader
from binancekit.core.effects import Flow
from binancekit.errors import HistoryUnavailable
from binancekit_api.descriptors import Operation

# The exchange's clock may be this far ahead of our estimate, at the edge of what it keeps.
_RETENTION_MARGIN_MS = 60_000
# Where rows have two ids, it is unconfirmed which of them the exchange pages by.
_ID_FIELDS = ("cursor", "other_trade_id", "trade_id")


class Crowd(NamedTuple):
    """A millisecond that fills a page, and that could not be paged by id."""

    time: int
    is_whole: bool


def oldest_kept(operation: Operation, now: int) -> int:
    retention = operation.paging and operation.paging.retention_ms
    return now - retention + _RETENTION_MARGIN_MS if retention else 0


class Pages:
    """Pages overlap, since one id or time may span two. Whoever takes `rows` drops repeats."""

    def __init__(
        self,
        reader: RowReader,
        operation: Operation,
        ask: Callable[[Operation, Mapping[str, object]], Flow[Any]],
        arguments: Mapping[str, object],
        now: int,
    ) -> None:
        assert operation.paging is not None
        self.reader = reader
        self.rows: list[Row] = []
        self.crowds: list[Crowd] = []
        self._operation, self._paging = operation, operation.paging
        self._ask, self._arguments, self._now = ask, arguments, now
        by_id = reader.feed.gives == "fills" and self._paging.cursor
        self._id_parameter = by_id or reader.feed.id_parameter

    def needs_windows(self, start: int) -> bool:
        window = self._paging.window_ms
        return bool(window and start + window // 2 < self._now)

    def since(self, start: int, enough: float = inf) -> Flow[None]:
        """Every row from `start` on, or at least up to the time `enough`.

        The last window has no end, so that our clock cannot cut it.
        """
        window = self._paging.window_ms or 0
        start = max(start, oldest_kept(self._operation, self._now))
        while self.needs_windows(start):
            yield from self._span(start, end := start + window - 1)
            if end >= enough:
                return
            start = min(start + window, self._now - window // 2)
        yield from self._span(start, None)

    def all(self) -> Flow[None]:
        """With no starting point, a full page holds the newest rows."""
        if self._is_full((yield from self._page({}))):
            yield from self.from_id(0)

    def from_id(self, first: int, enough: float = inf, name: str = "trade_id") -> Flow[list[Row]]:
        """Return the first page. `name` is the field that holds a row's id."""
        assert self._id_parameter is not None
        page = opening = yield from self._page({self._id_parameter: first})
        while self._is_full(page) and max(row["time"] for row in page) <= enough:
            if (last := max(row[name] for row in page)) <= first:
                raise HistoryUnavailable(f"{self._operation.name} does not page beyond id {first}")
            page = yield from self._page({self._id_parameter: (first := last)})
        return opening

    def _span(self, start: int, end: int | None) -> Flow[None]:
        ending = {} if end is None else {"endTime": end}
        while end is None or start <= end:
            page = yield from self._page({"startTime": start, **ending})
            if not self._is_full(page):
                return
            if (last := max(row["time"] for row in page)) > start:
                start = last
            elif last < start:
                raise HistoryUnavailable(
                    f"{self._operation.name} ignored the time that it was given"
                )
            else:
                yield from self._crowded(page, start)
                start += 1

    def _crowded(self, page: list[Row], time: int) -> Flow[None]:
        """A page by id is believed only if it repeats the row that it was to start from."""
        names = [name for name in _ID_FIELDS if name in page[0]] if self._id_parameter else []
        for name in names:
            last = max(page, key=itemgetter(name))
            if last in (opening := (yield from self.from_id(last[name], time, name))):
                return
            if not opening and name == names[-1]:
                raise HistoryUnavailable(f"{self._operation.name} lacks a row that it just listed")
        is_whole = bool(self.reader.feed.parts)
        for part in self.reader.feed.parts:
            rows = yield from self._page({"startTime": time, "endTime": time, **part})
            is_whole &= not self._is_full(rows)
        self.crowds.append(Crowd(time, is_whole))

    def _page(self, place: Mapping[str, object]) -> Flow[list[Row]]:
        arguments = {**self._arguments, **place, "limit": self._paging.max_rows}
        reply = yield from self._ask(self._operation, arguments)
        page = list(map(self.reader.check, self.reader.rows(reply)))
        self.rows += page
        return page

    def _is_full(self, page: list[Row]) -> bool:
        return len(page) >= self._paging.max_rows
