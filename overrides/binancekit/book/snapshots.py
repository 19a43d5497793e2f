"""Fetches snapshots on an event loop, through a client's engine and so through its limiter."""

from __future__ import annotations

import asyncio
from typing import Any

from binancekit.book.core import check_limit
from binancekit.client import AsyncClient, Client
from binancekit.core.drivers import AsyncDriver
from binancekit.core.effects import Call, Response
from binancekit.http.session import AsyncSession

# Few enough that hundreds of books do not open a connection each.
_AT_ONCE = 4


class Snapshots:
    def __init__(self, client: Client | AsyncClient, limit: int) -> None:
        self.turn = asyncio.Semaphore(_AT_ONCE)
        self._client = client
        self._limit = limit
        self._engine = client._engine
        self._operation = self._engine.operations["depth"]
        self._driver = AsyncDriver(self._send, client._clock)
        self._session: AsyncSession | None = None
        check_limit(limit)
        choices = next(param.choices for param in self._operation.params if param.name == "limit")
        if choices and str(limit) not in choices:
            raise ValueError(f"limit must be one of {', '.join(choices)}, not {limit}")

    async def fetch(self, symbol: str) -> Any:
        flow = self._engine.result(self._operation, {"symbol": symbol, "limit": self._limit})
        return await self._driver.run(flow)

    async def close(self) -> None:
        if self._session is not None:
            await self._session.close()

    async def _send(self, call: Call) -> Response:
        client = self._client
        if client._transport is None:
            # Connections of our own end with the books, and a wait on one can be cancelled.
            if self._session is None:
                self._session = AsyncSession(client._settings, client._credentials, None)
            return await self._session.send(call)
        if isinstance(client, AsyncClient):
            return await client._send(call)
        return await asyncio.to_thread(client._send, call)
