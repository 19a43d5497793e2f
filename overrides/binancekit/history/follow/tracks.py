"""One symbol's place in a followed series, and the flows that fetch what it lacks. No I/O.

Every row passes through `Track._admit`, which drops what is not new and reports what was passed
over. So a flow may fail or be cancelled at any point, and simply be started again.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable
from contextlib import closing
from operator import attrgetter
from typing import Any

from binancekit.core.effects import Flow, Sleep
from binancekit.history.batches import Batch, BatchFlow, next_batch
from binancekit.history.follow.events import RowBuilder, topic_of
from binancekit.history.merge import SourceMerger
from binancekit.history.query import Query
from binancekit.history.recent import Request, TradesById
from binancekit.history.report import Hole, Report
from binancekit.history.row_formats import ModelRows
from binancekit.history.series import subject_of
from binancekit.wire.times import MINUTE, SECOND

Emit = Callable[[Any], None]

# REST may still change a kline in the moment after it closes.
_SETTLING_SECONDS = 1.0
# Spot sends klines every two seconds, so a closed one is late only after that.
_LATE_SECONDS = 3.0


class ExchangeTime:
    """The exchange's time, which is asked for once in a round of fetches."""

    def __init__(self, request: Request) -> None:
        self._query, self._clock = request.between(0), request.context.clock
        self._reading: int | None = None
        self._offset = 0.0

    def forget(self) -> None:
        self._reading = None

    def read(self) -> Flow[int]:
        if self._reading is None:
            self._reading = yield from self._query.now()
            self._offset = self._clock.monotonic() - self._reading / SECOND
        return self._reading

    def moment_of(self, time: int) -> float:
        """The monotonic time by which the exchange's clock has reached `time`."""
        return time / SECOND + self._offset

    def wait_past(self, time: int, seconds: float) -> Flow[None]:
        wait = self.moment_of(time) + seconds - self._clock.monotonic()
        if wait > 0:
            yield Sleep(min(wait, seconds))


class Track(ABC):
    def __init__(self, request: Request, time: ExchangeTime, emit: Emit, most_held: int) -> None:
        self._request, self._time, self._emit = request, time, emit
        self._query = query = request.checked()
        self._builder = RowBuilder(query)
        self.topic = topic_of(query)
        self.subject = subject_of(query)
        self.report = Report()
        self.news = Report()
        """The part of the report that the reader has not been warned of."""
        self.held: deque[Any] = deque(maxlen=most_held)
        """Live rows that wait for earlier ones."""
        self.unsure = True
        """Whether there may be rows that no event will bring."""
        self.misses = 0
        """Counts the Gaps and the events that gave no row. A fetch under way may predate one."""
        self.started = False

    @property
    def is_behind(self) -> bool:
        return self.unsure or bool(self.held)

    @property
    def late_at(self) -> float:
        """The monotonic time at which the next row is overdue."""
        return math.inf

    @abstractmethod
    def on_event(self, event: Any) -> None: ...

    @abstractmethod
    def catch_up(self) -> BatchFlow:
        """Fetch what is missing. It yields an empty batch wherever the reader may take a turn."""

    @abstractmethod
    def _steps_ahead(self, row: Any) -> int:
        """0 for the row that is due, less for an old one, and more if some lie between."""

    @abstractmethod
    def _admit(self, row: Any) -> None: ...

    def give_up(self) -> None:
        """Go on with the first live row, which leaves a hole before it."""
        self._admit(self.held.popleft())
        self._release()

    def _offer(self, event: Any) -> None:
        if (row := self._builder.row_of(event)) is None:
            self.unsure = True
            self.misses += 1
            return
        if self.started and not self.held and self._steps_ahead(row) == 0:
            self.unsure = False  # it is the very row that was due, so none was lost
        self.held.append(row)
        self._release()

    def _release(self) -> None:
        while self.held and self.started and self._steps_ahead(self.held[0]) <= 0:
            self._admit(self.held.popleft())

    def _take(self, rows: list[Any]) -> BatchFlow:
        for row in rows:
            self._admit(row)
            self._release()
        yield Batch(())

    def _read(self, query: Query, now: int, found: Report) -> BatchFlow:
        with closing(SourceMerger(query, ModelRows(), found, now).batches()) as batches:
            while batch := (yield from next_batch(batches)):
                yield from self._take(batch.rows)

    def _note(self, found: Report) -> None:
        found.holes = [hole for hole in found.holes if hole not in self.report.holes]
        self.report.include(found)
        self.news.include(found)


class KlineTrack(Track):
    def __init__(self, request: Request, time: ExchangeTime, emit: Emit, most_held: int) -> None:
        super().__init__(request, time, emit, most_held)
        assert self._query.grid
        self._grid = self._query.grid
        self._last: int | None = None  # open times; this one is just short of the first at first
        self._due = 0

    @property
    def late_at(self) -> float:
        return self._time.moment_of(self._after(self._due)) + _LATE_SECONDS

    def on_event(self, event: Any) -> None:
        kline = getattr(event, "kline", None)
        if kline is None or kline.open_time is None:
            return
        if kline.is_closed:
            self._offer(kline)
        elif self._steps_ahead(kline) > 0 and not self.held:
            self.unsure = True

    def catch_up(self) -> BatchFlow:
        now = yield from self._time.read()
        if self._last is None:
            self._due = self._grid.ceil(self._request.first_time(now))
            self._last = self._due - 1
        if self.unsure:
            end = self._grid.floor(now)
            yield from self._fetch(end, now)
            self.unsure = self._after(self._due) <= end
            self.started = True
            self._release()
        if self.held:
            yield from self._fetch(self.held[0].open_time, now)

    def _fetch(self, end: int, now: int) -> BatchFlow:
        assert self._last is not None
        if self._due >= end:
            return
        yield from self._time.wait_past(end, _SETTLING_SECONDS)
        # A small page weighs less on futures.
        size = min((end - self._due) // self._grid.step + 2, self._query.paging.max_rows)
        query, found = self._request.between(self._last + 1, end, page_size=size), Report()
        yield from self._read(query, max(now, end), found)
        found.holes.clear()  # missing klines may yet come, and are a hole once a later one has
        self._note(found)

    def _after(self, open_time: int) -> int:
        if self._grid.interval == "1M":
            return self._grid.ceil(open_time + 1)
        return open_time + self._grid.step

    def _steps_ahead(self, row: Any) -> int:
        if self._last is None or row.open_time <= self._last:
            return -1
        # Klines can open off the grid after an outage, so only a whole interval counts.
        return max(int(row.open_time - self._due) // self._grid.step, 0)

    def _admit(self, row: Any) -> None:
        if (ahead := self._steps_ahead(row)) < 0:
            return
        if ahead:
            self._note(Report([Hole(self._due, row.open_time)]))
        self._last, self._due = row.open_time, self._after(row.open_time)
        self._emit(row)


class TradeTrack(Track):
    def __init__(self, request: Request, time: ExchangeTime, emit: Emit, most_held: int) -> None:
        super().__init__(request, time, emit, most_held)
        self._trades = trades = TradesById(self._query)
        self._id_of, self._time_of = attrgetter(trades.key), attrgetter(trades.time)
        self._start: int | None = None
        self._last_id: int | None = None
        self._last_time: int | None = None

    def on_event(self, event: Any) -> None:
        self._offer(event)

    def catch_up(self) -> BatchFlow:
        if not self.started or self._last_id is None or (yield from self._is_forgotten()):
            yield from self._from_past()
        while self._last_id is not None and self.is_behind:
            page = yield from self._trades.after(self._last_id)
            yield from self._take(page)
            if len(page) < self._trades.page_size:
                break
        self.unsure, self.started = False, True
        self._release()

    def _is_forgotten(self) -> Flow[bool]:
        """Whether the last row is older than what REST keeps, so that its id leads nowhere."""
        if self._query.paging.retention_ms is None or self._last_time is None:
            return False
        return self._last_time < self._query.oldest((yield from self._time.read())) + MINUTE

    def _from_past(self) -> BatchFlow:
        count = self._request.last
        if count is not None and self._last_time is None:
            if self._last_id is None:
                newest = yield from self._trades.newest()
                self._last_id = -1 if newest is None else max(self._id_of(newest) - count, -1)
            return
        now = yield from self._time.read()
        if self._start is None:
            self._start = self._request.first_time(now)
        # If the range proves to be empty, the chain of ids starts from this trade.
        newest = yield from self._trades.newest()
        found = Report()
        yield from self._read(self._request.between(self._last_time or self._start), now, found)
        self._note(found)
        if self._last_id is None and newest is not None:
            self._admit(newest)
        elif self._last_id is None:
            self._last_id = -1

    def _steps_ahead(self, row: Any) -> int:
        return 0 if self._last_id is None else int(self._id_of(row)) - self._last_id - 1

    def _admit(self, row: Any) -> None:
        if (ahead := self._steps_ahead(row)) < 0:
            return
        time = self._time_of(row)
        is_in_range = time >= (self._start or 0)
        if ahead and is_in_range and self._last_time is not None:
            since = max(self._last_time, self._start or 0)
            self._note(Report([Hole(min(since, time), max(since, time) + 1)]))
        self._last_id, self._last_time = self._id_of(row), time
        if is_in_range:
            self._emit(row)
