"""The bounded queue between a socket and its reader. No I/O, and safe across threads.

It holds frames as bytes. The reader decodes them, so a frame that is dropped costs nothing, and
the thread that answers pings has little to do.
"""

from __future__ import annotations

import os
import threading
import weakref
from collections import deque
from collections.abc import Callable
from typing import Any

from binancekit.errors import DecodeError
from binancekit.streams.events import Gap, StreamClosed, gap_between
from binancekit.streams.home import Home
from binancekit.streams.liveness import earliest_arrival
from binancekit.streams.options import Options
from binancekit.streams.routing import Channel

_BATCH = 128


class _Loss:
    """Stands in the queue for a run of dropped items, and grows until a reader takes it."""

    def __init__(self) -> None:
        self._topics: dict[str, None] = {}
        self._start = float("inf")
        self._end = 0.0
        self._frames = 0

    def absorb(self, item: Any) -> None:
        if isinstance(item, Gap):
            self._topics.update(dict.fromkeys(item.topics))
            start, end = item.start / 1000, item.end / 1000
        else:
            self._topics[item[0].name] = None
            self._frames += 1
            start, end = earliest_arrival(item[2]), item[2]
        self._start, self._end = min(self._start, start), max(self._end, end)

    def gap(self) -> Gap:
        detail = f"the queue was full; frames dropped: {self._frames}"
        return gap_between((*self._topics,), self._start, self._end, "overflow", detail)


class EventQueue:
    """One thread puts. Readers move items to `batch`, taking the lock once for many."""

    def __init__(self, options: Options) -> None:
        self.batch: deque[Any] = deque()
        self.reader: object = None
        self.on_backlog: Callable[[], None] = lambda: None
        self._items: deque[Any] = deque()
        self._size = options.queue_size
        self._backlog = self._size // 8
        self._batch_size = min(_BATCH, self._size // 16 + 1)
        self._drop_oldest = options.overflow == "drop_oldest"
        self._raw = options.raw
        self._lock = threading.RLock()  # a signal handler may close the queue
        self._wakers: list[Callable[[], None]] = []
        self._error: Exception | None = None
        self.home = Home()
        _queues.add(self)

    def __len__(self) -> int:
        return len(self._items)

    def put_frame(self, channel: Channel, frame: bytes, received: float) -> None:
        waiting = len(self._items)
        if waiting < self._size:
            self._items.append((channel, frame, received))
        else:
            self._put_checked((channel, frame, received))
        if waiting >= self._backlog:
            self.on_backlog()
        if self._wakers:
            self._wake()

    def put_gap(self, gap: Gap) -> None:
        self._put_checked(gap)
        self._wake()

    def fail(self, error: Exception) -> None:
        """Have readers raise `error` once they have read what is queued."""
        self._error = self._error or error
        self._wake()

    def close(self) -> None:
        with self._lock:
            self._error = StreamClosed("the stream is closed")
            self._items.clear()
            self.batch.clear()
        self._wake()

    def abandon(self) -> None:
        """Close a queue whose readers and writer were left behind in another process or loop."""
        self._lock, self._wakers = threading.RLock(), []
        self.close()

    def refill(self) -> bool:
        """Move items to `batch`, and return whether it has any. Raises at the stream's end."""
        with self._lock:
            error, items = self._error, self._items
            if not isinstance(error, StreamClosed):
                for _ in range(min(len(items), self._batch_size)):
                    self.batch.append(items.popleft())
            if self.batch:
                return True
        if error is not None:
            raise error.with_traceback(None)
        return False

    def event_of(self, item: Any) -> Any:
        """Turn an item of `batch` into what the reader is given."""
        if type(item) is not tuple:
            return item.gap() if isinstance(item, _Loss) else item
        channel, frame, received = item
        if self._raw:
            return frame
        try:
            return channel.decode(frame)
        except DecodeError as error:
            start = earliest_arrival(received)
            return gap_between((channel.name,), start, received, "malformed", str(error))

    def notify(self, waker: Callable[[], None]) -> None:
        """Call `waker` once, as soon as `refill` has something to give or to raise."""
        with self._lock:
            self._wakers.append(waker)
        if self._items or self._error:
            self._wake()

    def forget(self, waker: Callable[[], None]) -> None:
        with self._lock:
            if waker in self._wakers:
                self._wakers.remove(waker)

    def _wake(self) -> None:
        with self._lock:
            wakers, self._wakers = self._wakers, []
        for waker in wakers:
            waker()

    def _put_checked(self, item: Any) -> None:
        with self._lock:
            items = self._items
            if len(items) < self._size:
                items.append(item)
            elif self._drop_oldest:
                loss = items.popleft() if isinstance(items[0], _Loss) else _Loss()
                items.append(item)
                if len(items) > self._size:
                    loss.absorb(items.popleft())
                items.appendleft(loss)
            else:
                if not isinstance(items[-1], _Loss):
                    items.append(_Loss())
                items[-1].absorb(item)


_queues: weakref.WeakSet[EventQueue] = weakref.WeakSet()


def _abandon_inherited_queues() -> None:
    """Events that wait at a fork are the parent's, and a child must not act on them too."""
    for queue in list(_queues):
        if queue.home.forked:
            queue.abandon()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_abandon_inherited_queues)
