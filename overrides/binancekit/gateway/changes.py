"""Calls that change state. Each runs to its end, whether or not its bot still listens."""

from __future__ import annotations

import asyncio
import hashlib
from collections import Counter, defaultdict
from collections.abc import Hashable
from functools import partial

from msgspec.structs import replace

from binancekit.clock import Clock
from binancekit.core.effects import Call, Response
from binancekit.core.search import NO_RESPONSE
from binancekit.errors import ApiError, BinanceError, OutcomeUnknown
from binancekit.gateway import bounds
from binancekit.gateway.asks import Ask, too_many
from binancekit.gateway.fairness import Spending
from binancekit.gateway.guards import Accounts, put_guard_on
from binancekit.gateway.log import Log, outcome_of
from binancekit.gateway.metrics import Metrics
from binancekit.journal.arguments import check_key
from binancekit.middleware.forms import CREDENTIALS
from binancekit.middleware.relay import Incoming, relay
from binancekit.middleware.replies import RECOVERED, rebuilt, reply_for, unknown_outcome

_LONGEST_PLAIN_KEY = 150
_SIGNING = {*CREDENTIALS, "recvWindow"}
_UNKNOWN = unknown_outcome().status
_ORDER_KINDS = ("place", "amend", "replace")


def key_for(bot: str, key: str) -> str:
    """A bot's idempotency key as the journal knows it. No name holds ":" or "#"."""
    if len(check_key(key)) > _LONGEST_PLAIN_KEY:
        return f"{bot}#{hashlib.sha256(key.encode()).hexdigest()}"
    return f"{bot}:{key}"


class _Change:
    def __init__(self, ask: Ask, arrived: float, sameness: Hashable | None) -> None:
        self.ask, self.arrived, self.sameness = ask, arrived, sameness
        self.call: Call | None = None
        self.replies: list[asyncio.Future[Response]] = []
        self.outcome: Response | None = None


class Changes:
    def __init__(self, clock: Clock, metrics: Metrics, log: Log, accounts: Accounts) -> None:
        self.running: set[asyncio.Task[None]] = set()
        self._clock, self._metrics, self._log, self._accounts = clock, metrics, log, accounts
        self._spending: dict[str, Spending] = defaultdict(
            lambda: Spending(bounds.HEAVY_CHANGE_SHARE)
        )
        self._by_lane: Counter[Hashable] = Counter()
        self._untold: dict[Hashable, _Change] = {}  # orders whose bots do not know their end

    async def answer(self, ask: Ask, arrived: float) -> Response:
        loop, sameness = asyncio.get_running_loop(), _sameness(ask)
        change = self._untold.get(sameness)
        if change is not None:
            self._metrics.count("resends", ask.name)
            if change.outcome is not None:
                if change.outcome.status == 200:
                    self._forget(change)
                return change.outcome
        elif self._by_lane[lane := _lane(ask)] >= bounds.CHANGES_RUNNING:
            refused = too_many("calls are under way")
            self._log.change(ask, None, refused, 0.0)
            return refused
        else:
            self._by_lane[lane] += 1
            if self._untold and _is_cancel(ask):
                self._forget_cancelled(ask)
            change = _Change(ask, arrived, sameness)
            if sameness is not None:
                self._untold[sameness] = change
            self.running.add(task := loop.create_task(self._run(change)))
            task.add_done_callback(self.running.discard)
        reply: asyncio.Future[Response] = loop.create_future()
        change.replies.append(reply)
        left = arrived + bounds.ANSWER_SECONDS - self._clock.monotonic()
        timer = self._clock.call_later(left, lambda: _give(reply, unknown_outcome()))
        try:
            return await reply
        finally:
            timer.cancel()
            change.replies.remove(reply)

    async def _run(self, change: _Change) -> None:
        ask, response, doubts = change.ask, None, list[OutcomeUnknown]()
        try:
            await self._accounts.prepare_for(ask)
            adjust = partial(self._adjust, change)
            response = await ask.run(relay(ask.context.engine, ask.incoming, adjust, doubts))
        except Exception as error:
            self._log.failure(error)
        finally:
            change.outcome = response = response or unknown_outcome()
            was_heard = sum(_give(reply, response) for reply in change.replies) > 0
            if change.sameness is not None:
                if response.status == _UNKNOWN or (response.status == 200 and not was_heard):
                    self._clock.call_later(bounds.RESEND_SECONDS, partial(self._forget, change))
                else:
                    self._forget(change)
            # The reply is written first.
            asyncio.get_running_loop().call_soon(self._account_for, change, response, was_heard)
        if doubts:
            await asyncio.gather(*(self._search_on(change, doubt) for doubt in doubts))

    def _adjust(self, change: _Change, call: Call) -> None:
        change.call, ask, rule = call, change.ask, call.operation.reconcile
        if rule or call.operation.sweep:
            call.timeout = min(call.timeout, bounds.TRY_SECONDS)
        if rule and rule.items:  # one item in doubt must not hide those that were found
            call.search_until = change.arrived + bounds.BATCH_SECONDS
        if not (rule and rule.kind in _ORDER_KINDS):  # those have `max_order_wait`
            call.deadline = change.arrived + bounds.CHANGE_WAIT_SECONDS
        spending = self._spending[ask.budget]
        call.share = spending.share_of(ask.party, change.arrived)
        spending.add(ask.party, call)
        put_guard_on(call, ask)

    async def _search_on(self, change: _Change, doubt: OutcomeUnknown) -> None:
        context = change.ask.context
        try:
            response = rebuilt(NO_RESPONSE, await context.driver.run(context.engine.settle(doubt)))
        except (BinanceError, ValueError) as error:
            response = reply_for(error if isinstance(error, ApiError) else doubt)
        item = replace(change.ask, incoming=Incoming(change.ask.incoming.operation, doubt.params))
        seconds = self._clock.monotonic() - change.arrived
        self._log.change(item, None, response, seconds, was_heard=False)

    def _forget(self, change: _Change) -> None:
        if self._untold.get(change.sameness) is change:
            del self._untold[change.sameness]

    def _forget_cancelled(self, cancel: Ask) -> None:
        """A bot that cancels an order has heard of it, and may mean to place it anew."""
        named = {str(value) for value in cancel.incoming.given.values()}
        is_sweep = bool(cancel.incoming.operation and cancel.incoming.operation.sweep)
        for change in list(self._untold.values()):
            ask, outcome = change.ask, change.outcome
            if outcome and (ask.party, ask.context) == (cancel.party, cancel.context):
                symbol = str(ask.incoming.given.get("symbol"))
                order = outcome_of(outcome)
                if named & ({symbol} if is_sweep else {str(order.order_id), order.client_order_id}):
                    self._forget(change)

    def _account_for(self, change: _Change, response: Response, was_heard: bool) -> None:
        ask, lane = change.ask, _lane(change.ask)
        self._by_lane[lane] -= 1
        if not self._by_lane[lane]:
            del self._by_lane[lane]
        seconds = self._clock.monotonic() - change.arrived
        self._metrics.time_change(ask.name, seconds)
        if RECOVERED in response.headers:
            self._metrics.count("recovered", ask.name)
        self._log.change(ask, change.call, response, seconds, was_heard=was_heard)


def _sameness(ask: Ask) -> Hashable | None:
    """What a resend has in common with its order. The exchange frees a filled order's id."""
    operation, given = ask.incoming.operation, ask.incoming.given
    rule = operation.reconcile if operation else None
    if operation is None or rule is None or rule.kind != "place" or rule.client_id not in given:
        return None
    if ask.incoming.idempotency_key is not None:
        return None
    terms = frozenset([(name, str(given[name])) for name in given.keys() - _SIGNING])
    return ask.party, ask.context.product, operation.name, terms


def _lane(ask: Ask) -> Hashable:
    """A bot whose orders are all stuck can still cancel."""
    return ask.party, _is_cancel(ask)


def _is_cancel(ask: Ask) -> bool:
    operation = ask.incoming.operation
    rule = operation and operation.reconcile
    return bool(operation and (operation.sweep or (rule and rule.kind == "cancel")))


def _give(reply: asyncio.Future[Response], response: Response) -> bool:
    if is_awaited := not reply.done():
        reply.set_result(response)
    return is_awaited
