"""Chosen fills, lagging reads, isolated accounts and liquidation, on spot and margin."""

from decimal import Decimal
from types import SimpleNamespace

import pytest

from binancekit_sim.control.accounts import AccountControls
from tests.sim.trader import Trader
from tests.sim.wire import BID

ISOLATED = {"isIsolated": "TRUE"}


@pytest.fixture
def controls(alice):
    class InProcess(AccountControls):
        api_key = "alice"

        def _on_server(self, action):
            return action(SimpleNamespace(exchange=alice.exchange))

    return InProcess()


@pytest.fixture
def wallet(alice):
    return Trader(alice.exchange, "alice", "wallet")


@pytest.fixture
def margin(alice, wallet):
    wallet.call(
        "transfer", type="MARGIN_ISOLATEDMARGIN", asset="USDT", amount=1000, toSymbol="BTCUSDT"
    )
    return Trader(alice.exchange, "alice", "margin")


def test_an_iceberg_fills_by_its_parts(alice, controls):
    order = alice.limit("BUY", "0.3", 59000, icebergQty="0.1", newClientOrderId="mine")
    controls.fill_order("BTCUSDT", order["orderId"], "0.15")
    assert alice.story()[-3:] == ["TRADE", "TRADE", "outboundAccountPosition"]
    assert Decimal(controls.account_state()["balances"]["USDT"]["locked"]) == 8850
    alice.call("cancelOrder", orderId=order["orderId"])
    fills = [(row["clientOrderId"], row["qty"]) for row in controls.ledger()]
    assert fills == [("mine", "0.10000000"), ("mine", "0.05000000")]


@pytest.mark.parametrize("quantity", [0, "0.2", "0.000000001", -1, "much"])
def test_a_bad_quantity_fills_nothing(alice, controls, quantity):
    order = alice.limit("BUY", "0.1", 59000)
    with pytest.raises(ValueError, match="quantity must"):
        controls.fill_order("BTCUSDT", order["orderId"], quantity)
    assert controls.ledger() == []


def test_reads_lag_while_cancels_do_not(alice, controls):
    placed = alice.call("newOcoV1", side="BUY", quantity="0.1", price=59000, stopPrice=61000)
    reads = "openOrders", "allOrders", "openOrderLists", "account", "myTrades"
    before = [alice.call(name) for name in reads]
    controls.lag_reads(60)
    controls.fill_order("BTCUSDT", placed["orders"][1]["orderId"], "0.05")
    alice.call("cancelOpenOrders")
    assert [alice.call(name) for name in reads] == before
    assert controls.account_state()["openOrders"] == []
    alice.exchange.clock.step(61)
    assert (alice.call("openOrderLists"), len(alice.call("myTrades"))) == ([], 1)


def test_an_isolated_pair_keeps_its_own_books_on_the_shared_stream(margin, wallet, controls):
    cross = controls.account_state("margin")
    order = margin.limit("BUY", "0.1", 59000, sideEffectType="MARGIN_BUY", **ISOLATED)
    assert (order["isIsolated"], Decimal(order["marginBuyBorrowAmount"])) == (True, 4900)
    controls.lag_reads(60, "margin", ["trades"])
    controls.fill_order("BTCUSDT", order["orderId"], "0.04", "margin")
    assert {(event["is"], event["s"]) for event in margin.events()} == {(True, "BTCUSDT")}
    assert margin.call("myTrades", **ISOLATED) == []
    margin.exchange.clock.step(61)
    assert (len(margin.call("myTrades", **ISOLATED)), margin.call("myTrades")) == (1, [])
    assert (controls.account_state("margin"), controls.ledger("margin")) == (cross, [])
    [pair] = margin.call("isolatedAccounts", symbol=None)["assets"]
    assert (pair["baseAsset"]["free"], pair["quoteAsset"]["borrowed"]) == (
        "0.03996000",
        "4900.00000000",
    )
    out = {"type": "ISOLATEDMARGIN_MARGIN", "amount": "0.01", "fromSymbol": "BTCUSDT"}
    assert wallet.refusal("transfer", asset="BTC", **out)[0] == -3020
    assert wallet.refusal("transfer", asset="ETH", **out)[0] == -3027
    assert margin.refusal("openOrders", symbol="ETHUSDT", **ISOLATED)[0] == -11001


def test_isolated_loans_have_their_own_limit_and_history(margin):
    loan = {"asset": "USDT", "type": "BORROW"}
    assert margin.refusal("borrowRepay", amount=9001, **loan, **ISOLATED)[0] == -3006
    margin.call("borrowRepay", amount=9000, **loan, **ISOLATED)
    assert margin.call("borrowRepayHistory", **loan)["total"] == 0
    assert margin.call("borrowRepayHistory", isolatedSymbol="BTCUSDT", **loan)["total"] == 1


@pytest.mark.parametrize(("side", "price"), [("BUY", 52_000), ("SELL", 68_000), ("SELL", 90_000)])
def test_a_margin_liquidation_closes_and_repays(margin, controls, side, price):
    terms = {"side": side, "type": "MARKET", "quantity": "0.1", "sideEffectType": "MARGIN_BUY"}
    margin.call("newOrder", **terms, **ISOLATED)
    margin.move_price(price)
    margin.events()
    order = controls.liquidate("BTCUSDT", "margin", isolated=True)
    kinds = {event["e"] for event in margin.events()}
    assert "executionReport" in kinds
    assert not kinds & {"marginLevelChange", "liabilityChange"}  # those are for cross margin alone
    assert (order["status"], order["side"] != side) == ("FILLED", True)
    for row in controls.account_state("margin", isolated="BTCUSDT")["balances"].values():
        assert Decimal(row["borrowed"]) == Decimal(row["locked"]) == 0 <= Decimal(row["free"])
    [record] = margin.call("forceOrders", isolatedSymbol="BTCUSDT")["rows"]
    assert record["orderId"] == margin.call("myTrades", **ISOLATED)[-1]["orderId"]


def test_a_cross_liquidation_cancels_the_open_orders(margin, controls):
    resting = margin.limit("SELL", "0.1", 61000)
    controls.liquidate("BTCUSDT", "margin", quantity=1)
    assert (margin.query(resting)["status"], margin.balance("BTC")) == ("CANCELED", (9999, 0))


def test_the_controls_over_http(wire):
    def control(name, **arguments):
        return wire.http.post(f"/sim/{name}", json=arguments).json()

    order = wire.signed("POST", "/api/v3/order", BID).json()
    assert control("lag_reads", seconds=60, kinds=["trades"]) == {"result": None}
    control("fill_order", symbol="BTCUSDT", order_id=order["orderId"], quantity="0.004")
    assert [row["qty"] for row in control("ledger")["result"]] == ["0.00400000"]
    assert "kinds must" in control("lag_reads", seconds=1, kinds="trades")["error"]
    assert "no order 99" in control("fill_order", symbol="BTCUSDT", order_id=99)["error"]
    assert "no positions" in control("liquidate", symbol="BTCUSDT", product="spot")["error"]
    assert "no isolated" in control("ledger", isolated="BTCUSDT")["error"]
