"""The one road for REST and socket calls: key, signature, window, right, and then the engine."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from msgspec.structs import replace

from binancekit._context import AsyncContext
from binancekit.clock import Clock
from binancekit.core.effects import Response
from binancekit.gateway.asks import Ask, stopping
from binancekit.gateway.bots import ANONYMOUS, Bot, Bots
from binancekit.gateway.changes import Changes, key_for
from binancekit.gateway.guards import Accounts
from binancekit.gateway.log import Log
from binancekit.gateway.metrics import Metrics
from binancekit.gateway.reads import Reads
from binancekit.gateway.rights import UNLISTED, closes_listen_key, right_for
from binancekit.gateway.signatures import check_signature, fault_of_window, missing, window_of
from binancekit.middleware.replies import BadRequest, reply_for
from binancekit_api.descriptors import Operation

_NOTHING = Response(200, {"content-type": "application/json;charset=UTF-8"}, b"{}")
_RECHECK_SECONDS = 2.0


def _as_if_closed(operation: Operation, given: Mapping[str, Any]) -> Response:
    lacking = [each.wire for each in operation.params if each.required and each.wire not in given]
    return reply_for(missing(lacking[0])) if lacking else _NOTHING


class Desk:
    def __init__(self, bots: Bots, clock: Clock, log: Log, accounts: Accounts) -> None:
        self.bots, self.clock, self.log = bots, clock, log
        self.metrics = Metrics()
        self.reads = Reads(clock, self.metrics)
        self.changes = Changes(clock, self.metrics, log, accounts)
        self.is_stopping = False
        self._rechecked: dict[str, float] = {}

    def party(self, bot: Bot | None, program: str) -> tuple[str, str]:
        """Programs with one key, or none, are told apart by their User-Agent."""
        if bot is None:
            return ANONYMOUS, program[:200]
        return bot.name, "" if self.bots.are_named else program[:200]

    async def check_time(self, context: AsyncContext, given: Mapping[str, Any]) -> int:
        """Return the end of the request's window, by the exchange's clock."""
        window, sender = window_of(given), context.engine.sender
        clock = sender.server_clock
        if clock.needs_measuring(True):
            await context.driver.run(sender.measure_clock())
        fault = fault_of_window(window, clock.now(), clock.uncertainty)
        if fault and self._may_recheck(context.product):  # the wrong clock may be ours
            await context.driver.run(sender.measure_clock())
            fault = fault_of_window(window, clock.now(), clock.uncertainty)
        if fault:
            raise fault
        return window[1]

    async def answer(
        self, ask: Ask, api_key: object, payload: bytes, *, is_logged_on: bool = False
    ) -> Response:
        """`payload` is what the bot signed, if it did."""
        arrived, operation = self.clock.monotonic(), ask.incoming.operation
        is_read = operation.repeat == "safe" if operation else ask.incoming.method == "GET"
        try:
            await self._admit(ask, api_key, payload, is_logged_on)
        except ValueError as error:
            response = reply_for(error)
            if ask.bot and not is_read:
                self.log.change(ask, None, response, 0.0)
        else:
            if self.is_stopping:
                response = stopping()
            elif is_read:
                response = await self.reads.answer(ask)
            elif operation and closes_listen_key(operation):
                response = _as_if_closed(operation, ask.incoming.given)
            else:
                response = await self.changes.answer(ask, arrived)
        name = operation.name if operation and " " not in operation.name else UNLISTED
        self.metrics.count("requests", ask.name, ask.context.product, name, response.status)
        return self._without_real_key(ask, response)

    async def _admit(self, ask: Ask, api_key: object, payload: bytes, is_logged_on: bool) -> None:
        operation, given = ask.incoming.operation, ask.incoming.given
        is_listed = operation is not None and " " not in operation.name
        if operation and is_listed and operation.security == "NONE":
            return
        bot = ask.bot or self.bots.identify(api_key)
        valid_until, key = None, ask.incoming.idempotency_key
        if operation.signed if operation else "signature" in given or "timestamp" in given:
            if not is_logged_on:
                check_signature(bot.verify, payload, given.get("signature"))
            valid_until = await self.check_time(ask.context, given)
        bot.require(right_for(operation if is_listed else None), ask.operation_name)
        if key is not None and ask.context.engine.journal is None:
            if operation is None or operation.repeat != "safe":
                raise BadRequest(-1020, "Idempotency-Key needs a gateway with BINANCE_JOURNAL set")
        elif key is not None:
            key = key_for(bot.name, key)
        ask.incoming = replace(ask.incoming, valid_until=valid_until, idempotency_key=key)

    def _may_recheck(self, product: str) -> bool:
        now = self.clock.monotonic()
        if now < self._rechecked.get(product, now):
            return False
        self._rechecked[product] = now + _RECHECK_SECONDS
        return True

    def _without_real_key(self, ask: Ask, response: Response) -> Response:
        real = (ask.context.credentials.api_key or "").encode()
        if self.bots.are_named and ask.bot and len(real) > 8 and real in response.body:
            return Response(response.status, response.headers, response.body.replace(real, b"***"))
        return response
