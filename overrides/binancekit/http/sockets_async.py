"""The asyncio version of `sockets`."""

from __future__ import annotations

import asyncio
import contextlib
from typing import cast

from binancekit.core.alarm import Alarm
from binancekit.errors import DecodeError
from binancekit.http import faults
from binancekit.http.http11 import Reader
from binancekit.http.route import Route


class Connection(asyncio.Protocol):
    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        self._layers: list[asyncio.Transport] = []  # Writes go to the last layer.
        self._descriptor = -1
        self._exchange: tuple[Reader, asyncio.Future[None]] | None = None
        self._alarm = Alarm(loop, self._time_out_if_overdue)
        self._deadline = 0.0

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._layers.append(cast(asyncio.Transport, transport))
        self._descriptor = transport.get_extra_info("socket").fileno()

    def data_received(self, data: bytes) -> None:
        if self._exchange is None:
            self.close()
            return
        reader = self._exchange[0]
        try:
            reader.feed(data)
        except (faults.Fault, DecodeError) as error:
            self._finish(error)
        if reader.done:
            self._finish(None)

    def connection_lost(self, error: Exception | None) -> None:
        self._descriptor = -1
        self._alarm.cancel()
        if error is not None:
            self._finish(faults.ReadError(str(error)))
        elif self._exchange is not None:
            self.data_received(b"")

    def fileno(self) -> int:
        return -1 if self._descriptor < 0 or self._layers[-1].is_closing() else self._descriptor

    async def exchange(self, request: bytes, reader: Reader, deadline: float) -> None:
        """Raises TimeoutError at `deadline`, which is on the loop's clock."""
        finished = self._loop.create_future()
        self._exchange, self._deadline = (reader, finished), deadline
        self._alarm.ring_by(deadline)
        try:
            self._layers[-1].write(request)
            await finished
        finally:
            self._exchange = None

    async def start_tls(self, route: Route) -> None:
        try:
            secure = await self._loop.start_tls(
                self._layers[-1], self, route.ssl_context(), server_hostname=route.host
            )
        except TypeError as error:  # Older asyncio raises this when nested TLS fails.
            raise ConnectionError(str(error.__context__ or "the TLS handshake failed")) from None
        if secure is None:
            raise ConnectionResetError("closed during the TLS handshake")
        self._layers.append(secure)

    def check_open(self) -> None:
        if self.fileno() < 0:
            raise ConnectionResetError("closed before a request could be sent")

    def close(self) -> None:
        self._descriptor = -1
        self._alarm.cancel()
        while self._layers:
            # asyncio raises these if the loop has ended, or if the TLS layer is already closed.
            with contextlib.suppress(RuntimeError, AttributeError):
                self._layers.pop().abort()

    def _time_out_if_overdue(self, now: float) -> None:
        if now < self._deadline:
            self._alarm.ring_by(self._deadline)
        else:
            self._finish(TimeoutError())

    def _finish(self, error: Exception | None) -> None:
        exchange, self._exchange = self._exchange, None
        if exchange is None or exchange[1].done():
            return
        if error is None:
            exchange[1].set_result(None)
        else:
            exchange[1].set_exception(error)


async def connect(route: Route, timeout: float) -> Connection:
    loop = asyncio.get_running_loop()
    connection, deadline = Connection(loop), loop.time() + timeout
    try:
        async with asyncio.timeout_at(deadline):
            host, port, secure = route.first_hop
            context = route.ssl_context() if secure else None
            await loop.create_connection(lambda: connection, host, port, ssl=context)
            for message, answer in route.handshake():
                connection.check_open()
                await connection.exchange(message, answer, deadline)
            if route.tls_in_tunnel:
                connection.check_open()
                await connection.start_tls(route)
            connection.check_open()
    except BaseException as error:
        connection.close()
        if isinstance(error, OSError | ValueError | faults.Fault):
            raise route.connect_failure(error, timeout) from None
        raise
    return connection
