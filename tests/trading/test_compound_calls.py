"""Lost replies to calls that are more than one plain order."""

from decimal import Decimal

import httpx
import pytest

from binancekit import ApiError, OutcomeUnknown, RateLimited, ReplaceFailed
from binancekit.usdm import AlgoOrder, Order
from tests.support import LIMIT_BUY, LOST_REPLIES, Scripted, sent, timeout_for

ITEM = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT", **LIMIT_BUY}
OFF_TICK = ITEM | {"price": "58000.0001"}
STOP = {"quantity": "0.01", "trigger_price": "55000"}
REPLACE = "POST /api/v3/order/cancelReplace"


def test_a_batch_gives_an_order_or_an_error_per_item(connect):
    first, refused, last = connect("Usdm").new_batch_orders([ITEM, OFF_TICK, ITEM])
    assert first.order_id < last.order_id
    assert isinstance(refused, ApiError)
    assert refused.code < 0


@pytest.mark.parametrize(("fault", "options"), LOST_REPLIES)
def test_a_lost_batch_is_settled_item_by_item(sim, connect, fault, options):
    sim.inject(fault, on="POST /fapi/v1/batchOrders", **options)
    usdm = connect("Usdm", reconcile_timeout=10)
    usdm.open_orders("BTCUSDT")  # so that the time-out need not cover connecting
    first, unknown, last = usdm.new_batch_orders([ITEM, OFF_TICK, ITEM], timeout=timeout_for(fault))
    assert [first.order_id, last.order_id] == [row["orderId"] for row in sim.orders("usdm")]
    assert (first.recovered, last.recovered, type(unknown)) == (True, True, OutcomeUnknown)
    assert unknown.client_order_id in sent(sim, "POST")[0].query
    assert len(sent(sim, "POST")) == 1


def test_only_the_doubtful_item_of_a_batch_is_looked_up(sim, connect, build):
    usdm = connect("Usdm")
    booked = usdm.raw.get_order("BTCUSDT", order_id=usdm.new_order(**ITEM).order_id)
    items = [{"code": -1007, "msg": "Timeout"}, {"code": -2019, "msg": "Margin is insufficient."}]
    transport = Scripted(items, booked.body)
    found, refused = build("Usdm", api_key="k", secret="s", transport=transport).new_batch_orders(
        [ITEM, ITEM]
    )
    assert (found.recovered, refused.code) == (True, -2019)
    assert [request.method for request in transport.requests] == ["POST", "GET"]


def test_a_lost_batch_of_cancels(sim, connect):
    usdm = connect("Usdm")
    ids = [order.order_id for order in usdm.new_batch_orders([ITEM, ITEM])]
    sim.inject("reset_after", on="DELETE /fapi/v1/batchOrders")
    results = usdm.cancel_batch_orders("BTCUSDT", order_id_list=ids)
    assert [(r.order_id, r.status, r.recovered) for r in results] == [
        (order_id, "CANCELED", True) for order_id in ids
    ]


def test_a_lost_algo_order_and_its_lost_cancel(sim, connect):
    usdm = connect("Usdm")
    sim.inject("reset_after", on="POST /fapi/v1/algoOrder")
    stop = usdm.new_algo_order("BTCUSDT", "SELL", "STOP_MARKET", **STOP)
    assert stop.recovered
    assert [algo.algo_id for algo in usdm.open_algo_orders()] == [stop.algo_id]
    sim.inject("error_after", on="DELETE /fapi/v1/algoOrder")
    assert usdm.cancel_algo_order(algo_id=stop.algo_id).recovered
    assert usdm.open_algo_orders() == []


def test_one_helper_lists_stops_with_orders_and_one_cancels_both(sim, connect):
    usdm = connect("Usdm")
    usdm.new_order(**ITEM)
    usdm.new_algo_order("BTCUSDT", "SELL", "STOP_MARKET", **STOP)
    assert list(map(type, usdm.all_open_orders("BTCUSDT"))) == [Order, AlgoOrder]
    sim.inject("error_before", on="DELETE /fapi/v1/algoOpenOrders")
    sim.inject("error_before", on="DELETE /fapi/v1/algoOrder", times=None)
    with pytest.raises(OutcomeUnknown):
        usdm.cancel_all_open_orders("BTCUSDT")
    assert list(map(type, usdm.all_open_orders())) == [AlgoOrder]
    sim.clear_faults()
    usdm.cancel_all_open_orders("BTCUSDT")
    assert usdm.all_open_orders() == []


def test_a_lost_futures_amendment(sim, connect):
    usdm = connect("Usdm")
    order_id = usdm.new_order(**ITEM).order_id
    change = {"quantity": "0.02", "price": "57000", "order_id": order_id}
    sim.inject("reset_before", on="PUT /fapi/v1/order")
    with pytest.raises(OutcomeUnknown):
        usdm.amend_order("BTCUSDT", "BUY", **change)
    sim.inject("reset_after", on="PUT /fapi/v1/order")
    amended = usdm.amend_order("BTCUSDT", "BUY", **change)
    assert (amended.recovered, amended.price) == (True, 57_000)


def test_a_lost_spot_amendment(sim, connect):
    spot = connect()
    order = spot.new_order(**ITEM)
    sim.inject("reset_after", on="PUT /api/v3/order/amend/keepPriority")
    result = spot.amend_order("BTCUSDT", "0.005", orig_client_order_id=order.client_order_id)
    assert (result.recovered, result.amended_order.qty) == (True, Decimal("0.005"))


def sell_oco(spot, **more):
    legs = {"above_price": "62000", "below_stop_price": "58000"}
    return spot.new_oco("BTCUSDT", "SELL", "0.01", "LIMIT_MAKER", "STOP_LOSS", **legs, **more)


def test_a_lost_order_list_and_its_lost_cancel(sim, connect):
    spot = connect()
    sim.inject("reset_after", on="POST /api/v3/orderList/oco")
    oco = sell_oco(spot)
    assert oco.recovered
    assert [order.order_id for order in oco.orders] == [row["orderId"] for row in sim.orders()]
    sim.inject("reset_after", on="DELETE /api/v3/orderList")
    cancelled = spot.cancel_order_list("BTCUSDT", order_list_id=oco.order_list_id)
    assert [report.status for report in cancelled.order_reports] == ["CANCELED"] * 2


def test_a_list_that_filled_is_not_reported_as_cancelled(sim, connect):
    spot = connect()
    oco = sell_oco(spot)
    sim.set_price("BTCUSDT", 62_500)
    sim.inject("reset_before", on="DELETE /api/v3/orderList")
    with pytest.raises(ApiError, match="had already ended"):
        spot.cancel_order_list("BTCUSDT", list_client_order_id=oco.list_client_order_id)


def replace(spot, old, mode="STOP_ON_FAILURE", **options):
    options = LIMIT_BUY | {"price": "57000"} | options
    return spot.cancel_replace(
        "BTCUSDT", "BUY", "LIMIT", mode, cancel_orig_client_order_id=old.client_order_id, **options
    )


@pytest.mark.parametrize(("fault", "options"), LOST_REPLIES)
def test_both_legs_of_a_lost_replace_are_found(sim, connect, fault, options):
    spot = connect()
    old = spot.new_order(**ITEM)
    sim.inject(fault, on=REPLACE, **options)
    result = replace(spot, old, timeout=timeout_for(fault))
    legs = result.cancel_response, result.new_order_response
    assert [(leg.order_id, leg.status) for leg in legs] == [
        (row["orderId"], row["status"]) for row in sim.orders()
    ]
    assert result.recovered


def test_a_replace_whose_new_order_is_refused_reports_the_cancel(sim, connect):
    spot = connect()
    old = spot.new_order(**ITEM)
    sim.set_balance("USDT", 1)
    with pytest.raises(ReplaceFailed, match="cancel done; new order failed") as caught:
        replace(spot, old, quantity="1")
    error = caught.value
    assert (error.status, error.code) == (409, -2021)
    assert (error.canceled.order_id, error.placed.code) == (old.order_id, -2010)


@pytest.mark.parametrize(("mode", "placed"), [("STOP_ON_FAILURE", False), ("ALLOW_FAILURE", True)])
@pytest.mark.parametrize("lost", [False, True])
def test_a_replace_of_an_order_that_has_filled(sim, connect, mode, placed, lost):
    spot = connect()
    old = spot.new_order(**ITEM)
    sim.set_price("BTCUSDT", 57_500)
    if lost:
        sim.inject("reset_after", on=REPLACE)
    with pytest.raises(ReplaceFailed) as caught:
        replace(spot, old, mode)
    assert caught.value.canceled.code == -2011
    assert (caught.value.placed is not None) == placed == (len(sim.orders()) == 2)


def test_a_lost_replace_says_which_leg_is_unknown(sim, connect):
    spot = connect()
    old = spot.new_order(**ITEM)
    sim.set_balance("USDT", 1)
    sim.inject("reset_after", on=REPLACE)
    with pytest.raises(OutcomeUnknown, match="cancel done; new order unknown"):
        replace(spot, old, quantity="1")


def test_a_429_does_not_hide_a_completed_cancel(connect, build):
    spot = connect()
    old = spot.new_order(**ITEM)
    cancel = spot.request(
        "DELETE", "/api/v3/order", {"symbol": "BTCUSDT", "orderId": old.order_id}, signed=True
    )
    data = {"cancelResult": "SUCCESS", "cancelResponse": cancel, "newOrderResult": "FAILURE"}
    data["newOrderResponse"] = {"code": -1015, "msg": "Too many new orders."}
    reply = httpx.Response(429, json={"code": -2021, "msg": "Partly failed.", "data": data})
    with pytest.raises(ReplaceFailed) as caught:
        replace(build(api_key="k", secret="s", transport=Scripted(reply)), old)
    assert isinstance(caught.value, RateLimited)
    assert caught.value.canceled.order_id == old.order_id


def test_settling_one_item_of_a_batch_gives_one_order(sim, connect):
    usdm = connect("Usdm", reconcile_timeout=0)
    sim.inject("reset_after", on="POST /fapi/v1/batchOrders")
    sim.inject("error_before", on="GET /fapi/v1/order")
    [unknown] = usdm.new_batch_orders([ITEM])
    assert usdm.settle(unknown).client_order_id == unknown.client_order_id


def test_a_refused_item_does_not_make_us_forget_the_order_that_has_its_id(sim, connect):
    usdm, mine = connect("Usdm", reconcile_timeout=0), ITEM | {"new_client_order_id": "mine"}
    usdm.new_order(**mine)
    assert usdm.new_batch_orders([mine])[0].code == -4116
    sim.inject("reset_before", on="POST /fapi/v1/order")
    with pytest.raises(OutcomeUnknown):
        usdm.new_order(**mine)
