"""Takes the rows of events and of reads into the account's contents. No I/O."""

from __future__ import annotations

from collections.abc import Iterable

from binancekit.account.audits import Audits
from binancekit.account.contents import Contents
from binancekit.account.gaps import Clocks
from binancekit.account.models import Fill, OrderKey, order_key
from binancekit.account.options import Timing
from binancekit.account.reads import Read
from binancekit.account.rows import Listed, Row, RowReader, TwiceNamed
from binancekit.account.silence import Silence
from binancekit.account.sources import Sources
from binancekit.account.trade_ids import TradeIds
from binancekit.errors import DecodeError

# If reads still list an order this many times `read_lag` after our cancel, it is open after all.
_WITHDRAWAL_LAGS = 3
_SLOWEST_TRIP_MS = 10_000


class Intake:
    def __init__(
        self,
        sources: Sources,
        timing: Timing,
        contents: Contents,
        audits: Audits,
        silence: Silence,
        clocks: Clocks,
    ) -> None:
        self._sources = sources
        self._timing = timing
        self._contents = contents
        self._audits = audits
        self._silence = silence
        self._clocks = clocks
        self._trade_ids = TradeIds(contents)

    def on_event(self, event: object, now: float) -> None:
        for reader in self._sources.events.get(type(event), ()):
            owned = reader.owns(event)
            if owned is False:
                continue
            for row in reader.rows(event):
                is_ours = owned or self._claim(reader, row, now)
                if not (is_ours and self._hear(reader, row, now)):
                    self._take_hint(reader, row, now)

    def is_stranger(self, found: Fill | TwiceNamed) -> bool:
        """Whether a read's fill is new, and its order unknown."""
        fill, contents = self._trade_ids.of_read(found), self._contents
        record = contents.orders.records.get(OrderKey(fill.market, fill.symbol, fill.order_id))
        return (record is None or record.latest is None) and contents.log.would_admit(fill)

    def on_fills(self, read: Read, found: list[Fill | TwiceNamed], now: float) -> list[Fill]:
        """Return them under the ids by which they are known."""
        contents, touched = self._contents, {}
        self._trade_ids.forget_old()
        fills = list(map(self._trade_ids.of_read, found))
        renamed = self._sources.renamed_when(read.reader.feed.market)
        names = {o.order_id: o.client_order_id for o, _ in read.orders if o.status not in renamed}
        for fill in sorted(fills, key=lambda fill: (fill.time, fill.trade_id)):
            record, delivered = contents.take_fill(fill, "read", names.get(fill.order_id))
            if record is not None:
                touched[record.key] = record
            if delivered:
                self._note_news(fill.time, now)
                if fill.market != contents.cash_market:
                    contents.position_tally.on_recovered(fill)
        self.on_orders(read, read.orders, now)
        for record in touched.values():
            contents.review(record, now, self._timing.lag if self._audits.round else 0.0)
        return fills

    def on_orders(self, read: Read, found: Iterable[Listed], now: float) -> None:
        contents, records = self._contents, self._contents.orders.records
        long_ago = read.asked_at - _WITHDRAWAL_LAGS * self._timing.lag
        for order, created in found:
            key = order_key(order)
            self._hear_unclaimed(key, order.client_order_id, now)
            record = records.get(key)
            before = record.latest if record else None
            if record and record.withdrawn_at is not None and record.withdrawn_at <= long_ago:
                record.withdrawn_at = None
            is_news = contents.take_order(order, now, "read")
            if created and (record := records.get(key)):
                record.created = min(record.created, created)
            if is_news and (before is None or before.status != order.status):
                self._note_news(order.update_time, now)

    def _hear(self, reader: RowReader, row: Row, now: float) -> bool:
        """Apply a row of an event, or return False if it is only a reason to read."""
        contents, gives = self._contents, reader.feed.gives
        if gives == "fills":
            # Most order events are not fills. One that lacks a field is left for REST to supply.
            if row["quantity"] and reader.is_whole(row):
                fill = self._trade_ids.of_event(reader.build(row))
                record, _ = contents.take_fill(fill, "stream")
                if record is not None and record.latest is None:
                    contents.doubts.raise_about(record.key, now, self._timing.lag)
            return True
        try:
            value = reader.build(reader.check(row))
        except DecodeError:
            return False
        if gives == "orders":
            self._silence.heard(value.update_time)
            contents.take_order(value, now, "stream")
        elif gives == "balances":
            contents.balances.hear(value.value, value.time, now)
        elif gives == "positions":
            contents.positions.hear(value.value, value.time, now)
        elif gives == "transfers" and contents.balance_tally is not None:
            contents.balance_tally.on_transfer(*value)
            self._audits.checkpoint()  # so that a restart knows of it
        return gives != "hints"

    def _claim(self, reader: RowReader, row: Row, now: float) -> bool:
        """Return whether an event that names no account is about an order known to be ours.

        The events of any other order wait until a look-up in our account has found it.
        """
        feed, contents = reader.feed, self._contents
        if not (row.get("symbol") and row.get("order_id") is not None):
            return False
        key = OrderKey(feed.market, row["symbol"], row["order_id"], feed.algo)
        record = contents.orders.records.get(key)
        if record is not None and record.latest is not None:
            return record.latest.side in (None, row.get("side"))
        if key not in contents.orders.forgotten:
            contents.orders.record(key)
            contents.doubts.raise_idly(key, now).unclaimed.append((reader, row))
        return False

    def _hear_unclaimed(self, key: OrderKey, client_id: str | None, now: float) -> None:
        if (doubt := self._contents.doubts.by_order.get(key)) and doubt.unclaimed:
            events, doubt.unclaimed = doubt.unclaimed, []
            if any(row.get("client_order_id") == client_id for _, row in events):
                for reader, row in events:
                    self._hear(reader, row, now)

    def _take_hint(self, reader: RowReader, row: Row, now: float) -> None:
        market, clocks = reader.feed.market, self._clocks
        # A step of our clock can make the upper bound days too high.
        self._silence.heard(min(clocks.exchange_at_most(), clocks.exchange() + _SLOWEST_TRIP_MS))
        if row.get("symbol") and market in self._sources.trades:
            self._contents.log.watch(market, row["symbol"])
            self._contents.log.reread(market, row["symbol"])
        self._audits.schedule.hinted(now)

    def _note_news(self, time: int, now: float) -> None:
        """A read told of a change before the stream did."""
        if self._audits.round is not None:
            self._audits.round.found_news = True
        self._silence.read_first(time, now)
