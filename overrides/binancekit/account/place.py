"""Where a reader stands in the account's fills. Times are the exchange's, in milliseconds."""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from attrs import define, field, frozen

from binancekit.account.models import Fill

# An event and a read may stamp one fill a moment apart.
SAME_MOMENT_MS = 1000


class CursorKey(NamedTuple):
    """The exchange numbers fills within a symbol, and a routed order's allocations apart."""

    market: str
    symbol: str
    is_allocation: bool = False


class Mark(NamedTuple):
    """How far one cursor has come."""

    floor: int  # no earlier fill is to be delivered
    since: int  # reads need not go further back
    last_id: int = -1  # every fill up to this one is done with
    last_time: int = 0
    was_read: bool = False

    def covers(self, trade_id: int, time: int) -> bool:
        """A fill made after the last one is new even if its id is out of line."""
        is_passed = 0 <= trade_id <= self.last_id and time <= self.last_time + SAME_MOMENT_MS
        return is_passed or time < self.floor

    def joined(self, other: Mark) -> Mark:
        return Mark._make(map(max, self, other))


class Finished(NamedTuple):
    """A fill that the program has finished with. `number` counts them, and is 0 if unknown."""

    time: int
    number: int = 0
    side: str = "BUY"
    price: Decimal = Decimal(0)
    quantity: Decimal = Decimal(0)
    commission: Decimal | None = None
    commission_asset: str | None = None

    @classmethod
    def of(cls, fill: Fill, number: int) -> Finished:
        fee = fill.commission, fill.commission_asset
        return cls(fill.time, number, fill.side, fill.price, fill.quantity, *fee)


class Held(NamedTuple):
    """The balances that the fills up to this `number` leave."""

    number: int
    totals: dict[str, Decimal]


FinishedKey = tuple[CursorKey, int, int]
"""With the trade's id and the order's."""


@define
class Place:
    origin: int  # when the reader first started
    checked_at: int  # when the last complete round began
    # On a market whose income names the symbols that trade, no earlier fill is to be delivered.
    forgot_before: int = 0
    activity: dict[str, int] = field(factory=dict)  # where each such market's income is unread
    marks: dict[CursorKey, Mark] = field(factory=dict)
    watched: dict[CursorKey, Mark] = field(factory=dict)  # as each stood when it was taken up
    finished: dict[FinishedKey, Finished] = field(factory=dict)
    held: Held | None = None
    is_uncertain: bool = False  # it was stored with a time that had not come yet


@frozen
class Checkpoint:
    """Goes through the queue of changes, behind every fill that it covers."""

    checked_at: int
    activity: dict[str, int]
    marks: dict[CursorKey, Mark]
    watched: frozenset[CursorKey]
    totals: dict[str, Decimal] | None
