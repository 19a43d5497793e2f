"""Random trading by two programs on one account. Add a kind of account to `TRADERS` to soak it."""

import random
from collections import Counter
from contextlib import suppress
from decimal import Decimal
from types import SimpleNamespace

from binancekit import ApiError
from binancekit.client import context_of
from tests.account.desks import Desk
from tests.account.portfolio_desk import OneMarket, PortfolioDesk
from tests.options.desk import OptionsDesk

MOST_RESTING = 20
ALREADY_ENDED = -2011
NO_SUCH_ORDER = -2013


class Trader:
    """Market and resting orders, partial fills and cancels, which every product has."""

    middle, spread = 60_000, 300
    funds = (("BTC", 1000), ("USDT", 10**8))
    extra_moves = ()

    def __init__(self, desk, clients, seed):
        self.desk, self.sim, self.clients = desk, desk.sim, clients
        self.dice = random.Random(seed)
        self.counts = Counter()
        self.resting = []
        self.price = self.middle

    @property
    def client(self):
        return self.dice.choice(self.clients)

    def side(self):
        return self.dice.choice(["BUY", "SELL"])

    def act(self):
        usual = ("take", "take", "rest", "rest", "rest", "fill_part", "cancel", "move_price")
        getattr(self, self.dice.choice(usual + self.extra_moves))()

    def take(self):
        self.desk.market(self.client, self.side(), self.dice.randint(1, 4))
        self.counts["orders"] += 1

    def rest(self):
        side = self.side()
        distance = self.dice.randrange(20, self.spread) * (-1 if side == "BUY" else 1)
        self.resting.append(self.desk.rest(self.client, side, 4, self.price + distance))
        self.counts["orders"] += 1
        if len(self.resting) > MOST_RESTING:
            self.cancel()

    def fill_part(self):
        if self.resting:
            with suppress(LookupError, ValueError):  # it has ended meanwhile
                self.desk.fill(self.dice.choice(self.resting), 1)

    def cancel(self):
        if self.resting:
            order = self.resting.pop(self.dice.randrange(len(self.resting)))
            try:
                self.send_cancel(order)
            except ApiError as error:
                if error.code != ALREADY_ENDED:
                    raise

    def send_cancel(self, order):
        self.client.cancel_order(order.symbol, order_id=order.order_id, **self.desk.where)

    def move_price(self):
        self.price = self.middle + self.dice.randrange(-self.spread, self.spread)
        self.sim.set_price(self.desk.symbol, self.price, self.desk.product)

    def liquidate(self):
        """Nothing, where there is no liquidation."""

    @property
    def parts(self):
        """A trader for each market of the account."""
        return [self]

    @staticmethod
    def learn_raised_limits(desk, client):
        client.rules(desk.symbol)  # whose reply announces them


class SpotTrader(Trader):
    extra_moves = ("place_list",)

    def place_list(self):
        self.move_price()
        self.client.new_oco(
            self.desk.symbol, "SELL", self.desk.unit, "LIMIT_MAKER", "STOP_LOSS",
            above_price=self.price + 150, below_stop_price=self.price - 150,
        )  # fmt: skip
        self.counts["orders"] += 2


class MarginTrader(Trader):
    def liquidate(self):
        desk = self.desk
        self.sim.liquidate(desk.symbol, "margin", quantity=desk.unit, isolated=bool(desk.where))
        self.counts["liquidations"] += 1


def is_stop(order):
    return not hasattr(order, "executed_qty")


class FuturesTrader(Trader):
    extra_moves = ("place_stop", "take_elsewhere")

    def place_stop(self):
        self.move_price()
        side = self.side()
        stop = self.client.new_algo_order(
            self.desk.symbol, side, "STOP_MARKET",
            quantity=self.desk.unit, trigger_price=self.price + (100 if side == "BUY" else -100),
        )  # fmt: skip
        self.resting.append(stop)
        self.counts["orders"] += 1

    def take_elsewhere(self):
        """Trade a symbol that the live account was not told of, and leave no position in it."""
        symbol = self.desk.symbol.replace("BTC", "ETH")
        for side in ("BUY", "SELL"):
            self.desk.market(self.client, side, 10, symbol)
        self.counts["orders"] += 2

    def fill_part(self):
        if orders := [order for order in self.resting if not is_stop(order)]:
            with suppress(ValueError):
                self.desk.fill(self.dice.choice(orders), 1)

    def send_cancel(self, order):
        if is_stop(order):
            self.cancel_stop(order)
        else:
            super().send_cancel(order)

    def cancel_stop(self, stop):
        self.client.cancel_algo_order(algo_id=stop.algo_id)

    def liquidate(self):
        desk = self.desk
        if any(Decimal(quantity) for quantity, _ in desk.truth()[2].values()):
            close = self.dice.choice([self.sim.liquidate, self.sim.deleverage])
            close(desk.symbol, desk.product, execution=self.dice.choice(["CALCULATED", "TRADE"]))
            self.counts["liquidations"] += 1


class OptionsTrader(Trader):
    middle, spread = 2000, 80
    funds = (("USDT", 10**8),)
    extra_moves = ("take_elsewhere",)

    def move_price(self):
        self.price = self.middle + self.dice.randrange(-self.spread, self.spread, 5)
        self.sim.set_price(self.desk.symbol, self.price, self.desk.product)

    def take_elsewhere(self):
        """Trade an option that the live account was not told of, and leave no position in it."""
        for side in ("BUY", "SELL"):
            self.desk.market(self.client, side, 1, "BTC-301227-60000-P")
        self.counts["orders"] += 2

    def send_cancel(self, order):
        try:
            super().send_cancel(order)
        except ApiError as error:
            if error.code != NO_SUCH_ORDER:
                raise

    def liquidate(self):
        desk = self.desk
        if desk.symbol in {symbol for symbol, _ in desk.truth()[2]}:
            self.dice.choice([self.sim.liquidate, self.sim.deleverage])(desk.symbol, desk.product)
            self.counts["liquidations"] += 1


class PortfolioFuturesTrader(FuturesTrader):
    def cancel_stop(self, stop):
        self.client.cancel_stop(stop)


class PortfolioTrader:
    """Each move is made in one of the three markets."""

    middle, funds = Trader.middle, Trader.funds

    def __init__(self, desk, clients, seed):
        self.desk, self.sim = desk, desk.sim
        self.dice, self.counts, self.parts = random.Random(seed), Counter(), []
        for market, part in desk.parts.items():
            kind = PortfolioFuturesTrader if part.is_futures else MarginTrader
            trader = kind(part, [OneMarket(each, market) for each in clients], f"{seed} {market}")
            trader.counts = self.counts
            self.parts.append(trader)

    def act(self):
        self.dice.choice(self.parts).act()

    def take(self):
        self.dice.choice(self.parts).take()

    def liquidate(self):
        self.dice.choice(self.parts).liquidate()

    @staticmethod
    def learn_raised_limits(desk, client):
        """No reply of portfolio margin announces its weight, so the limiter is told directly."""
        raised = [
            SimpleNamespace(rate_limit_type=kind, interval="MINUTE", interval_num=1, limit=10**9)
            for kind in ("REQUEST_WEIGHT", "ORDERS")
        ]
        context_of(client).engine.sender.limiter.learn(raised)


TRADERS = {
    "spot": (Desk, SpotTrader),
    "cross": (Desk, MarginTrader),
    "isolated": (Desk, MarginTrader),
    "usdm": (Desk, FuturesTrader),
    "coinm": (Desk, FuturesTrader),
    "portfolio": (PortfolioDesk, PortfolioTrader),
    "options": (OptionsDesk, OptionsTrader),
}
