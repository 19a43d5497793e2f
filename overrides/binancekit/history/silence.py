"""Tells a quiet market from missing trades, where REST cannot supply the trades themselves."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING

from attrs import define, frozen

from binancekit.core.effects import Flow, Offload
from binancekit.errors import ApiError, ConnectionFailed, DecodeError
from binancekit.history.batches import next_batch
from binancekit.history.query import Query
from binancekit.wire.times import DAY, MINUTE, SECOND, round_up

if TYPE_CHECKING:
    from binancekit.archives.prefetch import Prefetcher

# How long a silence must be, as a multiple of the mean time between two trades.
_DOUBTFUL, _IMPLAUSIBLE = 4, 10
_WORTH_A_DOWNLOAD = 10 * SECOND


@frozen
class Silence:
    """A stretch in which the files show no trade, and the ids on each side of it, where known."""

    start: int
    end: int
    id_before: int | None
    id_after: int | None
    chained: bool  # whether ids rise by exactly one

    @property
    def jump(self) -> int | None:
        """How many ids are unaccounted for."""
        if self.id_before is None or self.id_after is None:
            return None
        return max(self.id_after - self.id_before - 1, 0)

    @property
    def length(self) -> int:
        return self.end - self.start


@define
class Pace:
    """The mean distance between two trades, in time and in ids, over the files read so far."""

    steps: int = 0
    time: int = 0
    ids: int = 0
    excused: int = 0  # the longest silence that was looked into and hid nothing

    def add(self, keys: Sequence[int], times: Sequence[int]) -> None:
        self.steps += len(keys) - 1
        self.time += abs(times[-1] - times[0])
        self.ids += keys[-1] - keys[0]

    def excuse(self, silence: Silence) -> None:
        self.excused = max(self.excused, silence.length)

    def doubts(self, silence: Silence) -> bool:
        """Whether the silence is unusual enough to be worth a question."""
        many_ids = (silence.jump or 0) * self.steps > _DOUBTFUL * self.ids
        is_habit = silence.jump is not None and silence.length <= self.excused
        is_long = self.outlasts(silence, _DOUBTFUL) and not is_habit
        return silence.length > MINUTE and (many_ids or is_long)

    def rules_out(self, silence: Silence) -> bool:
        """Whether a market of this pace can hardly have been silent for so long."""
        return silence.length > MINUTE and self.outlasts(silence, _IMPLAUSIBLE)

    def outlasts(self, silence: Silence, multiple: int) -> bool:
        return not self.steps or silence.length * self.steps > multiple * self.time


def hides_trades(
    silence: Silence, pace: Pace, query: Query, archive: Prefetcher, now: int
) -> Flow[bool]:
    """Judge by the ids, then by the next or previous file, then by klines, and last by the pace."""
    jump = silence.jump
    if jump is None and silence.length > _WORTH_A_DOWNLOAD and pace.outlasts(silence, 1):
        jump = yield from _jump_to_neighbour(silence, archive)
    if jump == 0:
        return False
    if jump and silence.chained:
        return True
    traded = yield from _klines_show_trades(silence, query, now)
    return pace.rules_out(silence) if traded is None else traded


def _jump_to_neighbour(silence: Silence, archive: Prefetcher) -> Flow[int | None]:
    before, after = silence.id_before, silence.id_after
    if before is not None and not silence.end % DAY:
        after = yield Offload(partial(archive.edge_key, silence.end, last=False))
    elif after is not None and not silence.start % DAY:
        before = yield Offload(partial(archive.edge_key, silence.start - DAY, last=True))
    return None if before is None or after is None else max(after - before - 1, 0)


def _klines_show_trades(silence: Silence, query: Query, now: int) -> Flow[bool | None]:
    """Return None if the klines of the silence's whole minutes cannot be had."""
    # An aggregate trade may reach a little past its own time.
    start = round_up(silence.start + SECOND, MINUTE)
    end = (silence.end - 1) // MINUTE * MINUTE
    if start >= end:
        return False
    subject = {"symbol": query.arguments["symbol"], "interval": "1m"}
    klines, answered = Query(query.context, "klines", subject, start, end, {}), False
    try:
        with closing(klines.pages(start, end, now)) as pages:
            while page := (yield from next_batch(pages)):
                if any(kline.trade_count for kline in page.rows):
                    return True
                answered = True
    except (ApiError, ConnectionFailed, DecodeError):
        return None
    return False if answered else None
