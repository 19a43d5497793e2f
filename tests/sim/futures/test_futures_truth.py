"""Chosen fills, late news and forced closes, on USD-M and COIN-M."""

from decimal import Decimal

import pytest


def updates(events):
    return [event["o"] for event in events if event["e"] == "ORDER_TRADE_UPDATE"]


def test_a_chosen_order_fills_in_parts_and_the_ledger_agrees(trader):
    sim, product = trader.sim, trader.product
    better, order = trader.order("BUY", 1, 59_500), trader.order("BUY", 3, 59_000)
    sim.fill_order(trader.symbol, order["orderId"], trader.lot, product)
    assert (trader.status(better), trader.status(order)) == ("NEW", "PARTIALLY_FILLED")
    state = sim.account_state(product)
    assert state["openOrders"] == trader.get("openOrders")
    assert Decimal(state["balances"][trader.asset]["wallet"]) == trader.balance()
    assert [Decimal(row["quantity"]) for row in state["positions"]] == [trader.lot]
    assert sim.fill_order(trader.symbol, order["orderId"], None, product)["status"] == "FILLED"
    assert [(row["tradeId"], Decimal(row["qty"])) for row in sim.ledger(product)] == [
        (row["id"], size * trader.lot)
        for row, size in zip(trader.get("userTrades"), (1, 2), strict=True)
    ]


def test_lagging_reads_show_each_past_state_in_turn(trader):
    def seen():
        counts = [len(trader.get(name)) for name in ("userTrades", "income", "openAlgoOrders")]
        return trader.status(order), trader.size(), *counts, trader.balance() < opening

    opening = trader.balance()
    trader.sim.lag_reads(2, trader.product)
    order = trader.order("BUY", 2, 59_000)
    trader.algo("SELL", "STOP_MARKET", 50_000)
    trader.wait(1000)
    trader.sim.fill_order(trader.symbol, order["orderId"], trader.lot, trader.product)
    assert seen() == (-2013, 0, 0, 0, 0, False)
    trader.wait(1000)
    assert seen() == ("NEW", 0, 0, 0, 1, False)
    trader.sim.lag_reads(0, trader.product, ["positions"])
    assert seen() == ("NEW", 1, 0, 0, 1, False)
    trader.wait(1000)
    assert seen() == ("PARTIALLY_FILLED", 1, 1, 1, 1, True)


def test_delayed_events_follow_the_reply_in_order(trader):
    with trader.listening() as drain:
        trader.sim.delay_events(1, trader.product)
        assert (trader.order("BUY")["status"], drain()) == ("FILLED", [])
        trader.wait(1000)
        assert [update["x"] for update in updates(drain())] == ["NEW", "TRADE"]
        trader.order("BUY", 1, 59_000)
        trader.sim.clear_faults()
        assert [update["x"] for update in updates(drain())] == ["NEW"]


def test_a_liquidation(trader):
    trader.order("BUY")
    trader.order("SELL", 1, 61_000, reduceOnly=True)
    stop = trader.algo("SELL", "STOP_MARKET", 50_000)
    trader.fund(100)
    trader.move(57_000)
    with trader.listening() as drain:
        order = trader.sim.liquidate(trader.symbol, trader.product)
        events = drain()
    assert [(u["o"], u["x"], u["X"], u["er"]) for u in updates(events)] == [
        ("LIMIT", "EXPIRED", "EXPIRED", "5"),
        ("LIQUIDATION", "NEW", "NEW", "0"),
        ("LIQUIDATION", "CALCULATED", "FILLED", "0"),
    ]
    assert events[-1]["a"]["m"] == "INSURANCE_CLEAR"
    assert order["clientOrderId"].startswith("autoclose-")
    assert (trader.size(), trader.balance(), trader.status(stop)) == (0, 0, "EXPIRED")
    assert trader.get("forceOrders") == [order]
    assert trader.get("userTrades")[-1]["id"] == updates(events)[-1]["t"]
    kinds = [row["incomeType"] for row in trader.get("income")[-3:]]
    assert kinds == ["REALIZED_PNL", "COMMISSION", "INSURANCE_CLEAR"]


def test_deleveraging_takes_part_of_one_leg_for_no_fee(trader):
    sim, where = trader.sim, (trader.symbol, trader.product)
    with pytest.raises(ValueError, match="no such position"):
        sim.deleverage(*where)
    trader.call("POST", "positionSide/dual", dualSidePosition=True)
    trader.order("BUY", positionSide="LONG")
    trader.order("SELL", 3, positionSide="SHORT")
    with pytest.raises(ValueError, match="position_side"):
        sim.deleverage(*where)
    with trader.listening() as drain:
        order = sim.deleverage(*where, quantity=trader.lot, position_side="SHORT")
        fill = updates(drain())[-1]
    assert (fill["c"], fill["S"], Decimal(fill["n"])) == ("adl_autoclose", "BUY", 0)
    assert (trader.size("LONG"), trader.size("SHORT")) == (1, -2)
    assert trader.get("forceOrders", autoCloseType="ADL") == [order]
    assert trader.get("forceOrders", autoCloseType="LIQUIDATION") == []
