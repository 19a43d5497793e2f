"""What a guard asks of a live account, which lies in a higher layer."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager
from decimal import Decimal
from typing import NamedTuple, Protocol

from binancekit.core.terms import Terms
from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Operation


class Amended(NamedTuple):
    """The order that an amendment is about, as the account knows it."""

    quantity: Decimal
    reduces: bool
    is_over: bool


class Books(Protocol):
    """`market` is the account's name for one of its parts. Times are the exchange's."""

    def exposure(
        self, market: str, symbol: str, side: str, base: str | None, shares: Callable[[str], bool]
    ) -> tuple[Decimal, Decimal]:
        """The most that is held on a side, and the most that open orders can add to it.

        Where a balance is what is held, `shares` tells which symbols have the same `base` asset.
        """

    def holds_balances(self, market: str) -> bool: ...

    def has(self, operation: Operation, market: str, symbol: str, ids: tuple[int, ...]) -> bool:
        """Whether `exposure` accounts for each of these orders, which `operation` placed."""

    def has_named(self, market: str, symbol: str, client_id: str | None) -> bool: ...

    def amended(self, market: str, terms: Terms, ids: tuple[int, ...] = ()) -> Amended | None:
        """The order that an amendment names by the exchange's id, or that its reply names in `ids`.

        A client id tells nothing, since it may have passed to an order that no event has shown yet.
        """

    def read_until(self, market: str) -> int:
        """A read has confirmed all that happened before this time."""


class Account(Protocol):
    """An open live account. `lock` must be held while `books` is used."""

    lock: AbstractContextManager[object]
    books: Books
    trouble: Callable[[], str | None]  # why it is out of sync, if it is

    def market_for(self, operation: Operation, params: Params) -> str | None:
        """The market in which it follows such a call's orders, if it does."""
