"""Which fills are new, and on which symbols more are looked for. No I/O.

Ids decide what is new. A cursor passes a fill only once a read has listed it and it is a
`horizon` old, and remembers each later one singly. Our clock only decides how far back to ask.
"""

from __future__ import annotations

from collections.abc import Collection, Container, Iterable
from math import inf

from attrs import define, field

from binancekit.account.gaps import Clocks, lies_ahead
from binancekit.account.models import Fill, Listing
from binancekit.account.place import SAME_MOMENT_MS, CursorKey, Mark, Place

# Where nothing tells when a symbol first traded, its trades are read this far back.
_LOOK_BACK_MS = 86_400_000
# A sign of life that no fill explains keeps a symbol watched for this many horizons.
_LINGER = 60


@define
class Cursor:
    mark: Mark
    seen: dict[tuple[int, int], int] = field(factory=dict)  # trade and order ids, with the time
    is_watched: bool = False
    is_probed: bool = False  # it is to be read once, though nothing shows that it has fills
    read_at: float = -inf  # when its last good read was made, in monotonic seconds
    read_to: int = 0  # the same in the exchange's time, like the rest
    newest_fill: int = 0
    stirred_at: int = 0  # the last sign, other than a fill, that the symbol traded

    @property
    def lacks_a_fill(self) -> bool:
        known = max(self.newest_fill, self.mark.last_time) + SAME_MOMENT_MS
        return self.stirred_at > known and self.stirred_at >= self.mark.floor


class FillLog:
    def __init__(
        self, place: Place, discoverable: Collection[str], horizon: float, clocks: Clocks
    ) -> None:
        self._clocks = clocks
        self.cursors = {key: Cursor(mark) for key, mark in place.marks.items()}
        self.newly_watched: dict[CursorKey, Mark] = {}
        self.checked_at = place.checked_at
        self.activity = {name: place.activity.get(name, place.checked_at) for name in discoverable}
        self._origin, self._forgot_before = place.origin, place.forgot_before
        self._horizon = int(horizon * 1000)
        for key, mark in place.watched.items():
            cursor = self.cursors.setdefault(key, Cursor(mark))
            cursor.mark, cursor.is_watched = cursor.mark.joined(mark), True
        for (key, trade_id, order_id), finished in place.finished.items():
            self._cursor(key).seen[trade_id, order_id] = finished.time

    def watch(self, market: str, symbol: str, is_allocation: bool = False) -> Cursor:
        cursor = self.cursors.get((market, symbol, is_allocation))  # type: ignore[call-overload]
        if cursor is None or not cursor.is_watched:
            cursor = self._cursor(key := CursorKey(market, symbol, is_allocation))
            if market in self.activity:  # an earlier trade would have shown in the income
                since = max(cursor.mark.since, self.activity[market] - self._horizon)
                cursor.mark = cursor.mark._replace(since=since)
            cursor.is_watched, self.newly_watched[key] = True, cursor.mark
        found: Cursor = cursor
        return found

    def unwatch(self, key: CursorKey) -> None:
        cursor = self.cursors[key]
        cursor.is_watched = cursor.is_probed = False
        self.newly_watched.pop(key, None)

    def stir(self, market: str, symbol: str, time: int) -> None:
        cursor = self._cursor(CursorKey(market, symbol))
        if time > cursor.stirred_at:
            self.watch(market, symbol).stirred_at = time

    def reread(self, market: str, symbol: str) -> None:
        """Have even a brief round read the symbol's trades."""
        self.watch(market, symbol).read_at = -inf

    def probe(self, key: CursorKey) -> None:
        cursor = self._cursor(key)
        cursor.is_probed, cursor.read_at = True, -inf

    def listings(self) -> list[Listing]:
        pairs = self.cursors.items()
        return [key[:2] for key, cursor in pairs if cursor.is_watched and not key.is_allocation]

    def admit(self, fill: Fill, *, is_witnessed: bool) -> bool:
        """Return whether to deliver a fill, and if so, remember that it was.

        One `is_witnessed` if the stream told of it or of its order. That places it after the start
        even when they share a millisecond, as all things do on a simulator with a stopped clock,
        or when the exchange's clock has been set back.
        """
        cursor = self.watch(fill.market, fill.symbol, fill.is_allocation)
        name, mark, time = (fill.trade_id, fill.order_id), cursor.mark, fill.time
        if time > cursor.newest_fill:
            cursor.newest_fill = time
        origin = self._origin
        if (
            is_witnessed
            and time < origin
            and (time + 1 == origin or lies_ahead(origin, self._clocks))
        ):
            time = origin
        if name in cursor.seen or mark.covers(fill.trade_id, time):
            return False
        cursor.seen[name] = time
        # A version 1 bookmark knew only the first allocation of an order, under the id -1.
        was_first = cursor.seen.pop((-1, fill.order_id), 0) if fill.is_allocation else 0
        return not was_first

    def would_admit(self, fill: Fill) -> bool:
        cursor = self.cursors.get(CursorKey(fill.market, fill.symbol, fill.is_allocation))
        return not (cursor and (self.knows(fill) or cursor.mark.covers(fill.trade_id, fill.time)))

    def knows(self, fill: Fill) -> bool:
        cursor = self.cursors.get(CursorKey(fill.market, fill.symbol, fill.is_allocation))
        return cursor is not None and (fill.trade_id, fill.order_id) in cursor.seen

    def done_before(self, market: str, symbol: str) -> int:
        """Each trade of the symbol from before this time is done with."""
        mark = self.watch(market, symbol).mark
        return max(mark.floor, mark.last_time)

    def is_lively(self, cursor: Cursor) -> bool:
        return max(cursor.stirred_at, cursor.newest_fill) > cursor.read_to - self._horizon

    def passed(
        self, key: CursorKey, fills: Iterable[Fill], read_to: int, *, by_id: bool, trail: float
    ) -> None:
        """Move a cursor over a read's fills, which have been admitted.

        A list may be old without showing it, so a quiet symbol is read again `trail` back.
        """
        cursor = self.cursors[key]
        floor, since, last_id, last_time, was_read = cursor.mark
        if cursor.is_watched and not was_read:  # a restart must not take it for a misspelling
            self.newly_watched[key] = cursor.mark._replace(was_read=True)
        for fill in fills:
            if fill.time < read_to - self._horizon:
                last_time = max(last_time, fill.time)
                last_id = max(last_id, fill.trade_id) if by_id else last_id
        if not by_id:
            floor = max(floor, last_time - SAME_MOMENT_MS)
        since = int(max(since, last_time, read_to - trail))
        cursor.mark = mark = Mark(floor, since, last_id, last_time, was_read=True)
        cursor.read_to, cursor.is_probed = read_to, False
        if cursor.seen:
            pairs = cursor.seen.items()
            cursor.seen = {name: time for name, time in pairs if not mark.covers(name[0], time)}

    def passed_activity(self, market: str, times: Iterable[int], read_to: int) -> None:
        settled = max((time for time in times if time < read_to - self._horizon), default=0)
        self.activity[market] = max(self.activity[market], settled, read_to - _LOOK_BACK_MS)

    def let_go(self, in_use: Container[Listing], now: int) -> None:
        """Stop watching idle symbols that the income would name again. Their marks stay."""
        for key, cursor in self.cursors.items():
            if cursor.is_watched and key.market in self.activity and key[:2] not in in_use:
                wait = self._horizon * (_LINGER if cursor.lacks_a_fill else 1)
                if now - max(cursor.stirred_at, cursor.newest_fill) > wait:
                    self.unwatch(key)

    def forget_before(self, market: str, time: int) -> None:
        """Drop idle symbols whose fills no read can list any more."""
        for key, cursor in list(self.cursors.items()):
            is_idle = key.market == market and not (cursor.is_watched or cursor.is_probed)
            if is_idle and max(cursor.mark.since, cursor.newest_fill, cursor.stirred_at) < time:
                del self.cursors[key]

    def _cursor(self, key: CursorKey) -> Cursor:
        cursor = self.cursors.get(key)
        if cursor is None:
            floor, since = self._origin, self.checked_at - _LOOK_BACK_MS
            if key.market in self.activity:
                floor, since = max(floor, self._forgot_before), self.activity[key.market]
                since -= self._horizon
            elif key.is_allocation:
                floor = self._cursor(key._replace(is_allocation=False)).mark.floor
            cursor = self.cursors[key] = Cursor(Mark(floor, max(floor, since)))
        return cursor
