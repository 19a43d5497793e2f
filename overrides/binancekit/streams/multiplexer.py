"""Raw frames and gaps for any number of topics, delivered to callbacks."""

from __future__ import annotations

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from binancekit.errors import ApiError
from binancekit.streams.events import StreamClosed
from binancekit.streams.options import Options
from binancekit.streams.owner import to_the_end
from binancekit.streams.reconnecting import Callbacks, ReconnectingConnection
from binancekit.streams.routing import Channel, spread

if TYPE_CHECKING:
    from binancekit.clock import Clock
    from binancekit.config.settings import Settings
    from binancekit.streams.liveness import Liveness

__all__ = ["Callbacks", "Multiplexer"]


class Multiplexer:
    """Spreads topics over as many connections as their routes and the limits call for."""

    def __init__(
        self, settings: Settings, callbacks: Callbacks, options: Options, clock: Clock | None = None
    ) -> None:
        if settings.product.stream_limits is None:
            raise ValueError(f"{settings.product.name} has no market streams")
        self._limits = settings.product.stream_limits
        self._settings = settings
        self._callbacks = callbacks
        self._clock = clock
        self._options = options
        self._connections: list[ReconnectingConnection] = []
        self._changing = asyncio.Lock()
        self._joining: list[asyncio.Task[None]] = []
        self._joining_stopped = False
        self._closed = False
        self.topics: tuple[str, ...] = ()

    async def add(self, channels: Iterable[Channel]) -> None:
        """Subscribe to all of the channels, or raise and subscribe to none."""
        async with self._changing:
            self._refuse_if_closed()
            known = set(self.topics)
            fresh = [channel for channel in channels if channel.name not in known]
            names = tuple(channel.name for channel in fresh)
            try:
                await self._join(fresh)
            except BaseException:
                await to_the_end(self._drop(set(names)))
                if (caller := asyncio.current_task()) and not caller.cancelling():
                    self._refuse_if_closed()  # close() cancelled the work, but not our caller
                raise
            self.topics += names

    async def remove(self, names: Iterable[str]) -> None:
        async with self._changing:
            self._refuse_if_closed()
            unwanted = set(names)
            self.topics = tuple(name for name in self.topics if name not in unwanted)
            await self._drop(unwanted)

    @property
    def connections(self) -> tuple[ReconnectingConnection, ...]:
        return tuple(self._connections)

    async def resubscribe(self, names: Iterable[str]) -> None:
        """Leave topics and join them again, with no Gap. A failure ends in a reconnect."""
        wanted = set(names)
        for connection in self.connections:
            if share := wanted & connection.channels.keys():
                await connection.resubscribe(share)

    def liveness(self, topic: str) -> Liveness | None:
        """Return the liveness of a topic's latest connection. Any thread may call this."""
        for connection in self._connections:
            if topic in connection.channels:
                return connection.liveness
        return None

    def reconnect(self, topic: str, cause: str) -> None:
        """Drop the connection that carries a topic. A Gap for all of its topics follows."""
        for connection in self._connections:
            if topic in connection.channels:
                connection.reconnect(cause)

    def set_reading(self, reading: bool) -> None:
        for connection in self._connections:
            connection.set_reading(reading)

    async def close(self) -> None:
        self._closed = True
        await self._stop_joining()
        await asyncio.gather(*(connection.close() for connection in self._connections))
        self._connections.clear()

    def _refuse_if_closed(self) -> None:
        if self._closed:
            raise StreamClosed("the stream is closed")

    async def _join(self, channels: list[Channel]) -> None:
        loads = [(connection.route, len(connection.channels)) for connection in self._connections]
        for index, share in spread(channels, loads, self._limits.streams_per_connection).items():
            if index == len(self._connections):
                route = share[0].route
                connection = ReconnectingConnection(
                    self._settings, self._limits, self._options, self._callbacks, route, self._clock
                )
                self._connections.append(connection)
            self._joining.append(asyncio.create_task(self._connections[index].add(share)))
        joining, self._joining_stopped = self._joining, False
        if not joining:
            return
        try:
            done, _ = await asyncio.wait(joining, return_when=asyncio.FIRST_EXCEPTION)
        finally:
            await to_the_end(self._stop_joining())
        for task in done:
            task.result()

    async def _stop_joining(self) -> None:
        joining = self._joining
        # A second cancel would cut a task's clean-up short. `task.cancelling()` cannot replace
        # this flag, since it is also true while one of the task's own timeouts fires.
        if not self._joining_stopped:
            self._joining_stopped = True
            for task in joining:
                task.cancel()
        await asyncio.gather(*joining, return_exceptions=True)
        self._joining = []

    async def _drop(self, names: set[str]) -> None:
        for connection in self._connections.copy():
            if connection.channels.keys() <= names:
                await connection.close()
                self._connections = [
                    other for other in self._connections if other is not connection
                ]
            elif not names.isdisjoint(connection.channels):
                with suppress(ApiError):  # the topic's frames are ignored from here on anyway
                    await connection.remove(names)
