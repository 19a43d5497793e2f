"""The orders that REST must be asked about, and when. No I/O."""

from __future__ import annotations

from attrs import define

from binancekit.account.models import OrderKey
from binancekit.account.options import Timing


@define
class Doubt:
    since: float
    due: float
    unlisted: bool = False  # a list of open orders lacked it
    only_wanted: bool = False  # `wait` named it, and nothing else has shown that it exists
    asking: bool = False
    answers: int = 0


class Doubts:
    def __init__(self, timing: Timing) -> None:
        self.by_order: dict[OrderKey, Doubt] = {}
        self._timing = timing

    def raise_about(self, key: OrderKey, now: float, delay: float = 0.0) -> Doubt:
        doubt = self.by_order.get(key)
        if doubt is None or doubt.only_wanted:
            doubt = self.by_order[key] = Doubt(now, now + delay)
        return doubt

    def hurry(self, now: float) -> None:
        for doubt in self.by_order.values():
            if not (doubt.answers or doubt.only_wanted):
                doubt.due = min(doubt.due, now)

    def take_due(self, now: float, most: int) -> list[OrderKey]:
        keys: list[OrderKey] = []
        for key, doubt in self.by_order.items():
            if len(keys) >= most:
                break
            if doubt.due <= now and not doubt.asking:
                doubt.asking = True
                keys.append(key)
        return keys

    def ask_again(self, doubt: Doubt, now: float) -> None:
        """Each answer that settles nothing doubles the wait, up to `patience`."""
        pause = self._timing.lag / 4 * 2 ** min(doubt.answers, 8)
        doubt.asking, doubt.due = False, now + min(pause, self._timing.patience)
        doubt.answers += 1

    def oldest(self) -> float | None:
        """When the oldest doubt that bears on the account's state arose."""
        return min((d.since for d in self.by_order.values() if not d.only_wanted), default=None)
