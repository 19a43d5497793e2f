"""One client's view of the budgets that it shares."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

from attrs import frozen

from binancekit.clock import ServerClock
from binancekit.config.settings import Settings
from binancekit.errors import RateLimited
from binancekit.limits import ledger
from binancekit.limits.charges import Limits, amount_of, buckets_in_force, charges_for
from binancekit.limits.holds import EVERYTHING, Moment
from binancekit.limits.ledger import Charge, Record, Ticket, Wait
from binancekit.limits.memory_store import Store, Update
from binancekit.wire.encoding import Params
from binancekit.wire.refusals import is_order_limit
from binancekit.wire.replies import all_hold
from binancekit_api.descriptors import Operation

FALLBACK_SHARE = 0.5  # of each budget, while a shared store is out of reach
_TRAVEL_MS = 100
_INTERVALS = {"SECOND": 1, "MINUTE": 60, "HOUR": 3_600, "DAY": 86_400}
# The spec's limits are binance.com's. Until Binance.US announces its own, assume the old, low one.
_US_LIMITS = {"REQUEST_WEIGHT": {60: 1200}}
_LIVE_ORIGIN = re.compile(r"https://(api(-gcp|\d)?|[fd]api)\.binance\.com")
_DATA_ORIGINS = ("data", "https://data-api.binance.vision")  # assumed to count as the live host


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
    """Keeps a client within its budgets. A method that would block returns an Update instead."""

    def __init__(
        self,
        settings: Settings,
        store: Store,
        clock: ServerClock,
        pool: str,
        ip_name: str,
        account_name: str,
    ) -> None:
        self.busy = False
        self.store = store
        self._clock = clock
        self._buckets = settings.product.buckets
        # Products of one pool share their budgets, whichever of their hosts is called.
        origin = settings.base_url or settings.env
        live = _LIVE_ORIGIN.fullmatch(origin) or origin in _DATA_ORIGINS
        place = f"{pool} {'live' if live else origin}"
        self._keys = f"{place} ip {ip_name}", f"{place} account {account_name}"
        self._names = ip_name, account_name
        self._limits: Limits = {}
        in_us = settings.env == "us" or origin.endswith(".binance.us")
        self._assumed = _US_LIMITS if in_us else {}
        self._fixed_charges: dict[Operation, tuple[Charge, ...]] = {}
        self._charges: dict[tuple[Operation, tuple[int, ...], bool], tuple[Charge, ...]] = {}

    def for_product(self, settings: Settings) -> Limiter:
        """The limiter that a client of another product would have, with this store and names."""
        pool = settings.product.traits.pool
        return Limiter(settings, self.store, self._clock, pool, *self._names)

    def reserve(
        self,
        operation: Operation,
        params: Params,
        urgent: bool,
        kept: float = 0.0,
        most: float = 1.0,
    ) -> Ticket | Wait | Update[Ticket | Wait]:
        """The call leaves the share `kept` of each order budget, and fills none beyond `most`."""
        return self.store.submit(
            self._keys, urgent, self._reserve, operation, params, urgent, kept, most
        )

    def settle(
        self, ticket: Ticket, headers: Mapping[str, str], succeeded: bool
    ) -> Update[None] | None:
        now, uncertainty = self._clock.now(), self._clock.uncertainty
        return self.store.submit(
            self._keys, False, ledger.settle, ticket, headers, succeeded, now, uncertainty
        )

    def hold(self, refusal: RateLimited, operation: Operation | None = None) -> Update[None] | None:
        """Stop everyone who shares the budget that the exchange says is spent."""
        scope, on_account = EVERYTHING, False
        if refusal.status != 418:
            on_account = is_order_limit(refusal.code, refusal.data)
            if operation is not None and _has_own_budget(operation):
                scope = _endpoint(operation)
                on_account = on_account or all(c.bucket.scope != "ip" for c in operation.costs)

        def hold(ip: Record, account: Record) -> None:
            (account if on_account else ip).hold(scope, refusal.retry_after, self._moment())

        return self.store.submit(self._keys, True, hold)

    def learn(self, rate_limits: Iterable[Any]) -> Update[None] | None:
        """Take the limits of an exchangeInfo reply."""
        announced: dict[str, dict[int, int]] = {}
        for entry in rate_limits:
            seconds = _INTERVALS.get(entry.interval, 0) * (entry.interval_num or 0)
            if seconds > 0 and (entry.limit or 0) > 0:
                announced.setdefault(str(entry.rate_limit_type), {})[seconds] = entry.limit

        def learn(ip: Record, account: Record) -> None:
            limits = ip.limits | announced
            for bucket in self._buckets:
                # Keep a shared limit that another product announced, even if this one omits it.
                kind = bucket.limit_type or ""
                if bucket.shared and (known := ip.limits.get(kind, {}).get(bucket.seconds)):
                    limits[kind] = {bucket.seconds: known} | limits[kind]
            ip.limits = limits

        return self.store.submit(self._keys, False, learn)

    def usage(self) -> list[Usage]:
        return self.store.update(self._keys, self._usage)

    def _reserve(
        self,
        ip: Record,
        account: Record,
        operation: Operation,
        params: Params,
        urgent: bool,
        kept: float,
        most: float,
    ) -> Ticket | Wait:
        if ip.limits != self._limits:
            self._limits, self._charges, self._fixed_charges = ip.limits, {}, {}
        charges = self._fixed_charges.get(operation) or self._charges_for(operation, params)
        share = most
        if self.store.alone:
            share = math.inf if urgent and not ledger.places_orders(charges) else FALLBACK_SHARE
        now, lead = self._clock.now(), self._clock.uncertainty + _TRAVEL_MS
        endpoint = _endpoint(operation) if ip.holds or account.holds else EVERYTHING
        grant = ledger.reserve(
            ip, account, charges, urgent, now, lead, self._moment, share, endpoint, kept
        )
        self.busy = type(grant) is not Ticket or grant.busy
        return grant

    def _moment(self) -> Moment:
        return self.store.moment(self._clock.local)

    def _charges_for(self, operation: Operation, params: Params) -> tuple[Charge, ...]:
        amounts = tuple([amount_of(cost, params) for cost in operation.costs])
        waived = bool(operation.over_order_limit) and all_hold(operation.over_order_limit, params)
        charges = self._charges.get((operation, amounts, waived))
        if charges is None:
            charges = charges_for(operation, amounts, {**self._assumed, **self._limits}, waived)
            self._charges[operation, amounts, waived] = charges
            varies = any(rule.when or rule.each for cost in operation.costs for rule in cost.rules)
            if not varies and not operation.over_order_limit:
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


def _endpoint(operation: Operation) -> str:
    return f"{operation.method} {operation.path}"


def _has_own_budget(operation: Operation) -> bool:
    """Whether it draws on none of the pools that exchangeInfo announces, as /sapi calls do not."""
    return bool(operation.costs) and not any(cost.bucket.limit_type for cost in operation.costs)
