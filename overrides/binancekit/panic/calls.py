"""The panic button's calls: each is tried once, briefly, and ahead of other reads."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from binancekit.core.effects import Call, Flow, TransportFailure
from binancekit.core.engine import Engine
from binancekit.core.failures import worth_retrying
from binancekit.core.sender import public
from binancekit.errors import (
    ApiError,
    BinanceError,
    ConnectionFailed,
    DecodeError,
    JournalError,
    OutcomeUnknown,
    RateLimited,
)
from binancekit.rules import Rules
from binancekit.support.registry import market_operation
from binancekit.wire.decoding import parse_json, to_model
from binancekit_api.panic_plans import Listing
from binancekit_api.products import PRODUCTS

Row = Mapping[str, Any]

# One call that hangs, or waits for budget, holds up every other symbol for this long at most.
_CALL_SECONDS = 5.0
_BUDGET_SECONDS = 1.0


def is_temporary(error: Exception) -> bool:
    if isinstance(error, RateLimited | ConnectionFailed | OutcomeUnknown):
        return True
    return isinstance(error, ApiError) and worth_retrying(error)


def is_not_offered(error: Exception) -> bool:
    """Whether a refused read means that the account, or this host, lacks what was asked about."""
    is_refusal = isinstance(error, ApiError) and not is_temporary(error)
    return is_refusal and getattr(error, "status", None) in (200, 400, 401, 404, 501)


class Calls:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self.doubts: list[OutcomeUnknown] = []
        self._rules: dict[str, dict[str, Rules]] = {}

    def takes_symbol(self, name: str) -> bool:
        return any(param.wire == "symbol" for param in self.engine.operations[name].params)

    def rows(self, listing: Listing, symbol: str | None = None) -> Flow[list[Row]]:
        """Plain JSON, since a tolerant decoder could leave out a row, and so hide an order."""
        operation = self.engine.operations[listing.read]
        call = self.engine.prepare(operation, {}, extra={**listing.arguments, "symbol": symbol})
        reply = yield from _read(self.engine, call)
        if listing.rows and isinstance(reply, dict):
            is_empty = reply.get("total") in (0, "0")
            reply = reply.get(listing.rows) or ([] if is_empty else reply.get(listing.rows))
        elif reply == {} and operation.may_be_empty:
            reply = []
        if not isinstance(reply, list) or not all(isinstance(row, dict) for row in reply):
            raise DecodeError(f"the reply of {listing.read} is not a list of rows")
        tests = listing.only.items()
        return [row for row in reply if all(row.get(key, good[0]) in good for key, good in tests)]

    def rules(self, product: str) -> Flow[dict[str, Rules]]:
        """Every symbol's rules, read afresh for this run, since old ones may no longer hold."""
        if product not in self._rules:
            engine = self.engine.for_market(PRODUCTS[product].market_data)
            operation = market_operation(product, "exchange_info")
            call = engine.prepare(operation, {})
            reply = yield from _read(engine, call)
            info = to_model(reply, operation.replies[-1].type, tolerance=call.tolerance)
            self._rules[product] = {entry.symbol: Rules(entry) for entry in info.symbols or ()}
        return self._rules[product]

    def change(self, name: str, params: Row, *, closes_out: bool = False) -> Flow[Any]:
        """Cancel or close. Neither does harm twice, so a broken journal does not stop them."""
        try:
            return (yield from self._change(name, params, closes_out, unrecorded=False))
        except JournalError:
            return (yield from self._change(name, params, closes_out, unrecorded=True))

    def settle(self) -> Flow[list[Any]]:
        """Once nothing is open: end the doubts, and return the closing orders that turn up."""
        engine, found = self.engine, []
        for doubt in tuple(self.doubts):
            rule = engine.operations[doubt.operation].reconcile
            try:
                if rule is not None and rule.kind == "place":
                    found.append((yield from engine.settle(doubt)))
                elif engine.journal is not None:  # the reads have shown the cancel's work done
                    yield from engine.journal.release(doubt)
            except OutcomeUnknown as still:
                self.doubts.append(still)
            except ApiError:
                pass
            except BinanceError:
                continue
            self.doubts.remove(doubt)
        return found

    def _change(self, name: str, params: Row, closes_out: bool, unrecorded: bool) -> Flow[Any]:
        call = _hurry(self.engine, self.engine.prepare(self.engine.operations[name], params))
        call.closes_out, call.unrecorded = closes_out, unrecorded
        try:
            return (yield from self.engine.flow(call))[1]
        except OutcomeUnknown as doubt:
            self.doubts.append(doubt)
            raise


def _hurry(engine: Engine, call: Call) -> Call:
    call.urgent = call.hurried = True
    call.timeout = min(call.timeout, _CALL_SECONDS)
    call.deadline = engine.sender.clock.monotonic() + _BUDGET_SECONDS
    return call


def _read(engine: Engine, call: Call) -> Flow[Any]:
    try:
        response = yield from engine.sender.send(_hurry(engine, call))
    except TransportFailure as failure:
        raise public(call, failure) from None
    return parse_json(response.body)
