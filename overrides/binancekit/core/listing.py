"""A walk through the exchange's lists, for an order that its look-up does not show."""

from __future__ import annotations

from collections.abc import Iterable

from binancekit.core.inquiry import JsonObject, integer, needed_only
from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Finds, Operation

_USUAL_ROWS = 500
_USUAL_SPAN_MS = 86_399_999
_SHORT_SPAN_MS = 60_000
_MOST_READS = 120


def market_of(params: Params, operation: Operation) -> Params:
    """Those of a call's parameters that choose a market, and that `operation` takes too."""
    taken = {param.wire for param in operation.params}
    return {
        name: params[name] for name in ("symbol", "isIsolated") if name in params.keys() & taken
    }


class Listing:
    """Reads every order that was created from `start` to `end`, and some others.

    A list may select on the time of an order's last update, as spot's is documented to. So the
    walk goes on up to `now`, unless a row shows that the list selects on creation.
    """

    def __init__(
        self,
        operations: Iterable[Operation],
        finds: Finds,
        params: Params,
        times: tuple[int, int, int],
    ) -> None:
        self._finds, self._params = finds, params
        start, self._end, now = times
        self.reads = 0
        self._pending: list[tuple[Operation, int, int]] = []  # the next read is the last
        self.is_whole = True  # false once a row may have been left out
        for operation in operations:
            paging = operation.paging
            if paging and paging.retention_ms and start < now - paging.retention_ms:
                self.is_whole = False
                continue
            span = (paging and paging.window_ms) or _USUAL_SPAN_MS
            in_one = now - self._end < _SHORT_SPAN_MS or not _is_paged(operation)
            first_end = max(now, self._end) if in_one else self._end
            later = range(first_end + 1, now + 1, span + 1)
            spans = [(start, first_end), *((at, min(at + span, now)) for at in later)]
            self._pending[:0] = [(operation, *each) for each in reversed(spans)]

    @property
    def is_over(self) -> bool:
        return not self._pending

    def next_read(self) -> tuple[Operation, Params]:
        operation, start, end = self._pending[-1]
        query = needed_only(self._finds, market_of(self._params, operation))
        if _is_paged(operation):
            query |= {"startTime": start, "endTime": end, "limit": _page_size(operation)}
        return operation, query

    def take(self, rows: list[JsonObject]) -> None:
        operation, start, end = self._pending.pop()
        self.reads += 1
        if any((integer(row.get(self._finds.updated)) or 0) > end for row in rows):
            self._pending = [
                each for each in self._pending if each[0] is not operation or each[1] <= self._end
            ]
        if _is_paged(operation) and len(rows) >= _page_size(operation):
            middle = (start + end) // 2
            if start == end:
                self.is_whole = False
            else:
                self._pending += [(operation, middle + 1, end), (operation, start, middle)]
        if self._pending and self.reads >= _MOST_READS:
            self._pending, self.is_whole = [], False


def _is_paged(operation: Operation) -> bool:
    return any(param.wire == "limit" for param in operation.params)


def _page_size(operation: Operation) -> int:
    return operation.paging.max_rows if operation.paging else _USUAL_ROWS
