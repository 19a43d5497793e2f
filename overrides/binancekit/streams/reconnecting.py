"""A connection that keeps its topics subscribed across drops and rotations."""

from __future__ import annotations

import asyncio
import logging
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from attrs import frozen

from binancekit.errors import BinanceError, ConnectionFailed
from binancekit.live.errors import StreamClosed
from binancekit.live.supervisor import Supervisor
from binancekit.streams.connection import Connection, OnFrame
from binancekit.streams.dialer import Dialer, is_permanent
from binancekit.streams.events import Gap
from binancekit.streams.handover import Handover
from binancekit.streams.options import Options
from binancekit.streams.outage import Outage
from binancekit.streams.pacing import message_pacer
from binancekit.streams.routing import Channel, opening_path

if TYPE_CHECKING:
    from binancekit.config.settings import Settings
    from binancekit_api.descriptors import StreamLimits

_log = logging.getLogger("binancekit.streams")


@frozen
class Callbacks:
    """Receive a multiplexer's output. Each runs on the event loop and must not block or raise.

    `on_frame(channel, frame, received)` gets the whole combined frame and epoch seconds.
    `on_error` gets a refusal that ended a connection for good.
    """

    on_frame: OnFrame
    on_gap: Callable[[Gap], None]
    on_error: Callable[[Exception], object]


class ReconnectingConnection:
    def __init__(
        self,
        settings: Settings,
        limits: StreamLimits,
        options: Options,
        callbacks: Callbacks,
        route: str | None,
    ) -> None:
        self.route = route
        self.channels: dict[str, Channel] = {}
        self._settings = settings
        self._limits = limits
        self._options = options
        self._callbacks = callbacks
        self._dialer = Dialer(settings, settings.stream_url)
        self._outage = Outage(
            settings.clock, self.channels.keys, callbacks.on_gap, options.outage_notice
        )
        self._handover = Handover(settings.clock, options, self._outage, self._on_close)
        self._tasks = Supervisor(settings.clock, self._handover.close, self._on_end)
        self.close = self._tasks.close
        self.report_outage = self._outage.report_so_far
        self._changing = asyncio.Lock()  # topics must not change while a connection is replaced

    async def ping(self) -> bool:
        """Return whether the server answered in time; all it sent earlier has then arrived."""
        current = self._handover.current
        return current is not None and await current.socket.ping()

    async def resubscribe(self, names: Iterable[str]) -> None:
        async with self._changing:
            if self._handover.current is not None:
                await self._handover.current.resubscribe(names)

    def rotate(self) -> None:
        """Have the connection replaced, with no Gap."""
        if self._handover.current is not None:
            self._handover.current.ending.set()

    def reconnect(self, cause: str) -> None:
        if self._handover.current is not None:
            self._handover.current.socket.abort(cause)

    async def add(self, channels: Iterable[Channel]) -> None:
        async with self._changing:
            self.channels.update((channel.name, channel) for channel in channels)
            await self._sync()
        if self._handover.current is None:
            await self._dialer.wait_turn(patient=False)
            await self._replace()
            self._tasks.spawn(self._handover.keep_alive(self._tend, self._try_replacing))

    async def remove(self, names: Iterable[str]) -> None:
        async with self._changing:
            for name in names:
                self.channels.pop(name, None)
                if self._handover.current is not None:
                    self._handover.current.forget(name)
            await self._sync()

    def set_reading(self, reading: bool) -> None:
        if self._handover.current is not None:
            self._handover.current.socket.set_reading(reading)

    async def _sync(self) -> None:
        if self._handover.current is not None:
            with suppress(ConnectionFailed):  # the next connection subscribes, after a Gap
                await self._handover.current.sync()

    def _on_end(self, error: Exception) -> None:
        self._handover.stop()
        if not isinstance(error, StreamClosed):
            self._callbacks.on_error(error)

    async def _tend(self, current: Connection) -> None:
        await current.ending.wait(self._options.rotation_age(self._settings.product))

    async def _try_replacing(self) -> None:
        await self._dialer.wait_turn(patient=True)
        try:
            await self._replace()
        except BinanceError as error:
            if is_permanent(error):
                raise
            # Log only the text, since a stored error would keep its connection in memory.
            self._outage.last_failure = failure = str(error)
            _log.warning("Could not reconnect a market stream: %s", failure)

    async def _replace(self) -> None:
        async with self._changing:
            if self._handover.current is not None:
                self._handover.current.on_frame = self._pass_on_during_overlap
            await self._handover.replace(self._open)

    async def _open(self) -> Connection:
        new = Connection(
            self.channels,
            self._callbacks.on_gap,
            self._on_close,
            self._options,
            message_pacer(self._limits.messages_per_second),
            self._settings.timeout,
            self._settings.clock,
        )
        new.on_frame = self._pass_on_during_overlap
        path, inline = opening_path(self.route, self.channels)
        try:
            await self._dialer.open(
                self._settings.stream_url + path, new.socket, topics=self.channels
            )
            new.subscribed.update(inline)
            await new.sync()
        except BaseException:
            await new.socket.close()
            raise
        return new

    def _pass_on_during_overlap(self, channel: Channel, frame: bytes, received: float) -> None:
        if self._handover.admits(channel, frame, received):
            self._callbacks.on_frame(channel, frame, received)
        if self._handover.is_settled and self._handover.current is not None:
            self._handover.current.on_frame = self._callbacks.on_frame

    def _on_close(self, connection: Connection) -> None:
        if connection is self._handover.current and not self._handover.covered:
            self._outage.begin(connection.complete_until, connection.socket.close_reason)
