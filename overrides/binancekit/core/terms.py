"""Reads what each order in a call asks for, from the very parameters that are sent. No I/O."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from msgspec import Struct

from binancekit.wire.encoding import Params, in_capitals
from binancekit_api.descriptors import Leg, Operation
from binancekit_api.products import PRODUCTS

_is_amount = re.compile(r"(?:[0-9]{1,40}\.?[0-9]{0,40}|\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,2})?")
_is_symbol = re.compile(r"[\w-]+").fullmatch
_may_size = re.compile(r"qty|quantity|amount|notional|price|size|[\[\].\s]", re.IGNORECASE).search
_PLAIN_LIMITS = ("LIMIT", "LIMIT_MAKER")
_CLOSING_SIDES = {"LONG": "SELL", "SHORT": "BUY"}


class Terms(Struct, gc=False):
    """One order of a call: the call itself, an item of a batch, or an order of a list."""

    params: Params  # of the call, or of its item
    item: int  # its place in a batch; otherwise 0
    symbol: str
    side: str | None  # None where the call does not say
    type: str | None = None
    quantity: Decimal | None = None
    quote_quantity: Decimal | None = None
    price: Decimal | None = None
    stop_price: Decimal | None = None
    position_side: str = "BOTH"
    client_id: str | None = None
    reduces: bool = False  # the exchange lets it do nothing but reduce a position or an order
    has_limit: bool = False  # it trades at `price` or better, and not wherever the market is
    is_alternative: bool = False  # either it or the order before it trades, but not both
    is_pending: bool = False  # it is placed once the list's first order has filled
    base_asset: str | None = None  # these two are given where the call names them
    quote_asset: str | None = None


def market_of(product: str, operation: Operation) -> str:
    """The product that lists and prices the symbols which an operation trades."""
    return (operation.exposure and operation.exposure.market) or PRODUCTS[product].market_data


def is_closing(side: str | None, position_side: str, reduce_only: bool) -> bool:
    """In hedge mode the sides tell whether an order closes, and otherwise its flag does."""
    return reduce_only if position_side == "BOTH" else _CLOSING_SIDES.get(position_side) == side


def terms_of(product: str, operation: Operation, params: Params) -> list[Terms]:
    """The orders in a call of the spec's `operation`, or nothing if it states none.

    Raises ValueError wherever the exchange might read the parameters differently.
    """
    return _reader(product, operation).read(params) if operation.exposure else []


def recorded_terms(product: str, operation: Operation, params: Params) -> list[Terms]:
    """The same for a call in doubt, which has only one item of a batch. It never raises."""
    items = operation.exposure and operation.exposure.items
    try:
        return terms_of(
            product, operation, {items: [params]} if items and items not in params else params
        )
    except ValueError:
        return []


def amount(params: Mapping[str, Any], name: str) -> Decimal | None:
    """None for a parameter that is absent or zero."""
    value = params.get(name)
    if value is None or value == "":
        return None
    if not _is_amount.fullmatch(text := str(value)):
        raise ValueError(f"{name} is {value!r}, which is not a plain amount")
    return Decimal(text) or None


def _word(params: Params, name: str) -> str | None:
    value = params.get(name)
    return in_capitals(str(value)) if value not in (None, "") else None


def _name(params: Params, name: str) -> str:
    value = params.get(name)
    if type(value) is not str or not _is_symbol(value):
        raise ValueError(f"{name} is {value!r}, which is not a name")
    return in_capitals(value)


def _without_repeats(pairs: list[tuple[str, Any]]) -> Params:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("an order of the batch gives a parameter twice")
    return found


def _items(name: str, given: object) -> list[Params]:
    if isinstance(given, str):  # as `request()` may give a batch
        try:
            given = json.loads(given, parse_float=str, object_pairs_hook=_without_repeats)
        except (json.JSONDecodeError, RecursionError):
            raise ValueError(f"{name} is not JSON") from None
    if not (isinstance(given, list) and given and all(type(item) is dict for item in given)):
        raise ValueError(f"{name} is not a list of orders")
    return given


def _refuse_strangers(params: Params, known: frozenset[str]) -> None:
    """A parameter that the spec lacks may pass, unless it could change what is traded."""
    if not known.issuperset(params):
        spellings = {name.lower() for name in known}
        for name in params.keys() - known:
            if _may_size(name) or name.lower() in spellings:
                raise ValueError(f"the spec does not say what {name!r} does to this order")


class _Reader:
    def __init__(self, product: str, operation: Operation) -> None:
        assert operation.exposure is not None
        self._exposure = exposure = operation.exposure
        self._known = self._fields = frozenset(param.wire for param in operation.params)
        for param in operation.params:
            if param.wire == exposure.items and param.item:
                self._fields = frozenset(field.wire for field in param.item.fields)
        rule = operation.reconcile
        self._client_id = rule.client_id if rule else None
        # What an amendment says of its order does not bind the order.
        self._amends = rule is not None and rule.kind == "amend"
        self._flags = frozenset() if self._amends else self._fields
        self._market_types = PRODUCTS[market_of(product, operation)].market_order_types

    def read(self, params: Params) -> list[Terms]:
        exposure = self._exposure
        if not exposure.orders:
            return []
        _refuse_strangers(params, self._known)
        if exposure.items is None:
            return self._orders(params, 0)
        orders = []
        for index, item in enumerate(_items(exposure.items, params.get(exposure.items))):
            _refuse_strangers(item, self._fields)
            orders += self._orders(item, index)
        return orders

    def _orders(self, params: Params, item: int) -> list[Terms]:
        orders = []
        for leg in self._exposure.orders:
            order = self._order(leg, params, item)
            is_left_out = leg.type in self._fields and not (order.type or order.price)
            if not (leg.alternative and is_left_out):
                orders.append(order)
        return orders

    def _order(self, leg: Leg, params: Params, item: int) -> Terms:
        fields, flags = self._fields, self._flags
        order = Terms(params, item, "", _word(params, leg.side))
        if "quoteAsset" in fields:
            order.quote_asset = _word(params, "quoteAsset") or self._exposure.default_quote_asset
        if "symbol" in fields:
            order.symbol = _name(params, "symbol")
        else:
            order.base_asset = _name(params, "baseAsset")
            order.symbol = order.base_asset + _name(params, "quoteAsset")
        order.client_id = params.get(leg.client_id or self._client_id or "")
        order.quantity = amount(params, leg.quantity)
        if self._exposure.kind == "decrease":
            order.side, order.reduces = None, True
            return order
        if order.side not in ("BUY", "SELL"):
            raise ValueError(f"{leg.side} is {order.side!r}, and not BUY or SELL")
        if leg.quote_quantity:
            order.quote_quantity = amount(params, leg.quote_quantity)
        order.is_alternative, order.is_pending = leg.alternative, leg.pending
        self._read_prices(leg, order)
        if "positionSide" in params and "positionSide" in flags:
            order.position_side = _word(params, "positionSide") or "BOTH"
        is_flagged = ("reduceOnly" in flags and _word(params, "reduceOnly") == "TRUE") or (
            order.quantity is None
            and "closePosition" in flags
            and _word(params, "closePosition") == "TRUE"
        )
        order.reduces = is_closing(order.side, order.position_side, is_flagged)
        return order

    def _read_prices(self, leg: Leg, order: Terms) -> None:
        params = order.params
        order.type = kind = _word(params, leg.type) if leg.type in self._fields else None
        if leg.price and (price := amount(params, leg.price)):
            order.price, order.has_limit = price, kind not in self._market_types
            for name in leg.pegs:
                if name in params and _word(params, name) not in (None, "NONE"):
                    order.has_limit = False
        if kind not in _PLAIN_LIMITS and not self._amends:
            # Only a stop's own trigger says where the market will be when its limit applies.
            for name in leg.triggers[:1] if order.price else leg.triggers:
                if name in params and (trigger := amount(params, name)):
                    order.stop_price = max(trigger, order.stop_price or trigger)


_reader = cache(_Reader)
