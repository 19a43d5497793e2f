"""What `order_book()` returns: one live book or a mapping of them, blocking or async."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, Self

from binancekit.book.side import Level
from binancekit.book.synchronizer import Synchronizer
from binancekit.book.view import BookView
from binancekit.streams.readers import AsyncEventStream, EventStream

if TYPE_CHECKING:
    from binancekit_api.base import Number

__all__ = ["AsyncLiveBook", "AsyncLiveBooks", "BookReader", "LiveBook", "LiveBooks"]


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


class _Books(Mapping[str, BookReader]):
    def __init__(self, synchronizer: Synchronizer) -> None:
        self._synchronizer = synchronizer
        self._books = {symbol: BookReader(synchronizer, symbol) for symbol in synchronizer.replicas}

    def __getitem__(self, symbol: str) -> BookReader:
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


class LiveBooks(_Books):
    """Books by symbol, blocking. Entering waits until all are in sync."""

    def __init__(self, synchronizer: Synchronizer) -> None:
        super().__init__(synchronizer)
        self._updates = _Updates(synchronizer)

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


class AsyncLiveBooks(_Books):
    """Books by symbol, for asyncio. Entering waits until all are in sync."""

    def __init__(self, synchronizer: Synchronizer) -> None:
        super().__init__(synchronizer)
        self._updates: AsyncEventStream[BookView] = AsyncEventStream(synchronizer)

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
