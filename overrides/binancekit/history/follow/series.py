"""What `follow=True` returns, blocking and async."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeVar

from attrs import evolve

from binancekit._context import BlockingContext
from binancekit.history.follow.follower import Follower
from binancekit.history.follow.options import FollowOptions
from binancekit.history.follow.source import FollowSource
from binancekit.history.query import ArchiveOptions
from binancekit.history.recent import Request
from binancekit.history.report import Hole, Report
from binancekit.live.readers import AsyncReader, Reader, Shell
from binancekit.streams.options import Options
from binancekit.streams.subscription import in_brief

Row = TypeVar("Row", covariant=True)

_LARGEST_COUNT = 10_000_000  # a smaller start was meant as `last`, and would fetch years of rows


class _Options(Options, keywords=FollowOptions):
    pass


def follow(request: Request, named: type) -> FollowedSeries[Any] | AsyncFollowedSeries[Any]:
    """`named` is the model for the rows of a list of symbols."""
    if request.end is not None:
        raise ValueError("a followed series has no end")
    if type(request.start) is int and 0 < request.start < _LARGEST_COUNT:
        raise ValueError(
            f"start is {request.start}, a time in 1970; for that many rows, "
            f"write last={request.start}"
        )
    given = request.options
    options = _Options(**given)
    for_rest = {key: given[key] for key in ArchiveOptions.__optional_keys__ & given.keys()}
    symbols = request.arguments["symbol"]
    is_list = isinstance(symbols, Iterable) and not isinstance(symbols, str | bytes)
    requests = [
        evolve(request, arguments={**request.arguments, "symbol": symbol}, options=for_rest)
        for symbol in (symbols if isinstance(symbols, Iterable) and is_list else [symbols])
    ]
    if not requests:
        raise ValueError("give at least one symbol to follow")
    context, follower = (
        request.context,
        Follower(requests, named if is_list else None, options.patience),
    )
    kind = FollowedSeries if isinstance(context, BlockingContext) else AsyncFollowedSeries
    series: FollowedSeries[Any] | AsyncFollowedSeries[Any] = kind(
        FollowSource(context, follower, options)
    )
    context.adopt(series)
    return series


class _Followed(Shell):
    _source: FollowSource
    _item = "row"

    def _describe(self) -> str:
        follower, queue = self._source.follower, self._queue
        is_live = follower.is_live and not (len(queue) or queue.batch)
        state = "closed" if queue.is_closed else "live" if is_live else "catching up"
        found = f": {report}" if (report := self.report) else ""
        return f" {follower.product} {in_brief(follower.topics)}, {state}{found}"

    @property
    def reports(self) -> dict[str, Report]:
        """What was found wrong with each symbol's rows so far."""
        return self._source.follower.reports

    @property
    def report(self) -> Report:
        """The reports of all symbols in one."""
        whole = Report()
        for report in self.reports.values():
            whole.include(report)
        return whole

    @property
    def holes(self) -> list[Hole]:
        return self.report.holes


class FollowedSeries(_Followed, Reader[Row]):
    """Rows from the past and then live, in order and each once, by `for` or `get`."""


class AsyncFollowedSeries(_Followed, AsyncReader[Row]):
    """Rows from the past and then live, in order and each once, by `async for` or `get`."""
