"""Times as a scheduled job gives them."""

from __future__ import annotations

import re

from binancekit.wire.times import DAY, HOUR, MINUTE, parse_time

_UNITS = {"m": MINUTE, "h": HOUR, "d": DAY, "w": 7 * DAY}


def read_time(name: str, text: str, now: int) -> int:
    """As `parse_time`, and also now, today, yesterday, or an age such as 12h or 7d.

    Days and weeks are whole: they count from 00:00 UTC.
    """
    today = now - now % DAY
    words = {"now": now, "today": today, "yesterday": today - DAY}
    if (word := text.strip().lower()) in words:
        return words[word]
    # "3M" is three months to the exchange, so it must not pass for minutes.
    if age := re.fullmatch(r"([0-9]{1,6})([mhdwHDW])", text.strip()):
        unit = _UNITS[age[2].lower()]
        return max((today if unit >= DAY else now) - int(age[1]) * unit, 0)
    return parse_time(name, text)
