"""One combined-stream socket: its subscriptions, and which topic each frame belongs to."""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import Callable, Iterable, Mapping

import msgspec

from binancekit.clock import Clock
from binancekit.errors import ApiError, ConnectionFailed, DecodeError
from binancekit.live.waits import Signal
from binancekit.streams.event_times import event_time, no_later_than_sent
from binancekit.streams.events import Gap, gap_between
from binancekit.streams.liveness import earliest_arrival
from binancekit.streams.options import Options
from binancekit.streams.pacing import Pacer
from binancekit.streams.routing import Channel, batches
from binancekit.streams.socket import Socket
from binancekit.wire.decoding import MAX_FRAME_BYTES, parse_json

OnFrame = Callable[[Channel, bytes, float], None]

_FRAME_START = b'{"stream":"'
# The latest frames tell when an outage began. One is not enough, since some events, such as spot's
# bookTicker, carry no time.
_FRAMES_KEPT = 32
_MOST_HELD_BYTES = 128 * 2**20
_BYTES_PER_HELD_FRAME = 128


class Connection:
    """Holds its frames back until `release()`, so that a Gap or an overlap can be settled first."""

    on_frame: OnFrame

    def __init__(
        self,
        channels: Mapping[str, Channel],
        on_gap: Callable[[Gap], None],
        on_close: Callable[[Connection], None],
        options: Options,
        pacer: Pacer,
        timeout: float,
        clock: Clock,
    ) -> None:
        self.socket = Socket(self._on_message, self._closed, options, clock, MAX_FRAME_BYTES, pacer)
        self.subscribed: set[str] = set()
        self.ending = Signal(clock)  # set once it closes, or the server warns that it will
        self._channels = channels
        self._on_gap = on_gap
        self._on_close = on_close
        self._timeout = timeout
        self._by_prefix: dict[bytes, Channel] = {}
        self._twice_named: dict[str, Channel] = {}
        self._flows_as: dict[str, str] = {}  # which of its two names brought a topic's first frame
        self._held: list[tuple[bytes, float]] | None = []
        self._room_to_hold = _MOST_HELD_BYTES
        self._topics: tuple[str, ...] = ()  # every Gap shares this tuple, to save memory
        self._latest: deque[bytes] = deque(maxlen=_FRAMES_KEPT)
        self._request_id = 0
        self._reply: dict[str, object] | None = None
        self._replied = Signal(clock)

    @property
    def complete_until(self) -> float:
        """The epoch time up to which no frame is missing, allowing for frames in transit."""
        stamped = next(filter(event_time, reversed(self._latest)), b"")
        return no_later_than_sent(self.socket.liveness.alive_at, stamped)

    def release(self) -> None:
        held, self._held = self._held or [], None
        for frame, received in held:
            self._on_message(frame, received)

    async def sync(self) -> None:
        """Subscribe and unsubscribe until the server's list equals `channels`."""
        wanted = {name: channel for channel in self._channels.values() for name in channel.names}
        self._by_prefix = {
            _FRAME_START + n.encode(): c for n, c in wanted.items() if not c.other_name
        }
        self._twice_named = {n: c for n, c in wanted.items() if c.other_name}
        self._topics = (*self._channels,)
        # If this is cancelled midway, a name must never count as subscribed when it is not.
        for names in batches(self.subscribed - wanted.keys()):
            self.subscribed.difference_update(names)
            await self._request("UNSUBSCRIBE", names)
        for names in batches([name for name in wanted if name not in self.subscribed]):
            await self._request("SUBSCRIBE", names)
            self.subscribed.update(names)

    async def resubscribe(self, names: Iterable[str]) -> None:
        """Leave topics and join them again. A failure ends the connection, and raises nothing."""
        try:
            for batch in batches([name for name in names if name in self.subscribed]):
                self.subscribed.difference_update(batch)
                await self._request("UNSUBSCRIBE", batch)
            await self.sync()
        except (ApiError, ConnectionFailed) as error:
            self.socket.abort(str(error))
        except asyncio.CancelledError:
            self.socket.abort("a resubscription was cut short")
            raise

    def forget(self, name: str) -> None:
        self._by_prefix.pop(_FRAME_START + name.encode(), None)

    async def _request(self, method: str, names: list[str]) -> None:
        await self.socket.pace()
        self._request_id += 1
        request = {"method": method, "params": names, "id": self._request_id}
        self.socket.send(msgspec.json.encode(request))
        self._reply = None
        if not await self._replied.wait_anew(self._timeout):
            self.socket.abort(f"no answer to {method} in {self._timeout:g} s")
        if (reply := self._reply) is None:
            raise ConnectionFailed(self.socket.close_reason)
        error = reply.get("error") or reply
        if isinstance(error, dict) and "code" in error:
            raise ApiError(f"{method} was refused: {error.get('msg')}", code=error["code"])

    def _on_message(self, frame: bytes, received: float) -> None:
        channel = self._by_prefix.get(frame.partition(b'",')[0])
        if channel is None:
            self._on_unusual(frame, received)
        elif self._held is None:
            self._latest.append(frame)
            self.on_frame(channel, frame, received)
        else:
            self._hold(self._held, frame, received)

    def _hold(self, held: list[tuple[bytes, float]], frame: bytes, received: float) -> None:
        held.append((frame, received))
        self._room_to_hold -= len(frame) + _BYTES_PER_HELD_FRAME
        if self._room_to_hold < 0:
            self.socket.abort("too many frames came while the connection was being set up")

    def _on_unusual(self, frame: bytes, received: float) -> None:
        """Handle a reply, a notice, a frame with another layout, or one that is broken."""
        try:
            value = parse_json(frame)
        except DecodeError:
            value = None
        fields = value if isinstance(value, dict) else {}
        name = fields.get("stream")
        if name == "!serverShutdown" or fields.get("e") == "serverShutdown":
            self.ending.set()
        elif name is None and fields.keys() & {"result", "error", "code"}:
            self._answer(fields)
        elif self._held is not None:
            self._hold(self._held, frame, received)
        elif not isinstance(name, str):
            detail = "a frame named no stream"
            start = earliest_arrival(received)
            self._on_gap(gap_between(self._topics, start, received, "malformed", detail))
        elif channel := self._twice_named.get(name):
            is_chosen = self._flows_as.setdefault(channel.name, name) == name
            if is_chosen and channel.name in self._channels:
                renamed = frame.replace(name.encode(), channel.name.encode(), 1)
                self.on_frame(channel, renamed, received)
        elif channel := self._channels.get(name):  # a removed topic's late frames are dropped
            self.on_frame(channel, frame, received)

    def _answer(self, reply: dict[str, object] | None) -> None:
        # Some refusals carry no id. Only one request is ever in flight.
        ours = reply is None or reply.get("id") in (None, self._request_id)
        if ours and not self._replied.is_set:
            self._reply = reply
            self._replied.set()

    def _closed(self) -> None:
        self._answer(None)
        self.ending.set()
        self._on_close(self)
