"""Which records `binancekit export` reads, and how: a product's `x-binance-export`, as data."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

from msgspec import Struct, field

Tests = Mapping[str, tuple[str, ...]]
"""Each name's value, as text, must be one of those given."""


class Effect(Struct, frozen=True):
    """What a row does to its wallet, if its columns pass `when`. The spec calls the name `is`.

    A `trade` swaps its base and quote amounts, and a `receipt` is one that was paid from outside.
    A `credit` adds its signed `amount`, and a `debit` takes it away.
    """

    name: Literal["trade", "receipt", "credit", "debit"]
    when: Tests = field(default_factory=dict)


class ExportSource(Struct, frozen=True, eq=False):
    """One list of records. A row's keys and the parameters are in the exchange's spelling."""

    name: str  # stored in the spool of an unfinished export, so it never changes
    kind: str  # for `--kind`; its rows have the singular
    read: str  # the history method
    wallet: str
    fields: Mapping[str, str]  # each column, with the row's key
    values: Mapping[str, str] = field(default_factory=dict)  # for columns that the row lacks
    effects: tuple[Effect, ...] = ()  # the first that matches applies
    calls: tuple[Mapping[str, str | int], ...] = ()  # each set of arguments is a query
    only: Tests = field(default_factory=dict)  # other rows are left out
    by_card: Tests = field(default_factory=dict)  # rows whose wallet is a card
    parts: str | None = None  # the key of a list in the row, each of whose items is an entry
    spent_parts: str | None = None  # the same, only where the row's amount is negative
    includes_fee: bool = False  # the quote amount is what changed hands after the fee
    may_swap_amounts: bool = False  # it is unconfirmed which amount is the base's
    market: str | None = None  # rows come a symbol at a time, and this product lists the symbols
    symbols: str | None = None  # a pattern for those that are no longer listed
    activity: tuple[str, ...] = ()  # the sources whose rows show which symbols were traded
    routed: bool = False  # of the listed symbols, only the routed ones are asked for
    former_quote_assets: tuple[str, ...] = ()  # to read the names of delisted symbols
    isolated: str | None = None  # the parameter that chooses an isolated account
    isolated_accounts: str | None = None  # the operation whose `assets` lists those accounts
    essential: bool = False  # a refusal leaves out the product, and the export is partly done
    on_request: bool = False  # read only if its product or its kind is named
    omits: tuple[str, ...] = ()  # related records that nothing reads, for the summary
    role: Literal["master", "member"] | None = None  # whose key reads it, among sub-accounts
    parties: tuple[str, ...] = ()  # the sender's and receiver's keys; keeps what the master got
    overlaps: str | None = None  # a source that may list the same ids, and whose rows are kept
