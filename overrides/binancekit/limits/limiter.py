"""One client's view of the budgets that it shares."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

from attrs import frozen

from binancekit.clock import ServerClock
from binancekit.core.failures import is_order_limit
from binancekit.encoding import Params
from binancekit.errors import RateLimited
from binancekit.limits import ledger
from binancekit.limits.charges import Limits, amount_of, buckets_in_force, charges_for
from binancekit.limits.ledger import Charge, Record, Ticket, Wait
from binancekit.limits.stores import Store
from binancekit.settings import Settings
from binancekit_api.descriptors import Operation

FALLBACK_SHARE = 0.5  # of each budget, while a shared store is out of reach
_TRAVEL_MS = 100
_INTERVALS = {"SECOND": 1, "MINUTE": 60, "HOUR": 3_600, "DAY": 86_400}
# The spec's limits are binance.com's. Until Binance.US announces its own, assume the old, low one.
_US_LIMITS = {"REQUEST_WEIGHT": {60: 1200}}
_LIVE_ORIGIN = re.compile(r"https://(api(-gcp|\d)?|[fd]api)\.binance\.com")


@frozen
class Usage:
    """How much of one bucket's current window is taken, by everyone who shares it."""

    bucket: str
    scope: str
    seconds: int
    used: int
    limit: int
    resets_in: float


class Limiter:
    def __init__(
        self,
        settings: Settings,
        store: Store,
        clock: ServerClock,
        family: str,
        ip_name: str,
        account_name: str,
    ) -> None:
        self.blocking = store.blocking
        self.busy = False
        self._store = store
        self._clock = clock
        self._buckets = settings.product.buckets
        # Products of one family draw on the same pools, whichever of their hosts is called.
        origin = settings.base_url or settings.env
        place = f"{family} {'live' if _LIVE_ORIGIN.fullmatch(origin) else origin}"
        self._keys = f"{place} ip {ip_name}", f"{place} account {account_name}"
        self._limits: Limits = {}
        in_us = settings.env == "us" or origin.endswith(".binance.us")
        self._assumed = _US_LIMITS if in_us else {}
        self._fixed_charges: dict[Operation, tuple[Charge, ...]] = {}
        self._charges: dict[tuple[Operation, tuple[int, ...]], tuple[Charge, ...]] = {}

    def reserve(self, operation: Operation, params: Params, urgent: bool) -> Ticket | Wait:
        return self._store.update(self._keys, self._reserve, operation, params, urgent)

    def settle(self, ticket: Ticket, headers: Mapping[str, str], succeeded: bool) -> None:
        clock = self._clock
        self._store.update(
            self._keys, ledger.settle, ticket, headers, succeeded, clock.now(), clock.uncertainty
        )

    def hold(self, refusal: RateLimited) -> None:
        """Stop everyone who shares the budget that the exchange says is spent."""
        until = self._clock.local.time() + refusal.retry_after
        orders_only = is_order_limit(refusal.code, refusal.data) and refusal.status != 418

        def hold(ip: Record, account: Record) -> None:
            record = account if orders_only else ip
            record.held_until = max(record.held_until, until)

        self._store.update(self._keys, hold)

    def learn(self, rate_limits: Iterable[Any]) -> None:
        """Take the limits of an exchangeInfo reply."""
        announced: dict[str, dict[int, int]] = {}
        for entry in rate_limits:
            seconds = _INTERVALS.get(entry.interval, 0) * (entry.interval_num or 0)
            if seconds > 0 and (entry.limit or 0) > 0:
                announced.setdefault(str(entry.rate_limit_type), {})[seconds] = entry.limit

        def learn(ip: Record, account: Record) -> None:
            ip.limits = ip.limits | announced

        self._store.update(self._keys, learn)

    def usage(self) -> list[Usage]:
        return self._store.update(self._keys, self._usage)

    def _reserve(
        self, ip: Record, account: Record, operation: Operation, params: Params, urgent: bool
    ) -> Ticket | Wait:
        if ip.limits != self._limits:
            self._limits, self._charges, self._fixed_charges = ip.limits, {}, {}
        charges = self._fixed_charges.get(operation) or self._charges_for(operation, params)
        share = 1.0
        if self._store.degraded:
            cancels = urgent and not any(c.counts_orders and c.amount for c in charges)
            share = math.inf if cancels else FALLBACK_SHARE
        clock = self._clock
        local_time = clock.local.time()
        now, lead = int(local_time * 1000) + clock.offset, clock.uncertainty + _TRAVEL_MS
        grant = ledger.reserve(ip, account, charges, urgent, now, lead, local_time, share)
        self.busy = type(grant) is not Ticket or grant.busy
        return grant

    def _charges_for(self, operation: Operation, params: Params) -> tuple[Charge, ...]:
        amounts = tuple([amount_of(cost, params) for cost in operation.costs])
        charges = self._charges.get((operation, amounts))
        if charges is None:
            charges = charges_for(operation, amounts, {**self._assumed, **self._limits})
            self._charges[operation, amounts] = charges
            if not any(rule.when or rule.each for cost in operation.costs for rule in cost.rules):
                self._fixed_charges[operation] = charges
        return charges

    def _usage(self, ip: Record, account: Record) -> list[Usage]:
        now, usage = self._clock.now(), []
        for _, bucket in buckets_in_force(self._buckets, self._assumed | ip.limits):
            counters = (account if bucket.scope == "account" else ip).counters
            span = bucket.seconds * 1000
            start = now - now % span
            names = [bucket.name]
            if bucket.per_endpoint:
                names = [name for name in counters if name.startswith(f"{bucket.name} ")]
            for name in names:
                used = counters.get(name, {}).get(start, [0])[ledger.USED]
                left = (start + span - now) / 1000
                usage.append(Usage(name, bucket.scope, bucket.seconds, used, bucket.limit, left))
        return usage
