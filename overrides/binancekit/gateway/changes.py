"""Calls that change state. Each runs to its end, whether or not its bot still listens."""

from __future__ import annotations

import asyncio
import hashlib
from collections import Counter, defaultdict
from collections.abc import Hashable

from binancekit.clock import Clock
from binancekit.core.effects import Call, Response
from binancekit.gateway import bounds
from binancekit.gateway.asks import Ask, too_many
from binancekit.gateway.fairness import Spending
from binancekit.gateway.guards import Accounts, put_guard_on
from binancekit.gateway.log import Log
from binancekit.gateway.metrics import Metrics
from binancekit.journal.arguments import check_key
from binancekit.middleware.relay import relay
from binancekit.middleware.replies import RECOVERED, unknown_outcome

_LONGEST_PLAIN_KEY = 150
_ORDER_KINDS = ("place", "amend", "replace")


def key_for(bot: str, key: str) -> str:
    """A bot's idempotency key as the journal knows it. No name holds ":" or "#"."""
    if len(check_key(key)) > _LONGEST_PLAIN_KEY:
        return f"{bot}#{hashlib.sha256(key.encode()).hexdigest()}"
    return f"{bot}:{key}"


class Changes:
    def __init__(self, clock: Clock, metrics: Metrics, log: Log, accounts: Accounts) -> None:
        self._accounts = accounts
        self._spending: dict[str, Spending] = defaultdict(
            lambda: Spending(bounds.HEAVY_CHANGE_SHARE)
        )
        self.running: set[asyncio.Task[None]] = set()
        self._clock, self._metrics, self._log = clock, metrics, log
        self._by_party: Counter[Hashable] = Counter()

    async def answer(self, ask: Ask, arrived: float) -> Response:
        if self._by_party[ask.party] >= _most_running(ask):
            refused = too_many("calls are under way")
            self._log.change(ask, None, refused, 0.0)
            return refused
        self._by_party[ask.party] += 1
        loop = asyncio.get_running_loop()
        reply: asyncio.Future[Response] = loop.create_future()
        task = loop.create_task(self._run(ask, arrived, reply))
        self.running.add(task)
        task.add_done_callback(self.running.discard)
        left = arrived + bounds.ANSWER_SECONDS - self._clock.monotonic()
        timer = self._clock.call_later(left, lambda: _give(reply, unknown_outcome()))
        try:
            return await reply
        finally:
            timer.cancel()

    async def _run(self, ask: Ask, arrived: float, reply: asyncio.Future[Response]) -> None:
        sent: Call | None = None

        def adjust(call: Call) -> None:
            nonlocal sent
            sent, rule = call, call.operation.reconcile
            if rule or call.operation.sweep:
                call.timeout = min(call.timeout, bounds.TRY_SECONDS)
            if not (rule and rule.kind in _ORDER_KINDS):  # those have `max_order_wait`
                call.deadline = arrived + bounds.CHANGE_WAIT_SECONDS
            spending = self._spending[ask.budget]
            call.share = spending.share_of(ask.party, arrived)
            spending.add(ask.party, call)
            put_guard_on(call, ask)

        response = None
        try:
            await self._accounts.prepare_for(ask)
            response = await ask.run(relay(ask.context.engine, ask.incoming, adjust))
        except Exception as error:
            self._log.failure(error)
        finally:
            response = response or unknown_outcome()
            was_heard = not reply.done()
            _give(reply, response)
            # The reply is written first.
            reply.get_loop().call_soon(self._account_for, ask, sent, response, arrived, was_heard)

    def _account_for(
        self, ask: Ask, sent: Call | None, response: Response, arrived: float, was_heard: bool
    ) -> None:
        self._by_party[ask.party] -= 1
        if not self._by_party[ask.party]:
            del self._by_party[ask.party]
        seconds = self._clock.monotonic() - arrived
        self._metrics.time_change(ask.name, seconds)
        if RECOVERED in response.headers:
            self._metrics.count("recovered", ask.name)
        self._log.change(ask, sent, response, seconds, was_heard=was_heard)


def _most_running(ask: Ask) -> int:
    """A bot whose orders are all stuck can still cancel."""
    operation = ask.incoming.operation
    rule = operation and operation.reconcile
    is_cancel = operation and (operation.sweep or (rule and rule.kind == "cancel"))
    return bounds.CHANGES_RUNNING * (2 if is_cancel else 1)


def _give(reply: asyncio.Future[Response], response: Response) -> None:
    if not reply.done():
        reply.set_result(response)
