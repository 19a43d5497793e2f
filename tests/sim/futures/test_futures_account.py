from decimal import Decimal

import pytest

from tests.sim.futures.trader import HOUR, START, Trader


def fill_at(trader, side, size, price, **more):
    trader.order(side, size, price, **more)
    trader.move(price)


def test_linear_profit_and_fees(usdm):
    usdm.fund(1000)
    fill_at(usdm, "BUY", 1, 50000)
    fill_at(usdm, "BUY", 1, 48000)
    position = usdm.positions()["BOTH"]
    names = ("entryPrice", "breakEvenPrice", "unRealizedProfit")
    assert [Decimal(position[name]) for name in names] == [49000, Decimal("49009.8"), -200]
    fill_at(usdm, "SELL", 3, 52000)
    assert (usdm.size(), Decimal(usdm.positions()["BOTH"]["entryPrice"])) == (-1, 52000)
    assert usdm.balance() == 1000 + 600 - Decimal("5.08")
    assert usdm.balance("availableBalance") == usdm.balance() - 260


def test_inverse_profit_is_in_the_coin(coinm):
    coinm.fund(60000)
    fill_at(coinm, "BUY", 1, 60000)
    fill_at(coinm, "BUY", 1, 40000)
    assert Decimal(coinm.positions()["BOTH"]["entryPrice"]) == 48000
    fill_at(coinm, "SELL", 2, 50000)
    assert coinm.balance() == 1 + Decimal("0.01") - Decimal("0.49") * Decimal("0.0002")
    assert [Decimal(order["cumBase"]) * 100 for order in coinm.get("allOrders")] == [10, 15, 24]


def test_only_the_heavier_side_of_open_orders_needs_margin(trader):
    trader.fund(420)
    assert trader.order("BUY", 1, 59000)["status"] == "NEW"
    assert trader.order("SELL", 1, 61000)["status"] == "NEW"
    assert trader.order("BUY", 1, 59000)["code"] == -2019
    assert trader.call("POST", "leverage", leverage=10)["code"] == -2028
    assert trader.call("POST", "leverage", leverage=126)["code"] == -4028
    with trader.listening() as events:
        trader.call("POST", "leverage", leverage=125)
        assert [event["ac"] for event in events()] == [{"s": trader.symbol, "l": 125}]
    assert trader.order("BUY", 1, 59000)["status"] == "NEW"
    assert trader.order("BUY", 100, 59000)["code"] == -2027


def test_a_position_can_be_closed_with_no_margin_left(trader):
    trader.fund(420)
    trader.order("BUY")
    trader.move(50000)
    assert trader.order("BUY")["code"] == -2019
    assert trader.order("SELL")["status"] == "FILLED"


def test_hedge_mode_is_shared_and_keeps_two_positions(usdm, coinm):
    def set_mode(hedged):
        return usdm.call("POST", "positionSide/dual", dualSidePosition=hedged)["code"]

    coinm.algo("BUY", "STOP_MARKET", 70000)
    assert (set_mode(False), set_mode(True)) == (-4059, -4067)
    coinm.call("DELETE", "algoOpenOrders")
    assert set_mode(True) == 200
    assert coinm.order("BUY")["code"] == -4061
    assert coinm.order("BUY", positionSide="SHORT")["code"] == -2022
    assert coinm.order("SELL", positionSide="LONG", reduceOnly=True)["code"] == -1106
    coinm.order("BUY", 3, positionSide="LONG")
    coinm.order("SELL", 2, positionSide="SHORT")
    coinm.order("SELL", 1, positionSide="LONG")
    assert (coinm.size("LONG"), coinm.size("SHORT"), set_mode(False)) == (2, -2, -4068)


def test_isolated_margin_is_set_apart(usdm):
    def margin_type(kind):
        return usdm.call("POST", "marginType", marginType=kind)["code"]

    def move_margin(kind, amount):
        return usdm.call("POST", "positionMargin", type=kind, amount=amount)["code"]

    usdm.fund(1000)
    assert [margin_type("CROSSED"), move_margin(1, 5)] == [-4046, -4049]
    assert [margin_type("ISOLATED"), move_margin(1, 5)] == [200, -4054]
    fill_at(usdm, "BUY", 1, 60000)
    assert margin_type("CROSSED") == -4048
    assert usdm.call("POST", "leverage", leverage=10)["code"] == -4161
    assert [move_margin(1, 900), move_margin(1, 50), move_margin(2, 51)] == [-4050, 200, -4051]
    usdm.move(59000)
    assert usdm.balance() - usdm.balance("availableBalance") == 350
    assert len(usdm.get("positionMargin/history")) == 1
    usdm.order("SELL")
    assert usdm.balance() == usdm.balance("crossWalletBalance")


@pytest.mark.parametrize("side", ["BUY", "SELL"])
def test_the_liquidation_price_leaves_the_maintenance_margin(trader, side):
    trader.fund(600)
    trader.order(side)
    trader.move(round(Decimal(trader.positions()["BOTH"]["liquidationPrice"]), 1))
    assets = trader.get("account", 3 if trader.product == "usdm" else 1)["assets"]
    asset = next(row for row in assets if row["asset"] == trader.asset)
    assert float(asset["marginBalance"]) == pytest.approx(float(asset["maintMargin"]), rel=1e-3)


def test_funding_is_paid_at_the_published_rates(trader):
    fill_at(trader, "BUY", 1, 60000)
    announced, before = trader.get("premiumIndex", symbol=None)[0], trader.balance()
    trader.wait(24 * HOUR)
    rates = trader.get("fundingRate", startTime=START)
    assert [row["fundingTime"] for row in rates] == [START + h * HOUR for h in (7, 15, 23)]
    assert rates[0]["fundingRate"] == announced["lastFundingRate"]
    value = 6000 if trader.product == "usdm" else Decimal("0.1")
    paid = [Decimal(row["income"]) for row in trader.get("income", incomeType="FUNDING_FEE")]
    assert paid == [round(-value * Decimal(row["fundingRate"]), 8) for row in rates]
    assert trader.balance() == before + sum(paid)


def test_v3_lists_active_symbols_and_v2_lists_all(usdm):
    usdm.order("BUY", 1, 59000)
    assert [len(usdm.get("positionRisk", version, symbol=None)) for version in (2, 3)] == [4, 1]
    assert [len(usdm.get("account", v, symbol=None)["positions"]) for v in (2, 3)] == [4, 1]


def test_a_transfer_cannot_take_an_isolated_positions_margin(usdm):
    usdm.fund(1000)
    usdm.call("POST", "marginType", symbol="ETHUSDT", marginType="ISOLATED")
    usdm.call("POST", "order", symbol="ETHUSDT", side="BUY", type="MARKET", quantity=2)
    usdm.order("BUY")
    usdm.move(70000)  # profit that is not yet realised lifts the available balance
    most = usdm.balance("maxWithdrawAmount")
    assert most + 1 < min(usdm.balance(), usdm.balance("availableBalance"))

    wallet = Trader(usdm.sim, usdm.wire, "usdm")
    wallet.prefix = "/sapi"
    terms = {"symbol": None, "type": "UMFUTURE_MAIN", "asset": "USDT"}
    assert wallet.call("POST", "asset/transfer", amount=int(most) + 1, **terms)["code"] == -5002
    assert "tranId" in wallet.call("POST", "asset/transfer", amount=int(most), **terms)
