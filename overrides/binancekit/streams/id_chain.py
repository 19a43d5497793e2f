"""Finds the ids that a stream skips. No I/O."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from binancekit.streams.event_times import event_time, no_later_than_sent
from binancekit.streams.events import Gap, gap_between
from binancekit.streams.liveness import earliest_arrival

if TYPE_CHECKING:
    from binancekit_api.descriptors import Linkage

_LONGEST_CREDIBLE_QUIET = 86_400.0


class IdChain:
    """The ids of one topic in one subscription.

    The queue stores each frame with the one that the socket read before it. The reader compares a
    decoded id with `reached`, which costs next to nothing, and calls `check` only if they differ.
    That goes by the two frames alone, so neither an overflow nor a second reader can mislead it.
    """

    __slots__ = (
        "_last",
        "_link",
        "_topic",
        "frame",
        "has_one_id",
        "last",
        "link",
        "reached",
        "received",
        "step",
    )

    def __init__(self, topic: str, linkage: Linkage) -> None:
        self._topic = topic
        self._link, self._last = _finder(linkage.link_wire), _finder(linkage.last_wire)
        self.link, self.last, self.step = linkage.link, linkage.last, linkage.step
        self.has_one_id = linkage.link == linkage.last
        self.reached: int | None = None  # the last id that a reader was given
        self.frame = b""  # the last frame that the socket read, or empty after a Gap
        self.received = 0.0

    def check(self, before: bytes, then: float, frame: bytes, now: float) -> Gap | None:
        """Return a Gap if ids are missing between two frames, read at `then` and `now`."""
        reached, link = _number(self._last, before), _number(self._link, frame)
        missing = 0 if reached is None or link is None else link - self.step - reached
        if missing >= 0:  # an old event that comes again does not turn the chain back
            self.reached = _number(self._last, frame)
        if reached is None or missing <= 0:
            return None
        start, end = no_later_than_sent(earliest_arrival(then), before), now
        # The exchange's stamps say how long it was, even if our clock was set back meanwhile.
        sent_then, sent_now = event_time(before), event_time(frame)
        if sent_then and sent_now and 0 < sent_now - sent_then < _LONGEST_CREDIBLE_QUIET:
            start = min(start, now - (sent_now - sent_then))
            if now < then:
                end = then + (sent_now - sent_then)
        detail = f"ids {reached + 1} to {reached + missing} never came"
        return gap_between((self._topic,), start, end, "skipped", detail)

    def follows(self, frame: bytes) -> bool:
        """Return whether an undecoded frame comes right after `reached`, and advance if so."""
        link = self._link.search(frame)
        if link is None or int(link[1]) - self.step != self.reached:
            return False
        last = link if self._last is self._link else self._last.search(frame)
        self.reached = int(last[1]) if last else None
        return True


def _finder(key: str) -> re.Pattern[bytes]:
    return re.compile(rb'"%b":[ "]*(\d{1,19})[", }]' % re.escape(key.encode()))


def _number(finder: re.Pattern[bytes], frame: bytes) -> int | None:
    match = finder.search(frame)
    return int(match[1]) if match else None
