"""Where candles begin and end."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime

from ..clock import DAY, HOUR, MINUTE, SECOND

NAMES = "1s 1m 3m 5m 15m 30m 1h 2h 4h 6h 8h 12h 1d 3d 1w 1M"
_UNITS = {"s": SECOND, "m": MINUTE, "h": HOUR, "d": DAY, "w": 7 * DAY}
_FIRST_MONDAY = 4 * DAY


@dataclass(frozen=True)
class Interval:
    """Candles numbered from the epoch, in a time zone `offset` milliseconds ahead of UTC."""

    name: str
    offset: int = 0

    def index(self, time: int) -> int:
        local = time + self.offset
        if self.name == "1M":
            date = datetime.fromtimestamp(local // SECOND, UTC)
            return date.year * 12 + date.month - 1
        return (local - self._origin) // self._span

    def start(self, index: int) -> int:
        if self.name == "1M":
            date = datetime(index // 12, index % 12 + 1, 1, tzinfo=UTC)
            return int(date.timestamp()) * SECOND - self.offset
        return index * self._span + self._origin - self.offset

    @property
    def _span(self) -> int:
        return int(self.name[:-1]) * _UNITS[self.name[-1]]

    @property
    def _origin(self) -> int:
        return _FIRST_MONDAY if self.name == "1w" else 0


def zone_offset(text: str) -> int | None:
    """Milliseconds ahead of UTC for "8", "-1:00" or "+05:45"; None if it is no time zone."""
    match = re.fullmatch(r"([+-]?)([0-9]{1,2})(?::([0-5][0-9]))?", text)
    if not match:
        return None
    offset = (int(match[2]) * HOUR + int(match[3] or 0) * MINUTE) * (-1 if match[1] == "-" else 1)
    return offset if -12 * HOUR <= offset <= 14 * HOUR else None
