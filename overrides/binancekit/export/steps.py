"""Reads one query into the spool, from where an earlier run stopped."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from attrs import Factory, define, frozen

from binancekit._context import BlockingContext
from binancekit.errors import ApiError, HistoryUnavailable
from binancekit.export.entries import entries_of
from binancekit.export.spool import Spool
from binancekit.history.query import UNLISTED, Query
from binancekit.history.series import read_chunks
from binancekit.wire.times import MINUTE
from binancekit_api.exports import ExportSource

# Also a market that is not on margin, and a pair with no isolated account.
_NO_SUCH_MARKET = (*UNLISTED, -3021, -3028, -11001)


@frozen
class Step:
    product: str
    source: ExportSource
    symbol: str | None = None
    isolated: bool = False
    call: Mapping[str, str | int] = Factory(dict)

    @property
    def key(self) -> str:
        """Its name in the spool, which later releases must keep."""
        words = [self.product, self.source.name, self.symbol or "", "isolated" * self.isolated]
        return " ".join([*words, *map(str, self.call.values())])

    @property
    def wallet(self) -> str:
        return f"isolated {self.symbol}" if self.isolated else self.source.wallet

    @property
    def arguments(self) -> dict[str, object]:
        source, arguments = self.source, dict[str, object](self.call)
        if source.market:
            arguments["symbol"] = self.symbol
        if self.isolated and source.isolated:
            arguments[source.isolated] = True if source.market else self.symbol
        return arguments


@define
class Reader:
    """`now` gives the exchange's time, without a call."""

    spool: Spool
    start: int
    end: int
    now: Callable[[], int]

    def take(self, context: BlockingContext, step: Step, *, surely_traded: bool = False) -> None:
        state = self.spool.state(step.key)
        if state.done:
            return
        # A page may end inside a millisecond, so the newest one that was saved is read again.
        start, now = self.spool.reached(step.key) or self.start, self.now()
        query = Query(context, step.source.read, step.arguments, start, self.end, {})
        if query.oldest(now) and start < (kept := query.oldest(now) + MINUTE):
            state.expired.append((start, min(kept, self.end)))
            start = kept
        since: int | None = start
        try:
            if start < self.end and (surely_traded or _may_have_rows(context, step, query)):
                for rows in read_chunks(context.driver, query.pages(start, self.end, now)):
                    made = [e for row in rows for e in entries_of(step.product, step.source, row)]
                    self.spool.add(step.key, state, made, since)
                    since = None
        except (ApiError, HistoryUnavailable) as error:
            if not (step.symbol and isinstance(error, ApiError) and error.code in _NO_SUCH_MARKET):
                error.args = (f"{' '.join(step.key.split())}: {error}",)
                raise
            state.refusal = str(error)
        state.done = True
        self.spool.add(step.key, state, [], None)


def _may_have_rows(context: BlockingContext, step: Step, query: Query) -> bool:
    """Where trades expire, a symbol takes a call for each week. One call rules most out."""
    if not (step.source.market and query.paging.retention_ms and query.paging.cursor):
        return True
    arguments = {"symbol": step.symbol, query.paging.cursor: 0, "limit": 1}
    first = context.engine.result(context.engine.operations[query.name], arguments)
    return bool(context.driver.run(first))
