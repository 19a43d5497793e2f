"""Reads one query into the spool, from where an earlier run stopped."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

import msgspec
from attrs import Factory, define, frozen

from binancekit._context import BlockingContext
from binancekit.errors import ApiError, HistoryUnavailable
from binancekit.export.entries import Entry, entries_of
from binancekit.export.refusals import is_unclear
from binancekit.export.spool import Spool, StepState
from binancekit.history.pager import Crowded
from binancekit.history.query import UNLISTED, Query
from binancekit.history.series import read_chunks
from binancekit.support.backoff import backoff
from binancekit.wire.times import MINUTE, show
from binancekit_api.exports import ExportSource

# Also a market that is not on margin, and a pair with no isolated account.
_NO_SUCH_MARKET = (*UNLISTED, -3021, -3028, -11001)
_FIRST_PAUSE, _LONGEST_PAUSE = 1.0, 8.0


@frozen
class Step:
    product: str
    source: ExportSource
    symbol: str | None = None
    isolated: bool = False
    call: Mapping[str, str | int] = Factory(dict)
    members: frozenset[str] = frozenset()  # the master's sub-accounts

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

    def entries_of(self, rows: Iterable[object]) -> list[Entry]:
        wanted = filter(self._reached_master, rows) if self.source.parties else rows
        return [entry for row in wanted for entry in entries_of(self.product, self.source, row)]

    def _reached_master(self, model: object) -> bool:
        """No call gives the master's address, so the lists are asked for by sender."""
        row = msgspec.to_builtins(model)
        sender, receiver = (str(row[key]).casefold() for key in self.source.parties)
        return receiver not in map(str.casefold, self.members) if self.call else receiver == sender


@define
class Reader:
    """`now` gives the exchange's time, without a call."""

    spool: Spool
    start: int
    end: int
    now: Callable[[], int]

    def take(self, context: BlockingContext, step: Step, *, surely_traded: bool = False) -> None:
        for failures in range(context.settings.retries):
            try:
                return self._take(context, step, surely_traded)
            except ApiError as error:
                if not is_unclear(error):
                    raise
            context.clock.sleep(backoff(_FIRST_PAUSE, _LONGEST_PAUSE, failures))
        return self._take(context, step, surely_traded)

    def _take(self, context: BlockingContext, step: Step, surely_traded: bool) -> None:
        state = self.spool.state(step.key)
        if state.done:
            return
        # A page may end inside a millisecond, so the newest one that was saved is read again.
        start, now = self.spool.reached(step.key) or self.start, self.now()
        query = Query(context, step.source.read, step.arguments, start, self.end, {})
        if query.oldest(now) and start < (kept := query.oldest(now) + MINUTE):
            state.expired.append((start, min(kept, self.end)))
            start = kept
        name = " ".join(step.key.split())
        try:
            if start < self.end and (surely_traded or _may_have_rows(context, step, query)):
                self._read(context, step, state, query, start)
        except HistoryUnavailable as error:  # asking again would give the same
            state.unreadable.append((self.start, self.end, f"{name}: {error}"))
        except ApiError as error:
            if not (step.symbol and error.code in _NO_SUCH_MARKET):
                error.args = (f"{name}: {error}",)
                raise
            state.refusal = str(error)
        state.done = True
        self.spool.add(step.key, state, [], None)

    def _read(
        self, context: BlockingContext, step: Step, state: StepState, query: Query, start: int
    ) -> None:
        since: int | None = start
        while start < self.end:
            try:
                for rows in read_chunks(context.driver, query.pages(start, self.end, self.now())):
                    self.spool.add(step.key, state, step.entries_of(rows), since)
                    since = None
                return
            except Crowded as crowd:
                cause = f"the exchange gives only {len(crowd.rows):,} rows of {show(crowd.time)}"
                state.unreadable.append((crowd.time, crowd.time + 1, cause))
                self.spool.add(step.key, state, step.entries_of(crowd.rows), since)
                start, since = crowd.time + 1, None


def _may_have_rows(context: BlockingContext, step: Step, query: Query) -> bool:
    """Where trades expire, a symbol takes a call for each week. One call rules most out."""
    if not (step.source.market and query.paging.retention_ms and query.paging.cursor):
        return True
    arguments = {"symbol": step.symbol, query.paging.cursor: 0, "limit": 1}
    first = context.engine.result(context.engine.operations[query.name], arguments)
    return bool(context.driver.run(first))
