"""A plain httpx client gets our promises from `Transport`."""

import json

import httpx
import pytest

from binancekit import AsyncSpot, Spot
from binancekit.client import context_of
from binancekit.middleware import AsyncTransport, Transport
from binancekit.middleware.relay import Incoming, relay
from tests.support import sent

ORDER = "/api/v3/order"
BUY = {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "0.002"}
REST = BUY | {"type": "LIMIT", "timeInForce": "GTC", "price": "58000"}
DUMMIES = {"timestamp": 1, "signature": "dummy"}


def test_dummies_are_replaced_and_the_reply_is_the_exchanges_own(sim, through):
    send = through("Spot", "Usdm")
    for path in (ORDER, "/fapi/v1/order"):
        reply = send("POST", path, params=BUY | DUMMIES, headers={"X-MBX-APIKEY": "dummy"})
        assert (reply.status_code, reply.json()["symbol"]) == (200, "BTCUSDT")
        assert "x-mbx-used-weight-1m" in reply.headers
    odd = b'{ "price" : 1.10, "odd": null }'
    sim.inject("error_before", "GET /api/v3/avgPrice", status=200, body=odd)
    assert send("GET", "/api/v3/avgPrice?symbol=BTCUSDT").content == odd
    refused = send("POST", ORDER, params=BUY | {"symbol": "NOPE"})
    assert (refused.status_code, refused.json()["code"]) == (400, -1121)


@pytest.mark.parametrize("start", [0, 1, 1_700_000_000, 9_999_999_999, 1_700_000_000_000])
def test_a_time_is_sent_as_it_came_though_it_looks_like_seconds(sim, through, start):
    reply = through()("GET", f"/api/v3/klines?symbol=BTCUSDT&interval=1d&limit=1&startTime={start}")
    assert reply.status_code == 200
    assert f"startTime={start}" in sent(sim, "GET", "/klines")[-1].query.split("&")


def test_a_list_that_is_null_is_not_taken_for_absent(sim, through):
    reply = through()("GET", "/api/v3/ticker/price?symbols=null")
    assert (reply.status_code, reply.json()["code"]) == (400, -1100)
    assert sent(sim, "GET", "/price") == []


OCO = {"symbol": "BTCUSDT", "side": "SELL", "quantity": "0.01"}
SPOT_OCO = OCO | {"aboveType": "LIMIT_MAKER", "belowType": "STOP_LOSS"}
SPOT_OCO |= {"abovePrice": "62000", "belowStopPrice": "58000"}


def test_a_recovered_list_reports_all_its_orders_or_none(sim, through):
    send = through()
    sim.inject("reset_after", "POST /api/v3/orderList/oco", times=2)
    reports = send("POST", "/api/v3/orderList/oco", params=SPOT_OCO).json()["orderReports"]
    assert len(reports) == 2
    for report, order in zip(reports, sim.orders(), strict=True):
        assert report["transactTime"] == order["time"]
        assert all(report[name] == order[name] for name in ("orderId", "status", "type"))
    sim.inject("lag", f"GET {ORDER}")
    placed = send("POST", "/api/v3/orderList/oco", params=SPOT_OCO).json()
    assert (len(placed["orders"]), placed["orderReports"]) == (2, [])


@pytest.mark.parametrize(("client", "root"), [("Margin", "/sapi/v1"), ("Portfolio", "/papi/v1")])
def test_a_recovered_margin_list_reports_its_orders(sim, clock, through, client, root):
    """The simulator has no margin lists, so each reply is written out."""
    now = int(clock.time() * 1000)
    members = [{"symbol": "BTCUSDT", "orderId": id, "clientOrderId": f"leg-{id}"} for id in (7, 8)]
    found = {"orderListId": 3, "listClientOrderId": "mine", "symbol": "BTCUSDT", "orders": members}
    found |= {"contingencyType": "OCO", "transactionTime": now + 100}
    found |= {"listStatusType": "EXEC_STARTED", "listOrderStatus": "EXECUTING"}
    sim.inject("reset_before", f"POST {root}/margin/order/oco")
    sim.inject("error_before", f"GET {root}/margin/orderList", status=200, body=json.dumps(found))
    for member in members[0], *members:  # the search reads the first, to see that it is ours
        order = json.dumps(member | {"status": "NEW", "time": now})
        sim.inject("error_before", f"GET {root}/margin/order", status=200, body=order)
    terms = OCO | {"price": "62000", "stopPrice": "58000", "listClientOrderId": "mine"}
    placed = through(client)("POST", f"{root}/margin/order/oco", params=terms).json()
    assert [(r["orderId"], r["status"]) for r in placed["orderReports"]] == [(7, "NEW"), (8, "NEW")]


@pytest.mark.parametrize("form", ["data", "json"])
def test_the_query_outranks_the_body(sim, through, form):
    through()("POST", ORDER, params={"quantity": "0.003"}, **{form: BUY})
    assert [float(order["origQty"]) for order in sim.orders()] == [0.003]


@pytest.mark.parametrize(
    ("more", "code"),
    [
        ("&quantity=9", -1101),
        ("&quantit%79=9", -1101),
        ("&QUANTITY=9", -1103),
        ("&quantity[0]=9", -1103),
        ("&quantity%20=9", -1100),
        ("&price=1e3", -1100),
        ("&x=%ff", -1100),
    ],
)
def test_a_request_that_could_be_read_in_two_ways_is_refused(sim, through, more, code):
    reply = through()("POST", f"{ORDER}?{httpx.QueryParams(BUY)}{more}")
    assert (reply.status_code, reply.json()["code"], sent(sim, "POST")) == (400, code, [])


@pytest.mark.parametrize("fault", ["reset_after", "garble_after", "error_after"])
@pytest.mark.parametrize(("shape", "has"), [("ACK", set()), ("FULL", {"status", "fills"})])
def test_a_lost_reply_is_looked_up_and_has_the_shape_that_was_asked(
    sim, through, fault, shape, has
):
    send, terms = through(), BUY | {"newOrderRespType": shape}
    whole = send("POST", ORDER, params=terms).json()
    sim.inject(fault, f"POST {ORDER}")
    reply = send("POST", ORDER, params=terms)
    found = reply.json()
    assert (reply.status_code, reply.headers["x-binancekit-recovered"]) == (200, "true")
    assert (len(sim.orders()), found["orderId"]) == (2, whole["orderId"] + 1)
    assert found.keys() >= whole.keys() >= has
    assert ("status" in found) == bool(has)
    assert all(type(found[name]) is type(whole[name]) for name in whole)


def test_what_nothing_settles_is_the_exchanges_unknown_outcome(sim, through):
    sim.inject("reset_before", f"POST {ORDER}")
    reply = through()("POST", ORDER, params=BUY)
    assert (reply.status_code, reply.json()["code"]) == (504, -1007)
    assert len(sent(sim, "POST")) == 1


def test_a_lost_batch_and_a_lost_replacement(sim, through):
    send = through("Spot", "Usdm")
    sim.inject("reset_after", "POST /fapi/v1/batchOrders")
    orders = json.dumps([REST, REST | {"price": "57000"}])
    items = send("POST", "/fapi/v1/batchOrders", data={"batchOrders": orders}).json()
    assert [float(item["price"]) for item in items] == [58000, 57000]
    terms = REST | {"cancelReplaceMode": "ALLOW_FAILURE"}
    terms["cancelOrderId"] = send("POST", ORDER, params=REST).json()["orderId"]
    sim.inject("reset_after", f"POST {ORDER}/cancelReplace")
    legs = send("POST", f"{ORDER}/cancelReplace", params=terms).json()
    assert (legs["cancelResponse"]["status"], legs["newOrderResult"]) == ("CANCELED", "SUCCESS")
    half = send("POST", f"{ORDER}/cancelReplace", params=terms)
    assert (half.status_code, half.json()["data"]["cancelResult"]) == (409, "FAILURE")


@pytest.mark.parametrize("is_lost", [False, True])
def test_an_idempotency_key_trades_once(sim, through, journal, is_lost):
    if is_lost:
        sim.inject("reset_after", f"POST {ORDER}")
    first, again, other = (
        through(journal=journal)("POST", ORDER, params=terms, headers={"Idempotency-Key": "a"})
        for terms in (BUY, BUY, REST)
    )
    assert (first.json(), len(sim.orders())) == (again.json(), 1)
    assert (other.status_code, "other arguments" in other.json()["msg"]) == (400, True)


def test_a_call_that_is_held_back_gets_a_429_and_the_exchange_nothing(sim, through):
    send = through("Spot", "Margin", max_order_wait=0)
    codes = [send("POST", ORDER, params=REST).status_code for _ in range(105)]
    assert codes[-1] == 429
    assert {request.status for request in sim.requests} == {200}


@pytest.mark.parametrize("url", ["http://127.0.0.1:10/api/v3/time", "https://127.0.0.1:9/"])
def test_another_address_is_refused(sim, through, url):
    with pytest.raises(httpx.UnsupportedProtocol, match="nothing was sent"):
        through()("GET", url)
    assert not sim.requests


@pytest.mark.parametrize("path", ["/sapi/v1/margin/order", "/api/v3//order/", "/API/v3/order"])
def test_a_known_operation_is_never_sent_as_a_plain_request(sim, through, path):
    assert through()("POST", path, params=BUY | DUMMIES).json()["code"] == -1020
    assert not sim.requests


def test_a_path_that_the_spec_lacks_is_signed_and_sent(sim, through):
    assert through()("GET", "/api/v3/novelty", params=DUMMIES).status_code == 404
    assert "dummy" not in str(sim.requests[-1].query)


def test_an_order_is_valid_no_longer_than_its_sender_allowed(sim, clock):
    with Spot(sim.api_key, sim.secret, recv_window=60_000, **sim.network.options) as spot:
        context, now = context_of(spot), spot.server_time().server_time
        incoming = Incoming(context.engine.operations["new_order"], BUY, valid_until=now + 500)
        assert context.driver.run(relay(context.engine, incoming)).status == 200
        clock.sleep(1)
        late = context.driver.run(relay(context.engine, incoming))
    assert (json.loads(late.body)["code"], len(sent(sim, "POST"))) == (-1021, 2)


def test_clients_of_the_wrong_kind_are_refused():
    for kind, clients in ((Transport, [AsyncSpot()]), (AsyncTransport, [Spot()]), (Transport, [])):
        with pytest.raises(TypeError, match="client"):
            kind(*clients)
