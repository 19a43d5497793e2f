"""Places and cancels one far-off order, and checks that the account's stream shows both."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from binancekit.cli.exits import ExitCode, note
from binancekit.cli.verify.listening import frames_until
from binancekit.cli.verify.probes import Probe, Unavailable
from binancekit.cli.verify.report import Difference, reason_for
from binancekit.cli.verify.schemas import Document, Json
from binancekit.cli.verify.session import Session
from binancekit.core.failures import may_have_executed
from binancekit.errors import ApiError, BinanceError, InvalidOrder, RateLimited
from binancekit.support.exact import EXACT
from binancekit.support.registry import market_operation
from binancekit.wire.decoding import parse_json

USER_STREAM = "STREAM user"

# Shares of the best bid. The lowest that the symbol's filters allow is used.
_DISTANCES = tuple(map(Decimal, ("0.8", "0.9", "0.96")))
_MOST_DOUBLINGS = 40
_CANCEL_ATTEMPTS = 3
# The balance's event follows the order's.
_LINGER_SECONDS = 0.2


def account_events(document: Document) -> Json | None:
    """A schema for any event of the user stream, if the product has one."""
    for channel in document.root.get("channels", {}).values():
        if channel.get("x-binance-kind") == "user":
            payloads = [message["payload"] for message in channel["messages"].values()]
            return {"anyOf": payloads, "x-binance-tag": "e"}
    return None


def has_plain_orders(rest: Mapping[str, Probe]) -> bool:
    """Whether an order can be placed, and then found and cancelled by the id that we gave it."""
    if not {"new_order", "cancel_order"} <= rest.keys():
        return False
    place, cancel = (rest[name].operation.reconcile for name in ("new_order", "cancel_order"))
    return bool(place and cancel and place.client_id and place.query.keys() <= cancel.query.keys())


class TrialOrder:
    def __init__(self, session: Session, document: Document, schema: Json, seconds: float) -> None:
        self._session = session
        self._document = document
        self._schema = schema
        self._seconds = seconds
        self._client_id = f"verify-{os.urandom(8).hex()}"
        self._own_events: list[bytes] = []

    def check(self) -> None:
        session, rest = self._session, self._session.rest
        place, cancel = rest["new_order"], rest["cancel_order"]
        rule, cancel_rule = place.operation.reconcile, cancel.operation.reconcile
        assert rule and rule.client_id and cancel_rule, "has_plain_orders has checked this"
        order = self._far_off_order() | {rule.client_id: self._client_id}
        which = {name: order[source] for name, source in rule.query.items() if source in order}
        endings = [f'"{word}"'.encode() for words in cancel_rule.done.values() for word in words]

        def is_shown(*, ended: bool) -> bool:
            return any(any(end in event for end in endings) == ended for event in self._own_events)

        session.wait_for(session.charges(place.operation, order))
        with session.client.user_events(raw=True) as events:
            may_be_open = True
            try:
                try:
                    self._call(place, order)
                except ApiError as refusal:
                    may_be_open = not _did_nothing(refusal)
                    raise
                self._listen(events, lambda: is_shown(ended=False), self._seconds)
                self._look_at_open_order(rest[rule.lookup], which)
            finally:
                if may_be_open:
                    self._cancel(cancel, which)
            self._listen(events, lambda: is_shown(ended=True), self._seconds)
            self._listen(events, lambda: False, _LINGER_SECONDS)
        for ended, what in ((False, "the new order"), (True, "the cancel")):
            if not is_shown(ended=ended):
                detail = f"no event for {what} in {self._seconds:g} s"
                session.report.add(USER_STREAM, Difference("silent_stream", "", detail))

    def _call(self, probe: Probe, arguments: Json, *, wait: bool = True) -> None:
        response = self._session.send(probe.operation, arguments, wait=wait)
        self._session.compare_reply(probe, arguments, response)

    def _look_at_open_order(self, lookup: Probe, which: Json) -> None:
        """Read the open orders while ours is open, so that the list has a row to compare."""
        with suppress(Unavailable):
            self._call(lookup, which)
            if listing := self._session.rest.get("open_orders"):
                self._call(listing, {"symbol": which["symbol"]})

    def _cancel(self, probe: Probe, which: Json) -> None:
        """Cancel the order. Only this run uses its id, so a retry cannot hit another order."""
        for _ in range(_CANCEL_ATTEMPTS):
            try:
                self._call(probe, which, wait=False)
                return
            except BinanceError as error:
                failure = error
                if _did_nothing(error):
                    break
        self._session.report.skip(probe.subject, reason_for(failure))
        self._session.report.failure = ExitCode.OUTCOME_UNKNOWN
        product = self._session.client.product
        flags = (f"--{_flag(probe, name)} {which[name]}" for name in which if name != "symbol")
        note(
            f"warning: the trial order may still be open. To cancel it: binancekit {product} "
            f"cancel-order {which['symbol']} {' '.join(flags)}"
        )
        if isinstance(failure, RateLimited):
            raise failure
        raise Unavailable("the trial order could not be cancelled")

    def _listen(self, events: Any, done: Callable[[], bool], seconds: float) -> None:
        session = self._session
        session.show("listening to the account's stream")
        for frame in frames_until(events, done, seconds):
            if isinstance(frame, bytes) and (event := session.parse(USER_STREAM, frame)) is not ...:
                session.compare(USER_STREAM, event, self._document, self._schema, public=False)
                if self._client_id.encode() in frame:
                    self._own_events.append(frame)

    def _far_off_order(self) -> Json:
        """About the smallest bid that the filters allow, well below the market."""
        session, symbol = self._session, self._session.symbol
        try:
            depth = market_operation(session.client.product, "depth")
            book = parse_json(session.send(depth, {"symbol": symbol, "limit": 10}).body)
            best = Decimal(book["bids"][0][0])
            rules = session.client.rules(symbol)
            hedged = "position_mode" in session.rest and self._is_hedged()
        except (LookupError, TypeError, ValueError, ArithmeticError):
            raise Unavailable("the best bid or the symbol's filters could not be read") from None
        order: Json = {"symbol": symbol, "side": "BUY", "type": "LIMIT", "timeInForce": "GTC"}
        order |= {"positionSide": "LONG"} if hedged else {}
        for distance in _DISTANCES:
            price = rules.round_price(EXACT.multiply(best, distance), "down")
            for doublings in range(_MOST_DOUBLINGS):
                size = rules.round_quantity(EXACT.multiply(rules.step_size, 2**doublings))
                with suppress(InvalidOrder, ValueError):
                    rules.check(
                        side="BUY", type="LIMIT", price=price, quantity=size, reference_price=best
                    )
                    return order | {"price": price, "quantity": size}
        raise Unavailable("the symbol's filters allow no order far from the market")

    def _is_hedged(self) -> bool:
        response = self._session.send(self._session.rest["position_mode"].operation, {})
        return parse_json(response.body)["dualSidePosition"] is True


def _flag(probe: Probe, wire: str) -> str:
    return next(p.name for p in probe.operation.params if p.wire == wire).replace("_", "-")


def _did_nothing(error: BinanceError) -> bool:
    # Spot's rule is the stricter one: after any 503, the outcome is unknown.
    return not may_have_executed(error)
