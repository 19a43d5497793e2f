"""What the clients that place orders add."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Generic, TypeVar

from binancekit.client import AsyncClient, BaseClient, Client
from binancekit.core.effects import Flow
from binancekit.errors import BinanceError
from binancekit.rules import Rules
from binancekit.rules.cache import RulesCache

OpenOrder = TypeVar("OpenOrder")


class _Trading(BaseClient[Any]):
    @cached_property
    def _rules(self) -> RulesCache:
        return RulesCache(self._engine, self.product)


class Trading(Client, _Trading):
    def rules(self, symbol: str, *, refresh: bool = False) -> Rules:
        """The symbol's filters, for rounding and checking. Cached for an hour."""
        return self._driver.run(self._rules.get(symbol, refresh))


class AsyncTrading(AsyncClient, _Trading):
    async def rules(self, symbol: str, *, refresh: bool = False) -> Rules:
        """The symbol's filters, for rounding and checking. Cached for an hour."""
        return await self._driver.run(self._rules.get(symbol, refresh))


class _Futures(BaseClient[Any]):
    def _all_open_orders(self, symbol: str | None) -> Flow[list[Any]]:
        engine = self._engine
        # Algo orders first: one that triggers in between then shows up twice, not never.
        algos = yield from engine.result(engine.operations["open_algo_orders"], {"symbol": symbol})
        orders = yield from engine.result(engine.operations["open_orders"], {"symbol": symbol})
        return [*orders, *algos]

    def _cancel_all_open_orders(self, symbol: str) -> Flow[None]:
        engine, failures = self._engine, []
        for name in ("cancel_open_algo_orders", "cancel_open_orders"):
            try:
                yield from engine.result(engine.operations[name], {"symbol": symbol})
            except BinanceError as error:  # the other kind still needs cancelling
                error.add_note(f"raised by {name}")
                failures.append(error)
        if failures:
            raise failures[0] from (failures[1] if failures[1:] else failures[0].__cause__)


class FuturesTrading(Trading, _Futures, Generic[OpenOrder]):
    def all_open_orders(self, symbol: str | None = None) -> list[OpenOrder]:
        """Open orders and open algo orders (stops and take-profits), which the exchange splits."""
        return self._driver.run(self._all_open_orders(symbol))

    def cancel_all_open_orders(self, symbol: str) -> None:
        """Cancel a symbol's open algo orders, then its open orders."""
        self._driver.run(self._cancel_all_open_orders(symbol))


class AsyncFuturesTrading(AsyncTrading, _Futures, Generic[OpenOrder]):
    async def all_open_orders(self, symbol: str | None = None) -> list[OpenOrder]:
        """Open orders and open algo orders (stops and take-profits), which the exchange splits."""
        return await self._driver.run(self._all_open_orders(symbol))

    async def cancel_all_open_orders(self, symbol: str) -> None:
        """Cancel a symbol's open algo orders, then its open orders."""
        await self._driver.run(self._cancel_all_open_orders(symbol))
