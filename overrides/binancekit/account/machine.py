"""The live account's state machine: when to read, and when to vouch for the result. No I/O.

Events, answers and the passing of time go in. Changes, and the reads to make, come out.
`phases.py` has the phases. `now` is always in monotonic seconds.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from binancekit.account.audits import Audits
from binancekit.account.contents import Contents
from binancekit.account.gaps import Clocks, Gaps
from binancekit.account.intake import Intake
from binancekit.account.models import Change, OrderKey
from binancekit.account.options import Timing
from binancekit.account.own_calls import OwnCalls
from binancekit.account.phases import Cue, Phase, following
from binancekit.account.place import Checkpoint, Place
from binancekit.account.questions import Questions
from binancekit.account.reads import Read
from binancekit.account.setbacks import LEAST_TRIES, Failure, Setbacks
from binancekit.account.silence import Silence
from binancekit.account.sources import Sources


class Machine:
    def __init__(
        self,
        sources: Sources,
        timing: Timing,
        symbols: Iterable[str],
        place: Place,
        clocks: Clocks,
        emit: Callable[[Change | Checkpoint], None],
    ) -> None:
        self.phase = Phase.DOWN
        self.trouble: str | None = "it has not connected yet"  # why it is out of sync
        self.contents = contents = Contents(sources, timing, place, clocks, emit)
        self._named = named = {
            (market, symbol)
            for symbol in symbols
            for market in sources.trades
            if sources.may_list(market, symbol)
        }
        gaps, self._setbacks = Gaps(clocks, emit), Setbacks(timing)
        self._audits = audits = Audits(sources, timing, named, contents, self._setbacks, gaps, emit)
        self._questions = Questions(
            sources, timing, contents, audits.schedule, self._setbacks, gaps
        )
        self._silence = Silence(timing, clocks)
        self._intake = Intake(sources, timing, contents, audits, self._silence, clocks)
        self._timing = timing
        self._settling_since = 0.0  # doubts from before then were raised by the outage
        self.on_event = self._intake.on_event
        self.on_receipt = OwnCalls(sources, timing, contents).take
        for listing in sorted(named):
            contents.log.watch(*listing)
        if place.is_uncertain:
            gaps.report(place.origin, "the reader's place was saved while the clock was wrong")

    def interrupted(self, now: float) -> None:
        """Events may be missing from now on."""
        self._audits.interrupted(now)
        self._silence.start_over(None)
        self._cue(Cue.INTERRUPTED)
        self.trouble = "its stream is down"

    def resumed(self, now: float) -> None:
        """No event is missing from now on."""
        self._audits.resumed(now)
        self._silence.start_over(now)
        self._cue(Cue.RESUMED)
        self.trouble = "it is catching up"

    def expect(self, key: OrderKey, now: float) -> None:
        """Find an order out, unless the stream tells of it first."""
        contents = self.contents
        if contents.orders.record(key).latest is None:
            contents.doubts.raise_idly(key, now).is_awaited = True

    def rests_until(self, now: float) -> float:
        """Unless something comes in, `advance` has nothing to do before this time."""
        audits, doubts = self._audits, self.contents.doubts
        deadlines = doubts.oldest() + self._timing.patience, audits.schedule.overdue_at
        coming = (time for time in deadlines if time >= now and self.phase is Phase.IN_SYNC)
        return min(audits.rests_until, doubts.next_due, self._silence.due, *coming)

    def advance(self, now: float, most: int) -> list[Read]:
        """Let time pass, and return at most `most` reads to make."""
        timing = self._timing
        self.contents.orders.forget_ended(now - max(timing.forget_after, timing.horizon))
        if self._audits.conclude(now) and self.phase is Phase.CATCHING_UP:
            self._cue(Cue.OUTAGE_COVERED)
            self._settling_since = now
        if self._silence.is_proven(now):
            self._cue(Cue.EVENT_OVERDUE)
        # Look-ups of orders get half of the reads first, and the audit gets the rest. So neither
        # can starve the other, and look-ups take whatever the audit leaves.
        reads = self._questions.reads(now, (most + 1) // 2)
        reads += self._audits.reads(now, most - len(reads))
        reads += self._questions.reads(now, most - len(reads))
        for read in reads:
            if read.mark is not None:
                read.is_stranger = self._intake.is_stranger
        self.trouble = self._judge(now)
        self.contents.has_baseline |= self.trouble is None
        return reads

    def answered(self, read: Read, found: list[Any], now: float) -> None:
        gives = read.reader.feed.gives
        self._setbacks.answered(read.subject if read.order is None else None, now)
        if gives == "fills":
            found = self._intake.on_fills(read, found, now)
        elif gives == "orders":
            self._intake.on_orders(read, found, now)
        if read.order is None:
            self._audits.answered(read, found, now)
        else:
            self._questions.answered(read, bool(found), now)

    def failed(self, read: Read, failure: Failure, now: float) -> bool:
        """A read got no answer, and is made again. Return whether the account must end."""
        self._setbacks.failed(failure, now)
        if read.order is not None:
            self._questions.failed(read, failure, now)
            return self._setbacks.key_is_dead
        setback = self._audits.failed(read, failure, now)
        if self.contents.has_baseline:
            return self._setbacks.key_is_dead
        # Entering must not hang on a mistake in the key, its rights or a symbol's name.
        if read.symbol is None:
            return setback.tries >= LEAST_TRIES
        is_futile = setback.is_set_aside or setback.tries >= LEAST_TRIES
        return is_futile and self._is_unreadable(read.symbol)

    def _is_unreadable(self, symbol: str) -> bool:
        """Whether a named symbol has failed in each market that may list it, and never worked."""
        cursors, setbacks = self.contents.log.cursors, self._setbacks.by_subject
        failing = {reader.feed.market for reader, each in setbacks if each == symbol}
        markets = [market for market, each in self._named if each == symbol]
        return bool(markets) and all(
            market in failing and not cursors[market, symbol, False].mark.was_read  # type: ignore[index]
            for market in markets
        )

    def _cue(self, cue: Cue) -> None:
        self.phase = following(self.phase, cue)

    def _judge(self, now: float) -> str | None:
        """Move on to the phase that the doubts and the schedule call for, and word its trouble."""
        if self.phase is Phase.SETTLING:
            if self.contents.doubts.oldest(with_ours=False) <= self._settling_since:
                self._settling_since = now  # an answer may raise a further doubt
            else:
                self._cue(Cue.QUESTIONS_SETTLED)
        overdue = self._overdue(now)
        self._cue(Cue.ANSWER_OVERDUE if overdue else Cue.NOTHING_OVERDUE)
        if self.phase is Phase.IN_SYNC:
            return None
        if not self.phase.is_flowing:
            return "its stream is down"
        trouble = overdue if self.phase is Phase.LAPSED else "it is catching up"
        cause = self._setbacks.last_cause
        return f"{trouble} ({cause})" if cause else trouble

    def _overdue(self, now: float) -> str | None:
        if self._setbacks.key_is_refused:
            return "the exchange refused a read"
        if now >= self.contents.doubts.oldest() + self._timing.patience:
            return "the exchange has yet to explain an order"
        if now >= self._audits.schedule.overdue_at:
            return "its audit is overdue"
        return None
