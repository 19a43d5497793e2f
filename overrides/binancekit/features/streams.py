"""Adds `topics` and `subscribe()` to a product's clients."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar, Unpack, overload

from binancekit.client import AsyncClient, BaseClient, Client
from binancekit.live.keywords import QueueOptions, SubscribeOptions
from binancekit.live.options import explains, flatten
from binancekit.support.registry import generated

if TYPE_CHECKING:
    from binancekit.streams.subscription import AsyncSubscription, Subscription
    from binancekit_api.topics import Topic

Topics = TypeVar("Topics")
AnyEvent = TypeVar("AnyEvent")
Event = TypeVar("Event")


class _WithTopics(BaseClient[Any], Generic[Topics]):
    @cached_property
    def topics(self) -> Topics:
        """Builds checked stream names, such as `topics.kline("BTCUSDT", "1m")`."""
        topics: Topics = generated(self.product, "streams").Topics()
        return topics


class WithStreams(Client, _WithTopics[Topics], Generic[Topics, AnyEvent]):
    @overload
    def subscribe(
        self, *topics: str | Iterable[str], raw: Literal[True], **options: Unpack[QueueOptions]
    ) -> Subscription[bytes]: ...
    @overload
    def subscribe(
        self,
        *topics: Topic[Event] | Iterable[Topic[Event]],
        raw: Literal[False] = False,
        **options: Unpack[QueueOptions],
    ) -> Subscription[Event]: ...
    @overload
    def subscribe(
        self,
        *topics: str | Iterable[str],
        raw: Literal[False] = False,
        **options: Unpack[QueueOptions],
    ) -> Subscription[AnyEvent]: ...
    @overload
    def subscribe(
        self, *topics: str | Iterable[str], **options: Unpack[SubscribeOptions]
    ) -> Subscription[Any]: ...
    @explains(SubscribeOptions)
    def subscribe(self, *topics: str | Iterable[str], **options: Any) -> Subscription[Any]:
        """Typed market events, with a Gap wherever some may be missing.

        Give topics one by one or in lists. Each route of USD-M or options takes a connection, and
        so does every 1,024 topics, or 200 on options. For annotations, the product's module has
        `MarketEvent`, the union of its events.
        """
        from binancekit.streams.subscription import Subscription

        return self._adopt(Subscription(self._settings, flatten(topics), **options))


class AsyncWithStreams(AsyncClient, _WithTopics[Topics], Generic[Topics, AnyEvent]):
    @overload
    def subscribe(
        self, *topics: str | Iterable[str], raw: Literal[True], **options: Unpack[QueueOptions]
    ) -> AsyncSubscription[bytes]: ...
    @overload
    def subscribe(
        self,
        *topics: Topic[Event] | Iterable[Topic[Event]],
        raw: Literal[False] = False,
        **options: Unpack[QueueOptions],
    ) -> AsyncSubscription[Event]: ...
    @overload
    def subscribe(
        self,
        *topics: str | Iterable[str],
        raw: Literal[False] = False,
        **options: Unpack[QueueOptions],
    ) -> AsyncSubscription[AnyEvent]: ...
    @overload
    def subscribe(
        self, *topics: str | Iterable[str], **options: Unpack[SubscribeOptions]
    ) -> AsyncSubscription[Any]: ...
    @explains(SubscribeOptions)
    def subscribe(self, *topics: str | Iterable[str], **options: Any) -> AsyncSubscription[Any]:
        """Typed market events, with a Gap wherever some may be missing.

        Give topics one by one or in lists. Each route of USD-M or options takes a connection, and
        so does every 1,024 topics, or 200 on options. For annotations, the product's module has
        `MarketEvent`, the union of its events.
        """
        from binancekit.streams.subscription import AsyncSubscription

        return self._adopt(AsyncSubscription(self._settings, flatten(topics), **options))
