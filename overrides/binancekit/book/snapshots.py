"""Fetches snapshots on an event loop, through a client's engine and so through its limiter."""

from __future__ import annotations

import asyncio
from typing import Any

from binancekit.book.core import check_limit
from binancekit.client import AsyncClient, Client
from binancekit.streams.loop_rest import LoopRest

# Few enough that hundreds of books do not open a connection each.
_AT_ONCE = 4


class Snapshots:
    def __init__(self, client: Client | AsyncClient, limit: int) -> None:
        self.turn = asyncio.Semaphore(_AT_ONCE)
        self._limit = limit
        self._engine = client._engine
        self._operation = self._engine.operations["depth"]
        self._rest = LoopRest(client)
        check_limit(limit)
        choices = next(param.choices for param in self._operation.params if param.name == "limit")
        if choices and str(limit) not in choices:
            raise ValueError(f"limit must be one of {', '.join(choices)}, not {limit}")

    async def fetch(self, symbol: str) -> Any:
        flow = self._engine.result(self._operation, {"symbol": symbol, "limit": self._limit})
        return await self._rest.run(flow)

    async def close(self) -> None:
        await self._rest.close()
