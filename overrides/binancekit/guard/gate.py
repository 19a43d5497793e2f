"""The flow that takes a client's calls past its guards."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any, cast
from weakref import WeakValueDictionary

from msgspec.structs import replace

from binancekit.core.effects import Call, Flow, Offload
from binancekit.core.engine import Engine
from binancekit.core.reconciler import Outcome
from binancekit.core.terms import Terms, market_of, recorded_terms, terms_of
from binancekit.errors import ApiError, Blocked, JournalError, OutcomeUnknown
from binancekit.guard import checks
from binancekit.guard.checks import Order, blocked
from binancekit.guard.claims import Claim, claims_for
from binancekit.guard.markets import PRICE_SECONDS, Listing, Market, Unavailable
from binancekit.guard.modes import SharedMode
from binancekit.guard.offers import Offers
from binancekit.guard.positions import Positions
from binancekit.guard.rules import Guard
from binancekit.support.forks import watch_forks
from binancekit.support.registry import generated, known_operation
from binancekit_api.descriptors import Operation

KEPT_SHARE = 0.1  # of the exchange's order budget, which only reducing orders may use
_LONG_CHECK_SECONDS = 0.001  # it has waited for a request, and the mode may have changed
_SIZE_RULES = ("max_order_value", "max_position", "max_price_deviation", "symbols", "check")


class _Counting:
    """One lock for all counts: a call may have several guards, and a guard several clients."""

    def __init__(self) -> None:
        self.after_fork()
        watch_forks(self)

    def after_fork(self) -> None:
        self.lock = threading.RLock()


_counting = _Counting()
_from_files: WeakValueDictionary[tuple[str, str], Guard] = WeakValueDictionary()


def gate_of(engine: Engine) -> Gate:
    with _counting.lock:
        if not isinstance(engine.gate, Gate):
            engine.gate = Gate(engine)
        return engine.gate


def add_guard(engine: Engine, call: Call, guard: Guard) -> None:
    """Have one call pass this guard too, besides its client's own."""
    gate_of(engine).meet(guard)
    call.guards += (guard,)


class Gate:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._product = engine.sender.settings.product.name
        self._clock = engine.sender.clock
        self._guards: tuple[Guard, ...] = ()
        store = engine.sender.limiter.store
        self._shared = SharedMode(store, self._clock) if store.is_shared else None
        self._markets: dict[str, Market] = {}
        self._offers = Offers()
        self._positions = Positions(engine)
        self._counts = False  # whether any guard has `max_position`, for which every order counts
        self._knows_journal = False

    def guard_every_call(self, guard: Guard | str | os.PathLike[str]) -> None:
        if isinstance(guard, str | os.PathLike):
            guard = _guard_in(guard)
        self.meet(guard)
        self._guards += (guard,)

    def meet(self, guard: Guard) -> None:
        """Prepare for a guard that some calls will carry."""
        if not isinstance(guard, Guard):
            raise TypeError(f"guard must be a Guard, not {type(guard).__name__}")
        self._counts |= bool(guard.max_position)
        if self._shared is not None:
            guard.shared_modes.add(self._shared)

    def flow(self, call: Call, onward: Callable[[Call], Flow[Outcome]]) -> Flow[Outcome]:
        operation = known_operation(self._product, call.operation)
        guards = self._guards + cast("tuple[Guard, ...]", call.guards)
        if operation is None:
            if guards and call.operation.repeat != "safe":
                why = f"{self._product} has no such operation, so what it does is not known"
                return _refusal(blocked(call.operation.name, "unknown_endpoint", why), call)
        elif operation.exposure is not None:
            if operation.exposure.kind == "offer":
                return self._remember_offer(call, onward)
            if guards or self._counts:
                return self._order(call, operation, guards, onward)
        return onward(call)

    def settle(self, unknown: OutcomeUnknown, search: Flow[Any]) -> Flow[Any]:
        try:
            result = yield from search
        except ApiError as refusal:
            self._settled(unknown, refusal)
            raise
        self._settled(unknown, result)
        return result

    def _remember_offer(self, call: Call, onward: Callable[[Call], Flow[Outcome]]) -> Flow[Outcome]:
        outcome = yield from onward(call)
        self._offers.remember(call.params, outcome[0].body)
        return outcome

    def _order(
        self,
        call: Call,
        operation: Operation,
        guards: tuple[Guard, ...],
        onward: Callable[[Call], Flow[Outcome]],
    ) -> Flow[Outcome]:
        try:
            claims = yield from self._admit(call, operation, guards)
        except Blocked as error:
            if call.idempotency_key is None or self._engine.journal is None:
                raise
            refusal = error
        else:
            try:
                outcome = yield from onward(call)
            except BaseException as error:
                self._conclude(call, claims, error)
                raise
            self._conclude(call, claims, outcome[1])
            return outcome
        # A key that has been used sends nothing, and must still give its first result.
        return (yield from self._engine.journal.record(call, partial(_refusal, refusal)))

    def _admit(
        self, call: Call, operation: Operation, guards: Sequence[Guard]
    ) -> Flow[list[Claim]]:
        """Raise Blocked, or return what the call has claimed."""
        every = self._read(call, operation, guards)
        adding = [terms for terms in every if not terms.reduces]
        exposure = operation.exposure
        assert exposure is not None
        growing = adding
        if exposure.sales_need_holdings:
            growing = [terms for terms in adding if terms.side != "SELL"]
        only_reduces = bool(every) and not growing
        heeds_mode = bool(guards) and not (only_reduces and call.closes_out)
        mode_check = partial(self._check_mode, operation, guards, only_reduces)
        if heeds_mode:
            yield from mode_check()
            call.after_waiting = mode_check
        if guards and not only_reduces:
            call.kept_share = KEPT_SHARE
        if guards and call.operation is not operation:
            call.operation = _with_costs(call.operation, operation)
        if every and not adding:
            return []
        market = self._market(operation)
        orders = [Order(operation.name, terms) for terms in adding]
        began = self._clock.monotonic()
        for order in orders:
            if order.terms.is_pending:
                order.after = every[0]
            yield from self._check_order(order, market, guards)
        if self._counts and not self._knows_journal and any(g.max_position for g in guards):
            yield from self._read_journal(operation)
        if heeds_mode and self._clock.monotonic() - began > _LONG_CHECK_SECONDS:
            yield from mode_check()
        if heeds_mode:
            call.after_waiting = partial(self._check_again, orders, market, guards, mode_check)
        claims: list[Claim] = []
        if self._counts:
            sized = [
                (order.terms, checks.quantity_of(order))
                for order in orders
                if growing is adding or order.terms.side != "SELL"
            ]
            claims = claims_for(operation, sized, call.fresh_ids)
        self._count(operation, guards, len(orders) or 1, claims, market)
        return claims

    def _check_again(
        self,
        orders: list[Order],
        market: Market,
        guards: Sequence[Guard],
        mode_check: Callable[[], Flow[None]],
    ) -> Flow[None]:
        """While a call waited, the price that it passed at may have aged, or the mode changed."""
        for order in orders:
            price = order.market_price
            if price is not None and price != market.price(order.terms.symbol, PRICE_SECONDS):
                order.market_price = market.price(order.terms.symbol)
                for guard in guards:
                    yield from _check_prices(order, market, guard)
        yield from mode_check()

    def _read(self, call: Call, operation: Operation, guards: Sequence[Guard]) -> list[Terms]:
        """The call's orders. There are none if it does not say what it trades."""
        assert operation.exposure is not None
        if operation.exposure.kind == "acceptance":
            every = self._offers.accepted_by(call.params, guards)
        else:
            try:
                every = terms_of(self._product, operation, call.params)
            except ValueError as error:
                if guards:
                    raise blocked(operation.name, "unreadable_order", str(error)) from None
                return []
        if operation.reconcile and operation.reconcile.kind == "amend":
            for terms in every:
                terms.reduces |= self._positions.amends_a_reducing_order(operation, terms)
        for terms in every:
            if not (terms.quantity or terms.quote_quantity or terms.reduces):
                self._refuse_unsized(operation, guards, f"the {terms.symbol} order has no size")
        if not every:
            is_quote = operation.exposure.kind == "acceptance"
            why = "this client was not given that quote" if is_quote else "its size is not known"
            self._refuse_unsized(operation, guards, why)
        return every

    def _refuse_unsized(self, operation: Operation, guards: Sequence[Guard], why: str) -> None:
        for guard in guards:
            for rule in _SIZE_RULES:
                if getattr(guard, rule) is not None:
                    raise blocked(operation.name, rule, why)

    def _check_mode(
        self, operation: Operation, guards: Sequence[Guard], only_reduces: bool
    ) -> Flow[None]:
        modes = [(guard.own_mode, "its own `mode` says so") for guard in guards]
        if (shared := self._shared) is not None:
            if shared.is_stale:
                if shared.is_remote:
                    yield Offload(shared.refresh)
                else:
                    shared.refresh()
            modes.append(shared.state)
        for mode, reason in modes:
            if mode == "halted" or (mode == "reduce_only" and not only_reduces):
                raise blocked(operation.name, "mode", f"the guard is {mode}; {reason}")

    def _market(self, operation: Operation) -> Market:
        name = market_of(self._product, operation)
        return self._markets.get(name) or self._markets.setdefault(name, Market(self._engine, name))

    def _check_order(self, order: Order, market: Market, guards: Sequence[Guard]) -> Flow[None]:
        terms = order.terms
        if terms.quote_asset is not None:
            order.listing = Listing(terms.base_asset, terms.quote_asset)
        else:
            order.listing = market.listings.get(terms.symbol)
        order.market_price = market.price(terms.symbol)
        for guard in guards:
            checks.check_symbol(guard, order)
        for guard in guards:
            yield from _check_prices(order, market, guard)
            if guard.max_position and self._engine.accounts:
                if order.listing is None and terms.symbol in guard.max_position:
                    yield from _learn_listing(order, market, "max_position")
                if order.market_price is None and terms.quote_quantity is not None:
                    yield from _learn_price(order, market, "max_position")
            if guard.check is not None:
                if order.listing is None or order.market_price is None:
                    yield from _learn_value(order, market, "check")
                checks.ask(guard.check, self._product, order)

    def _count(
        self,
        operation: Operation,
        guards: Sequence[Guard],
        count: int,
        claims: list[Claim],
        market: Market,
    ) -> None:
        """Check the rules that depend on other orders, and take this call's part, in one step."""
        with _counting.lock:
            now = self._clock.monotonic()
            for guard in guards:
                if guard.max_position:
                    self._positions.check(guard.max_position, claims, market.listings)
                if guard.max_orders_per_minute is not None:
                    checks.check_rate(guard, operation.name, count, now)
            for guard in dict.fromkeys(guards):
                if guard.max_orders_per_minute is not None:
                    guard.recent.extend([now] * count)
            self._positions.claims += claims

    def _conclude(self, call: Call, claims: list[Claim], result: object) -> None:
        if not claims:
            return
        exposure, now = claims[0].operation.exposure, self._exchange_time()
        items: list[object] = []
        if exposure and exposure.items and not isinstance(result, BaseException):
            items = result if isinstance(result, list) else []
            result = None  # for an item that the reply lacks
        with _counting.lock:
            for claim in claims:
                own = items[claim.terms.item] if claim.terms.item < len(items) else result
                if call.timestamp is None or not claim.conclude(own, now):
                    self._positions.claims.remove(claim)
            self._positions.tidy()

    def _settled(self, unknown: OutcomeUnknown, result: object) -> None:
        operation, now = self._operation_of(unknown), self._exchange_time()
        with _counting.lock:
            claims = self._positions.claims
            about = [claim for claim in claims if claim.is_about(unknown, operation)]
            # Two calls may be alike, and only one of them is settled.
            for claim in [each for each in about if each.terms.params is about[0].terms.params]:
                if not claim.conclude(result, now):
                    claims.remove(claim)

    def _read_journal(self, asking: Operation) -> Flow[None]:
        """Count the orders that an earlier run left in doubt."""
        journal = self._engine.journal
        try:
            unknowns = (yield from journal.unsettled()) if journal else []
        except JournalError as error:
            why = f"the orders in doubt are not known: {error}"
            raise blocked(asking.name, "max_position", why) from error
        found: list[tuple[OutcomeUnknown, Operation, list[Claim]]] = []
        for unknown in unknowns:
            if (operation := self._operation_of(unknown)) and operation.exposure:
                found.append((unknown, operation, (yield from self._claims_of(unknown, operation))))
        with _counting.lock:
            if not self._knows_journal:
                ours = list(self._positions.claims)
                for unknown, operation, claims in found:
                    if not any(claim.is_about(unknown, operation) for claim in ours):
                        self._positions.claims += claims
            self._knows_journal = True

    def _claims_of(self, unknown: OutcomeUnknown, operation: Operation) -> Flow[list[Claim]]:
        assert operation.exposure is not None
        market, sized = self._market(operation), []
        for terms in recorded_terms(self._product, operation, unknown.params):
            if terms.reduces or (operation.exposure.sales_need_holdings and terms.side == "SELL"):
                continue
            order = Order(operation.name, terms)
            if terms.quote_quantity is not None:
                with suppress(Unavailable):
                    order.market_price = yield from market.fetch_price(terms.symbol)
            sized.append((terms, checks.quantity_of(order)))
        claims = claims_for(operation, sized, unknown.clues.fresh_ids)
        for claim in claims:
            claim.conclude(unknown, unknown.sent_at + unknown.clues.sent_uncertainty)
        return claims

    def _operation_of(self, unknown: OutcomeUnknown) -> Operation | None:
        """An operation is named by its method, or by what `request()` was given."""
        method, _, path = unknown.operation.partition(" ")
        if not path:
            return self._engine.operations.get(method)
        known = generated(self._product, "ws_api" if method == "WS" else "operations").OPERATIONS
        paths = path, path.rpartition("/")[2]
        return next((op for op in known.values() if op.method == method and op.path in paths), None)

    def _exchange_time(self) -> int:
        clock = self._engine.sender.server_clock
        return clock.now() + clock.uncertainty


def _guard_in(path: str | os.PathLike[str]) -> Guard:
    """Clients that name one file share its count of orders, as if they were given one guard."""
    guard = Guard.from_file(path)
    key = os.path.realpath(os.path.expanduser(path)), repr(guard)
    with _counting.lock:
        return _from_files.setdefault(key, guard)


def _refusal(error: Blocked, call: Call) -> Flow[Outcome]:
    yield from ()
    raise error


@lru_cache(maxsize=512)
def _with_costs(plain: Operation, known: Operation) -> Operation:
    """An order counts against the order budget, whatever `weight` was given to `request()`."""
    counted = tuple(cost for cost in known.costs if cost.bucket.limit_type == "ORDERS")
    if any(cost.bucket.limit_type == "ORDERS" for cost in plain.costs):
        return plain
    return replace(plain, costs=plain.costs + counted, urgent=known.urgent)


def _check_prices(order: Order, market: Market, guard: Guard) -> Flow[None]:
    if guard.max_order_value is not None:
        if order.listing is None or order.market_price is None:
            yield from _learn_value(order, market, "max_order_value")
        checks.check_value(guard.max_order_value, order)
    if guard.max_price_deviation is not None and order.terms.price is not None:
        if order.market_price is None:
            yield from _learn_price(order, market, "max_price_deviation")
        checks.check_price(guard.max_price_deviation, order)


def _learn_value(order: Order, market: Market, rule: str) -> Flow[None]:
    listing = order.listing or (yield from _learn_listing(order, market, rule))
    if order.market_price is None and checks.value_needs_price(order.terms, listing):
        yield from _learn_price(order, market, rule)


def _learn_listing(order: Order, market: Market, rule: str) -> Flow[Listing]:
    try:
        order.listing = listing = yield from market.fetch_listing(order.terms.symbol)
    except Unavailable as error:
        raise order.blocked(rule, str(error)) from None
    order.market_price = market.price(order.terms.symbol)  # the one before may be old by now
    return listing


def _learn_price(order: Order, market: Market, rule: str) -> Flow[None]:
    try:
        order.market_price = yield from market.fetch_price(order.terms.symbol)
    except Unavailable as error:
        raise order.blocked(rule, str(error)) from None
