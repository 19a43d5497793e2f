"""Pages through a time range by page number. It does no I/O."""

from __future__ import annotations

from collections.abc import Callable

from binancekit.core.effects import Flow
from binancekit.errors import HistoryUnavailable
from binancekit.history.batches import BatchFlow
from binancekit.history.envelope import rows_of, total_of
from binancekit.history.pager import Page, Pager
from binancekit.wire.times import EXCHANGE_OPENED, SECOND, show
from binancekit_api.descriptors import Paging


class NumberedPager(Pager):
    """Reads each window whole, since its pages come in no promised order.

    Many of these rows have no id, so a key that shows on two pages may be a repeat or a twin. It
    may also have taken another row's place. Such a window is halved and read again.
    """

    def __init__(
        self, call: Callable[[dict[str, int]], Flow[object]], paging: Paging, model: type, size: int
    ) -> None:
        super().__init__(self._rows, paging, model, size if paging.size else paging.max_rows)
        self._call = call
        self._total = 0

    def batches(self, start: int, end: int) -> BatchFlow:
        if start < EXCHANGE_OPENED < end:
            start = EXCHANGE_OPENED
        while start < end:
            stop = min(start + (self._paging.window_ms or end), end)
            yield from self._window(start, stop)
            start = stop

    def _rows(self, arguments: dict[str, int]) -> Flow[Page]:
        reply = yield from self._call(arguments)
        self._total = total_of(self._paging, reply)
        return rows_of(self._paging, reply)

    def _window(self, start: int, stop: int) -> BatchFlow:
        rows = yield from self._read(start, stop)
        if rows is not None:
            yield from self._emit(rows, start, stop)
        elif stop - start > 1:
            middle = (start + stop) // 2
            yield from self._window(start, middle)
            yield from self._window(middle, stop)
        else:
            raise HistoryUnavailable(
                f"the exchange's pages for {show(start)} repeat rows, so others may be missing; "
                "narrow the query, such as by asset"
            )

    def _read(self, start: int, stop: int) -> Flow[Page | None]:
        """Return None if two pages share a key."""
        assert self._paging.page
        rows: Page = []
        seen: set[tuple[object, ...]] = set()
        number = 0
        # Whether the end counts is seldom documented, so ask for one tick of the rows' clock more.
        beyond = SECOND if self._in_seconds else 1
        while True:
            number += 1
            page = yield from self._page(start, stop + beyond, **{self._paging.page: number})
            keys = {tuple(key(row) for key in self._keys) for row in page}
            if not seen.isdisjoint(keys):
                return None
            seen |= keys
            rows += page
            if len(page) < self._limit and len(rows) >= self._total:
                return rows
            if not page:
                raise HistoryUnavailable(
                    f"the exchange counts {self._total} rows from {show(start)} to {show(stop)}, "
                    f"and sent {len(rows)}"
                )
