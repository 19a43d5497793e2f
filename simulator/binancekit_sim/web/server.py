"""One origin for every product: sends each request to its surface, and keeps the market moving."""

import asyncio
import re
from collections.abc import Awaitable, Callable

from aiohttp import web

from ..exchange import Exchange
from ..replay.player import Replay
from . import api_socket, archives, stream_socket
from .connection import Connection
from .log import KEPT_REQUESTS, Log
from .rest import Rest

Surface = Callable[[Exchange, Log, web.BaseRequest, re.Match[str]], Connection]
SOCKETS: dict[re.Pattern[str], Surface] = {
    api_socket.PATH: api_socket.ApiSocket,
    stream_socket.PATH: stream_socket.StreamSocket,
}
CONTROL_PREFIX = "/sim/"
_FLUSH_EVERY = 0.05
# Room for 1,024 stream names in a URL.
_LONGEST_LINE = 1 << 16


class Server:
    def __init__(
        self,
        exchange: Exchange,
        controls: Callable[["Server", web.BaseRequest], Awaitable[web.Response]],
    ) -> None:
        self._controls = controls
        self.replay: Replay | None = None
        self.exchange = exchange
        self.log = Log(maxlen=KEPT_REQUESTS)
        self._rest = Rest(exchange, self.log)
        self.archives = archives.Archives(exchange, self.log)
        self.connections: set[Connection] = set()

    async def run(
        self,
        address: tuple[str, int],
        tick: float | None,
        listening: Callable[[int], None],
        stop: asyncio.Event,
    ) -> None:
        """Serve until `stop` is set. `listening` is told the port."""
        http = web.Server(
            self._serve,
            access_log=None,
            auto_decompress=False,
            handler_cancellation=True,
            max_line_size=_LONGEST_LINE,
        )
        loop = asyncio.get_running_loop()
        listener = await loop.create_server(http, *address, backlog=1024)
        timers = [loop.create_task(_every(_FLUSH_EVERY, lambda: self._flush(loop.time())))]
        if tick is not None:
            timers.append(loop.create_task(_every(tick, lambda: self._tick(tick))))
        listening(listener.sockets[0].getsockname()[1])
        await stop.wait()
        listener.close()
        # Let connections that were just accepted register, so that none is left open.
        for _ in range(3):
            await asyncio.sleep(0)
        for timer in timers:
            timer.cancel()
        for handler in http.connections:
            if handler.transport:
                handler.transport.abort()
        await asyncio.sleep(0)

    def _flush(self, now: float) -> None:
        self.exchange.clock.ring()
        self.exchange.hub.flush(now)
        self.close_expired()

    def close_expired(self) -> None:
        now = self.exchange.clock.now()
        for connection in self.connections:
            if connection.closes_at <= now and not connection.stalled:
                connection.drop(1001)

    def _tick(self, seconds: float) -> None:
        if self.exchange.clock.is_fixed:
            self.exchange.clock.step(seconds)
        self.exchange.step_market()

    async def _serve(self, request: web.BaseRequest) -> web.StreamResponse:
        if request.raw_path.startswith(CONTROL_PREFIX):
            return await self._controls(self, request)
        if request.raw_path.startswith((archives.PREFIX, archives.LISTING_PATH)):
            return await self.archives.serve(request)
        if "Upgrade" in request.headers:
            for pattern, surface in SOCKETS.items():
                if path := pattern.fullmatch(request.rel_url.raw_path):
                    return await self._hold(surface(self.exchange, self.log, request, path))
        return await self._rest.serve(request)

    async def _hold(self, connection: Connection) -> web.StreamResponse:
        self.connections.add(connection)
        try:
            return await connection.serve()
        finally:
            self.connections.discard(connection)


async def _every(seconds: float, action: Callable[[], None]) -> None:
    loop = asyncio.get_running_loop()
    due = loop.time()
    while True:
        # A late round shortens the next wait, but missed rounds are not made up.
        due = max(due + seconds, loop.time())
        await asyncio.sleep(due - loop.time())
        # As a callback, so that a failure is logged and the timer lives on.
        loop.call_soon(action)
