"""Collects an account's records into a spool, one query at a time."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence

from attrs import Factory, define, frozen

from binancekit._context import BlockingContext
from binancekit.errors import ApiError, HistoryUnavailable
from binancekit.export.entries import KINDS, Entry
from binancekit.export.spool import Spool
from binancekit.history.query import UNLISTED, Query
from binancekit.history.report import Report
from binancekit.history.series import read_chunks
from binancekit.support.registry import market_operation, operations_of
from binancekit.wire.times import MINUTE
from binancekit_api.products import PRODUCTS

# The key lacks the permission, or the account has never opened the product.
_NOT_ALLOWED = (-1002, -2015, -3003)
# Also a market that is not on margin, and a pair with no isolated account.
_NO_SUCH_MARKET = (*UNLISTED, -3021, -3028, -11001)

Progress = Callable[[str, int, int], None]
"""Takes a stage's title, how many of its steps are done, and how many it has."""


class UnknownSymbol(ApiError):
    """No product lists a symbol that was named, so asking again cannot help."""


@frozen
class Step:
    product: str
    kind: str
    symbol: str | None = None
    isolated: bool = False

    @property
    def key(self) -> str:
        return " ".join([self.product, self.kind, self.symbol or "", "isolated" * self.isolated])


@frozen
class Missing:
    """Rows that the file lacks, or may lack. `reason` is "expired", "unlisted" or "refused"."""

    product: str
    kind: str
    reason: str
    detail: str
    start: int
    end: int


@define
class Collected:
    steps: list[Step] = Factory(list)
    missing: list[Missing] = Factory(list)


def kinds_of(product: str) -> list[str]:
    return [name for name, kind in KINDS.items() if kind.method in operations_of(product)]


@define
class Job:
    """`symbols` narrow the trades alone. `now` gives the exchange's time, without a call."""

    contexts: Mapping[str, BlockingContext]
    kinds: Collection[str]
    symbols: Sequence[str]
    start: int
    end: int
    now: Callable[[], int]
    spool: Spool
    progress: Progress
    _collected: Collected = Factory(Collected)

    def run(self) -> Collected:
        """A product that refuses the key is reported as missing, unless all of them do."""
        refusals = []
        for product in sorted(self.contexts, key=_keeps_everything):  # first what is expiring
            try:
                self._collect(product)
            except ApiError as error:
                if error.code not in _NOT_ALLOWED or self._has_begun(product):
                    raise
                refusals.append(error)
                self._lacks(product, "all", "refused", str(error))
        if len(refusals) == len(self.contexts):
            raise refusals[0]
        if not refusals:
            self._check_named_symbols()
        return self._collected

    def _has_begun(self, product: str) -> bool:
        """A key that worked a moment ago may work again, and the export can then resume."""
        own = (step for step in self._collected.steps if step.product == product)
        return any(self.spool.state(step.key).done for step in own)

    def _collect(self, product: str) -> None:
        for kind in kinds_of(product):
            if kind not in self.kinds:
                continue
            active: set[str] = set()
            steps = [Step(product, kind)]
            if kind == "trades":
                active = self._symbols_with_income(product)
                steps = self._trade_steps(product, active)
            self._collected.steps += steps
            for done, step in enumerate(steps):
                self.progress(f"{product} {kind}", done, len(steps))
                self._take(step, surely_traded=step.symbol in active)
            self.progress(f"{product} {kind}", len(steps), len(steps))
            self._report(product, kind, steps)

    def _symbols_with_income(self, product: str) -> set[str]:
        """Income also names the symbols that are no longer listed."""
        if "income" not in kinds_of(product):
            return set()
        self._take(step := Step(product, "income"))
        return {entry.symbol for entry in self.spool.entries([step.key]) if entry.symbol}

    def _trade_steps(self, product: str, active: set[str]) -> list[Step]:
        context, symbols = self.contexts[product], self.symbols
        if not symbols:
            listing = context.engine.result(market_operation(product, "exchange_info"), {})
            listed = {entry.symbol for entry in context.driver.run(listing).symbols}
            symbols = [*sorted(active), *sorted(listed - active)]
        params = context.engine.operations["my_trades"].params
        modes = (False, True) if any(p.wire == "isIsolated" for p in params) else (False,)
        return [Step(product, "trades", symbol, mode) for symbol in symbols for mode in modes]

    def _take(self, step: Step, *, surely_traded: bool = False) -> None:
        state = self.spool.state(step.key)
        if state.done:
            return
        context, kind = self.contexts[step.product], KINDS[step.kind]
        arguments = {"symbol": step.symbol, "isIsolated": step.isolated or None}
        arguments = {name: value for name, value in arguments.items() if value}
        # A page may end inside a millisecond, so the newest one that was saved is read again.
        start, now = self.spool.reached(step.key) or self.start, self.now()
        query = Query(context, kind.method, arguments, start, self.end, {})
        if query.paging.retention_ms and start < (kept := query.oldest(now) + MINUTE):
            state.expired.append((start, min(kept, self.end)))
            start = kept
        since: int | None = start
        try:
            if start < self.end and (surely_traded or self._may_have_rows(step, query)):
                for rows in read_chunks(context.driver, query.pages(start, self.end, now)):
                    entries = [kind.entry(step.product, row) for row in rows]
                    self.spool.add(step.key, state, entries, since)
                    since = None
        except (ApiError, HistoryUnavailable) as error:
            if not (step.symbol and isinstance(error, ApiError) and error.code in _NO_SUCH_MARKET):
                error.args = (f"{step.key.strip()}: {error}",)
                raise
            state.refusal = str(error)
        state.done = True
        self.spool.add(step.key, state, [], None)

    def _may_have_rows(self, step: Step, query: Query) -> bool:
        """Where trades expire, a symbol takes a call for each week. One call rules most out."""
        if not (step.symbol and query.paging.retention_ms and query.paging.cursor):
            return True
        context = self.contexts[step.product]
        arguments = {"symbol": step.symbol, query.paging.cursor: 0, "limit": 1}
        first = context.engine.result(context.engine.operations[query.name], arguments)
        return bool(context.driver.run(first))

    def _report(self, product: str, kind: str, steps: list[Step]) -> None:
        spans, unlisted = Report(), []
        for step in steps:
            state = self.spool.state(step.key)
            for span in state.expired if not state.refusal else ():
                spans.add_hole(*span)
            if state.refusal and step.symbol:
                unlisted.append(step.symbol)
        for hole in spans.holes:
            detail = "the exchange no longer keeps them"
            self._collected.missing.append(
                Missing(product, kind, "expired", detail, hole.start, hole.end)
            )
        # A name that was given, or taken from another product's list, need not be known here.
        if unlisted and not self.symbols and PRODUCTS[product].market_data == product:
            detail = f"the exchange does not answer for {', '.join(unlisted)}"
            self._lacks(product, kind, "unlisted", detail)

    def _lacks(self, product: str, kind: str, reason: str, detail: str) -> None:
        self._collected.missing.append(Missing(product, kind, reason, detail, self.start, self.end))

    def _check_named_symbols(self) -> None:
        for symbol in self.symbols:
            own = [step for step in self._collected.steps if step.symbol == symbol]
            refusals = [self.spool.state(step.key).refusal for step in own]
            if refusals and all(refusals):
                products = ", ".join(dict.fromkeys(step.product for step in own))
                raise UnknownSymbol(f"{symbol} is unknown on {products}: {refusals[0]}")

    def entries(self) -> Iterator[Entry]:
        return self.spool.entries(step.key for step in self._collected.steps)


def _keeps_everything(product: str) -> bool:
    pagings = (operations_of(product)[KINDS[kind].method].paging for kind in kinds_of(product))
    return not any(paging and paging.retention_ms for paging in pagings)
