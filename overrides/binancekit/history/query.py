"""A checked request for history, and the REST calls that answer it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypedDict

from msgspec.structs import replace

from binancekit._context import Context
from binancekit.archives.layout import Dataset
from binancekit.archives.models import Metrics
from binancekit.core.effects import Flow
from binancekit.errors import HistoryUnavailable
from binancekit.history.batches import Batch, BatchFlow, next_batch
from binancekit.history.counted_pager import CountedPager
from binancekit.history.envelope import renamed, row_model, rows_of
from binancekit.history.float_rows import fetch_floats
from binancekit.history.id_pager import IdPager
from binancekit.history.numbered_pager import NumberedPager
from binancekit.history.pager import Pager, require
from binancekit.support.registry import market_operation
from binancekit.wire.encoding import encode_arguments
from binancekit.wire.times import DAY, HOUR, SECOND, Grid, When, parse_time, show
from binancekit_api.descriptors import Operation, Paging, Reply

if TYPE_CHECKING:
    from binancekit.archives.prefetch import Prefetcher
    from binancekit.history.report import Report

TOO_OLD = -4166
UNLISTED = (-1121, -1122, -4144)  # no such symbol, a symbol that no longer trades, no such pair


class Options(TypedDict, total=False):
    page_size: int
    """Rows for each REST call. By default, as many as the exchange allows."""


class ArchiveOptions(Options, total=False):
    archives: bool
    """False uses REST alone. Funding rates prefer REST, unless this is True."""
    cache_dir: str | os.PathLike[str]
    """By default BINANCEKIT_CACHE_DIR, or else the user's cache folder."""
    recheck: bool
    """True asks now whether each cached file has been revised."""
    parallel: int
    """Files to download at once; 4 by default."""


class KlineOptions(ArchiveOptions, total=False):
    unfinished: bool
    """True includes the kline that is still open."""


def paged_operation(operations: Mapping[str, Operation], name: str) -> Operation:
    """The operation behind the history method `name`."""
    if name == "metrics":
        return _metrics_operation(operations)
    return next(
        op for op in operations.values() if op.paging and name == (op.paging.name or op.name)
    )


def _metrics_operation(operations: Mapping[str, Operation]) -> Operation:
    """Only the archive has metrics. This describes their argument and rows, and is never sent."""
    return Operation(
        name="metrics",
        method="GET",
        path="",
        summary="",
        security="NONE",
        repeat="safe",
        params=tuple(p for p in operations["klines"].params if p.wire == "symbol"),
        costs=(),
        replies=(Reply(list[Metrics]),),
        paging=Paging("create_time", ("create_time",), max_rows=1, archived=True),
    )


def _encode_own_arguments(operation: Operation, arguments: Mapping[str, object]) -> dict[str, Any]:
    """The pager sets the times, size and page later, so they may be missing though required."""
    paging = operation.paging
    assert paging
    paged = {paging.start, paging.end, paging.size, paging.page, paging.offset}
    stand_ins = {p.wire: 1 for p in operation.params if p.required and p.wire in paged}
    encoded = encode_arguments(operation, {**arguments, **stand_ins})
    return {name: value for name, value in encoded.items() if name not in stand_ins}


class Query:
    """One history call. The keys of `arguments` are the exchange's parameter names."""

    def __init__(
        self,
        context: Context,
        name: str,
        arguments: Mapping[str, object],
        start: When,
        end: When | None,
        options: Mapping[str, Any],
    ) -> None:
        self.context, self.options = context, options
        self._engine = engine = context.engine
        self._operation = paged_operation(engine.operations, name)
        assert self._operation.paging
        self.paging = paging = self._operation.paging
        self.name = name
        self.arguments = _encode_own_arguments(self._operation, arguments)
        self.model: type = row_model(self._operation)
        self.start = parse_time("start", start)
        self.end = None if end is None else parse_time("end", end)
        if self.end is not None and self.end < self.start:
            raise ValueError(f"end, {show(self.end)}, is before start, {show(self.start)}")
        self.grid = self._grid()
        self.is_market_data = self.grid is not None or paging.archived
        self._limit: int = options.get("page_size", paging.max_rows)
        self._check_options(paging.max_rows)

    def _grid(self) -> Grid | None:
        if "interval" not in self.arguments:
            return None
        interval = self.arguments["interval"]
        known = next(p.choices for p in self._operation.params if p.wire == "interval")
        if interval not in known:
            raise ValueError(f"interval is {interval!r}; choose from {', '.join(known)}")
        return Grid.in_zone(interval, self.arguments.get("timeZone"))

    def _check_options(self, most_rows: int) -> None:
        known = KlineOptions if self.grid else ArchiveOptions if self.is_market_data else Options
        if unknown := self.options.keys() - known.__optional_keys__:
            raise TypeError(f"history.{self.name} has no option {', '.join(sorted(unknown))}")
        for name, most in (("page_size", most_rows), ("parallel", 32)):
            value = self.options.get(name, 1)
            if type(value) is not int or not 1 <= value <= most:
                raise ValueError(f"{name} must be from 1 to {most}, not {value!r}")

    @property
    def has_archive(self) -> bool:
        in_utc = not (self.grid and self.grid.offset)
        return self.paging.archived and in_utc and bool(self.options.get("archives", True))

    @property
    def may_call(self) -> bool:
        """False where REST would refuse the call for want of a key."""
        return self._operation.security == "NONE" or self.context.credentials.api_key is not None

    def prefetcher(self, report: Report) -> Prefetcher | None:
        """Return None if this environment has no archive."""
        from binancekit.archives.prefetch import open_prefetcher

        subject = self.arguments.get("symbol") or self.arguments["pair"]
        dataset = Dataset(self.context.product, self.name, subject, self.arguments.get("interval"))
        return open_prefetcher(self.context, dataset, self.options, report)

    def now(self) -> Flow[int]:
        """Return the exchange's time, or local time for an old range, so a cache works offline."""
        ours = self._engine.sender.server_clock.now()
        latest = self.end and (self.grid.ceil(self.end) if self.grid else self.end)
        if latest is not None and latest < ours - DAY:
            return ours
        operation = market_operation(self.context.product, "server_time")
        theirs: int = (yield from self._engine.for_market().result(operation, {})).server_time
        return theirs

    def oldest(self, now: int, after_id: int | None = None) -> int:
        """The earliest time that REST answers for."""
        if self.paging.times_from and after_id is None:
            return self._aggregates().oldest(now)
        kept = self.paging.retention_ms
        return self.paging.since_ms if kept is None else now - kept

    def too_old(self, start: int, now: int, note: str = "") -> HistoryUnavailable:
        oldest = self.oldest(now)
        kept = now - oldest
        span = f"{kept // DAY} days" if kept > 2 * DAY else f"{kept // HOUR} hours"
        return HistoryUnavailable(
            f"the exchange keeps {self.name} for {span}, back to {show(oldest)}, "
            f"and this range starts at {show(start)}{note}"
        )

    def pages(
        self, start: int, end: int, now: int, after_id: int | None = None, floats: bool = False
    ) -> BatchFlow:
        """Models from REST. `after_id` is the last public trade before `start`, if known.

        With `floats`, klines may hold floats in place of decimals.
        """
        if start < self.oldest(now, after_id):
            raise self.too_old(start, now)
        paging = self.paging
        for name, window in paging.window_ms_with:
            if name in self.arguments:
                paging = replace(paging, window_ms=window)
        if paging.page:
            return NumberedPager(self._call, paging, self.model, self._limit).batches(start, end)
        if paging.total or paging.more:
            return CountedPager(self._call, paging, self.model, self._limit).batches(start, end)
        if paging.times_from:
            return self._trades(start, end, now, after_id)
        if paging.cursor and paging.window_ms and not self.is_market_data and self._ids_apply():
            return IdPager(self._fetch, paging, self.model, self._limit).records(start, end, now)
        step = self.grid.step if self.grid else None
        fetch = self._fetch_floats if floats and self.grid else self._fetch
        return Pager(fetch, paging, self.model, self._limit, step).batches(start, end)

    def _ids_apply(self) -> bool:
        """Where an operation takes a symbol, an id means something only within one."""
        return "symbol" in self.arguments or all(p.wire != "symbol" for p in self._operation.params)

    def _fetch(self, paging: dict[str, int]) -> Flow[list[Any]]:
        return rows_of(self.paging, (yield from self._call(paging)))

    def _fetch_floats(self, paging: dict[str, int]) -> Flow[list[Any]]:
        return fetch_floats(self._engine, self._operation, self.model, self.arguments | paging)

    def _call(self, paging: dict[str, int]) -> Flow[object]:
        return self._engine.result(self._operation, self.arguments | renamed(self.paging, paging))

    def _aggregates(self) -> Query:
        assert self.paging.times_from
        symbol = {"symbol": self.arguments["symbol"]}
        return Query(self.context, self.paging.times_from, symbol, self.start, self.end, {})

    def _id_before(self, start: int, end: int, now: int) -> Flow[int | None]:
        """An id below those of the range's trades, or None if it has none."""
        # An aggregate has its first trade's time, and may reach a little past it.
        pages = self._aggregates().pages(max(start - SECOND, self.oldest(now)), end, now)
        while page := (yield from next_batch(pages)):
            for aggregate in require(page.rows, "first_trade_id"):
                if aggregate.first_trade_id >= 0:  # the exchange marks a voided one with -1
                    return int(aggregate.first_trade_id) - 1
        return None

    def _trades(self, start: int, end: int, now: int, after_id: int | None) -> BatchFlow:
        if after_id is None:
            after_id = yield from self._id_before(start, end, now)
        while after_id is not None:
            page = yield from self._fetch({"fromId": after_id + 1, "limit": self._limit})
            page = [trade for trade in require(page, "id", "time") if trade.id > after_id]
            if inside := [trade for trade in page if start <= trade.time < end]:
                yield Batch(inside)
            if not page or page[-1].time >= end:
                return
            after_id = page[-1].id
