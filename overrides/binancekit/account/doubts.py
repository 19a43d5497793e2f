"""The orders that REST must be asked about, and when. No I/O."""

from __future__ import annotations

from math import inf
from typing import Any

from attrs import define, field

from binancekit.account.models import OrderKey
from binancekit.account.options import Timing
from binancekit.support.backoff import backoff


@define
class Doubt:
    since: float
    due: float
    unlisted: bool = False  # a list of open orders lacked it
    is_idle: bool = False  # nothing has shown that the order is this account's
    is_awaited: bool = False  # `wait` named it
    is_ours: bool = False  # our own reply raised it, and the event is probably on its way
    unclaimed: list[Any] = field(factory=list)  # its events, which did not name their account
    asking: bool = False
    tries: int = 0
    answers: int = 0
    denials: int = 0  # in a row


class Doubts:
    def __init__(self, timing: Timing) -> None:
        self.by_order: dict[OrderKey, Doubt] = {}
        self._timing = timing

    def raise_about(self, key: OrderKey, now: float, delay: float = 0.0) -> Doubt:
        doubt = self.by_order.get(key)
        if doubt is None or doubt.is_idle:
            doubt = self.by_order[key] = Doubt(now, now + delay)
        return doubt

    def raise_idly(self, key: OrderKey, now: float) -> Doubt:
        """Ask about an order that may not exist, which does not bear on being in sync."""
        return self.by_order.setdefault(key, Doubt(now, now + self._timing.lag, is_idle=True))

    def hurry(self, now: float) -> None:
        for doubt in self.by_order.values():
            if not (doubt.tries or doubt.is_idle or doubt.is_ours):
                doubt.due = min(doubt.due, now)

    @property
    def next_due(self) -> float:
        return min((d.due for d in self.by_order.values() if not d.asking), default=inf)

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
        """Each try that settles nothing doubles the wait, up to `patience`."""
        pause = backoff(self._timing.lag / 4, self._timing.patience, doubt.tries)
        doubt.asking, doubt.due = False, now + pause
        doubt.tries += 1

    def oldest(self, *, with_ours: bool = True) -> float:
        """When the oldest doubt that bears on the account's state arose, or infinity."""
        doubts = self.by_order.values()
        times = (d.since for d in doubts if not d.is_idle and (with_ours or not d.is_ours))
        return min(times, default=inf)
