"""A futures order can be amended to a price that the exchange takes from the book."""

from decimal import Decimal

import pytest

from binancekit import OutcomeUnknown
from tests.support import sent

MARKETS = [
    ("Usdm", "", "BTCUSDT", "0.01"),
    ("Coinm", "", "BTCUSD_PERP", "2"),
    ("Portfolio", "um_", "BTCUSDT", "0.01"),
    ("Portfolio", "cm_", "BTCUSD_PERP", "2"),
]


def rest(client, symbol="BTCUSDT", quantity="0.01", market=""):
    terms = {"quantity": quantity, "price": 58000, "time_in_force": "GTC"}
    return getattr(client, f"new_{market}order")(symbol, "BUY", "LIMIT", **terms).order_id


@pytest.mark.parametrize(("name", "market", "symbol", "quantity"), MARKETS)
def test_an_amendment_takes_a_price_or_a_price_match(sim, connect, name, market, symbol, quantity):
    client = connect(name)
    amend, order_id = (
        getattr(client, f"amend_{market}order"),
        rest(client, symbol, quantity, market),
    )
    assert amend(symbol, "BUY", quantity, 58100, order_id=order_id).price == 58100
    assert amend(symbol, "BUY", quantity, order_id=order_id, price_match="QUEUE").price > 58100
    assert "price=" not in sent(sim, "PUT")[-1].query
    with pytest.raises(TypeError, match="price or price_match is required"):
        amend(symbol, "BUY", quantity, order_id=order_id)


def test_so_does_an_item_of_a_batch(connect):
    usdm = connect("Usdm")
    item = {"symbol": "BTCUSDT", "side": "BUY", "quantity": "0.01", "order_id": rest(usdm)}
    [order] = usdm.amend_batch_orders([item | {"price_match": "QUEUE"}])
    assert order.price > Decimal(58000)
    with pytest.raises(TypeError, match=r"price or .*price_match is required"):
        usdm.amend_batch_orders([item])


def test_a_lost_reply_is_recovered_but_a_lost_request_is_not_taken_for_done(sim, connect, clock):
    usdm = connect("Usdm")
    terms = {"order_id": rest(usdm), "price_match": "QUEUE"}
    clock.sleep(2)
    sim.inject("reset_after", on="PUT /fapi/v1/order")
    assert usdm.amend_order("BTCUSDT", "BUY", "0.01", **terms).recovered
    clock.sleep(2)
    sim.inject("reset_before", on="PUT /fapi/v1/order")
    with pytest.raises(OutcomeUnknown):
        usdm.amend_order("BTCUSDT", "BUY", "0.01", **terms)
