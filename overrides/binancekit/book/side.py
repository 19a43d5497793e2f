"""The bids or the asks of a book.

Levels stay text until they are read. Floats only find a level's place: rounding keeps their
order, and wherever two round alike, Decimals decide.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable
from decimal import MAX_PREC, Context, Decimal
from math import inf
from typing import NamedTuple

from binancekit.errors import BinanceError

Quote = tuple[str, str]

# The caller's own decimal context may be narrow.
EXACT = Context(prec=MAX_PREC)
_QUOTIENT = Context(prec=28)


class InsufficientDepth(BinanceError):
    """A book is in sync, but a side is empty or holds less than was asked about."""


class Level(NamedTuple):
    price: Decimal
    quantity: Decimal


class Side:
    """Sorted with the best level last, where a list is cheapest to change."""

    __slots__ = ("_best", "_best_quote", "_edge_key", "_sign", "edge", "keys", "name", "quotes")

    def __init__(self, name: str) -> None:
        self.name = name
        self.keys: list[float] = []
        self.quotes: list[Quote] = []
        self.edge: str | None = None  # the worst price down to which no level can be missing
        self._edge_key = -inf
        self._sign = 1.0 if name == "bids" else -1.0
        self._best_quote: Quote | None = None
        self._best: Level

    def cut(self) -> None:
        """Ignore prices beyond the worst one held, since unseen levels may lie among them."""
        self.edge, self._edge_key = self.quotes[0][0], self.keys[0]

    def update(self, changes: Iterable[Quote]) -> None:
        """Set each level, or delete it if its quantity is 0. A bad number is a ValueError."""
        keys, quotes, sign, edge_key = self.keys, self.quotes, self._sign, self._edge_key
        for quote in changes:
            price, quantity = quote
            key = float(price) * sign
            if key <= edge_key and (key < edge_key or self._is_beyond_edge(price)):
                continue
            index = bisect_left(keys, key)
            held = index < len(keys) and keys[index] == key
            if held and quotes[index][0] != price:
                index, held = self._find_among_ties(index, price)
            size = float(quantity)
            if 0.0 < size < inf:
                if held:
                    quotes[index] = quote
                elif 0.0 < key * sign < inf:
                    keys.insert(index, key)
                    quotes.insert(index, quote)
                else:
                    raise ValueError(f"{price!r} is not a price")
            elif size:
                raise ValueError(f"{quantity!r} is not a quantity")
            elif held:
                del keys[index], quotes[index]

    def best(self) -> Level:
        try:
            quote = self.quotes[-1]
        except IndexError:
            raise InsufficientDepth(f"the book has no {self.name}") from None
        if quote is not self._best_quote:
            self._best = tuple.__new__(Level, (Decimal(quote[0]), Decimal(quote[1])))
            self._best_quote = quote
        return self._best

    def first(self, n: int | None) -> list[Level]:
        quotes = reversed(self.quotes[self._start_of(n) :])
        return [Level(Decimal(price), Decimal(quantity)) for price, quantity in quotes]

    def copy(self, n: int | None) -> Side:
        start, side = self._start_of(n), Side(self.name)
        side.keys, side.quotes = self.keys[start:], self.quotes[start:]
        return side

    def average_price(self, quantity: Decimal) -> Decimal:
        cost, left = Decimal(0), quantity
        for price, size in reversed(self.quotes):
            taken = min(left, Decimal(size))
            cost, left = EXACT.fma(Decimal(price), taken, cost), EXACT.subtract(left, taken)
            if not left:
                return _QUOTIENT.divide(cost, quantity)
        held = EXACT.subtract(quantity, left)
        raise InsufficientDepth(f"the known {self.name} hold {held:f}, less than {quantity:f}")

    def _start_of(self, n: int | None) -> int:
        if n is None:
            return 0
        if type(n) is not int or n < 0:
            raise ValueError(f"the number of levels must be a whole number from 0, not {n!r}")
        return max(len(self.quotes) - n, 0)

    def _rank(self, price: str) -> Decimal:
        return Decimal(price) if self._sign > 0 else Decimal(price).copy_negate()

    def _is_beyond_edge(self, price: str) -> bool:
        return self.edge is not None and self._rank(price) < self._rank(self.edge)

    def _find_among_ties(self, index: int, price: str) -> tuple[int, bool]:
        """Place a price that is spelt differently, or differs only past a float's digits."""
        key, rank = self.keys[index], self._rank(price)
        while index < len(self.keys) and self.keys[index] == key:
            other = self._rank(self.quotes[index][0])
            if other >= rank:
                return index, other == rank
            index += 1
        return index, False
