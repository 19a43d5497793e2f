"""Counts the client's orders from when they pass until the live account shows them. No I/O.

    in flight --refused, or never sent--> gone
        |-------accepted---------------> answered --the account shows its orders--> gone
        '-------no answer--------------> in doubt --settled--> answered, or gone

A claim that is answered or in doubt also goes once a read of the account must have covered it.
"""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from math import inf

from msgspec import Struct, to_builtins

from binancekit.core.books import Books
from binancekit.core.failures import may_have_executed
from binancekit.core.inquiry import recv_window_of
from binancekit.core.terms import Terms
from binancekit.errors import ApiError, ConnectionFailed, OutcomeUnknown, ReplaceFailed
from binancekit.support.exact import EXACT
from binancekit.wire.refusals import item_error
from binancekit_api.common import CODES
from binancekit_api.descriptors import Operation

_ZERO = Decimal(0)
_LATE_MS = 60_000  # an exchange in trouble may act this long after a request's window
_ID_KEYS = ("orderId", "algoId")


class Claim(Struct, eq=False):
    """What one order, or one side of a list, may add."""

    operation: Operation
    terms: Terms
    quantity: Decimal | None  # None if it is not known, which blocks its side
    amends: bool  # `quantity` is then the new size of an order that the account counts too
    is_unique: bool = False  # we made its client id
    order_ids: tuple[int, ...] = ()  # once it is answered
    is_in_doubt: bool = False
    acts_by: float = inf  # the exchange's time after which it can no longer take effect

    def conclude(self, result: object, now: int) -> bool:
        """Take the call's result or error, and return whether the claim still stands."""
        if isinstance(result, ReplaceFailed):
            result = result.placed
            if result is None or isinstance(result, ApiError):
                return False
        if isinstance(result, dict):
            result = item_error(result) or result
        if isinstance(result, ConnectionFailed) or _is_refusal(result):
            return False
        self.is_in_doubt = result is None or isinstance(result, BaseException)
        if self.is_in_doubt:
            self.acts_by = now + recv_window_of(self.terms.params) + _LATE_MS
        else:
            self.acts_by, self.order_ids = now, _ids_of(result)
        return True

    def is_about(self, unknown: OutcomeUnknown, operation: Operation | None) -> bool:
        params = self.terms.params
        is_same = all(unknown.params.get(name) == value for name, value in params.items())
        return (
            self.is_in_doubt and is_same and self.operation.name == (operation and operation.name)
        )

    def is_shown(self, books: Books, market: str) -> bool:
        """Whether the account now counts all of it."""
        terms = self.terms
        if self.acts_by == inf:
            return False
        if books.read_until(market) > self.acts_by:
            return True
        if self.is_in_doubt:
            is_named = self.is_unique and not self.amends
            return is_named and books.has_named(market, terms.symbol, terms.client_id)
        if self.amends:
            return self.adds(books, market) == 0
        return books.has(self.operation, market, terms.symbol, self.order_ids)

    def adds(self, books: Books, market: str) -> Decimal | None:
        if not self.amends or self.quantity is None:
            return self.quantity
        # This is worked out each time, since another amendment may shrink the order meanwhile.
        order = books.amended(market, self.terms, self.order_ids)
        if order is None:
            return self.quantity
        if order.is_over or order.reduces:
            return _ZERO
        return max(EXACT.subtract(self.quantity, order.quantity), _ZERO)


def claims_for(
    operation: Operation, orders: list[tuple[Terms, Decimal | None]], fresh_ids: frozenset[str]
) -> list[Claim]:
    rule = operation.reconcile
    amends = rule is not None and rule.kind == "amend"
    claims: list[Claim] = []
    for terms, quantity in orders:
        if not (terms.is_alternative and claims):  # alternatives share a side and a quantity
            is_unique = terms.client_id in fresh_ids if type(terms.client_id) is str else False
            claims.append(Claim(operation, terms, quantity, amends, is_unique))
    return claims


def _is_refusal(result: object) -> bool:
    if not isinstance(result, ApiError) or result.code in CODES.replace_partly_failed:
        return False
    if result.data and result.code not in CODES.replace_failed and any(_ids_in(result.data)):
        return False
    # The reconciler has already turned every other doubt into an OutcomeUnknown.
    return result.status is not None or not may_have_executed(result)


def _ids_of(result: object) -> tuple[int, ...]:
    if type(order_id := getattr(result, "order_id", None)) is int:
        return (order_id,)
    return tuple(_ids_in(to_builtins(result, enc_hook=str)))


def _ids_in(reply: object) -> Iterator[int]:
    if isinstance(reply, dict):
        yield from (reply[key] for key in _ID_KEYS if type(reply.get(key)) is int)
        reply = [inner for key, inner in reply.items() if key != "cancelResponse"]
    if isinstance(reply, list | tuple):
        for inner in reply:
            yield from _ids_in(inner)
