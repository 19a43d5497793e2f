"""Smart order routing, with books shaped like those of the exchange's FAQ."""

from decimal import Decimal

import httpx
import pytest

from binancekit import ApiError, Spot
from binancekit_sim import Simulator


@pytest.fixture
def sim():
    with Simulator(tick=None, limits=False) as simulator:
        listing = httpx.get(f"{simulator.url}/api/v3/exchangeInfo", trust_env=False).json()
        twin = listing["symbols"][0] | {"symbol": "BTCUSDC", "quoteAsset": "USDC"}
        simulator.add_symbols({"symbols": [twin]}, prices={"BTCUSDC": "59000"})
        simulator.add_sor_group(["BTCUSDT", "BTCUSDC"])
        yield simulator


@pytest.fixture
def spot(sim):
    with Spot(sim.api_key, sim.secret, base_url=sim.url, strict=True) as client:
        yield client


def test_an_order_takes_the_best_book_and_pays_in_its_own_quote(sim, spot):
    first, second = spot.depth("BTCUSDC").asks[:2]
    before = spot.account().balance("USDT").free
    with spot.user_events() as events:
        order = spot.new_sor_order("BTCUSDT", "BUY", "MARKET", first.quantity + second.quantity)
        reports = [event for _, event in zip(range(3), events, strict=False)]
    assert [(f.price, f.qty, f.trade_id, f.alloc_id) for f in order.fills] == [
        (first.price, first.quantity, -1, 0),
        (second.price, second.quantity, -1, 1),
    ]
    assert [(r.trade_id, r.alloc_id) for r in reports[1:]] == [(-1, 0), (-1, 1)]
    assert (order.status, order.working_floor, order.used_sor) == ("FILLED", "SOR", True)
    allocations = spot.my_allocations("BTCUSDT", order_id=order.order_id)
    balance = spot.account().balance("USDT")
    assert (before - balance.free, balance.locked) == (sum(a.quote_qty for a in allocations), 0)
    assert spot.my_allocations("BTCUSDT", from_allocation_id=1) == allocations[1:]
    assert spot.my_trades("BTCUSDT") == []
    assert [row["allocId"] for row in sim.ledger()] == [0, 1]


def test_what_is_left_rests_on_its_own_book_and_then_trades(sim, spot):
    best = spot.depth("BTCUSDC").asks[0]
    terms = {"price": best.price, "quantity": best.quantity + 1}
    killed = spot.new_sor_order("BTCUSDT", "BUY", "LIMIT", time_in_force="FOK", **terms)
    assert (killed.status, killed.fills) == ("EXPIRED", [])
    order = spot.new_sor_order("BTCUSDT", "BUY", "LIMIT", time_in_force="GTC", **terms)
    assert (order.status, order.working_floor) == ("PARTIALLY_FILLED", "EXCHANGE")
    sim.fill_order("BTCUSDT", order.order_id)
    assert [trade.qty for trade in spot.my_trades("BTCUSDT")] == [Decimal(1)]
    assert [each.qty for each in spot.my_allocations("BTCUSDT")] == [best.quantity]


def test_only_the_symbols_of_a_group_are_routed(sim, spot):
    assert [group.symbols for group in spot.exchange_info().sors] == [["BTCUSDT", "BTCUSDC"]]
    with pytest.raises(ApiError, match="no SOR"):
        spot.new_sor_order("ETHUSDT", "BUY", "MARKET", "1")
    for symbols in (["ETHUSDT", "BNBUSDT"], ["BTCUSDT"], []):
        with pytest.raises(ValueError, match=r"same base|only one"):
            sim.add_sor_group(symbols)
