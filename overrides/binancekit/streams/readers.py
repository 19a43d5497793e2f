"""The async and the blocking end of an event queue."""

from __future__ import annotations

import asyncio
import math
import threading
import time
import weakref
from collections.abc import Awaitable, Callable
from typing import Generic, Protocol, Self, TypeVar

from binancekit.core.runtime import UnsupportedRuntime
from binancekit.streams.events import Gap, StreamClosed
from binancekit.streams.loop_thread import WAIT_SLICE_SECONDS, LoopThread
from binancekit.streams.owner import StreamDetached
from binancekit.streams.queue import EventQueue

E = TypeVar("E", covariant=True)

# A backlog must not keep the event loop from its other work for longer than this.
_TURN_SECONDS = 0.002


class Source(Protocol):
    """What fills a queue. After a `start` that raised, it must be fit to start again."""

    async def start(self) -> None: ...

    async def close(self) -> None: ...


class _Once:
    """Runs a source's start for the first caller, and makes the others wait for it."""

    def __init__(self, start: Callable[[], Awaitable[None]]) -> None:
        self.done = False
        self._start = start
        self._lock = asyncio.Lock()

    async def run(self) -> None:
        async with self._lock:
            if not self.done:
                await self._start()
                self.done = True


def _deadline(timeout: float | None) -> float:
    if timeout is None:
        return math.inf
    if math.isnan(timeout):
        raise ValueError("timeout must be a number of seconds or None, not nan")
    return time.monotonic() + timeout


def _time_left(deadline: float, timeout: float | None) -> float:
    left = deadline - time.monotonic()
    if left <= 0:
        raise TimeoutError(f"no event in {timeout:g} s")
    return left


class AsyncEventStream(Generic[E]):
    """Events and gaps, by `async for` or `get`. It connects on entry, or on first use."""

    def __init__(self, queue: EventQueue, source: Source) -> None:
        self._queue = queue
        self._source = source
        self._owner = queue.owner
        queue.reader = self  # keeps the stream alive, so that its client can still close it
        self._starting = _Once(source.start)
        self._turn_ends = 0.0

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._queue.state}>"

    async def __aenter__(self) -> Self:
        try:
            await self._start()
        except UnsupportedRuntime:
            raise
        except BaseException:
            await self.close()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> E | Gap:
        queue = self._queue
        if not queue.batch:
            try:
                await self._wait(None)
            except StreamDetached:
                raise
            except StreamClosed:
                raise StopAsyncIteration from None
        event: E | Gap = queue.event_of(queue.batch.popleft())
        return event

    async def get(self, timeout: float | None = None) -> E | Gap:
        """Return the next event or Gap, or raise `TimeoutError` after `timeout` seconds."""
        queue = self._queue
        if not queue.batch:
            await self._wait(timeout)
        event: E | Gap = queue.event_of(queue.batch.popleft())
        return event

    async def close(self) -> None:
        """Disconnect, drop unread events, and end every reader's iteration."""
        await self._owner.close(self._close())
        if self._owner.fault is not None:
            self._queue.abandon()

    async def _close(self) -> None:
        self._queue.close()
        await self._source.close()

    async def _start(self) -> None:
        self._owner.enter()
        await self._starting.run()

    async def _wait(self, timeout: float | None) -> None:
        queue = self._queue
        if not (self._starting.done and self._owner.is_here):
            await self._start()
        deadline = _deadline(timeout)
        if timeout == 0 or (len(queue) and time.monotonic() >= self._turn_ends):
            await asyncio.sleep(0)
            self._turn_ends = time.monotonic() + _TURN_SECONDS
        while not queue.refill():
            left = _time_left(deadline, timeout)
            ready = asyncio.Event()
            timer = asyncio.get_running_loop().call_later(left, ready.set) if timeout else None
            queue.notify(ready.set)
            try:
                await ready.wait()
            finally:
                queue.forget(ready.set)
                if timer is not None:
                    timer.cancel()


class EventStream(Generic[E]):
    """Events and gaps, by `for` or `get`. It connects on entry, or on first use."""

    def __init__(self, queue: EventQueue, source: Source) -> None:
        self._queue = queue
        self._starting = _Once(source.start)
        self._thread = LoopThread(source.close)
        queue.owner = self._thread.owner
        weakref.finalize(self, self._thread.stop)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._queue.state}>"

    def __enter__(self) -> Self:
        try:
            self._start()
        except BaseException:
            self.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> E | Gap:
        queue = self._queue
        try:
            item = queue.batch.popleft()
        except IndexError:
            pass
        else:
            event: E | Gap = queue.event_of(item)
            return event
        try:
            return self.get()
        except StreamDetached:
            raise
        except StreamClosed:
            raise StopIteration from None

    def get(self, timeout: float | None = None) -> E | Gap:
        """Return the next event or Gap, or raise `TimeoutError` after `timeout` seconds."""
        queue = self._queue
        while True:
            try:
                item = queue.batch.popleft()
            except IndexError:
                pass
            else:
                event: E | Gap = queue.event_of(item)
                return event
            self._wait(timeout)

    def close(self) -> None:
        """Disconnect, drop unread events, and end every reader's iteration, from any thread."""
        self._queue.close()
        self._thread.close()

    def _start(self) -> None:
        self._thread.owner.refuse_if_forked()
        if not self._starting.done:
            self._thread.run(self._starting.run())

    def _wait(self, timeout: float | None) -> None:
        queue = self._queue
        self._start()
        deadline = _deadline(timeout)
        while not queue.refill():
            left = _time_left(deadline, timeout)
            ready = threading.Lock()
            ready.acquire()
            queue.notify(ready.release)
            if not ready.acquire(timeout=min(left, WAIT_SLICE_SECONDS)):
                queue.forget(ready.release)
