"""Collects an account's records into a spool, one query at a time."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from operator import attrgetter

from attrs import Factory, define

from binancekit._context import BlockingContext
from binancekit.errors import ApiError, BinanceError, DecodeError, HistoryUnavailable
from binancekit.export.assets import Listing, Pair
from binancekit.export.entries import Entry
from binancekit.export.family import members_of
from binancekit.export.gaps import Missing, too_old, unanswered, unreadable
from binancekit.export.movements import settle
from binancekit.export.plan import Sources, sources_of
from binancekit.export.refusals import NOT_ALLOWED, is_outage, is_unclear
from binancekit.export.steps import Reader, Step
from binancekit.history.query import paged_operation
from binancekit.support.registry import operations_of
from binancekit_api.exports import ExportSource

_IDENTITY = attrgetter("wallet", "kind", "id", "symbol", "side", "income_type", "asset")

Progress = Callable[[str, int, int], None]
"""Takes a stage's title, how many of its steps are done, and how many it has."""


class UnknownSymbol(ApiError):
    """No product lists a symbol that was named, so asking again cannot help."""


@define
class Job:
    """`symbols` narrow the trades alone. `connect` gives a product's client."""

    sources: Sources
    symbols: Sequence[str]
    connect: Callable[[str], BlockingContext]
    reader: Reader
    progress: Progress
    missing: list[Missing] = Factory(list)
    refused: list[tuple[str, ExportSource, BinanceError]] = Factory(list)
    _steps: list[Step] = Factory(list)
    _listings: dict[str, Listing] = Factory(dict)
    _pairs: dict[tuple[str | None, str | None], Pair] = Factory(dict)
    _active: set[str] = Factory(set)
    _members: dict[str, frozenset[str] | None] = Factory(dict)

    def run(self) -> None:
        """What the key may not read is reported as missing, unless that is everything."""
        for product in sorted(self.sources, key=self._keeps_everything):  # first what is expiring
            self._collect(product)
        if self.refused and not self._has_begun(self._steps):
            raise self.refused[0][2]
        if not any(source.market or source.essential for _, source, _ in self.refused):
            self._check_named_symbols()
        self.missing = list(dict.fromkeys(self.missing))

    def entries(self) -> Iterator[Entry]:
        """Oldest first. A row that two products list for one wallet comes once."""
        steps = {step.key: step for step in self._steps}
        ids_of = cache(self._ids_of)
        repeats = {key: ids_of(step.product, step.source.overlaps) for key, step in steps.items()}
        whole = (
            self._whole(steps[key], entry)
            for key, entry in self.reader.spool.entries(steps)
            if entry.id not in repeats[key]
        )
        for _, together in groupby(whole, attrgetter("time")):
            first_listed_by: dict[object, str] = {}
            for entry in together:
                first = first_listed_by.setdefault(_IDENTITY(entry), entry.product)
                if first == entry.product or entry.id is None:
                    yield entry

    def _ids_of(self, product: str, source: str | None) -> set[str | None]:
        own = (
            step for step in self._steps if (step.product, step.source.name) == (product, source)
        )
        return {entry.id for step in own for entry in self.reader.spool.entries_of(step.key)}

    def _whole(self, step: Step, entry: Entry) -> Entry:
        """These columns are not stored, so that an older release's spool gets them too."""
        if pair := self._pairs.get((step.source.market, step.symbol)):
            entry.base_asset, entry.quote_asset = pair[0], pair[1] or entry.quote_asset
        entry.wallet = entry.wallet or step.wallet
        settle(entry, step.source)
        return entry

    def _keeps_everything(self, product: str) -> bool:
        read = (paged_operation(operations_of(product), s.read) for s in self.sources[product])
        return not any(each.paging and each.paging.retention_ms for each in read)

    def _collect(self, product: str) -> None:
        for source in self.sources[product]:
            try:
                if self._fits_key(product, source):
                    self._read(product, source)
            except ApiError as error:
                if not self._is_refusal(product, source, error):
                    raise
                self.refused.append((product, source, error))
                kind = "all" if source.essential else source.kind
                self._lacks(product, kind, "failed" if is_unclear(error) else "refused", str(error))
                if source.essential:
                    return
            except DecodeError as error:
                if source.essential:
                    raise
                self.refused.append((product, source, error))
                self._lacks(product, source.kind, "unreadable", str(error))

    def _fits_key(self, product: str, source: ExportSource) -> bool:
        """A master and a sub-account have different lists of the transfers between them."""
        if source.role is None:
            return True
        if product not in self._members:
            self._members[product] = members_of(self.connect(product))
        return source.role == ("member" if self._members[product] is None else "master")

    def _is_refusal(self, product: str, source: ExportSource, error: ApiError) -> bool:
        """Whether to go on without the source. Otherwise the export stops, and can resume."""
        if source.essential:
            own = [step for step in self._steps if step.product == product]
            # A key that worked a moment ago may work again.
            return error.code in NOT_ALLOWED and not self._has_begun(own)
        return not is_outage(error)  # each service words its refusal differently

    def _has_begun(self, steps: Sequence[Step]) -> bool:
        return any(self.reader.spool.state(step.key).done for step in steps)

    def _read(self, product: str, source: ExportSource) -> None:
        active = self._activity(product, source)
        steps, title = self._steps_of(product, source, active), f"{product} {source.name}"
        self._steps += steps
        for done, step in enumerate(steps):
            self.progress(title, done, len(steps))
            self.reader.take(self.connect(product), step, surely_traded=step.symbol in active)
        self.progress(title, len(steps), len(steps))
        self.missing += too_old(self.reader, steps)
        for lack in unreadable(self.reader, steps):
            self.missing.append(lack)
            self.refused.append((product, source, HistoryUnavailable(lack.detail)))
        if source.market:
            # A name that was given, or taken from another product's list, need not be known here.
            all_listed = not self.symbols and source.market == product
            if symbols := unanswered(self.reader, steps, active, all_listed=all_listed):
                detail = f"the exchange does not answer for {', '.join(symbols)}"
                self._lacks(product, source.kind, "unlisted", detail)
            self._name_assets(source.market, steps)

    def _activity(self, product: str, source: ExportSource) -> dict[str, int]:
        """The symbols in other records, listed or not, each with its newest trade's time or 0."""
        active: dict[str, int] = {}
        for other in (each for each in sources_of(product) if each.name in source.activity):
            if other.market:
                steps = [step for step in self._steps if step.source is other]
            else:
                steps = self._steps_of(product, other, {})
            for step in steps:
                self.reader.take(self.connect(product), step)
                for entry in self.reader.spool.entries_of(step.key):
                    if entry.symbol:
                        traded = entry.time if entry.trade_id else 0
                        active[entry.symbol] = max(active.get(entry.symbol, 0), traded)
        self._active.update(active)
        return active

    def _steps_of(
        self, product: str, source: ExportSource, active: Mapping[str, int]
    ) -> list[Step]:
        if source.parties:
            members = self._members[product] or frozenset()
            senders = [{}, *({"fromEmail": email} for email in sorted(members))]
            return [Step(product, source, call=call, members=members) for call in senders]
        accounts: list[tuple[str | None, bool]]
        if source.market:
            modes = (False, True) if source.isolated else (False,)
            symbols = self._symbols(source.market, source, active)
            accounts = [(symbol, mode) for symbol in symbols for mode in modes]
        else:
            pairs = self._isolated_pairs(product, source)
            accounts = [(None, False), *((pair, True) for pair in pairs)]
        calls: Sequence[Mapping[str, str | int]] = source.calls or [{}]
        return [Step(product, source, *account, call) for account in accounts for call in calls]

    def _symbols(self, market: str, source: ExportSource, active: Mapping[str, int]) -> list[str]:
        """Another market's symbols are left out, since futures answer for each other's trades."""
        symbols = self.symbols
        if not symbols:
            listing = self._listing(market)
            listed = listing.routed if source.routed else listing.symbols
            symbols = [*sorted(active), *sorted(listed - active.keys())]
        return [
            symbol
            for symbol in symbols
            if re.fullmatch(source.symbols or ".+", symbol)
            or symbol in self._listing(market).symbols
        ]

    def _isolated_pairs(self, product: str, source: ExportSource) -> list[str]:
        """The isolated accounts that are open, and those that traded and have been closed."""
        if not source.isolated_accounts:
            return []
        context = self.connect(product)
        asking = context.engine.result(context.engine.operations[source.isolated_accounts], {})
        pairs = {account.symbol for account in context.driver.run(asking).assets}
        traded = (s for s in self._steps if s.isolated and self.reader.spool.reached(s.key))
        return sorted(pairs.union(step.symbol for step in traded if step.symbol))

    def _listing(self, market: str) -> Listing:
        if market not in self._listings:
            context = self.connect(market)
            asking = context.engine.result(context.engine.operations["exchange_info"], {})
            former = [asset for each in sources_of(market) for asset in each.former_quote_assets]
            self._listings[market] = Listing(context.driver.run(asking), former)
        return self._listings[market]

    def _name_assets(self, market: str, steps: Sequence[Step]) -> None:
        fee_assets: defaultdict[str, set[str]] = defaultdict(set)
        for step in steps:
            for entry in self.reader.spool.entries_of(step.key):
                fee_assets[step.symbol or ""].add(entry.commission_asset or "")
        for symbol, assets in fee_assets.items():
            if pair := self._listing(market).assets_of(symbol, assets):
                self._pairs[market, symbol] = pair
            elif (market, symbol) not in self._pairs:
                detail = f"{symbol} is not listed, and its name does not show its two assets"
                self._lacks(steps[0].product, steps[0].source.kind, "unnamed", detail)

    def _lacks(self, product: str, kind: str, reason: str, detail: str) -> None:
        span = self.reader.start, self.reader.end
        self.missing.append(Missing(product, kind, reason, detail, *span))

    def _check_named_symbols(self) -> None:
        markets = [name for name, own in self.sources.items() if any(s.market for s in own)]
        for symbol in self.symbols if markets else ():
            own = [step for step in self._steps if step.symbol == symbol and step.source.market]
            states = (self.reader.spool.state(step.key) for step in own if not step.source.routed)
            refusals = [state.refusal for state in states]
            if all(refusals) and not (own and symbol in self._active):
                why = refusals[0] if refusals else "it belongs to another market"
                raise UnknownSymbol(f"{symbol} is unknown on {', '.join(markets)}: {why}")
