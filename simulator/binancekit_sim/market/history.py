"""The trades before the simulator started, computed from their ids and never stored.

Each hour has a price level, and one of a few patterns of trades around it. The patterns carry
running totals, so a candle costs one step per hour that it spans and equals the sum of its trades.
"""

import math
import random
from bisect import bisect_left
from functools import cached_property, lru_cache
from itertools import accumulate

from ..clock import HOUR, MINUTE
from .listing import Listing
from .records import Candle, Trade

FIRST_TRADE_TIME = 1_546_300_800_000  # 2019-01-01
# Two trades of each minute share a millisecond, as real ones do.
_TIMES = [m * MINUTE + offset for m in range(60) for offset in (0, 20_000, 20_000, 45_500)]
_PER_HOUR = len(_TIMES)
_PATTERNS = 7
# Period in hours, and amplitude.
_WAVES = ((11.3, 0.002), (67.1, 0.008), (499.7, 0.04), (3571.9, 0.12), (21013.3, 0.2))
# Levels this close to the start bend towards the opening price. Older ones ignore the start.
_BEND_HOURS = 240


class _Pattern:
    """An hour of trades: price offsets in ticks, and sizes in steps."""

    def __init__(self, roll: random.Random, ticks: int) -> None:
        walk = list(accumulate(roll.uniform(-2e-4, 2e-4) * ticks for _ in _TIMES))
        self.offsets = [round(x - walk[-1] * i / _PER_HOUR) for i, x in enumerate(walk)]
        self.sizes = [int(roll.random() * 5000) + 1 for _ in _TIMES]
        self.bought = [size if roll.random() < 0.5 else 0 for size in self.sizes]
        self.totals = [(0, 0, 0, 0)]
        for offset, size, bought in zip(self.offsets, self.sizes, self.bought, strict=True):
            a, b, c, d = self.totals[-1]
            self.totals.append((a + size, b + size * offset, c + bought, d + bought * offset))


@lru_cache(maxsize=128)
def _shared_patterns(run_seed: str, ticks: int) -> list[_Pattern]:
    """Symbols share patterns where they can, so that a ticker of thousands of them is quick."""
    roll = random.Random(f"{run_seed}/patterns")
    return [_Pattern(roll, ticks) for _ in range(_PATTERNS)]


class History:
    def __init__(self, listing: Listing, end: int, seed: str) -> None:
        self._listing = listing
        self._seed = seed
        self._ticks = int(listing.opening_price / listing.tick)
        self.count = _ids_before(end)
        roll = random.Random(seed)
        self._waves = [(math.tau / hours, size, roll.random() * math.tau) for hours, size in _WAVES]

    @cached_property
    def _patterns(self) -> list[_Pattern]:
        return _shared_patterns(self._seed.partition("/")[0], self._ticks)

    def _hour(self, hour: int) -> tuple[int, _Pattern]:
        swing = sum(size * math.sin(hour * speed + phase) for speed, size, phase in self._waves)
        swing *= min(1, (self.count // _PER_HOUR - hour) / _BEND_HOURS)
        level = max(1, round(self._ticks * math.exp(swing)))
        return level, self._patterns[hour * 2654435761 % 2**32 % _PATTERNS]

    def first_id_at(self, time: int) -> int:
        """The id of the first trade at or after `time`; `count` if there is none."""
        return min(_ids_before(time), self.count)

    def trade(self, id: int) -> Trade:
        hour, index = divmod(id, _PER_HOUR)
        level, pattern = self._hour(hour)
        price = (level + pattern.offsets[index]) * self._listing.tick
        quantity = pattern.sizes[index] * self._listing.step
        time = FIRST_TRADE_TIME + hour * HOUR + _TIMES[index]
        return Trade(id, time, price, quantity, not pattern.bought[index], id, id)

    def candle(self, start: int, end: int) -> Candle | None:
        """The trades with start <= time < end, if there are any."""
        first, stop = self.first_id_at(start), self.first_id_at(end)
        if first >= stop:
            return None
        marks: list[int] = []
        volume = quote = bought = bought_quote = 0
        for hour in range(first // _PER_HOUR, (stop - 1) // _PER_HOUR + 1):
            level, pattern = self._hour(hour)
            low = max(first - hour * _PER_HOUR, 0)
            high = min(stop - hour * _PER_HOUR, _PER_HOUR)
            offsets = pattern.offsets[low:high]
            marks += (level + x for x in (offsets[0], max(offsets), min(offsets), offsets[-1]))
            before, after = pattern.totals[low], pattern.totals[high]
            size, buys = after[0] - before[0], after[2] - before[2]
            volume += size
            quote += size * level + after[1] - before[1]
            bought += buys
            bought_quote += buys * level + after[3] - before[3]
        tick, step = self._listing.tick, self._listing.step
        return Candle(
            open=marks[0] * tick,
            high=max(marks) * tick,
            low=min(marks) * tick,
            close=marks[-1] * tick,
            volume=volume * step,
            quote_volume=quote * tick * step,
            buy_volume=bought * step,
            buy_quote_volume=bought_quote * tick * step,
            first_id=first,
            last_id=stop - 1,
            count=stop - first,
        )


def _ids_before(time: int) -> int:
    hour, offset = divmod(max(time - FIRST_TRADE_TIME, 0), HOUR)
    return hour * _PER_HOUR + bisect_left(_TIMES, offset)
