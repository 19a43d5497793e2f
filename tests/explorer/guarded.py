"""Stories of one guarded bot, whose tasks send at once: no position can pass its limit."""

import tempfile
from dataclasses import asdict, replace

from binancekit import Blocked, Guard
from tests.explorer import steps
from tests.explorer.author import _Author
from tests.explorer.exchange.records import ONE, Refusal, text, units
from tests.explorer.exchange.routes import Route
from tests.explorer.exchange.server import Server
from tests.explorer.machine.kernel import Kernel
from tests.explorer.machine.seams import simulated
from tests.explorer.trader import Trader
from tests.explorer.troubles import STALE
from tests.explorer.world import IN_MEMORY, World

LIMIT = 10
_READ_LAG = 1  # the live account's default
_WITHIN = "no position can pass its limit"
_FREED = "the guard frees what no longer counts"


@steps.step
class Resize:
    """Amends an order to a quantity, or sends a reducing order of it."""

    bot: str
    action: str
    order: str
    quantity: int

    def __str__(self):
        return f"{self.bot} {self.action}s {self.order}, with a quantity of {self.quantity}"

    def run(self, world):
        if life := world.bots[self.bot].running:
            life.spawn(getattr(_Trader(world, life), self.action), self)


class _Trader(Trader):
    async def resize(self, step):
        order = self._order(step)
        if order and order.type == "LIMIT" and order.market.kind == "futures":
            method = "_".join(filter(None, ["amend", order.market.label, "order"]))
            terms = order.symbol, order.side, step.quantity, text(order.now.price)
            await self._send("amend", order.name, order.market, method, *terms, order_id=order.id)

    async def reduce(self, step):
        order = self._order(step)
        if order and order.market.kind == "futures":
            method = "_".join(filter(None, ["new", order.market.label, "order"]))
            terms = order.symbol, "SELL" if order.side == "BUY" else "BUY", "MARKET"
            flags = {"quantity": step.quantity, "reduce_only": True}
            await self._send("reduce", "r", order.market, method, *terms, **flags)


class _GuardedAuthor(_Author):
    """Only the bot places orders, and nothing else adds to a balance."""

    def __init__(self, seed):
        super().__init__(seed)
        unwanted = ("transfer", "burst", "flood", "delist")
        self.mishaps = [kind for kind in self.mishaps if kind not in unwanted]

    def _setup(self):
        setup = super()._setup()
        role = replace(setup.roles[0], journal=True, shares_reader=False, holds_fills=0)
        return replace(setup, roles=(role,))

    def other_places(self):
        self.volley()

    def business(self):
        own = (self.volley, self.volley, self.resize, self.repeat_key, self.act, self.recover)
        self.pick((*own, self.trades, self.trades, self.other_cancels))()

    def volley(self):
        first = self._terms(self.venue.markets)
        for index in range(self.pick((1, 2, 4, 7))):
            terms = self._terms([self.venue.market(first.market)])
            terms = replace(terms, symbol=first.symbol, side=first.side, price=first.price)
            own_id = steps.OWN_ID + terms.name if self.reuses_ids else None
            keyed = self.dice.random() < 0.3
            step = steps.Place(**asdict(terms), bot=self._bot().name, keyed=keyed, client_id=own_id)
            self.orders.append(step)
            self.add(step, self.pick((0, 0, 0.004, 0.015, 0.1)) if index else None)

    def resize(self):
        for _ in range(self.pick((1, 2, 3)) if self.orders else 0):
            action, quantity = self.pick(("resize", "resize", "reduce")), self.pick((1, 5, 9))
            step = Resize(self._bot().name, action, self._order().name, quantity)
            self.add(step, self.pick((0, 0.004, 0.1, 2)))


def story_of(seed, _least_seconds=0):
    return _GuardedAuthor(seed).write(0)


def play(story, tracing=False):
    kernel = Kernel()
    with tempfile.TemporaryDirectory(dir=IN_MEMORY) as folder, simulated(kernel, seed=0):
        return _World(story, kernel, folder, tracing).play()


class _World(World):
    def __init__(self, story, kernel, folder, tracing):
        super().__init__(story, kernel, folder, tracing)
        routes = {
            name: route._replace(answer=self._watching(route.answer))
            for name, route in self.venue.routes.items()
            if route.role in ("place", "amend")
        }
        routes["GET /api/v3/exchangeInfo"] = Route("symbols", 20, _pair)
        self.venue = replace(self.venue, routes=self.venue.routes | routes)
        self.server = Server(self.venue, self.ledger, self.streams, lambda: kernel.exchange_ms)
        # A symbol has one limit in all of an account's markets, so each starts with nothing.
        for market in self.venue.markets:
            for symbol in market.symbols if market.kind == "cash" else ():
                history = self.ledger.balances[market][market.assets(symbol)[0]]
                history[0] = history[0]._replace(amount=0)

    def client_options(self, role):
        limits = {symbol: LIMIT for market in self.venue.markets for symbol in market.symbols}
        return super().client_options(role) | {"guard": Guard(max_position=limits)}

    def fail(self, promise, how):
        """The other promises have their own stories, in which no order is blocked."""
        if promise in (_WITHIN, _FREED) or promise.startswith(("nothing raises", "the client")):
            super().fail(promise, how)

    def _watching(self, answer):
        def watched(desk):
            params, market = desk.params, desk.market
            side = params.get("side")
            if params.get("reduceOnly") == "true":
                if units(params["quantity"]) > -self._held(market, desk.symbol, side):
                    raise Refusal(-2022, "ReduceOnly Order is rejected.")
                return answer(desk)
            if market.kind == "cash" and side == "SELL":  # the model lends nothing
                free = self.ledger.balances[market][market.assets(desk.symbol)[0]][-1].amount
                if units(params["quantity"]) > free:
                    raise Refusal(-2010, "Account has insufficient balance for requested action.")
            before = self._worst(market, desk.symbol, side)
            reply = answer(desk)
            after = self._worst(market, desk.symbol, side)
            if after > max(before, LIMIT * ONE) and not self._was_misled():
                self.fail(_WITHIN, f"{params} lets {desk.symbol} reach {text(after)}")
            return reply

        return watched

    def _was_misled(self):
        """A read that lags by more than `read_lag` can hide an order from the account."""
        now = self.kernel.now
        return any(each.reach > _READ_LAG for each in self.troubles.during(now - 600, now, STALE))

    def _held(self, market, symbol, side):
        if market.kind == "cash":
            last = self.ledger.balances[market][market.assets(symbol)[0]][-1]
            held = last.amount + last.other
        else:
            history = self.ledger.positions[market].get(symbol)
            held = history[-1].amount if history else 0
        return held if side == "BUY" else -held

    def _worst(self, market, symbol, side):
        """What would be held if every open order of one side filled."""
        held = self._held(market, symbol, side)
        return (held if market.kind == "cash" else max(held, 0)) + sum(
            order.now.quantity - order.now.executed
            for order in self.ledger.orders[market]
            if order.is_open and (order.symbol, order.side) == (symbol, side)
        )

    def _calm_down(self):
        """Once all is calm, an order that just fits must pass."""
        super()._calm_down()
        self.kernel.run_until(self.kernel.now + self.checks.time_to_heal)
        (bot,), market = self.bots.values(), self.venue.markets[0]
        room = (LIMIT * ONE - self._worst(market, market.symbols[0], "BUY")) // ONE
        if room > 0 and bot.running and bot.running.account.in_sync:
            terms = "last", market.name, market.symbols[0], "BUY", "LIMIT", room, 99
            steps.Place(*terms, bot=bot.role.name, keyed=False, client_id=None).run(self)
            self.kernel.run_until(self.kernel.now + 5)
            if isinstance(error := self.calls[-1].error, Blocked):
                self.fail(_FREED, str(error))


def _pair(request):
    symbol = request.params["symbol"]
    row = {"symbol": symbol, "baseAsset": symbol[:3], "quoteAsset": "USDT", "filters": []}
    return {"symbols": [row]}
