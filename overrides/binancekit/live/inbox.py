"""The queue between a live object's event loop and its readers. No I/O, and safe across threads."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable, Iterable
from itertools import repeat, starmap
from typing import Any

from binancekit.live.errors import StreamClosed
from binancekit.live.owner import Owner
from binancekit.support.forks import watch_forks

LARGEST_BATCH = 128


class Inbox:
    """One thread puts. Readers move items to `batch`, taking the lock once for many."""

    def __init__(self, batch_size: int = LARGEST_BATCH) -> None:
        self.batch: deque[Any] = deque()
        self.reader: object = None
        self.owner = Owner()
        self._items: deque[Any] = deque()
        self._batch_size = batch_size
        self._lock = threading.RLock()  # a signal handler may close the queue
        self._wakers: list[Callable[[], None]] = []
        self._error: Exception | None = None
        watch_forks(self)

    def __len__(self) -> int:
        return len(self._items)

    @property
    def is_closed(self) -> bool:
        return isinstance(self._error, StreamClosed)

    @property
    def state(self) -> str:
        """A few words for a stream's repr."""
        if self._error is None:
            return f"open, {len(self)} waiting"
        return "closed" if self.is_closed else "failed"

    def append(self, item: object) -> None:
        self._items.append(item)
        if self._wakers:
            self._wake()

    def extend(self, items: Iterable[object]) -> None:
        self._items.extend(items)
        self._wake()

    def event_of(self, item: Any) -> Any:
        """Turn an item of `batch` into what the reader is given."""
        return item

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

    def after_fork(self) -> None:
        """Events that wait at a fork are the parent's, and a child must not act on them too."""
        if self.owner.forked:
            self.abandon()

    def refill(self) -> bool:
        """Move items to `batch`, and return whether it has any. Raises at the stream's end."""
        with self._lock:
            error = self._error
            if not isinstance(error, StreamClosed):
                self.batch.extend(self._take_batch())
            if self.batch:
                return True
        if error is not None:
            raise error.with_traceback(None)
        return False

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

    def _take_batch(self) -> list[Any]:
        items = self._items
        return [*starmap(items.popleft, repeat((), min(len(items), self._batch_size)))]
