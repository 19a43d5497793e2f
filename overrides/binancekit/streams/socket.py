"""One open WebSocket: whole messages, a ping deadline, and a close that leaves nothing behind."""

from __future__ import annotations

import asyncio
from collections.abc import Callable

from picows import WSCloseCode, WSFrame, WSListener, WSMsgType, WSTransport

from binancekit.clock import Clock, direct
from binancekit.errors import ConnectionFailed
from binancekit.live.owner import Owner
from binancekit.live.pauses import Moment
from binancekit.live.waits import Signal, idle
from binancekit.streams.liveness import Liveness, ReadLate
from binancekit.streams.options import Options
from binancekit.streams.pacing import Pacer

CLOSED_BY_US = "the connection was closed"
REPLACED = "the connection was replaced"

_TEXT = WSMsgType.TEXT
# The next connection holds its frames meanwhile, so this wait must have an end.
_PINGS_BEHIND_A_BACKLOG = 6
# Pings count against the limit on messages, and subscriptions need their share.
_SECONDS_BETWEEN_PROOFS = 0.5
_SHARED_TIME_SECONDS = 0.001


class Socket(WSListener):
    """Calls `on_message(payload, epoch seconds)` for each message, and `on_close()` once.

    `Dialer.open` connects it, and messages may arrive before that returns. Its owner always ends
    it with `close()`, also after the peer has. `heard_at` is when a frame was last read, which
    may be long after it was sent: only `liveness` says when the peer was alive.
    """

    _transport: WSTransport

    def __init__(
        self,
        on_message: Callable[[bytes, float], None],
        on_close: Callable[[], None],
        options: Options,
        clock: Clock,
        max_bytes: int,
        pacer: Pacer | None = None,
    ) -> None:
        self.liveness = Liveness(clock)
        self.created_at = clock.monotonic()
        self._clock, self._time = clock, direct(clock.time)
        self._owner = Owner()
        self._is_reading = True
        self._late, self._late_from, self._late_until = ReadLate(), 0.0, 0.0
        self._doubted = Signal(clock)
        self._asked: dict[bytes, Moment] = {}
        self.max_bytes = max_bytes
        self.is_open = False
        self.closed_by_peer = False  # by a close frame, an end of file or a reset
        self.close_reason = "the connection was lost"
        self.heard_at = self._time()
        self._on_message = on_message
        self._on_close = on_close
        self.on_end: Callable[[str], object] = id  # gets the reason, for the log
        self._options = options
        self._pacer = pacer
        self._fragments: bytearray | None = None
        self._pings_sent = 0
        self._last_pong = b""
        self._pings: dict[bytes, Signal] = {}
        self._tasks: list[asyncio.Task[None]] = []

    def send(self, text: bytes) -> None:
        """Send a text message at once. `ConnectionFailed` means that nothing was sent."""
        if not self.is_open:
            raise ConnectionFailed(self.close_reason)
        self._transport.send(_TEXT, text)

    async def pace(self) -> None:
        """Wait until the pacer allows one more message."""
        while self._pacer and self.is_open and (wait := self._pacer.take(self._clock.monotonic())):
            await idle(self._clock, wait)

    async def ping(self) -> bool:
        """Return whether the peer answered in time; all it sent earlier has then arrived."""
        await self.pace()
        if not self.is_open:
            return False
        self._pings_sent += 1
        token = b"%d" % self._pings_sent
        pong = self._pings[token] = Signal(self._clock)
        self._asked[token] = self.liveness.now()
        self._asked.pop(b"%d" % (self._pings_sent - _PINGS_BEHIND_A_BACKLOG), None)
        self._transport.send_ping(token)
        try:
            await pong.wait(self._options.ping_timeout)
            return token not in self._pings
        finally:
            self._pings.pop(token, None)

    async def catch_up(self) -> bool:
        """Like `ping`, but a pong queues behind frames, so it gets more time while those come."""
        first = self._pings_sent + 1
        for _ in range(_PINGS_BEHIND_A_BACKLOG):
            heard_at = self.heard_at
            await self.ping()
            if any(self._last_pong == b"%d" % n for n in range(first, self._pings_sent + 1)):
                return True
            if self.heard_at == heard_at:
                break
        return False

    def set_reading(self, reading: bool) -> None:
        if self.is_open:
            self._is_reading = reading
            self.liveness.doubt()
            stream = self._transport.underlying_transport
            (stream.resume_reading if reading else stream.pause_reading)()

    def abort(self, reason: str, code: WSCloseCode = WSCloseCode.OK) -> None:
        """Drop the connection now. No message is passed on after this."""
        if self.is_open:
            self.is_open = False
            self.close_reason = reason
            if not self._owner.forked:  # or this would end the parent's connection
                self._transport.send_close(code)
                self._transport.disconnect(graceful=False)

    async def close(self) -> None:
        self.abort(CLOSED_BY_US)
        if running := [task for task in self._tasks if not task.done()]:
            await asyncio.wait(running)

    def on_ws_connected(self, transport: WSTransport) -> None:
        self._transport = transport
        self.is_open = True
        self.heard_at = self._time()
        self._owner.settle()
        self.liveness = Liveness(self._clock)
        self._stop_beating = self._clock.heartbeat(self._beat)
        watchdog = asyncio.create_task(self._watch())
        self._tasks = [watchdog, asyncio.create_task(self._finish(watchdog))]

    def on_ws_frame(self, transport: WSTransport, frame: WSFrame) -> None:
        if not self.is_open:
            return
        if frame.payload_size > self.max_bytes:
            self._refuse_size()
        elif frame.msg_type == _TEXT and frame.fin and self._fragments is None:
            self.heard_at = now = self._time()
            liveness = self.liveness
            liveness.heard = True
            if now > liveness.prompt_until:
                if not self._late_from <= now <= self._late_until:
                    self._share_late_time(now)
                now = self._late
            self._on_message(frame.get_payload_as_bytes(), now)
        else:
            self._on_other_frame(frame)

    def on_ws_disconnected(self, transport: WSTransport) -> None:
        self.closed_by_peer |= self.is_open
        self.is_open = False

    def _on_other_frame(self, frame: WSFrame) -> None:
        kind, payload = frame.msg_type, frame.get_payload_as_bytes()
        if kind == WSMsgType.CLOSE:
            self.closed_by_peer = True
            self.abort(f"the server closed with code {int.from_bytes(payload[:2]) or 1005}")
            return
        self.heard_at = self._time()
        self.liveness.heard = True
        if kind == WSMsgType.PING:
            self._transport.send_pong(payload)
        elif kind == WSMsgType.PONG:
            self._last_pong = payload
            if asked := self._asked.pop(payload, None):
                self.liveness.answered(asked)
            if pong := self._pings.pop(payload, None):
                pong.set()
        elif (kind == WSMsgType.CONTINUATION) == (self._fragments is None):
            self.abort("the server sent fragments out of order", WSCloseCode.PROTOCOL_ERROR)
        else:
            message = self._fragments or bytearray()
            message += payload
            self._fragments = None if frame.fin else message
            if len(message) > self.max_bytes:
                self._refuse_size()
            elif frame.fin:
                self._on_message(bytes(message), self._time_of_reading())

    def _share_late_time(self, now: float) -> None:
        """Frames of a burst share one time, since making one costs as much as decoding a frame."""
        self._late_from, self._late_until = now, now + _SHARED_TIME_SECONDS
        self._late = self.liveness.read_late(self._late_until)
        self._late.earliest -= _SHARED_TIME_SECONDS

    def _time_of_reading(self) -> float:
        now = self.heard_at
        return self.liveness.read_late(now) if now > self.liveness.prompt_until else now

    def _refuse_size(self) -> None:
        reason = f"a frame was over the limit of {self.max_bytes} bytes"
        self.abort(reason, WSCloseCode.MESSAGE_TOO_BIG)

    def _beat(self, was_idle: bool) -> None:
        if self.is_open and not self._owner.forked:
            self.liveness.beat(was_idle)
            if self.liveness.in_doubt and self._is_reading:
                self._doubted.set()

    async def _watch(self) -> None:
        """Ping after a silence, and at once after a stall."""
        interval = self._options.ping_interval
        while True:
            heard_at = self.heard_at
            await self._doubted.wait_anew(min(interval, heard_at + interval - self._time()))
            in_doubt = self.liveness.in_doubt
            if self.heard_at != heard_at and not in_doubt:
                continue
            heard_at = self.heard_at
            if not await self.ping() and self.heard_at == heard_at:
                self.abort(f"no answer to a ping in {self._options.ping_timeout:g} s")
                return
            if in_doubt:
                await idle(self._clock, min(interval, _SECONDS_BETWEEN_PROOFS))

    async def _finish(self, watchdog: asyncio.Task[None]) -> None:
        try:
            await self._transport.wait_disconnected()
        except asyncio.CancelledError:
            self.abort("the event loop stopped")
            raise
        except Exception as error:  # a broken frame, or a fault in on_message
            self.close_reason = f"{type(error).__name__}: {error}"
        finally:
            watchdog.cancel()
            self._stop_beating()
            for pong in self._pings.values():
                pong.set()
        self.on_end(self.close_reason)
        self._on_close()
