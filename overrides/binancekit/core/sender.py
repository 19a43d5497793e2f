"""Sends one call: checks the clock, reserves budget, adds a timestamp and records the cost.

An order or a cancel may wait for a measurement of the clock, for a shared store and for budget.
`max_order_wait` bounds those together, and it goes on without the first two if they are slow.
They get 0.25 s even if `max_order_wait` is less, and the store at least 0.1 s for each answer. A
call that is signed anew may wait that long again, and a journal's wait comes on top.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, cast

from binancekit.clock import Clock, ServerClock
from binancekit.config.credentials import Credentials
from binancekit.config.settings import Settings
from binancekit.core.effects import (
    Await,
    Call,
    Exclusive,
    Flow,
    Pooled,
    Response,
    Sleep,
    T,
    TransportFailure,
)
from binancekit.core.failures import (
    as_rate_limit,
    is_refusal,
    may_have_executed,
    read_refusal,
    read_reported_failure,
    worth_retrying,
)
from binancekit.errors import ApiError, BinanceError, ConnectionFailed, RateLimited
from binancekit.hooks import Hooks, RequestRecord, RetryRecord, WaitRecord
from binancekit.limits.ledger import Ticket, Wait
from binancekit.limits.limiter import Limiter
from binancekit.support.backoff import backoff
from binancekit.support.registry import generated, market_operation
from binancekit.wire.decoding import decoder_for
from binancekit_api.common import CODES
from binancekit_api.descriptors import Operation
from binancekit_api.products import PRODUCTS

if TYPE_CHECKING:
    from binancekit.limits.memory_store import Update

LONGEST_BAN_WAIT = 60.0
_FIRST_BACKOFF = 0.1
_LONGEST_BACKOFF = 2.0
_CLOCK_BUDGET_WAIT = 0.25
_LEAST_CLOCK_TIMEOUT = 0.05
_CLOCK_TIMEOUT = 2.0  # for a routine measurement of the exchange's clock
# An urgent call may wait this long in all for the clock and store, even if max_order_wait is less.
_LEAST_URGENT_WAIT = 0.25
_CLOCK_SHARE = 0.7  # the clock's part of that time; the rest is for the store
_STORE_WAIT = 5.0  # how long a read waits for the store
_STORE_WRITE_WAIT = 1.0  # for storing a hold or the announced limits
_LEAST_STORE_WAIT = 0.1
_SETTLE_WAIT = 0.1
_ORDER_KINDS = ("place", "amend", "replace")
_POOLED = Pooled()


class Sender:
    def __init__(
        self,
        settings: Settings,
        credentials: Credentials,
        limiter: Limiter,
        clock: ServerClock,
        hooks: Hooks,
        *,
        is_guest: bool = False,
    ) -> None:
        self.settings = settings
        self.limiter = limiter
        self.server_clock = clock
        self.clock: Clock = clock.local
        self.hooks = hooks
        self._product = settings.product.name
        self._credentials = credentials
        self._secrets = credentials.secrets
        self._elsewhere = settings if is_guest else None
        self._guests: dict[str, Sender] = {}
        self._urgent_wait = max(settings.max_order_wait, _LEAST_URGENT_WAIT)

    def for_market(self, name: str) -> Sender:
        """The sender of calls to the product `name`, whose clock or rules this one borrows.

        If that product has a pool of its own, the calls go to its host and use its budget.
        """
        if PRODUCTS[name].pool == self.settings.product.traits.pool:
            return self
        if name not in self._guests:
            settings = self.settings.for_product(generated(name, "operations").PRODUCT)
            limiter = self.limiter.for_product(settings)
            self._guests[name] = Sender(
                settings, self._credentials, limiter, self.server_clock, self.hooks, is_guest=True
            )
        return self._guests[name]

    @property
    def timekeeper(self) -> Sender:
        """The sender of calls that ask the time."""
        return self.for_market(self.settings.product.traits.market_data)

    def retry_delay(self, attempt: int) -> float:
        """Seconds before try `attempt + 1`, jittered so that clients do not return in step."""
        return backoff(_FIRST_BACKOFF, _LONGEST_BACKOFF, attempt - 1, self.clock.jitter())

    def send_with_retries(self, call: Call) -> Flow[Response]:
        """Send a call that changes nothing, and retry it after a temporary failure."""
        attempt = 0
        while True:
            try:
                return (yield from self.send(call))
            except (TransportFailure, ApiError) as error:
                failure = error
            attempt += 1
            if attempt > self.settings.retries or not worth_retrying(failure):
                raise public(call, failure)
            if isinstance(failure, RateLimited) and failure.retry_after > LONGEST_BAN_WAIT:
                raise failure
            pause = self.retry_delay(attempt)
            self._emit_retry(call, attempt, pause, failure)
            yield Sleep(pause)

    def send(self, call: Call) -> Flow[Response]:
        """Send the call. If the exchange refuses its timestamp, sign and send it once more."""
        clock, signed = self.server_clock, call.operation.signed
        began = self.clock.monotonic()
        # The exchange's windows matter to unsigned calls too, once a budget starts to fill.
        if clock.needs_measuring(signed or self.limiter.busy):
            seconds = min(call.timeout, _CLOCK_TIMEOUT)
            if _is_urgent(call):
                seconds = min(seconds, self._urgent_wait * _CLOCK_SHARE)
            yield self._measurement(clock.attempts, seconds)
        attempts = clock.attempts
        try:
            return (yield from self._send_once(call, began))
        except ApiError as error:
            is_expired = call.latest_stamp is not None and call.signed_time != call.timestamp
            if not signed or error.code not in CODES.stale_timestamp or is_expired:
                raise
            if call.operation.repeat != "safe" and may_have_executed(error):
                raise
            call.timestamp = None
            self._emit_retry(call, 1, 0.0, error)
        seconds, began = call.timeout, self.clock.monotonic()
        if _is_urgent(call):
            # No order can succeed without this measurement, so a distant host gets time to answer.
            round_trip = began - (call.sent_monotonic or began)
            seconds = min(seconds, max(self._urgent_wait * _CLOCK_SHARE, 2 * round_trip))
        yield self._measurement(attempts, seconds)
        return (yield from self._send_once(call, began))

    def measure_clock(self) -> Flow[None]:
        """Measure the exchange's clock now, in no more time than an order may wait for that."""
        yield self._measurement(self.server_clock.attempts, self._urgent_wait * _CLOCK_SHARE)

    def reserve(self, call: Call, store_deadline: float | None = None) -> Flow[Ticket]:
        """Wait until the call's costs fit, and take them."""
        began = self.clock.monotonic()
        while True:
            asked = self.limiter.reserve(call.operation, call.params, _is_urgent(call))
            grant = yield from self._await_grant(
                call, asked, store_deadline or began + self._urgent_wait
            )
            if not isinstance(grant, Wait):
                return grant
            yield self._wait_for_budget(call, grant, began)

    def with_store(self, function: Callable[..., T | Update[T]], *arguments: object) -> Flow[T]:
        """Call the limiter, and give its store a moment to answer."""
        return self._await_store(function(*arguments), _STORE_WRITE_WAIT)

    def _await_store(self, result: T | Update[T], timeout: float) -> Flow[T]:
        if not hasattr(result, "future"):
            return result
        update = cast("Update[T]", result)
        yield Await(update.future, timeout)
        return update.result_now()

    def _await_grant(
        self, call: Call, asked: Ticket | Wait | Update[Ticket | Wait], deadline: float
    ) -> Flow[Ticket | Wait]:
        """Wait for the store's answer. An urgent call goes on without it at `deadline`."""
        timeout = deadline - self.clock.monotonic() if _is_urgent(call) else _STORE_WAIT
        return self._await_store(asked, max(timeout, _LEAST_STORE_WAIT))

    def _wait_for_budget(self, call: Call, wait: Wait, began: float) -> Sleep:
        """Raises RateLimited if the call may not wait so long."""
        operation, deadline = call.operation, call.deadline
        if deadline is None:
            deadline = began + self._longest_budget_wait(operation)
        too_late = self.clock.monotonic() + wait.seconds > deadline
        if too_late or (wait.ban and wait.seconds > LONGEST_BAN_WAIT):
            raise RateLimited(
                f"{operation.name} was not sent: {wait.reason}", retry_after=wait.seconds
            )
        self.hooks.emit(WaitRecord(self._product, operation.name, wait.seconds, wait.reason))
        return Sleep(wait.seconds)

    def _longest_budget_wait(self, operation: Operation) -> float:
        # A price goes stale while an order queues; a read or a cancel is still wanted.
        rule = operation.reconcile
        return self.settings.max_order_wait if rule and rule.kind in _ORDER_KINDS else math.inf

    def _send_once(self, call: Call, began: float) -> Flow[Response]:
        # A read is charged and stamped once it has a place in the pool, and gives the place up
        # while it waits for budget. WebSocket API calls share one connection and need none.
        operation, urgent = call.operation, _is_urgent(call)
        pooled = not urgent and operation.repeat == "safe" and operation.method != "WS"
        while True:
            if pooled:
                yield _POOLED
            grant = self.limiter.reserve(
                operation, call.params, urgent, call.kept_share, call.share
            )
            if not isinstance(grant, Ticket):
                grant = yield from self._await_grant(call, grant, began + self._urgent_wait)
            if isinstance(grant, Ticket):
                return (yield from self._round_trip(call, grant, _SETTLE_WAIT))
            yield self._wait_for_budget(call, grant, began)
            if call.after_waiting is not None:
                yield from call.after_waiting()

    def _round_trip(self, call: Call, ticket: Ticket, settle_wait: float) -> Flow[Response]:
        limiter = self.limiter
        call.elsewhere = self._elsewhere
        call.timestamp = self.server_clock.now()
        call.sent_monotonic = self.clock.monotonic()
        try:
            if call.write_ahead is not None:
                yield from call.write_ahead()
            if call.after_waiting is not None:
                yield from call.last_check()
        except BaseException:
            limiter.settle(ticket, {}, False)
            raise
        started = self.clock.monotonic() if self.hooks.listening else None
        try:
            response: Response = yield call
        except (TransportFailure, BinanceError):
            self._emit_request(call, None, started)
            if update := limiter.settle(ticket, {}, False):
                yield Await(update.future, settle_wait)
            raise
        self._emit_request(call, response.status, started)
        refusal = None
        if rule := call.operation.success:
            refusal = read_reported_failure(rule, response, self.server_clock.now(), self._secrets)
        if refusal is None and is_refusal(response):
            refusal = read_refusal(response, self.server_clock.now(), self._secrets)
        if refusal is not None and (codes := self.settings.product.traits.rate_limit_codes):
            refusal = as_rate_limit(refusal, response, self.server_clock.now(), codes) or refusal
        if isinstance(refusal, RateLimited):
            yield from self.with_store(limiter.hold, refusal, call.operation)
        # A slow store gets this update later, and the caller gets the reply now.
        if update := limiter.settle(ticket, response.headers, refusal is None):
            yield Await(update.future, settle_wait)
        if refusal is not None:
            call.refusal = refusal, response
            raise refusal
        return response

    def _measurement(self, attempts_seen: int, seconds: float) -> Exclusive:
        """Measure the clock within `seconds`, including any wait for another caller to do so."""
        deadline = self.clock.monotonic() + seconds
        return Exclusive(self.timekeeper._measure_clock(attempts_seen, deadline), seconds)

    def _measure_clock(self, attempts_seen: int, deadline: float) -> Flow[None]:
        clock, operation = self.server_clock, market_operation(self._product, "server_time")
        if clock.attempts != attempts_seen:  # another caller has just done it
            return
        decode = decoder_for(operation.replies[-1].type)
        now = self.clock.monotonic()
        call = Call(
            operation, {}, 0.0, deadline=min(now + _CLOCK_BUDGET_WAIT, deadline), urgent=True
        )
        try:
            ticket = yield from self.reserve(call, now + (deadline - now) / 2)
            asked = self.clock.monotonic()
            call.timeout = max(deadline - asked, _LEAST_CLOCK_TIMEOUT)
            response = yield from self._round_trip(call, ticket, 0.0)
            server_time = decode(response.body).server_time
        except (TransportFailure, BinanceError):
            server_time = None  # the call itself will meet whatever is wrong, and say so
        if server_time is None:
            clock.failed()
        else:
            clock.measured(server_time, self.clock.monotonic() - asked)

    def _emit_request(self, call: Call, status: int | None, started: float | None) -> None:
        if started is not None:
            op, seconds = call.operation, self.clock.monotonic() - started
            self.hooks.emit(
                RequestRecord(self._product, op.name, op.method, op.path, status, seconds)
            )

    def _emit_retry(self, call: Call, attempt: int, pause: float, failure: Exception) -> None:
        name = call.operation.name
        self.hooks.emit(RetryRecord(self._product, name, attempt, pause, str(failure)))


def _is_urgent(call: Call) -> bool:
    return call.urgent or call.operation.urgent


def public(call: Call, failure: Exception) -> Exception:
    """The error that a caller sees, for a failure that changed nothing."""
    if isinstance(failure, TransportFailure):
        return ConnectionFailed(f"{call.operation.name} failed: {failure}")
    return failure
