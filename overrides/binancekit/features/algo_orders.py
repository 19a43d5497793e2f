"""Adds calls that cover both orders and algo orders, where the exchange keeps them apart."""

from __future__ import annotations

from typing import Any, Generic, TypeVar

from binancekit.client import AsyncClient, BaseClient, Client
from binancekit.core.effects import Flow
from binancekit.core.reconciler import attach_unknowns
from binancekit.errors import BinanceError, OutcomeUnknown

OpenOrder = TypeVar("OpenOrder")


class _BothKinds(BaseClient[Any]):
    def _all_open_orders(self, symbol: str | None) -> Flow[list[Any]]:
        engine = self._engine
        # Read algo orders first, so that one which triggers between the reads is not missed.
        algos = yield from engine.result(engine.operations["open_algo_orders"], {"symbol": symbol})
        orders = yield from engine.result(engine.operations["open_orders"], {"symbol": symbol})
        return [*orders, *algos]

    def _cancel_all_open_orders(self, symbol: str) -> Flow[None]:
        engine = self._engine
        failures: list[BinanceError] = []
        doubts: list[OutcomeUnknown] = []
        try:
            for name in ("cancel_open_algo_orders", "cancel_open_orders"):
                call = engine.prepare(engine.operations[name], {"symbol": symbol})
                call.hurried = True  # neither kind waits for a search for the other
                try:
                    yield from engine.flow(call)
                except OutcomeUnknown as unknown:
                    doubts.append(unknown)
                except BinanceError as error:  # the other kind still needs cancelling
                    error.add_note(f"raised by {name}")
                    failures.append(error)
            while doubts:
                try:
                    yield from engine.settle(doubts[0])
                except BinanceError as error:
                    error.add_note(f"raised by {doubts[0].operation}")
                    failures.insert(0, error)
                del doubts[0]
        except BaseException as interruption:
            if doubts and not isinstance(interruption, Exception | GeneratorExit):
                attach_unknowns(interruption, doubts)
            raise
        if failures:
            raise failures[0] from (failures[1] if failures[1:] else failures[0].__cause__)


class WithAlgoOrders(Client, _BothKinds, Generic[OpenOrder]):
    def all_open_orders(self, symbol: str | None = None) -> list[OpenOrder]:
        """Open orders and open algo orders (stops and take-profits), which the exchange splits."""
        return self._driver.run(self._all_open_orders(symbol))

    def cancel_all_open_orders(self, symbol: str) -> None:
        """Cancel a symbol's open algo orders, then its open orders."""
        self._driver.run(self._cancel_all_open_orders(symbol))


class AsyncWithAlgoOrders(AsyncClient, _BothKinds, Generic[OpenOrder]):
    async def all_open_orders(self, symbol: str | None = None) -> list[OpenOrder]:
        """Open orders and open algo orders (stops and take-profits), which the exchange splits."""
        return await self._driver.run(self._all_open_orders(symbol))

    async def cancel_all_open_orders(self, symbol: str) -> None:
        """Cancel a symbol's open algo orders, then its open orders."""
        await self._driver.run(self._cancel_all_open_orders(symbol))
