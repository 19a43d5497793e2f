"""What is read in sync was true, and lately so. The client's own calls show at once."""

import decimal
import math
from contextlib import suppress

from binancekit import OutOfSync
from binancekit.account import Balance
from tests.explorer.checks.matching import brief, market_of, order_of, shows_state
from tests.explorer.checks.timing import MINUTE, UNDER_WAY, audit_interval
from tests.explorer.exchange.records import OPEN, between, units
from tests.explorer.machine.kernel import to_ms
from tests.explorer.machine.threads import Event
from tests.explorer.troubles import EVENTS, OUTAGE, PAUSE, REQUESTS, STALE

_PAUSES = (0.05, 2.5, 8, 20, 40, 80, 160)  # between looks, from the story's last step
_WHILE_OUT_OF_SYNC = 5


class ReadChecks:
    def __init__(self, world):
        self._world = world
        self._nudges = []

    def watch(self, life):
        """Read the account from a thread of its process, as any thread may."""
        self._nudges.append(nudge := Event())
        life.process.spawn(lambda: self._keep_looking(life, nudge))

    def look_soon(self):
        for nudge in self._nudges:
            nudge.set()

    def on_holding(self, life, change):
        if not self._was_held(change, 0):
            self._world.fail("no figure is invented", f"{life.role.name} got {change}")

    def on_call_ended(self, call):
        life, world = call.life, self._world
        requests = [each for each in world.network.writes if each.call is call and each.acted_on]
        if call.error or not requests or life.entered_at is None:
            return
        with suppress(OutOfSync):
            listed = {order_of(world, each): each for each in life.account.open_orders()}
            for order in requests[-1].acted_on:
                if not self._shows_call(call, order, listed.get(order)):
                    how = f"{call} returned, and open_orders() does not show that of {order}"
                    world.fail("the client's own calls show at once", how)

    def _shows_call(self, call, order, shown):
        if call.action == "cancel all" and order.created >= to_ms(call.began_at - UNDER_WAY):
            return True  # a futures reply names no order, and this one may have come after it
        if call.action == "place":
            return shown is not None or not order.is_open
        if len(order.trades) and any(
            not self._world.checks.fills.is_accounted_for(call.life, each) for each in order.trades
        ):
            return True  # its state waits for its fills
        if call.action == "amend" and order.is_open:
            since = [each for each in order.states if each.time >= to_ms(call.began_at)]
            return shown is not None and any(shows_state(order, shown, each) for each in since)
        return shown is None or bool(order.trades and order.now.status == "FILLED")

    def _keep_looking(self, life, nudge):
        decimal.setcontext(decimal.Context(prec=self._world.setup.precision))
        looks, in_sync = 0, False
        while not life.stopping:
            pause = _PAUSES[min(looks, len(_PAUSES) - 1)]
            if nudge.wait(pause if in_sync else min(pause, _WHILE_OUT_OF_SYNC)):
                nudge.clear()
                looks = 0
            elif not life.stopping:
                looks += 1
                in_sync = self._look(life)
                self._world.checks.recovery.on_look(life, in_sync)

    def _look(self, life):
        world, account = self._world, life.account
        if not account.in_sync:
            return False
        orders, holdings = account.open_orders(), account.balances() + account.positions()
        since = to_ms(self._trusted_from(life))
        self._check_orders(life, orders, since)
        for each in holdings:
            if not self._was_held(each, since):
                world.fail(
                    "a balance or position read in sync was true", f"{life.role.name} read {each}"
                )
        held = {(each.market, each.symbol) for each in holdings if not isinstance(each, Balance)}
        for market in world.venue.markets:
            for symbol, history in world.ledger.positions[market].items():
                stood = between(history, since, math.inf)
                if (market.label, symbol) not in held and all(
                    each and each.amount for each in stood
                ):
                    how = f"{life.role.name} read no position in {symbol}"
                    world.fail("a balance or position read in sync was true", how)
        return True

    def _check_orders(self, life, shown_orders, since):
        world, name = self._world, life.role.name
        listed = {order_of(world, each): each for each in shown_orders}
        for order, shown in listed.items():
            stood = between(order.states, since, math.inf) if order else ()
            if not any(shows_state(order, shown, state) for state in stood):
                world.fail("an order that is read as open was so", f"{name} read {brief(shown)}")
        for market in world.venue.markets:
            for order in world.ledger.orders[market]:
                # Portfolio margin lists its margin orders only by symbol.
                findable = market.label != "margin" or order.symbol in life.symbols
                missing = order.now.status in OPEN and order.created < since and order not in listed
                if missing and findable:
                    world.fail("every open order is read", f"{name} is in sync without {order}")

    def _was_held(self, shown, since):
        ledger, market = self._world.ledger, market_of(self._world, shown)
        if isinstance(shown, Balance):
            history = ledger.balances[market].get(shown.asset, ())
            parts = shown.free is not None and (units(shown.free), units(shown.locked))
            return any(
                each
                and units(shown.total) == each.amount + each.other
                and parts in (False, each[1:])
                for each in between(history, since, math.inf)
            )
        figures = units(shown.quantity), units(shown.entry_price or "0")
        stood = between(ledger.positions[market].get(shown.symbol, ()), since, math.inf)
        return any(figures == (each[1:] if each else (0, 0)) for each in stood)

    def _trusted_from(self, life):
        """A read in sync shows no moment before this.

        An event that a healthy socket loses "is missed until the next audit", and so is the right
        state after reads that lag. An audit in turn may be held up by other trouble.
        """
        world = self._world
        now, reach = world.kernel.now, audit_interval(life.role) + MINUTE + 30
        earliest = horizon = now
        for each in sorted(world.troubles, key=lambda each: -each.end):
            if each.end >= horizon - reach and each.kind in (
                EVENTS,
                STALE,
                REQUESTS,
                PAUSE,
                OUTAGE,
            ):
                horizon = min(horizon, each.start)
                if each.kind in (EVENTS, STALE):
                    earliest = min(earliest, each.start - each.reach)
        for each in world.troubles.during(now - UNDER_WAY, now, OUTAGE):
            earliest = min(earliest, max(each.start, now - each.reach))  # until a ping fails
        if not world.setup.tags_margin_events:  # such an event only "prompts an extra audit"
            earliest = min(earliest, now - audit_interval(life.role) / 10 - 5)
            earliest = min(earliest, horizon - audit_interval(life.role) / 10 - 5)
        return earliest - UNDER_WAY
