"""Connections that wait for their next request.

No call waits here: one that finds no idle connection opens a new one, so an order never waits for
a read. The sender limits the number of reads in flight, before it gives them a timestamp.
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
        """Return the descriptor, or a negative number once the connection has closed."""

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
                # Only the wall clock counts the time that a laptop spends asleep.
                and time.time() - since_by_wall < IDLE_SECONDS
                and _is_still_open(connection.fileno())
            ):
                return connection
            connection.close()

    def put(self, connection: Connection) -> None:
        if self._closed or len(self._idle) >= MAX_IDLE_CONNECTIONS:
            connection.close()
        else:
            self._idle.append((connection, time.monotonic(), time.time()))

    def clear(self) -> None:
        """Close the idle connections. When one has failed, the others are probably dead too."""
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


def _is_still_open(descriptor: int) -> bool:
    """An idle connection has something to read only when the server has closed it."""
    if descriptor < 0:
        return False
    if not hasattr(select, "poll"):  # Windows
        return not select.select([descriptor], [], [], 0)[0]
    poller = select.poll()
    poller.register(descriptor, select.POLLIN)
    return not poller.poll(0)
