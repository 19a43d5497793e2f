"""Raw frames and gaps for any number of topics, delivered to callbacks."""

from __future__ import annotations

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from binancekit.errors import ApiError
from binancekit.live.owner import to_the_end
from binancekit.live.supervisor import Supervisor
from binancekit.streams.options import Options
from binancekit.streams.reconnecting import Callbacks, ReconnectingConnection
from binancekit.streams.routing import Channel, spread

if TYPE_CHECKING:
    from binancekit.config.settings import Settings

__all__ = ["Callbacks", "Multiplexer"]


class Multiplexer:
    """Spreads topics over as many connections as their routes and the limits call for."""

    def __init__(self, settings: Settings, callbacks: Callbacks, options: Options) -> None:
        if settings.product.stream_limits is None:
            raise ValueError(f"{settings.product.name} has no market streams")
        self._limits = settings.product.stream_limits
        self._settings = settings
        self._callbacks = callbacks
        self._options = options
        self._connections: list[ReconnectingConnection] = []
        self._changing = asyncio.Lock()
        self._tasks = Supervisor(settings.clock, self._close_connections)
        self.close = self._tasks.close
        self.topics: tuple[str, ...] = ()

    async def add(self, channels: Iterable[Channel]) -> None:
        """Subscribe to all of the channels, or raise and subscribe to none."""
        async with self._changing:
            self._tasks.raise_if_ended()
            known = set(self.topics)
            fresh = [channel for channel in channels if channel.name not in known]
            names = tuple(channel.name for channel in fresh)
            try:
                await self._join(fresh)
            except BaseException:
                await to_the_end(self._drop(set(names)))
                raise
            self.topics += names

    async def remove(self, names: Iterable[str]) -> None:
        async with self._changing:
            self._tasks.raise_if_ended()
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

    def reconnect(self, topic: str, cause: str) -> None:
        """Drop the connection that carries a topic. A Gap for all of its topics follows."""
        for connection in self._connections:
            if topic in connection.channels:
                connection.reconnect(cause)

    def set_reading(self, reading: bool) -> None:
        for connection in self._connections:
            connection.set_reading(reading)

    async def _close_connections(self) -> None:
        await asyncio.gather(*(connection.close() for connection in self._connections))
        self._connections.clear()

    async def _join(self, channels: list[Channel]) -> None:
        loads = [
            (connection.route, sum(len(c.names) for c in connection.channels.values()))
            for connection in self._connections
        ]
        plan = spread(channels, loads, self._limits.streams_per_connection)
        for index, share in plan.items():
            if index == len(self._connections):
                route = share[0].route
                connection = ReconnectingConnection(
                    self._settings, self._limits, self._options, self._callbacks, route
                )
                self._connections.append(connection)
        await self._tasks.run(*(self._connections[i].add(share) for i, share in plan.items()))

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
