"""Where a live account learns each thing: a product's `x-binance-account`, as data."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

from attrs import field, frozen

Gives = Literal[
    "orders", "fills", "balances", "positions", "activity", "transfers", "hints",
    "totals", "assetTotals", "positionRisks", "marginCalls",
]  # fmt: skip


@frozen(eq=False)
class Feed:
    """One operation or event, and what its rows mean.

    Paths are Python attributes joined by dots. A field's path starts at the row, or with "/" at the
    whole message. Values that begin with "$" are filled in by the live account.
    """

    gives: Gives
    operation: str | None = None  # a key of the product's OPERATIONS
    is_lookup: bool = False  # the operation finds one order
    event: type | None = None
    arguments: Mapping[str, object] = field(factory=dict)  # in the exchange's spelling
    when: Mapping[str, object] = field(factory=dict)  # what marks an event as this feed's
    rows: tuple[str, ...] = ()
    fields: Mapping[str, str] = field(factory=dict)
    market: str = ""
    symbols: str = ".+"  # on a read of fills: a pattern for the symbols that its market may list
    also_finds: tuple[type, ...] = ()  # on a look-up: models of its orders that are inside replies
    # On a look-up: for each field, the exchange's keys that may hold it in a request or its reply.
    reply_keys: Mapping[str, tuple[str, ...]] = field(factory=dict)
    forgets_unfilled_after_ms: int = 0  # on a look-up: an older order vanishes as it is cancelled
    is_allocation: bool = False  # on a read of fills: they are those of routed orders
    id_parameter: str | None = None  # pages through one millisecond, where paging has no cursor
    parts: tuple[Mapping[str, object], ...] = ()  # or arguments that split its rows
    unit: str | None = None  # on totals: the asset that they are in
    calm: tuple[str, ...] = ()  # on margin calls: the statuses that are no warning
    algo: bool = False
    accounts: Literal["all", "cross", "isolated"] = "all"
