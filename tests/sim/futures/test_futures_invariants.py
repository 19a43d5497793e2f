"""Two accounts trade at random, and the exchange's books must add up after every step."""

from collections import defaultdict
from contextlib import ExitStack
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from tests.sim.futures.trader import HOUR, PRODUCTS, Trader, exchange

who = st.integers(0, 1)
sides = st.sampled_from(["BUY", "SELL"])
sizes = st.integers(1, 4)
# Mostly inside the house's spread, where the accounts meet each other.
offsets = st.sampled_from(["0", "0.3", "-0.3", "0.6", "-0.6", "5", "-5", "200", "-200"]).map(
    Decimal
)
STEP = Decimal("1e-8")


class Ledger:
    """An account as its events alone describe it."""

    def __init__(self):
        self.wallet = self.reported_wallet = self.realized = Decimal(0)
        self.reported_amounts = defaultdict(Decimal)
        self.fills = []
        self.open = {}

    def take(self, event):
        if event["e"] == "ACCOUNT_UPDATE":
            (balance,) = event["a"]["B"]
            self.wallet += Decimal(balance["bc"])
            self.reported_wallet = Decimal(balance["wb"])
            self.reported_amounts.update((p["ps"], Decimal(p["pa"])) for p in event["a"]["P"])
        elif event["e"] == "ORDER_TRADE_UPDATE":
            order = self.open[event["o"]["i"]] = event["o"]
            if order["X"] not in ("NEW", "PARTIALLY_FILLED"):
                del self.open[order["i"]]
            if order["x"] == "TRADE":
                change = Decimal(order["l"]) * (1 if order["S"] == "BUY" else -1)
                # The account's own update comes first, so this is the position after the fill.
                assert not order["R"] or self.reported_amounts[order["ps"]] * change <= 0
                self.fills.append((order["t"], order["ps"], change, Decimal(order["L"])))
                self.realized += Decimal(order["rp"])
                self.wallet += Decimal(order["rp"]) - Decimal(order["n"])


class Futures(RuleBasedStateMachine):
    def __init__(self, product):
        super().__init__()
        self.stack = ExitStack()
        sim, wire = self.stack.enter_context(exchange(limits=False))
        sim.add_account("other", "sim-secret")
        self.traders = [Trader(sim, wire, product, key, False) for key in ("sim-key", "other")]
        self.ledgers = [Ledger(), Ledger()]
        self.price = Decimal(60000)
        self.first_trade = self.traders[0].get("trades", limit=1)[0]["id"] + 1

    def teardown(self):
        self.stack.close()

    @initialize(isolated=st.booleans(), dollars=st.sampled_from([3000, 60000]))
    def open_accounts(self, isolated, dollars):
        """The first account is in one-way mode, and the second in hedge mode."""
        self.traders[1].call("POST", "positionSide/dual", dualSidePosition=True)
        for trader in self.traders:
            trader.fund(0)
            trader.call("POST", "marginType", marginType="ISOLATED" if isolated else "CROSSED")
        self.drains = [self.stack.enter_context(trader.listening()) for trader in self.traders]
        for trader in self.traders:
            trader.fund(dollars)

    @staticmethod
    def intent(index, side, reduces):
        if index == 0:
            return {"reduceOnly": reduces}
        return {"positionSide": "LONG" if (side == "BUY") != reduces else "SHORT"}

    @rule(index=who, side=sides, size=sizes, reduces=st.booleans())
    def market_order(self, index, side, size, reduces):
        self.traders[index].order(side, size, **self.intent(index, side, reduces))

    @rule(
        index=who,
        side=sides,
        orders=st.lists(st.tuples(sizes, offsets, st.booleans()), min_size=1, max_size=3),
        force=st.sampled_from(["GTC", "GTC", "GTC", "IOC", "FOK", "GTX"]),
        prevention=st.sampled_from(["NONE", "EXPIRE_MAKER", "EXPIRE_TAKER", "EXPIRE_BOTH"]),
    )
    def limit_orders(self, index, side, orders, force, prevention):
        trader = self.traders[index]
        terms = {"timeInForce": force, "selfTradePreventionMode": prevention}
        items = [
            trader.item(side, size, self.price + offset, **terms, **self.intent(index, side, less))
            for size, offset, less in orders
        ]
        trader.call("POST", "batchOrders", batchOrders=items)

    @rule(index=who, side=sides, size=sizes)
    def open_with_an_exit(self, index, side, size):
        """Chance alone seldom rests a reduce-only order on a position."""
        self.market_order(index, side, size, reduces=False)
        other, distance = ("SELL", 200) if side == "BUY" else ("BUY", -200)
        intent = self.intent(index, other, reduces=True)
        self.traders[index].order(other, size, self.price + distance, **intent)

    @rule(index=who, side=sides, size=sizes, offset=offsets, reduces=st.booleans())
    def stop(self, index, side, size, offset, reduces):
        kind = "STOP_MARKET" if (side == "BUY") == (offset > 0) else "TAKE_PROFIT_MARKET"
        intent = self.intent(index, side, reduces)
        self.traders[index].algo(side, kind, self.price + offset, size, **intent)

    @rule(index=who, pick=st.integers(0, 9), size=st.integers(0, 4), offset=offsets)
    def amend_or_cancel(self, index, pick, size, offset):
        trader, orders = self.traders[index], list(self.ledgers[index].open.values())
        if orders:
            order = orders[pick % len(orders)]
            if size:
                trader.amend({"orderId": order["i"], "side": order["S"]}, size, self.price + offset)
            else:
                trader.call("DELETE", "order", orderId=order["i"])

    @rule(offset=offsets, waits=st.booleans())
    def time_passes(self, offset, waits):
        self.price += offset
        self.traders[0].move(self.price)
        self.traders[0].sim.step_market()
        if waits:
            self.traders[0].wait(8 * HOUR)
            self.traders[1].now = self.traders[0].now
            # A listen key does not outlast the wait, so funding is taken from the income.
            for index, trader in enumerate(self.traders):
                self.catch_up(index)
                self.drains[index] = self.stack.enter_context(trader.listening())
                since = trader.now - 8 * HOUR + 1
                for row in trader.get("income", incomeType="FUNDING_FEE", startTime=since):
                    self.ledgers[index].wallet += Decimal(row["income"])
                    self.ledgers[index].reported_wallet += Decimal(row["income"])

    def catch_up(self, index):
        for event in self.drains[index]():
            self.ledgers[index].take(event)

    @invariant()
    def everything_adds_up(self):
        held = Decimal(0)
        for index, (trader, ledger) in enumerate(zip(self.traders, self.ledgers, strict=True)):
            self.catch_up(index)
            assert trader.balance() == ledger.wallet == ledger.reported_wallet
            assert {order["orderId"] for order in trader.get("openOrders")} == ledger.open.keys()
            held += self.check_positions(trader, ledger)
        assert held + self.house_position() == 0
        book = self.traders[0].get("depth", limit=5)
        assert Decimal(book["bids"][0][0]) < Decimal(book["asks"][0][0])

    @staticmethod
    def check_positions(trader, ledger):
        rows = trader.positions()
        amounts = {side: Decimal(row["positionAmt"]) for side, row in rows.items()}
        for side, amount in amounts.items():
            filled = sum(change for _, on, change, _ in ledger.fills if on == side)
            assert amount == filled == ledger.reported_amounts[side]
            reducers = [o for o in ledger.open.values() if o["R"] and o["ps"] == side]
            assert sum(Decimal(o["q"]) - Decimal(o["z"]) for o in reducers) <= abs(amount)
        assert amounts.get("SHORT", 0) <= 0 <= amounts.get("LONG", 0)
        mark = Decimal(next(iter(rows.values()))["markPrice"])
        gained = sum(trader.gain(change, price, mark) for _, _, change, price in ledger.fills)
        unrealized = sum(Decimal(row["unRealizedProfit"]) for row in rows.values())
        assert abs(ledger.realized + unrealized - gained) <= STEP * (len(ledger.fills) + 2)
        return sum(amounts.values())

    def house_position(self):
        """By the public tape: the house is on each side of a trade that no account reported."""
        ours = [(t, c > 0) for ledger in self.ledgers for t, _, c, _ in ledger.fills]
        assert len(ours) == len(set(ours))
        tape = self.traders[0].get("historicalTrades", fromId=self.first_trade, limit=500)
        return sum(
            Decimal(trade["qty"]) * (((trade["id"], False) in ours) - ((trade["id"], True) in ours))
            for trade in tape
        )


@pytest.mark.parametrize("product", PRODUCTS)
@pytest.mark.parametrize("runs", [2, pytest.param(15, marks=pytest.mark.slow)])
def test_the_books_add_up(product, runs):
    chosen = settings(
        max_examples=runs,
        stateful_step_count=40,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(lambda: Futures(product), settings=chosen)
