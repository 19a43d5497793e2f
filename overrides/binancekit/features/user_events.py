"""Adds `user_events()` to a product's clients."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar, Unpack, overload

from binancekit.client import AsyncClient, Client
from binancekit.live.keywords import RenewalOptions, UserEventOptions
from binancekit.live.options import explains

if TYPE_CHECKING:
    from binancekit.streams.readers import AsyncEventStream, EventStream

Event = TypeVar("Event")


class WithUserEvents(Client, Generic[Event]):
    @overload
    def user_events(
        self, *, raw: Literal[True], **options: Unpack[RenewalOptions]
    ) -> EventStream[bytes]: ...
    @overload
    def user_events(
        self, *, raw: Literal[False] = False, **options: Unpack[RenewalOptions]
    ) -> EventStream[Event]: ...
    @overload
    def user_events(self, **options: Unpack[UserEventOptions]) -> EventStream[Any]: ...
    @explains(UserEventOptions)
    def user_events(self, **options: Any) -> EventStream[Any]:
        """The account's typed events, with a Gap wherever some may be missing.

        A failed renewal is repeated after 30 seconds. With `raw`, each frame is the bare event.
        """
        from binancekit.streams.readers import EventStream
        from binancekit.user.options import UserChoices
        from binancekit.user.source import UserSource

        return self._adopt(EventStream(UserSource(self._context, UserChoices(**options))))


class AsyncWithUserEvents(AsyncClient, Generic[Event]):
    @overload
    def user_events(
        self, *, raw: Literal[True], **options: Unpack[RenewalOptions]
    ) -> AsyncEventStream[bytes]: ...
    @overload
    def user_events(
        self, *, raw: Literal[False] = False, **options: Unpack[RenewalOptions]
    ) -> AsyncEventStream[Event]: ...
    @overload
    def user_events(self, **options: Unpack[UserEventOptions]) -> AsyncEventStream[Any]: ...
    @explains(UserEventOptions)
    def user_events(self, **options: Any) -> AsyncEventStream[Any]:
        """The account's typed events, with a Gap wherever some may be missing.

        A failed renewal is repeated after 30 seconds. With `raw`, each frame is the bare event.
        """
        from binancekit.streams.readers import AsyncEventStream
        from binancekit.user.options import UserChoices
        from binancekit.user.source import UserSource

        return self._adopt(AsyncEventStream(UserSource(self._context, UserChoices(**options))))
