"""Adds `announcements()` to a product's clients."""

from __future__ import annotations

from typing import TYPE_CHECKING, Generic, TypeVar, Unpack

from binancekit.client import AsyncClient, Client

if TYPE_CHECKING:
    from binancekit.live.keywords import QueueOptions
    from binancekit.streams.readers import AsyncEventStream, EventStream

Event = TypeVar("Event")


class WithAnnouncements(Client, Generic[Event]):
    def announcements(self, **options: Unpack[QueueOptions]) -> EventStream[Event]:
        """The exchange's announcements in English, with a Gap wherever some may be missing."""
        from binancekit.streams.readers import EventStream
        from binancekit.user.announcements import announcement_source

        return self._adopt(EventStream(announcement_source(self._context, options)))


class AsyncWithAnnouncements(AsyncClient, Generic[Event]):
    def announcements(self, **options: Unpack[QueueOptions]) -> AsyncEventStream[Event]:
        """The exchange's announcements in English, with a Gap wherever some may be missing."""
        from binancekit.streams.readers import AsyncEventStream
        from binancekit.user.announcements import announcement_source

        return self._adopt(AsyncEventStream(announcement_source(self._context, options)))
