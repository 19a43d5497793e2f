"""An order never moves backwards, its end comes after its fills, and `wait` gives them all."""

from collections import defaultdict

from tests.explorer.checks.matching import brief, order_of, shows_state
from tests.explorer.checks.timing import MINUTE, audit_interval
from tests.explorer.exchange.records import units
from tests.explorer.machine.kernel import to_ms, to_seconds
from tests.explorer.troubles import REQUESTS, STALE


class OrderChecks:
    def __init__(self, world):
        self._world = world
        self._reached = defaultdict(dict)  # by process: each order, with its last state's place

    def on_order(self, life, shown):
        world, name = self._world, life.role.name
        if (order := order_of(world, shown)) is None:
            world.fail("no order is invented", f"{name} got {brief(shown)}")
            return
        world.seen[order.name] = order, shown
        world.checks.fills.on_seen(life, order)
        if shown.status == "UNKNOWN":
            self._reached[life].setdefault(order, 0)
            self._check_unknown(life, order)
            return
        places = [at for at, state in enumerate(order.states) if shows_state(order, shown, state)]
        reached = self._reached[life].get(order, 0)
        if not places:
            world.fail("no state of an order is invented", f"{name} got {brief(shown)}")
        elif places[-1] < reached:
            how = f"{name} got {brief(shown)} after {order.states[reached].status}"
            world.fail("an order never moves backwards", how)
        else:
            self._reached[life][order] = next(at for at in places if at >= reached)
        fills = world.checks.fills
        given = sum(each.quantity for each in order.trades if fills.is_accounted_for(life, each))
        if units(shown.executed_quantity) > given and not (
            order.is_stop or fills.reader(life).gaps
        ):
            world.fail("an order's fills come before it", f"{name} got {brief(shown)} too soon")

    def on_waited(self, life, order, began, outcome):
        world = self._world
        now, name = world.kernel.now, life.role.name
        world.log(f"{name}'s wait for {order} gives {outcome!r}")
        gone = (
            order.is_forgotten(to_ms(now)) or (order.market, order.symbol) in world.ledger.delisted
        )
        keeps = order.market.keeps_trades
        if gone or (keeps and to_ms(now) - order.created > keeps) or life.stopping:
            return
        if world.troubles.during(began - audit_interval(life.role) - 2 * MINUTE, now):
            return
        if isinstance(outcome, Exception):
            if not order.is_open and to_seconds(order.now.time) < now - 30:
                world.fail("wait finds an ended order", f"{name} got {outcome!r} for {order}")
        elif outcome.status != "UNKNOWN" and not world.checks.fills.reader(life).gaps:
            got = sum(units(fill.quantity) for fill in outcome.fills)
            traded = order.now.quantity if order.now.placed_id else order.now.executed
            if outcome.status != order.now.status or got != traded:
                how = f"{name} got {brief(outcome)} with {len(outcome.fills)} fills, for {order}"
                world.fail("wait gives an order's end and its fills", how)

    def at_end(self, life):
        """An order that came and went in front of a healthy stream has been reported."""
        world = self._world
        if life.entered_at is None or life.dwelt:
            return
        for market in world.venue.markets:
            for order in world.ledger.orders[market]:
                start, end = to_seconds(order.created), to_seconds(order.now.time)
                if order.is_open or not life.entered_at < start <= end < world.kernel.now - MINUTE:
                    continue
                calm = not world.troubles.during(start - 2 * MINUTE, end + MINUTE)
                if calm and order not in self._reached[life]:
                    world.fail("every order is reported", f"{life.role.name} never got {order}")

    def _check_unknown(self, life, order):
        world, now = self._world, self._world.kernel.now
        if not (
            order.is_forgotten(to_ms(now))
            or (order.market, order.symbol) in world.ledger.delisted
            or world.troubles.during(life.began_at, now, STALE, REQUESTS)
        ):
            how = f"{life.role.name} got {order} as UNKNOWN, though the exchange tells its state"
            world.fail("an order's end is unknown only for a cause", how)
