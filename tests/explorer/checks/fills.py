"""Each fill on a watched symbol is delivered exactly once, or lies inside an `unexplained` Gap."""

from dataclasses import dataclass, field

from tests.explorer.checks.matching import trades_like
from tests.explorer.checks.timing import MINUTE, UNDER_WAY, audit_interval
from tests.explorer.exchange.records import DAY, units
from tests.explorer.life import FILLS_DWELT_ON
from tests.explorer.machine.kernel import to_ms, to_seconds
from tests.explorer.troubles import EVENTS, JOURNAL, PAUSE, REQUESTS, STALE

_HOUR = 3600


@dataclass
class Reader:
    """What one bot has been given, across restarts if it has a journal."""

    began_at: float
    origin: float | None = None  # when it was first in sync
    given: set = field(default_factory=set)
    may_repeat: set = field(default_factory=set)
    seen: dict = field(default_factory=dict)  # each market and symbol, with when it first showed
    gaps: list = field(default_factory=list)


class FillChecks:
    def __init__(self, world):
        self._world = world
        self._readers = {}

    def reader(self, life):
        return self._readers[life.role.name]

    def on_start(self, life):
        if not life.role.journal or life.role.name not in self._readers:
            self._readers[life.role.name] = Reader(life.began_at)

    def on_entered(self, life):
        reader = self.reader(life)
        reader.origin = reader.origin or life.entered_at

    def on_seen(self, life, order):
        self.reader(life).seen.setdefault((order.market, order.symbol), self._world.kernel.now)

    def on_fill(self, life, fill):
        world, reader, name = self._world, self.reader(life), life.role.name
        if not (alike := trades_like(world, fill)):
            world.fail("no fill is invented", f"{name} got {fill}")
            return
        trade = min(alike, key=lambda each: (each in reader.given, each not in reader.may_repeat))
        self.on_seen(life, trade.order)
        if not _has_fields_of(fill, trade):
            world.fail("a fill has the exchange's fields", f"{name} got {fill} for {trade}")
        if to_seconds(trade.time) < reader.began_at - UNDER_WAY:
            world.fail("no fill from before the start is delivered", f"{name} got {trade}")
        if trade in reader.given and trade not in reader.may_repeat:
            world.fail("no fill comes twice", f"{name} got {trade} again")
        if trade not in reader.given and self._is_overdue(life, trade):
            world.fail("one symbol's trouble delays no other's fills", f"{name} got {trade} late")
        reader.may_repeat.discard(trade)
        reader.given.add(trade)
        life.in_hand = trade

    def on_exit(self, life):
        """Only the fill in hand at a kill can come again. Asking for more ends that."""
        now, asked_at = self._world.kernel.now, life.asked_at
        if life.in_hand is not None and (
            asked_at is None
            or now - asked_at < 0.1
            or self._world.troubles.during(asked_at, now, JOURNAL, PAUSE)
        ):
            self.reader(life).may_repeat.add(life.in_hand)

    def is_accounted_for(self, life, trade):
        """Whether the bot has had the fill, or is not owed it."""
        reader = self.reader(life)
        return (
            trade in reader.given
            or trade.time <= to_ms(reader.origin)
            or not self.is_watched(life, trade)
            or self._was_listed_late(trade)
            or self._went_to_namesake(life, trade)
        )

    def is_watched(self, life, trade):
        order = trade.order
        if order.symbol in life.role.symbols:
            return True
        seen_at = self.reader(life).seen.get((order.market, order.symbol))
        return order.market.kind != "cash" or bool(seen_at and trade.time > to_ms(seen_at) - DAY)

    def at_end(self, life):
        world, reader, name = self._world, self.reader(life), life.role.name
        latest = to_ms(world.kernel.now - MINUTE)
        for trade in world.ledger.all_trades():
            if trade.order.market not in world.venue.markets or trade in reader.given:
                continue
            if not to_ms(reader.origin) < trade.time < latest:
                continue
            if world.checks.gaps.covers(reader, trade.time):
                continue
            if not self.is_accounted_for(life, trade):
                world.fail("no fill is lost", f"{name} got neither {trade} nor a Gap for it")
            elif not self.is_watched(life, trade) and self._missed_in_outage(life, trade):
                how = f"{name} does not watch the symbol, and got no Gap for {trade}"
                world.fail("a balance that changed unseen gives a Gap", how)

    def _is_overdue(self, life, trade):
        """The next audit finds a fill that the stream lost, even if another symbol's reads fail."""
        world, time, symbol = self._world, to_seconds(trade.time), trade.order.symbol
        allowed = audit_interval(life.role) + 2 * MINUTE + FILLS_DWELT_ON * life.role.holds_fills
        if (
            time < life.entered_at
            or world.kernel.now < time + allowed
            or symbol not in life.symbols
        ):
            return False
        return all(
            each.kind == EVENTS
            or (each.kind == REQUESTS and each.detail.is_only_about_other(symbol))
            for each in world.troubles.during(time - MINUTE, world.kernel.now)
        )

    def _went_to_namesake(self, life, trade):
        """Under one `reader`, two bots may pass for one "whose list of symbols changes"."""
        unnamed = life.role.shares_reader and trade.order.symbol not in life.role.symbols
        return unnamed and any(trade in reader.given for reader in self._readers.values())

    def _missed_in_outage(self, life, trade):
        time = to_seconds(trade.time)
        return (
            life.role.name not in trade.sent_to
            and not self._went_to_namesake(life, trade)
            and time > self.reader(life).origin + UNDER_WAY
            and not self._world.troubles.during(time, self._world.kernel.now, STALE)
        )

    def _was_listed_late(self, trade):
        """A fill that the stream lost "can be missed if REST lists it hours late"."""
        time = to_seconds(trade.time)
        troubles = self._world.troubles.during(time + _HOUR, self._world.kernel.now, STALE)
        return any(each.reach >= _HOUR and each.start - each.reach <= time for each in troubles)


def _has_fields_of(fill, trade):
    is_cash = trade.order.market.kind == "cash"
    return (
        (fill.side, units(fill.price), fill.is_maker)
        == (trade.order.side, trade.price, trade.is_maker)
        and (units(fill.commission), fill.commission_asset) == (trade.fee, trade.fee_asset)
        and (is_cash or units(fill.realized_pnl) == trade.profit)
    )
