"""The time that the exchange wrote on a frame, read without decoding it."""

from __future__ import annotations

import re

_EVENT_TIME = re.compile(rb'"E": ?(\d{13})\b')
_LONGEST_CREDIBLE_DELAY = 60.0


def event_time(frame: bytes) -> float | None:
    """Return epoch seconds on the exchange's clock, if the event has a time."""
    stamp = _EVENT_TIME.search(frame)
    return int(stamp[1]) / 1000 if stamp else None


def no_later_than_sent(arrived: float, frame: bytes) -> float:
    """Return when a frame was sent, if its stamp is believable, and otherwise `arrived`."""
    sent = event_time(frame)
    return sent if sent and 0 < arrived - sent < _LONGEST_CREDIBLE_DELAY else arrived
