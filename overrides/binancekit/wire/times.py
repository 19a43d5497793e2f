"""Parses the times that callers give, and works out the times at which klines open."""

from __future__ import annotations

import re
from datetime import date, datetime, timedelta
from typing import Self, TypeAlias

from attrs import frozen

from binancekit.wire.encoding import EPOCH, to_millis, to_moment

SECOND = 1000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR
EXCHANGE_OPENED = 1_498_867_200_000  # 2017-07-01
_YEAR_9999 = 253_370_764_800_000
_UNITS = {"s": SECOND, "m": MINUTE, "h": HOUR, "d": DAY, "w": 7 * DAY, "M": 28 * DAY}
_FIRST_MONDAY = 4 * DAY

When: TypeAlias = int | datetime | date | str
"""Epoch milliseconds, an aware datetime, a date, or ISO text (UTC unless it says otherwise)."""


def parse_time(name: str, value: object) -> int:
    """Return epoch milliseconds. A fraction rounds up, so a half-open range keeps its meaning."""
    # A year alone, such as "2024", must not pass for milliseconds.
    if isinstance(value, str) and re.fullmatch(r"-?[0-9]{1,7}|[0-9]{9}", value.strip()):
        raise ValueError(f"{name} is {value!r}; write a time like 2024-03-01")
    moment = to_moment(name, value)
    if isinstance(moment, datetime):
        return max(to_millis(name, moment) + bool(moment.microsecond % 1000), 0)
    if not 0 <= moment <= _YEAR_9999:
        raise ValueError(f"{name} is {moment}, which is not a time in epoch milliseconds")
    return moment


def to_datetime(millis: int) -> datetime:
    """A model's time, which is in epoch milliseconds, as a datetime in UTC."""
    return moment_of(to_millis("millis", millis))


def moment_of(millis: int) -> datetime:
    return EPOCH + timedelta(milliseconds=millis)


def show(millis: int) -> str:
    precision = "milliseconds" if millis % SECOND else "seconds"
    return moment_of(millis).isoformat(timespec=precision).replace("+00:00", "Z")


def round_up(time: int, unit: int) -> int:
    return time + -time % unit


@frozen
class Grid:
    """The times at which klines open, in a time zone `offset` milliseconds ahead of UTC."""

    interval: str
    offset: int = 0

    @classmethod
    def in_zone(cls, interval: str, zone: str | None) -> Self:
        found = re.fullmatch(r"([+-]?)([0-9]{1,2})(?::([0-5][0-9]))?", zone or "0")
        if not found:
            raise ValueError(f"time_zone is {zone!r}; write an offset like '8' or '-3:30'")
        offset = int(found[2]) * HOUR + int(found[3] or 0) * MINUTE
        return cls(interval, -offset if found[1] == "-" else offset)

    @property
    def step(self) -> int:
        """A kline's length in milliseconds. A month counts as 28 days, its shortest length."""
        return int(self.interval[:-1]) * _UNITS[self.interval[-1]]

    def floor(self, time: int) -> int:
        """The open time of the kline that holds `time`."""
        local = time + self.offset
        if self.interval == "1M":
            return local - local % DAY - (moment_of(local).day - 1) * DAY - self.offset
        origin = _FIRST_MONDAY if self.interval == "1w" else 0
        return time - (local - origin) % self.step

    def ceil(self, time: int) -> int:
        """The first open time at or after `time`."""
        longest = 31 * DAY if self.interval == "1M" else self.step
        return self.floor(self.floor(time - 1) + longest)


MONTHS = Grid("1M")
