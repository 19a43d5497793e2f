"""Adds `user_events()` to a product's clients."""

from __future__ import annotations

from typing import TYPE_CHECKING, Generic, TypeVar, Unpack

from binancekit.client import AsyncClient, Client

if TYPE_CHECKING:
    from binancekit.streams.readers import AsyncEventStream, EventStream
    from binancekit.user.options import UserEventOptions

Event = TypeVar("Event")


class WithUserEvents(Client, Generic[Event]):
    def user_events(self, **options: Unpack[UserEventOptions]) -> EventStream[Event]:
        """The account's typed events, with a Gap wherever some may be missing."""
        from binancekit.streams.readers import EventStream
        from binancekit.user.source import UserSource

        source = UserSource(self._context, options)
        return self._adopt(EventStream(source.queue, source))


class AsyncWithUserEvents(AsyncClient, Generic[Event]):
    def user_events(self, **options: Unpack[UserEventOptions]) -> AsyncEventStream[Event]:
        """The account's typed events, with a Gap wherever some may be missing."""
        from binancekit.streams.readers import AsyncEventStream
        from binancekit.user.source import UserSource

        source = UserSource(self._context, options)
        return self._adopt(AsyncEventStream(source.queue, source))
