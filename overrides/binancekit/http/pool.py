"""Connections that wait for their next request.

Nobody queues here. The sender bounds the reads in flight, before it stamps them, and a call that
finds no idle connection opens one. So an order never waits for a read's connection.
"""

from __future__ import annotations

import os
import select
import time
from collections import deque
from typing import Generic, Protocol, TypeVar

# Writing to a connection just as the server drops it would leave an order's fate unknown.
IDLE_SECONDS = 30.0
MAX_IDLE_CONNECTIONS = 64


class Pooled(Protocol):
    def fileno(self) -> int:
        """Negative once it has closed."""

    def close(self) -> None: ...


Connection = TypeVar("Connection", bound=Pooled)


class Pool(Generic[Connection]):
    """Threads may share one. It has no lock that a fork could leave held."""

    def __init__(self) -> None:
        self.pid = os.getpid()
        self._idle: deque[tuple[Connection, float, float]] = deque()
        self._closed = False

    def take(self) -> Connection | None:
        while True:
            try:
                connection, since, since_by_wall = self._idle.pop()
            except IndexError:
                return None
            if (
                time.monotonic() - since < IDLE_SECONDS
                and time.time() - since_by_wall < IDLE_SECONDS  # only this counts a laptop's sleep
                and _is_quiet(connection.fileno())
            ):
                return connection
            connection.close()

    def put(self, connection: Connection) -> None:
        if self._closed or len(self._idle) >= MAX_IDLE_CONNECTIONS:
            connection.close()
        else:
            self._idle.append((connection, time.monotonic(), time.time()))

    def clear(self) -> None:
        """Call when a connection fails: what cut one has probably cut the others, unseen."""
        while True:
            try:
                connection = self._idle.pop()[0]
            except IndexError:
                return
            connection.close()

    def close(self) -> None:
        """Connections that are in use close as they come back."""
        self._closed = True
        self.clear()


def _is_quiet(descriptor: int) -> bool:
    """An idle connection has something to read only when the server has closed it."""
    if descriptor < 0:
        return False
    if not hasattr(select, "poll"):  # Windows
        return not select.select([descriptor], [], [], 0)[0]
    poller = select.poll()
    poller.register(descriptor, select.POLLIN)
    return not poller.poll(0)
