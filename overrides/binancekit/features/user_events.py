"""Adds `user_events()` to a product's clients."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar, Unpack, cast, overload

from binancekit.client import AsyncClient, Client

if TYPE_CHECKING:
    from binancekit.streams.readers import AsyncEventStream, EventStream
    from binancekit.user.options import RenewalOptions, UserEventOptions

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
    def user_events(self, **options: Any) -> EventStream[Any]:
        """The account's typed events, with a Gap wherever some may be missing."""
        from binancekit.streams.readers import EventStream
        from binancekit.user.source import UserSource

        source = UserSource(self._context, cast("UserEventOptions", options))
        return self._adopt(EventStream(source))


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
    def user_events(self, **options: Any) -> AsyncEventStream[Any]:
        """The account's typed events, with a Gap wherever some may be missing."""
        from binancekit.streams.readers import AsyncEventStream
        from binancekit.user.source import UserSource

        source = UserSource(self._context, cast("UserEventOptions", options))
        return self._adopt(AsyncEventStream(source))
