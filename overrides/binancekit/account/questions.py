"""Asks REST about single orders, weighs the answers, and decides when to give up. No I/O."""

from __future__ import annotations

from binancekit.account.contents import Contents
from binancekit.account.doubts import Doubt
from binancekit.account.gaps import Gaps
from binancekit.account.models import OrderKey
from binancekit.account.options import Timing
from binancekit.account.orders import Record
from binancekit.account.pages import oldest_kept
from binancekit.account.reads import Read, Sought
from binancekit.account.schedule import Schedule
from binancekit.account.setbacks import LEAST_TRIES, Failure, Setbacks
from binancekit.account.sources import Sources


class Questions:
    def __init__(
        self,
        sources: Sources,
        timing: Timing,
        contents: Contents,
        schedule: Schedule,
        setbacks: Setbacks,
        gaps: Gaps,
    ) -> None:
        self._sources = sources
        self._timing = timing
        self._contents = contents
        self._doubts = contents.doubts
        self._schedule = schedule
        self._setbacks = setbacks
        self._gaps = gaps

    def reads(self, now: float, most: int) -> list[Read]:
        return [self._question(key, now) for key in self._doubts.take_due(now, most)]

    def answered(self, read: Read, found: bool, now: float) -> None:
        """What the answer held has been taken in already."""
        if (pair := self._still_open(read)) is None:
            return
        (doubt, record), timing = pair, self._timing
        doubt.answers += 1
        if read.purpose == "fills":
            self._contents.orders.history_was_read(record, self._kept_from(read))
        elif found:
            if doubt.unlisted and not record.key.is_algo:  # so one of the two reads lagged
                self._schedule.look_again(now, timing.patience)
            doubt.unlisted, doubt.denials = False, 0
        else:
            doubt.denials += 1
        if not doubt.is_idle:
            self._contents.review(record, now, 0.0)
        if self._doubts.by_order.get(record.key) is not doubt:
            return
        if doubt.answers >= LEAST_TRIES and now - doubt.since >= self._patience(doubt, record):
            self._give_up(doubt, record, now)
            return
        self._doubts.ask_again(doubt, now)
        if doubt.answers == 1 and found and record.lacks_fills == (read.purpose == "order"):
            doubt.due = now  # this is a new question

    def failed(self, read: Read, failure: Failure, now: float) -> None:
        if (pair := self._still_open(read)) is None:
            return
        doubt, record = pair
        if failure.kind != "rate limit":
            is_unlisted = failure.kind == "unlisted symbol" and doubt.tries >= LEAST_TRIES
            if is_unlisted or self._setbacks.is_hopeless(doubt.since, doubt.tries):
                self._give_up(doubt, record, now)
                return
            if now >= doubt.since + self._timing.horizon:
                self._schedule.hinted(now)  # to learn whether the exchange answers other reads
        self._doubts.ask_again(doubt, now + failure.wait)

    def _still_open(self, read: Read) -> tuple[Doubt, Record] | None:
        assert read.order is not None
        doubt = self._doubts.by_order.get(read.order)
        record = self._contents.orders.records.get(read.order)
        return None if doubt is None or record is None else (doubt, record)

    def _question(self, key: OrderKey, now: float) -> Read:
        record, time = self._contents.orders.records[key], self._gaps.clocks.exchange()
        order, sources = record.latest, self._sources
        if order and record.lacks_fills and not self._doubts.by_order[key].unlisted:
            sought = Sought(order.executed_quantity, record.created, order.update_time)
            reader = sources.trades[key.market]
            return Read("fills", reader, key.symbol, now, time, order=key, sought=sought)
        return Read("order", sources.lookups(key)[0], key.symbol, now, time, order=key)

    def _kept_from(self, read: Read) -> int:
        return oldest_kept(self._sources.operation(read.reader), read.exchange_time)

    def _patience(self, doubt: Doubt, record: Record) -> float:
        """For how long to ask. Some answers cannot change, however long we wait."""
        timing, order = self._timing, record.latest
        if doubt.denials >= LEAST_TRIES:
            if doubt.is_idle and not doubt.is_awaited:
                return timing.lag
            forgets_after = self._sources.lookups(record.key)[0].feed.forgets_unfilled_after_ms
            age = self._gaps.clocks.exchange() - record.created
            if order and not order.executed_quantity and 0 < forgets_after < age:
                return timing.lag
        return timing.horizon

    def _give_up(self, doubt: Doubt, record: Record, now: float) -> None:
        time = self._gaps.clocks.exchange()
        began = record.latest.update_time if record.latest else time
        if record.lacks_fills:
            began = max(record.created, self._contents.log.done_before(*record.key[:2]))
        if problem := self._contents.write_off(record, now, time):
            self._gaps.report(min(began, time - int((now - doubt.since) * 1000)), problem)
