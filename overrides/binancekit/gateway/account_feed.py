"""One subscription to the account's events at the exchange, which every bot's is a copy of.

So a bot that subscribes, unsubscribes or stops reading changes nothing for the others.
"""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from typing import Protocol

from binancekit._context import AsyncContext
from binancekit.errors import ConnectionFailed
from binancekit.live.waits import idle
from binancekit.streams.options import Options
from binancekit.ws_api.connection import Connection
from binancekit.ws_api.connector import Connector
from binancekit.ws_api.frames import event_type

_SECONDS_BETWEEN_PINGS = 0.5


class Listener(Protocol):
    def on_event(self, event: bytes) -> None: ...

    def on_end(self) -> None: ...


class Feed:
    """One connection. It is never replaced unseen: its listeners end with it."""

    def __init__(self, context: AsyncContext, on_close: Callable[[Feed], None]) -> None:
        self.listeners: set[Listener] = set()
        self.connection = Connection(context.engine, Options(), self._pass_on, self._end)
        self._clock, self._on_close = context.clock, on_close
        self._pinging = asyncio.Lock()
        self._proved_at = self._next_ping = float("-inf")

    async def is_current(self) -> bool:
        """Whether all that the exchange had sent by now has come. Bots share a ping."""
        asked = self._clock.monotonic()
        async with self._pinging:
            if self._proved_at <= asked:
                if (wait := self._next_ping - self._clock.monotonic()) > 0:
                    await idle(self._clock, wait)
                sent = self._clock.monotonic()
                self._next_ping = sent + _SECONDS_BETWEEN_PINGS
                if not await self.connection.socket.catch_up():
                    return False
                self._proved_at = sent
        return True

    def _pass_on(self, event: bytes, _: float) -> None:
        if event_type(event) == "eventStreamTerminated":
            self.connection.retire("the exchange ended the subscription")
        for listener in list(self.listeners):
            listener.on_event(event)

    def _end(self) -> None:
        self._on_close(self)
        for listener in list(self.listeners):
            listener.on_end()


class Feeds:
    def __init__(self, context: AsyncContext) -> None:
        self._context = context
        self._connector = Connector(context)
        self._open: list[Feed] = []
        self._opening: asyncio.Task[Feed] | None = None

    async def current(self) -> Feed:
        if self._open and not self._open[-1].connection.ending.is_set:
            return self._open[-1]
        if self._opening is None or self._opening.done():
            self._opening = asyncio.create_task(self._subscribe())
            self._opening.add_done_callback(lambda task: task.cancelled() or task.exception())
        feed = await asyncio.shield(self._opening)
        if not feed.connection.usable:
            raise ConnectionFailed(feed.connection.socket.close_reason)
        return feed

    async def close(self) -> None:
        if self._opening is not None:
            self._opening.cancel()
        for feed in list(self._open):
            await feed.connection.socket.close()
        await self._connector.close()

    async def _subscribe(self) -> Feed:
        feed = Feed(self._context, self._forget)
        logon = self._context.credentials.key_type == "Ed25519"
        await self._connector.open(feed.connection, logon=logon)
        try:
            method = "subscribe_user_data" if logon else "subscribe_user_data_signed"
            await self._connector.call(feed.connection, method)
        except BaseException:
            await feed.connection.socket.close()
            raise
        self._open.append(feed)
        return feed

    def _forget(self, feed: Feed) -> None:
        if feed in self._open:
            self._open.remove(feed)
