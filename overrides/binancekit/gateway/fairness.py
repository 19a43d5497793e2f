"""Whose read goes next. No I/O, and no second budget: the limiter alone says when a call fits."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable
from typing import Generic, TypeVar

T = TypeVar("T")


class Turns(Generic[T]):
    """One bot's reads. A few run at a time, and its connections take turns at the free places."""

    def __init__(self, places: int) -> None:
        self.running = self.waiting = 0
        self._places = places
        self._lines: dict[Hashable, deque[T]] = {}

    def enter(self) -> bool:
        """Take a place, if one is free."""
        if self.running == self._places:
            return False
        self.running += 1
        return True

    def join(self, connection: Hashable, read: T) -> None:
        self._lines.setdefault(connection, deque()).append(read)
        self.waiting += 1

    def give_up(self, connection: Hashable, read: T) -> bool:
        """Leave the line. False means that the read has been given a place meanwhile."""
        line = self._lines.get(connection)
        if line is None or read not in line:
            return False
        line.remove(read)
        self.waiting -= 1
        if not line:
            del self._lines[connection]
        return True

    def leave(self) -> T | None:
        """Free a place, and return the read that gets it."""
        if not self._lines:
            self.running -= 1
            return None
        connection = next(iter(self._lines))
        line = self._lines.pop(connection)
        read = line.popleft()
        self.waiting -= 1
        if line:
            self._lines[connection] = line
        return read
