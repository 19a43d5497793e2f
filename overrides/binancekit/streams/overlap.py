"""Finds the frames that a new connection repeats from the one it replaces. No I/O."""

from __future__ import annotations

from collections import Counter, defaultdict

from binancekit.errors import DecodeError
from binancekit.streams.routing import Channel


class Overlap:
    """Record the old connection's frames, then ask about each of the new one's, in order."""

    def __init__(self) -> None:
        self._frames: defaultdict[str, Counter[int]] = defaultdict(Counter)
        self._latest: dict[str, bytes] = {}

    def record(self, channel: Channel, frame: bytes) -> None:
        self._frames[channel.name][hash(frame)] += 1  # the frames may be large
        self._latest[channel.name] = frame

    def repeats(self, channel: Channel, frame: bytes) -> bool:
        seen = self._frames.get(channel.name)
        if seen is None:
            return False
        if seen[hash(frame)] > 0:
            seen[hash(frame)] -= 1
            return True
        # Two servers may stamp one event differently, so its number decides where it has one.
        number = _number(channel, frame)
        latest = _number(channel, self._latest[channel.name])
        if number is None or latest is None:
            return False
        if number > latest:
            del self._frames[channel.name]
        return number <= latest


def _number(channel: Channel, frame: bytes) -> int | None:
    if channel.sequence is None:
        return None
    try:
        return getattr(channel.decode(frame), channel.sequence, None)
    except DecodeError:
        return None
