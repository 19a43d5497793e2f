"""Keeps a connection for calls: opened on demand, and replaced before the exchange ends it."""

from __future__ import annotations

import asyncio
import logging
import time
from collections.abc import Coroutine
from contextlib import suppress
from functools import partial

from binancekit._context import Context
from binancekit.core.effects import Call, NotSent
from binancekit.core.failures import may_have_executed
from binancekit.errors import ApiError, BinanceError, ConnectionFailed
from binancekit.streams.events import StreamClosed
from binancekit.streams.options import Options
from binancekit.streams.owner import Owner
from binancekit.streams.pacing import Backoff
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
        self._backoff = Backoff(options.reconnect_delay, options.max_reconnect_delay)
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
        await self._owner.close(self._close())
        if self._owner.fault is not None:
            self._closed = True

    def _start_afresh(self) -> None:
        self.current: Connection | None = None
        self._owner = Owner()
        self._connector = self._new_connector()
        self._opening: asyncio.Task[None] | None = None
        self._tasks: set[asyncio.Task[None]] = set()
        self._connections: set[Connection] = set()

    async def _close(self) -> None:
        if not self._closed:  # a second cancel would cut a task's clean-up short
            self._closed = True
            for connection in self._connections:
                connection.socket.abort("the connection was closed")
            for task in self._tasks:
                task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await asyncio.gather(*(connection.socket.close() for connection in self._connections))
        await self._connector.close()

    async def _replace(self, timeout: float | None) -> None:
        if self._opening is None or self._opening.done():
            self._opening = self._spawn(self._open())
        opening = self._opening
        await asyncio.wait([opening], timeout=timeout)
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
        self._spawn(self._tend(new))
        if old is not None:
            old.retire("the connection was replaced")

    async def _tend(self, connection: Connection) -> None:
        opened = time.monotonic()
        with suppress(TimeoutError):
            async with asyncio.timeout(self._rotation_age):
                await connection.ending.wait()
        self._backoff.connection_lasted(time.monotonic() - opened)
        while connection.usable:  # it takes calls until its successor is ready
            await asyncio.sleep(self._backoff.next_delay())
            try:
                if connection.usable:
                    await self._replace(None)
            except BinanceError as error:
                _log.warning("Could not replace a WebSocket API connection: %s", str(error))
        await connection.closed.wait()
        await connection.socket.close()
        self._connections.discard(connection)

    def _spawn(self, work: Coroutine[object, None, None]) -> asyncio.Task[None]:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._reap)
        return task

    def _reap(self, task: asyncio.Task[None]) -> None:
        self._tasks.discard(task)
        if not task.cancelled():
            task.exception()  # mark the error as seen, since no caller may be waiting


def _closed() -> StreamClosed:
    return StreamClosed("the WebSocket API is closed")
