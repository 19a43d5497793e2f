"""One connection's share of a feed, kept alive across drops and rotations."""

from __future__ import annotations

import asyncio
import logging
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from attrs import frozen

from binancekit.errors import BinanceError, ConnectionFailed
from binancekit.streams.connection import Connection, OnFrame
from binancekit.streams.dialer import Dialer, is_permanent
from binancekit.streams.events import Gap
from binancekit.streams.options import Options
from binancekit.streams.outage import Outage
from binancekit.streams.overlap import Overlap
from binancekit.streams.pacing import Backoff, message_pacer
from binancekit.streams.routing import Channel, opening_path

if TYPE_CHECKING:
    from binancekit.settings import Settings
    from binancekit_api.descriptors import StreamLimits

_log = logging.getLogger("binancekit.streams")

# How long a new connection may still repeat what the old one delivered.
_REPEAT_WINDOW_SECONDS = 30.0
_USABLE_SHARE_OF_LIFETIME = 0.98
# A pong queues behind frames, so a socket that is still delivering gets more time for it.
_PINGS_BEHIND_A_BACKLOG = 3


@frozen
class Sink:
    """Where a feed delivers. Each is called on the event loop and must not block or raise.

    `on_frame(channel, frame, received)` gets the whole combined frame and epoch seconds.
    `on_error` gets a refusal that ended a connection for good.
    """

    on_frame: OnFrame
    on_gap: Callable[[Gap], None]
    on_error: Callable[[Exception], None]


class Link:
    """A drop and a rotation are one procedure: a new connection replaces the current one."""

    def __init__(
        self,
        settings: Settings,
        limits: StreamLimits,
        options: Options,
        sink: Sink,
        route: str | None,
    ) -> None:
        self.route = route
        self.channels: dict[str, Channel] = {}
        self._settings = settings
        self._limits = limits
        self._options = options
        self._sink = sink
        self._dialer = Dialer(settings, settings.stream_url)
        self._outage = Outage(self.channels.keys, sink.on_gap, options.outage_notice)
        self._current: Connection | None = None
        self._keeper: asyncio.Task[None] | None = None
        self._changing = asyncio.Lock()  # topics stand still while a connection is replaced
        self._covered = False  # the next connection holds all that the current one has not sent
        self._recording: Overlap | None = None
        self._repeats: Overlap | None = None
        self._repeats_until = 0.0

    async def add(self, channels: Iterable[Channel]) -> None:
        async with self._changing:
            self.channels.update((channel.name, channel) for channel in channels)
            await self._sync()
        if self._keeper is None:
            await self._dialer.wait_turn(patient=False)
            await self._replace()
            self._keeper = asyncio.create_task(self._keep_alive())

    async def remove(self, names: Iterable[str]) -> None:
        async with self._changing:
            for name in names:
                self.channels.pop(name, None)
                if self._current is not None:
                    self._current.forget(name)
            await self._sync()

    def set_reading(self, reading: bool) -> None:
        if self._current is not None:
            self._current.socket.set_reading(reading)

    async def close(self) -> None:
        current, self._current = self._current, None
        self._outage.cancel()
        if self._keeper is not None:
            self._keeper.cancel()
        if current is not None:
            await current.socket.close()
        if self._keeper is not None:
            await asyncio.wait([self._keeper])

    async def _sync(self) -> None:
        if self._current is not None:
            with suppress(ConnectionFailed):  # the next connection subscribes, after a Gap
                await self._current.sync()

    async def _keep_alive(self) -> None:
        options = self._options
        backoff = Backoff(options.reconnect_delay, options.max_reconnect_delay)
        lifetime = self._limits.lifetime_seconds * _USABLE_SHARE_OF_LIFETIME
        try:
            while current := self._current:
                with suppress(TimeoutError):
                    async with asyncio.timeout(min(options.rotate_after, lifetime)):
                        await current.ending.wait()
                backoff.connection_lasted(time.monotonic() - current.created_at)
                while self._current is current:
                    await asyncio.sleep(backoff.next_delay())
                    await self._try_replacing()
        except Exception as error:
            self._outage.cancel()
            self._sink.on_error(error)

    async def _try_replacing(self) -> None:
        await self._dialer.wait_turn(patient=True)
        try:
            await self._replace()
        except BinanceError as error:
            if is_permanent(error):
                raise
            _log.warning("Could not reconnect a market stream: %s", error)
            self._outage.last_failure = str(error)

    async def _replace(self) -> None:
        async with self._changing:
            old = self._current
            pacer = message_pacer(self._limits.messages_per_second)
            new = Connection(
                self.channels,
                self._sink.on_gap,
                self._on_close,
                self._options,
                pacer,
                self._settings.timeout,
            )
            if old is not None and old.socket.is_open:
                self._recording = Overlap()
                old.on_frame = self._pass_on_during_overlap
            try:
                await self._subscribe(new)
                if old is not None:
                    await self._overlap(old, new)
                self._switch(old, new)
            finally:
                self._recording, self._covered = None, False
                if self._current is not None and not self._current.socket.is_open:
                    self._on_close(self._current)
                if spare := old if self._current is new else new:
                    await spare.socket.close()

    async def _subscribe(self, new: Connection) -> None:
        path, inline = opening_path(self.route, self.channels)
        await self._dialer.open(self._settings.stream_url + path, new.socket)
        new.subscribed.update(inline)
        await new.sync()

    async def _overlap(self, old: Connection, new: Connection) -> None:
        # A pong shows that the old socket has delivered all from before the new one began.
        for _ in range(_PINGS_BEHIND_A_BACKLOG):
            heard_at = old.socket.heard_at
            self._covered = await old.socket.ping()
            if self._covered or old.socket.heard_at == heard_at:
                break
        if self._covered:
            # The wait and the second ping allow for one server running behind the other.
            await asyncio.sleep(self._options.rotation_overlap)
            await old.socket.ping()
            if not new.socket.is_open:
                raise ConnectionFailed(new.socket.close_reason)

    def _switch(self, old: Connection | None, new: Connection) -> None:
        if old is not None:
            old.socket.abort("no answer to a ping")
            self._on_close(old)
        self._current = new
        self._outage.end()
        self._repeats, self._recording = self._recording, None
        self._repeats_until = time.time() + _REPEAT_WINDOW_SECONDS
        new.on_frame = self._pass_on_during_overlap
        new.release()

    def _pass_on_during_overlap(self, channel: Channel, frame: bytes, received: float) -> None:
        if received > self._repeats_until:
            self._repeats = None
        if self._recording is not None:
            self._recording.record(channel, frame)
        elif self._repeats is None and self._current is not None:
            self._current.on_frame = self._sink.on_frame
        if self._repeats is None or not self._repeats.repeats(channel, frame):
            self._sink.on_frame(channel, frame, received)

    def _on_close(self, connection: Connection) -> None:
        if connection is self._current and not self._covered:
            self._outage.begin(connection.complete_until, connection.socket.close_reason)
