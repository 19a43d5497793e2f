"""Pages by time through replies that say whether they hold every row. It does no I/O."""

from __future__ import annotations

from collections.abc import Callable

from binancekit.core.effects import Flow
from binancekit.errors import HistoryUnavailable
from binancekit.history.batches import BatchFlow
from binancekit.history.envelope import admits_more, rows_of
from binancekit.history.pager import Page, Pager
from binancekit.wire.times import show
from binancekit_api.descriptors import Paging


class CountedPager(Pager):
    """Gives every row that it can get, and then raises if a page that had room fell short."""

    def __init__(
        self, call: Callable[[dict[str, int]], Flow[object]], paging: Paging, model: type, size: int
    ) -> None:
        super().__init__(self._rows, paging, model, size)
        self._call = call
        self._short: list[dict[str, int]] = []

    def batches(self, start: int, end: int) -> BatchFlow:
        yield from super().batches(start, end)
        if self._short:
            first, last = self._short[0]["startTime"], self._short[-1]["endTime"]
            raise HistoryUnavailable(
                f"the exchange counts more rows from {show(first)} to {show(last)} than it sent"
            )

    def _rows(self, arguments: dict[str, int]) -> Flow[Page]:
        reply = yield from self._call(arguments)
        rows = rows_of(self._paging, reply)
        if len(rows) < self._limit and admits_more(self._paging, reply):
            self._short.append(arguments)
        return rows
