"""The bounded queue between a socket and its reader. No I/O, and safe across threads.

It holds frames as bytes. The reader decodes them, so a frame that is dropped costs nothing, and
the thread that answers pings has little to do.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from binancekit.errors import DecodeError
from binancekit.live.inbox import LARGEST_BATCH, Inbox
from binancekit.streams.event_times import no_later_than_sent
from binancekit.streams.events import Gap, gap_between
from binancekit.streams.liveness import earliest_arrival
from binancekit.streams.options import Options
from binancekit.streams.routing import Channel

# An IdChain keeps only this many bytes of a frame, since the ids are at its start.
_LARGE_FRAME = 2048

# The channel, the frame, when it was read, the bytes put so far, and what a chain needs: the
# topic's frame before it, and when that was read.
_Frame = tuple[Channel, bytes, float, int, bytes, float]


class _Arrival(NamedTuple):
    topic: str
    frame: bytes
    received: float


class _Loss:
    """Stands in the queue for a run of dropped items, and grows until a reader takes it."""

    def __init__(self) -> None:
        self.topics: dict[str, None] = {}
        self._start = float("inf")
        self._end = 0.0
        self._frames = 0

    def absorb(self, item: _Frame | Gap) -> None:
        if isinstance(item, Gap):
            self.topics.update(dict.fromkeys(item.topics))
            start, end = item.start / 1000, item.end / 1000
        else:
            first = item[0].name not in self.topics
            self.topics[item[0].name] = None
            self._frames += 1
            channel, frame, end, _, before, then = item
            start = earliest_arrival(end)
            if start < self._start:
                start = no_later_than_sent(start, frame)
            if first and channel.chain and (skip := channel.chain.check(before, then, frame, end)):
                start = min(start, skip.start / 1000)
        self._start, self._end = min(self._start, start), max(self._end, end)

    def gap(self) -> Gap:
        detail = f"the queue was full; frames dropped: {self._frames}"
        return gap_between((*self.topics,), self._start, self._end, "overflow", detail)


class EventQueue(Inbox):
    """Holds frames and Gaps. When it is full, a Gap takes the place of the frames that it drops."""

    def __init__(self, options: Options) -> None:
        super().__init__(min(LARGEST_BATCH, options.queue_size // 16 + 1))
        self.on_gap: Callable[[Gap], object] = id  # hears of each, for the log
        self.on_backlog: Callable[[], None] = lambda: None
        self.on_paced: Callable[[Channel, bytes, float], None] = lambda *_: None
        # Each total has one writer at a time, so the usual put takes no lock.
        self._bytes_put = 0
        self._most_bytes = options.queue_bytes
        self._taken_up_to(0)
        self._size = options.queue_size
        self._backlog = self._size // 8
        self._drop_oldest = options.overflow == "drop_oldest"
        self._raw = options.raw

    def put_frame(self, channel: Channel, frame: bytes, received: float) -> None:
        size = len(frame)
        end = self._bytes_put + size
        chain = channel.chain
        if chain is not None:
            item = channel, frame, received, end, chain.frame, chain.received
            chain.frame = frame if size < _LARGE_FRAME else frame[:_LARGE_FRAME]
            chain.received = received
        else:
            if channel.pace:
                self.on_paced(channel, frame, received)
            item = channel, frame, received, end, b"", 0.0
        if len(self._items) < self._backlog and end < self._backlog_ends:
            self._bytes_put = end
            self._items.append(item)
        else:
            self._put_behind_backlog(item, end)
        if self._wakers:
            self._wake()

    def put_gap(self, gap: Gap) -> None:
        self.on_gap(gap)
        self._put_checked(gap, self._bytes_put)
        self._wake()

    def take_waiting(self) -> list[Any]:
        """Turn `batch` and all that waits behind it into events, but not what comes meanwhile."""
        events: list[Any] = []
        batch, event_of, most = self.batch, self.event_of, len(self.batch) + len(self._items)
        try:
            while True:
                try:
                    item = batch.popleft()
                except IndexError:
                    if len(events) >= most or not self._refill_quietly():
                        return events
                else:
                    events.append(item)  # it stays if its decoding is interrupted
                    events[-1] = event_of(item)
        except BaseException:  # such as Ctrl-C; `event_of` passes finished events through
            batch.extendleft(reversed(events))
            raise

    def event_of(self, item: Any) -> Any:
        """Turn an item of `batch` into what the reader is given."""
        if type(item) is not tuple:
            return self._noted(item.gap()) if isinstance(item, _Loss) else item
        channel, frame, received, _, before, then = item
        chain = channel.chain
        if self._raw:
            event: object = frame
            if chain is None or chain.follows(frame):
                return event
        else:
            try:
                event = channel.decode(frame)
            except DecodeError as error:
                start = earliest_arrival(received)
                event = gap_between((channel.name,), start, received, "malformed", str(error))
                self.on_gap(event)
            if chain is None:
                return event
            try:
                link = getattr(event, chain.link)
                if link - chain.step == chain.reached:
                    chain.reached = link if chain.has_one_id else getattr(event, chain.last)
                    return event
            except (AttributeError, TypeError):  # another kind of event, or one without its id
                pass
        gap = chain.check(before, then, frame, received)
        if gap is None:
            return event
        self.batch.appendleft(event)
        return self._noted(gap)

    def arrival_of(self, item: Any) -> tuple[str, bytes, float] | Gap:
        """As `event_of` in a raw queue, but a frame comes with its topic and when it was read."""
        if type(item) is _Arrival:
            return item
        event = self.event_of(item)
        if type(item) is not tuple:
            gap: Gap = event
            return gap
        arrival = _Arrival(item[0].name, item[1], item[2])
        if not isinstance(event, Gap):
            return arrival
        self.batch[0] = arrival  # the frame that showed the Gap was put back, to follow it
        return event

    def _noted(self, gap: Gap) -> Gap:
        self.on_gap(gap)
        return gap

    def _refill_quietly(self) -> bool:
        """The stream's end is left for the next read to raise, so that no event is lost."""
        try:
            return self.refill()
        except Exception:
            return False

    def _take_batch(self) -> list[_Frame | Gap | _Loss]:
        """Take a batch. It does not count towards the byte limit, so it is kept small."""
        items, taken = self._items, super()._take_batch()
        most = self._bytes_taken + self._most_bytes // 16
        while (end := _end_of(taken, self._bytes_taken)) > most and len(taken) > 1:
            items.appendleft(taken.pop())
        self._taken_up_to(end)
        return taken

    def _taken_up_to(self, end: int) -> None:
        self._bytes_taken = end
        self._backlog_ends = end + self._most_bytes // 8

    def _put_behind_backlog(self, item: _Frame, end: int) -> None:
        if len(self._items) < self._size and end - self._bytes_taken <= self._most_bytes:
            self._bytes_put = end
            self._items.append(item)
        else:
            self._put_checked(item, end)
        self.on_backlog()

    def _put_checked(self, item: _Frame | Gap, end: int) -> None:
        with self._lock:
            items = self._items
            if len(items) < self._size and self._has_room(end):
                items.append(item)
            elif self._drop_oldest:
                loss = items.popleft() if isinstance(items[0], _Loss) else _Loss()
                while items and not (len(items) < self._size and self._has_room(end)):
                    loss.absorb(dropped := items.popleft())
                    self._taken_up_to(_end_of([dropped], self._bytes_taken))
                items.append(item)
                if loss.topics:
                    items.appendleft(loss)
            else:
                if not isinstance(items[-1], _Loss):
                    items.append(_Loss())
                items[-1].absorb(item)
                return
            self._bytes_put = end

    def _has_room(self, end: int) -> bool:
        """Return whether a frame fits. An oversized one does, if no other frame is waiting."""
        taken = self._bytes_taken
        return end - taken <= self._most_bytes or self._bytes_put in (taken, end) or not self._items


def _end_of(items: list[_Frame | Gap | _Loss], default: int) -> int:
    """Return how many bytes had been put once the last frame among `items` was."""
    for item in reversed(items):
        if type(item) is tuple:
            end: int = item[3]
            return end
    return default
