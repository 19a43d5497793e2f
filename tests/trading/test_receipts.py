"""What a listener hears of the calls that change state."""

from contextlib import suppress

import pytest

from binancekit import ApiError, OutcomeUnknown, ReplaceFailed, Spot
from binancekit.client import context_of
from tests.support import LIMIT_BUY

ORDER = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT"}
WIRE_ORDER = ORDER | {"timeInForce": "GTC", "price": "58000", "quantity": "0.01"}


def listen(client):
    receipts = []
    context_of(getattr(client, "target", client)).listen(receipts.append)
    return receipts


def summary(receipts):
    return [(r.operation.name, r.kind, r.lookup and r.lookup.name) for r in receipts]


def test_every_road_gives_the_same_receipt(sim):
    with Spot(sim.api_key, sim.secret, base_url=sim.url) as spot, spot.ws_api() as socket:
        receipts = listen(spot)
        spot.new_order(**ORDER, **LIMIT_BUY)
        spot.raw.new_order(**ORDER, **LIMIT_BUY)
        spot.request("POST", "/api/v3/order", WIRE_ORDER, signed=True)
        socket.new_order(**ORDER, **LIMIT_BUY)
        socket.request("v3/order.place", WIRE_ORDER, signed=True)
        spot.open_orders()
    assert summary(receipts) == [("new_order", "place", None)] * 5
    assert [r.reply["orderId"] for r in receipts] == [o["orderId"] for o in sim.orders()]
    assert {r.params["price"] for r in receipts} == {"58000"}


def test_a_batch_gives_one_for_each_item_that_worked(connect):
    usdm = connect("Usdm")
    receipts = listen(usdm)
    prices = ("58000", "58000.000001", "57000")
    usdm.new_batch_orders([ORDER | LIMIT_BUY | {"price": price} for price in prices])
    usdm.cancel_open_orders("BTCUSDT")
    assert [(r.kind, r.params.get("price")) for r in receipts] == [
        ("place", "58000"),
        ("place", "57000"),
        ("sweep", None),
    ]


@pytest.mark.parametrize("lost", [False, True])
def test_half_of_a_replacement_gives_that_half(sim, connect, lost):
    spot = connect()
    order = spot.new_order(**ORDER, **LIMIT_BUY)
    receipts = listen(spot)
    if lost:
        sim.inject("reset_after", on="POST /api/v3/order/cancelReplace")
    with pytest.raises(OutcomeUnknown if lost else ReplaceFailed):
        spot.cancel_replace(
            **ORDER | {"type": "LIMIT_MAKER", "price": "65000", "quantity": "0.01"},
            cancel_replace_mode="STOP_ON_FAILURE",
            cancel_order_id=order.order_id,
        )
    assert summary(receipts) == [("cancel_replace", "cancel", "get_order" if lost else None)]
    assert receipts[0].reply["status"] == "CANCELED"


def test_a_settled_order_is_heard_once_and_a_refusal_never(sim, connect, tmp_path):
    spot = connect(journal=f"file:{tmp_path}/bot.db")
    receipts = listen(spot)
    with suppress(ApiError):
        spot.new_order(**ORDER, **LIMIT_BUY | {"quantity": "8000"})
    sim.inject("reset_after", on="POST /api/v3/order")
    sim.inject("error_before", on="GET /api/v3/order", times=None)
    with pytest.raises(OutcomeUnknown) as caught:
        spot.new_order(**ORDER, **LIMIT_BUY, idempotency_key="a")
    assert receipts == []
    sim.clear_faults()
    spot.settle(caught.value)
    spot.new_order(**ORDER, **LIMIT_BUY, idempotency_key="a")
    assert summary(receipts) == [("new_order", "place", "get_order")]


def test_a_broken_listener_costs_no_reply_and_can_be_removed(sim, caplog):
    with Spot(sim.api_key, sim.secret, base_url=sim.url) as spot:
        stop = context_of(spot).listen(lambda receipt: 1 / 0)
        assert spot.new_order(**ORDER, **LIMIT_BUY).status == "NEW"
        stop()
        spot.new_order(**ORDER, **LIMIT_BUY)
    assert caplog.text.count("ZeroDivisionError") == 1
