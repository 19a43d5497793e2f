"""A WebSocket with an outbox, pings, and the ways in which it can be made to fail."""

import asyncio
import contextlib
import socket
import struct
import sys
from collections import deque

from aiohttp import WSMsgType, web
from aiohttp.abc import AbstractStreamWriter

from ..accounts import Account
from ..clock import DAY, Clock
from ..values import Json

# A reader this far behind is cut off, as on the exchange.
_MOST_QUEUED = 100_000
_LARGEST_MESSAGE = 1 << 20
_BYTES_PER_WRITE = 1 << 16


def reset(request: web.BaseRequest) -> None:
    """End the TCP connection with RST, as a crashed peer or a middlebox does."""
    if transport := request.transport:
        with contextlib.suppress(OSError):
            # Windows declares the two fields as shorts, and other systems as ints.
            linger = struct.pack("HH" if sys.platform == "win32" else "ii", 1, 0)
            transport.get_extra_info("socket").setsockopt(
                socket.SOL_SOCKET, socket.SO_LINGER, linger
            )
        transport.abort()


def _frame_head(kind: WSMsgType, size: int) -> bytes:
    final = 0x80 | kind
    if size < 126:
        return bytes((final, size))
    if size < 1 << 16:
        return struct.pack("!BBH", final, 126, size)
    return struct.pack("!BBQ", final, 127, size)


class Connection:
    """Subclasses fill in `opened`, `received` and `closed`, and answer through `send`."""

    def __init__(self, request: web.BaseRequest, clock: Clock, *, is_futures: bool) -> None:
        self.request = request
        self.stalled = False
        self._closing = False
        self.clock = clock
        self.is_futures = is_futures
        # When the exchange ends the connection, on its own clock.
        self.closes_at = clock.now() + DAY
        self._unanswered_since: float | None = None
        self._outbox: deque[tuple[WSMsgType, bytes]] = deque()
        self._wake = asyncio.Event()
        self._socket = web.WebSocketResponse(
            autoping=False, autoclose=False, compress=False, max_msg_size=_LARGEST_MESSAGE
        )

    @property
    def backlog(self) -> int:
        return len(self._outbox)

    def opened(self) -> None:
        """Called before the handshake is answered, so that the client misses nothing after it."""

    def received(self, text: str) -> None:
        raise NotImplementedError

    def closed(self) -> None:
        """Called once, however the connection ended."""

    def admits_message(self) -> bool:
        """Called for each message, ping and pong. False ends the connection."""
        return True

    def notify(self, event: Json) -> None:
        """Send one of the server's own notices."""
        raise NotImplementedError

    def revoke(self, account: Account) -> None:
        """The account's key no longer works."""

    def send(self, frame: bytes, kind: WSMsgType = WSMsgType.TEXT) -> None:
        if self.stalled or self._closing:
            return
        if len(self._outbox) >= _MOST_QUEUED:
            reset(self.request)
            return
        self._outbox.append((kind, frame))
        self._wake.set()

    def drop(self, code: int | None) -> None:
        """Close after what is queued; with no code, or when stalled, reset at once."""
        if code is None or self.stalled:
            reset(self.request)
        else:
            self.send(code.to_bytes(2), WSMsgType.CLOSE)
            self._closing = True

    async def serve(self) -> web.StreamResponse:
        tasks: list[asyncio.Task[None]] = []
        try:
            self.opened()
            writer = await self._socket.prepare(self.request)
            tasks += map(asyncio.create_task, (self._write(writer), self._ping()))
            await self._read()
        finally:
            self.closed()
            for task in tasks:
                task.cancel()
        return self._socket

    async def _read(self) -> None:
        async for message in self._socket:
            if self.stalled or self._closing:
                continue
            if not self.admits_message():
                self.drop(1008)
            elif message.type is WSMsgType.TEXT:
                self.received(message.data)
            elif message.type is WSMsgType.BINARY:
                # Requests come in text frames, so this is answered as one that is not JSON.
                self.received("")
            elif message.type is WSMsgType.PING:
                self.send(bytes(message.data), WSMsgType.PONG)
            elif message.type is WSMsgType.PONG:
                self._unanswered_since = None
        transport = self.request.transport
        if self.stalled and transport and not transport.is_closing():
            # Not even a close frame is answered. The peer's hanging up cancels this wait.
            await asyncio.Future()

    async def _write(self, writer: AbstractStreamWriter) -> None:
        with contextlib.suppress(ConnectionError):
            while await self._wake.wait():
                self._wake.clear()
                while frames := self._take_frames():
                    await writer.write(frames)
                if self._outbox:
                    code = int.from_bytes(self._outbox.popleft()[1])
                    # Closing ends the reader, which cancels this task.
                    await asyncio.shield(self._socket.close(code=code))
                    return

    def _take_frames(self) -> bytearray:
        """Frame what is queued, up to any close. A write for each would cost far more."""
        frames, outbox = bytearray(), self._outbox
        while outbox and outbox[0][0] is not WSMsgType.CLOSE and len(frames) < _BYTES_PER_WRITE:
            kind, payload = outbox.popleft()
            frames += _frame_head(kind, len(payload))
            frames += payload
        return frames

    async def _ping(self) -> None:
        loop = asyncio.get_running_loop()
        while True:
            ping_every, pong_within = (180, 600) if self.is_futures else (20, 60)
            await asyncio.sleep(ping_every)
            if self.stalled:
                return
            now = loop.time()
            self._unanswered_since = self._unanswered_since or now
            if now - self._unanswered_since >= pong_within:
                self.drop(1008)
            self.send(b"%d" % (now * 1000), WSMsgType.PING)
