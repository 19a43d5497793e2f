"""What `order_book()` returns: one live book or a mapping of them, blocking or async."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Self, TypeVar

from binancekit.book.side import Level
from binancekit.book.synchronizer import Synchronizer
from binancekit.book.view import BookView
from binancekit.streams.events import Gap
from binancekit.streams.readers import AsyncEventStream, EventStream

if TYPE_CHECKING:
    from binancekit_api.base import Number

__all__ = ["AsyncLiveBook", "AsyncLiveBooks", "BookReader", "LiveBook", "LiveBooks"]


Book = TypeVar("Book", bound="BookReader")


class BookReader:
    """A `BookView`'s reads, on a book that keeps changing. Any thread may use them.

    Each read sees whole updates only, but two reads may see different ones: `top()` gives both
    sides at one update id.
    """

    def __init__(self, synchronizer: Synchronizer, symbol: str) -> None:
        self.symbol = symbol
        self._replica = synchronizer.replicas[symbol]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.symbol}: {'in' if self.in_sync else 'out of'} sync>"

    @property
    def in_sync(self) -> bool:
        return self._replica.in_sync

    @property
    def update_id(self) -> int:
        with self._replica.lock:
            return self._replica.current().update_id

    @property
    def time(self) -> int | None:
        with self._replica.lock:
            return self._replica.current().time

    @property
    def best_bid(self) -> Level:
        with self._replica.lock:
            return self._replica.current().best_bid

    @property
    def best_ask(self) -> Level:
        with self._replica.lock:
            return self._replica.current().best_ask

    @property
    def spread(self) -> Decimal:
        return self.top(1).spread

    @property
    def mid(self) -> Decimal:
        return self.top(1).mid

    def bids(self, n: int | None = None) -> list[Level]:
        return self.top(n).bids()

    def asks(self, n: int | None = None) -> list[Level]:
        return self.top(n).asks()

    def average_price(self, side: str, quantity: Number) -> Decimal:
        with self._replica.lock:
            return self._replica.current().average_price(side, quantity)

    def top(self, n: int | None = None) -> BookView:
        """A copy of the best `n` levels of both sides, at one update id; by default, of all."""
        with self._replica.lock:
            return self._replica.current().top(n)


class _Updates(EventStream[BookView]):
    _source: Synchronizer

    def _wait_for_books(self, timeout: float | None, symbol: str | None = None) -> None:
        self._thread.run(self._source.wait_in_sync(timeout, symbol))


class LiveBook(BookReader, _Updates):
    """One book, blocking. Entering waits until it is in sync, and iterating gives its updates."""

    def __init__(self, synchronizer: Synchronizer) -> None:
        _Updates.__init__(self, synchronizer)
        BookReader.__init__(self, synchronizer, *synchronizer.replicas)

    def updates(self) -> EventStream[BookView]:
        """The book after each change, and a Gap for each time out of sync."""
        return self

    def wait_in_sync(self, timeout: float | None = None) -> None:
        """Wait until the book is in sync. Raises `TimeoutError` after `timeout` seconds."""
        self._wait_for_books(timeout)


class AsyncLiveBook(BookReader, AsyncEventStream[BookView]):
    """One book, for asyncio. Entering waits until it is in sync; iterating gives its updates."""

    def __init__(self, synchronizer: Synchronizer) -> None:
        AsyncEventStream.__init__(self, synchronizer)
        BookReader.__init__(self, synchronizer, *synchronizer.replicas)
        self._synchronizer = synchronizer

    def updates(self) -> AsyncEventStream[BookView]:
        """The book after each change, and a Gap for each time out of sync."""
        return self

    async def wait_in_sync(self, timeout: float | None = None) -> None:
        """Wait until the book is in sync. Raises `TimeoutError` after `timeout` seconds."""
        await self._synchronizer.wait_in_sync(timeout)


class _Part:
    """The source of one book's updates. The mapping starts and closes the books."""

    def __init__(self, synchronizer: Synchronizer, symbol: str) -> None:
        self.clock = synchronizer.clock
        self.queue = synchronizer.queue.part_for(synchronizer.replicas[symbol])

    async def start(self) -> None:
        pass

    close = start


class _PartUpdates(EventStream[BookView]):
    def __init__(self, part: _Part, whole: EventStream[BookView]) -> None:
        super().__init__(part)
        self._whole = whole

    def _start(self) -> None:
        self._whole._start()


class _AsyncPartUpdates(AsyncEventStream[BookView]):
    def __init__(self, part: _Part, whole: AsyncEventStream[BookView]) -> None:
        super().__init__(part)
        self._whole = whole

    async def _start(self) -> None:
        await self._whole._start()


class MemberBook(BookReader):
    """One of `LiveBooks`. Iterating gives its updates, which `books.updates()` still gives too."""

    def __init__(self, synchronizer: Synchronizer, symbol: str, whole: _Updates) -> None:
        super().__init__(synchronizer, symbol)
        self._synchronizer, self._whole = synchronizer, whole

    def __iter__(self) -> EventStream[BookView]:
        return self._updates

    updates = __iter__

    def get(self, timeout: float | None = None) -> BookView | Gap:
        return self._updates.get(timeout)

    def wait_in_sync(self, timeout: float | None = None) -> None:
        self._whole._wait_for_books(timeout, self.symbol)

    @cached_property
    def _updates(self) -> EventStream[BookView]:
        return _PartUpdates(_Part(self._synchronizer, self.symbol), self._whole)


class AsyncMemberBook(BookReader):
    """One of `AsyncLiveBooks`. Iterating gives its updates, as `books.updates()` still does too."""

    def __init__(
        self, synchronizer: Synchronizer, symbol: str, whole: AsyncEventStream[BookView]
    ) -> None:
        super().__init__(synchronizer, symbol)
        self._synchronizer, self._whole = synchronizer, whole

    def __aiter__(self) -> AsyncEventStream[BookView]:
        return self._updates

    updates = __aiter__

    async def get(self, timeout: float | None = None) -> BookView | Gap:
        return await self._updates.get(timeout)

    async def wait_in_sync(self, timeout: float | None = None) -> None:
        await self._synchronizer.wait_in_sync(timeout, self.symbol)

    @cached_property
    def _updates(self) -> AsyncEventStream[BookView]:
        return _AsyncPartUpdates(_Part(self._synchronizer, self.symbol), self._whole)


class _Books(Mapping[str, Book]):
    _books: dict[str, Book]

    def __getitem__(self, symbol: str) -> Book:
        return self._books[symbol.upper() if isinstance(symbol, str) else symbol]

    def __iter__(self) -> Iterator[str]:
        return iter(self._books)

    def __len__(self) -> int:
        return len(self._books)

    def __repr__(self) -> str:
        synced = sum(book.in_sync for book in self.values())
        return f"<{type(self).__name__}: {synced} of {len(self)} in sync>"

    @property
    def in_sync(self) -> bool:
        """Whether every book is in sync."""
        return all(book.in_sync for book in self.values())


class LiveBooks(_Books[MemberBook]):
    """Books by symbol, blocking. Entering waits until all are in sync."""

    def __init__(self, synchronizer: Synchronizer) -> None:
        self._updates = whole = _Updates(synchronizer)
        self._books = {
            each: MemberBook(synchronizer, each, whole) for each in synchronizer.replicas
        }

    def __enter__(self) -> Self:
        self._updates.__enter__()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def updates(self) -> EventStream[BookView]:
        """Each book after a change, and a Gap for each time that one is out of sync."""
        return self._updates

    def wait_in_sync(self, timeout: float | None = None, *, symbol: str | None = None) -> None:
        """Wait for all books, or for one. Raises `TimeoutError` after `timeout` seconds."""
        self._updates._wait_for_books(timeout, symbol and self[symbol].symbol)

    def close(self) -> None:
        self._updates.close()


class AsyncLiveBooks(_Books[AsyncMemberBook]):
    """Books by symbol, for asyncio. Entering waits until all are in sync."""

    def __init__(self, synchronizer: Synchronizer) -> None:
        self._synchronizer = synchronizer
        self._updates: AsyncEventStream[BookView] = AsyncEventStream(synchronizer)
        self._books = {
            each: AsyncMemberBook(synchronizer, each, self._updates)
            for each in synchronizer.replicas
        }

    async def __aenter__(self) -> Self:
        await self._updates.__aenter__()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    def updates(self) -> AsyncEventStream[BookView]:
        """Each book after a change, and a Gap for each time that one is out of sync."""
        return self._updates

    async def wait_in_sync(
        self, timeout: float | None = None, *, symbol: str | None = None
    ) -> None:
        """Wait for all books, or for one. Raises `TimeoutError` after `timeout` seconds."""
        await self._synchronizer.wait_in_sync(timeout, symbol and self[symbol].symbol)

    async def close(self) -> None:
        await self._updates.close()
