"""Whose read goes next, and who must leave room. No I/O: the limiter says when a call fits."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable
from math import inf
from typing import Generic, TypeVar

from binancekit.core.effects import Call
from binancekit.limits.charges import amount_of

T = TypeVar("T")
_HALF_LIFE_SECONDS = 60.0
_MOST_PARTIES = 2000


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


class Spending:
    """Tells light users of a budget from heavy ones, who must leave the last of it to them."""

    def __init__(self, heavy_share: float) -> None:
        self._heavy_share = heavy_share
        self._spent: dict[Hashable, int] = {}
        self._total = 0
        self._halved_at = -inf

    def share_of(self, party: Hashable, now: float) -> float:
        """A light user has lately spent at most half of the average."""
        self._forget(now)
        if party not in self._spent and len(self._spent) >= _MOST_PARTIES:
            return self._heavy_share
        is_light = 2 * self._spent.get(party, 0) * len(self._spent) <= self._total
        return 1.0 if is_light else self._heavy_share

    def add(self, party: Hashable, call: Call) -> None:
        if party in self._spent or len(self._spent) < _MOST_PARTIES:
            amount = max([1, *(amount_of(cost, call.params) for cost in call.operation.costs)])
            self._spent[party] = self._spent.get(party, 0) + amount
            self._total += amount

    def _forget(self, now: float) -> None:
        if now - self._halved_at >= _HALF_LIFE_SECONDS:
            halvings = int(min((now - self._halved_at) / _HALF_LIFE_SECONDS, 64))
            self._spent = {p: left for p, n in self._spent.items() if (left := n >> halvings)}
            self._total, self._halved_at = sum(self._spent.values()), now
