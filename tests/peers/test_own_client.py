"""Our own clients, blocking and async, behind the gateway."""

import uuid
from decimal import Decimal

import pytest

from binancekit import Gap
from tests.background import clients
from tests.gateway.rig import eventually
from tests.roads import through_the_gateway
from tests.support import LIMIT_BUY, sent

pytestmark = [pytest.mark.slow, pytest.mark.parametrize("product", ["spot", "usdm"])]

ORDERS = {"spot": "POST /api/v3/order", "usdm": "POST /fapi/v1/order"}
PATIENCE = 30


@pytest.fixture(params=["blocking", "async"])
def client(request, sim, product):
    with through_the_gateway(sim) as gateway, clients(request.param) as build:
        keys = {"api_key": gateway.api_key, "secret": gateway.secret, "base_url": gateway.url}
        yield build(product.title(), keys | {"limits": f"memory:{uuid.uuid4()}", "strict": True})


def place_query_and_cancel(surface):
    placed = surface.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    calls = surface.get_order, surface.cancel_order, surface.get_order
    later = [call("BTCUSDT", order_id=placed.order_id) for call in calls]
    assert [order.status for order in later] == ["NEW", "CANCELED", "CANCELED"]
    assert {(order.price, order.orig_qty) for order in later} == {(58000, Decimal("0.01"))}


def test_it_trades_over_rest_and_the_websocket_api(client, sim, product):
    assert client.rules("BTCUSDT").round_quantity("0.0100001") == Decimal("0.01")
    place_query_and_cancel(client)
    with client.ws_api() as ws:
        place_query_and_cancel(ws)
    sim.inject("reset_after", on=ORDERS[product])
    order = client.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    booked = sim.orders(product)
    assert [each["status"] for each in booked] == ["CANCELED", "CANCELED", "FILLED"]
    assert order.order_id == booked[-1]["orderId"]
    assert sent(sim, "POST", "/order")[-1].status is None


def test_its_book_is_the_exchanges_and_a_drop_behind_the_gateway_is_a_gap(client, sim, product):
    with client.order_book("BTCUSDT") as book:

        def next_change():
            sim.step_market()
            try:
                return book.get(timeout=0.2)
            except TimeoutError:
                return None

        eventually(next_change, PATIENCE)
        sim.drop_streams()
        eventually(lambda: isinstance(gap := next_change(), Gap) and not gap.ongoing, PATIENCE)
        sim.step_market()
        depth = client.depth("BTCUSDT", limit=5)
        top = book.get(timeout=PATIENCE)
        while top.update_id < depth.last_update_id:
            top = book.get(timeout=PATIENCE)
        for level, (sent_level, *_) in (top.best_bid, depth.bids), (top.best_ask, depth.asks):
            assert (level.price, level.quantity) == (sent_level.price, sent_level.quantity)


def test_its_account_hears_of_a_fill(client, sim, product):
    with client.user_events() as events:
        order = client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
        sim.fill_order("BTCUSDT", order.order_id, product=product)
        told = None
        while getattr(told, "status", None) != "FILLED":
            event = events.get(timeout=PATIENCE)
            told = getattr(event, "order", event)
        assert (told.order_id, told.executed_qty) == (order.order_id, Decimal("0.01"))
