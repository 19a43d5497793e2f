"""One account's feeds, sorted by their use."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from importlib import import_module

from binancekit.account.fills import FillLog
from binancekit.account.models import Listing, LiveOrder, OrderKey, order_key
from binancekit.account.rows import RowReader
from binancekit.account.setbacks import Subject
from binancekit.limits.charges import amount_of
from binancekit_api.descriptors import Operation
from binancekit_api.feeds import Feed

_RISKS = ("totals", "assetTotals", "positionRisks")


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
        self.risks = [each for each in readers if each.feed.gives in _RISKS]
        self.warnings = {r.feed.event: r for r in readers if r.feed.gives == "marginCalls"}
        readers = [each for each in readers if each.feed.gives not in (*_RISKS, "marginCalls")]
        self.events: dict[type, list[RowReader]] = {}
        # An event's fill goes first, so that its order is never seen to lack it.
        for reader in sorted(readers, key=lambda each: each.feed.gives != "fills"):
            if reader.feed.event is not None:
                self.events.setdefault(reader.feed.event, []).append(reader)
        self._lookups = [reader for reader in readers if reader.feed.is_lookup]
        reads = [each for each in readers if each.feed.operation and not each.feed.is_lookup]
        self.fills = {
            (each.feed.market, each.feed.is_allocation): each
            for each in reads
            if each.feed.gives == "fills"
        }
        self.trades = {market: each for (market, routed), each in self.fills.items() if not routed}
        self.snapshots = [each for each in reads if each.feed.gives != "fills"]
        with_positions = {reader.feed.market for reader in self.reading("positions")}
        self.cash_market = next((name for name in self.trades if name not in with_positions), None)
        rules = {each.lookup: each for op in operations.values() if (each := op.reconcile)}
        self._renaming = {
            reader.feed.market: rules[reader.feed.operation].finds.renamed_when
            for reader in self._lookups
            if reader.feed.operation in rules and not reader.feed.algo
        }
        self._prices = {reader: self._price(reader) for reader in reads}

    def fill_readers(self, market: str) -> list[RowReader]:
        return [self.fills[key] for key in sorted(self.fills) if key[0] == market]

    def snapshot_subjects(self, listings: Callable[[], list[Listing]]) -> Iterator[Subject]:
        for reader in self.snapshots:
            if reader.takes("$symbol"):
                yield from (
                    (reader, each[1]) for each in listings() if each[0] == reader.feed.market
                )
            else:
                yield reader, None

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

    def lookup_after(self, operation: Operation) -> RowReader | None:
        """The look-up for the orders that an operation places, changes or cancels, if it does."""
        rule = (
            self._operations[operation.sweep.cancel] if operation.sweep else operation
        ).reconcile
        if rule is None:
            return None
        if rule.finds.kind == "list":  # only a market without positions has lists
            return next((r for r in self._lookups if r.feed.market == self.cash_market), None)
        return next((each for each in self._lookups if each.feed.operation == rule.lookup), None)

    def renamed_when(self, market: str) -> Container[str]:
        """The statuses in which a look-up no longer shows an order's own client id."""
        return self._renaming.get(market, ())

    def operation(self, reader: RowReader) -> Operation:
        return self._operations[reader.feed.operation or ""]

    def budget_seconds(self, reads: Iterable[Subject]) -> float:
        """For how long the tightest rate limit must refill to pay for these reads."""
        spent: dict[object, float] = {}
        for reader, _ in reads:
            for pool, seconds in self._prices.get(reader) or self._price(reader):
                spent[pool] = spent.get(pool, 0.0) + seconds
        return max(spent.values(), default=0.0)

    def full_cost(self, log: FillLog) -> float:
        """The same, for a round that reads every watched symbol."""
        watched = (key for key, cursor in log.cursors.items() if cursor.is_watched)
        readers = filter(None, (self.fills.get((k.market, k.is_allocation)) for k in watched))
        trades = ((reader, None) for reader in readers)
        return self.budget_seconds([*self.snapshot_subjects(log.listings), *trades])

    def _price(self, reader: RowReader) -> list[tuple[object, float]]:
        operation, arguments = self.operation(reader), reader.arguments("any symbol", None)
        return [
            (
                (cost.bucket.name, cost.bucket.per_endpoint and operation.path),
                amount_of(cost, arguments) * cost.bucket.seconds / cost.bucket.limit,
            )
            for cost in operation.costs
        ]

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
