"""Adds `cancel_everything()` and `flatten()` to the clients of a product that has orders."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from binancekit.client import AsyncClient, BaseClient, Client
from binancekit.core.effects import Flow

if TYPE_CHECKING:
    from binancekit.panic import PanicReport

Symbols = str | Iterable[str]


class _WithButton(BaseClient[Any]):
    def _press(
        self, symbols: Iterable[Symbols], closes: bool, timeout: float, read_lag: float
    ) -> Flow[PanicReport]:
        from binancekit.panic.button import Button

        return Button(self._engine, symbols, closes, timeout, read_lag).press()


class WithPanicButton(Client, _WithButton):
    def cancel_everything(
        self, *symbols: Symbols, timeout: float = 120, read_lag: float = 5
    ) -> PanicReport:
        """Cancel the orders, lists and stops of these symbols, or of all.

        It acts at once, then reads and repeats until nothing is left. If something remains, or
        cannot be read, it raises `PanicIncomplete` once it has done the rest.

        Args:
            timeout: Seconds after which no new round of reads and cancels begins.
            read_lag: How many seconds old the exchange's answers may be. Only a read that begins
                this long after the last change is believed, so the call takes at least as long.
        """
        return self._driver.run(self._press(symbols, False, timeout, read_lag))

    def flatten(self, *symbols: Symbols, timeout: float = 120, read_lag: float = 5) -> PanicReport:
        """Do as `cancel_everything`, and close futures and options positions, even while halted.

        It sends market orders that can only reduce, split to fit the filters. Options have none,
        so theirs are immediate-or-cancel at the exchange's price limit. It never sells a spot or
        margin balance, and repays no loan. With no symbols, confirming takes twice `read_lag`.
        """
        return self._driver.run(self._press(symbols, True, timeout, read_lag))


class AsyncWithPanicButton(AsyncClient, _WithButton):
    async def cancel_everything(
        self, *symbols: Symbols, timeout: float = 120, read_lag: float = 5
    ) -> PanicReport:
        return await self._driver.run(self._press(symbols, False, timeout, read_lag))

    async def flatten(
        self, *symbols: Symbols, timeout: float = 120, read_lag: float = 5
    ) -> PanicReport:
        return await self._driver.run(self._press(symbols, True, timeout, read_lag))

    cancel_everything.__doc__ = WithPanicButton.cancel_everything.__doc__
    flatten.__doc__ = WithPanicButton.flatten.__doc__
