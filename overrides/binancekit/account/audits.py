"""Runs the rounds, takes in what they find, and says what they could not find. No I/O."""

from __future__ import annotations

from collections.abc import Callable, Collection
from math import inf
from typing import Any

from binancekit.account.contents import Contents
from binancekit.account.gaps import Gaps
from binancekit.account.models import Listing, Position
from binancekit.account.options import Timing
from binancekit.account.pages import oldest_kept
from binancekit.account.place import SAME_MOMENT_MS, Checkpoint, CursorKey
from binancekit.account.reads import Read, trail_of
from binancekit.account.rounds import Round
from binancekit.account.rows import Activity
from binancekit.account.schedule import Schedule
from binancekit.account.setbacks import Failure, Setback, Setbacks, Subject
from binancekit.account.sources import Sources


class Audits:
    def __init__(
        self,
        sources: Sources,
        timing: Timing,
        named: Collection[Listing],
        contents: Contents,
        setbacks: Setbacks,
        gaps: Gaps,
        emit: Callable[[Checkpoint], None],
    ) -> None:
        self.schedule = Schedule(timing)
        self.round: Round | None = None
        self._sources = sources
        self._timing = timing
        self._named = named
        self._contents = contents
        self._log = contents.log
        self._setbacks = setbacks
        self._gaps = gaps
        self._emit = emit
        self._fresh_from = -inf  # when the last full round began
        self._trusted_from: float | None = None  # an earlier read cannot close the outage
        self._is_covered = False  # a round has closed the last outage
        self._mismatch_since: float | None = None
        self._crowds: dict[Subject, int] = {}  # the last one reported

    def interrupted(self, now: float) -> None:
        self._trusted_from, self._is_covered = None, False
        self.schedule.interrupted(now)
        if self._contents.balance_tally is not None:
            self._contents.balance_tally.events_missed = True

    def resumed(self, now: float) -> None:
        self.interrupted(now)
        self._trusted_from = now + self._timing.lag
        self.schedule.resumed(now)

    @property
    def rests_until(self) -> float:
        due, round = self.schedule.due, self.round
        if round is None:
            return due
        setbacks = self._setbacks.by_subject
        retries = (setbacks[each].due for each in round.failed - round.waiting if each in setbacks)
        return min(inf if round.waiting else due, min(retries, default=inf))

    def conclude(self, now: float) -> bool:
        """Finish the round if it can be. Return whether it covered the last outage."""
        round = self.round
        if round is None or not round.is_tried:
            return False
        self._apply_holdings(round, now)
        if not round.is_tried:  # a position named another symbol
            return False
        if not round.has_ended:
            round.has_ended = True
            self.schedule.ended(now, self._sources.full_cost(self._log))
        return round.is_complete and self._finish(round, now)

    def reads(self, now: float, most: int) -> list[Read]:
        round = self.round
        if now >= self.schedule.due and (round is None or round.is_tried):
            round = self._begin(now)
        subjects = round.take_due(self._setbacks, now, most) if round else ()
        return [self._read(subject, now) for subject in subjects]

    def answered(self, read: Read, found: list[Any], now: float) -> None:
        """Orders and fills have been taken in already."""
        feed, log, round = read.reader.feed, self._log, self.round
        assert round is not None
        round.settle(read.subject, is_done=True)
        self._report_crowds(read)
        if feed.gives == "fills":
            cursor = log.cursors[key := read.cursor]
            by_id = "other_trade_id" not in feed.fields  # two kinds of id cannot be compared
            trail = trail_of(self._sources.operation(read.reader), read.mark)
            log.passed(key, found, read.exchange_time, by_id=by_id, trail=trail)
            cursor.read_at = read.asked_at
        elif feed.gives == "orders":
            self._contents.doubt_unlisted(read, [each.order for each in found], now)
        elif feed.gives == "activity":
            self._take_activity(read, found)
        else:
            round.holdings.append((read, found))
            for value, _ in found:
                if isinstance(value, Position) and value.quantity:
                    log.watch(feed.market, value.symbol)

    def failed(self, read: Read, failure: Failure, now: float) -> Setback:
        assert self.round is not None
        setback = self._setbacks.put_off(read.subject, failure, now)
        is_trades = read.reader.feed.gives == "fills"
        if is_trades and not self._log.cursors[read.cursor].is_watched:
            # Nothing shows that this symbol has such fills, so a refusal is an answer.
            if setback.is_set_aside or failure.kind == "refusal":
                self._drop(read)
                setback.is_set_aside = True
        elif setback.is_set_aside:
            self._do_without(read, setback, now)
        elif read.symbol is not None and now >= setback.since + self._timing.horizon:
            self.schedule.hinted(now)  # to learn whether the exchange answers other reads
        self.round.settle(read.subject, is_done=setback.is_set_aside)
        return setback

    def checkpoint(self) -> None:
        log, cursors = self._log, self._log.cursors.items()
        marks = {key: cursor.mark for key, cursor in cursors}
        watched = frozenset(key for key, cursor in cursors if cursor.is_watched)
        totals = self._contents.explained_totals()
        self._emit(Checkpoint(log.checked_at, dict(log.activity), marks, watched, totals))

    def _begin(self, now: float) -> Round:
        log, exchange_time = self._log, self._gaps.clocks.exchange()
        tally = self._contents.balance_tally
        if self.schedule.begin(now, self._sources.full_cost(log)):
            self._fresh_from = now
        # Routed orders that cancel out in an outage would leave no trace in the balances.
        if tally and not (self._is_covered or tally.is_blank) and self.schedule.is_cheap:
            self._probe_allocations(log.listings())
        self._report_lost_history(exchange_time)
        round = self.round = Round(self._sources, log, now, exchange_time, self._fresh_from)
        round.put_off(self._setbacks)
        return round

    def _read(self, subject: Subject, now: float) -> Read:
        (reader, symbol), log = subject, self._log
        feed, exchange_time = reader.feed, self._gaps.clocks.exchange()
        read = Read("round", reader, symbol, now, exchange_time)
        if feed.gives == "fills":
            read.mark = log.cursors[read.cursor].mark
            read.since = read.mark.since
        elif feed.gives == "activity":
            read.since = log.activity[feed.market]
        return read

    def _take_activity(self, read: Read, found: list[Activity]) -> None:
        market = read.reader.feed.market
        for symbol, time in found:
            if symbol and self._sources.may_list(market, symbol):
                self._log.stir(market, symbol, time)
        times = [*(row.time for row in found), *(crowd.time + 1 for crowd in read.crowds)]
        self._log.passed_activity(market, times, read.exchange_time)

    def _report_crowds(self, read: Read) -> None:
        for time, is_whole in read.crowds:
            if not is_whole and time > self._crowds.get(read.subject, 0):
                self._crowds[read.subject] = time
                detail = f"{read.reader.feed.operation} cannot list every row of one moment"
                # Income is stamped in whole seconds.
                self._gaps.report(time, detail, time + SAME_MOMENT_MS)

    def _do_without(self, read: Read, setback: Setback, now: float) -> None:
        """One symbol cannot be read. Say so if that may hide fills, and go on with the rest."""
        market, contents = read.reader.feed.market, self._contents
        if read.reader.feed.gives != "fills":
            contents.doubt_unlisted(read, (), now)
            return
        cursor, tally = self._log.cursors[read.cursor], contents.balance_tally
        had_outage = not self._is_covered and setback.reported_at < (self._trusted_from or -inf)
        is_unlisted = setback.failure.kind == "unlisted symbol"
        could_trade = cursor.mark.was_read or not is_unlisted
        # Where the income names what traded, an outage alone is no cause for alarm.
        if cursor.lacks_a_fill or (had_outage and could_trade and market not in self._log.activity):
            why = f"does not list its trades ({setback.failure.cause})"
            why = "no longer lists it" if is_unlisted else why
            self._gaps.report(read.since, f"{read.symbol} may have traded, and the exchange {why}")
            cursor.newest_fill = max(cursor.stirred_at, self._gaps.clocks.exchange())  # as if found
            setback.reported_at = now
        if tally is not None:
            tally.events_missed = True
        is_lasting = now - setback.since >= self._timing.horizon or not cursor.mark.was_read
        if is_unlisted and is_lasting and (market, read.symbol) not in self._named:
            self._drop(read)

    def _drop(self, read: Read) -> None:
        self._log.unwatch(read.cursor)
        self._setbacks.by_subject.pop(read.subject)

    def _apply_holdings(self, round: Round, now: float) -> None:
        contents = self._contents
        for read, rows in round.holdings:
            feed = read.reader.feed
            table = contents.balances if feed.gives == "balances" else contents.positions
            listed: list[Any] = rows  # all are of that table's kind
            round.is_believed &= table.compare(
                feed.market, listed, read.asked_at, is_heard=self._is_covered
            )
            values = (value for value, _ in rows)
            contents.exposure.on_read(feed.market, feed.gives, values, now - read.asked_at)
        round.holdings.clear()

    def _finish(self, round: Round, now: float) -> bool:
        timing, trusted_from, log = self._timing, self._trusted_from, self._log
        self.round = None
        self.schedule.completed(now)
        closes_outage = trusted_from is not None and round.fresh_from >= trusted_from
        adds_up = closes_outage and round.is_believed and self._adds_up(round)
        if closes_outage and not adds_up:
            self.schedule.look_again(now, 2 * timing.lag)
        elif round.found_news or (closes_outage and not self._is_covered):
            self.schedule.look_again(now, timing.patience)  # reads may have lagged for longer
        self._is_covered |= adds_up
        self._contents.doubts.hurry(now)
        log.checked_at = round.exchange_time
        log.let_go({*self._named, *self._contents.listings_in_use()}, round.exchange_time)
        for subject in list(self._setbacks.by_subject):
            if subject not in round.done:  # its symbol is no longer watched
                del self._setbacks.by_subject[subject]
        self.checkpoint()
        return adds_up

    def _adds_up(self, round: Round) -> bool:
        """Hold fills against holdings. A mismatch gets time to turn out to be lag."""
        contents, tally = self._contents, self._contents.balance_tally
        left = {} if tally is None or tally.is_blank else tally.remainder()
        suspects = [
            listing
            for listing in self._log.listings()
            if listing[0] == contents.cash_market and listing[1].startswith(tuple(left))
        ]
        self._probe_allocations(suspects)
        left = left if tally is not None and tally.events_missed else {}
        if left or not contents.position_tally.adds_up:
            if self._mismatch_since is None:
                self._mismatch_since = round.began_at
            if round.began_at - self._mismatch_since < 3 * self._timing.lag:
                for listing in suspects:
                    self._log.reread(*listing)
                return False
        if left and tally is not None:
            self._gaps.report_balances(tally.checked_at, left)
        self._mismatch_since = None
        contents.position_tally.start_over()
        if tally is not None:
            tally.start_over(round.exchange_time, is_reported=bool(left))
        return True

    def _probe_allocations(self, listings: list[Listing]) -> None:
        """Few symbols have routed orders, so their fills are read only when there is a reason."""
        for market, symbol in listings:
            if (market, True) in self._sources.fills:
                self._log.probe(CursorKey(market, symbol, is_allocation=True))

    def _report_lost_history(self, now: int) -> None:
        log, lost_until = self._log, 0
        for market, reader in self._sources.trades.items():
            kept_from = oldest_kept(self._sources.operation(reader), now)
            lost_until = max(lost_until, kept_from)
            log.forget_before(market, kept_from)
        if log.checked_at < lost_until:
            unread = (cursor.mark.since for cursor in log.cursors.values() if cursor.is_watched)
            start = min(log.checked_at, *unread, *log.activity.values(), lost_until)
            self._gaps.report(start, "the exchange no longer lists trades this old", lost_until)
            log.checked_at = lost_until + int(self._timing.horizon * 60_000)
