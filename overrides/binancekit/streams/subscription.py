"""What `subscribe()` returns: market events, read through a bounded queue."""

from __future__ import annotations

from collections.abc import AsyncIterator, Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Unpack

from binancekit.live.errors import StreamDetached
from binancekit.live.options import flatten
from binancekit.live.readers import E, Shell
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import idle
from binancekit.streams.events import Gap, StreamClosed, catalog
from binancekit.streams.multiplexer import Callbacks, Multiplexer
from binancekit.streams.options import Options, SubscribeOptions
from binancekit.streams.queue import EventQueue
from binancekit.streams.readers import AsyncEventStream, EventStream
from binancekit.streams.records import StreamLog
from binancekit.streams.routing import Channel, resolve
from binancekit.streams.silence import SilenceWatch

if TYPE_CHECKING:
    from binancekit.config.settings import Settings

__all__ = ["AsyncSubscription", "SubscribeOptions", "Subscription"]

_CATCH_UP_POLL_SECONDS = 0.01
_CATCH_UP_SECONDS = 2.0
_IDLE_POLLS = 5


class MarketSource:
    """Fills a queue with the frames and Gaps of a multiplexer."""

    def __init__(self, settings: Settings, topics: Iterable[str], options: Options) -> None:
        self._product = settings.product.name
        self._tolerance = settings.tolerance
        self._initial = self.resolve([topics] if isinstance(topics, str) else topics)
        self.clock = clock = settings.clock
        self.queue = EventQueue(options)
        self.queue.on_gap = StreamLog(settings, "market_stream").gap
        self._tasks = Supervisor(clock, self._clean_up, self.queue.fail)
        self.close = self._tasks.close
        self.queue.on_backlog = self._on_backlog
        # One connection's failure ends all, or the others' frames would delay the error for ever.
        callbacks = Callbacks(self.queue.put_frame, self._on_gap, self._tasks.end)
        self.multiplexer = Multiplexer(settings, callbacks, options)
        self._silence = SilenceWatch(
            self.multiplexer, self.queue.put_gap, options.outage_notice, clock
        )
        self.queue.on_paced = self._silence.on_frame
        # A paused socket cannot hear a pong.
        self._longest_pause = min(_CATCH_UP_SECONDS, options.ping_timeout / 2)
        self._is_catching_up = self._is_checking = False

    @property
    def topics(self) -> tuple[str, ...]:
        return tuple(channel.name for channel in self._initial) or self.multiplexer.topics

    def resolve(self, topics: Iterable[object]) -> list[Channel]:
        return resolve(self._product, flatten(topics), self._tolerance)

    def names(self, topics: Iterable[object]) -> list[str]:
        return [catalog(self._product).names.current(topic) for topic in flatten(topics)]

    async def start(self) -> None:
        await self.add(self._initial)
        self._initial = []

    async def add(self, channels: list[Channel]) -> None:
        """Topics that are added during an outage join its Gap."""
        try:
            await self.multiplexer.add(channels)
        finally:
            self._watch_topics()

    async def remove(self, names: list[str]) -> None:
        try:
            await self.multiplexer.remove(names)
        finally:
            self._watch_topics()

    async def report_outages(self) -> None:
        for connection in self.multiplexer.connections:
            connection.report_outage()
        self._silence.report_outages()

    def _watch_topics(self) -> None:
        if not self._tasks.error and self._silence.follow_multiplexer() and not self._is_checking:
            self._is_checking = True
            self._tasks.spawn(self._silence.keep_checking())

    async def _clean_up(self) -> None:
        await self.multiplexer.close()
        self._silence.stop()

    def _on_gap(self, gap: Gap) -> None:
        if gap.reason == "disconnected":
            self._silence.on_outage(gap)
        topics = set(gap.topics)
        for connection in self.multiplexer.connections:
            for name in topics & connection.channels.keys():
                if chain := connection.channels[name].chain:
                    chain.frame = b""  # this Gap explains the next jump
        self.queue.put_gap(gap)

    def _on_backlog(self) -> None:
        if not self._is_catching_up:
            self._is_catching_up = True
            self.multiplexer.set_reading(False)
            self._tasks.spawn(self._let_reader_catch_up())

    async def _let_reader_catch_up(self) -> None:
        """Leave a burst in the network's buffers, briefly, while the reader gains on it."""
        deadline = self.clock.monotonic() + self._longest_pause
        idle_polls = 0
        while (
            (waiting := len(self.queue))
            and idle_polls < _IDLE_POLLS
            and self.clock.monotonic() < deadline
        ):
            await idle(self.clock, _CATCH_UP_POLL_SECONDS)
            idle_polls = idle_polls + 1 if len(self.queue) >= waiting else 0
        self._is_catching_up = False
        self.multiplexer.set_reading(True)


class _Topical(Shell):
    _source: MarketSource

    def __init__(
        self, settings: Settings, topics: Iterable[str], **options: Unpack[SubscribeOptions]
    ) -> None:
        super().__init__(MarketSource(settings, topics, Options(**options)))

    @property
    def topics(self) -> tuple[str, ...]:
        """The stream names, as the exchange spells them."""
        return self._source.topics

    def _describe(self) -> str:
        return f" {in_brief(self.topics)}: {self._queue.state}"


class AsyncSubscription(_Topical, AsyncEventStream[E]):
    """Market events for asyncio. Entering waits until every topic is subscribed."""

    async def get_batch(self, timeout: float | None = None) -> list[E | Gap]:
        """Wait as `get` does, then return every waiting event and Gap, in order.

        A batch is never empty. If the stream fails, the events before the failure come first, and
        the next call raises. A batch is decoded whole, so `queue_size` bounds how long that takes.
        """
        if not self._queue.batch:
            await self._wait(timeout)
        return self._source.queue.take_waiting()

    async def batches(self) -> AsyncIterator[list[E | Gap]]:
        """Yield `get_batch()` until the subscription is closed."""
        with _ended_by_close():
            while True:
                yield await self.get_batch()

    async def add(self, *topics: str | Iterable[str]) -> None:
        """Subscribe to more topics: to all of them, or to none if this raises.

        Topics that are added during an outage join its Gap.
        """
        channels = self._source.resolve(topics)
        await self._start()
        await self._source.add(channels)

    async def remove(self, *topics: str | Iterable[str]) -> None:
        """Unsubscribe. Events that are already queued are still delivered."""
        names = self._source.names(topics)
        await self._start()
        await self._source.remove(names)


class Subscription(_Topical, EventStream[E]):
    """Market events, blocking. Entering waits until every topic is subscribed."""

    def get_batch(self, timeout: float | None = None) -> list[E | Gap]:
        """Wait as `get` does, then return every waiting event and Gap, in order.

        A batch is never empty. If the stream fails, the events before the failure come first, and
        the next call raises. A batch is decoded whole, so `queue_size` bounds how long that takes.
        """
        while not (events := self._source.queue.take_waiting()):
            self._wait(timeout)
        return events

    def batches(self) -> Iterator[list[E | Gap]]:
        """Yield `get_batch()` until the subscription is closed."""
        with _ended_by_close():
            while True:
                yield self.get_batch()

    def add(self, *topics: str | Iterable[str]) -> None:
        """Subscribe to more topics: to all of them, or to none if this raises.

        Topics that are added during an outage join its Gap.
        """
        self._run(self._source.add, self._source.resolve(topics))

    def remove(self, *topics: str | Iterable[str]) -> None:
        """Unsubscribe. Events that are already queued are still delivered."""
        self._run(self._source.remove, self._source.names(topics))


def receiver_of(raw: Subscription[bytes]) -> Callable[[float], tuple[str, bytes, float] | Gap]:
    """A `get` for a subscription's only reader, with each frame's topic and time of arrival."""
    queue = raw._source.queue

    def receive(timeout: float) -> tuple[str, bytes, float] | Gap:
        if not queue.batch:
            raw._wait(timeout)
        return queue.arrival_of(queue.batch.popleft())

    return receive


def report_outages(raw: Subscription[bytes]) -> None:
    """Queue an ongoing Gap for each outage that is open, for a reader that is about to stop."""
    raw._run(raw._source.report_outages)


@contextmanager
def _ended_by_close() -> Iterator[None]:
    try:
        yield
    except StreamDetached:
        raise
    except StreamClosed:
        pass


def in_brief(topics: Sequence[str]) -> str:
    return ", ".join(topics[:3]) + (f" and {len(topics) - 3} more" if topics[3:] else "")
