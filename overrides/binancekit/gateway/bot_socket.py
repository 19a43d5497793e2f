"""The bot's side of a socket. Frames go out in order, and none is ever skipped."""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable
from contextlib import suppress

from aiohttp import WSCloseCode, WSMsgType, web

from binancekit.clock import Clock
from binancekit.gateway import bounds
from binancekit.gateway.backlog import GRACE_SECONDS, Backlog
from binancekit.live.waits import Signal
from binancekit.middleware.replies import BadRequest

_PING_SECONDS = 20.0  # as at the exchange, which some clients wait for
_FRAME_OVERHEAD = 150
_CLOSE_SECONDS = 1.0


class BotSocket:
    def __init__(self, request: web.BaseRequest, clock: Clock, backlog: Backlog) -> None:
        self._request, self._clock, self._backlog = request, clock, backlog
        self._socket = web.WebSocketResponse(
            autoping=False, compress=False, max_msg_size=bounds.BODY_BYTES, timeout=_CLOSE_SECONDS
        )
        if request.method != "GET" or not self._socket.can_prepare(request):
            raise BadRequest(-1100, "this is not a WebSocket handshake")
        self._frames: deque[tuple[WSMsgType, bytes, float]] = deque()
        self._bytes = 0
        self._has_work = Signal(clock)
        self._close_code: int | None = None
        self._cut_off: asyncio.Handle | None = None

    def send(self, payload: bytes, kind: WSMsgType = WSMsgType.TEXT) -> None:
        if self._close_code is not None:
            return
        now = self._clock.monotonic()
        behind = now - self._frames[0][2] if self._frames else 0.0
        is_full = self._bytes > bounds.UNREAD_SOCKET_BYTES
        if behind > (GRACE_SECONDS if is_full else bounds.UNREAD_SECONDS):
            self.abort()
            return
        self._frames.append((kind, payload, now))
        self._bytes += len(payload) + _FRAME_OVERHEAD
        self._has_work.set()
        self._backlog.add(self, len(payload) + _FRAME_OVERHEAD)

    def close(self, code: int = WSCloseCode.GOING_AWAY) -> None:
        """Close after the frames that are waiting."""
        if self._close_code is None:
            self._close_code = code
            self._has_work.set()
            self._cut_off = self._clock.call_later(bounds.UNREAD_SECONDS, self.abort)

    def abort(self) -> None:
        self._close_code = WSCloseCode.ABNORMAL_CLOSURE
        self._frames.clear()
        self._backlog.forget(self)
        self._has_work.set()
        if transport := self._request.transport:
            transport.abort()

    async def serve(
        self,
        on_text: Callable[[str], Awaitable[None]],
        on_ping: Callable[[bytes], Awaitable[None]],
    ) -> web.StreamResponse:
        await self._socket.prepare(self._request)
        writer = asyncio.create_task(self._write())
        try:
            async for message in self._socket:
                if message.type is WSMsgType.TEXT:
                    await on_text(message.data)
                elif message.type is WSMsgType.PING:
                    await on_ping(bytes(message.data))
                elif message.type is not WSMsgType.PONG:
                    self.close(WSCloseCode.UNSUPPORTED_DATA)
                await asyncio.sleep(0)  # or a flood of frames would hold up every other bot
            if self._close_code is not None:
                await writer
        finally:
            writer.cancel()
            self._close_code = self._close_code or WSCloseCode.OK
            self._backlog.forget(self)
            if self._cut_off:
                self._cut_off.cancel()
        return self._socket

    def pong(self, payload: bytes) -> None:
        self.send(payload, WSMsgType.PONG)

    async def _write(self) -> None:
        ping_at = self._clock.monotonic() + _PING_SECONDS
        with suppress(ConnectionError):
            while self._frames or self._close_code is None:
                if (now := self._clock.monotonic()) >= ping_at:
                    ping_at = now + _PING_SECONDS
                    self.send(b"%d" % (self._clock.time() * 1000), WSMsgType.PING)
                if not self._frames:
                    await self._has_work.wait_anew(ping_at - now)
                    continue
                kind, payload, _ = self._frames.popleft()
                self._bytes -= len(payload) + _FRAME_OVERHEAD
                await self._socket.send_frame(payload, kind)
                self._backlog.remove(self, len(payload) + _FRAME_OVERHEAD)
            await self._socket.close(code=self._close_code)
