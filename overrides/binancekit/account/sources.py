"""One account's feeds, sorted by their use."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from importlib import import_module

from binancekit.account.models import LiveOrder, OrderKey, order_key
from binancekit.account.rows import RowReader
from binancekit.limits.charges import amount_of
from binancekit_api.descriptors import Operation
from binancekit_api.feeds import Feed


def feeds_of(product: str) -> tuple[Feed, ...]:
    feeds: tuple[Feed, ...] = import_module(f"binancekit_api.{product}.account").FEEDS
    return feeds


def _list_parameters(feed: Feed, operations: Mapping[str, Operation]) -> set[str]:
    params = operations[feed.operation].params if feed.operation else ()
    return {param.wire for param in params if param.kind == "list"}


class Sources:
    def __init__(
        self, feeds: Iterable[Feed], operations: Mapping[str, Operation], pair: str | None = None
    ) -> None:
        wanted = ("all", "isolated" if pair else "cross")
        readers = [
            RowReader(feed, pair, _list_parameters(feed, operations))
            for feed in feeds
            if feed.accounts in wanted
        ]
        if pair and all(reader.feed.accounts == "all" for reader in readers):
            raise ValueError("is_isolated is only for a product that has isolated accounts")
        self._operations = operations
        self.events: dict[type, list[RowReader]] = {}
        # An event's fill goes first, so that its order is never seen to lack it.
        for reader in sorted(readers, key=lambda each: each.feed.gives != "fills"):
            if reader.feed.event is not None:
                self.events.setdefault(reader.feed.event, []).append(reader)
        self._lookups = [reader for reader in readers if reader.feed.is_lookup]
        reads = [each for each in readers if each.feed.operation and not each.feed.is_lookup]
        self.trades = {each.feed.market: each for each in reads if each.feed.gives == "fills"}
        self.snapshots = [each for each in reads if each.feed.gives != "fills"]

    def reading(self, gives: str) -> list[RowReader]:
        return [reader for reader in self.snapshots if reader.feed.gives == gives]

    def discovers(self, market: str) -> bool:
        """Whether a read tells which of the market's symbols have traded."""
        return any(reader.feed.market == market for reader in self.reading("activity"))

    def may_list(self, market: str, symbol: str) -> bool:
        return re.fullmatch(self.trades[market].feed.symbols, symbol) is not None

    def lookups(self, key: OrderKey) -> list[RowReader]:
        kind = key.market, key.is_algo
        return [each for each in self._lookups if (each.feed.market, each.feed.algo) == kind]

    def operation(self, reader: RowReader) -> Operation:
        return self._operations[reader.feed.operation or ""]

    def budget_seconds(self, reads: Iterable[tuple[RowReader, str | None]]) -> float:
        """For how long the tightest rate limit must refill to pay for these reads."""
        spent: dict[object, float] = {}
        for reader, symbol in reads:
            operation = self.operation(reader)
            for cost in operation.costs:
                bucket, amount = cost.bucket, amount_of(cost, reader.arguments(symbol, None))
                pool = bucket.name, bucket.per_endpoint and operation.path
                spent[pool] = spent.get(pool, 0.0) + amount * bucket.seconds / bucket.limit
        return max(spent.values(), default=0.0)

    def keys_of(self, order: object) -> list[OrderKey]:
        """What a reply may stand for. There are several only where markets share a model."""
        if isinstance(order, LiveOrder):
            return [order_key(order)]
        symbol = getattr(order, "symbol", None)
        found: dict[OrderKey, bool] = {}
        for reader in self._lookups:
            feed = reader.feed
            order_id = getattr(order, feed.fields["order_id"], None)
            if not (isinstance(symbol, str) and isinstance(order_id, int)):
                continue
            if self.may_list(feed.market, symbol):
                key = OrderKey(feed.market, symbol, order_id, feed.algo)
                found[key] = found.get(key) or type(order) in self._reply_types(reader)
        if not found:
            kind = type(order).__name__
            raise TypeError(f"wait takes one order, with its symbol and id, not {kind}")
        return [key for key, fits in found.items() if fits] or list(found)

    def _reply_types(self, lookup: RowReader) -> list[object]:
        return [*lookup.feed.also_finds] + [
            reply.type
            for name, operation in self._operations.items()
            if lookup.feed.operation in (name, operation.reconcile and operation.reconcile.lookup)
            for reply in operation.replies
        ]
