"""One connection that carries account events, by a listen key or by a subscription."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

import msgspec

from binancekit.clock import Clock
from binancekit.live.waits import Signal
from binancekit.streams.events import GapReason
from binancekit.streams.liveness import earliest_arrival
from binancekit.streams.socket import Socket
from binancekit.ws_api.frames import event_type

_ENDINGS = {
    "listenKeyExpired": "the listen key expired",
    "eventStreamTerminated": "the exchange ended the subscription",
}


class _Envelope(msgspec.Struct):
    stream: str
    data: msgspec.Raw


def _without_envelope(frame: bytes) -> bytes:
    """Some events come as on a combined stream, whose name is the listen key and so a secret."""
    if b'"stream"' not in frame:
        return frame
    try:
        return bytes(msgspec.json.decode(frame, type=_Envelope).data)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        return frame


class UserConnection:
    """Holds its events back until `release()`, so that a Gap or an overlap can be settled first."""

    socket: Socket

    def __init__(
        self,
        clock: Clock,
        on_event: Callable[[bytes, float], None],
        on_end: Callable[[UserConnection], None],
    ) -> None:
        self.ending = Signal(clock)  # set once it ends, or the server warns that it will
        self.expiry: str | None = None
        self.expiry_reason: GapReason = "expired"
        # A socket outlives its key or subscription, so only an event or a renewal shows it works.
        self.vouched_at = clock.time()
        self._on_event = on_event
        self._on_end = on_end
        self._held: list[tuple[bytes, float]] | None = []

    def receive(self, event: bytes, received: float) -> None:
        event = _without_envelope(event)
        kind = event_type(event)
        if kind == "serverShutdown":
            self.ending.set()
        elif kind in _ENDINGS:
            self.expire(_ENDINGS[kind])
        elif self._held is None:
            self.vouched_at = earliest_arrival(received)
            self._on_event(event, received)
        else:
            self._held.append((event, received))

    def release(self) -> None:
        held, self._held = self._held or [], None
        for event, received in held:
            self._on_event(event, received)

    def expire(self, cause: str, reason: GapReason = "expired") -> None:
        """Give up on a socket that is open, but no longer brings events."""
        self.expiry, self.expiry_reason = cause, reason
        self.socket.abort(cause)
        self.end()

    def end(self) -> None:
        self.ending.set()
        self._on_end(self)


class Mechanism(Protocol):
    """How a product gives out account events."""

    async def open(self, connection: UserConnection, previous: UserConnection | None) -> None:
        """Open the connection's socket, and return once events flow. On failure, close it."""

    async def renew(self, connection: UserConnection) -> None:
        """Keep the connection's events coming, or expire it if they have stopped."""

    async def close(self) -> None: ...
