"""A cancel that never arrives is sent again, in the one form that cannot act twice."""

import json
import pickle
from importlib.resources import files
from urllib.parse import parse_qs

import httpx
import pytest

from binancekit import ApiError, OutcomeUnknown, ReplaceFailed, Usdm
from binancekit.hooks import RequestRecord
from tests.support import LIMIT_BUY, FakeClock, Scripted, sent
from tests.trading.test_compound_calls import ITEM, REPLACE, STOP, replace, sell_oco

ORDERS = {
    "Spot": ("/api/v3/order", ITEM),
    "Margin": ("/sapi/v1/margin/order", ITEM),
    "Usdm": ("/fapi/v1/order", ITEM),
    "Coinm": ("/dapi/v1/order", ITEM | {"symbol": "BTCUSD_PERP", "quantity": 1}),
}


def cancels(sim):
    return [parse_qs(request.query) for request in sent(sim, "DELETE")]


def statuses(sim, product="Spot"):
    return [row["status"] for row in sim.orders(product.lower())]


@pytest.mark.parametrize("product", ORDERS)
@pytest.mark.parametrize(
    ("by", "fault"), [("order_id", "error_before"), ("orig_client_order_id", "reset_before")]
)
def test_a_cancel_that_never_arrives_is_sent_again(sim, connect, clock, product, by, fault):
    path, terms = ORDERS[product]
    client = connect(product)
    order = client.new_order(**terms)
    sim.inject(fault, on=f"DELETE {path}", times=2)
    key = order.order_id if by == "order_id" else order.client_order_id
    result = client.cancel_order(order.symbol, **{by: key})
    assert (result.order_id, result.status, result.recovered) == (order.order_id, "CANCELED", True)
    _, *repeats = cancels(sim)
    assert [(q["orderId"], q.get("origClientOrderId")) for q in repeats] == [
        ([str(order.order_id)], None)
    ] * 2
    assert statuses(sim, product) == ["CANCELED"]
    assert sum(clock.slept) < 1


def test_a_repeat_whose_own_reply_is_lost_is_looked_up(sim, connect):
    spot = connect()
    order = spot.new_order(**ITEM)
    sim.inject("reset_before", on="DELETE /api/v3/order")
    sim.inject("reset_after", on="DELETE /api/v3/order")
    result = spot.cancel_order("BTCUSDT", orig_client_order_id=order.client_order_id)
    assert (result.status, result.orig_client_order_id) == ("CANCELED", order.client_order_id)
    assert len(cancels(sim)) == 2


@pytest.mark.parametrize("by", ["order_id_list", "orig_client_order_id_list"])
def test_a_batch_of_cancels_is_sent_again(sim, connect, by):
    usdm = connect("Usdm")
    orders = usdm.new_batch_orders([ITEM, ITEM])
    keys = [o.order_id if by == "order_id_list" else o.client_order_id for o in orders]
    sim.inject("reset_before", on="DELETE /fapi/v1/batchOrders")
    results = usdm.cancel_batch_orders("BTCUSDT", **{by: keys})
    assert [(r.order_id, r.recovered) for r in results] == [(o.order_id, True) for o in orders]
    assert [q["orderIdList"] for q in cancels(sim)[1:]] == [[f"[{o.order_id}]"] for o in orders]
    assert statuses(sim, "Usdm") == ["CANCELED"] * 2


def test_the_cancel_of_an_algo_order_is_sent_again(sim, connect):
    usdm = connect("Usdm")
    stop = usdm.new_algo_order("BTCUSDT", "SELL", "STOP_MARKET", **STOP)
    sim.inject("reset_before", on="DELETE /fapi/v1/algoOrder")
    assert usdm.cancel_algo_order(client_algo_id=stop.client_algo_id).recovered
    assert cancels(sim)[1]["algoId"] == [str(stop.algo_id)]
    assert usdm.open_algo_orders() == []


@pytest.mark.parametrize("product", ["Spot", "Margin"])
def test_the_cancel_of_a_list_is_sent_again(sim, connect, product):
    client = connect(product)
    if product == "Spot":
        oco, path = sell_oco(client), "/api/v3/orderList"
    else:
        limit = {"stop_limit_price": "57900", "stop_limit_time_in_force": "GTC"}
        oco = client.new_oco("BTCUSDT", "SELL", "0.01", "62000", "58000", **limit)
        path = "/sapi/v1/margin/orderList"
    sim.inject("reset_before", on=f"DELETE {path}")
    result = client.cancel_order_list("BTCUSDT", list_client_order_id=oco.list_client_order_id)
    assert [report.status for report in result.order_reports] == ["CANCELED"] * 2
    assert cancels(sim)[1]["orderListId"] == [str(oco.order_list_id)]


@pytest.mark.parametrize("same_client", [True, False])
def test_a_later_order_with_the_client_id_is_left_alone(sim, connect, clock, same_client):
    usdm = connect("Usdm", reconcile_timeout=0)
    mine = ITEM | {"new_client_order_id": "mine"}
    usdm.new_order(**mine)
    sim.inject("reset_after", on="DELETE /fapi/v1/order")
    sim.inject("error_before", on="GET /fapi/v1/order")
    with pytest.raises(OutcomeUnknown) as caught:
        usdm.cancel_order("BTCUSDT", orig_client_order_id="mine")
    clock.sleep(5)
    (usdm if same_client else connect("Usdm")).new_order(**mine)
    with pytest.raises(OutcomeUnknown):
        usdm.settle(caught.value)
    assert (statuses(sim, "Usdm"), len(cancels(sim))) == (["CANCELED", "NEW"], 1)


def test_an_open_order_that_has_the_cancels_own_id_is_left_alone(sim, connect):
    spot = connect()
    spot.new_order(**ITEM, new_client_order_id="bye")
    order = spot.new_order(**ITEM)
    sim.inject("reset_before", on="DELETE /api/v3/order")
    named = {"orig_client_order_id": order.client_order_id, "new_client_order_id": "bye"}
    assert spot.cancel_order("BTCUSDT", **named).order_id == order.order_id
    assert statuses(sim) == ["NEW", "CANCELED"]


def test_settle_sends_the_cancel_again(sim, connect):
    usdm = connect("Usdm", reconcile_timeout=2)
    order = usdm.new_order(**ITEM)
    sim.inject("reset_before", on="DELETE /fapi/v1/order", times=99)
    with pytest.raises(OutcomeUnknown, match="was sent again by the order's id") as caught:
        usdm.cancel_order("BTCUSDT", orig_client_order_id=order.client_order_id)
    sim.clear_faults()
    assert not caught.value.not_found
    assert connect("Usdm").settle(pickle.loads(pickle.dumps(caught.value))).status == "CANCELED"


def test_a_cancel_is_sent_again_though_the_exchanges_clock_ran_ahead(sim, connect):
    usdm = connect("Usdm")
    usdm.account()
    sim.step_clock(2)
    order = usdm.new_order(**ITEM)
    sim.inject("reset_before", on="DELETE /fapi/v1/order")
    assert usdm.cancel_order("BTCUSDT", orig_client_order_id=order.client_order_id).recovered


def test_a_repeat_keeps_the_cancels_restriction(sim, connect):
    spot = connect()
    order = spot.new_order(**ITEM)
    sim.inject("reset_before", on="DELETE /api/v3/order")
    with pytest.raises(ApiError, match="restrictions"):
        spot.cancel_order(
            "BTCUSDT", order_id=order.order_id, cancel_restrictions="ONLY_PARTIALLY_FILLED"
        )
    assert statuses(sim) == ["NEW"]


def test_a_refused_repeat_does_not_fail_a_cancel_that_worked(build):
    clock, order = FakeClock(), {"symbol": "BTCUSDT", "orderId": 7, "status": "NEW"}
    gone = httpx.Response(400, json={"code": -2011, "msg": "Unknown order sent."})
    replies = httpx.Response(503), order, gone, order, order | {"status": "CANCELED"}
    transport = Scripted(*replies, clock=clock)
    usdm = build("Usdm", api_key="k", secret="s", transport=transport, clock=clock)
    assert usdm.cancel_order("BTCUSDT", order_id=7).status == "CANCELED"
    assert [r.method for r in transport.requests] == ["DELETE", "GET", "DELETE", "GET", "GET"]


def test_half_of_a_replace_is_never_sent_alone(sim, connect):
    spot = connect()
    old = spot.new_order(**ITEM)
    sim.inject("reset_before", on=REPLACE)
    with pytest.raises(OutcomeUnknown) as caught:
        replace(spot, old)
    assert (caught.value.not_found, statuses(sim), cancels(sim)) == (True, ["NEW"], [])


@pytest.mark.parametrize("lost", [False, True])
@pytest.mark.parametrize("by", ["order_id", "orig_client_order_id"])
def test_cancelling_one_leg_gives_that_leg(sim, connect, by, lost):
    spot = connect()
    leg = sell_oco(spot).orders[1]
    if lost:
        sim.inject("reset_before", on="DELETE /api/v3/order")
    key = leg.order_id if by == "order_id" else leg.client_order_id
    reply = spot.raw.cancel_order("BTCUSDT", **{by: key})
    result = reply.data
    assert (result.order_id, result.status, result.recovered) == (leg.order_id, "CANCELED", lost)
    assert b"orderReports" in reply.body
    assert lost or (len(cancels(sim)), sent(sim, "GET", "/order")) == (1, [])


def test_the_published_documents_have_both_replies_to_a_cancel():
    specs = files("binancekit_api") / "specs" / "spot"
    rest, ws = (json.loads((specs / f"{n}.json").read_bytes()) for n in ("openapi", "asyncapi"))
    reply = rest["paths"]["/api/v3/order"]["delete"]["responses"]["200"]
    names = "CanceledOrder", "CanceledOrderList"
    both = {"anyOf": [{"$ref": f"#/components/schemas/{name}"} for name in names]}
    assert reply["content"]["application/json"]["schema"] == both
    assert json.dumps(both["anyOf"]) in json.dumps(ws)


@pytest.mark.parametrize("placed", [True, False])
def test_a_replace_answered_with_the_whole_list(connect, build, placed):
    spot = connect()
    leg = sell_oco(spot).orders[1]
    named = {"symbol": "BTCUSDT", "orderId": leg.order_id}
    whole = spot.request("DELETE", "/api/v3/order", named, signed=True)
    new = {"symbol": "BTCUSDT", "orderId": 99, "orderListId": -1, "clientOrderId": "c"}
    data = {"cancelResult": "SUCCESS", "cancelResponse": whole, "newOrderResult": "SUCCESS"}
    reply = data | {"newOrderResponse": new | {"transactTime": 1}}
    if not placed:
        data |= {"newOrderResult": "FAILURE", "newOrderResponse": {"code": -2010, "msg": "No."}}
        reply = httpx.Response(409, json={"code": -2021, "msg": "Partly failed.", "data": data})
    transport = Scripted(reply)
    try:
        result = replace(build(api_key="k", secret="s", transport=transport), leg)
        cancelled = result.cancel_response
    except ReplaceFailed as error:
        result, cancelled = None, error.canceled
    assert (cancelled.order_id, bool(result), len(transport.requests)) == (leg.order_id, placed, 1)


@pytest.mark.parametrize("first_id", [None, "mine"])
@pytest.mark.parametrize("lags", [0, 1, 2, 3])
def test_a_replacement_that_reuses_the_id_and_fills(sim, connect, first_id, lags):
    spot = connect()
    old = spot.new_order(**ITEM, new_client_order_id=first_id)
    sim.inject("reset_after", on=REPLACE)
    if lags:
        sim.inject("lag", times=lags)
    result = replace(spot, old, price="61000", new_client_order_id=old.client_order_id)
    legs = result.cancel_response, result.new_order_response
    assert [(leg.order_id, leg.status) for leg in legs] == [
        (old.order_id, "CANCELED"),
        (sim.orders()[1]["orderId"], "FILLED"),
    ]
    assert result.recovered


def test_a_lagging_view_of_the_old_order_is_not_the_new_one(build):
    clock = FakeClock()
    old = {"symbol": "BTCUSDT", "orderId": 7, "clientOrderId": "c", "status": "NEW"}
    old["time"] = int(clock.time() * 1000) + 60_000
    cancelled = old | {"status": "CANCELED", "clientOrderId": "x"}
    lag = httpx.Response(400, json={"code": -2013, "msg": "Order does not exist."})
    transport = Scripted(httpx.Response(503), lag, old, old, cancelled, old | {"orderId": 8})
    spot = build(api_key="k", secret="s", transport=transport, clock=clock)
    ids = {"cancel_orig_client_order_id": "c", "new_client_order_id": "c"}
    result = spot.cancel_replace("BTCUSDT", "BUY", "LIMIT", "STOP_ON_FAILURE", **ids, **LIMIT_BUY)
    assert (result.cancel_response.order_id, result.new_order_response.order_id) == (7, 8)


def test_an_order_that_takes_the_id_while_the_cancel_is_in_doubt_is_left_alone(sim, connect):
    mine, again = ITEM | {"new_client_order_id": "mine"}, []

    def place_again(record):
        if isinstance(record, RequestRecord) and record.method == "DELETE" and not again:
            sim.step_clock(6)
            again.append(other.new_order(**mine))

    with Usdm(sim.api_key, sim.secret, base_url=sim.url, limits="memory:again") as other:
        usdm = connect("Usdm", hooks=[place_again], reconcile_timeout=1)
        usdm.new_order(**mine)
        sim.inject("reset_after", on="DELETE /fapi/v1/order")
        with pytest.raises(OutcomeUnknown):
            usdm.cancel_order("BTCUSDT", orig_client_order_id="mine")
    assert statuses(sim, "Usdm") == ["CANCELED", "NEW"]
