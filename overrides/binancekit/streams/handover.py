"""Hands a stream from one connection to the next, with nothing lost and nothing twice.

- A new connection subscribes, and holds its frames.
- The old one answers a ping, which shows that it has delivered everything from before then. While
  frames still come, that answer may take up to six times `ping_timeout`.
- The old one runs for `rotation_overlap`, answers another ping, and closes.
- The new one's frames follow, less those already delivered. They are matched by sequence number
  where the stream has one, and otherwise by their bytes.

If the old connection ends before its first answer, the reader gets a Gap.
"""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from typing import Generic, Protocol, TypeVar

from binancekit.clock import Clock
from binancekit.errors import ConnectionFailed
from binancekit.live.waits import idle
from binancekit.streams.options import Options
from binancekit.streams.outage import Outage
from binancekit.streams.overlap import Overlap
from binancekit.streams.routing import Channel
from binancekit.streams.socket import Socket
from binancekit.support.backoff import Backoff

# How long a new connection may still repeat what the old one delivered.
_REPEAT_WINDOW_SECONDS = 30.0


class Replaceable(Protocol):
    """A connection that holds its frames back until `release()`."""

    socket: Socket

    def release(self) -> None: ...


C = TypeVar("C", bound=Replaceable)


class Handover(Generic[C]):
    """Replaces the current connection with a new one, after a drop or for a rotation.

    `on_end` is called with an ended connection, perhaps more than once, and begins any outage.
    """

    def __init__(
        self, clock: Clock, options: Options, outage: Outage, on_end: Callable[[C], None]
    ) -> None:
        self.current: C | None = None
        self._last: C | None = None
        self.covered = False  # whether the next connection has all that the current one missed
        self._outage = outage
        self._on_end = on_end
        self._clock, self._options = clock, options
        self._recording: Overlap | None = None
        self._repeats: Overlap | None = None
        self._repeats_until = 0.0

    @property
    def is_settled(self) -> bool:
        """Whether frames may skip `admits` until the next `replace`."""
        return self._recording is None and self._repeats is None

    def admits(self, channel: Channel, frame: bytes, received: float) -> bool:
        """Return whether a frame of the current connection is new to the reader."""
        if received > self._repeats_until:
            self._repeats = None
        if self._recording is not None:
            self._recording.record(channel, frame)
        return self._repeats is None or not self._repeats.repeats(channel, frame)

    async def keep_alive(
        self, tend: Callable[[C], Awaitable[object]], try_replacing: Callable[[], Awaitable[None]]
    ) -> None:
        """Replace each connection once `tend` returns, with growing delays between attempts."""
        clock, options = self._clock, self._options
        backoff = Backoff(options.reconnect_delay, options.max_reconnect_delay, clock.jitter)
        while current := self.current:
            await tend(current)
            backoff.connection_lasted(clock.monotonic() - current.socket.created_at)
            while self.current is current:
                await idle(clock, backoff.next_delay())
                await try_replacing()

    def stop(self) -> None:
        """Drop the connection, with no Gap. `close` must follow."""
        self._last, self.current = self.current, None
        self._outage.cancel()
        if self._last is not None:
            self._last.socket.abort("the connection was closed")

    async def close(self) -> None:
        if self._last is not None:
            await self._last.socket.close()

    async def replace(self, open_connection: Callable[[], Awaitable[C]]) -> None:
        """Make one attempt. If `open_connection` fails, it closes its own socket."""
        old, new = self.current, None
        self._recording = Overlap() if old is not None and old.socket.is_open else None
        try:
            new = await open_connection()
            if old is not None:
                await self._overlap(old.socket, new.socket)
            self._switch(old, new)
        finally:
            self._recording, self.covered = None, False
            if self.current is not None and not self.current.socket.is_open:
                self._on_end(self.current)
            if spare := old if self.current is new else new:
                await spare.socket.close()

    async def _overlap(self, old: Socket, new: Socket) -> None:
        self.covered = await old.catch_up()
        if self.covered:
            # The wait and the second ping allow for one server running behind the other.
            await idle(self._clock, self._options.rotation_overlap)
            await old.ping()
        if not new.is_open and (self.covered or old.is_open):
            raise ConnectionFailed(new.close_reason)

    def _switch(self, old: C | None, new: C) -> None:
        if old is not None:
            old.socket.abort("no answer to a ping")
            self._on_end(old)
        self.current, self.covered = new, False
        self._outage.end()
        self._repeats, self._recording = self._recording, None
        self._repeats_until = self._clock.time() + _REPEAT_WINDOW_SECONDS
        new.release()
