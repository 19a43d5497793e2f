"""The time that the exchange wrote on a frame, read without decoding it."""

from __future__ import annotations

import re

_EVENT_TIME = re.compile(rb'"E": ?(\d{13})\b')
_LONGEST_CREDIBLE_DELAY = 60.0
_ASSUMED_TRANSIT = 1.0


def event_time(frame: bytes) -> float | None:
    """Return epoch seconds on the exchange's clock, if the event has a time."""
    stamp = _EVENT_TIME.search(frame)
    return int(stamp[1]) / 1000 if stamp else None


def no_later_than_sent(arrived: float, frame: bytes) -> float:
    """Return `arrived`, moved back by the time that the frame was under way, if it is stamped."""
    sent = event_time(frame)
    if not sent:
        return arrived
    if abs(arrived - sent) >= _LONGEST_CREDIBLE_DELAY:
        # Our clock may be far off, so the stamp cannot say how long frames are under way.
        return arrived - _ASSUMED_TRANSIT
    return min(sent, arrived)
