"""Tells the reader that fills may be missing. No I/O."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Protocol

from binancekit.account.place import SAME_MOMENT_MS
from binancekit.streams.events import Gap, gap_between
from binancekit.support.exact import EXACT

TOPICS = ("user",)


class Clocks(Protocol):
    def exchange(self) -> int:
        """The earliest that the exchange's time can be, in milliseconds."""

    def exchange_at_most(self) -> int:
        """The latest that it can be."""

    def wall(self, exchange_time: int) -> float:
        """The same moment in this machine's epoch seconds."""


def lies_ahead(time: int, clocks: Clocks) -> bool:
    """A stamp that has not come yet is wrong, and must not make every later one look old."""
    return time > clocks.exchange_at_most() + SAME_MOMENT_MS


class Gaps:
    def __init__(self, clocks: Clocks, emit: Callable[[Gap], None]) -> None:
        self.clocks = clocks
        self._emit = emit

    def report(self, start: int, detail: str, end: int | None = None) -> None:
        """Times are the exchange's, and `end` is now by default."""
        wall = self.clocks.wall
        span = wall(start), wall(end or self.clocks.exchange_at_most())
        self._emit(gap_between(TOPICS, *span, "unexplained", detail))

    def report_balances(self, start: int, left: Mapping[str, Decimal]) -> None:
        changes = ", ".join(f"{asset} by {EXACT.normalize(rest):f}" for asset, rest in left.items())
        self.report(
            start,
            f"no known fill or transfer explains a change of {changes}; "
            "a symbol that is not watched may have traded",
        )
