"""Covers a range with monthly files, then daily ones, which are downloaded ahead of the reader."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from typing import Any

import httpx
from attrs import frozen

from binancekit._context import AsyncContext, Context
from binancekit.archives.cache import Cache, WrongChecksum, cache_root
from binancekit.archives.host import Host, LoopTransport
from binancekit.archives.layout import KIND_FOLDERS, LIVE_ORIGIN, Dataset, File
from binancekit.archives.table import Table
from binancekit.wire.times import DAY, EXCHANGE_OPENED, MONTHS

_MIN_SPAN_FOR_MONTHLY_FILE = 10 * DAY


@frozen
class Part:
    """The next stretch of the range, and its file, if the archive has one."""

    start: int
    end: int
    table: Table | None


def open_prefetcher(
    context: Context, kind: str, arguments: Mapping[str, Any], options: Mapping[str, Any]
) -> Prefetcher | None:
    """Return None if this environment has no archive. The live one must not stand in for it."""
    settings = context.settings
    origin = settings.custom_origin or (LIVE_ORIGIN if settings.env in ("live", "data") else None)
    if origin is None or kind not in KIND_FOLDERS:
        return None
    transport: httpx.BaseTransport | None
    if isinstance(context, AsyncContext):
        transport = None if context.transport is None else LoopTransport(context.transport)
    else:
        transport = context.transport
    dataset = Dataset(context.product, kind, arguments["symbol"], arguments.get("interval"))
    host, root = Host(origin, settings, transport), cache_root(options.get("cache_dir"))
    cache = Cache(root, host, context.clock, settings.retries, options.get("recheck", False))
    return Prefetcher(dataset, cache, host, options.get("parallel", 4))


class Prefetcher:
    def __init__(self, dataset: Dataset, cache: Cache, host: Host, parallel: int) -> None:
        self._dataset, self._cache, self._host, self._parallel = dataset, cache, host, parallel
        self._pool = ThreadPoolExecutor(parallel, thread_name_prefix="binancekit-archive")
        self._planned: Iterator[File] = iter(())
        self._pending: deque[tuple[File, Future[Table | None]]] = deque()
        self._start = self._end = 0
        self.refused: list[str] = []

    def plan(self, start: int, end: int, now: int) -> None:
        self._start, self._end = start, end
        self._planned = self._files(max(start, EXCHANGE_OPENED), end, now - now % DAY)

    def take(self) -> Part | None:
        """Block until the next part is ready. Parts are contiguous, and None marks the end."""
        while True:
            ahead = islice(self._planned, max(2 * self._parallel - len(self._pending), 0))
            self._pending.extend(map(self._request, ahead))
            if not self._pending:
                return self._up_to(self._end, None) if self._start < self._end else None
            file, future = self._pending[0]
            table = future.result()
            # Hand over a stretch without files at each month's end, so a bad symbol fails early.
            if self._start < file.start and (table or file.start == MONTHS.floor(file.start)):
                return self._up_to(file.start, None)
            self._pending.popleft()
            if table:
                return self._up_to(min(file.end, self._end), table)
            if file.monthly:
                days = self._days(max(file.start, self._start), min(file.end, self._end))
                self._pending.extendleft(reversed(list(map(self._request, days))))

    def close(self) -> None:
        self._cache.stopped.set()
        self._pool.shutdown(wait=False, cancel_futures=True)
        self._host.close()

    def _up_to(self, end: int, table: Table | None) -> Part:
        part, self._start = Part(self._start, end, table), end
        return part

    def _files(self, start: int, end: int, today: int) -> Iterator[File]:
        while start < min(end, today):
            month = File(self._dataset, MONTHS.floor(start), monthly=True)
            stop = min(month.end, end, today)
            if month.end <= today and (
                stop - start >= _MIN_SPAN_FOR_MONTHLY_FILE or self._cache.holds(month)
            ):
                yield month
            else:
                yield from self._days(start, stop)
            start = stop

    def _days(self, start: int, end: int) -> list[File]:
        days = range(start - start % DAY, end, DAY)
        return [File(self._dataset, day, monthly=False) for day in days]

    def _request(self, file: File) -> tuple[File, Future[Table | None]]:
        return file, self._pool.submit(self._open, file)

    def _open(self, file: File) -> Table | None:
        try:
            path = self._cache.fetch(file)
        except WrongChecksum:
            self.refused.append(file.name)
            return None
        return Table(path, self._dataset.kind, self._dataset.product) if path else None
