"""What the clients with market streams add."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar, Unpack, overload

from binancekit.client import AsyncClient, BaseClient, Client
from binancekit.products import generated

if TYPE_CHECKING:
    from binancekit.book.live import AsyncLiveBook, AsyncLiveBooks, LiveBook, LiveBooks
    from binancekit.book.options import BookOptions
    from binancekit.streams.options import SubscribeOptions
    from binancekit.streams.subscription import AsyncSubscription, Subscription
    from binancekit_api.topics import Topic

Topics = TypeVar("Topics")
AnyEvent = TypeVar("AnyEvent")
Event = TypeVar("Event")


class _Market(BaseClient[Any], Generic[Topics]):
    @cached_property
    def topics(self) -> Topics:
        """Builds checked stream names, such as `topics.kline("BTCUSDT", "1m")`."""
        topics: Topics = generated(self.product, "streams").Topics()
        return topics


class Market(Client, _Market[Topics], Generic[Topics, AnyEvent]):
    @overload
    def subscribe(
        self, topic: Topic[Event], /, **options: Unpack[SubscribeOptions]
    ) -> Subscription[Event]: ...
    @overload
    def subscribe(
        self, *topics: str, **options: Unpack[SubscribeOptions]
    ) -> Subscription[AnyEvent]: ...
    def subscribe(self, *topics: str, **options: Unpack[SubscribeOptions]) -> Subscription[Any]:
        """Typed market events, with a Gap wherever some may be missing."""
        from binancekit.streams.subscription import Subscription

        return self._adopt(Subscription(self._settings, topics, **options))

    @overload
    def order_book(  # type: ignore[overload-overlap]
        self, symbol: str, **options: Unpack[BookOptions]
    ) -> LiveBook: ...
    @overload
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> LiveBooks: ...
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> LiveBook | LiveBooks:
        """A local book that is kept in sync; for a list or several symbols, a mapping of them."""
        from binancekit.book.keeper import Keeper
        from binancekit.book.live import LiveBook, LiveBooks

        keeper = Keeper(self, symbol, more, options)
        books = LiveBook(keeper) if isinstance(symbol, str) and not more else LiveBooks(keeper)
        self._adopt(books.updates())
        return books


class AsyncMarket(AsyncClient, _Market[Topics], Generic[Topics, AnyEvent]):
    @overload
    def subscribe(
        self, topic: Topic[Event], /, **options: Unpack[SubscribeOptions]
    ) -> AsyncSubscription[Event]: ...
    @overload
    def subscribe(
        self, *topics: str, **options: Unpack[SubscribeOptions]
    ) -> AsyncSubscription[AnyEvent]: ...
    def subscribe(
        self, *topics: str, **options: Unpack[SubscribeOptions]
    ) -> AsyncSubscription[Any]:
        """Typed market events, with a Gap wherever some may be missing."""
        from binancekit.streams.subscription import AsyncSubscription

        return self._adopt(AsyncSubscription(self._settings, topics, **options))

    @overload
    def order_book(  # type: ignore[overload-overlap]
        self, symbol: str, **options: Unpack[BookOptions]
    ) -> AsyncLiveBook: ...
    @overload
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> AsyncLiveBooks: ...
    def order_book(
        self, symbol: Iterable[str], *more: str, **options: Unpack[BookOptions]
    ) -> AsyncLiveBook | AsyncLiveBooks:
        """A local book that is kept in sync; for a list or several symbols, a mapping of them."""
        from binancekit.book.keeper import Keeper
        from binancekit.book.live import AsyncLiveBook, AsyncLiveBooks

        keeper = Keeper(self, symbol, more, options)
        is_one = isinstance(symbol, str) and not more
        books = AsyncLiveBook(keeper) if is_one else AsyncLiveBooks(keeper)
        self._adopt(books.updates())
        return books
