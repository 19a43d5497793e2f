"""Pages through an account's records by id. It does no I/O.

Ids rise with the time of creation. So a long range costs no call for each empty window, and it does
not matter whether the exchange's windows select by creation or by the last update.
"""

from __future__ import annotations

from binancekit.core.effects import Flow
from binancekit.errors import HistoryUnavailable
from binancekit.history.batches import BatchFlow
from binancekit.history.pager import Page, Pager
from binancekit.wire.times import HOUR


class IdPager(Pager):
    def records(self, start: int, end: int, now: int) -> BatchFlow:
        """The rows with start <= time < end, oldest first."""
        paging = self._paging
        assert paging.window_ms
        if start >= end:
            return
        page = yield from self._from_id(0)
        if paging.restamped and len(page) >= self._limit:
            yield from self.batches(start, end)
            return
        recent = now - paging.window_ms + HOUR
        # Where old rows expire, a call with no times may be held to the latest window too.
        may_be_held = paging.ids_reach_one_window or paging.retention_ms
        if may_be_held and start < recent and self._starts_at(page, recent - 2 * HOUR):
            yield from self.batches(start, min(recent, end))
            start = recent
        if self._ends_before(page, start) and start < end:
            page = yield from self._seek(page, start, now)
        while True:
            yield from self._emit(page, start, end)
            if not self._ends_before(page, end):
                return
            page = yield from self._from_id(self._next_id(page))

    def _starts_at(self, page: Page, time: int) -> bool:
        return all(self._time(row) >= time for row in page)

    def _ends_before(self, page: Page, time: int) -> bool:
        """Whether the next page may still hold rows from before `time`."""
        return len(page) >= self._limit and max(map(self._time, page)) < time

    def _next_id(self, page: Page) -> int:
        last: int = max(map(self._keys[0], page))
        return last + 1

    def _from_id(self, first: int) -> Flow[Page]:
        cursor = self._paging.cursor
        assert cursor
        page = yield from self._fetch({cursor: first, "limit": self._limit})
        if any(self._keys[0](row) < first for row in page):
            raise HistoryUnavailable(f"the exchange ignored {cursor}={first}")
        return page

    def _seek(self, page: Page, start: int, now: int) -> Flow[Page]:
        """Skip to the page that reaches `start`, in strides that double and then halve."""
        paging = self._paging
        assert paging.window_ms
        low = self._next_id(page)  # every row below this id is older than `start`
        stride = low - min(map(self._keys[0], page))
        shortest, growing = stride, True
        since = max(start - paging.window_ms, 0)
        if since > now - (paging.retention_ms or now):
            before = yield from self._page(since, start)
            if older := [row for row in before if self._time(row) < start]:
                low = max(low, self._next_id(older))
                stride = stride if len(before) >= self._limit else 0
        while stride >= shortest:
            page = yield from self._from_id(low + stride)
            if self._starts_at(page, start):
                growing = False
            elif self._ends_before(page, start):
                low = self._next_id(page)
            else:
                return page
            stride = stride * 2 if growing else stride // 2
        return (yield from self._from_id(low))
