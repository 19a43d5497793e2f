"""A client's REST calls, made from whichever event loop runs its sockets."""

from __future__ import annotations

import asyncio
from typing import TYPE_CHECKING

from binancekit._context import AsyncContext, Context
from binancekit.core.drivers import AsyncDriver
from binancekit.core.effects import Call, Response

if TYPE_CHECKING:
    from binancekit.http.session import AsyncSession


class LoopRest:
    """Sends calls on its own HTTP connections, so that it can cancel and close them."""

    def __init__(self, context: Context) -> None:
        self.run = AsyncDriver(self.send, context.clock).run
        self._context = context
        self._session: AsyncSession | None = None

    async def send(self, call: Call) -> Response:
        context = self._context
        if context.transport is not None:
            if isinstance(context, AsyncContext):
                return await context.send(call)
            return await asyncio.to_thread(context.send, call)
        if self._session is None:
            from binancekit.http.session import AsyncSession

            self._session = AsyncSession(context.settings, context.credentials, None)
        return await self._session.send(call)

    async def close(self) -> None:
        session, self._session = self._session, None
        if session is not None:
            await session.close()
