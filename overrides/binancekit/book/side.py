"""The bids or the asks of a book.

Levels stay text until they are read. A float only finds a level's place, since rounding keeps the
order of prices. If two prices ever round alike, the side changes to exact keys.
"""

from __future__ import annotations

from bisect import bisect_left, insort
from collections.abc import Callable, Iterable
from decimal import MAX_PREC, Context, Decimal
from fractions import Fraction
from math import inf
from typing import Any, NamedTuple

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
    """`keys` is sorted with the best level last, where a list is cheapest to change."""

    __slots__ = (
        "_best",
        "_best_quote",
        "_edge_key",
        "_number",
        "_quotes",
        "_sign",
        "edge",
        "keys",
        "name",
    )

    def __init__(self, name: str) -> None:
        self.name = name
        self.keys: list[Any] = []
        self.edge: str | None = None  # the worst price as far as which no level can be missing
        self._quotes: dict[Any, Quote] = {}
        self._edge_key: Any = -inf
        self._number: Callable[[str], Any] = float
        self._sign: float = 1.0 if name == "bids" else -1.0
        self._best_quote: Quote | None = None
        self._best: Level

    def cut(self) -> None:
        """Ignore prices beyond the worst one held, since unseen levels may lie among them."""
        self._edge_key = self.keys[0]
        self.edge = self._quotes[self._edge_key][0]

    def update(self, changes: list[Quote]) -> None:
        """Set each level, or delete it if its quantity is 0. A bad number is a ValueError."""
        keys, quotes, number, sign = self.keys, self._quotes, self._number, self._sign
        for quote in changes:
            price, quantity = quote
            key = number(price) * sign
            size = float(quantity)
            held = quotes.get(key)
            if held is not None:
                if held[0] != price and Decimal(held[0]) != Decimal(price):
                    return self._redo_exactly(changes)
                if size > 0.0 and size < inf:
                    quotes[key] = quote
                    continue
                if not size:
                    del quotes[key], keys[bisect_left(keys, key)]
            elif size > 0.0 and size < inf:
                if not 0.0 < key * sign < inf:
                    raise ValueError(f"{price!r} is not a price")
                if key <= self._edge_key:
                    if key < self._edge_key:
                        continue
                    if Decimal(price) != Decimal(self.edge or 0):
                        return self._redo_exactly(changes)
                quotes[key] = quote
                insort(keys, key)
                continue
            if size:
                raise ValueError(f"{quantity!r} is not a quantity")
        return None

    def best(self) -> Level:
        try:
            quote = self._quotes[self.keys[-1]]
        except IndexError:
            raise InsufficientDepth(f"the book has no {self.name}") from None
        if quote is not self._best_quote:
            self._best = tuple.__new__(Level, (Decimal(quote[0]), Decimal(quote[1])))
            self._best_quote = quote
        return self._best

    def first(self, n: int | None) -> list[Level]:
        return list(self._levels(self._best_keys(n)))

    def copy(self, n: int | None) -> Side:
        """A side to read from, not to update."""
        side, quotes = Side(self.name), self._quotes
        side.keys = self._best_keys(n)
        side._quotes = {key: quotes[key] for key in side.keys}
        return side

    def average_price(self, quantity: Decimal) -> Decimal:
        cost, left = Decimal(0), quantity
        for level in self._levels(self.keys):
            taken = min(left, level.quantity)
            cost, left = EXACT.fma(level.price, taken, cost), EXACT.subtract(left, taken)
            if not left:
                return _QUOTIENT.divide(cost, quantity)
        held = EXACT.subtract(quantity, left)
        raise InsufficientDepth(f"the known {self.name} hold {held:f}, less than {quantity:f}")

    def _levels(self, keys: list[Any]) -> Iterable[Level]:
        for key in reversed(keys):
            price, quantity = self._quotes[key]
            yield Level(Decimal(price), Decimal(quantity))

    def _best_keys(self, n: int | None) -> list[Any]:
        if n is not None and (type(n) is not int or n < 0):
            raise ValueError(f"the number of levels must be a whole number from 0, not {n!r}")
        return self.keys[0 if n is None else max(len(self.keys) - n, 0) :]

    def _redo_exactly(self, changes: list[Quote]) -> None:
        """Quantities are absolute, so the changes already made can be made again."""
        self._number, self._sign = Fraction, int(self._sign)
        self._quotes = {Fraction(quote[0]) * self._sign: quote for quote in self._quotes.values()}
        self.keys = sorted(self._quotes)
        if self.edge is not None:
            self._edge_key = Fraction(self.edge) * self._sign
        self.update(changes)
