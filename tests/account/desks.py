"""Each kind of account on the simulator, behind one way to trade and to ask for the truth."""

import os
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal

import binancekit
from binancekit.account import Fill
from binancekit.support.registry import operations_of
from tests.virtual_sim import reaching

QUICK = {"read_lag": 0.02, "reconnect_delay": 0.01}
KINDS = ("spot", "cross", "isolated", "usdm", "coinm")


@dataclass
class Desk:
    sim: object
    kind: str

    def __post_init__(self):
        self.product = "margin" if self.kind in ("cross", "isolated") else self.kind
        self.is_futures = self.kind in ("usdm", "coinm")
        self.symbol = "BTCUSD_PERP" if self.kind == "coinm" else "BTCUSDT"
        self.unit = Decimal(1 if self.kind == "coinm" else "0.002")
        self.where = {"is_isolated": True} if self.kind == "isolated" else {}
        self.whose = {"isolated": self.symbol} if self.where else {}
        if self.where:
            for asset, amount in (("BTC", 100), ("USDT", 10**7)):
                self.sim.set_balance(asset, amount, "margin", **self.whose)

    def client(self, prefix="", **options):
        kind = getattr(binancekit, prefix + self.product.capitalize())
        usual = {"limits": f"memory:{os.urandom(8).hex()}", "strict": True}
        return kind(self.sim.api_key, self.sim.secret, **reaching(self.sim) | usual | options)

    def path(self, name):
        return operations_of(self.product)[name].path

    def live(self, client, **options):
        return client.live_account(self.symbol, **QUICK | self.where | options)

    def market(self, client, side="BUY", units=1, symbol=None, **more):
        quantity = self.unit * units
        return client.new_order(
            symbol or self.symbol, side, "MARKET", quantity=quantity, **self.where, **more
        )

    def rest(self, client, side="BUY", units=3, price=None):
        return client.new_order(
            self.symbol,
            side,
            "LIMIT",
            time_in_force="GTC",
            price=price or (59000 if side == "BUY" else 61000),
            quantity=self.unit * units,
            **self.where,
        )

    def fill(self, order, units=None):
        quantity = units and self.unit * units
        return self.sim.fill_order(order.symbol, order.order_id, quantity, self.product)

    def ledger(self):
        return sorted(
            (
                Fill(
                    row["symbol"],
                    row["tradeId"],
                    row["orderId"],
                    row["side"],
                    Decimal(row["price"]),
                    Decimal(row["qty"]),
                    Decimal(row["commission"]),
                    row["commissionAsset"],
                    Decimal(row["realizedPnl"]) if self.is_futures else None,
                    row["time"],
                    row["positionSide"] or "BOTH",
                    row["maker"],
                )
                for row in self.sim.ledger(self.product, **self.whose)
            ),
            key=identity,
        )

    def truth(self):
        state = self.sim.account_state(self.product, **self.whose)
        orders = {
            (o["symbol"], o["orderId"], False): (
                o["status"],
                Decimal(o["price"]),
                Decimal(o.get("origQty") or o["quantity"]),
                Decimal(o["executedQty"]),
            )
            for o in state["openOrders"]
        }
        for o in state["openAlgoOrders"]:
            amounts = Decimal(o["price"]), Decimal(o["quantity"]), 0
            orders[o["symbol"], o["algoId"], True] = (o["algoStatus"], *amounts)
        balances = {
            asset: amounts
            for asset, parts in state["balances"].items()
            if any((amounts := {name: Decimal(part) for name, part in parts.items()}).values())
        }
        positions = {
            (p["symbol"], p["positionSide"]): (Decimal(p["quantity"]), Decimal(p["entryPrice"]))
            for p in state["positions"]
        }
        return orders, balances, positions

    def view(self, account):
        """What the account holds, in the form of `truth()`."""
        orders = {
            (o.symbol, o.order_id, o.is_algo): (
                o.status,
                o.price or 0,
                o.quantity,
                o.executed_quantity,
            )
            for o in account.open_orders()
        }
        names = ["free", "locked", *(["borrowed"] if self.product == "margin" else [])]
        balances = {
            b.asset: {"wallet": b.total} if self.is_futures else {n: getattr(b, n) for n in names}
            for b in account.balances()
        }
        positions = {(p.symbol, p.side): (p.quantity, p.entry_price) for p in account.positions()}
        return orders, balances, positions

    def await_truth(self, account, timeout=30):
        clock = reaching(self.sim).get("clock") or binancekit.Clock()
        deadline = clock.monotonic() + timeout
        while True:
            account.wait_in_sync(timeout)
            try:
                seen, true = self.view(account), self.truth()
            except binancekit.OutOfSync:
                continue
            if seen == true or clock.monotonic() > deadline:
                assert seen == true
                return
            clock.sleep(0.01)


@contextmanager
def running(desk, *symbols, journal=None, **options):
    """A client and its live account, with the default timings."""
    with (
        desk.client(journal=journal) as client,
        client.live_account(*symbols, **desk.where | options) as account,
    ):
        yield client, account


def unexplained(changes):
    return [gap for gap in only(binancekit.Gap, changes) if gap.reason == "unexplained"]


def identity(fill):
    return fill.symbol, fill.trade_id, fill.order_id


def until(account, is_last, timeout=30):
    """The changes up to and including the first for which `is_last` holds."""
    changes = [account.get(timeout)]
    while not is_last(changes[-1]):
        changes.append(account.get(timeout))
    return changes


def drain(account, quiet=0.0):
    changes = []
    try:
        while True:
            changes.append(account.get(quiet))
    except TimeoutError:
        return changes


def only(kind, changes):
    return [change for change in changes if isinstance(change, kind)]
