"""Readers of events and Gaps. Their iteration takes a waiting event without a further call."""

from __future__ import annotations

from binancekit.live.readers import AsyncReader, E, Reader
from binancekit.streams.events import Gap


class AsyncEventStream(AsyncReader[E | Gap]):
    """Events and gaps, by `async for` or `get`. It connects on entry, or on first use."""

    async def __anext__(self) -> E | Gap:
        queue = self._queue
        if not queue.batch:
            return await super().__anext__()
        event: E | Gap = queue.event_of(queue.batch.popleft())
        return event


class EventStream(Reader[E | Gap]):
    """Events and gaps, by `for` or `get`. It connects on entry, or on first use."""

    def __next__(self) -> E | Gap:
        queue = self._queue
        try:
            item = queue.batch.popleft()
        except IndexError:
            pass
        else:
            event: E | Gap = queue.event_of(item)
            return event
        return super().__next__()
