"""The queue of changes. It never drops a fill. No I/O, and safe across threads."""

from __future__ import annotations

from collections.abc import Callable

from binancekit.account.models import Change, Fill
from binancekit.account.place import Checkpoint
from binancekit.account.risk import MarginCall
from binancekit.live.inbox import LARGEST_BATCH, Inbox
from binancekit.streams.events import Gap


class ChangeQueue(Inbox):
    """When it is full, a Gap replaces the orders, balances and positions, which can be read."""

    def __init__(self, size: int) -> None:
        super().__init__(min(LARGEST_BATCH, size // 16 + 1))
        self._most = self._size = size
        self.on_gap: Callable[[Gap], object] = id  # hears of each, for the log

    def put(self, item: Change | Checkpoint, now: int) -> None:
        """`now` is in epoch milliseconds."""
        if not self._items:
            self._most, self._waiting_since = self._size, now
        elif len(self._items) >= self._most:
            self._thin_out(now)
        self._items.append(item)
        if type(item) is Gap:
            self.on_gap(item)
        if self._wakers:
            self._wake()

    def _thin_out(self, now: int) -> None:
        with self._lock:
            items = list(self._items)
            checkpoint = next((each for each in reversed(items) if type(each) is Checkpoint), None)
            kept = [each for each in items if each is checkpoint or _must_stay(each)]
            if len(kept) < len(items):
                detail = "the queue was full; changes were dropped, but no fill"
                kept.insert(0, gap := Gap(("user",), self._waiting_since, now, "overflow", detail))
                self.on_gap(gap)
            self._items.clear()
            self._items.extend(kept)
            self._most = len(kept) + max(self._size, len(kept) // 4)


def _must_stay(item: object) -> bool:
    return type(item) in (Fill, MarginCall) or (type(item) is Gap and item.reason == "unexplained")
