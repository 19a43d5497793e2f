"""The blocking and the async end of every live object."""

from __future__ import annotations

import asyncio
import threading
import weakref
from collections.abc import Callable, Coroutine
from typing import Generic, Protocol, Self, TypeVar

from binancekit.clock import Clock, direct
from binancekit.core.runtime import UnsupportedRuntime
from binancekit.live.errors import StreamClosed, StreamDetached
from binancekit.live.inbox import Inbox
from binancekit.live.loop_thread import LoopThread
from binancekit.live.waits import Deadline, Signal

E = TypeVar("E", covariant=True)
T = TypeVar("T")

# A backlog must not keep the event loop from its other work for longer than this.
_TURN_SECONDS = 0.002


class Source(Protocol):
    """What fills a queue. After a `start` that raised, it must be fit to start again."""

    clock: Clock

    @property
    def queue(self) -> Inbox: ...

    async def start(self) -> None: ...

    async def close(self) -> None: ...


class Shell:
    """What both ends share. The source is started on entry, or on first use."""

    _item = "event"

    def __init__(self, source: Source) -> None:
        self._source, self._queue, self._clock = source, source.queue, source.clock
        self._owner = source.queue.owner
        self._started = False
        self._starting = asyncio.Lock()

    def __repr__(self) -> str:
        return f"<{type(self).__name__}{self._describe()}>"

    def _describe(self) -> str:
        return f": {self._queue.state}"

    async def _start_once(self) -> None:
        async with self._starting:
            if not self._started:
                await self._source.start()
                self._started = True

    def _time_left(self, deadline: Deadline) -> float:
        if (left := deadline.left) <= 0:
            raise TimeoutError(f"no {self._item} in {deadline.timeout:g} s")
        return left


class AsyncReader(Shell, Generic[E]):
    """Runs its source on the event loop that first uses it."""

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self._queue.reader = self  # keeps it alive, so that its client can still close it
        self._monotonic, self._turn_ends = direct(self._clock.monotonic), 0.0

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

    async def __anext__(self) -> E:
        try:
            return await self.get()
        except StreamDetached:
            raise
        except StreamClosed:
            raise StopAsyncIteration from None

    async def get(self, timeout: float | None = None) -> E:
        """Return what iterating gives next, or raise `TimeoutError` after `timeout` seconds."""
        queue = self._queue
        if not queue.batch:
            await self._wait(timeout)
        event: E = queue.event_of(queue.batch.popleft())
        return event

    async def close(self) -> None:
        """Disconnect, drop what is unread, and end every reader's iteration."""
        await self._owner.close(self._close())
        if self._owner.fault is not None:
            self._queue.abandon()

    async def _close(self) -> None:
        self._queue.close()
        await self._source.close()

    async def _start(self) -> None:
        self._owner.enter()
        if not self._started:
            await self._start_once()

    async def _wait(self, timeout: float | None) -> None:
        queue = self._queue
        if not (self._started and self._owner.is_here):
            await self._start()
        deadline = Deadline(self._clock, timeout)
        if timeout == 0 or (len(queue) and self._monotonic() >= self._turn_ends):
            await asyncio.sleep(0)
            self._turn_ends = self._monotonic() + _TURN_SECONDS
        while not queue.refill():
            left, ready = self._time_left(deadline), Signal(self._clock)
            queue.notify(ready.set)
            try:
                if not (ready.is_set or await ready.wait_anew(left)):
                    deadline.spend(left)
            finally:
                queue.forget(ready.set)


class Reader(Shell, Generic[E]):
    """Runs its source on a background thread."""

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self._thread = LoopThread(self._clock, self._owner, source.close)
        weakref.finalize(self, self._thread.stop)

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

    def __next__(self) -> E:
        try:
            return self.get()
        except StreamDetached:
            raise
        except StreamClosed:
            raise StopIteration from None

    def get(self, timeout: float | None = None) -> E:
        """Return what iterating gives next, or raise `TimeoutError` after `timeout` seconds."""
        queue = self._queue
        while True:
            try:
                item = queue.batch.popleft()
            except IndexError:
                pass
            else:
                event: E = queue.event_of(item)
                return event
            self._wait(timeout)

    def close(self) -> None:
        """Disconnect, drop what is unread, and end every reader's iteration, from any thread."""
        self._queue.close()
        self._thread.close()

    def _start(self) -> None:
        self._owner.refuse_if_forked()
        if not self._started:
            self._thread.run(self._start_once())

    def _run(self, work: Callable[..., Coroutine[object, None, T]], *arguments: object) -> T:
        self._start()
        return self._thread.run(work(*arguments))

    def _wait(self, timeout: float | None) -> None:
        queue, clock = self._queue, self._clock
        self._start()
        deadline = Deadline(clock, timeout)
        while not queue.refill():
            seconds, ready = min(self._time_left(deadline), clock.longest_block), threading.Lock()
            ready.acquire()
            queue.notify(ready.release)
            if not clock.block(ready, seconds):
                queue.forget(ready.release)
                deadline.spend(seconds)
