"""Notices a topic with a fixed pace that falls silent on a live connection, and revives it.

After three silent intervals and two more seconds, the topic is subscribed again. If that does not
help, its connection is replaced, at intervals that double up to five minutes.
"""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from typing import TYPE_CHECKING

from binancekit.clock import Clock
from binancekit.live.pauses import Moment
from binancekit.live.waits import idle
from binancekit.streams.event_times import event_time, no_later_than_sent
from binancekit.streams.events import Gap, gap_between
from binancekit.streams.liveness import earliest_arrival
from binancekit.streams.outage import Outage
from binancekit.support.backoff import backoff

if TYPE_CHECKING:
    from binancekit.streams.multiplexer import Multiplexer
    from binancekit.streams.reconnecting import ReconnectingConnection
    from binancekit.streams.routing import Channel

CHECK_SECONDS = 0.5
GRACE_SECONDS = 2.0
_BEATS_UNTIL_SILENT = 3
# One missing event makes a wait of two beats, and the exchange's jitter far less.
_BEATS_IN_A_LAPSE = 1.75
_LONGEST_WAIT_SECONDS = 300.0


class _PacedTopic:
    """When a topic's last frame came, and when the topic will count as silent."""

    def __init__(self, pace: float, outage: Outage, now: Moment) -> None:
        self.pace = pace
        self.outage = outage
        self.sent: float | None = None
        self.beat(now, now.wall)

    def beat(self, now: Moment, complete_until: float) -> None:
        self.heard = now
        self._delay = now.wall - complete_until
        self.attempts = 0
        self.wait_from(now)

    def wait_from(self, now: Moment) -> None:
        patience = _BEATS_UNTIL_SILENT * self.pace + GRACE_SECONDS
        self.due = now.monotonic + backoff(
            patience, _LONGEST_WAIT_SECONDS, max(self.attempts - 1, 0)
        )

    def complete_until(self, now: Moment) -> float:
        """Return the epoch time up to which no event is missing, by the current clock."""
        return now.wall - now.since(self.heard) - self._delay


class SilenceWatch:
    """Resubscribes a silent topic, and then moves it to new connections at growing intervals."""

    def __init__(
        self, multiplexer: Multiplexer, on_gap: Callable[[Gap], None], notice: float, clock: Clock
    ) -> None:
        self._multiplexer = multiplexer
        self._on_gap = on_gap
        self._notice = notice
        self._clock = clock
        self._topics: dict[str, _PacedTopic] = {}

    def follow_multiplexer(self) -> bool:
        """Watch the topics that the multiplexer now has, and return whether any has a pace."""
        paces = {
            name: channel.pace
            for connection in self._multiplexer.connections
            for name, channel in connection.channels.items()
            if channel.pace
        }
        for name in self._topics.keys() - paces.keys():
            self._topics.pop(name).outage.end()
        for name in paces.keys() - self._topics.keys():
            self._watch(name, paces[name])
        return bool(self._topics)

    def on_frame(self, channel: Channel, frame: bytes, received: float) -> None:
        """Call it before the frame is passed on, since a Gap may have to come first."""
        assert channel.pace is not None
        topic = self._topics.get(channel.name) or self._watch(channel.name, channel.pace)
        now, sent = Moment.now(self._clock), event_time(frame)
        if topic.attempts:
            topic.outage.end()
        elif sent and topic.sent:
            # Frames that were only held up keep their stamps' pace. The wait counts from the last
            # frame's sending, or from the end of an outage, after which one is due within a beat.
            unread_for = received - earliest_arrival(received)
            waited = now.wall - topic.complete_until(now) + unread_for
            if sent - topic.sent > _BEATS_IN_A_LAPSE * topic.pace and waited > topic.pace:
                self._report_lapse(channel.name, topic.complete_until(now), now.wall)
        topic.sent = sent
        delay = received - no_later_than_sent(earliest_arrival(received), frame)
        topic.beat(now, now.wall - delay)

    def on_outage(self, gap: Gap) -> None:
        """Call it before passing on a Gap of the connection, which explains a silence within it."""
        now, start = Moment.now(self._clock), gap.start / 1000
        for name in self._topics.keys() & gap.topics:
            topic = self._topics[name]
            if not topic.attempts:
                if start - (since := topic.complete_until(now)) > topic.pace:
                    self._report_lapse(name, since, start)
                topic.beat(now, now.wall)

    def report_outages(self) -> None:
        for topic in self._topics.values():
            topic.outage.report_so_far()

    def stop(self) -> None:
        for topic in self._topics.values():
            topic.outage.cancel()

    def _watch(self, name: str, pace: float) -> _PacedTopic:
        outage = Outage(self._clock, lambda: [name], self._on_gap, min(self._notice, 2 * pace))
        topic = self._topics[name] = _PacedTopic(pace, outage, Moment.now(self._clock))
        return topic

    def _report_lapse(self, name: str, start: float, end: float) -> None:
        self._on_gap(gap_between((name,), start, end, "silent", self._cause(name)))

    def _cause(self, name: str) -> str:
        return f"events are due every {self._topics[name].pace:g} s, and none came"

    async def keep_checking(self) -> None:
        while True:
            await idle(self._clock, CHECK_SECONDS)
            await asyncio.gather(*map(self._check, self._multiplexer.connections))

    def _overdue(self, connection: ReconnectingConnection, at: Moment) -> list[str]:
        topics = self._topics.items()
        return [name for name, p in topics if p.due <= at.monotonic and name in connection.channels]

    async def _check(self, connection: ReconnectingConnection) -> None:
        asked = Moment.now(self._clock)
        # The answer comes behind any frames that wait unread, and a dead socket gives none.
        if not self._overdue(connection, asked) or not await connection.ping():
            return
        now, names = Moment.now(self._clock), self._overdue(connection, asked)
        for name in names:
            topic = self._topics[name]
            topic.outage.begin(topic.complete_until(now), self._cause(name), "silent")
            topic.attempts += 1
            topic.wait_from(now)
        if any(self._topics[name].attempts > 1 for name in names):
            connection.rotate()
        elif names:
            await connection.resubscribe(names)
