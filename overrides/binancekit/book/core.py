"""A snapshot, kept up to date by diffs. No I/O."""

from __future__ import annotations

from typing import NoReturn

from binancekit.book.inputs import Diff, read_diff, read_snapshot
from binancekit.book.side import Quote, Side
from binancekit.book.view import BookView
from binancekit.errors import OutOfSync

# The exchange takes a larger limit, and then cuts the reply here without saying so.
_LARGEST_LIMIT = 5000


def check_limit(limit: int) -> None:
    if type(limit) is not int or not 1 <= limit <= _LARGEST_LIMIT:
        raise ValueError(f"limit must be a whole number from 1 to {_LARGEST_LIMIT}, not {limit!r}")


class OrderBook(BookView):
    """A local book, for one thread. Once it is out of sync it stays so: build a new one.

    Args:
        snapshot: A reply of `depth()`, as a model or as JSON.
        limit: The `limit` that the snapshot was asked for. A side that reaches it is trusted only
            as far as its last price. By default the longer side is assumed to have reached it.
        between_events: Whether the snapshot's id may lie between two events' ids, as on Alpha.
    """

    __slots__ = ("_between_events", "_chained")

    def __init__(
        self, snapshot: object, *, limit: int | None = None, between_events: bool = False
    ) -> None:
        symbol, update_id, bids, asks = read_snapshot(snapshot)
        super().__init__(symbol, update_id, Side("bids"), Side("asks"))
        if limit is None:
            limit = max(len(bids), len(asks), 1)
        else:
            check_limit(limit)
        self._chained = False  # whether an event has been applied
        self._between_events = between_events
        self._change(bids[::-1], asks[::-1])
        for side, quotes in ((self._bids, bids), (self._asks, asks)):
            if len(quotes) >= limit and side.keys:
                side.cut()

    @property
    def trusted_depth(self) -> int | None:
        """The fewest levels left on a side that the snapshot cut, or None if it cut neither."""
        self._check()
        bids, asks = self._bids, self._asks
        if bids.edge is None:
            return None if asks.edge is None else len(asks)
        return len(bids) if asks.edge is None else min(len(bids), len(asks))

    def is_thinner_than(self, levels: float) -> bool:
        """Whether `trusted_depth` is below `levels`. This is cheaper to ask after each event."""
        bids, asks = self._bids, self._asks
        # The sorted keys are some of a side's levels, and can be counted without a call.
        if len(bids.keys) >= levels and len(asks.keys) >= levels:
            return False
        return (bids.edge is not None and len(bids) < levels) or (
            asks.edge is not None and len(asks) < levels
        )

    def apply(self, event: object) -> bool:
        """Apply a DepthEvent, or its frame. Return False if the book already held it.

        Raises `OutOfSync` if an event was missed, the book crosses, or a side's trusted levels
        are used up. Any other error leaves the book as it was.

        It takes the diff stream, and not `@depth5` or the like. An event that has `pu` follows the
        futures' rules of sequence, and any other spot's.
        """
        if self._fault:
            raise OutOfSync(self._fault)
        diff = read_diff(event)
        if diff is None:
            self._fail("the stream had a gap")
        if diff.symbol != self.symbol and self.symbol:
            raise ValueError(f"the event is for {diff.symbol}, and the book for {self.symbol}")
        if not self._is_next(diff):
            return False
        self._change(diff.bids, diff.asks)
        self.symbol, self._update_id, self._chained = diff.symbol, diff.last, True
        self.time = diff.time if type(diff.time) is int else None
        return True

    def _is_next(self, diff: Diff) -> bool:
        held = self._update_id
        if diff.previous is None:
            if diff.last <= held:
                return False
            follows = diff.first <= held + 1
        elif self._chained:
            if diff.last <= held:
                return False
            follows = diff.previous == held
        else:
            # Futures ids skip numbers, so the first event must span the snapshot or name it.
            if diff.last < held:
                return False
            names_it = diff.previous <= held if self._between_events else diff.previous == held
            follows = diff.first <= held or names_it
        if not follows:
            self._fail(f"events are missing between updates {held} and {diff.first}")
        return True

    def _change(self, bid_changes: list[Quote], ask_changes: list[Quote]) -> None:
        bids, asks = self._bids, self._asks
        self._fault = "an update was interrupted"  # stays if Ctrl-C lands in the middle
        try:
            if bid_changes:
                bids.update(bid_changes)
            if ask_changes:
                asks.update(ask_changes)
        except (ValueError, ArithmeticError) as error:
            self._fail(f"a level is unreadable: {error}")
        if not (bids.keys and asks.keys):
            for side in (bids, asks):
                if side.edge is not None and not side.keys:
                    self._fail(
                        f"no {side.name} are left up to {side.edge}, where the snapshot may have "
                        "been cut by its limit"
                    )
        elif (
            float(bids.keys[-1]) >= -float(asks.keys[-1]) and bids.best().price >= asks.best().price
        ):
            self._fail(f"the book is crossed: bid {bids.best().price}, ask {asks.best().price}")
        self._fault = ""

    def _fail(self, fault: str) -> NoReturn:
        self._fault = fault
        raise OutOfSync(fault) from None


def restate(book: OrderBook) -> tuple[int, list[Quote], list[Quote]]:
    """Return the limit, bids and asks of a snapshot that starts this book anew.

    A snapshot cannot say that a side is whole beyond its last level, so the book forgets that too.
    """
    sides = book._bids, book._asks
    limit = min(book.trusted_depth or max(map(len, sides)) + 1, _LARGEST_LIMIT)
    for side in sides:
        if len(side) >= limit:
            side.cut()
    return limit, book._bids.quotes(), book._asks.quotes()


def leaps(book: OrderBook, event: object) -> bool:
    """Whether events are missing between the book and this one."""
    diff, held = read_diff(event), book.update_id
    if diff is None or diff.previous is None:
        return diff is None or diff.first > held + 1
    return diff.previous > held
