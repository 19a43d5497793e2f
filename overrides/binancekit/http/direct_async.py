"""The asyncio twin of `direct`."""

from __future__ import annotations

import asyncio
import contextlib
import ssl
import time
from collections.abc import Callable
from typing import cast

import httpx

from binancekit.core.alarm import Alarm
from binancekit.errors import DecodeError
from binancekit.http.direct import is_readable
from binancekit.http.http11 import (
    IDLE_SECONDS,
    MAX_IDLE_CONNECTIONS,
    ReadsTarget,
    ReplyReader,
    address,
    serialize,
)


class _Connection(asyncio.Protocol):
    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self.loop = loop
        self.idle_since = 0.0
        self._exchange: tuple[ReplyReader, asyncio.Future[None]] | None = None
        self._alarm = Alarm(loop, self._time_out_if_overdue)
        self._timeout = self._deadline = 0.0

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._descriptor = transport.get_extra_info("socket").fileno()

    def data_received(self, data: bytes) -> None:
        if self._exchange is None:
            self.close()
            return
        reader = self._exchange[0]
        try:
            reader.feed(data)
        except (httpx.HTTPError, DecodeError) as error:
            self._finish(error)
        if reader.done:
            self._finish(None)

    def connection_lost(self, error: Exception | None) -> None:
        self._alarm.cancel()
        if error is not None:
            self._finish(httpx.ReadError(str(error)))
        elif self._exchange is not None:
            self.data_received(b"")

    def usable_on(self, loop: asyncio.AbstractEventLoop) -> bool:
        # A busy loop may not have noticed yet that the server closed it.
        return (
            self.loop is loop
            and not self._transport.is_closing()
            and time.monotonic() - self.idle_since < IDLE_SECONDS
            and not is_readable(self._descriptor)
        )

    async def exchange(self, request: bytes, reader: ReplyReader, timeout: float) -> None:
        finished = self.loop.create_future()
        self._exchange = reader, finished
        self._timeout, self._deadline = timeout, self.loop.time() + timeout
        self._alarm.ring_by(self._deadline)
        try:
            self._transport.write(request)
            await finished
        finally:
            self._exchange = None

    def close(self) -> None:
        with contextlib.suppress(RuntimeError):  # its event loop has already ended
            self._transport.abort()

    def _time_out_if_overdue(self, now: float) -> None:
        if now < self._deadline:
            self._alarm.ring_by(self._deadline)
        else:
            self._finish(httpx.ReadTimeout(f"no reply in {self._timeout:g} s"))

    def _finish(self, error: Exception | None) -> None:
        exchange, self._exchange = self._exchange, None
        if exchange is None or exchange[1].done():
            return
        if error is None:
            exchange[1].set_result(None)
        else:
            exchange[1].set_exception(error)


class AsyncDirectTransport(httpx.AsyncBaseTransport, ReadsTarget):
    def __init__(self, ssl_context: Callable[[], ssl.SSLContext]) -> None:
        self._ssl_context = ssl_context
        self._idle: list[_Connection] = []

    async def handle_async_request(self, request: httpx.Request) -> httpx.Response:
        timeouts = request.extensions["timeout"]
        connection = self._reuse() or await self._connect(request.url, timeouts["connect"])
        reader = ReplyReader()
        try:
            await connection.exchange(serialize(request), reader, timeouts["read"])
        finally:
            if reader.reusable and len(self._idle) < MAX_IDLE_CONNECTIONS:
                connection.idle_since = time.monotonic()
                self._idle.append(connection)
            else:
                connection.close()
        return reader.response()

    async def aclose(self) -> None:
        while self._idle:
            self._idle.pop().close()
        await asyncio.sleep(0)  # sockets close on the loop's next turn

    def _reuse(self) -> _Connection | None:
        loop = asyncio.get_running_loop()
        while self._idle:
            connection = self._idle.pop()
            if connection.usable_on(loop):
                return connection
            connection.close()
        return None

    async def _connect(self, url: httpx.URL, timeout: float) -> _Connection:
        loop = asyncio.get_running_loop()
        context = self._ssl_context() if url.scheme == "https" else None
        try:
            async with asyncio.timeout(timeout):
                opening = loop.create_connection(
                    lambda: _Connection(loop), *address(url), ssl=context
                )
                return (await opening)[1]
        except TimeoutError:
            raise httpx.ConnectTimeout(f"no connection in {timeout:g} s") from None
        except OSError as error:
            raise httpx.ConnectError(str(error)) from None
