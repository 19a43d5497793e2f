"""The live account's state machine: when to read, and when to vouch for the result. No I/O.

Events, answers and the passing of time go in. Changes, and the reads to make, come out.

    interrupted --resumed--> catching up --a round that adds up, no doubt left--> in sync
         ^                        |                                                  |
         +------------------------+---------------------interrupted-----------------+

A read may show the account as it was `lag` seconds ago. So a round closes an outage only if it
began that long after the stream came back. `now` is always in monotonic seconds.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from math import inf
from typing import Any, Protocol

from binancekit.account.contents import Contents
from binancekit.account.fills import Checkpoint, Place
from binancekit.account.models import Change, Fill, LiveOrder, OrderKey, Position, order_key
from binancekit.account.options import Timing
from binancekit.account.reads import Read, oldest_kept
from binancekit.account.rounds import Round
from binancekit.account.rows import RowReader
from binancekit.account.sources import Sources
from binancekit.account.trade_ids import TradeIds
from binancekit.errors import DecodeError
from binancekit.streams.events import gap_between

TOPICS = ("user",)


class Clocks(Protocol):
    def exchange(self) -> int:
        """The latest that the exchange's time can be, in milliseconds."""

    def wall(self, exchange_time: int) -> float:
        """The same moment in this machine's epoch seconds."""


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
        self.contents = Contents(sources, timing, place, emit)
        self.trouble: str | None = "it has not connected yet"  # why it is out of sync
        self.stream_is_silent = False  # the driver should replace the connection
        self._sources = sources
        self._trade_ids = TradeIds(self.contents)
        self._timing = timing
        self._clocks = clocks
        self._emit = emit
        self._named = {
            (market, symbol)
            for symbol in symbols
            for market in sources.trades
            if sources.may_list(market, symbol)
        }
        for listing in sorted(self._named):
            self.contents.log.watch(listing)
        self._round: Round | None = None
        self._round_due = inf
        self._last_round = -inf
        self._last_failure = ""
        self._failures = 0
        self._interval = timing.audit_interval(0.0)
        self._trusted_from = inf  # a round that begins earlier cannot close the outage
        self._caught_up = False
        self._caught_up_at = -inf  # doubts from before then were raised by the outage
        self._tally_doubted_at = inf
        self._checked_at: int | None = None  # the exchange's time of the last round that added up
        self._flowing_since = 0  # these two are in the exchange's time
        self._heard_up_to = 0
        self._unheard: tuple[int, float] | None = None  # a change, and when its event is overdue
        self._report_lost_history()

    def interrupted(self, now: float) -> None:
        """Events may be missing from now on. Rounds go on, so that fills still arrive."""
        self._trusted_from, self._caught_up, self._unheard = inf, False, None
        self.trouble, self.stream_is_silent = "its stream is down", False
        self._round_due = min(self._round_due, now + self._timing.patience)
        if self.contents.balance_tally is not None:
            self.contents.balance_tally.events_missed = True

    def resumed(self, now: float) -> None:
        """No event is missing from now on."""
        self.interrupted(now)
        self._round_due = self._trusted_from = now + self._timing.lag
        self._flowing_since = self._clocks.exchange()
        self.trouble = "it is catching up"

    def on_event(self, event: object, now: float) -> None:
        for reader in self._sources.events.get(type(event), ()):
            owned = reader.owns(event)
            if owned is False:
                continue
            for row in reader.rows(event):
                if owned is None or not self._hear(reader, row, now):
                    self._take_hint(reader, row, now)

    def expect(self, key: OrderKey, now: float) -> None:
        """Find an order out, unless the stream tells of it first."""
        if key not in self.contents.orders.records:
            self.contents.orders.record(key)
            self.contents.doubts.raise_about(key, now, self._timing.lag).only_wanted = True

    @property
    def rests_until(self) -> float:
        """Unless something comes in, `advance` has nothing to do before this time."""
        is_busy = self.trouble or self._round or self._unheard or self.contents.doubts.by_order
        return -inf if is_busy else self._round_due

    def advance(self, now: float, most: int) -> list[Read]:
        """Let time pass, and return at most `most` reads to make."""
        contents, timing = self.contents, self._timing
        contents.orders.forget_ended(now - max(timing.forget_after, timing.horizon))
        if self._round is not None and self._round.is_complete:
            self._finish(self._round, now)
        if self._round is None and now >= self._round_due:
            self._round = Round(self._sources, contents.log, now, self._clocks.exchange())
            self._round_due = inf
        if self._unheard is not None and now >= self._unheard[1]:
            self.stream_is_silent, self._unheard = self._heard_up_to < self._unheard[0], None
        reads = self._round.next_reads(most) if self._round else []
        reads += map(self._question, contents.doubts.take_due(now, most - len(reads)))
        self.trouble = self._find_trouble(now)
        if self.trouble is None:
            contents.has_baseline = True
        return reads

    def answered(self, read: Read, found: list[Any], now: float) -> None:
        gives, round = read.reader.feed.gives, self._round
        if gives == "fills":
            self._recover_fills(list(map(self._trade_ids.of_read, found)), now)
        elif gives == "orders":
            self._recover_orders(found, now)
        if read.order is not None:
            self._weigh_answer(read, read.order, bool(found), now)
        elif round is not None and read in round.waiting:
            round.waiting.remove(read)
            log, market = self.contents.log, read.reader.feed.market
            if gives == "orders":
                self.contents.doubt_unlisted(read, found, round.began_at, now)
            elif gives == "activity":
                for symbol in filter(None, found):
                    log.watch((market, symbol))
                    round.active.add((market, symbol))
            elif gives != "fills":
                round.holdings[gives] += found
                for value, _ in found:
                    if isinstance(value, Position) and value.quantity:
                        log.watch((market, value.symbol))

    def failed(self, read: Read, cause: str, now: float, wait: float = 0.0) -> None:
        """A read got no answer. It is made again, after at least `wait` seconds."""
        self._last_failure = cause
        if read.order is not None:
            if doubt := self.contents.doubts.by_order.get(read.order):
                self.contents.doubts.ask_again(doubt, now + wait)
        elif self._round is not None and read in self._round.waiting:
            pause = min(self._timing.lag * 2 ** min(self._failures, 8), self._timing.horizon / 2)
            self._round, self._round_due = None, now + max(pause, wait)
            self._failures += 1

    def delisted(self, read: Read, now: float) -> bool:
        """The exchange knows no such symbol. Return whether it was named and is in no market."""
        listing = read.reader.feed.market, read.symbol or ""
        if not self._caught_up and self._round is not None and listing in self._round.active:
            self._round.active.remove(listing)
            detail = f"{read.symbol} may have traded, and the exchange no longer lists it"
            self._report(self.contents.log.since(listing), detail)
        was_named = listing in self._named
        self._named.discard(listing)
        self.contents.log.unwatch(listing)
        self.answered(read, [], now)
        return was_named and all(symbol != read.symbol for _, symbol in self._named)

    def _hear(self, reader: RowReader, row: dict[str, Any], now: float) -> bool:
        """Apply a row of an event, or return False if it is only a reason to read."""
        contents, gives = self.contents, reader.feed.gives
        if gives == "fills":
            # Most order events are not fills. One that lacks a field is left for REST to supply.
            if row["quantity"] and None not in row.values():
                record, _ = contents.take_fill(self._trade_ids.of_event(reader.build(row)))
                if record is not None and record.latest is None:
                    contents.doubts.raise_about(record.key, now, self._timing.lag)
            return True
        try:
            value = reader.build(reader.check(row))
        except DecodeError:
            return False
        if gives == "orders":
            self._heard_up_to = max(self._heard_up_to, value.update_time)
            contents.take_order(value, now, from_stream=True)
        elif gives == "balances":
            contents.balances.hear(value.value, value.time, now)
        elif gives == "positions":
            contents.positions.hear(value.value, value.time, now)
        elif gives == "transfers" and contents.balance_tally is not None:
            contents.balance_tally.on_transfer(*value)
        return gives != "hints"

    def _take_hint(self, reader: RowReader, row: dict[str, Any], now: float) -> None:
        self._heard_up_to = max(self._heard_up_to, self._clocks.exchange())
        if row.get("symbol") and reader.feed.market in self._sources.trades:
            self.contents.log.watch((reader.feed.market, row["symbol"]))
        earliest = self._last_round + self._interval / 10
        self._round_due = min(self._round_due, max(now + self._timing.lag, earliest))

    def _recover_fills(self, fills: list[Fill], now: float) -> None:
        contents, touched = self.contents, {}
        for fill in sorted(fills, key=lambda fill: (fill.time, fill.trade_id)):
            record, delivered = contents.take_fill(fill)
            if record is not None:
                touched[record.key] = record
            if delivered:
                self._note_news(fill.time, now)
                if fill.market != contents.cash_market:
                    contents.position_tally.on_recovered(fill)
        for record in touched.values():
            contents.review(record, now, self._timing.lag if self._round else 0.0)

    def _recover_orders(self, orders: list[LiveOrder], now: float) -> None:
        for order in orders:
            record = self.contents.orders.records.get(order_key(order))
            before = record.latest if record else None
            if self.contents.take_order(order, now, from_stream=False) and (
                before is None or before.status != order.status
            ):
                self._note_news(order.update_time, now)

    def _note_news(self, time: int, now: float) -> None:
        """A read told of a change first. If the stream never does, it has gone silent."""
        if self._round is not None:
            self._round.found_news = True
        if self._trusted_from < inf and time > max(self._flowing_since, self._heard_up_to):
            age = max(self._clocks.exchange() - time, 0) / 1000
            overdue = now + max(self._timing.grace - age, self._timing.lag)
            self._unheard = self._unheard or (time, overdue)

    def _question(self, key: OrderKey) -> Read:
        record = self.contents.orders.records[key]
        if record.lacks_fills and not self.contents.doubts.by_order[key].unlisted:
            since = self.contents.log.since(key[:2])
            return Read("fills", self._sources.trades[key.market], key.symbol, key, since)
        return Read("order", self._sources.lookups(key)[0], key.symbol, key)

    def _weigh_answer(self, read: Read, key: OrderKey, found: bool, now: float) -> None:
        contents = self.contents
        doubt, record = contents.doubts.by_order.get(key), contents.orders.records.get(key)
        if doubt is None or record is None:
            return
        if read.purpose == "fills":
            record.wants_history = False
        elif found:
            if doubt.unlisted and not key.is_algo:  # still open, so one of the two reads lagged
                self._round_due = min(self._round_due, now + self._timing.patience)
            doubt.unlisted = False
        if not doubt.only_wanted:
            contents.review(record, now, 0.0)
        if contents.doubts.by_order.get(key) is not doubt:
            return
        if now - doubt.since >= self._timing.horizon and doubt.answers > 1:
            if problem := contents.write_off(record, now, self._clocks.exchange()):
                began = self._clocks.exchange() - int((now - doubt.since) * 1000)
                self._report(began, problem)
            return
        contents.doubts.ask_again(doubt, now)
        if doubt.answers == 1 and found and record.lacks_fills == (read.purpose == "order"):
            doubt.due = now  # this is a new question

    def _finish(self, round: Round, now: float) -> None:
        contents, timing = self.contents, self._timing
        self._round, self._last_round, self._failures, self._last_failure = None, now, 0, ""
        balances, positions = round.holdings.values()
        believed = contents.balances.compare(balances, round.began_at)  # type: ignore[arg-type]
        believed &= contents.positions.compare(positions, round.began_at)  # type: ignore[arg-type]
        closes_outage = round.began_at >= self._trusted_from
        adds_up = closes_outage and believed and self._adds_up(round)
        self._interval = timing.audit_interval(self._sources.budget_seconds(round.asked))
        pause = self._interval
        if closes_outage and not adds_up:
            pause = 2 * timing.lag
        elif round.found_news or (closes_outage and not self._caught_up):
            pause = timing.patience  # reads may have lagged for longer than we allow
        self._round_due = min(self._round_due, now + min(pause, self._interval))
        if adds_up and not self._caught_up:
            self._caught_up, self._caught_up_at = True, now
        contents.doubts.hurry(now)
        in_use = self._named | {key[:2] for key in contents.orders.records if self._is_open(key)}
        in_use |= {(each.market, each.symbol) for each in contents.positions.all() if each.quantity}
        floor = round.exchange_time - int(timing.horizon * 1000)
        self._emit(contents.log.advance(floor, in_use))
        self._trade_ids.forget_old()

    def _is_open(self, key: OrderKey) -> bool:
        shown = self.contents.orders.records[key].shown
        return shown is None or not shown.ended

    def _adds_up(self, round: Round) -> bool:
        """Hold fills against holdings. A mismatch gets time to turn out to be lag."""
        contents = self.contents
        tally, left = contents.balance_tally, {}
        assets = {balance.asset for balance in contents.balances.all()}
        if tally is not None:
            left = tally.unexplained(assets)
        if self._checked_at is not None and (left or not contents.position_tally.adds_up):
            self._tally_doubted_at = min(self._tally_doubted_at, round.began_at)
            if round.began_at - self._tally_doubted_at < 3 * self._timing.lag:
                return False
            if left:
                changes = (f"{asset} by {rest.normalize():f}" for asset, rest in left.items())
                self._report(
                    self._checked_at,
                    f"no known fill or transfer explains a change of {', '.join(changes)}; "
                    "a symbol that is not watched may have traded",
                )
        self._tally_doubted_at, self._checked_at = inf, round.exchange_time
        contents.position_tally.start_over()
        if tally is not None:
            tally.start_over(assets)
        return True

    def _find_trouble(self, now: float) -> str | None:
        failure = f" ({self._last_failure})" if self._last_failure else ""
        if self._trusted_from == inf or self.stream_is_silent:
            return "its stream is down"
        oldest = self.contents.doubts.oldest()
        if oldest is not None and oldest <= self._caught_up_at:
            self._caught_up_at = now  # an answer may raise a further doubt
        if not self._caught_up or (oldest is not None and oldest <= self._caught_up_at):
            return f"it is catching up{failure}"
        if oldest is not None and now - oldest >= self._timing.grace:
            return f"the exchange has yet to explain an order{failure}"
        if now - self._last_round > self._interval + self._timing.horizon:
            return f"its audit is overdue{failure}"
        return None

    def _report_lost_history(self) -> None:
        place, now = self.contents.log.place, self._clocks.exchange()
        operations = map(self._sources.operation, self._sources.trades.values())
        kept_from = max((oldest_kept(operation, now) for operation in operations), default=0)
        if place.floor < kept_from:
            self._report(place.floor, "the exchange no longer lists trades this old", kept_from)

    def _report(self, start: int, detail: str, end: int | None = None) -> None:
        wall = self._clocks.wall
        span = wall(start), wall(end or self._clocks.exchange())
        self._emit(gap_between(TOPICS, *span, "unexplained", detail))
