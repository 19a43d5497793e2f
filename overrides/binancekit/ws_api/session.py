"""Keeps a connection for calls: opened on demand, and replaced before the exchange ends it."""

from __future__ import annotations

import asyncio
import logging
from contextlib import suppress
from functools import partial

from binancekit._context import Context
from binancekit.core.effects import Call, NotSent
from binancekit.core.failures import may_have_executed
from binancekit.errors import ApiError, BinanceError, ConnectionFailed
from binancekit.live.owner import Owner
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import idle, time_limit
from binancekit.streams.events import StreamClosed
from binancekit.streams.options import Options
from binancekit.support.backoff import Backoff
from binancekit.ws_api.connection import Connection
from binancekit.ws_api.connector import Connector

_log = logging.getLogger("binancekit.ws_api")


class Session:
    """Lives on one event loop. `logon` applies to each connection that it opens."""

    def __init__(self, context: Context, options: Options, logon: bool) -> None:
        self.logon = logon
        self._new_connector = partial(Connector, context)
        self._engine = context.engine
        self._options = options
        self._rotation_age = options.rotation_age(context.settings.product)
        self._clock = clock = context.clock
        self._backoff = Backoff(options.reconnect_delay, options.max_reconnect_delay, clock.jitter)
        self._closed = False
        self._start_afresh()

    def enter(self) -> None:
        """Move to the running loop if the last one has ended, or raise `StreamDetached`."""
        if self._owner.loop is not None and self._owner.is_here:
            return
        if self._owner.fault is not None and not self._owner.forked:
            self._start_afresh()
        self._owner.enter()

    async def connect(self, timeout: float | None = None) -> Connection:
        """Return a usable connection. Callers that come together share one attempt."""
        if self._closed:
            raise _closed()
        if self.current is None or not self.current.usable:
            await self._replace(timeout)
        assert self.current is not None
        return self.current

    async def connect_for(self, call: Call) -> Connection:
        """Connect for a call that is already stamped, and stamp it anew."""
        call.timestamp = None  # an interruption here leaves nothing in doubt
        try:
            connection = await self.connect(call.timeout)
        except StreamClosed:
            raise
        except BinanceError as error:
            # A failed handshake or logon must not be read as the call's own lost reply.
            if isinstance(error, ApiError) and not may_have_executed(error):
                raise
            raise NotSent(str(error)) from None
        call.timestamp = self._engine.sender.server_clock.now()
        return connection

    async def close(self) -> None:
        self._closed = True
        await self._owner.close(self._tasks.close())

    def _start_afresh(self) -> None:
        self.current: Connection | None = None
        self._owner = Owner()
        self._connector = self._new_connector()
        self._opening: asyncio.Task[None] | None = None
        self._tasks = Supervisor(self._clock, self._clean_up, self._abort)
        self._connections: set[Connection] = set()

    def _abort(self, _: Exception) -> None:
        for connection in self._connections:
            connection.socket.abort("the connection was closed")

    async def _clean_up(self) -> None:
        await asyncio.gather(*(connection.socket.close() for connection in self._connections))
        await self._connector.close()

    async def _replace(self, timeout: float | None) -> None:
        if self._opening is None or self._opening.done():
            self._opening = self._tasks.spawn(self._open(), vital=False)
        opening = self._opening
        with suppress(TimeoutError):
            async with time_limit(self._clock, timeout):
                await asyncio.wait([opening])
        if self._closed:
            raise _closed()
        if not opening.done():
            raise ConnectionFailed(f"no connection in {timeout:g} s")
        opening.result()

    async def _open(self) -> None:
        new = Connection(self._engine, self._options)
        await self._connector.open(new, logon=self.logon)
        old, self.current = self.current, new
        self._connections.add(new)
        self._tasks.spawn(self._tend(new), vital=False)
        if old is not None:
            old.retire("the connection was replaced")

    async def _tend(self, connection: Connection) -> None:
        opened = self._clock.monotonic()
        await connection.ending.wait(self._rotation_age)
        self._backoff.connection_lasted(self._clock.monotonic() - opened)
        while connection.usable:  # it takes calls until its successor is ready
            await idle(self._clock, self._backoff.next_delay())
            try:
                if connection.usable:
                    await self._replace(None)
            except BinanceError as error:
                _log.warning("Could not replace a WebSocket API connection: %s", str(error))
        await connection.closed.wait()
        await connection.socket.close()
        self._connections.discard(connection)


def _closed() -> StreamClosed:
    return StreamClosed("the WebSocket API is closed")
