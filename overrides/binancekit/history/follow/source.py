"""Runs a follower on an event loop: feeds it the stream, and makes its fetches.

Fetches run beside the reader and the stream. So `get` keeps to its timeout while REST is slow, an
interrupted or cancelled `get` loses nothing, and one symbol's fetch holds up no other's live rows.
"""

from __future__ import annotations

import asyncio
import warnings
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from math import inf

from binancekit._context import Context
from binancekit.errors import DataWarning
from binancekit.history.follow.follower import Follower
from binancekit.live.inbox import LARGEST_BATCH, Inbox
from binancekit.live.loop_rest import LoopRest
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import Signal
from binancekit.streams.options import Options
from binancekit.streams.subscription import MarketSource


class _Rows(Inbox):
    """A reader that finds no row asks for more. It gets each notice before the rows after it."""

    def __init__(self, on_wanted: Callable[[], None]) -> None:
        super().__init__()
        self.is_wanted = False
        self._notices: deque[str | Exception] = deque()
        self._on_wanted = on_wanted

    def put_notice(self, notice: str | Exception) -> None:
        """Warn the reader, or raise an error once. The series goes on at the next read."""
        self._notices.append(notice)
        self._wake()

    def refill(self) -> bool:
        has_rows = super().refill()
        with self._lock:
            while self._notices:
                if isinstance(notice := self._notices.popleft(), Exception):
                    raise notice
                warnings.warn(notice, DataWarning, stacklevel=4)
        if not (has_rows or self.is_wanted) and self.owner.loop is not None:
            self.is_wanted = True
            with suppress(RuntimeError):  # the loop has just been closed
                self.owner.loop.call_soon_threadsafe(self._on_wanted)
        return has_rows

    def notify(self, waker: Callable[[], None]) -> None:
        super().notify(waker)
        if self._notices or not self.is_wanted:
            self._wake()


class FollowSource:
    """REST is asked only while the reader waits, so a long past is never held in memory."""

    def __init__(self, context: Context, follower: Follower, options: Options) -> None:
        self.clock, self.follower = context.clock, follower
        self._stirred = Signal(self.clock)
        self.queue = _Rows(self._stirred.set)
        self._market = MarketSource(context.settings, follower.topics, options)
        self._rest = LoopRest(context)
        self._is_fetching = False
        self._tasks = Supervisor(self.clock, self._clean_up, self.queue.fail, "series")
        self.close = self._tasks.close

    async def start(self) -> None:
        await self._market.start()
        self._tasks.spawn(self._follow())

    async def _follow(self) -> None:
        follower, events, rows = self.follower, self._market.queue, self.queue
        while True:
            has_room = len(rows) < LARGEST_BATCH
            has_events = has_room and events.refill()
            while has_events and events.batch:
                follower.on_event(events.event_of(events.batch.popleft()))
            if rows.is_wanted and not self._is_fetching:
                if not (has_events or follower.must_fetch):
                    follower.on_silence()
                if follower.must_fetch:
                    self._is_fetching = True
                    self._tasks.spawn(self._fetch())
            self._hand_over()
            if has_events:
                await asyncio.sleep(0)
                continue
            self._stirred.is_set = False
            if has_room:
                events.notify(self._stirred.set)
            has_timer = rows.is_wanted and not self._is_fetching
            await self._stirred.wait(follower.seconds_to_listen if has_timer else inf)
            events.forget(self._stirred.set)

    async def _fetch(self) -> None:
        try:
            await self._rest.run(self.follower.fetch())
        except Exception as error:
            self.queue.is_wanted = False
            self.queue.put_notice(error)
        self._hand_over()
        self._is_fetching = False
        self._stirred.set()

    def _hand_over(self) -> None:
        while warning := self.follower.next_warning():
            self.queue.put_notice(warning)
        if ready := self.follower.ready:
            self.queue.is_wanted = False
            self.queue.extend(ready)
            ready.clear()

    async def _clean_up(self) -> None:
        await self._market.close()
        await self._rest.close()
        self.follower.close()
