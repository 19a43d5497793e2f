"""Whatever several accounts do, assets are conserved, no book crosses, and the events add up."""

from collections import Counter
from decimal import ROUND_DOWN, Decimal

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test

from tests.sim.trader import Trader, open_exchange

# ETHBTC has products of nine places, which a balance cannot hold.
MARKETS = {
    "BTCUSDT": ("BTC", "USDT", Decimal("0.4"), Decimal("0.01237")),
    "ETHBTC": ("ETH", "BTC", Decimal("0.00001"), Decimal("0.1237")),
}
FUNDS = {"USDT": Decimal(20_000), "BTC": Decimal("0.4"), "ETH": Decimal(4)}
ACCOUNTS = [("a", "spot"), ("b", "spot"), ("c", "spot"), ("a", "margin")]

who = st.integers(0, len(ACCOUNTS) - 1)
spot_account = st.integers(0, 2)
symbols = st.sampled_from(["BTCUSDT", "BTCUSDT", "ETHBTC"])
sides = st.sampled_from(["BUY", "SELL"])
sizes = st.integers(1, 9)
offsets = st.integers(-4, 4)
gaps = st.integers(1, 4)
extras = st.fixed_dictionaries(
    {
        "selfTradePreventionMode": st.sampled_from(
            ["NONE", "EXPIRE_TAKER", "EXPIRE_MAKER", "EXPIRE_BOTH"]
        ),
        "sideEffectType": st.sampled_from(["NO_SIDE_EFFECT", "AUTO_BORROW_REPAY"]),
    }
)


class Trading(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.exchange = open_exchange(limits=False)
        self.venue = self.exchange.venue("spot")
        self.traders = [Trader(self.exchange, *names, validates=False) for names in ACCOUNTS]
        self.wallet = Trader(self.exchange, "a", "wallet", validates=False)
        for trader in self.traders:
            trader.fund(**FUNDS)
        # For each account: its totals by its trade and balance events, and its last position event.
        self.sums = [Counter(FUNDS) for _ in ACCOUNTS]
        self.positions = [{asset: (free, 0) for asset, free in FUNDS.items()} for _ in ACCOUNTS]
        self.statuses = [{} for _ in ACCOUNTS]
        # What all accounts must hold together, net of debts, by the public trades and commissions.
        self.supply = Counter({asset: amount * len(ACCOUNTS) for asset, amount in FUNDS.items()})

    def price(self, symbol, offset):
        return self.venue.market(symbol).tape.last_price + offset * MARKETS[symbol][2]

    def send(self, index, operation, symbol, **terms):
        reply = self.traders[index].send(operation, symbol=symbol, **terms)
        assert reply.status in (200, 400, 409), reply.body

    def limit(self, symbol, side, size, offset):
        terms = {"side": side, "quantity": size * MARKETS[symbol][3], "type": "LIMIT"}
        return {**terms, "price": self.price(symbol, offset), "timeInForce": "GTC"}

    def pick(self, index, number):
        orders = self.traders[index].call("openOrders", symbol=None)
        return orders[number % len(orders)] if orders else {"symbol": "BTCUSDT", "orderId": 0}

    @rule(
        index=who,
        symbol=symbols,
        side=sides,
        size=sizes,
        offset=offsets,
        extra=extras,
        style=st.sampled_from(["GTC", "GTC", "iceberg", "IOC", "FOK", "maker"]),
    )
    def place_limit(self, index, symbol, side, size, offset, extra, style):
        change = {
            "iceberg": {"icebergQty": MARKETS[symbol][3]},
            "maker": {"type": "LIMIT_MAKER", "timeInForce": None},
        }.get(style, {"timeInForce": style})
        self.send(
            index, "newOrder", symbol, **self.limit(symbol, side, size, offset) | change | extra
        )

    @rule(index=who, symbol=symbols, side=sides, size=sizes, by_quote=st.booleans(), extra=extras)
    def place_market(self, index, symbol, side, size, by_quote, extra):
        quantity = size * MARKETS[symbol][3]
        quote = round(quantity * self.price(symbol, 0), 6)
        amount = {"quoteOrderQty": quote} if by_quote else {"quantity": quantity}
        self.send(index, "newOrder", symbol, side=side, type="MARKET", **amount, **extra)

    @rule(
        index=who,
        symbol=symbols,
        side=sides,
        size=sizes,
        gap=gaps,
        extra=extras,
        kind=st.sampled_from(["STOP_LOSS", "TAKE_PROFIT", "STOP_LOSS_LIMIT", "TAKE_PROFIT_LIMIT"]),
        delta=st.sampled_from([None, None, 10]),
    )
    def place_stop(self, index, symbol, side, size, gap, extra, kind, delta):
        offset = gap if (side == "BUY") == kind.startswith("STOP") else -gap
        terms = self.limit(symbol, side, size, offset) | {"type": kind, "trailingDelta": delta}
        terms["stopPrice"] = terms["price"]
        if not kind.endswith("LIMIT"):
            del terms["price"], terms["timeInForce"]
        self.send(index, "newOrder", symbol, **terms, **extra)

    @rule(index=who, symbol=symbols, side=sides, size=sizes, gap=gaps, extra=extras)
    def place_pair(self, index, symbol, side, size, gap, extra):
        gap = gap if side == "SELL" else -gap
        operation = "newOcoV1" if ACCOUNTS[index][1] == "spot" else "newOco"
        terms = self.limit(symbol, side, size, gap)
        self.send(index, operation, symbol, **terms, stopPrice=self.price(symbol, -gap), **extra)

    @rule(index=who, symbol=symbols, size=sizes, offset=offsets, gap=gaps, extra=extras)
    def place_bracket(self, index, symbol, size, offset, gap, extra):
        entry = self.limit(symbol, "BUY", size, offset)
        terms = {f"working{name[0].upper()}{name[1:]}": value for name, value in entry.items()}
        self.send(
            index,
            "newOtoco",
            symbol,
            **terms,
            **extra,
            pendingSide="SELL",
            pendingQuantity=entry["quantity"],
            pendingAboveType="LIMIT_MAKER",
            pendingAbovePrice=self.price(symbol, offset + gap),
            pendingBelowType="STOP_LOSS",
            pendingBelowStopPrice=self.price(symbol, offset - gap),
        )

    @rule(index=who, number=sizes)
    def cancel(self, index, number):
        order = self.pick(index, number)
        self.send(index, "cancelOrder", order["symbol"], orderId=order["orderId"])

    @rule(index=spot_account, number=sizes, size=st.integers(1, 4))
    def amend(self, index, number, size):
        order = self.pick(index, number)
        quantity = size * MARKETS[order["symbol"]][3]
        self.send(index, "amendOrder", order["symbol"], orderId=order["orderId"], newQty=quantity)

    @rule(index=spot_account, number=sizes, side=sides, size=sizes, offset=offsets)
    def replace(self, index, number, side, size, offset):
        order = self.pick(index, number)
        terms = self.limit(order["symbol"], side, size, offset) | {
            "cancelOrderId": order["orderId"]
        }
        self.send(
            index, "cancelReplace", order["symbol"], **terms, cancelReplaceMode="ALLOW_FAILURE"
        )

    @rule(kind=st.sampled_from(["MAIN_MARGIN", "MARGIN_MAIN"]), size=sizes)
    def transfer(self, kind, size):
        self.wallet.send("transfer", type=kind, asset="USDT", amount=size * 2000)

    @rule(symbol=symbols, offset=st.one_of(offsets, st.integers(-200, 200)))
    def move_price(self, symbol, offset):
        self.venue.set_price(symbol, self.price(symbol, offset))

    @rule()
    def step_market(self):
        self.venue.step()

    @invariant()
    def no_book_crosses(self):
        for symbol in MARKETS:
            depth = self.traders[0].call("depth", symbol=symbol, limit=5)
            assert Decimal(depth["bids"][0][0]) < Decimal(depth["asks"][0][0])
            assert all(Decimal(size) > 0 for _, size in depth["bids"] + depth["asks"])

    @invariant()
    def money_and_events_agree(self):
        held = Counter()
        for index, trader in enumerate(self.traders):
            for event in trader.events():
                self.follow(index, event)
            account, orders = trader.call("account"), trader.call("openOrders", symbol=None)
            live = {id: s for id, s in self.statuses[index].items() if "NEW" in s or "PART" in s}
            assert {order["orderId"]: order["status"] for order in orders} == live
            spending = {MARKETS[order["symbol"]][order["side"] == "BUY"] for order in orders}
            for row in account.get("balances") or account["userAssets"]:
                asset, free, locked = row["asset"], Decimal(row["free"]), Decimal(row["locked"])
                assert min(free, locked) >= 0
                assert bool(locked) == (asset in spending)
                assert (free, locked) == self.positions[index].get(asset, (0, 0))
                assert free + locked == self.sums[index][asset]
                held[asset] += free + locked - Decimal(row.get("borrowed", 0))
        assert held == self.supply

    def follow(self, index, event):
        if event["e"] == "outboundAccountPosition":
            self.positions[index] |= {
                r["a"]: (Decimal(r["f"]), Decimal(r["l"])) for r in event["B"]
            }
        elif event["e"] == "balanceUpdate":
            self.sums[index][event["a"]] += Decimal(event["d"])
        elif event["e"] == "executionReport":
            self.statuses[index][event["i"]] = event["X"]
            if event["x"] == "TRADE":
                settle(self.sums[index], event, Decimal(event["l"]), Decimal(event["Y"]))
                # A trade between two accounts comes twice, and cancels out but for commission.
                [trade] = self.traders[0].call(
                    "historicalTrades", symbol=event["s"], fromId=event["t"], limit=1
                )
                quantity = Decimal(trade["qty"])
                quote = (quantity * Decimal(trade["price"])).quantize(Decimal("1e-8"), ROUND_DOWN)
                settle(self.supply, event, quantity, quote)


def settle(totals, report, quantity, quote):
    sign = 1 if report["S"] == "BUY" else -1
    totals[MARKETS[report["s"]][0]] += sign * quantity
    totals[MARKETS[report["s"]][1]] -= sign * quote
    totals[report["N"]] -= Decimal(report["n"])


@pytest.mark.parametrize("runs", [10, pytest.param(60, marks=pytest.mark.slow)])
def test_trading(runs):
    run_state_machine_as_test(Trading, settings=settings(max_examples=runs, stateful_step_count=60))
