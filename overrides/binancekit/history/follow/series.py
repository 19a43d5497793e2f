"""What `follow=True` returns, blocking and async.

Fetches run beside the reader, on a thread or as a task. So `get` keeps to its timeout while REST is
slow, and an interrupted or cancelled `get` loses nothing.
"""

from __future__ import annotations

import asyncio
import math
import threading
import time
import warnings
from collections.abc import Iterable, Mapping
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, Generic, Self, TypeVar

from attrs import evolve

from binancekit._context import AsyncContext, BlockingContext
from binancekit.config.settings import check_seconds
from binancekit.errors import DataWarning
from binancekit.history.follow.follower import Follower
from binancekit.history.follow.options import FollowOptions
from binancekit.history.query import ArchiveOptions
from binancekit.history.recent import Request
from binancekit.history.report import Hole, Report
from binancekit.live.errors import StreamDetached
from binancekit.streams.events import StreamClosed
from binancekit.streams.subscription import AsyncSubscription, Subscription

Row = TypeVar("Row", covariant=True)

WAIT_SLICE_SECONDS = 0.2
_PATIENCE_SECONDS = 30.0
_TOPICS_SHOWN = 3
_LARGEST_COUNT = 10_000_000  # a smaller start was meant as `last`, and would fetch years of rows


def follow(request: Request, named: type) -> FollowedSeries[Any] | AsyncFollowedSeries[Any]:
    """`named` is the model for the rows of a list of symbols."""
    if request.end is not None:
        raise ValueError("a followed series has no end")
    if type(request.start) is int and 0 < request.start < _LARGEST_COUNT:
        raise ValueError(
            f"start is {request.start}, a time in 1970; for that many rows, "
            f"write last={request.start}"
        )
    options = dict(request.options)
    if unknown := options.keys() - FollowOptions.__optional_keys__:
        raise TypeError(f"a followed series has no option {', '.join(sorted(unknown))}")
    patience = options.pop("patience", _PATIENCE_SECONDS)
    check_seconds("patience", patience, zero_allowed=True)
    for_rest = {key: options.pop(key) for key in ArchiveOptions.__optional_keys__ & options.keys()}
    symbols = request.arguments["symbol"]
    is_list = isinstance(symbols, Iterable) and not isinstance(symbols, str | bytes)
    requests = [
        evolve(request, arguments={**request.arguments, "symbol": symbol}, options=for_rest)
        for symbol in (symbols if isinstance(symbols, Iterable) and is_list else [symbols])
    ]
    if not requests:
        raise ValueError("give at least one symbol to follow")
    follower = Follower(requests, named if is_list else None, patience)
    if isinstance(request.context, BlockingContext):
        return FollowedSeries(request.context, follower, options)
    return AsyncFollowedSeries(request.context, follower, options)


class _Deadline:
    def __init__(self, timeout: float | None) -> None:
        if timeout is not None and math.isnan(timeout):
            raise ValueError("timeout must be a number of seconds or None, not nan")
        self._timeout = timeout
        self._end = math.inf if timeout is None else time.monotonic() + timeout

    def within(self, seconds: float) -> float:
        return max(min(self._end - time.monotonic(), seconds), 0.0)

    def check(self) -> None:
        if time.monotonic() >= self._end:
            raise TimeoutError(f"no row in {self._timeout:g} s")


class _Followed(Generic[Row]):
    def __init__(self, follower: Follower) -> None:
        self._follower = follower
        self._closed = False

    def __repr__(self) -> str:
        follower, topics = self._follower, self._follower.topics
        more = f" and {len(topics) - _TOPICS_SHOWN} more" if len(topics) > _TOPICS_SHOWN else ""
        subject = f"{follower.product} {', '.join(topics[:_TOPICS_SHOWN])}{more}"
        state = "closed" if self._closed else "live" if follower.is_live else "catching up"
        found = f": {report}" if (report := self.report) else ""
        return f"<{type(self).__name__} {subject}, {state}{found}>"

    @property
    def reports(self) -> dict[str, Report]:
        """What was found wrong with each symbol's rows so far."""
        return self._follower.reports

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

    def _refuse_if_closed(self) -> None:
        if self._closed:
            raise StreamClosed("the series is closed")

    def _has_row(self) -> bool:
        while warning := self._follower.next_warning():
            warnings.warn(warning, DataWarning, stacklevel=4)
        return bool(self._follower.ready)


class FollowedSeries(_Followed[Row]):
    """Rows from the past and then live, in order and each once, by `for` or `get`."""

    def __init__(
        self, context: BlockingContext, follower: Follower, options: Mapping[str, Any]
    ) -> None:
        super().__init__(follower)
        self._driver = context.driver
        self._events: Subscription[object] = Subscription(
            context.settings, follower.topics, **options
        )
        self._fetching: Future[None] | None = None
        self._reading = threading.Lock()
        context.adopt(self)

    def __enter__(self) -> Self:
        self._events.__enter__()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Row:
        try:
            return self.get()
        except StreamDetached:
            raise
        except StreamClosed:
            raise StopIteration from None

    def get(self, timeout: float | None = None) -> Row:
        """Return the next row, or raise `TimeoutError` after `timeout` seconds."""
        deadline = _Deadline(timeout)
        while not self._reading.acquire(timeout=deadline.within(WAIT_SLICE_SECONDS)):
            deadline.check()
        try:
            while True:
                self._refuse_if_closed()
                if self._fetching is not None:
                    self._await_fetch(self._fetching, deadline)
                elif self._has_row():
                    row: Row = self._follower.ready.popleft()
                    return row
                elif self._follower.must_fetch:
                    self._start_fetch()
                else:
                    self._listen(deadline)
        finally:
            self._reading.release()

    def close(self) -> None:
        """Disconnect, drop unread rows, and end the iteration, from any thread."""
        self._closed = True
        self._events.close()
        if (fetching := self._fetching) is not None:
            fetching.add_done_callback(lambda _: self._follower.close())
        elif self._reading.acquire(blocking=False):
            self._follower.close()
            self._reading.release()

    def _listen(self, deadline: _Deadline) -> None:
        follower = self._follower
        try:
            follower.on_event(self._events.get(deadline.within(follower.seconds_to_listen)))
        except TimeoutError:
            follower.on_silence()
            if not follower.must_fetch:
                deadline.check()

    def _start_fetch(self) -> None:
        fetching: Future[None] = Future()

        def run() -> None:
            try:
                fetching.set_result(self._driver.run(self._follower.fetch()))
            except BaseException as error:
                fetching.set_exception(error)

        self._fetching = fetching
        threading.Thread(target=run, name="binancekit-follow", daemon=True).start()

    def _await_fetch(self, fetching: Future[None], deadline: _Deadline) -> None:
        with suppress(TimeoutError):
            fetching.exception(deadline.within(WAIT_SLICE_SECONDS))
        if not fetching.done():
            deadline.check()
        elif not self._closed:
            self._fetching = None
            fetching.result()


class AsyncFollowedSeries(_Followed[Row]):
    """Rows from the past and then live, in order and each once, by `async for` or `get`."""

    def __init__(
        self, context: AsyncContext, follower: Follower, options: Mapping[str, Any]
    ) -> None:
        super().__init__(follower)
        self._driver = context.driver
        self._events: AsyncSubscription[object] = AsyncSubscription(
            context.settings, follower.topics, **options
        )
        self._fetching: asyncio.Task[None] | None = None
        context.adopt(self)
        context.adopt(self._events)  # its sockets outlive a series that was dropped unclosed

    async def __aenter__(self) -> Self:
        await self._events.__aenter__()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> Row:
        try:
            return await self.get()
        except StreamDetached:
            raise
        except StreamClosed:
            raise StopAsyncIteration from None

    async def get(self, timeout: float | None = None) -> Row:
        """Return the next row, or raise `TimeoutError` after `timeout` seconds."""
        deadline = _Deadline(timeout)
        while True:
            self._refuse_if_closed()
            if self._fetching is not None:
                await self._await_fetch(self._fetching, deadline)
            elif self._has_row():
                row: Row = self._follower.ready.popleft()
                return row
            elif self._follower.must_fetch:
                self._fetching = asyncio.create_task(self._driver.run(self._follower.fetch()))
            else:
                await self._listen(deadline)

    async def close(self) -> None:
        """Disconnect, drop unread rows, and end the iteration."""
        self._closed = True
        if (fetching := self._fetching) is None or fetching.done():
            self._end_fetch(fetching)
        else:
            fetching.cancel()
            fetching.add_done_callback(self._end_fetch)
        await self._events.close()

    def _end_fetch(self, fetching: asyncio.Task[None] | None) -> None:
        if fetching is not None and not fetching.cancelled():
            fetching.exception()  # nobody is left to read it, and asyncio would log that
        self._follower.close()

    async def _listen(self, deadline: _Deadline) -> None:
        follower = self._follower
        try:
            follower.on_event(await self._events.get(deadline.within(follower.seconds_to_listen)))
        except TimeoutError:
            follower.on_silence()
            if not follower.must_fetch:
                deadline.check()

    async def _await_fetch(self, fetching: asyncio.Task[None], deadline: _Deadline) -> None:
        await asyncio.wait([fetching], timeout=deadline.within(WAIT_SLICE_SECONDS))
        if not fetching.done():
            deadline.check()
        elif self._fetching is fetching and not self._closed:
            self._fetching = None
            fetching.result()
