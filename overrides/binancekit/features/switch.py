"""Adds `dead_mans_switch()` to the clients of a product that has a countdown."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from binancekit.client import AsyncClient, Client

if TYPE_CHECKING:
    from binancekit.panic.switch import AsyncDeadMansSwitch, DeadMansSwitch


class WithDeadMansSwitch(Client):
    def dead_mans_switch(
        self, *symbols: str | Iterable[str], seconds: float = 30
    ) -> DeadMansSwitch:
        """Have the exchange cancel these symbols' orders `seconds` after it last hears from us.

        Use it in a `with` block. Leaving the block normally stops the countdowns; an exception or
        a kill lets them run out. It closes no position, and is not known to cancel stops. Options
        take underlyings, such as BTCUSDT, in place of symbols.
        """
        from binancekit.panic.switch import DeadMansSwitch, Renewer

        return self._adopt(DeadMansSwitch(self._context, Renewer(self._context, symbols, seconds)))


class AsyncWithDeadMansSwitch(AsyncClient):
    def dead_mans_switch(
        self, *symbols: str | Iterable[str], seconds: float = 30
    ) -> AsyncDeadMansSwitch:
        """Have the exchange cancel these symbols' orders `seconds` after it last hears from us.

        Use it in an `async with` block. Leaving the block normally stops the countdowns; an
        exception or a kill lets them run out. It closes no position, and is not known to cancel
        stops. Options take underlyings, such as BTCUSDT, in place of symbols.
        """
        from binancekit.panic.switch import AsyncDeadMansSwitch, Renewer

        return self._adopt(AsyncDeadMansSwitch(Renewer(self._context, symbols, seconds)))
