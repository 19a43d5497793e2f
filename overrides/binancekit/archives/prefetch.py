"""Covers a range with monthly files, then daily ones, which are downloaded ahead of the reader."""

from __future__ import annotations

from collections import deque
from collections.abc import Container, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from pathlib import Path
from typing import Any, Protocol

import httpx
from attrs import frozen

from binancekit._context import AsyncContext, Context
from binancekit.archives.cache import Cache, WrongChecksum, cache_root
from binancekit.archives.host import Host, LoopTransport, Withheld
from binancekit.archives.layout import (
    KEY_AND_TIME,
    WRONG_CHECKSUM,
    Dataset,
    File,
    archive_origin,
    shape_of,
)
from binancekit.archives.table import Table
from binancekit.errors import ArchiveError, ConnectionFailed
from binancekit.wire.times import DAY, EXCHANGE_OPENED, MONTHS

_MIN_SPAN_FOR_MONTHLY_FILE = 10 * DAY


class Faults(Protocol):
    """Is told the names of the files that could not be used."""

    def refuse(self, name: str, cause: str) -> None: ...

    def withhold(self, name: str) -> None: ...


@frozen
class Part:
    """The next stretch of the range, and its file, if the archive has one."""

    start: int
    end: int
    file: File | None = None
    path: Path | None = None


def open_prefetcher(
    context: Context, dataset: Dataset, options: Mapping[str, Any], faults: Faults
) -> Prefetcher | None:
    """Return None if this environment has no archive."""
    settings = context.settings
    origin = archive_origin(settings)
    if origin is None:
        return None
    transport: httpx.BaseTransport | None
    if isinstance(context, AsyncContext):
        transport = None if context.transport is None else LoopTransport(context.transport)
    else:
        transport = context.transport
    host, root = Host(origin, settings, transport), cache_root(options.get("cache_dir"))
    cache = Cache(root, host, context.clock, settings.retries, options.get("recheck", False))
    return Prefetcher(dataset, cache, host, options.get("parallel", 4), faults)


class Prefetcher:
    """Its iterators and methods block, so a flow runs them off the event loop."""

    def __init__(
        self, dataset: Dataset, cache: Cache, host: Host, parallel: int, faults: Faults
    ) -> None:
        self._dataset, self._cache, self._host, self._parallel = dataset, cache, host, parallel
        self._pool = ThreadPoolExecutor(parallel, thread_name_prefix="binancekit-archive")
        self._faults = faults

    def parts(self, start: int, end: int, now: int) -> Iterator[Part]:
        """Contiguous parts that cover the range."""
        return self._cover(start, end, self._files(start, end, now - now % DAY))

    def days(self, start: int, end: int, spent: Container[File]) -> Iterator[Part]:
        """As `parts`, from days' files alone."""
        return self._cover(start, end, (day for day in self._days(start, end) if day not in spent))

    def table(self, part: Part) -> Table:
        assert part.path
        return Table(part.path, shape_of(self._dataset.kind), self._dataset.product)

    def rows(self, part: Part) -> list[Any]:
        """All the models of a small file."""
        table = self.table(part)
        return [row for block in table.blocks() for _, row in table.parse(block)]

    def edge_key(self, day: int, *, last: bool) -> int | None:
        """The first or last key in a day's file, or None if it cannot be had."""
        try:
            path = self._cache.fetch(File(self._dataset, day, monthly=False))
            if path is None:
                return None
            table = self.table(Part(day, day + DAY, path=path))
            blocks = deque(table.blocks(), 1) if last else islice(table.blocks(), 1)
            key = KEY_AND_TIME[table.kind][0]
            keys: list[int] = [getattr(row, key) for b in blocks for _, row in table.parse(b)]
        except (WrongChecksum, Withheld, ArchiveError, ConnectionFailed):
            return None
        return (max if last else min)(keys, default=None)

    def refuse(self, file: File, error: ArchiveError) -> None:
        """Report a damaged file and forget it, so that a corrected one is fetched next time."""
        self._faults.refuse(file.name, str(error).partition(": ")[2])
        self._cache.discard(file)

    def close(self) -> None:
        self._cache.stopped.set()
        self._pool.shutdown(wait=False, cancel_futures=True)
        self._host.close()

    def _cover(self, start: int, end: int, planned: Iterator[File]) -> Iterator[Part]:
        pending: deque[tuple[File, Future[Path | None]]] = deque()
        while True:
            ahead = islice(planned, max(2 * self._parallel - len(pending), 0))
            pending.extend(map(self._request, ahead))
            if not pending:
                break
            file, future = pending.popleft()
            path = self._result(file, future)
            # A stretch without files is handed over at each month's end, so rows keep coming.
            if start < file.start and (path or file.start == MONTHS.floor(file.start)):
                yield Part(start, file.start)
                start = file.start
            if path:
                yield Part(start, min(file.end, end), file, path)
                start = min(file.end, end)
            elif file.monthly:
                days = self._days(max(file.start, start), min(file.end, end))
                pending.extendleft(reversed(list(map(self._request, days))))
        if start < end:
            yield Part(start, end)

    def _files(self, start: int, end: int, today: int) -> Iterator[File]:
        start, dataset = max(start, EXCHANGE_OPENED), self._dataset
        while start < min(end, today):
            month = File(dataset, MONTHS.floor(start), monthly=True)
            stop = min(month.end, end, today)
            is_worth_it = stop - start >= _MIN_SPAN_FOR_MONTHLY_FILE or not dataset.has_days
            if (
                month.end <= today
                and dataset.has_months
                and (is_worth_it or self._cache.holds(month))
            ):
                yield month
            else:
                yield from self._days(start, stop)
            start = stop

    def _days(self, start: int, end: int) -> list[File]:
        days = range(start - start % DAY, end, DAY) if self._dataset.has_days else ()
        return [File(self._dataset, day, monthly=False) for day in days]

    def _request(self, file: File) -> tuple[File, Future[Path | None]]:
        return file, self._pool.submit(self._cache.fetch, file)

    def _result(self, file: File, future: Future[Path | None]) -> Path | None:
        try:
            return future.result()
        except WrongChecksum:
            self._faults.refuse(file.name, WRONG_CHECKSUM)
        except Withheld:
            self._faults.withhold(file.name)
        except ArchiveError as error:
            self.refuse(file, error)
        return None
