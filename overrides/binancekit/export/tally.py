"""Counts an export's rows as they are written."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from binancekit.export.entries import Entry
from binancekit.wire.times import DAY


class Tally:
    def __init__(self) -> None:
        self.kinds: Counter[str] = Counter()
        self._rewards: Counter[object] = Counter()
        self._dividends: Counter[object] = Counter()

    def counted(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        payouts = {"reward": self._rewards, "dividend": self._dividends}
        for entry in entries:
            self.kinds[entry.kind] += 1
            if entry.kind in payouts and entry.received_amount:
                payouts[entry.kind][entry.time // DAY, entry.asset, entry.amount] += 1
            yield entry

    @property
    def twins(self) -> int:
        """Dividends with a reward's day, asset and amount. No id proves that they are the same."""
        return (self._rewards & self._dividends).total()
