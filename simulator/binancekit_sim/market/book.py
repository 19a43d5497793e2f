"""Resting orders by price, then time. No operation walks more than it returns."""

from collections import OrderedDict
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice

from sortedcontainers import SortedDict

from ..values import ZERO
from .records import Order

# (is_buy, price) of the levels that changed.
Changes = set[tuple[bool, Decimal]]


class Level:
    __slots__ = ("orders", "price", "quantity")

    def __init__(self, price: Decimal) -> None:
        self.price = price
        self.quantity = ZERO
        # A plain dict slows down when its oldest keys are deleted again and again.
        self.orders: OrderedDict[Order, None] = OrderedDict()


class Book:
    def __init__(self, stride: int) -> None:
        """`stride` is how far each change moves the update id."""
        self.stride = stride
        self.update_id = 1_000_000
        self.trackers: dict[object, Changes] = {}
        self._sides: dict[bool, SortedDict[Decimal, Level]] = {
            True: SortedDict(),
            False: SortedDict(),
        }

    def best(self, is_buy: bool) -> Level | None:
        side = self._sides[is_buy]
        return side.peekitem(-1 if is_buy else 0)[1] if side else None

    def levels(self, is_buy: bool, limit: int | None = None) -> Iterator[Level]:
        """Best first."""
        side = self._sides[is_buy]
        return (side[price] for price in islice(reversed(side) if is_buy else side, limit))

    def quantity_at(self, is_buy: bool, price: Decimal) -> Decimal:
        level = self._sides[is_buy].get(price)
        return level.quantity if level else ZERO

    def top(self) -> tuple[Decimal, Decimal, Decimal, Decimal]:
        """The best bid's price and quantity, then the best ask's; zeros for an empty side."""
        bid, ask = self.best(True) or _EMPTY, self.best(False) or _EMPTY
        return bid.price, bid.quantity, ask.price, ask.quantity

    def add(self, order: Order) -> None:
        assert order.price is not None
        side = self._sides[order.is_buy]
        level = side.get(order.price)
        if level is None:
            level = side[order.price] = Level(order.price)
        level.orders[order] = None
        if order.peak:
            order.hidden = max(ZERO, order.remaining - order.peak)
        level.quantity += order.shown
        self.touch(order.is_buy, order.price)

    def reduce(self, order: Order, quantity: Decimal) -> None:
        """Take some of an order off the book. Call it before the order's own fields change."""
        assert order.price is not None
        side = self._sides[order.is_buy]
        level = side[order.price]
        level.quantity -= quantity
        if quantity == order.shown:
            del level.orders[order]
            if not level.orders:
                del side[order.price]
        self.touch(order.is_buy, order.price)

    def holds(self, order: Order) -> bool:
        level = None if order.price is None else self._sides[order.is_buy].get(order.price)
        return level is not None and order in level.orders

    def touch(self, is_buy: bool, price: Decimal) -> None:
        self.update_id += self.stride
        for changes in self.trackers.values():
            changes.add((is_buy, price))


_EMPTY = Level(ZERO)
