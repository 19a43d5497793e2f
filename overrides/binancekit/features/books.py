"""Adds `order_book()` to a product's clients."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Unpack, overload

from binancekit.client import AsyncClient, Client
from binancekit.live.keywords import BookOptions
from binancekit.live.options import explains, flatten

if TYPE_CHECKING:
    from binancekit.book.live import AsyncLiveBook, AsyncLiveBooks, LiveBook, LiveBooks


class WithOrderBooks(Client):
    @overload
    def order_book(  # type: ignore[overload-overlap]
        self, symbol: str, **options: Unpack[BookOptions]
    ) -> LiveBook: ...
    @overload
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> LiveBooks: ...
    @explains(BookOptions)
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> LiveBook | LiveBooks:
        """A local book that is kept in sync; for a list or several symbols, a mapping of them.

        Entering waits for every book, and raises `ApiError` for an unknown symbol. Snapshots are
        fetched four at a time, and probes of quiet books at most 120 a minute. A book counts as
        busy once it has changed five times since a probe last found it quiet. Its bound on
        staleness is `ping_interval` (at least 1) plus `ping_timeout` (at least 4).
        """
        from binancekit.book.live import LiveBook, LiveBooks
        from binancekit.book.synchronizer import Synchronizer

        synchronizer = Synchronizer(self._context, flatten([symbol, *more]), options)
        if isinstance(symbol, str) and not more:
            return self._adopt(LiveBook(synchronizer))
        self._adopt((books := LiveBooks(synchronizer)).updates())
        return books


class AsyncWithOrderBooks(AsyncClient):
    @overload
    def order_book(  # type: ignore[overload-overlap]
        self, symbol: str, **options: Unpack[BookOptions]
    ) -> AsyncLiveBook: ...
    @overload
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> AsyncLiveBooks: ...
    @explains(BookOptions)
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> AsyncLiveBook | AsyncLiveBooks:
        """A local book that is kept in sync; for a list or several symbols, a mapping of them.

        Entering waits for every book, and raises `ApiError` for an unknown symbol. Snapshots are
        fetched four at a time, and probes of quiet books at most 120 a minute. A book counts as
        busy once it has changed five times since a probe last found it quiet. Its bound on
        staleness is `ping_interval` (at least 1) plus `ping_timeout` (at least 4).
        """
        from binancekit.book.live import AsyncLiveBook, AsyncLiveBooks
        from binancekit.book.synchronizer import Synchronizer

        synchronizer = Synchronizer(self._context, flatten([symbol, *more]), options)
        is_one = isinstance(symbol, str) and not more
        books = AsyncLiveBook(synchronizer) if is_one else AsyncLiveBooks(synchronizer)
        self._adopt(books.updates())
        return books
