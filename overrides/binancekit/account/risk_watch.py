"""Keeps the figures of `risk()` fresh. No event carries them, so they are read again and again."""

from __future__ import annotations

import logging
from collections.abc import Awaitable, Callable, Sequence
from math import inf
from typing import Any

from msgspec.structs import asdict

from binancekit.account.options import Timing
from binancekit.account.risk import PositionRisk, Risk, Totals
from binancekit.account.rows import RowReader
from binancekit.account.sources import Sources
from binancekit.clock import Clock
from binancekit.errors import BinanceError, OutOfSync, RateLimited
from binancekit.live.waits import Signal, idle

_log = logging.getLogger("binancekit.account")
_SHARE = 0.05  # of the tightest rate limit
_LEAST_INTERVAL = 2.0


class RiskWatch:
    def __init__(
        self,
        sources: Sources,
        timing: Timing,
        clock: Clock,
        exchange_time: Callable[[], int],
        perform: Callable[[Sequence[RowReader]], Awaitable[list[list[Any]]]],
    ) -> None:
        if not sources.risks:
            raise ValueError("risk=True is only for a product that has margin")
        distinct = {reader.feed.operation: reader for reader in sources.risks}
        cost = sources.budget_seconds((reader, None) for reader in distinct.values())
        self.is_outdated = Signal(clock)
        self._interval = max(cost / _SHARE, _LEAST_INTERVAL)
        self._readers = sources.risks
        self._timing, self._clock = timing, clock
        self._exchange_time, self._perform = exchange_time, perform
        self._latest: tuple[Risk, float] | None = None
        self._cause = ""

    def latest(self) -> Risk:
        """Any thread may ask."""
        risk, asked_at = self._latest or (None, -inf)
        if risk is None or self._clock.monotonic() - asked_at > self._timing.horizon:
            raise OutOfSync(f"the account is out of sync: its risk figures are old{self._cause}")
        return risk

    async def read(self) -> None:
        self.is_outdated.is_set = False
        asked_at, as_of = self._clock.monotonic(), self._exchange_time()
        found: dict[str, list[Any]] = {"totals": [], "assetTotals": [], "positionRisks": []}
        for reader, rows in zip(self._readers, await self._perform(self._readers), strict=True):
            found[reader.feed.gives] += rows
        whole = found["totals"] or (found["assetTotals"] if len(found["assetTotals"]) == 1 else [])
        assets: list[Totals] = [each for each in found["assetTotals"] if each.equity]
        legs: list[PositionRisk] = [each for each in found["positionRisks"] if each.quantity != 0]
        totals = asdict(whole[0]) if whole else {}
        risk = Risk(as_of=as_of, assets=tuple(assets), positions=tuple(legs), **totals)
        self._latest, self._cause = (risk, asked_at), ""

    async def keep_fresh(self) -> None:
        """An event brings the next read forward, by up to half."""
        while True:
            await idle(self._clock, self._interval / 2)
            await self.is_outdated.wait(self._interval / 2)
            try:
                await self.read()
            except BinanceError as error:
                _log.warning("Could not read the account's risk: %s", str(error))
                self._cause = f" ({error})"
                await idle(self._clock, error.retry_after if isinstance(error, RateLimited) else 0)
