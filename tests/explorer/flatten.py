"""Stories that end with `flatten()`: it leaves nothing open or raises, and reverses nothing."""

import asyncio
import decimal
import random
import tempfile
from contextlib import suppress
from dataclasses import asdict, replace
from functools import partial

import binancekit
from binancekit.panic import PanicIncomplete
from tests.explorer import steps
from tests.explorer.exchange import futures, options
from tests.explorer.exchange.listings import exchange_info
from tests.explorer.exchange.records import ONE, Refusal, units
from tests.explorer.exchange.routes import Route
from tests.explorer.exchange.server import Server
from tests.explorer.exchange.venues import VENUES
from tests.explorer.exchange.wording import DONE
from tests.explorer.faults import ERRORS, KINDS
from tests.explorer.life import result_of
from tests.explorer.machine.kernel import Kernel, Process, Spinning
from tests.explorer.machine.loop import Loop
from tests.explorer.machine.seams import simulated
from tests.explorer.story import Role, Setup, Story
from tests.explorer.troubles import STALE
from tests.explorer.world import IN_MEMORY, Outcome, World

_READ_LAG, _TIMEOUT = 5, 120  # as the manual gives them
_LARGEST_ORDER = 3
_FAULTS = [kind for kind in KINDS if kind.startswith(("re", "error", "no c", "stale", "journal"))]
_STOP_SWEEPS = {
    "usdm": "/fapi/v1/algoOpenOrders",
    "coinm": "/dapi/v1/algoOpenOrders",
    "um": "/papi/v1/um/algo/allOpenOrders",
    "cm": "/papi/v1/cm/conditional/allOpenOrders",
}
_PAIR = {
    **dict.fromkeys(("quoteAssetPrecision", "baseCommissionPrecision"), 8),
    **dict.fromkeys(("isSpotTradingAllowed", "isMarginTradingAllowed", "ocoAllowed"), True),
    **dict.fromkeys(("icebergAllowed", "quoteOrderQtyMarketAllowed"), True),
    "quoteCommissionPrecision": 8,
}


@steps.step
class Flatten:
    bot: str
    symbol: str | None = None

    def __str__(self):
        return f"{self.bot} flattens {self.symbol or 'everything'}"

    def run(self, world):
        world.press(self)


def story_of(seed, _least_seconds=0):
    dice = random.Random(seed)
    pick = dice.choice
    name = pick(("usdm", "usdm", "coinm", "options", "portfolio"))
    markets = VENUES[name].markets
    roles = [Role(bot, (), dice.random() < 0.4, dice.random() < 0.5) for bot in ("Ann", "Bob")]
    orders, told = [], []
    for number in range(dice.randint(1, 9)):
        market, side = pick(markets), pick(("BUY", "SELL"))
        kind = pick(["LIMIT", "MARKET"] + ["STOP"] * market.has_stops)
        terms = pick(market.symbols), side, kind, pick((1, 2, 4, 8)), 99 if side == "BUY" else 101
        orders.append(steps.Terms(f"o{number}", market.name, *terms))
        told.append((pick((0, 0, 0.5, 2, 8)), steps.OtherPlaces(**asdict(orders[-1]))))

    def fault():
        kind = pick([*_FAULTS, "stale read", "stale read"])
        details = {"error": pick(list(ERRORS))} if kind == "error" else {}
        if not kind.startswith(("journal", "no ")):
            targets = ("any", "any", "open orders", "positions", "place", "cancel all", "writes")
            details |= {"target": pick(targets), "symbol": pick((None, None, pick(orders).symbol))}
        size, lasts = pick((0.3, 2, 4.9, 4.9, 12)), pick((2, 10, 40, 400))
        return steps.Fault(
            kind, lasts, pick((0, 0, 1, 3)), pick((1, 1, 0.5)), size=size, salt=seed, **details
        )

    told += [(0, fault()) for _ in range(pick((0, 1, 2, 3)))]
    for target in pick(((), (), ("any",), ("positions",), ("open orders", "positions"))):
        lag = pick((2, 4.9, 4.9))  # as old as the manual allows, so that no failure is excused
        told.append((0, steps.Fault("stale read", 400, target=target, size=lag, salt=seed)))
    symbol = pick((None, None, pick(orders).symbol))
    later = [Flatten(role.name, symbol) for role in roles[: pick((1, 1, 2, 2))] * pick((1, 1, 2))]
    told.append((pick((0, 0.1, 3)), later.pop()))
    later += [steps.Trades(pick(orders).name, pick((1, 8))) for _ in range(pick((0, 2, 6)))]
    later += [fault() for _ in range(pick((0, 0, 1)))]
    dice.shuffle(later)
    told += [(pick((0, 0.004, 0.015, 0.05, 0.5, 2, 4)), step) for step in later]
    return Story(Setup(name, tuple(roles), precision=pick((28, 28, 3, 1))), tuple(told))


def play(story, tracing=False):
    kernel = Kernel()
    with tempfile.TemporaryDirectory(dir=IN_MEMORY) as folder, simulated(kernel, seed=0):
        return _World(story, kernel, folder, tracing).play()


class _World(World):
    def __init__(self, story, kernel, folder, tracing):
        super().__init__(story, kernel, folder, tracing)
        self.venue = replace(self.venue, routes=self.venue.routes | self._routes())
        self.server = Server(self.venue, self.ledger, self.streams, lambda: kernel.exchange_ms)
        self._dice = random.Random(0)
        self._clients, self._under_way, self._busy = {}, 0, 0.0

    def play(self):
        try:
            for time, step in self.story.timed():
                self.kernel.run_until(time)
                self.log(f"== {step}")
                step.run(self)
            self.kernel.run_until(self.kernel.now + 5 * _TIMEOUT)
        except Spinning:
            self.fail("the client never rests", "the story took far more turns than any needs")
        if self._under_way:
            self.fail("flatten ends", "it was still running long after its timeout")
        return Outcome(
            self._broken, self._trace, self.kernel.now, self._busy, len(self.ledger.all_trades())
        )

    def press(self, step):
        """A bot's presses share one client, each on a thread or task of its own."""
        role = self.bots[step.bot].role
        if role.name not in self._clients:
            process, loop = Process(self.kernel, role.name), None if role.blocking else Loop()
            self._clients[role.name] = [process, loop, None]
            if loop is not None:
                process.spawn(loop.run_forever)
        process, loop, _ = self._clients[role.name]
        self._under_way += 1
        work = self._flatten(role, step.symbol)

        def drive():
            with suppress(StopIteration):
                work.send(None)

        if loop is None:
            process.spawn(drive)
        else:
            self.tasks.append(loop.create_task(work))
            loop._write_to_self()

    async def _flatten(self, role, symbol):
        decimal.setcontext(decimal.Context(prec=self.setup.precision))
        state, began = self._clients[role.name], self.kernel.now
        try:
            kind = getattr(binancekit, "Async" * (not role.blocking) + self.venue.client)
            state[2] = state[2] or kind(
                "a-key", "a-secret", clock=state[0].heart, **self.client_options(role)
            )
        except binancekit.JournalError:
            self._under_way -= 1
            return
        try:
            await result_of(state[2].flatten(*filter(None, [symbol])))
        except PanicIncomplete as error:
            self.log(f"{role.name}'s flatten raises {error}")
            if not any(isinstance(step, steps.Fault) for _, step in self.story.steps):
                self.fail("flatten raises only with a cause", str(error))
        except asyncio.CancelledError:
            raise
        except Exception as error:
            if not self.kernel.over:
                self.kernel.on_crash(error)
        else:
            self.log(f"{role.name}'s flatten returns")
            stale = self.troubles.during(began, self.kernel.now, STALE)
            if (left := self._left(symbol)) and all(each.reach <= _READ_LAG for each in stale):
                self.fail("flatten ends flat", f"it returned with {left} open")
        self._under_way -= 1
        self._busy += self.kernel.now - began

    def _left(self, symbol):
        orders = [(o.symbol, o.name) for o in self.ledger.all_orders() if o.is_open]
        held = [
            (name, history[-1].amount / ONE)
            for market in self.ledger.positions.values()
            for name, history in market.items()
            if history and history[-1].amount
        ]
        return [each for each in orders + held if symbol in (None, each[0])]

    def _routes(self):
        """What the model lacks: orders that reduce, filters, and the cancel-all of stops."""
        routes = {
            name: route._replace(answer=self._close)
            for name, route in self.venue.routes.items()
            if route.role == "place" and route.market.kind != "cash"
        }
        for market in self.venue.markets:
            if path := _STOP_SWEEPS.get(market.name):
                routes[f"DELETE {path}"] = Route("cancel all", 1, _cancel_stops, market)
        for pool in ("fapi", "dapi", "eapi"):
            routes[f"GET /{pool}/v1/exchangeInfo"] = Route("symbols", 1, partial(self._info, pool))
        band = {"highPriceLimit": "110", "lowPriceLimit": "90"}
        return routes | {
            "GET /api/v3/exchangeInfo": Route("symbols", 20, self._pairs),
            "GET /eapi/v1/mark": Route("symbols", 5, lambda asked: [asked.params | band]),
            "GET /eapi/v1/block/order/orders": Route("symbols", 5, lambda _: []),
        }

    def _info(self, pool, _request):
        info = exchange_info(self.ledger, pool, self.kernel.exchange_ms)
        lot = {"filterType": "LOT_SIZE", "minQty": "1", "stepSize": "1"}
        for row in info.get("symbols") or info["optionSymbols"]:
            row["filters"] = [lot | {"maxQty": str(_LARGEST_ORDER)}]
        return info

    def _pairs(self, _request):
        info = exchange_info(self.ledger, "fapi", self.kernel.exchange_ms)
        return info | {"symbols": [row | _PAIR for row in info["symbols"]]}

    def _close(self, desk):
        """An order for more than is held is refused or cut short. Thin books fill only a part."""
        params, history = desk.params, self.ledger.positions[desk.market][desk.symbol]
        held = history[-1].amount if history else 0
        closable = max(held if params["side"] == "SELL" else -held, 0)
        quantity = units(params["quantity"])
        if quantity > _LARGEST_ORDER * ONE:
            raise Refusal(-4005, "Quantity greater than max quantity.")
        if quantity > closable and params.get("reduceOnly") == "true":
            if not closable or self._dice.random() < 0.5:
                raise Refusal(-2022, "ReduceOnly Order is rejected.")
            quantity = closable
        if quantity > closable:
            self.fail("flatten never reverses", f"{params} met a position of {held / ONE}")
        name = params.get("newClientOrderId") or params["clientOrderId"]
        terms = params["side"], params["type"], quantity, units(params.get("price", "0")), name
        order = self.ledger.place(desk.market, desk.symbol, *terms)
        self.ledger.fill(order, self._dice.choice((quantity, quantity, ONE)))
        if order.is_open:
            self.ledger.cancel(order, status="EXPIRED")
        return (options if desk.market.kind == "options" else futures).order_row(order)


def _cancel_stops(desk):
    desk.cancel_all(is_stop=True)
    return DONE
