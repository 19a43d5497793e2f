"""No Gap comes without a cause."""

from tests.explorer.checks.timing import MINUTE, UNDER_WAY, audit_interval
from tests.explorer.machine.kernel import to_ms, to_seconds
from tests.explorer.troubles import EVENTS, LOAD, OUTAGE, PAUSE, REQUESTS, STALE, UNTOLD


class GapChecks:
    def __init__(self, world):
        self._world = world

    def on_gap(self, life, gap):
        world = self._world
        if gap.reason == "unexplained":
            world.checks.fills.reader(life).gaps.append(gap)
            if not self._is_explained(life, gap):
                world.fail("no unexplained Gap without a cause", f"{life.role.name} got {gap}")
        elif not world.troubles.during(self._since(life, gap), world.kernel.now, *_STREAM_CAUSES):
            world.fail("no Gap of the stream without a cause", f"{life.role.name} got {gap}")

    def covers(self, reader, time):
        """A Gap's times are on the wall clock, as it stood at some point."""
        slack = UNDER_WAY * 1000
        return any(
            gap.start - slack <= time + skew * 1000 <= gap.end + slack
            for gap in reader.gaps
            for skew in self._world.skews
        )

    def _since(self, life, gap):
        """The earliest that a cause of this Gap can date from."""
        now = self._world.kernel.now
        starts = [to_seconds(gap.start) - skew for skew in self._world.skews]
        start = min([now, *(each for each in starts if each > -MINUTE)])
        return start - audit_interval(life.role) - 2 * MINUTE

    def _is_explained(self, life, gap):
        world, since = self._world, self._since(life, gap)
        now, ledger = world.kernel.exchange_ms, world.ledger
        if world.troubles.during(since, world.kernel.now, STALE, REQUESTS, UNTOLD):
            return True
        for market in world.venue.markets:
            if market.keeps_trades and to_ms(since) < now - market.keeps_trades:
                return True
            for order in ledger.orders[market]:
                if order.is_forgotten(now) and order.now.time >= to_ms(since):
                    return True
                unnamed = market.kind == "cash" and order.symbol not in life.symbols
                if unnamed and any(trade.time >= to_ms(since) for trade in order.trades):
                    return True
        return False


_STREAM_CAUSES = OUTAGE, EVENTS, PAUSE, REQUESTS, LOAD
