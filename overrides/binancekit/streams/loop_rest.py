"""A client's REST calls, made from whichever event loop runs its sockets."""

from __future__ import annotations

import asyncio
from typing import TYPE_CHECKING

from binancekit.client import AsyncClient, Client
from binancekit.core.drivers import AsyncDriver
from binancekit.core.effects import Call, Response

if TYPE_CHECKING:
    from binancekit.http.session import AsyncSession


class LoopRest:
    """Has connections of its own, so that a wait on one can be cancelled, and they end with it."""

    def __init__(self, client: Client | AsyncClient) -> None:
        self.run = AsyncDriver(self.send, client._clock).run
        self._client = client
        self._session: AsyncSession | None = None

    async def send(self, call: Call) -> Response:
        client = self._client
        if client._transport is not None:
            if isinstance(client, AsyncClient):
                return await client._send(call)
            return await asyncio.to_thread(client._send, call)
        if self._session is None:
            from binancekit.http.session import AsyncSession

            self._session = AsyncSession(client._settings, client._credentials, None)
        return await self._session.send(call)

    async def close(self) -> None:
        session, self._session = self._session, None
        if session is not None:
            await session.close()
