"""Gets one call to the exchange: keep the clock, reserve budget, stamp, send, settle."""

from __future__ import annotations

import math
import random
from collections.abc import Callable
from functools import partial
from typing import Any

from binancekit.clock import Clock, ServerClock
from binancekit.core.effects import (
    Call,
    Exclusive,
    Flow,
    Offload,
    Response,
    Sleep,
    T,
    TransportFailure,
)
from binancekit.core.failures import STALE_TIMESTAMP, is_refusal, read_refusal, worth_retrying
from binancekit.credentials import Credentials
from binancekit.decoding import decoder_for
from binancekit.errors import ApiError, BinanceError, ConnectionFailed, RateLimited
from binancekit.hooks import Hooks, RequestRecord, RetryRecord, WaitRecord
from binancekit.limits.ledger import Ticket, Wait
from binancekit.limits.limiter import Limiter
from binancekit.products import market_operation
from binancekit.settings import Settings
from binancekit_api.descriptors import Operation

LONGEST_BAN_WAIT = 60.0
_FIRST_BACKOFF = 0.1
_LONGEST_BACKOFF = 2.0
_CLOCK_PATIENCE = 0.25
_CLOCK_TIMEOUT = 2.0  # of a routine measurement, behind which orders queue


def backoff(attempt: int) -> float:
    """Seconds before try `attempt + 1`, jittered so that clients do not return in step."""
    ceiling = min(_FIRST_BACKOFF * 2.0 ** min(attempt - 1, 10), _LONGEST_BACKOFF)
    return random.uniform(ceiling / 2, ceiling)


class Sender:
    def __init__(
        self,
        settings: Settings,
        credentials: Credentials,
        limiter: Limiter,
        clock: ServerClock,
        hooks: Hooks,
    ) -> None:
        self.settings = settings
        self.limiter = limiter
        self.server_clock = clock
        self.clock: Clock = clock.local
        self.hooks = hooks
        self._product = settings.product.name
        self._secrets = credentials.secrets

    def send_with_retries(self, call: Call) -> Flow[Response]:
        """Only for calls that change nothing."""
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
            pause = backoff(attempt)
            self._retrying(call, attempt, pause, failure)
            yield Sleep(pause)

    def send(self, call: Call) -> Flow[Response]:
        """Send once; and once more, signed anew, if the exchange refused the timestamp."""
        clock = self.server_clock
        signed = call.operation.signed
        # The exchange's windows matter to unsigned calls too, once a budget starts to fill.
        if (signed or self.limiter.busy) and clock.stale:
            yield Exclusive(self._measure_clock(clock.attempts, min(call.timeout, _CLOCK_TIMEOUT)))
        attempts = clock.attempts
        try:
            return (yield from self._send_once(call))
        except ApiError as error:
            if not signed or error.code not in STALE_TIMESTAMP:
                raise
            call.timestamp = None
            self._retrying(call, 1, 0.0, error)
        yield Exclusive(self._measure_clock(attempts, call.timeout))
        return (yield from self._send_once(call))

    def reserve(self, call: Call) -> Flow[Ticket]:
        """Wait until the call's costs fit, and take them."""
        operation, limiter = call.operation, self.limiter
        deadline, urgent = call.deadline, call.urgent or operation.urgent
        while True:
            grant = yield from self.with_store(limiter.reserve, operation, call.params, urgent)
            if not isinstance(grant, Wait):
                return grant
            now = self.clock.monotonic()
            if deadline is None:
                deadline = now + self._patience(operation)
            if now + grant.seconds > deadline or (grant.ban and grant.seconds > LONGEST_BAN_WAIT):
                raise RateLimited(
                    f"{operation.name} was not sent: {grant.reason}", retry_after=grant.seconds
                )
            self.hooks.emit(WaitRecord(self._product, operation.name, grant.seconds, grant.reason))
            yield Sleep(grant.seconds)

    def with_store(self, function: Callable[..., T], *arguments: Any) -> Flow[T]:
        """Call the limiter, off the event loop if its store blocks."""
        if self.limiter.blocking:
            result: T = yield Offload(partial(function, *arguments))
            return result
        return function(*arguments)

    def _patience(self, operation: Operation) -> float:
        # A price goes stale while an order queues; a read or a cancel is still wanted.
        rule = operation.reconcile
        return self.settings.max_order_wait if rule and rule.kind != "cancel" else math.inf

    def _send_once(self, call: Call) -> Flow[Response]:
        ticket = yield from self.reserve(call)
        started = self.clock.monotonic() if self.hooks.listening else None
        call.timestamp = self.server_clock.now()
        try:
            response: Response = yield call
        except (TransportFailure, BinanceError):
            self._report(call, None, started)
            yield from self.with_store(self.limiter.settle, ticket, {}, False)
            raise
        self._report(call, response.status, started)
        if not is_refusal(response):
            yield from self.with_store(self.limiter.settle, ticket, response.headers, True)
            return response
        refusal = read_refusal(response, self.server_clock.now(), self._secrets)
        if isinstance(refusal, RateLimited):
            yield from self.with_store(self.limiter.hold, refusal)
        yield from self.with_store(self.limiter.settle, ticket, response.headers, False)
        raise refusal

    def _measure_clock(self, attempts_seen: int, timeout: float) -> Flow[None]:
        clock, operation = self.server_clock, market_operation(self._product, "server_time")
        if clock.attempts != attempts_seen:  # another caller has just done it
            return
        deadline = self.clock.monotonic() + _CLOCK_PATIENCE
        call = Call(operation, {}, timeout, deadline=deadline, urgent=True)
        try:
            response = yield from self._send_once(call)
            answered = self.clock.time()
            reply = decoder_for(operation.replies[-1].type)(response.body)
        except (TransportFailure, BinanceError):
            clock.failed()  # the call itself will meet whatever is wrong, and say so
            return
        assert call.timestamp is not None
        clock.measured(reply.server_time, (call.timestamp - clock.offset) / 1000, answered)

    def _report(self, call: Call, status: int | None, started: float | None) -> None:
        if started is not None:
            op, seconds = call.operation, self.clock.monotonic() - started
            self.hooks.emit(
                RequestRecord(self._product, op.name, op.method, op.path, status, seconds)
            )

    def _retrying(self, call: Call, attempt: int, pause: float, failure: Exception) -> None:
        name = call.operation.name
        self.hooks.emit(RetryRecord(self._product, name, attempt, pause, str(failure)))


def public(call: Call, failure: Exception) -> Exception:
    """The error that a caller sees, for a failure that changed nothing."""
    if isinstance(failure, TransportFailure):
        return ConnectionFailed(f"{call.operation.name} failed: {failure}")
    return failure
