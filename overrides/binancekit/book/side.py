"""The bids or the asks of a book.

Levels stay text until they are read. A float only finds a level's place, since rounding keeps the
order of prices. If two prices ever round alike, the side changes to exact keys.
"""

from __future__ import annotations

from bisect import bisect_left, insort
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from math import inf
from typing import Any, NamedTuple

from binancekit.errors import BinanceError
from binancekit.support.exact import EXACT, QUOTIENT

Quote = tuple[str, str]

_LEAST_SORTED = 256


class InsufficientDepth(BinanceError):
    """A book is in sync, but a side is empty or holds less than was asked about."""


class Level(NamedTuple):
    price: Decimal
    quantity: Decimal


class Side:
    """Only the best levels are kept in order, so that a change far from them costs little.

    `keys` holds those, with the best last, where a list is cheapest to change. It is empty only
    if the side is, and it grows to serve the deepest read.
    """

    __slots__ = (
        "_best",
        "_best_quote",
        "_depth",
        "_edge_key",
        "_least_key",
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
        self.edge: str | None = None  # no level is missing between the best price and this one
        self._quotes: dict[Any, Quote] = {}
        self._edge_key: Any = -inf
        self._least_key: Any = -inf  # every level from here up is in `keys`
        self._depth = _LEAST_SORTED
        self._number: Callable[[str], Any] = float
        self._sign: float = 1.0 if name == "bids" else -1.0
        self._best_quote: Quote | None = None
        self._best: Level

    def __len__(self) -> int:
        return len(self._quotes)

    def cut(self) -> None:
        """Ignore prices beyond the worst one held, since unseen levels may lie among them."""
        self._edge_key = min(self._quotes)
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
                    del quotes[key]
                    if key >= self._least_key:
                        del keys[bisect_left(keys, key)]
            elif size > 0.0 and size < inf:
                if not 0.0 < key * sign < inf:
                    raise ValueError(f"{price!r} is not a price")
                if key <= self._edge_key:
                    if key < self._edge_key:
                        continue
                    if Decimal(price) != Decimal(self.edge or 0):
                        return self._redo_exactly(changes)
                quotes[key] = quote
                if key >= self._least_key:
                    insort(keys, key)
                continue
            if size:
                raise ValueError(f"{quantity!r} is not a quantity")
        if not 0 < len(keys) <= 2 * self._depth:
            self._keep_best_sorted()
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

    def quotes(self) -> list[Quote]:
        """Every level as text with no exponent, best first."""
        return [
            (f"{Decimal(quote[0]):f}", f"{Decimal(quote[1]):f}")
            if "E" in quote[0] or "E" in quote[1]
            else quote
            for quote in map(self._quotes.__getitem__, sorted(self._quotes, reverse=True))
        ]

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
                return QUOTIENT.divide(cost, quantity)
        if len(self.keys) < len(self):
            self._deepen(2 * len(self.keys))
            return self.average_price(quantity)
        held = EXACT.subtract(quantity, left)
        raise InsufficientDepth(f"the known {self.name} hold {held:f}, less than {quantity:f}")

    def _levels(self, keys: list[Any]) -> Iterable[Level]:
        for key in reversed(keys):
            price, quantity = self._quotes[key]
            yield Level(Decimal(price), Decimal(quantity))

    def _best_keys(self, n: int | None) -> list[Any]:
        if n is not None and (type(n) is not int or n < 0):
            raise ValueError(f"the number of levels must be a whole number from 0, not {n!r}")
        count = len(self._quotes) if n is None else min(n, len(self._quotes))
        if count > len(self.keys):
            self._deepen(count)
        return self.keys[len(self.keys) - count :]

    def _deepen(self, count: int) -> None:
        self._depth = max(self._depth, 2 * count)  # with slack, or each deletion would sort again
        self._keep_best_sorted()

    def _keep_best_sorted(self) -> None:
        ordered = self.keys if len(self.keys) >= self._depth else sorted(self._quotes)
        best = ordered[-self._depth :]
        self.keys, self._least_key = best, best[0] if len(best) < len(self) else -inf

    def _redo_exactly(self, changes: list[Quote]) -> None:
        """Quantities are absolute, so the changes already made can be made again."""
        self._number, self._sign = Fraction, int(self._sign)
        self._quotes = {Fraction(quote[0]) * self._sign: quote for quote in self._quotes.values()}
        self.keys, self._least_key = sorted(self._quotes), -inf
        if self.edge is not None:
            self._edge_key = Fraction(self.edge) * self._sign
        self.update(changes)
