"""Fetches snapshots on an event loop, through a client's engine and so through its limiter."""

from __future__ import annotations

import asyncio
from collections.abc import Callable

from binancekit._context import Context
from binancekit.book.core import OrderBook, check_limit
from binancekit.book.inputs import DepthReply
from binancekit.core.drivers import AsyncDriver
from binancekit.core.effects import Call, Response
from binancekit.live.loop_rest import LoopRest
from binancekit_api.descriptors import Operation

# Requests are limited to this many at once, so that hundreds of books share a few connections.
_AT_ONCE = 4
# The most levels that every product gives for its least weight.
_PROBE_LEVELS = 50


def check_depth(operation: Operation, limit: int) -> None:
    check_limit(limit)
    choices = next(param.choices for param in operation.params if param.name == "limit")
    if choices and str(limit) not in choices:
        raise ValueError(f"limit must be one of {', '.join(choices)}, not {limit}")


class Snapshots:
    def __init__(self, context: Context, limit: int) -> None:
        self.turn = asyncio.Semaphore(_AT_ONCE)
        self._probe_turn = asyncio.Semaphore(_AT_ONCE)
        self._limit = limit
        self._engine = context.engine
        self._operation = self._engine.operations["depth"]
        self._rest = LoopRest(context)
        self._clock = self._engine.sender.clock
        # Where a diff names the one before it, ids may move on without any diff.
        self._ids_skip = context.settings.product.traits.book_chains_by_previous_id
        self._under = context.settings.product.traits.depth_under
        check_depth(self._operation, limit)

    async def fetch(self, symbol: str, now: Callable[[], float]) -> tuple[DepthReply, float]:
        """Return a snapshot, and the time by `now` at which its request was sent."""
        return await self._ask(symbol, self._limit, now)

    async def probe(self, symbol: str, now: Callable[[], float]) -> tuple[DepthReply, float]:
        """Like `fetch`, for the cheapest snapshot. It does not queue behind the whole ones."""
        async with self._probe_turn:
            return await self._ask(symbol, _PROBE_LEVELS, now)

    def agrees(self, probe: DepthReply, book: OrderBook) -> bool:
        """Whether a probe shows nothing that the book lacks."""
        if probe.last_update_id <= book.update_id:
            return True
        if not self._ids_skip:
            return False
        trusted = min(book.trusted_depth or _PROBE_LEVELS, _PROBE_LEVELS)
        return all(
            ours == [(level.price, level.quantity) for level in theirs[:trusted]]
            for ours, theirs in ((book.bids(trusted), probe.bids), (book.asks(trusted), probe.asks))
        )

    async def close(self) -> None:
        await self._rest.close()

    async def _ask(
        self, symbol: str, limit: int, now: Callable[[], float]
    ) -> tuple[DepthReply, float]:
        sent_at = now()

        async def send(call: Call) -> Response:
            nonlocal sent_at
            sent_at = now()  # after any wait for budget
            return await self._rest.send(call)

        flow = self._engine.result(self._operation, {"symbol": symbol, "limit": limit})
        snapshot = await AsyncDriver(send, self._clock).run(flow)
        return getattr(snapshot, self._under) if self._under else snapshot, sent_at
